"""Middleware that sends the content security policy."""

from csp.constants import HEADER
from csp.utils import build_policy
from django.conf import settings
from django.http import HttpRequest, HttpResponse

from sizing_site.guards import View


def send_content_policy(get_response: View) -> View:
    # The policy has no nonce, so it is built once. django-csp's own middleware builds two for each request.
    policy = build_policy()

    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        if not (settings.DEBUG and response.status_code in (404, 500)):  # Django's debug pages have inline styles
            response.setdefault(HEADER, policy)
        return response

    return middleware
