"""What the working cycle means for jacks, chain lifts and moving masses, on the shipped catalogue."""

import math
import re

import pytest

from calculators.service import calculate
from tests.helpers import check, notes, pins_of, specification, value

pytestmark = pytest.mark.django_db
JACKS = {
    "running_load": "24000 lbf",
    "jacks": 4,
    "load_direction": "tension",
    "travel_speed": "37.5 in/min",
    "motor_series": "WEG W22",
    "control": "inverter",
    "model": "M 5",
    "jack_ratio": "6:1",
    "jack_power_limit": "3 kW",
}
TROLLEY = {"mass": "30 t", "speed": "1 m/s", "diameter": "400 mm", "friction_factor": 0.005, "control": "inverter"}


def jacks(**changes):
    return calculate("screw-jack", JACKS | changes, with_headroom=False)


@pytest.fixture
def lift(size):
    return lambda **changes: size("chain-lift", control="inverter", **changes)


def test_a_jack_takes_the_torque_of_its_lowest_speed():
    slow = jacks(stroke="12 in", lowest_speed="20 %")
    at_that_speed = jacks(stroke="12 in", travel_speed=None, input_speed=f"{0.2 * value(slow, 'output_speed')} rev/s")
    assert value(slow, "real_reducer_torque") == pytest.approx(value(at_that_speed, "reducer_torque"))
    assert value(slow, "real_reducer_torque") > 1.1 * value(slow, "reducer_torque")


def test_a_lowest_speed_below_the_jacks_table_is_not_checked():
    statuses = [check(jacks(stroke="12 in", lowest_speed=each), "Input speed").status for each in ("20 %", "5 %")]
    assert statuses == ["pass", "not_checked"]


def test_a_load_that_is_only_held_changes_nothing_in_the_cycle():
    light = {"running_load": "8000 lbf", "stroke": "12 in"}
    moving = jacks(**light)
    held = jacks(**light, **pins_of(moving), static_load="25000 lbf")
    names = "reducer_repeated_rating", "lowering_power", "yearly_energy"
    assert [value(held, name) for name in names] == pytest.approx([value(moving, name) for name in names])
    # The screw locks itself, so it must be driven down. An inch takes 16 turns.
    assert value(held, "reducer_repeated_rating") == pytest.approx(1.4 * value(held, "repeated_torque"))
    assert value(held, "lowering_power") == pytest.approx(8000 * 4.448222 * 0.0254 / 16 * value(held, "output_speed"))


def test_with_no_running_share_the_ramp_must_fit_within_the_jacks_duty_limit():
    sheet = jacks(starts_per_hour=360, ramp_time="3 s", confirmed=["running_share"])
    assert (sheet.verdict, check(sheet, "Time for the starts").capacity) == ("none", pytest.approx(2.5))
    assert "holds up to 25 %. The drive needs at least 16.7 %." in notes(jacks(starts_per_hour=100, ramp_time="3 s"))


@pytest.mark.parametrize(
    ("changes", "words", "least_shares"),
    [
        # The speed is that within the 25 % limit. One ramp takes 5 s in every 30 s.
        ({"starts_per_hour": 120, "ramp_time": "5 s"}, "reaches only 75 % of its speed", ["16.7"]),
        ({"stroke": "20 mm", "running_share": "10 %", "ramp_time": "10 s"}, "A full stroke or lift is too short", []),
    ],
)
def test_a_jack_that_never_reaches_its_speed_is_not_selected(changes, words, least_shares):
    sheet = jacks(**changes, confirmed=["running_share"])
    assert (sheet.verdict, words in notes(sheet)) == ("provisional", True)
    assert re.findall(r"needs at least ([\d.]+) %", notes(jacks(**changes))) == least_shares


def test_a_ramp_that_is_confirmed_as_too_long_must_still_fit_a_blank_share():
    cart = TROLLEY | {"mass": "2500 kg", "speed": "0.6 m/s", "friction_factor": 0.1, "starts_per_hour": 240}
    sheet = calculate("gearmotor", cart | {"ramp_time": "8 s", "confirmed": ["ramp_time"]})
    assert (sheet.verdict, "holds from 53.4 %" in notes(sheet)) == ("provisional", True)  # 8 s in every 15 s


@pytest.mark.parametrize("speed", ["470 mm/min", "500 mm/min"])  # one below the actual speed, and one above it
def test_full_strokes_heat_the_motor_at_the_actual_speed(speed):
    system = {"running_load": "5000 N", "jacks": 4, "load_direction": "tension", "stroke": "2 in"}
    parts = {"model": "M 1", "jack_ratio": "5:1", "motor": "2.2 kW 4-pole", "motor_series": "WEG W22"}
    reducer = {"reducer": "H051", "reducer_ratio": "3.69"}
    sheet = calculate("screw-jack", system | parts | reducer | {"travel_speed": speed, "starts_per_hour": 100})
    (running,) = (step for section in sheet.sections for step in section.steps if step.symbol == "t_on")
    assert running.result.value == pytest.approx(100 * 0.0508 / value(sheet, "real_travel_speed"))


def test_a_heavy_brake_wheel_is_named_as_a_cause_of_a_large_motor():
    winch = {"load_torque": "100 Nm", "load_speed": "20 rpm", "holds_load": True, "starts_per_hour": 100}
    assert "a brake with a lighter wheel" in notes(calculate("gearmotor", winch | {"brake_series": "SIBRE TE"}))


