"""A blank that decides shows its limit wherever a sheet goes, and its tick holds only for that limit."""

import re

import pytest

from calculators.projects.recheck import recheck
from calculators.service import calculate
from catalogs.models import Motor
from tests.helpers import page_text, pdf_text

pytestmark = pytest.mark.django_db
# With no reducer to limit it, the run-up of a fan ends at the motor's stall time or heat.
FAN = {"load_power": "9 kW", "load_speed": "1470 rpm", "load_exponent": "2"}
LIMIT = r"The start holds up to [\d.,]+ kg·m²"
TICKED = "It is confirmed to be within this limit."


def tick_of(client):
    found = re.search(r'name="confirmed-load_inertia" value="([^"]+)"', client.get("/gearmotor/", FAN).text)
    return {"confirmed-load_inertia": found[1]}


def test_the_page_shows_the_limit_beside_its_field_and_under_the_verdict(client):
    response = client.get("/gearmotor/", FAN)
    beside_field = re.search(r'<p id="reading-load_inertia".*?</p>', response.text, re.DOTALL)[0]
    assert ("The start holds up to" in beside_field, "Within this limit" in beside_field) == (True, True)
    assert re.search(f"Inertia is not given. {LIMIT}", page_text(response))


def test_the_tick_settles_the_sheet_until_any_input_changes(client):
    ticked = FAN | tick_of(client)
    assert TICKED in page_text(client.get("/gearmotor/", ticked))
    assert TICKED in page_text(client.get("/gearmotor/", ticked | {"load_power": "9000 W", "control": "direct"}))
    for change in ({"starts_per_hour": "30"}, {"motor": "15 kW 4-pole"}):
        assert TICKED not in page_text(client.get("/gearmotor/", ticked | change))


def test_the_reply_gives_the_limit_as_a_figure(api):
    asked, ticked = (api("gearmotor", FAN | {"confirmed": names}).json() for names in ([], ["load_inertia"]))
    (blank,) = asked["unusual"]
    assert (blank["input"], blank["confirmed"], blank["limit"]["unit"]) == ("load_inertia", False, "kg·m²")
    assert [line["inputs"] for line in asked["to_confirm"]] == [["load_inertia"]]
    assert (asked["verdict"], ticked["verdict"], ticked["unusual"][0]["limit"]) == (
        "provisional",
        "selected",
        blank["limit"],
    )


def test_the_report_prints_the_limit_whether_it_is_ticked_or_not(api):
    asked, ticked = (
        pdf_text(api("gearmotor", FAN | {"confirmed": names}, "/report.pdf").content)
        for names in ([], ["load_inertia"])
    )
    assert re.search(f"Inertia is not given. {LIMIT}", asked)
    assert re.search(f"{LIMIT}.*{TICKED}", ticked)


def test_a_sweep_does_not_carry_the_tick_to_other_limits(client):
    swept = page_text(client.get("/gearmotor/what-if/", FAN | {"confirmed": "load_inertia", "vary": "load_power"}))
    assert ("Provisional" in swept, "Selected" in swept) == (True, False)


def test_a_saved_tick_is_asked_for_again_when_the_catalogue_tightens_its_limit():
    saved = calculate("gearmotor", FAN | {"confirmed": "load_inertia"})
    assert recheck(saved, "point").outcome == "same"
    for motor in Motor.objects.filter(model=saved.selection["motor"]):
        motor.starting_current_ratio += 1
        motor.save()
    result = recheck(saved, "point")
    assert (result.outcome, "inertia is now tighter" in result.why) == ("weaker", True)
