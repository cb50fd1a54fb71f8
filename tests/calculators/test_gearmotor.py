"""The gearmotor's kinds of load, and its blank inertia. The drive train itself is in test_drive_train.py."""

import math

import pytest

from calculators.core.form import InputError
from calculators.service import calculate
from tests.helpers import check, notes, specification, value

pytestmark = pytest.mark.django_db
BELT = {"load_power": "45 kW", "load_speed": "60 rpm", "hours_per_day": 24}
PULL = {"pull": "4600 N", "speed": "0.55 m/s", "diameter": "475 mm"}
LIFT = {
    "mass": "2 t",
    "empty_mass": "0.8 t",
    "counterweight": "1.2 t",
    "speed": "0.5 m/s",
    "diameter": "400 mm",
    "slope": "90°",
    "friction_factor": 0,
}
CAR = {"mass": "3 t", "speed": "0.5 m/s", "diameter": "250 mm", "friction_factor": 0.02}


def gearmotor(base, **changes):
    return calculate("gearmotor", base | changes)


def roles(sheet):
    return [part.role for part in sheet.parts]


def symbols(sheet):
    return {label.text for label in sheet.drawing.labels if label.is_symbol}


def test_a_blank_inertia_holds_until_the_start_reaches_the_reducers_peak():
    sheet = gearmotor(BELT)
    (blank,) = sheet.unusual
    figures = {step.symbol: step.result.value for step in sheet.steps() if step.result}
    # Of the motor's surplus torque, the load's inertia takes J_l / (η J_m + J_l) through the reducer.
    surplus = figures["T_x"] * figures["i"] * figures["eta_r"] - figures["T_out"]
    share = (figures["T_lim"] - figures["T_out"]) / surplus
    at_motor = figures["eta_r"] * figures["J_m"] * share / (1 - share)
    assert blank.limit.value == pytest.approx(at_motor * figures["i"] ** 2, rel=1e-3)
    assert (sheet.verdict, "The limit is set by reducer peak at the start" in notes(sheet)) == ("provisional", True)


@pytest.mark.parametrize(
    ("changes", "asks"),
    [
        ({}, True),
        ({"control": "inverter", "ramp_time": "10 s"}, True),
        ({"control": "inverter", "load_power": "4 kW"}, False),  # the ramp is still free to be set
        ({"control": "inverter", "load_power": "4 kW", "starts_per_hour": 100}, True),  # but not within 36 s
        ({"control": "inverter", "load_power": "4 kW", "reverses": True}, True),  # nor does it size the resistor
        ({"load_class": "uniform"}, False),
        ({"load_inertia": "100 kg·m²"}, False),
        ({"load_power": "1 kW", "motor": "4 kW 4-pole", "reducer": "H102"}, False),  # these hold ten rotors' worth
        ({"load_power": "9 kW", "load_speed": "1470 rpm", "load_exponent": 2, "load_class": "uniform"}, True),
    ],
    ids=str,
)
def test_only_a_blank_inertia_that_decides_is_asked_for(changes, asks):
    sheet = gearmotor(BELT, **changes)
    assert [each.name for each in sheet.unusual] == (["load_inertia"] if asks else [])
    assert sheet.verdict != "none"


def test_a_specified_part_is_only_as_good_as_the_inertia_that_it_was_sized_for():
    sheet = gearmotor(BELT, reducer_ratio=25, extra_ratio=1, confirmed=["load_inertia"])
    pins = {"motor": sheet.selection["motor"], "reducer_ratio": 25}
    at_limit = gearmotor(BELT, **pins, load_inertia=f"{sheet.unusual[0].limit.value!r} kg·m²")
    assert specification(at_limit, "Reducer") == specification(sheet, "Reducer")


def test_the_limit_is_at_the_machines_shaft():
    geared = gearmotor(BELT, load_speed="30 rpm", extra_ratio=2, radial_load="5 kN")
    assert geared.unusual[0].limit.value == pytest.approx(4 * gearmotor(BELT).unusual[0].limit.value, rel=1e-3)


def test_a_pull_needs_no_brake_and_an_external_force_still_does():
    alone, with_force = gearmotor(PULL), gearmotor(PULL, external_force="400 N")
    assert value(alone, "reducer_torque") == pytest.approx(4600 * 0.475 / 2)
    assert ("Brake" in roles(alone), [each.name for each in alone.unusual]) == (False, ["load_inertia"])
    assert value(with_force, "holding_torque") == pytest.approx(400 * 0.475 / 2)
    assert "Brake" in roles(with_force)
    assert alone.headroom.label == "pull"


