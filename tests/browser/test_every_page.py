"""axe, the content security policy and phone width, on every kind of page."""

from urllib.parse import urlencode

import pytest
from axe_playwright_python.sync_playwright import Axe
from django.core.files.uploadedfile import SimpleUploadedFile

from calculators.projects.exchange import import_project, read_project
from catalogs.models import ArrestUnit, ScrewJack
from tests.helpers import FORMAT_1, ROOT, SLUGS, example

QUOTES = {"column_capacity": "15 kN", "quoted_stroke": "5 m", "reducer_thermal_power": "9 kW", "quote_reference": "Q"}


def pages(client, user):
    project = import_project(read_project(FORMAT_1), user)
    project.selections.filter(calculator="variator").update(share_token="token")
    here = project.selections.get(calculator="hoist").get_absolute_url()
    ArrestUnit.objects.filter(size="MS1").update(friction_torque=4000)

    def upload(path, content):
        return client.post(path, {"file": SimpleUploadedFile("a.csv", content)}).url

    units = "/admin/catalogs/arrestunit/"
    return [
        *(
            "/",
            *(f"/{slug}/" for slug in SLUGS),
            "/hoist/?load=x",
            "/hoist/what-if/",
            "/hoist/report/",
            "/hoist/batch/",
            "/screw-jack/enquiry/",
            "/manual/methods/drive-train/",
        ),
        upload("/hoist/batch/", client.get("/hoist/batch/template.csv").content),
        *(
            "/catalogues/",
            "/catalogues/motors/",
            "/catalogues/screw-jack-torques/",
            "/open/",
            "/nowhere/",
            "/accounts/login/",
            "/accounts/password/",
            "/accounts/tokens/",
        ),
        *("/projects/", "/projects/new/", "/projects/import/", project.get_absolute_url(), "/shared/token/"),
        *(f"{project.get_absolute_url()}parts/", "/admin/catalogs/servicefactor/matrix/"),
        *(f"{here}1/", f"{here}compare/", f"{here}delete/", client.post("/hoist/save/").url),
        *(
            "/admin/",
            units,
            f"{units}import/",
            f"{units}history/",
            f"/admin/catalogs/screwjack/{ScrewJack.objects.first().pk}/change/",
        ),
        upload(f"{units}import/", (ROOT / "tests" / "catalogs" / "supplier-table.csv").read_bytes()),
        upload(f"{units}import/", b"series,size,friction_torque [Nm]\nMotoSuiveur,MS1,400\nA,1,5\nA,2,x\n"),
    ]


def serious_findings(page):
    # With preload on, axe would inline the stylesheets, which the policy forbids.
    found = Axe().run(page, options={"resultTypes": ["violations"], "preload": False}).response["violations"]
    return [(each["id"], each["nodes"][0]["html"][:120]) for each in found if each["impact"] in ("serious", "critical")]


@pytest.mark.slow
@pytest.mark.parametrize(("width", "scheme"), [(1280, "light"), (360, "dark")])
def test_no_serious_finding_and_no_sideways_scroll(new_page, live_server, admin_client, admin_user, width, scheme):
    page, findings = new_page(viewport={"width": width, "height": 800}, color_scheme=scheme), []
    page.context.add_cookies(
        [{"name": "sessionid", "value": admin_client.cookies["sessionid"].value, "url": live_server.url}]
    )
    for path in pages(admin_client, admin_user):
        assert page.goto(path).status == (404 if path == "/nowhere/" else 200), path
        findings += [(path, *finding) for finding in serious_findings(page)]
        if page.evaluate("document.documentElement.scrollWidth") > width:
            findings.append((path, "wider than the screen"))
    page.goto("/chain-lift/?" + urlencode(example("chain-lift") | QUOTES))
    page.click("#store-quotes")
    page.wait_for_selector("#changes")
    findings += [("the preview of quotes", *finding) for finding in serious_findings(page)]
    assert findings == []
