"""Every refusal and fault as a helpful page, or as JSON for the API. Never a trace."""

import sys
from typing import Any

from django.core.exceptions import BadRequest, DisallowedHost
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone

from calculators.web.api import refusal
from sizing_site.full_disk import is_disk_full

_TITLES = {
    400: "That request cannot be read",
    401: "Sign in first",
    403: "That is not allowed",
    404: "There is nothing here",
    411: "The request needs a length",
    413: "That is too large",
    429: "Too many requests",
    500: "Something went wrong",
    503: "The server cannot do that now",
}


def error_response(request: HttpRequest, status: int, message: str, retry_after: int = 0) -> HttpResponse:
    if request.path.startswith("/api/"):
        response = refusal(status, "request", message)
    else:
        # `bare` keeps the page from asking the database who is signed in: the database may be the fault.
        context = {"title": _TITLES[status], "message": message, "bare": status not in (403, 404, 429)}
        response = render(request, "error.html", context, status=status)
    if retry_after:
        response["Retry-After"] = retry_after
    return response


def _no_room(request: HttpRequest) -> HttpResponse:
    message = "Its disk is full. Go back to keep what you typed, and try again once an admin has made room."
    return error_response(request, 503, message)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if is_disk_full(exception):  # Django takes a session that it cannot write for one that was deleted
        return _no_room(request)
    if isinstance(exception, DisallowedHost):
        message = "This site is not set up for that host name. Add it to TORQUESHEET_ALLOWED_HOSTS."
    else:
        message = str(exception) if isinstance(exception, BadRequest) else "It is malformed, or too large."
    return error_response(request, 400, message)


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    return error_response(request, 403, str(exception) or "Your account lacks the permission. An admin can grant it.")


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    message = "The form has expired, or cookies are off. Go back, reload the page, and send it again."
    return error_response(request, 403, message)


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    message = "The address is mistyped, the link was revoked, or it belongs to a project that you are not in."
    return error_response(request, 404, message)


def server_error(request: HttpRequest) -> HttpResponse:
    if is_disk_full(sys.exception()):
        return _no_room(request)
    moment = timezone.localtime().strftime("%Y-%m-%d %H:%M:%S %Z")
    message = f"Go back to keep what you typed, and try again. An admin can find the cause in the log at {moment}."
    return error_response(request, 500, message)


def locked_out(request: HttpRequest, *_: Any) -> HttpResponse:
    message = "There were too many failed sign-ins. The lock lifts 15 minutes after it began."
    return error_response(request, 429, message, retry_after=900)