def test_a_pull_adds_to_a_mass_which_gives_the_inertia():
    sheet = gearmotor(PULL, mass="1 t", friction_factor=0.1)
    assert value(sheet, "travel_force") == pytest.approx(4600 + 981)
    assert (value(sheet, "load_inertia"), sheet.unusual) == (pytest.approx(1000 * 0.2375**2), ())


@pytest.mark.parametrize(
    ("counterweight", "unbalance"),
    [(1200, 800), (1900, 1100)],
    ids=["full going up", "empty going down"],
)
def test_a_counterweight_is_sized_for_the_worse_way(counterweight, unbalance):
    sheet = gearmotor(LIFT, counterweight=f"{counterweight} kg")
    assert value(sheet, "travel_force") == pytest.approx(unbalance * 9.81)
    assert value(sheet, "holding_torque") == pytest.approx(unbalance * 9.81 * 0.2)
    assert value(sheet, "load_inertia") == pytest.approx((2000 + counterweight) * 0.2**2)


def test_a_balanced_lift_still_gets_a_brake_for_a_tenth_of_its_mass():
    sheet = gearmotor(LIFT, counterweight="2 t", empty_mass="1.95 t")
    assert value(sheet, "holding_torque") == pytest.approx(200 * 9.81 * 0.2)
    assert ("Brake" in roles(sheet), value(sheet, "travel_force")) == (True, pytest.approx(200 * 9.81))


def test_a_pulleys_inertia_alone_does_not_stand_for_the_belt_that_a_pull_drags():
    # 4,600 N is the weight of 469 kg, which is 26.4 kg·m² on this pulley.
    sheets = (gearmotor(PULL, load_inertia=f"{inertia} kg·m²") for inertia in (26, 27))
    assert [[each.name for each in sheet.unusual] for sheet in sheets] == [["load_inertia"], []]


def test_the_limit_of_a_fans_inertia_says_that_a_blank_ramp_grows_with_it():
    fan = {"load_power": "30 kW", "load_speed": "1470 rpm", "load_exponent": 2, "control": "inverter"}
    assert "if the ramp is lengthened to suit" in notes(gearmotor(fan))
    assert "lengthened" not in notes(gearmotor(fan, ramp_time="20 s"))


def test_an_inertia_alone_gets_a_reducer_rated_for_its_start():
    table = {"load_torque": "0 Nm", "load_speed": "100 rpm", "load_inertia": "3000 kg·m²"}
    assert gearmotor(table).selection["reducer"]
    own = gearmotor(table, reducer_ratio=15)  # the inertia is past the chart, so it is rated for twice the peak
    assert f"rated {2 * value(own, 'reducer_peak_torque'):,.0f} N·m" in specification(own, "Reducer")


def test_a_counterweight_on_a_slope_has_friction_too():
    sheet = gearmotor(LIFT, slope="30°", friction_factor=0.05)
    assert value(sheet, "travel_force") == pytest.approx(9.81 * (800 * 0.5 + 3200 * 0.05 * math.sqrt(3) / 2))


def test_the_overspeed_gets_credit_only_for_the_empty_lifts_inertia():
    sheet = gearmotor(LIFT, counterweight="1.9 t", brake_delay="0.1 s")
    ratio, rotor = (
        sheet.selection["reducer_ratio"],
        next(step.result.value for step in sheet.steps() if step.symbol == "J_m"),
    )
    gained = 1100 * 9.81 * 0.2 / ratio * 0.1 / (math.tau * (rotor + 2700 * (0.2 / ratio) ** 2))
    assert check(sheet, "Overspeed before the brake bites").demand == pytest.approx(
        value(sheet, "lowering_speed") + gained
    )


@pytest.mark.parametrize("changes", [{"slope": "0°", "friction_factor": 0.1}, {"counterweight": "12 t"}], ids=str)
def test_a_counterweight_that_cannot_be_meant_is_unusual(changes):
    assert [each.name for each in gearmotor(LIFT, **changes).unusual] == ["counterweight"]


@pytest.mark.parametrize("name", ["load_torque", "load_power"])
def test_an_inertia_alone_is_sized_for_its_ramp(name):
    zero = {"load_torque": "0 Nm", "load_power": "0 kW"}[name]
    table = {name: zero, "load_speed": "20 rpm", "load_inertia": "300 kg·m²", "control": "inverter", "ramp_time": "4 s"}
    sheet = gearmotor(table)
    # The load alone takes 300 × 2π n / 4 at the real speed n.
    assert value(sheet, "reducer_peak_torque") == pytest.approx(300 * math.tau * value(sheet, "output_speed") / 4)
    assert (sheet.verdict != "none", sheet.headroom.label) == (True, "load inertia")