def test_the_wheel_is_named_even_where_it_has_led_to_a_far_heavier_rotor(size):
    hoist = {"load": "1 t", "lift": "3 m", "hook_speed": "2 m/min", "falls": 2, "group": "M3", "control": "direct"}
    said = notes(size("hoist-mechanism", **hoist, motor_series="NEMA design B", brake_series="SIBRE TE"))
    assert "a brake with a lighter wheel" in said
    assert "far too large for the running load. Have a manufacturer" in said  # a hoist's inertia is known


def test_a_short_stroke_may_be_all_ramp():
    standard = {"stroke": "2 in", "motor_series": "NEMA design B"}
    assert jacks(**standard).selection["motor"] in ("7.5 hp 4-pole", "10 hp 4-pole")  # running takes 6.3 hp


def test_a_standard_motor_is_ordered_for_the_time_on_its_ramps_too():
    sheet = jacks(stroke="4 in", starts_per_hour=130, ramp_time="2 s", motor_series="NEMA design B")
    stroke_time = 4 * 16 / value(sheet, "output_speed")
    assert f"running up to {(stroke_time + 2) * 130 / 36:.4g} % of the time" in specification(sheet, "Motor")


def test_a_full_stroke_takes_a_ramp_time_longer(lift):
    sheet = lift(ramp_time="3 s")
    stroke_time = 2.4 / value(sheet, "real_speed")
    assert value(sheet, "move_time") == pytest.approx(stroke_time + 3)
    assert value(sheet, "max_cycles_per_hour") == pytest.approx(3600 / (2 * (stroke_time + 3)))


def test_a_ramp_longer_than_the_stroke_is_not_blamed_on_the_motor(lift):
    sheet = lift(stroke="0.3 m", speed="15 m/min", ramp_time="2 s")
    assert (sheet.verdict, check(sheet, "Time for the starts").status) == ("none", "fail")
    assert "Enter a shorter ramp time" in notes(sheet)


def test_a_blank_ramp_keeps_to_the_lifts_acceleration(lift):
    assert value(lift(acceleration="0.03 m/s²"), "run_up_time") == 3.4  # 6 m/min takes 3.33 s
    short = lift(stroke="0.4 m", speed="12 m/min", acceleration="0.05 m/s²")
    assert "The acceleration asks for a ramp of 4 s" in notes(short)


def test_a_mass_that_reverses_gathers_speed_at_a_usual_rate():
    sheet = calculate("gearmotor", TROLLEY | {"reverses": True})
    assert (sheet.verdict, value(sheet, "run_up_time") <= 10) == ("selected", True)


def test_a_long_blank_ramp_of_a_mass_must_be_confirmed():
    sheet = calculate("gearmotor", TROLLEY | {"running_share": "100 %"})
    (blank,) = sheet.unusual
    assert (blank.name, blank.limit.value) == ("ramp_time", value(sheet, "run_up_time"))
    assert f"the mass travels {math.floor(blank.limit.value / 2)} m" in notes(sheet)
    assert calculate("gearmotor", TROLLEY | {"running_share": "100 %", "ramp_time": "60 s"}).verdict == "selected"


@pytest.mark.parametrize(
    "duty",
    [
        {"stroke": "25 mm", "starts_per_hour": 80, "control": "direct", "motor": "11 kW 4-pole"}
        | {"reducer": "H081", "reducer_ratio": "2.54"},
        {"stroke": "15 mm", "starts_per_hour": 260, "ramp_time": "0.5 s", "motor": "7.5 kW 4-pole"}
        | {"reducer": "H101", "reducer_ratio": "2.48"},
    ],
)
def test_a_typed_share_earns_no_more_cooling_than_full_strokes_give(duty):
    typed, blank = jacks(**duty, running_share="25 %"), jacks(**duty)
    assert (typed.verdict, check(typed, "Motor heating").status) == ("none", "fail")
    assert value(typed, "motor_heating") == pytest.approx(value(blank, "motor_heating"))


def test_a_jack_whose_motor_would_overheat_on_short_moves_states_a_limit():
    duty = {"stroke": "100 mm", "starts_per_hour": 55, "control": "direct"}
    sheet = jacks(**duty)
    assert jacks(**duty, **pins_of(sheet), running_share="4 %").verdict == "none"
    assert (sheet.verdict, "fan cannot cool the starts" in notes(sheet)) == ("provisional", True)


def test_a_catalogued_brake_is_not_selected_on_an_assumed_delay(size):
    quoted = pins_of(size("hoist-mechanism", brake_series="SIBRE TE")) | {"brake_energy_limit": "200 kJ"}
    blank, slow = size("hoist-mechanism", **quoted), size("hoist-mechanism", **quoted, brake_delay="0.4 s")
    assert (blank.verdict, [each.name for each in blank.unusual]) == ("provisional", ["brake_delay"])
    assert check(slow, "Overspeed before the brake bites").status == "not_checked"
    assert size("hoist-mechanism", **quoted, brake_delay="0.1 s").verdict == "selected"
    assert size("hoist-mechanism", **quoted, confirmed=["brake_delay"]).verdict == "selected"
