"""A jack whose root, duty or speed is at the edge of what its maker gives, and what is ordered around it."""

import math

import pytest

from calculators.screw_jack.checklist import QUOTED_POWER_LIMIT
from catalogs.models import Motor, ScrewJack, ShaftCoupling
from tests.calculators.test_screw_jack import INCH, LBF, M5
from tests.helpers import check, notes, specification, value

# One M 5 of ratio 6:1 turns at 320 rpm, and takes a minute for its stroke.
ONE_JACK = {
    "running_load": "20 kN",
    "jacks": 1,
    "travel_speed": "20 in/min",
    "stroke": "20 in",
    "unsupported_length": "550 mm",
    "motor_series": "WEG W22",
}
RATED = M5 | {"load_direction": "tension", "jack_power_limit": "3 hp"}
EXACT_SPEED = {"reducer_efficiency": 0.95}


@pytest.fixture
def jack(size):
    return lambda **changes: size("screw-jack", **ONE_JACK | changes)


def status(sheet, name):
    return check(sheet, name).status


def to_confirm(sheet):
    return [note.name for note in sheet.notes_of("confirm")]


def euler_root(length):
    return (64 * 80_000 * length**2 / (math.pi**3 * 206e9)) ** 0.25


def test_a_slender_screw_needs_eulers_root(jack):
    sheet = jack(unsupported_length="1200 mm")
    assert value(sheet, "min_root_diameter") == pytest.approx(euler_root(1.2))
    assert "root diameter at least 32.78 mm" in specification(sheet, "Screw jack")


@pytest.mark.parametrize("length", [0.06, 0.3])
def test_a_short_screw_needs_more_than_eulers_root(jack, length):
    duty = M5 | {"unsupported_length": f"{length} m", "stroke": "50 mm"}
    root = value(jack(**duty), "min_root_diameter")
    area, euler_stress = math.pi * root**2 / 4, math.pi**2 * 206e9 * (root / 4 / length) ** 2
    assert area * (350e6 - 350e6**2 / (4 * euler_stress)) == pytest.approx(80_000)
    assert root > max(euler_root(length), math.sqrt(4 * 80_000 / (math.pi * 350e6)))
    roots = (f"{root * share} m" for share in (1.001, 0.999))
    assert [status(jack(**duty, screw_root_diameter=each), "Buckling") for each in roots] == ["pass", "fail"]


# The estimated roots of M 5, M 10 and M 100 are 23.80, 33.66 and 106.4 mm. They serve up to 632, 1,265 and 12,650 mm.
@pytest.mark.parametrize(
    ("length", "model", "may_buckle"),
    [("630 mm", "M 5", False), ("635 mm", "M 10", False), ("1270 mm", "M 15", False), ("13 m", "M 100", True)],
)
def test_an_estimated_root_steers_the_pick_and_passes_nothing(jack, length, model, may_buckle):
    sheet = jack(unsupported_length=length)
    assert (sheet.selection["model"], status(sheet, "Buckling")) == (model, "not_checked")
    assert ("may buckle" in notes(sheet)) == may_buckle


def test_an_estimated_root_fails_no_named_jack(jack):
    sheet = jack(model="M 2.5", unsupported_length="1200 mm")
    assert (sheet.verdict, "only 16.83 mm, so it may buckle" in notes(sheet)) == ("provisional", True)


@pytest.mark.parametrize("name", ["screw_root_diameter", "screw_diameter"])
def test_a_diameter_for_no_model_fails_no_jack(jack, name):
    sheet = jack(**{name: "12 mm"})
    assert (sheet.selection["model"], f"unused:{name}" in to_confirm(sheet)) == ("M 5", True)
    assert "is not used. The screws are in tension." in notes(jack(**RATED, **{name: "12 mm"}))