def test_a_mass_with_no_brake_is_told_how_far_it_coasts():
    sheet = gearmotor(CAR)
    rotor = next(step.result.value for step in sheet.steps() if step.symbol == "J_m")
    mass, speed = 3000 + rotor * (sheet.selection["reducer_ratio"] / 0.125) ** 2, value(sheet, "real_speed")
    assert value(sheet, "coasting_distance") == pytest.approx(mass * speed**2 / 2 / (3000 * 9.81 * 0.02))
    assert value(sheet, "coasting_time") == pytest.approx(mass * speed / (3000 * 9.81 * 0.02))
    assert "coasts for up to" in notes(sheet)
    assert "coast" not in notes(gearmotor(CAR, brake_torque="5 Nm"))


@pytest.mark.parametrize(
    ("inputs", "name"),
    [
        (LIFT | {"empty_mass": None}, "empty_mass"),
        (LIFT | {"empty_mass": "3 t"}, "empty_mass"),
        (LIFT | {"counterweight": None}, "empty_mass"),
        (PULL | {"slope": "10°"}, "slope"),
        (PULL | {"counterweight": "1 t"}, "counterweight"),
        (PULL | {"diameter": None}, "diameter"),
        (BELT | {"counterweight": "1 t"}, "counterweight"),
        (BELT | {"load_power": "0 kW"}, "load_power"),
        (BELT | {"load_power": "0 kW", "load_inertia": "9 kg·m²", "holds_load": True}, "load_power"),
    ],
)
def test_a_load_that_cannot_be_sized_is_refused_by_its_field(inputs, name):
    with pytest.raises(InputError) as refusal:
        gearmotor(inputs)
    assert list(refusal.value.errors) == [name]


def test_a_pull_beside_a_shaft_is_refused():
    with pytest.raises(InputError) as refusal:
        gearmotor(BELT, pull="1 kN")
    assert list(refusal.value.errors) == ["load_power", "pull"]


def test_the_drawing_follows_the_kind_of_load():
    assert {"F_p", "m"} & symbols(gearmotor(PULL)) == {"F_p"}
    assert {"m", "m_c"} <= symbols(gearmotor(LIFT)) & symbols(gearmotor(LIFT, slope="20°"))
    assert {"J_L", "P_L"} & symbols(gearmotor(BELT, load_power="0 kW", load_inertia="9 kg·m²")) == {"J_L"}


def test_a_blank_running_share_gets_a_limit_where_the_fan_must_cool_the_starts():
    busy = CAR | {"diameter": "200 mm", "friction_factor": 0.1, "starts_per_hour": 200}
    sheet = gearmotor(busy)
    (blank,) = sheet.unusual
    pins = {name: text for pin in sheet.shown_pins() for name, text in pin.items()}
    typed = [gearmotor(busy, **pins, running_share=blank.limit.value + step) for step in (0, -0.002)]
    assert (blank.name, [check(each, "Motor heating").status for each in typed]) == ("running_share", ["pass", "fail"])
    assert gearmotor(busy, running_share="100 %").unusual == ()
    assert value(sheet, "reducer_capacity") < 10 * value(sheet, "repeated_torque")


def test_behind_a_large_motor_the_reducer_still_meets_the_classs_full_ratio():
    shaft = {"load_torque": "400 Nm", "load_speed": "50 rpm", "load_class": "uniform", "motor": "15 kW 4-pole"}
    assert value(gearmotor(shaft), "inertia_ratio") == 0.3


@pytest.mark.parametrize("starts", [90, 240])
def test_the_limits_of_a_blank_inertia_and_a_blank_share_hold_together(starts):
    shaft = {"load_torque": "1000 Nm", "load_speed": "50 rpm", "starts_per_hour": starts}
    sheet = gearmotor(shaft)
    limits = {each.name: each.limit.value for each in sheet.unusual}
    pins = {name: text for pin in sheet.shown_pins() for name, text in pin.items()}
    inertia = f"{limits['load_inertia']!r} kg·m²"
    both = gearmotor(shaft, **pins, load_inertia=inertia, running_share=limits.get("running_share", 0.1))
    assert check(both, "Motor heating").status == "pass"
