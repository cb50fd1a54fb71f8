import io
import re
from dataclasses import replace
from urllib.parse import urljoin

import msgspec
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.db.models import F
from django.test.utils import CaptureQueriesContext
from pypdf import PdfReader

from calculators.core.text import Display
from calculators.projects.comparison import what_changed
from calculators.projects.exchange import read_project
from calculators.projects.models import Selection
from calculators.projects.recheck import recheck
from calculators.service import calculators
from catalogs import impact, models
from catalogs.models import ArrestUnit, Motor
from tests.catalogs.admin_forms import admin_url, edit
from tests.helpers import FORMAT_1, SLUGS, page_text, pdf_text


def outcome(selection):
    return recheck(selection.current.sheet, "point").outcome


@pytest.mark.parametrize("slug", SLUGS)
def test_a_fresh_selection_stands(owner, save, slug):
    assert "Same pick No figure has changed" in page_text(owner.get(save(slug).get_absolute_url()))


@pytest.mark.parametrize(
    ("slug", "model", "row", "change", "expected"),
    [
        ("hoist", ArrestUnit, {"size": "MS1"}, {"friction_torque": 6000}, "same"),
        ("hoist", ArrestUnit, {"size": "MS1"}, {"friction_torque": 4000}, "fails"),
        ("hoist", ArrestUnit, {"size": "MS0"}, {"friction_torque": 5000}, "different"),
        ("hoist", ArrestUnit, {"size": "MS1"}, {"quality": "estimated"}, "weaker"),
        ("hoist", ArrestUnit, {"size": "MS1"}, {"retired": True}, "withdrawn"),
        ("hoist", ArrestUnit, {"size": "MS1"}, {"series": "Other"}, "withdrawn"),
        ("hoist", models.TorqueLimiter, {"size": "TL63-38"}, {"max_torque": 55}, "fails"),
        ("hoist", models.ArrestSeries, {}, {"max_speed": 0.1}, "fails"),
        ("screw-jack", models.ScrewJack, {"model": "M 5"}, {"capacity": 20000}, "fails"),
        ("screw-jack", models.ScrewJackTorque, {}, {"running_torque": F("running_torque") * 1.3}, "fails"),
        ("chain-lift", models.ChainLiftFamily, {}, {"efficiency": 0.5}, "fails"),
        ("chain-lift", models.ChainLiftFamily, {}, {"retired": True}, "withdrawn"),
        ("variator", models.VariatorReducer, {}, {"retired": True}, "withdrawn"),
        ("variator", models.ServiceFactor, {}, {"factor": 3}, "fails"),
        ("motor-duty", Motor, {"model": "7.5 kW 4-pole"}, {"hot_stall_time": 1}, "fails"),
        ("fluid-coupling", models.FluidCoupling, {"size": "270"}, {"torque_coefficient": 300}, "fails"),
    ],
)
def test_what_a_change_does_to_a_saved_selection(owner, save, slug, model, row, change, expected):
    selection = save(slug)
    model.objects.filter(**row).update(**change)
    assert outcome(selection) == expected
    assert f'class="badge {expected}"' in owner.get(selection.get_absolute_url()).text


def test_a_saved_hydraulic_unit_is_checked_as_hydraulic(save):
    selection = save(motor_speed="1500 rpm")
    models.ArrestSeries.objects.update(max_hydraulic_speed=20 / 60)
    assert outcome(selection) == "fails"


def test_a_namesake_in_another_series_does_not_hide_a_failure(save):
    selection = save()
    ArrestUnit.objects.filter(size="MS1").update(friction_torque=4000)
    ArrestUnit.objects.create(series="Other", size="MS1", friction_torque=5000)
    assert outcome(selection) == "fails"


def test_the_page_says_what_changed_and_updating_is_a_step_of_its_own(owner, save, submit):
    selection = save()
    ArrestUnit.objects.filter(size="MS1").update(friction_torque=4000)
    text = page_text(owner.get(selection.get_absolute_url()))
    assert "MotoSuiveur MS1: friction torque changed6,100 N·m4,000 N·m" in text
    assert "1 failing" in owner.get("/projects/").text
    page = owner.post(f"{selection.current.get_absolute_url()}update/", follow=True)
    assert selection.revisions.count() == 1
    submit(owner, page, note="MS1 was downrated")
    assert selection.revisions.get(number=2).headline == "MotoSuiveur MS2, friction"
    assert "Same picks" in owner.get("/projects/").text


def test_a_new_method_version_is_named_and_runs_the_flags_again(owner, save, monkeypatch):
    selection, hoist = save(), calculators()["hoist"]
    assert "Same picks" in owner.get("/projects/").text
    stricter = replace(
        hoist, method_version=5, method=lambda inputs, rows: hoist.method(replace(inputs, load=9000), rows)
    )
    monkeypatch.setitem(calculators(), "hoist", stricter)
    assert "1 failing" in owner.get("/projects/").text
    assert "The method has changed since this was saved, from version 4 to 5." in page_text(
        owner.get(selection.get_absolute_url())
    )


