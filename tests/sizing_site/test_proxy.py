"""The documented HTTPS set-up, end to end."""

import re
from html import unescape
from types import SimpleNamespace
from urllib.parse import urlencode

import pytest

from calculators.projects import exchange
from calculators.web.state import LONGEST_ADDRESS
from sizing_site.commands.serve import public_address
from tests.helpers import example
from tests.processes import migrated, serving
from tests.sizing_site.nginx import HOST, SETTINGS, proxying

PASSWORD = "drum-and-rope-77"


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """With its first admin, made through the link that the server printed."""
    home = migrated(tmp_path_factory.mktemp("home"))
    with (
        serving(home, TORQUESHEET_REQUIRE_LOGIN="yes", **SETTINGS) as server,
        proxying(tmp_path_factory.mktemp("nginx"), server.port) as visitor,
    ):
        address, path = re.search(r"(http\S+)(/setup/\S+)", server.log.read_text()).groups()
        admin = visitor()
        admin.send("GET", path)
        admin.post(path, {"username": "chief", "password1": PASSWORD, "password2": PASSWORD})
        yield SimpleNamespace(address=address, admin=admin, visitor=visitor)


def test_the_first_admins_link_is_the_public_one_and_signs_in(site):
    assert site.address == f"https://{HOST}"
    assert "max-age" in site.admin.send("GET", "/admin/", expect=[200]).headers["Strict-Transport-Security"]
    assert site.admin.cookies["sessionid"]["secure"]


@pytest.mark.parametrize(
    ("hosts", "name"), [("*,.example.com", "example.com"), ("a.test b.test", "a.test"), ("", "localhost")]
)
def test_the_public_name_is_the_first_that_a_browser_can_use(monkeypatch, hosts, name):
    monkeypatch.setenv("TORQUESHEET_ALLOWED_HOSTS", hosts)
    assert public_address() == f"https://{name}"


def test_the_longest_address_is_answered_and_survives_signing_in(site):
    def address_of(padding):
        # Each comma takes three characters once the address is quoted in another, which is the worst case.
        inputs = example("motor-duty") | {"motor": "," * padding}
        return site.admin.post("/motor-duty/", inputs, {"HX-Request": "true"}).headers["HX-Replace-Url"]

    address = address_of(1 + LONGEST_ADDRESS - len(address_of(1)))
    assert len(address) == LONGEST_ADDRESS
    stranger = site.visitor()
    sign_in = stranger.send("GET", address, expect=[302]).headers["Location"]
    target = unescape(re.search('name="next" value="(.*?)"', stranger.send("GET", sign_in).content.decode())[1])
    referer = {"Referer": f"https://{HOST}{sign_in}"}
    back = stranger.post(sign_in, {"username": "chief", "password": PASSWORD, "next": target}, referer)
    assert back.headers["Location"] == address
    stranger.send("GET", address, headers=referer, expect=[200])


@pytest.mark.parametrize("count", [133, 400])
def test_a_long_cycle_recalculates_and_is_saved(site, count):
    inputs = example("motor-duty") | {"segments": "|".join(f"2 s;{40 + row % 50} Nm" for row in range(count))}
    assert b"RMS" in site.admin.type_into("motor-duty", inputs)
    page = site.admin.save("motor-duty", inputs, name="Cycle", new_project=f"Press {count}")
    site.admin.send("GET", f"{page}1/edit/")


def test_the_largest_bodies_reach_the_site(site):
    padded = urlencode(example("motor-duty") | {"padding": ""}).ljust(24 * 2**20, "x")
    form = {"Content-Type": "application/x-www-form-urlencoded"}
    assert b"RMS" in site.admin.send("POST", "/motor-duty/", padded, form).content
    assert b"Torquesheet" in site.admin.send("POST", "/projects/import/", bytes(exchange.MOST_BYTES + 2**20)).content


@pytest.mark.parametrize(
    ("path", "megabytes", "limit"),
    [("/hoist/", 3, 2.5), ("/hoist/", 50, 2.5), ("/hoist/batch/", 30, 10), ("/api/v1/calculators/motor-duty", 50, 24)],
)
def test_a_body_over_our_limit_gets_our_message(site, path, megabytes, limit):
    for _ in range(3):  # the proxy races the site's reply against the closed connection
        refusal = site.admin.send("POST", path, bytes(megabytes * 2**20), expect=[413])
        assert f"The limit here is {limit} MB.".encode() in refusal.content


@pytest.mark.parametrize(("path", "status"), [("/motor-duty/", 302), ("/api/v1/calculators/motor-duty", 401)])
def test_any_other_refusal_of_a_large_body_arrives_too(site, path, status):
    for _ in range(3):
        site.visitor().send("POST", path, bytes(20 * 2**20), expect=[status])