# Euler asks for 24.14 mm at 651 mm, 26.77 mm at 800 mm and 28.39 mm at 900 mm. The root is 27.22 mm.
@pytest.mark.parametrize(("length", "expected"), [(651, "pass"), (800, "not_checked"), (900, "fail")])
def test_the_screw_diameter_gives_the_root(jack, length, expected):
    sheet = jack(model="M 5", screw_diameter="1.5 in", unsupported_length=f"{length} mm")
    assert value(sheet, "thread_root_diameter") == pytest.approx((1.5 - 6 / 16 - 0.02) * 0.97 * INCH)
    assert status(sheet, "Buckling") == expected


@pytest.mark.parametrize(
    ("diameter", "root", "expected"),
    [("1.5 in", "27 mm", "pass"), ("1.5 in", "1.017 in", "fail"), ("1.25 in", "27 mm", "fail"), ("9 mm", None, "fail")],
)
def test_the_thinner_of_two_roots_counts(jack, diameter, root, expected):
    sheet = jack(model="M 5", screw_diameter=diameter, screw_root_diameter=root, unsupported_length="800 mm")
    assert status(sheet, "Buckling") == expected


def test_a_screw_diameter_needs_the_lead(jack):
    ScrewJack.objects.filter(model="M 5", ratio="6:1").update(ratio="fast")
    sheet = jack(model="M 5", jack_ratio="fast", screw_diameter="1.5 in")
    assert (status(sheet, "Buckling"), "Screw diameter is not used" in notes(sheet)) == ("not_checked", True)


def test_a_screw_too_thick_for_its_model_is_unusual(jack):
    assert [each.name for each in jack(model="M 5", screw_diameter="150 mm").unusual] == ["screw_diameter"]


@pytest.mark.parametrize(
    ("duty", "expected"),
    [
        ({"running_share": "25 %"}, "pass"),
        ({"running_share": "26 %"}, "not_checked"),
        ({"running_share": "80 %", "jack_duty_limit": "80 %"}, "pass"),
        ({"running_share": "20 %", "jack_duty_limit": "10 %"}, "not_checked"),
        ({"running_share": "80 %", "jack_power_limit": "0.3 hp"}, "fail"),
        ({"starts_per_hour": 15}, "pass"),
        ({"starts_per_hour": 16}, "not_checked"),
        ({"starts_per_hour": 0.1, "stroke": "320 in"}, "not_checked"),  # one stroke of 16 minutes
    ],
)
def test_a_power_limit_holds_up_to_its_duty(jack, duty, expected):
    assert status(jack(**RATED | EXACT_SPEED | duty), "Jack power") == expected


def test_a_blank_share_is_that_of_full_strokes_at_the_actual_speed(jack):
    assert value(jack(**RATED, starts_per_hour=12), "full_stroke_share") == pytest.approx(0.2)
    assert value(jack(**RATED, starts_per_hour=90), "full_stroke_share") == 1
    slower = jack(**RATED, starts_per_hour=15, motor="0.75 kW 4-pole", reducer_ratio=4.6)
    share = 0.25 * 320 / (value(slower, "output_speed") * 60)
    assert (share > 0.25, status(slower, "Jack power")) == (True, "not_checked")
    (running,) = (step.result.value for step in slower.steps() if step.symbol == "t_on")
    assert running == pytest.approx(3600 * share)


def test_with_no_stroke_a_known_power_limit_asks_for_the_share(jack):
    sheet = jack(**RATED, stroke=None)
    assert (to_confirm(sheet), sheet.unusual[0].limit.value) == (["blank_limit:running_share"], 0.25)
    for answer in ({"confirmed": "running_share"}, {"running_share": "20 %"}, {"jack_duty_limit": "100 %"}):
        assert jack(**RATED, stroke=None, **answer).verdict == "selected"
    assert jack(**RATED | {"jack_power_limit": None}, stroke=None).unusual == ()


def test_a_typed_share_that_full_strokes_belie_is_unusual(jack):
    assert to_confirm(jack(**RATED, running_share="20 %", starts_per_hour=30)) == ["unusual:running_share"]


def test_a_higher_duty_on_a_catalogued_limit_must_be_confirmed(jack):
    ScrewJack.objects.update(max_input_power=2000)
    duty = {"load_direction": "tension", "jack_duty_limit": "100 %"}
    assert jack(**duty, running_share="25 %").verdict == "selected"
    assert to_confirm(jack(**duty, running_share="80 %")) == ["unusual:jack_duty_limit"]