def test_an_editor_sees_how_many_selections_an_edit_or_import_affects(admin_client, save):
    save(), save(load="3 t"), save(load="40 t"), save("variator")
    file = SimpleUploadedFile("a.csv", b"series,size,friction_torque [Nm]\nMotoSuiveur,MS1,4000\n")
    expected = "affects 2 saved selections: 1 with a part that fails, 1 with the same pick but other figures"
    assert expected in admin_client.post(admin_url(ArrestUnit, "import"), {"file": file}, follow=True).text
    assert ArrestUnit.objects.get(size="MS1").friction_torque == 6100
    edited = edit(admin_client, ArrestUnit.objects.get(size="MS1"), friction_torque="4000")
    assert f'class="warning">This change {expected}' in edited.text
    assert "affects no saved" in edit(admin_client, ArrestUnit.objects.get(size="MS7"), friction_torque="230000").text


@pytest.mark.parametrize("page", ["..", "", "export.json", "parts.csv"])
def test_ten_times_the_selections_take_no_more_queries(owner, save, project, page):
    counts = []
    for more in (2, 18):
        for _ in range(more):
            save()
        ArrestUnit.objects.update(source=str(more))
        with CaptureQueriesContext(connection) as queries:
            assert owner.get(urljoin(project.get_absolute_url(), page)).status_code == 200
        counts.append(len(queries))
    assert counts[0] == counts[1]


def test_a_specification_that_has_grown_is_not_the_same_pick(owner, save):
    selection = save("variator", reducer_ratio="90")
    models.ServiceFactor.objects.filter(factor=1.7).update(factor=1.8)
    assert outcome(selection) == "respecified"
    text = page_text(owner.get(selection.get_absolute_url()))
    assert re.search("Reducer changed.*1,870 N·m.*1,980 N·m", text)


def test_holding_the_saved_parts_is_no_change_of_itself(save):
    saved = save().current.sheet
    ArrestUnit.objects.filter(size="MS0").update(friction_torque=5000)
    assert what_changed(saved, recheck(saved, "point").of_saved_parts, Display()) == []


def test_a_sheet_of_an_earlier_method_shows_only_real_differences(db):
    file = read_project(FORMAT_1)
    saved = next(each for each in file.selections if each.calculator == "hoist").revisions[0].sheet
    standing = recheck(saved, "point")
    assert (standing.outcome, what_changed(saved, standing.today, Display())) == ("same", [])


def test_the_report_of_a_part_that_now_fails_is_stamped_on_every_page_and_otherwise_as_saved(owner, save):
    here = save().current.get_absolute_url()
    ArrestUnit.objects.filter(size="MS1").update(friction_torque=4000)
    content = owner.get(f"{here}report.pdf").content
    assert {"Saved part fails" in page.extract_text() for page in PdfReader(io.BytesIO(content)).pages} == {True}
    assert "4,292 N·m > 4,000 N·m. The sheet below is as saved." in pdf_text(content)
    assert "Selected: MotoSuiveur MS1" in pdf_text(content)
    assert "4,292 N·m ≤ 6,100 N·m" in pdf_text(content)


@pytest.mark.parametrize("change", [{"friction_torque": 4000}, {"quality": "estimated"}, {"retired": True}], ids=str)
def test_nothing_says_that_an_overtaken_selection_passes(owner, client, save, project, change):
    selection = save()
    Selection.objects.update(share_token="token")
    pages = (owner, selection.get_absolute_url()), (client, "/shared/token/"), (owner, project.get_absolute_url())
    report = f"{selection.current.get_absolute_url()}report.pdf"
    assert all('class="badge selected"' in reader.get(path).text for reader, path in pages)
    assert "Every check passes" in pdf_text(owner.get(report).content)

    ArrestUnit.objects.filter(size="MS1").update(**change)
    for reader, path in pages:
        text = reader.get(path).text
        assert [words for words in ("Every check passes", "badge selected", "verdict selected") if words in text] == []
    assert "Every check passes" not in pdf_text(owner.get(report).content)


def test_todays_failure_leads_the_page(owner, save):
    selection = save()
    ArrestUnit.objects.filter(size="MS1").update(friction_torque=4000)
    page = owner.get(selection.get_absolute_url())
    assert re.findall(r'class="panel verdict (\w+)"', page.text) == ["none", "outdated"]
    assert "no longer passes Load arrester. Arrest torque: 4,292 N·m > 4,000 N·m" in page_text(page)


@pytest.mark.parametrize(("rating", "is_warning"), [(4000, True), (6000, False)])
def test_a_change_that_needs_a_review_is_a_warning(save, rating, is_warning):
    save()
    before = impact.observe()
    ArrestUnit.objects.filter(size="MS1").update(friction_torque=rating)
    assert [each.is_warning for each in impact.assess(before, impact.observe())] == [is_warning]


def test_a_sheet_that_a_corrected_method_no_longer_selects_says_so(size):
    # As an earlier method saved it: selected, with no word on the efficiency that eight falls leave.
    today = size("hoist", reeving=8, drum_diameter="630 mm")
    saved = msgspec.structs.replace(today, method_version=3, verdict="selected", unusual=(), notes=())
    assert (today.verdict, recheck(saved, "point").outcome) == ("provisional", "weaker")
