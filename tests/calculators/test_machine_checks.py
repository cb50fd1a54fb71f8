"""What the machines' own checks compare, where a slip would pass a part that should fail."""

import math
import sys
from types import ModuleType

import pytest

from calculators.service import calculators
from catalogs import models
from catalogs.models import ArrestUnit, ChainLiftFamily, ChainLiftModel, Motor, ScrewJack
from tests.helpers import ROOT, check, compared, specification, value

LBF_IN = 4.4482216152605 * 0.0254
M5 = {"model": "M 5", "jack_ratio": "6:1"}
MS1 = {"unit": "MS1", "arrest_type": "friction"}
# The opening example's jack takes 202 lbf·in at 600 rpm and 216 below it, 377 at rest and 12 idle. It is 60 % loaded.
JACKS_AT_552_RPM = (216 * 0.6 + 12) * 4 / 0.85 * LBF_IN


@pytest.mark.parametrize(("quoted", "counted"), [(1.1, 1.4), (1.8, 1.8)])
def test_a_quoted_arrest_factor_only_raises_the_catalogues(size, quoted, counted):
    sheet = size("hoist", **MS1, quoted_arrest_factor=quoted)
    assert check(sheet, "Arrest torque").demand == pytest.approx(counted * 3065.625)


def test_a_quoted_speed_limit_binds_the_arrester(size):
    assert compared(size("hoist", **MS1, quoted_unit_speed="40 rpm"), "Unit speed") == pytest.approx((50 / 60, 40 / 60))


def test_a_geared_unit_recovers_the_torque_at_its_own_shaft(size):
    sheet = size("hoist", **MS1, recovery=True, drum_to_unit_ratio=2)
    assert compared(sheet, "Recovery torque") == pytest.approx((2 * 3065.625, 3800))


def test_a_tick_confirms_no_other_unusual_input(size):
    sheet = size("hoist", load="49 kg", confirmed=["reeving"])
    assert [(each.name, each.is_confirmed) for each in sheet.unusual] == [("load", False)]


def test_a_plug_in_that_declares_no_main_rating_still_offers_no_unrated_row(api, monkeypatch):
    monkeypatch.setitem(sys.modules, "sample", module := ModuleType("sample"))
    exec((ROOT / "tests" / "fixtures" / "calculator-1.0.0.txt").read_text("utf-8"), vars(module))
    monkeypatch.setitem(calculators(), "slip-clutch", module.CALCULATOR)
    models.TorqueLimiter.objects.update(max_torque=None)
    assert api("slip-clutch", module.CALCULATOR.example).json()["verdict"] == "none"


def test_a_doubtful_row_is_no_passing_candidate(size):
    ArrestUnit.objects.filter(size="MS2").update(quality="estimated")
    ArrestUnit.objects.filter(size="MS3").update(rupture_torque=100)  # under its own ratings
    statuses = [each.status for each in size("hoist").candidates[0].candidates[1:5]]
    assert statuses == ["pass", "provisional", "provisional", "pass"]


def test_the_whole_hoist_is_provisional_with_an_estimated_arrester_series(size):
    models.ArrestSeries.objects.update(quality="estimated")
    assert size("hoist-mechanism").verdict == "provisional"


def test_the_whole_hoist_doubts_what_its_arrester_doubts(size):
    sheet = size("hoist-mechanism", limiter="TL200-90")  # 64 N·m on a limiter for 3,000
    assert (sheet.verdict, [each.name for each in sheet.unusual]) == ("provisional", ["limiter"])


def test_a_brake_wheel_beyond_the_limiter_rules_out_the_hydraulic_type(size):
    # The wheel's 0.032 kg·m² are under half the rotor's 0.0803, and 0.05 are over.
    sheets = [size("hoist-mechanism", brake_inertia=f"{inertia} kg·m²") for inertia in (0.032, 0.05)]
    assert [sheet.selection["arrest_type"] for sheet in sheets] == ["hydraulic", "friction"]


