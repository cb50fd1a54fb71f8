"""Quotes, estimates, a blank inertia and the pick of the fluid coupling calculator."""

import math
import re

import pytest

from calculators.service import calculate
from catalogs.models import FluidCoupling
from tests.helpers import check, compared, notes, specification, value

# A constant 317.43 N·m and 25.263 kg·m² at the turbine. The motor has 355 N·m at 1,480 rpm and 19 s of hot stall time.
BELT = {
    "load_power": "45 kW",
    "load_speed": "57 rpm",
    "breakaway_share": "100 %",
    "gear_ratio": 25,
    "gear_efficiency": "95 %",
    "load_exponent": 0,
    "load_inertia": "15000 kg·m²",
}
LOAD, INERTIA, SPEED = 317.43, 25.263, 1480 * math.tau / 60
ELECON = {"motor": "55 kW 4-pole", "coupling": "420"}
RENOLD = {"motor": "55 kW 4-pole", "coupling_series": "Renold Hydrastart", "coupling": "HS10"}
QUOTES = {"coupling_stall_torque": "600 Nm", "coupling_rated_slip": "4 %"}
for_each_series = pytest.mark.parametrize("pair", [ELECON, RENOLD], ids=["Elecon", "Renold"])


@pytest.fixture
def belt(db):
    return lambda *more, **changes: calculate(
        "fluid-coupling", BELT | {name: text for each in more for name, text in each.items()} | changes
    )


def test_all_that_rests_on_an_estimated_circuit_shares_one_line(belt):
    sheet = belt(starts_per_hour=2, coupling_starts_limit=5, coupling="420")
    (line,) = sheet.notes_of("confirm")
    assert [each.name for each in sheet.checks if each.status == "pass"] == ["Design power"]
    assert set(QUOTES) <= set(line.inputs)


@pytest.mark.parametrize(
    ("given", "lacking"), [("coupling_stall_torque", "rated slip"), ("coupling_rated_slip", "torque at rest")]
)
def test_one_quote_does_not_replace_the_circuit(belt, given, lacking):
    sheet = belt(ELECON, {given: QUOTES[given]})
    assert len(sheet.notes_of("confirm")) == 1
    assert f"for the coupling's {lacking}." in notes(sheet)


def test_both_quotes_replace_an_estimated_circuit(belt):
    sheet = belt(ELECON, QUOTES)
    assert (sheet.verdict, specification(sheet, "Fluid coupling")) == (
        "selected",
        "Elecon, filled for a torque at rest of 600 N·m",
    )
    FluidCoupling.objects.filter(series="Elecon").update(torque_coefficient=5)
    assert belt(ELECON, QUOTES).checks == sheet.checks


def test_an_estimated_limit_of_starts_passes_nothing(belt):
    FluidCoupling.objects.filter(series="Elecon").update(max_starts_per_hour=5)
    assert check(belt(ELECON, QUOTES), "Starts an hour").status == "not_checked"


def test_an_estimated_motor_passes_no_check_that_rests_on_it(belt):
    sheet = belt(coupling_series="Renold Hydrastart", motor_series="NEMA design B", gear_ratio=30, load_power="5 kW")
    assert [each.name for each in sheet.checks if each.status == "pass"] == ["Starts an hour"]


@for_each_series
def test_a_start_at_the_quoted_stall_torque(belt, pair):
    sheet = belt(pair, QUOTES)
    # The motor slips about 1.7 times its rated 20 rpm, and the coupling's torque falls with the square of speed.
    torque = 600 * (1466 / 1480) ** 2
    time = INERTIA * 0.95 * SPEED / (torque - LOAD) + 0.19  # with the rotor's own run-up
    assert compared(sheet, "Run-up") == pytest.approx((LOAD, torque), rel=0.005)
    assert value(sheet, "run_up_time") == pytest.approx(time, rel=0.01)
    assert value(sheet, "run_up_heat") == pytest.approx(INERTIA * SPEED**2 / 2 + LOAD * SPEED * time / 2, rel=0.01)
    slip_over_rated = (1500 - 60 * value(sheet, "stall_speed")) / 20
    overload = (torque / 355 * slip_over_rated - (LOAD / 355) ** 2) / (7.9**2 - (LOAD / 355) ** 2)
    assert value(sheet, "equivalent_stall_time") == pytest.approx(0.19 + (time - 0.19) * overload, rel=0.05)


@for_each_series
@pytest.mark.parametrize(
    ("changes", "name", "status"),
    [
        ({"coupling_stall_torque": "300 Nm"}, "Breakaway", "fail"),
        ({"coupling_stall_torque": "300 Nm", "breakaway_share": "10 %", "load_exponent": 2}, "Run-up", "fail"),
        # 4,000 N·m holds the motor down for the whole start: 120 kg·m² × 147 / (746 − 317) = 41 s.
        ({"coupling_stall_torque": "4000 Nm", "load_inertia": "70000 kg·m²"}, "Time below breakdown speed", "fail"),
        ({"coupling_rated_slip": "8 %"}, "Coupling slip", "fail"),
        ({"coupling_rated_slip": "15 %", "max_slip": "20 %"}, "Output speed", "fail"),
        ({"coupling_start_time": "250 s"}, "Overload during the start", "not_checked"),
        ({"coupling_start_time": "800 s", "starts_per_hour": 5}, "Motor heating", "fail"),
    ],
)
def test_a_bad_quote_counts_in_every_series(belt, pair, changes, name, status):
    found = check(belt(pair, changes), name)
    assert (found.status, found.is_estimated) == (status, False)