@pytest.mark.parametrize(
    ("changes", "is_stored"),
    [
        ({}, False),
        ({"jack_duty_limit": 0.25}, True),
        ({"running_share": 1}, True),
        ({"running_share": 0.05}, False),
        ({"running_share": 0.5, "jack_duty_limit": 0.1}, False),
        ({"jack_duty_limit": 0.25, "hours_per_day": 2}, False),
        ({"jack_duty_limit": 0.25, "ambient": 20}, False),
    ],
)
def test_a_power_limit_is_stored_only_for_an_entered_duty_of_a_quarter_or_more(changes, is_stored):
    inputs = {"ambient": 40, "altitude": 1000, "hours_per_day": 8, "running_share": None, "jack_duty_limit": None}
    assert (QUOTED_POWER_LIMIT.stays_if(inputs | changes) == "") == is_stored


@pytest.mark.parametrize(("static", "torque"), [(377, 377), (200, 269)])
def test_below_the_table_the_static_torque_runs_the_jack(jack, static, torque):
    ScrewJack.objects.filter(model="M 5").update(static_torque=static * LBF * INCH)
    sheet = jack(**RATED, travel_speed=None, input_speed="49.99 rpm")
    assert value(sheet, "tabulated_running_torque") == pytest.approx(torque * LBF * INCH)
    assert (sheet.verdict, status(sheet, "Input speed")) == ("provisional", "not_checked")


def test_below_the_table_an_unknown_static_torque_gets_no_motor(jack):
    ScrewJack.objects.update(static_torque=None)
    sheet = jack(**RATED, travel_speed="1 in/min")
    assert (sheet.verdict, sheet.selection["motor"]) == ("provisional", None)


def test_a_ratio_within_the_table_comes_before_one_that_takes_less_power(jack):
    assert jack(model="M 5", travel_speed="2 in/min").selection["jack_ratio"] == "24:1"  # 128 rpm, against 32


@pytest.mark.parametrize("pin", [{"motor": "2 hp 4-pole"}, {"coupling": "RSC70"}], ids=str)
def test_the_lighter_load_that_a_failed_sheet_names_passes_with_the_named_parts(size, pin):
    duty = pin | {"model": "M 5", "load_direction": "tension"}
    (note,) = (note for note in size("screw-jack", **duty, running_load="50000 lbf").notes if note.name == "less_load")
    load = note.text[-2].value
    # 2 hp are 210 lbf·in at 600 rpm, and the RSC70 is rated 283 lbf·in. The jacks alone could take 34,000 lbf.
    assert load < (283 * 0.85 / 4 - 12) / 202 * 40_000 * LBF
    assert size("screw-jack", **duty, running_load=f"{load} N").verdict != "none"


def test_with_no_motor_a_named_coupling_can_still_fail(size):
    no_motor = {"reducer_ratio": 2, "motor_series": "WEG W22"}  # the jacks start with 126.6 N·m
    sheets = (size("screw-jack", **no_motor, coupling=name) for name in ("RSC90", "RSC110"))  # 80 and 160 N·m
    assert [status(sheet, "Coupling torque") for sheet in sheets] == ["fail", "not_checked"]


def test_shafts_and_specified_couplings_are_ordered_for_the_peak(jack):
    ShaftCoupling.objects.all().delete()
    # With the 0.55 kW motor on an H041, 13.345 + (3.7 × 3.67 × 4.2 × 0.97 − 13.345) × 3 / 3.97 is 45.07 N·m.
    sheet = jack(**RATED, travel_speed="500 mm/min")
    for role in ("Shafting", "Shaft couplings"):
        assert "peak 45.0" in specification(sheet, role)


def test_an_unknown_peak_passes_no_coupling_and_the_order_gives_its_bound(jack):
    Motor.objects.update(inertia=None)
    sheet = jack(**RATED, control="inverter")
    assert status(sheet, "Coupling torque") == "not_checked"
    assert "the peak of a start or stop is at least" in specification(sheet, "Shafting")