def test_the_arresters_speed_as_the_brake_bites_meets_its_trip_speed_at_its_own_shaft(size):
    sheet = size("hoist-mechanism", control="direct", drum_to_unit_ratio=2, brake_delay="0.02 s")
    to_the_unit = sheet.selection["reducer_ratio"] * 2
    speeds = value(sheet, "braking_speed") / to_the_unit, 1.1 * value(sheet, "lowering_speed") / to_the_unit
    assert compared(sheet, "Unit speed as the brake closes") == pytest.approx(speeds)


def test_behind_a_limiter_the_rope_and_the_reducer_meet_the_rest_of_the_hardest_brake(size):
    sheet = size("hoist-mechanism")
    # 3,137.1 N·m hang, and the limiter slips at 120.59 % of that. The hardest brake has four times as much.
    slip = 1.2059 * 3137.1
    assert value(sheet, "rigid_rope_pull") == pytest.approx((4 * 3137.1 - slip) / 0.125, rel=1e-4)
    assert value(sheet, "greatest_brake_torque") == pytest.approx((2 * 8000 * 1400 / 1475 + slip) / 59.22, rel=1e-4)
    assert value(sheet, "load_inertia_at_motor") == pytest.approx(10_233.2 * (0.125 / 4 / 59.22) ** 2, rel=1e-4)


@pytest.fixture
def lift(size):
    """Run the chain lift on one made-up model."""
    family = ChainLiftFamily.objects.get(family="ChainLift")
    figures = {"pitch": 0.06, "capacity": 20e3, "stroke": 4, "speed": 0.2, "strand_mass": 20}
    ChainLiftModel.objects.create(family=family, name="Test 60", **figures)
    return lambda **changes: size("chain-lift", model="Test 60", **changes)


@pytest.mark.parametrize(("quoted", "counted"), [(15, 15), (25, 20)])
def test_a_quoted_capacity_only_lowers_the_catalogues(lift, quoted, counted):
    assert check(lift(column_capacity=f"{quoted} kN"), "Column force").capacity == counted * 1000


def test_the_heavier_strand_counts(lift):
    assert value(lift(stroke="3.2 m", strand_mass="10 kg/m"), "moving_mass") == pytest.approx(4000 + 4 * 20 * 3.5)


def test_the_columns_are_checked_at_the_real_speed(lift):
    sheet = lift(reducer_ratio=85, motor="7.5 kW 4-pole")
    assert compared(sheet, "Speed") == pytest.approx((1470 / 60 / 85 * 6 * 0.06, 0.2))


def test_the_worst_column_bears_the_external_force_in_the_start_and_the_hardest_stop(lift):
    sheet = lift(external_force="4 kN", load_sharing=0.8)
    mass = 4000 + 4 * 20 * 2.7  # with the strands
    at_rest, ratio = mass * 9.81 + 4000, sheet.selection["reducer_ratio"]
    assert value(sheet, "holding_torque") == pytest.approx(at_rest * 0.06)
    # Direct on line, the surplus of the start's peak torque accelerates that mass on the pinion's 60 mm radius.
    starting = mass * 0.05 * 9.81 + (value(sheet, "reducer_peak_torque") - value(sheet, "drive_moment")) / 0.06
    assert check(sheet, "Column force").demand == pytest.approx((at_rest + starting) / (4 * 0.8))
    stopping = mass * value(sheet, "braking_speed") / ratio * 0.36 / value(sheet, "shortest_stop_time")
    assert check(sheet, "Column force when braking").demand == pytest.approx((at_rest + stopping) / (4 * 0.8))


def test_an_unknown_start_leaves_the_columns_open(lift):
    Motor.objects.update(inertia=None)
    assert check(lift(), "Column force").status == "not_checked"


def test_a_column_that_the_start_overloads_does_not_get_a_larger_motor(size):
    sheet = size("chain-lift", column_capacity="10.8 kN")
    assert (sheet.verdict, sheet.checks[0].name) == ("none", "Column force")


def test_a_named_reducer_that_misses_the_speed_fails_the_lift(size):
    assert size("chain-lift", reducer="H102", reducer_ratio=41.3).verdict == "none"


def test_with_no_motor_the_brake_is_still_ordered_with_its_factor(size):
    assert "to hold 4,709 N·m" in specification(size("chain-lift", poles=12), "Brake")  # 2 × 4,000 × 9.81 × 0.06