def test_a_quote_never_raises_the_stall_torque_of_a_published_circuit(belt):
    # The law drags the motor into its dip, where it gives under 900 N·m. At rest the load takes 952 N·m.
    FluidCoupling.objects.filter(series="Elecon").update(quality="published")
    assert check(belt(ELECON, breakaway_share="300 %", coupling_stall_torque="1200 Nm"), "Breakaway").status == "fail"


@pytest.mark.parametrize(("limit", "status"), [(None, "not_checked"), ("9000 kJ", "pass"), ("7000 kJ", "fail")])
def test_a_heavy_start_needs_the_couplings_heat_limit(belt, limit, status):
    # 303 kJ + 317.43 N·m × 155 rad/s × 300 s / 2 = 7,683 kJ, far over 20 s of the coupling's 106 kW.
    sheet = belt(RENOLD, QUOTES, coupling_start_time="300 s", coupling_heat_limit=limit)
    found = check(sheet, "Heat of a start")
    assert (found.status, found.demand) == (status, pytest.approx(7683e3, rel=1e-3))


def test_the_least_heat_passes_no_limit(belt):
    sheet = belt(RENOLD, coupling_heat_limit="9000 kJ")
    assert value(sheet, "run_up_heat") > INERTIA * SPEED**2 / 2
    assert check(sheet, "Heat of a start").status == "not_checked"


def test_the_motors_quotes_are_used_in_a_rare_start(belt):
    sheet = belt(RENOLD, QUOTES, motor_stall_time="12 s")
    assert check(sheet, "Overload during the start").capacity == 12
    assert "is not used" not in notes(sheet)


def test_a_higher_starting_current_does_not_ease_a_start(belt):
    listed, quoted = (belt(RENOLD, QUOTES, motor_current_ratio=ratio) for ratio in (None, 12))
    assert value(quoted, "equivalent_stall_time") == value(listed, "equivalent_stall_time")


def test_a_blank_inertia_holds_up_to_a_direct_start_at_the_pull_up_torque(belt):
    sheet = belt(RENOLD, load_inertia=None)
    (blank,) = sheet.unusual
    limit = (19 * (0.7 * 3 * 355 - LOAD) / SPEED - 1.11) * 25**2 * 0.95
    assert (sheet.verdict, blank.limit.value) == ("provisional", pytest.approx(limit, rel=1e-3))


@pytest.mark.parametrize(
    "inputs", [RENOLD, RENOLD | QUOTES, ELECON | QUOTES, RENOLD | {"coupling_start_time": "5 s"}], ids=str
)
def test_a_confirmed_limit_of_the_inertia_is_true(belt, inputs):
    ticked = belt(inputs, load_inertia=None, confirmed="load_inertia")
    limit = ticked.unusual[0].limit.value
    within, beyond = (belt(inputs, load_inertia=f"{limit * share} kg·m²") for share in (0.999, 1.01))
    assert (ticked.verdict, within.verdict) == ("selected", "selected")
    assert beyond.verdict != "selected"


def test_no_limit_is_claimed_for_a_start_that_is_not_checked(belt):
    sheet = belt(RENOLD, load_inertia=None, breakaway_share="150 %", load_exponent=1)
    assert (sheet.verdict, sheet.unusual) == ("provisional", ())


def test_the_search_passes_over_no_motor_and_explains_a_large_one(belt):
    heavy = {"load_power": "5 kW", "load_inertia": "60000 kg·m²"}
    sheet = belt(heavy)
    listing = sheet.candidates[0]
    assert sheet.verdict == "provisional"
    assert {belt(heavy, each.pin).verdict for each in listing.candidates[: listing.shown]} == {"none"}
    assert "over twice the 5.263 kW that running takes. With this coupling, the 5.5 kW 4-pole fails on" in notes(sheet)
    assert "would do with less" in notes(sheet)
    assert "over twice" not in notes(belt())


def test_the_least_heat_of_a_start_that_is_not_timed_does_not_waive_its_check(belt):
    # With 25,000 kg·m², J ω² / 2 is 494 kJ, within the 864 kJ that need no rating. A torque at rest of 1.3 × 291 N·m
    # against the load's 254 N·m gives three times that.
    small = RENOLD | {"motor": "45 kW 4-pole", "coupling": "HS8", "load_power": "36 kW"}
    heavy, light = (belt(small, load_inertia=f"{inertia} kg·m²") for inertia in (25_000, 5000))
    assert check(heavy, "Heat of a start").status == "not_checked"
    assert "Heat of a start" in [each.name for each in light.not_applicable]


@pytest.mark.parametrize(("quoted", "status"), [(470, "fail"), (540, "not_checked"), (560, "pass")])
def test_a_torque_at_rest_needs_a_margin_over_the_breakaway(belt, quoted, status):
    sheet = belt(RENOLD, breakaway_share="150 %", coupling_stall_torque=f"{quoted} Nm")  # 476.1 N·m; × 1.15 is 547.6
    assert check(sheet, "Breakaway").status == status


def test_an_estimated_circuit_asks_for_just_the_quotes_that_replace_it_and_says_so_once(client, belt):
    sheet = belt(ELECON, load_inertia="3000 kg·m²")
    assert [note.inputs for note in sheet.notes_of("confirm")] == [("coupling_stall_torque", "coupling_rated_slip")]
    assert {quote.part for quote in belt(ELECON, QUOTES).quotes} == {"420"}
    checks = re.findall(r'<li class="check not_checked">.*?</li>', client.get("/fluid-coupling/").text, re.DOTALL)
    assert ("Estimated: " in checks[0], any("To replace it" in each for each in checks)) == (True, False)
