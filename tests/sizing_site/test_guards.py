import re
from datetime import timedelta
from threading import BoundedSemaphore
from types import SimpleNamespace

import pytest
from axes.models import AccessAttempt
from django.db import DatabaseError
from django.db.models import F
from django.test import Client

from calculators.reports import pdf
from sizing_site.models import ApiToken
from tests.helpers import example
from tests.processes import migrated, torquesheet

pytestmark = pytest.mark.django_db
API = "/api/v1/calculators/hoist"
REQUEST = {"inputs": example("hoist")}


def test_the_deployment_check_is_clean_behind_https(tmp_path):
    check = ("manage", "check", "--deploy", "--fail-level", "WARNING")
    done = torquesheet(migrated(tmp_path), *check, TORQUESHEET_HTTPS="yes")
    assert (done.returncode, done.stderr) == (0, "")


def test_a_misspelt_switch_stops_the_start(tmp_path):
    assert "must be yes or no" in torquesheet(tmp_path, "manage", "check", TORQUESHEET_REQUIRE_LOGIN="ture").stderr


@pytest.mark.parametrize("path", ["/hoist/", "/admin/login/", "/nowhere/"])
def test_the_content_security_policy_is_strict(client, path):
    policy = client.get(path)["Content-Security-Policy"]
    assert "default-src 'none'" in policy
    assert "unsafe" not in policy


@pytest.mark.parametrize("path", ["/accounts/login/", "/admin/login/"])
def test_five_wrong_passwords_lock_that_name_at_that_address(client, admin_user, path):
    def attempt(password, **extra):
        return client.post(path, {"username": admin_user.username, "password": password}, **extra)

    assert [attempt("wrong").status_code for _ in range(5)] == [200, 200, 200, 200, 429]
    assert "15 minutes" in attempt("password", HTTP_X_FORWARDED_FOR="127.0.0.9").text
    assert attempt("password", REMOTE_ADDR="127.0.0.2").status_code == 302


@pytest.mark.parametrize("path", ["/accounts/login/", "/admin/login/"])
@pytest.mark.parametrize("password", ["password", "wrong"])
def test_a_sign_in_during_a_lock_does_not_lengthen_it(client, admin_user, path, password):
    def attempt(password, minutes_later=0):
        AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(minutes=minutes_later))
        return client.post(path, {"username": admin_user.username, "password": password}).status_code

    assert [attempt("wrong") for _ in range(5)][-1] == 429
    assert attempt(password, minutes_later=10) == 429
    assert attempt("password", minutes_later=6) == 302


@pytest.mark.parametrize(
    ("name", "method", "path"),
    [
        ("PDF", "get", "/hoist/report.pdf?load=x"),
        ("PDF", "post", f"{API}/report.pdf"),
        ("BATCH", "post", "/hoist/batch/"),
        ("SWEEP", "get", "/hoist/what-if/"),
        ("LOGIN", "post", "/accounts/login/"),
        ("DRAFT", "post", "/hoist/save/"),
    ],
)
def test_costly_requests_are_limited_for_each_client_and_minute(client, settings, monkeypatch, name, method, path):
    clock = SimpleNamespace(time=lambda: 600)
    monkeypatch.setattr("sizing_site.models.time", clock)
    settings.RATES, settings.PROXIES = settings.RATES | {name: 2}, 1

    def is_refused(forwarded):
        return getattr(client, method)(path, HTTP_X_FORWARDED_FOR=forwarded).status_code == 429

    assert [is_refused(f"127.0.0.{claimed}, 127.0.0.5") for claimed in range(3)] == [False, False, True]
    assert not is_refused("127.0.0.6")
    clock.time = lambda: 660
    assert not is_refused("127.0.0.5")


def test_a_full_pdf_queue_is_refused_at_once(client, monkeypatch):
    monkeypatch.setattr(pdf, "_places", BoundedSemaphore(0))
    response = client.get("/hoist/report.pdf")
    assert (response.status_code, response["Retry-After"]) == (503, "5")


@pytest.mark.parametrize(
    ("path", "megabytes", "limit"),
    [(API, 3, "2.5 MB"), ("/hoist/batch/", 12, "10 MB"), ("/projects/import/", 52, "50 MB")],
)
def test_a_large_body_is_refused_unread(client, path, megabytes, limit):
    response = client.post(path, b"x", "application/json", CONTENT_LENGTH=str(megabytes * 2**20))
    assert (response.status_code, limit in response.text) == (413, True)


def test_sign_in_can_be_required_for_everything(client, admin_client, settings):
    settings.REQUIRE_LOGIN = True
    for path in ("/", "/hoist/?load=9+t", "/hoist/report.pdf", "/catalogues/", "/hoist/batch/", "/shared/token/"):
        assert client.get(path).url.startswith("/accounts/login/?next=")
    assert "load" in client.get("/hoist/?load=9+t", headers={"HX-Request": "true"})["HX-Redirect"]
    assert client.post(API, REQUEST, "application/json").status_code == 401
    assert {client.get(path).status_code for path in ("/healthz", "/accounts/login/", "/static/logo.svg")} == {200}
    assert admin_client.get("/hoist/").status_code == 200


@pytest.mark.parametrize("place", ["//other.test/", "https://other.test", "/\\other.test", "https:", ""])
def test_signing_in_never_leads_to_another_site(client, admin_user, place):
    fields = {"username": admin_user.username, "password": "password", "next": f"{place}?@other.test/"}
    assert client.post("/accounts/login/", fields).url == "/projects/"


def test_a_token_opens_the_api_alone_until_it_is_revoked(admin_client, admin_user, settings):
    settings.REQUIRE_LOGIN = True
    secret = re.search(r"tqs_[\w-]+", admin_client.post("/accounts/tokens/", {"name": "ERP"}).text)[0]
    assert secret not in admin_client.get("/accounts/tokens/").text + str(ApiToken.objects.values().get())
    program = Client(headers={"Authorization": f"Bearer {secret}"})
    assert program.post(API, REQUEST, "application/json").status_code == 200
    assert program.get("/projects/").status_code == 302
    admin_client.post("/accounts/tokens/", {"revoke": ApiToken.objects.get().pk})
    assert program.post(API, REQUEST, "application/json").status_code == 401


def test_a_token_ends_with_its_account_and_is_nobody_elses_to_revoke(admin_client, django_user_model):
    user = django_user_model.objects.create_user("engineer")
    secret = ApiToken.issue(user, "ERP")
    admin_client.post("/accounts/tokens/", {"revoke": ApiToken.objects.get().pk})
    assert ApiToken.holder_of(secret) == user
    django_user_model.objects.update(is_active=False)
    assert ApiToken.holder_of(secret) is None


def test_a_fault_gives_a_page_and_a_log_line_but_shows_no_trace(monkeypatch, caplog):
    def fail():
        raise DatabaseError("private detail")

    monkeypatch.setattr("catalogs.snapshot.current_stamp", fail)
    visitor = Client(raise_request_exception=False)
    page, reply = visitor.get("/hoist/"), visitor.post(API, REQUEST, "application/json")
    assert (page.status_code, reply.status_code, list(reply.json())) == (500, 500, ["errors"])
    assert "Something went wrong" in page.text
    assert "private detail" not in page.text + reply.text
    assert "Internal Server Error: /hoist/" in caplog.text


def test_refusals_say_what_to_do(client):
    assert "TORQUESHEET_ALLOWED_HOSTS" in client.get("/", HTTP_HOST="other.test").text
    assert "mistyped" in client.get("/nowhere/").text
    assert "reload the page" in Client(enforce_csrf_checks=True).post("/accounts/login/").text