def test_the_worst_jack_takes_its_uneven_share_of_the_power_at_the_real_speed(size):
    sheet = size("screw-jack", **M5, jack_power_limit="3 hp", reducer_ratio=2.8, motor="7.5 hp 4-pole")
    assert check(sheet, "Jack power").demand == pytest.approx(
        (202 * 0.6 / 0.85 + 12) * LBF_IN * math.tau * 1750 / 2.8 / 60
    )


def test_a_ratio_of_unknown_power_does_not_displace_one_that_is_known(size):
    ScrewJack.objects.filter(model="M 5", ratio="24:1").update(no_load_torque=None)
    assert size("screw-jack", travel_speed=None, input_speed="600 rpm").selection["jack_ratio"] == "6:1"


def test_a_jacks_power_is_open_while_its_idling_loss_is_unknown(size):
    ScrewJack.objects.update(no_load_torque=None)
    assert check(size("screw-jack", **M5, jack_power_limit="3 hp"), "Jack power").status == "not_checked"


def test_the_motor_meets_the_jack_makers_stricter_steps(size):
    # The maker divides by the poorer of the arrangement's 85 % and the reducer's efficiency.
    running = check(size("screw-jack", reducer="H121", reducer_ratio=3.14), "Motor running torque").demand
    assert running == pytest.approx((202 * 0.6 + 12) * 4 / 0.85 * LBF_IN / (3.14 * 0.85))
    breakaway = value(size("screw-jack", reducer_efficiency=0.7), "breakaway_torque")
    assert breakaway == pytest.approx((377 * 0.6 + 12) * 4 / 0.7 * LBF_IN)


def test_a_typed_ratio_must_meet_the_jacks_speed_within_five_per_cent(size):
    sheet = size("screw-jack", reducer_ratio=3.17, motor="7.5 hp 4-pole")
    assert compared(sheet, "Output speed") == pytest.approx((1 - 1750 / 3.17 / 600, 0.05))


def test_an_unknown_static_torque_leaves_the_start_and_the_couplings_open(size):
    ScrewJack.objects.update(static_torque=None)
    sheet = size("screw-jack")
    assert [check(sheet, name).status for name in ("Motor starting torque", "Coupling torque")] == ["not_checked"] * 2


def test_a_coupling_carries_the_breakaway_or_the_running_torque_with_its_factor(size):
    # Along a ramp, half the peak is less than either.
    ramped = {"control": "inverter", "ramp_time": "5 s", "reducer": "H061", "reducer_ratio": 3.17, "coupling": "RSC110"}
    sheet = size("screw-jack", **ramped)
    assert compared(sheet, "Coupling torque") == pytest.approx(((377 * 0.6 + 12) * 4 / 0.85 * LBF_IN, 160))
    assert compared(sheet, "Coupling speed") == pytest.approx((1750 / 60 / 3.17, 5000 / 60))
    longer = size("screw-jack", hours_per_day=24, **ramped)
    assert check(longer, "Coupling torque").demand == pytest.approx(1.8 * JACKS_AT_552_RPM)


def test_a_coupling_carries_half_the_peak_of_a_hard_brake(size):
    sheet = size("screw-jack", brake_torque="200 Nm", reducer_ratio=3)
    # The load is taken to have three times the rotor's inertia, so it takes three quarters of the brake's spare torque.
    held = 24_000 / 16 / math.tau * LBF_IN
    assert check(sheet, "Coupling torque").demand == pytest.approx((held + 0.75 * (600 - held)) / 2)


def test_a_couplings_quote_leaves_the_motors_rated_torque_alone(size):
    sheet = size("screw-jack", coupling="RSC110", coupling_torque_limit="20 Nm")
    assert check(sheet, "Motor running torque").capacity == 30.52


def test_a_quote_binds_its_coupling(size):
    assert (
        check(size("screw-jack", coupling="RSC110", coupling_torque_limit="100 Nm"), "Coupling torque").status == "fail"
    )


