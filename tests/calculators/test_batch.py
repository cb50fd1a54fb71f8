import csv
import io

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from openpyxl import load_workbook

from calculators.batch import models
from catalogs.models import ArrestUnit
from sizing_site.cli import main
from tests.helpers import SLUGS, example, pdf_text

pytestmark = pytest.mark.django_db
HEADINGS = "Name;Load [t];dead weight (kg);reeving;drum_diameter [mm];gearbox_ratio;motor_speed [rpm]\n"
CASES = (
    HEADINGS + "=Bay 1;4,900;100;2/1;250;60;3000\nBay 2;heavy;100;2;250;60;3000\nBay 3;400,5;100;2;0,25 m;60;3.000\n"
)


def upload(client, content, slug="hoist", **options):
    file = SimpleUploadedFile("cases.csv", content.encode() if isinstance(content, str) else content)
    return client.post(f"/{slug}/batch/", {"file": file, **options}, follow=True)


def rows(text):
    return list(csv.DictReader(io.StringIO(text.lstrip("\ufeff"))))


def results(client, page):
    return rows(client.get(page.request["PATH_INFO"] + "results.csv").text)


def test_a_bad_row_gets_its_error_and_the_others_run(client):
    page = upload(client, ("Crane list\n\n" + CASES).encode("utf-16"))
    good, bad, heavy = results(client, page)
    assert (good["Name"], good["verdict"], good["selected_unit"]) == ("'=Bay 1", "selected", "MS1")
    assert (good["governing_check"], float(good["required_torque [N·m]"])) == ("Arrest torque", 4291.875)
    assert (bad["verdict"], bad["error"][:13]) == ("error", "load: “heavy”")
    assert (heavy["verdict"], heavy["pick"]) == ("none", "")
    assert "1 selected, 1 with no selection, 1 with an error" in page.text


def test_an_ambiguous_number_is_an_error_until_the_format_is_named(client):
    content = HEADINGS + "A;4,900;100;2;250;60;3000\n"
    assert "may mean" in results(client, upload(client, content))[0]["error"]
    assert results(client, upload(client, content, number_format="comma"))[0]["selected_unit"] == "MS1"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (CASES.replace("dead weight", "dead wieght"), "Did you mean dead_weight?"),
        (CASES.replace("[t]", "[mm]"), "is a length"),
        (CASES.replace("reeving", "# reeving"), "No column gives reeving"),
        (HEADINGS, "no cases"),
        (HEADINGS + "A;1;1;2;250;60;3000\n" * 2001, "torquesheet batch hoist FILE"),
    ],
    ids=range(5),
)
def test_a_file_that_cannot_be_trusted_is_refused(client, content, cause):
    assert cause in upload(client, content).text


@pytest.mark.parametrize("extension", ["csv", "xlsx"])
@pytest.mark.parametrize("slug", SLUGS)
def test_the_template_gives_the_opening_example_and_so_do_its_results(client, api, slug, extension):
    page = upload(client, client.get(f"/{slug}/batch/template.{extension}").content, slug)
    again = upload(client, client.get(f"{page.request['PATH_INFO']}results.{extension}").content, slug)
    assert results(client, page)[0]["pick"] == api(slug, example(slug)).json()["headline"]
    assert results(client, again) == results(client, page)


def test_long_work_goes_in_steps_and_starts_over_if_the_catalogue_changes(client, monkeypatch):
    monkeypatch.setattr(models, "SECONDS_A_STEP", 0)
    page = upload(client, CASES)
    path = page.request["PATH_INFO"]
    assert "1 of 3 cases" in page.text
    assert client.get(f"{path}results.csv").status_code == 302
    ArrestUnit.objects.filter(size="MS1").update(friction_torque=4000)
    assert ["Download CSV" in client.post(path).text for _ in range(3)] == [False, False, True]
    assert results(client, page)[0]["selected_unit"] == "MS2"


def test_the_command(tmp_path, capsys):
    (tmp_path / "cases.csv").write_text(CASES)
    assert main(["batch", "hoist", str(tmp_path / "cases.csv")]) == 0
    assert [row["verdict"] for row in rows(capsys.readouterr().out)] == ["selected", "error", "none"]
    out, reports = tmp_path / "out.xlsx", tmp_path / "reports"
    assert main(["batch", "hoist", str(tmp_path / "cases.csv"), "--out", str(out), "--pdf-dir", str(reports)]) == 0
    assert load_workbook(out).active["H2"].value == "selected"
    assert sorted(path.name for path in reports.iterdir()) == ["row-00002-bay-1.pdf", "row-00004-bay-3.pdf"]
    assert "MotoSuiveur MS1" in pdf_text((reports / "row-00002-bay-1.pdf").read_bytes())


def test_results_say_what_is_unusual_vouched_for_and_not_covered(client):
    cases = HEADINGS.rstrip() + ";confirmed\nA;4,9;100;2;60;60;3000;\nB;4,9;100;2;60;60;3000;drum_diameter\n"
    doubted, ticked = results(client, upload(client, cases))
    assert (doubted["verdict"], "Drum pitch diameter is unusual" in doubted["remarks"]) == ("provisional", True)
    assert (ticked["verdict"], "is as intended" in ticked["vouched_for"]) == ("selected", True)
    assert "upper rope layers" in ticked["not_covered"]


def test_a_blank_that_decides_gives_its_limit_and_takes_its_tick_from_a_column(client):
    content = "load_power [kW];load_speed [rpm];hours_per_day;confirmed\n45;60;24;\n45;60;24;load_inertia\n"
    asked, ticked = results(client, upload(client, content, "gearmotor"))
    assert (asked["verdict"], "The start holds up to" in asked["remarks"]) == ("provisional", True)
    assert (ticked["verdict"], "The start holds up to" in ticked["vouched_for"]) == ("selected", True)
