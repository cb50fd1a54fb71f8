"""Middleware that keeps a name from reversing the text around it, on the site and in the admin alike."""

from django.http import HttpRequest, HttpResponse

from calculators.core.text import in_reading_order
from sizing_site.guards import View


def drop_direction_controls(get_response: View) -> View:
    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        if response.get("Content-Type", "").startswith("text/html") and not response.streaming:
            response.content = in_reading_order(response.text)
        return response

    return middleware