@pytest.mark.parametrize("change", [{"retired": True}, {"max_speed": 1}], ids=str)
def test_with_no_coupling_that_passes_its_checks_are_open(size, change):
    models.ShaftCoupling.objects.update(**change)
    assert check(size("screw-jack"), "Coupling torque").status == "not_checked"


def test_a_duty_past_the_couplings_chart_leaves_it_open(size):
    models.DriveServiceFactor.objects.filter(chart="Renold", max_hours_per_day__gt=3).update(retired=True)
    assert check(size("screw-jack"), "Coupling torque").status == "not_checked"


def test_the_variators_lowest_speed_takes_the_factor_and_the_reducers_loss(size):
    sheet = size("variator", reducer_efficiency=0.8, size="5 hp", reducer_ratio=87)
    assert check(sheet, "Power at lowest speed").demand == pytest.approx(1100 * 3 / 60 * math.tau * 1.7 / 0.8)


@pytest.mark.parametrize(("quoted", "counted"), [(4, 4), (6, 5)])
def test_a_quoted_power_only_lowers_the_variators(size, quoted, counted):
    sheet = size("variator", size="5 hp", quoted_power_at_max_speed=f"{quoted} hp")
    assert check(sheet, "Power against the top rating").capacity == pytest.approx(counted * 745.69987)


def test_a_cycles_start_must_fit_its_shortest_run(size):
    cycle = "3 s;30 Nm|10 s;0 Nm|20 s;30 Nm|15 s;0 Nm"
    sheet = size("motor-duty", segments=cycle, stops_at_rest=True, motor="7.5 kW 4-pole")
    assert check(sheet, "Time for the starts").capacity == 3


def test_the_run_up_grows_with_the_rotor_and_the_load_together(size):
    once, twice = (
        value(size("motor-duty", load_inertia=f"{times * 0.0642} kg·m²", motor="7.5 kW 4-pole"), "run_up_time")
        for times in (1, 2)
    )
    assert twice / once == pytest.approx(3 / 2)


def test_with_an_exponent_under_two_the_rms_torque_is_checked_too(size):
    sheet = size("motor-duty", segments="1 s;80 Nm|1 s;10 Nm", exponent=1, motor="7.5 kW 4-pole")
    assert compared(sheet, "RMS torque") == pytest.approx((math.sqrt((80**2 + 10**2) / 2), 48.7))


def test_a_pinned_motor_that_fails_still_has_its_start_worked_out(size):
    sheet = size("motor-duty", motor="4 kW 4-pole")
    assert (sheet.verdict, check(sheet, "Run-up time").status) == ("none", "pass")


FLUID = {"motor": "7.5 kW 4-pole", "coupling": "270"}


def test_a_quoted_power_only_lowers_the_fluid_couplings(size):
    lower, listed, higher = (
        check(size("fluid-coupling", **FLUID, coupling_power_limit=quoted), "Coupling power").capacity
        for quoted in ("7 kW", None, "12 kW")
    )
    assert (lower, higher) == (7000, listed)


def test_the_motor_behind_a_fluid_coupling_is_held_to_its_ratings_and_heated_by_each_start(size):
    sheet = size("fluid-coupling", **FLUID, starts_per_hour=10)
    assert compared(sheet, "Working torque") == pytest.approx((value(sheet, "torque"), 48.7))
    assert compared(sheet, "Time below breakdown speed") == pytest.approx((value(sheet, "time_below_breakdown"), 18))
    starting = 10 * value(sheet, "equivalent_stall_time")
    heat = (value(sheet, "torque") / 48.7) ** 2 * (3600 - starting) + 8.2**2 * starting
    assert check(sheet, "Motor heating").demand == pytest.approx(math.sqrt(heat / 3600))


@pytest.mark.parametrize(("time", "status"), [("18 s", "pass"), ("19 s", "not_checked")])
def test_a_quoted_start_passes_only_within_the_hot_stall_time(size, time, status):
    named = {"motor": "7.5 kW 4-pole", "coupling_series": "Renold Hydrastart", "coupling": "HS6"}
    assert (
        check(size("fluid-coupling", **named, coupling_start_time=time), "Overload during the start").status == status
    )
