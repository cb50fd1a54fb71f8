"""Middleware that refuses a request before any work is done for it: by size, by sign-in and by rate."""

import contextlib
import re
import time
from collections.abc import Callable
from ipaddress import ip_address

from django.conf import settings
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse
from django_htmx.http import HttpResponseClientRedirect

from calculators.core.table_input import TableInput
from calculators.projects import exchange
from calculators.reports import attachment
from calculators.reports.pdf import PdfBusyError
from calculators.service import calculators
from catalogs.files import grid
from sizing_site import rates
from sizing_site.errors import error_response
from sizing_site.models import ApiToken

View = Callable[[HttpRequest], HttpResponse]

_FORM_OVERHEAD = 2**20
_UPLOADS = (
    (re.compile(r"/projects/import/"), exchange.MOST_BYTES),
    (re.compile(r"/open/"), attachment.MOST_BYTES),
    (re.compile(r"/[\w-]+/batch/|/admin/\w+/\w+/import/"), grid.MOST_BYTES),
)
_OPEN_TO_ALL = re.compile(r"/(healthz|accounts/login/|admin/login/|setup/[^/]+/)")
# What is counted, for which method (none: any), on which paths.
_COSTLY = (
    ("PDF", "", re.compile(r".*/report\.pdf")),
    ("PDF", "POST", re.compile(r"/projects/[\w-]+/report/")),
    ("BATCH", "POST", re.compile(r"/[\w-]+/batch/|/projects/import/|/open/")),
    ("SWEEP", "", re.compile(r"/[\w-]+/what-if/")),
    ("LOGIN", "POST", re.compile(r"/(accounts|admin)/login/")),
    ("DRAFT", "POST", re.compile(r"/[\w-]+/save/")),
)


def client_address(request: HttpRequest) -> str:
    """Return the client's address. Only entries that our own proxies added can be believed, and those stand last."""
    forwarded = request.META.get("HTTP_X_FORWARDED_FOR", "").split(",")
    if 0 < settings.PROXIES <= len(forwarded):
        with contextlib.suppress(ValueError):
            return str(ip_address(forwarded[-settings.PROXIES].strip()))
    return str(request.META.get("REMOTE_ADDR", ""))


def limit_body(get_response: View) -> View:
    def middleware(request: HttpRequest) -> HttpResponse:
        length = request.META.get("CONTENT_LENGTH") or ""
        if not length:
            if "HTTP_TRANSFER_ENCODING" in request.META:  # it is sent in chunks
                return error_response(request, 411, "Send a Content-Length header.")
            return get_response(request)
        if str(length).isdecimal() and int(length) <= settings.MOST_BODY_BYTES:  # the least of the limits
            return get_response(request)
        file_limit = next((most for path, most in _UPLOADS if path.fullmatch(request.path)), 0)
        most = file_limit + _FORM_OVERHEAD if file_limit else _most_body_bytes(request.path)
        if not str(length).isdecimal() or int(length) > most:
            refusal = error_response(request, 413, f"The limit here is {(file_limit or most) / 2**20:g} MB.")
            refusal["Content-Length"] = len(refusal.content)  # so it is complete while the body is still on its way
            return refusal
        return get_response(request)

    return middleware


def _most_body_bytes(path: str) -> int:
    calculator = calculators().get(path.removeprefix("/api/v1/calculators").partition("/")[2].partition("/")[0])
    inputs = calculator.form.inputs.values() if calculator else ()
    takes_a_trace = any(isinstance(item, TableInput) and item.logs for item in inputs)
    return int(settings.DATA_UPLOAD_MAX_MEMORY_SIZE if takes_a_trace else settings.MOST_BODY_BYTES)


def require_sign_in(get_response: View) -> View:
    def middleware(request: HttpRequest) -> HttpResponse:
        is_api = request.path.startswith("/api/")
        scheme, _, secret = request.META.get("HTTP_AUTHORIZATION", "").partition(" ")
        if is_api and scheme.lower() == "bearer":
            if (holder := ApiToken.holder_of(secret.strip())) is None:
                return _unauthorised(request, "That token is unknown, or has been revoked.")
            request.user = holder
        if not settings.REQUIRE_LOGIN or _OPEN_TO_ALL.fullmatch(request.path) or request.user.is_authenticated:
            return get_response(request)
        if is_api:
            return _unauthorised(request, "Send “Authorization: Bearer TOKEN”. Make a token on your account page.")
        redirect = redirect_to_login(request.get_full_path())
        # htmx would follow a plain redirect, and put the sign-in page where the result belongs.
        return HttpResponseClientRedirect(redirect.url) if "HTTP_HX_REQUEST" in request.META else redirect

    return middleware


def _unauthorised(request: HttpRequest, message: str) -> HttpResponse:
    response = error_response(request, 401, message)
    response["WWW-Authenticate"] = "Bearer"
    return response


class LimitRate:
    def __init__(self, get_response: View) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        for name, method, path in _COSTLY:
            if method in ("", request.method) and path.fullmatch(request.path) and (most := settings.RATES[name]):
                client = f"user {request.user.pk}" if request.user.is_authenticated else client_address(request)
                if not rates.admit(f"{name} {client}", most):
                    wait = 60 - int(time.time()) % 60
                    return error_response(request, 429, f"The limit is {most} a minute. Try again in {wait} s.", wait)
        return self.get_response(request)

    def process_exception(self, request: HttpRequest, exception: Exception) -> HttpResponse | None:
        if isinstance(exception, PdfBusyError):
            return error_response(request, 503, "Many reports are waiting. Try again in a few seconds.", 5)
        return None
