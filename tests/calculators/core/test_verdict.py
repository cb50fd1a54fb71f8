"""The rules of docs/verdicts.md, which the core holds every calculator to."""

from dataclasses import replace

import pytest

from calculators.core.checklist import Checklist, Item
from calculators.core.checks import Bounds, at_most
from calculators.core.form import InputError
from calculators.core.kinds import TORQUE
from calculators.core.text import Display
from calculators.reports.document import Report
from calculators.reports.options import ReportOptions
from calculators.service import calculators
from catalogs.models import ArrestUnit, Motor
from tests.helpers import check, example, notes, pdf_text

QUOTED_LIFT = {"column_capacity": "15 kN", "quoted_stroke": "5 m", "quoted_speed": "12 m/min"}


def test_a_declared_check_that_the_method_leaves_out_is_open(db):
    hoist = calculators()["hoist"]
    forgetful = replace(hoist, checklist=Checklist(hoist.checklist, [Item("Key shear")]))
    sheet = forgetful.run(hoist.example, hoist.load_catalogue())
    assert (sheet.verdict, check(sheet, "Key shear").status) == ("provisional", "not_checked")


@pytest.mark.parametrize(
    ("demand", "capacity", "status"),
    [
        (100, Bounds(100, 200), "pass"),
        (101, Bounds(100, 200), "not_checked"),
        (200, Bounds(100, 200), "not_checked"),
        (201, Bounds(100, 200), "fail"),
        (1, Bounds(high=200), "not_checked"),
        (1e9, Bounds(low=100), "not_checked"),
        (Bounds(low=1), 100, "not_checked"),
        (Bounds(low=101), 100, "fail"),
        (Bounds(high=100), 100, "pass"),
        (float("nan"), Bounds(100, 200), "fail"),
    ],
)
def test_bounds_settle_a_check_where_they_can(demand, capacity, status):
    assert at_most("Torque", demand, capacity, TORQUE).status == status


def test_a_row_with_no_main_rating_is_the_pick_only_when_pinned(size):
    ArrestUnit.objects.filter(size="MS7").update(friction_torque=None)
    assert size("hoist", load="400 t").verdict == "none"
    assert size("hoist", load="400 t", unit="MS7").verdict == "provisional"


def test_an_unusual_value_is_provisional_until_it_is_confirmed(size):
    assert [size("hoist", load="49 kg", confirmed=ticks).verdict for ticks in ([], ["reeving"], ["load"], "load")] == [
        "provisional",
        "provisional",
        "selected",
        "selected",
    ]
    with pytest.raises(InputError, match="confirmed: “lood”"):
        size("hoist", confirmed=["lood"])


def test_one_reason_to_be_provisional_hides_no_other(api):
    ArrestUnit.objects.update(quality="estimated", recovery_torque=None)
    reply = api("hoist", example("hoist") | {"load": "49 kg", "recovery": True}).json()
    assert [line["inputs"] for line in reply["to_confirm"]] == [["load"], [], ["quoted_recovery_torque"]]


def test_a_quote_closes_a_gap_for_its_own_part_only(size):
    ArrestUnit.objects.update(recovery_torque=None)
    quoted = {"recovery": True, "quoted_recovery_torque": "3100 Nm"}
    assert size("hoist", **quoted).verdict == "provisional"
    sheet = size("hoist", **quoted, unit="MS1")
    assert (sheet.verdict, sheet.quotes[0].part) == ("selected", "MS1")
    assert [each.status for each in sheet.candidates[0].candidates[1:3]] == ["pass", "provisional"]


def test_a_quote_does_not_pass_to_a_namesake(size):
    ArrestUnit.objects.update(recovery_torque=None)
    ArrestUnit.objects.create(series="Other", size="MS1", friction_torque=9000)
    quoted = {"recovery": True, "quoted_recovery_torque": "3100 Nm", "unit": "MS1"}
    assert [size("hoist", **quoted, series=name).verdict for name in (None, "MotoSuiveur")] == [
        "provisional",
        "selected",
    ]


@pytest.mark.parametrize(("quoted", "counted"), [("9000 Nm", 6100), ("5000 Nm", 5000)])
def test_a_quote_never_raises_a_catalogued_rating(size, quoted, counted):
    sheet = size("hoist", unit="MS1", arrest_type="friction", quoted_arrest_torque=quoted)
    assert check(sheet, "Arrest torque").capacity == counted


def test_a_stored_impossible_row_makes_its_sheet_provisional(size):
    Motor.objects.filter(model="7.5 kW 4-pole").update(rated_torque=60)
    sheet = size("motor-duty", motor="7.5 kW 4-pole")
    assert (sheet.verdict, "cannot be right" in notes(sheet)) == ("provisional", True)


def test_the_verdict_says_what_remains_to_be_sourced(api):
    reply = api("variator", example("variator") | {"reducer_ratio": 90}).json()
    assert reply["verdict_line"] == "Every check passes. Still to be sourced to specification: reducer."


def test_the_report_prints_what_was_vouched_for_and_what_is_not_covered(size):
    sheet = size(
        "chain-lift", **QUOTED_LIFT, quote_reference="Q-17 <b>", platform_mass="5 kg", confirmed="platform_mass"
    )
    text = pdf_text(Report(sheet, Display(), ReportOptions(detail="summary")).pdf()).partition("Inputs")[0]
    expected = [
        "Reference: Q-17 <b>",
        "column capacity 15,000 N",
        "Platform mass is as intended",
        "Not covered: lifting people; guides",
    ]
    assert [words for words in expected if words not in text] == []


def test_a_quote_that_names_no_part_is_not_passed_over_in_silence(size):
    sheet = size("hoist", unit="MS1", quoted_arrest_torque="3000 Nm")
    assert (sheet.verdict, sheet.notes[0].inputs) == ("provisional", ("quoted_arrest_torque",))
