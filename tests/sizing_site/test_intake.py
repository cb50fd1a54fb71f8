import io
import socket
from urllib.parse import urlencode

import pytest
from django.contrib.sessions.models import Session
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test.client import BOUNDARY, MULTIPART_CONTENT, encode_multipart

from calculators.projects.models import Project
from catalogs.models import FluidCoupling
from tests.helpers import example, page_text
from tests.processes import eventually, serving
from tests.visitor import Visitor

pytestmark = pytest.mark.django_db
FORM = "application/x-www-form-urlencoded"
TABLE = SimpleUploadedFile("cases.csv", b"load [kg]\n5000\n60000\n")


@pytest.mark.parametrize(
    ("path", "kind", "body"),
    [
        ("/projects/new/", FORM, b"name=Harbour+crane"),
        ("/projects/new/", MULTIPART_CONTENT, encode_multipart(BOUNDARY, {"name": "Harbour crane"})),
        ("/hoist/batch/", MULTIPART_CONTENT, encode_multipart(BOUNDARY, {"file": TABLE})),
        ("/api/v1/calculators/hoist", "application/json", b'{"inputs": {}}'),
    ],
    ids=["form", "multipart", "file", "json"],
)
def test_a_body_that_was_cut_off_is_refused(admin_client, path, kind, body):
    response = admin_client.generic("POST", path, body, kind, **{"wsgi.input": io.BytesIO(body[:-1])})
    assert (response.status_code, "cut off" in response.text, Project.objects.count()) == (400, True, 0)


def test_a_real_server_keeps_nothing_of_a_broken_connection(tmp_path, database_url):
    body = urlencode(example("hoist") | {"report_project": "Harbour crane"}).encode()
    head = f"POST /hoist/save/ HTTP/1.1\r\nHost: localhost\r\nContent-Type: {FORM}\r\nContent-Length: {len(body)}"
    with serving(tmp_path, DATABASE_URL=database_url) as server:
        with socket.create_connection(("127.0.0.1", server.port), timeout=60) as line:
            line.sendall(f"{head}\r\nExpect: 100-continue\r\n\r\n".encode())
            assert b"100 Continue" in line.recv(100)  # the site is reading now
            line.sendall(body[:-5])
        assert eventually(lambda: "Bad Request: /hoist/save/" in server.log.read_text())
    assert not Session.objects.exists()


@pytest.mark.parametrize(
    ("address", "status"),
    [
        ("/admin/catalogs/motor/?series=%00", 200),
        ("/admin/catalogs/motor/?q=a%00", 200),
        ("/admin/auth/user/?username__startswith=%00", 200),
        ("/admin/catalogs/motor/?series%00=a", 302),
        ("/admin/auth/user/%00/history/", 404),
        ("/admin/catalogs/motor/%00/history/", 404),
        ("/setup/%00/", 404),
    ],
)
def test_a_nul_in_an_address_is_no_fault(admin_client, address, status):
    assert admin_client.get(address).status_code == status


def test_a_nul_in_a_cookie_or_a_form_is_no_fault(client):
    assert client.get("/hoist/", HTTP_COOKIE=r'sessionid="12345678\000"').status_code == 200
    assert client.post("/accounts/login/", {"username": "a\0", "password": "b"}).status_code == 200


def test_half_a_surrogate_pair_is_no_fault(admin_client):
    address = "/admin/catalogs/motor/?series=%2B2AA-"
    assert admin_client.get(address, CONTENT_TYPE="text/plain; charset=utf-7").status_code == 200


def test_a_nul_never_joins_the_digits_around_it(client):
    assert "MotoSuiveur MS1" in page_text(client.post("/hoist/", example("hoist") | {"load": "5000 kg"}))
    assert client.post("/hoist/save/", example("hoist") | {"load": "50\x0000 kg"}).status_code == 422


def test_the_admin_deletes_more_than_a_thousand_rows_at_once(admin_client):
    before = FluidCoupling.objects.count()
    rows = FluidCoupling.objects.bulk_create(FluidCoupling(series="Own", size=str(size)) for size in range(1100))
    confirmed = {"action": "delete_selected", "post": "yes", "_selected_action": [row.pk for row in rows]}
    response = admin_client.post("/admin/catalogs/fluidcoupling/", urlencode(confirmed, doseq=True), FORM)
    assert (response.status_code, FluidCoupling.objects.count()) == (302, before)


def test_only_staff_in_the_admin_may_send_so_many_fields(client, admin_client):
    many = {"field": range(1100)}
    for sender, path in ((client, "/admin/login/"), (admin_client, "/hoist/")):
        assert sender.post(path, many).status_code == 400
        assert sender.post(path, urlencode(many, doseq=True), FORM).status_code == 400


def test_a_real_server_refuses_a_large_body_at_once_and_does_not_hang_up_on_its_sender(tmp_path, database_url):
    size = 20 * 2**20
    with serving(tmp_path, DATABASE_URL=database_url) as server:
        unsent = Visitor(server.url).send("POST", "/hoist/", headers={"Content-Length": str(size)}, expect=[413])
        sent = Visitor(server.url).send("POST", "/hoist/", bytes(size), expect=[413])
    assert unsent.content == sent.content
    assert b"The limit here is 2.5 MB." in sent.content
