"""A row of NEMA's standard sizes is a motor bought to a specification."""

import math

import pytest

from calculators.service import calculate
from catalogs.models import Motor
from tests.helpers import check, specification, value

pytestmark = pytest.mark.django_db
WINCH = {
    "mass": "2 t",
    "speed": "0.3 m/s",
    "diameter": "300 mm",
    "slope": "90°",
    "friction_factor": 0,
    "motor_series": "NEMA design B",
}
# 10 hp is 7.457 kW, between the W22's 5.5 kW with 0.0528 kg·m² and its 7.5 kW with 0.0642 kg·m².
LIGHTEST, HEAVIEST = 0.0528 / 2, 0.0642


def winch(**changes):
    return calculate("gearmotor", WINCH | changes)


def test_it_is_no_cause_of_a_provisional_verdict_and_its_order_holds_all_that_the_sheet_relies_on():
    sheet = winch()
    assert (sheet.verdict, sheet.selection["motor"]) == ("selected", "10 hp 4-pole")
    assert "Motor" in [part.role for part in sheet.to_source()]
    wanted = [
        "1,750 rpm",
        "165 % starting",
        "at most 350 %",
        "5 starts an hour",
        "0.0264 kg·m² to 0.0642",
        "closes within",
    ]
    assert [words for words in wanted if words not in specification(sheet, "Motor")] == []


def test_the_start_takes_the_heaviest_rotor_and_the_reducer_and_the_overspeed_the_lightest():
    sheet = winch(brake_delay="0.1 s")
    ratio = sheet.selection["reducer_ratio"]
    load, falling = 2000 * (0.15 / ratio) ** 2, 2000 * 9.81 * 0.15 / ratio
    assert value(sheet, "total_inertia") == pytest.approx(HEAVIEST + load / value(sheet, "reducer_efficiency"))
    assert value(sheet, "inertia_ratio") == pytest.approx(load / LIGHTEST)
    assert value(sheet, "most_motor_torque") == pytest.approx(3.5 * 40.69)
    speed = 1850 / 60 + falling * 0.1 / (math.tau * (LIGHTEST + load))
    assert value(sheet, "braking_speed") == pytest.approx(speed)
    assert value(sheet, "stop_time") == pytest.approx(math.tau * speed * (HEAVIEST + load) / falling)


def test_another_motors_figures_steer_the_size_but_pass_nothing():
    assert {"Run-up time", "Motor heating"} <= {each.name for each in winch().not_applicable}
    assert check(winch(motor="10 hp 4-pole", starts_per_hour=900), "Motor heating").status == "fail"
    assert check(winch(motor="10 hp 4-pole", motor_stall_time="9 s"), "Run-up time").capacity == 9


def test_a_size_with_no_torques_is_ordered_as_design_c():
    sheet = winch(mass="8 t")
    assert (sheet.parts[0].name, "200 % starting" in specification(sheet, "Motor")) == (
        "NEMA design C 40 hp 4-pole",
        True,
    )


def test_with_no_real_motor_to_bound_its_rotor_the_checks_stay_open():
    Motor.objects.filter(series="WEG W22").update(inertia=None)
    sheet = winch()
    assert (sheet.verdict, check(sheet, "Overspeed before the brake bites").status) == ("provisional", "not_checked")


def test_any_other_estimated_motor_still_passes_nothing():
    Motor.objects.filter(series="WEG W22").update(quality="estimated")
    assert check(winch(motor_series="WEG W22"), "Motor power").status == "not_checked"


def test_behind_a_limiter_it_is_never_ordered_as_a_brake_motor(size):
    sheet = size("hoist-mechanism", motor_series="NEMA design B")
    assert ("brake motor" in specification(sheet, "Motor"), "never on the motor" in specification(sheet, "Brake")) == (
        False,
        True,
    )
