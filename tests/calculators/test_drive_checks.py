"""What each check of the drive train compares, on made-up parts whose round figures can be followed by hand."""

import math

import pytest

from calculators.service import calculate
from catalogs import models
from catalogs.models import Brake, Motor, Reducer, ReducerSeries
from tests.calculators.round_drive import (
    BITING_SPEED,
    HANGING,
    INERTIA,
    LOAD,
    OMEGA,
    OVERSPEED,
    PINS,
    REDUCER,
    change,
    drive,
    install_round_parts,
    status,
)
from tests.helpers import check, compared, specification, value

pytestmark = pytest.mark.django_db


@pytest.fixture(autouse=True)
def _round_parts(db):
    install_round_parts()


def test_the_round_drive_is_selected_level_or_hanging():
    with_a_named_brake = HANGING | {"brake": "B1", "brake_delay": "0.1 s"}
    assert [drive(**changes).verdict for changes in ({}, HANGING, with_a_named_brake)] == ["selected"] * 3


def test_a_hot_site_derates_the_motors_power_torque_and_heating():
    sheet = drive(ambient="50 °C")
    assert compared(sheet, "Motor power") == pytest.approx((30 * OMEGA, 0.92 * 7540))
    assert compared(sheet, "Motor running torque") == pytest.approx((30, 0.92 * 50))
    assert check(sheet, "Motor heating").capacity == pytest.approx(0.92)


def test_a_site_above_the_tables_is_open_for_motor_and_reducer():
    assert [status(name, altitude="4100 m") for name in ("Site", "Reducer heat")] == ["not_checked"] * 2


def test_a_site_factor_above_one_earns_no_credit():
    models.MotorSiteFactor.objects.update(factor=1.1)
    assert check(drive(), "Motor running torque").capacity == 50


@pytest.mark.parametrize("model", [models.MotorSiteFactor, models.DriveServiceFactor, ReducerSeries])
def test_an_estimated_factor_makes_the_drive_provisional(model):
    assert drive(ambient="50 °C").verdict == "selected"
    model.objects.update(quality="estimated")
    assert drive(ambient="50 °C").verdict == "provisional"


def test_a_direct_start_needs_the_margin_at_rest_and_in_the_dip():
    sheet = drive(breakaway_share=2)
    assert compared(sheet, "Motor starting torque") == pytest.approx((1.25 * 60, 150))
    assert compared(sheet, "Pull-up torque") == pytest.approx((1.25 * 30, 98))


def test_a_margin_that_exactly_meets_the_dip_fails():
    change(Motor, breakdown_ratio=None, pull_up_ratio=1.2)
    assert [status("Pull-up torque", torque_margin=margin) for margin in (1.99, 2)] == ["pass", "fail"]


def test_the_starting_torque_only_bounds_an_unknown_dip():
    change(Motor, breakdown_ratio=None)
    assert [status("Pull-up torque", torque_margin=margin) for margin in (1, 5, 5.1)] == ["not_checked", "fail", "fail"]


def test_a_start_at_the_rated_torque_ends_at_the_rated_speed():
    assert value(drive(load_torque="1350 Nm"), "steady_speed") == pytest.approx(24)


def test_each_direct_start_is_held_against_the_stall_time_its_run_and_the_heat():
    sheet = drive(starts_per_hour=30, running_share="25 %")
    time = value(sheet, "run_up_time")
    # The motor has between 98 and 150 N·m nearly all the way.
    assert 0.95 * INERTIA * OMEGA / (150 - 30) < time < INERTIA * OMEGA / (98 - 30)
    assert compared(sheet, "Run-up time") == pytest.approx((time, 20))
    assert compared(sheet, "Time for the starts") == pytest.approx((time, 900 / 30))
    heat = 0.6**2 * (900 - 30 * time) + 7**2 * 30 * time
    assert check(sheet, "Motor heating").demand == pytest.approx(math.sqrt(heat / (900 + 2700 / 3)))


def test_a_ramp_takes_the_running_torque_and_that_to_speed_up_every_inertia():
    sheet = drive(control="inverter", ramp_time="0.5 s", brake_inertia="0.04 kg·m²", starts_per_hour=60)
    torque = 30 + (INERTIA + 0.04) * OMEGA / 0.5
    assert compared(sheet, "Torque along the ramp") == pytest.approx((1.25 * torque, 140))


def test_an_inverter_must_give_the_breakaway_torque():
    sheet = drive(control="inverter", breakaway_share=3)
    assert check(sheet, "Torque along the ramp").demand == pytest.approx(1.25 * 90)
    assert "120 % of that current" in specification(drive(control="inverter", breakaway_share=2), "Inverter")


def test_an_inverter_under_a_hanging_load_has_half_in_hand_and_takes_the_load_back():
    sheet = drive(**HANGING, control="inverter")
    assert "150 % of that current" in specification(sheet, "Inverter")
    assert value(sheet, "returned_power") == pytest.approx(OMEGA * (27 + 0.06 * OMEGA))


def test_with_no_rotor_inertia_all_that_depends_on_it_is_open():
    change(Motor, inertia=None)
    # The motor's 150 N·m and the brake's 140, through 30:1, are both over the reducer's peak of 4,000.
    sheet = drive(**HANGING, brake_torque="140 Nm")
    names = ["Run-up time", "Service factor", "Reducer peak at the start", "Reducer peak when braking"]
    assert [check(sheet, name).status for name in names] == ["not_checked"] * 4
    assert status("Torque along the ramp", control="inverter") == "not_checked"
    assert status("Reducer peak at the start", reducer=None, reducer_ratio=30) == "not_checked"


@pytest.mark.parametrize(
    ("blank", "within", "beyond"),
    [
        ("starting_ratio", {"breakaway_share": 1.6}, {"breakaway_share": 1.7}),  # 48 and 51 N·m
        # 30 N·m and 9.215 N·m·s over the ramp are 48.4 and 53 N·m.
        (
            "breakdown_ratio",
            {"control": "inverter", "ramp_time": "0.5 s"},
            {"control": "inverter", "ramp_time": "0.4 s"},
        ),
    ],
)
def test_a_motor_that_lacks_a_torque_is_offered_only_up_to_its_rated_one(blank, within, beyond):
    change(Motor, **{blank: None})
    assert [drive(motor=None, **duty).selection["motor"] for duty in (within, beyond)] == ["R1", None]
    assert drive(**beyond).verdict == "provisional"


def test_a_higher_quoted_current_counts_and_a_lower_does_not():
    heating = [value(drive(motor_current_ratio=quoted), "motor_heating") for quoted in (5, None, 9)]
    assert heating[0] == heating[1] < heating[2]


def test_an_overruled_motor_quote_opens_the_start_of_a_drive_with_no_brake():
    assert status("Reducer peak at the start", motor_starting_ratio=4) == "not_checked"


@pytest.mark.parametrize(
    ("speed", "expected"), [("43.7", "pass"), ("43.6", "fail"), ("53.3", "pass"), ("53.4", "fail")]
)
def test_the_output_may_be_a_tenth_too_fast_or_too_slow(speed, expected):
    assert status("Output speed", load_speed=f"{speed} rpm") == expected


def test_a_direct_drive_keeps_to_a_closer_tolerance_and_leaves_a_radial_load_open():
    direct = {"load_torque": "30 Nm", "load_speed": "1400 rpm", "load_inertia": "0.01 kg·m²", "reducer": None}
    sheet = drive(**direct, reducer_ratio=1, speed_tolerance="2 %", radial_load="1 kN")
    assert compared(sheet, "Output speed") == pytest.approx((40 / 1400, 0.02))
    assert check(sheet, "Radial load").status == "not_checked"


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({}, 1),
        (HANGING, 1.19),
        ({"load_inertia": "18 kg·m²"}, 1.19),  # 0.4 of the rotor's
        ({"load_inertia": "180 kg·m²"}, 1.4),  # four times the rotor's
        ({"service_factor": 1.6}, 1.6),
        ({"service_factor": 1.1, "load_class": "heavy"}, 1.4),
    ],
    ids=str,
)
def test_the_reducer_takes_the_greatest_service_factor_that_applies(changes, factor):
    assert compared(drive(**changes), "Reducer torque") == pytest.approx((factor * 810, 2000))


def test_an_inertia_past_the_chart_leaves_the_service_factor_open():
    assert status("Service factor", load_inertia="460 kg·m²") == "not_checked"  # 10.2 times the rotor's


def test_hours_past_the_chart_leave_the_service_factor_open():
    models.DriveServiceFactor.objects.filter(max_hours_per_day__gt=8).update(retired=True)
    assert status("Service factor", hours_per_day=9) == "not_checked"


def test_with_no_charts_the_service_factor_and_the_heat_are_open():
    models.DriveServiceFactor.objects.update(retired=True)
    models.ReducerThermalFactor.objects.update(retired=True)
    assert [status(name) for name in ("Service factor", "Reducer heat")] == ["not_checked"] * 2


def test_a_series_is_rated_by_its_own_charts():
    change(ReducerSeries, service_chart="Renold", thermal_chart="Motovario PBH")
    sheet = drive()
    assert check(sheet, "Reducer torque").demand == pytest.approx(1.2 * 810)
    assert compared(sheet, "Reducer heat") == pytest.approx((30 * OMEGA, 20_000 * 0.75 * 0.9))
    assert (
        check(drive(hours_per_day=2, starts_per_hour=1), "Reducer torque").demand == 810
    )  # the chart's 0.9 is not used


def test_an_unknown_inertia_is_the_most_of_its_class():
    assert value(drive(load_inertia=None, load_class="heavy"), "total_inertia") == pytest.approx(0.05 + 10 * 0.05 / 0.9)


@pytest.mark.parametrize(("typed", "counted"), [(0.8, 0.8), (0.95, 0.9)])
def test_a_typed_efficiency_only_lowers_the_catalogues(typed, counted):
    assert value(drive(reducer_efficiency=typed), "motor_torque") == pytest.approx(27 / counted)


@pytest.mark.parametrize(("quoted", "counted"), [(0.6, 0.6), (0.95, 0.9)])
def test_a_reducer_is_never_more_efficient_at_rest_than_running(quoted, counted):
    assert check(drive(reducer_static_efficiency=quoted), "Motor starting torque").demand == pytest.approx(
        1.25 * 27 / counted
    )


@pytest.mark.parametrize(("kind", "efficiency"), [("worm", 0.9), ("", 0.8)])
def test_what_may_be_a_worm_is_open_at_rest_and_below_its_tables_speed(kind, efficiency):
    change(ReducerSeries, kind=kind)
    change(Reducer, efficiency=efficiency, input_speed=48)
    assert [status(name) for name in ("Motor starting torque", "Reducer efficiency")] == ["not_checked"] * 2


def test_a_reducer_over_ten_times_too_large_is_offered_only_when_pinned():
    gentle = {"control": "inverter", "ramp_time": "10 s", "load_inertia": None}  # a known one would allow more
    picks = [drive(load_torque=torque, reducer=None, **gentle).selection["reducer"] for torque in ("201 Nm", "199 Nm")]
    assert picks == ["G1", None]
    assert status("Reducer efficiency", load_torque="199 Nm", **gentle) == "not_checked"


@pytest.mark.parametrize(("quoted", "counted"), [(1500, 1500), (1900, 1750), (2500, 1750)])
def test_a_quoted_torque_only_lowers_the_rating(quoted, counted):
    change(Reducer, input_speed=21)  # 2,000 × 21 / 24 = 1,750 N·m
    assert check(drive(reducer_rated_torque=f"{quoted} Nm"), "Reducer torque").capacity == pytest.approx(counted)


def test_far_past_its_tables_speed_the_rating_only_bounds_a_reducer():
    change(Reducer, input_speed=12)
    assert [status(name) for name in ("Reducer torque", "Reducer peak at the start")] == ["not_checked"] * 2
    assert check(drive(reducer_rated_torque="2500 Nm"), "Reducer torque").capacity == 2000


@pytest.mark.parametrize(("quoted", "counted"), [(10, 10), (30, 20)])
def test_a_quoted_thermal_power_only_lowers_the_catalogues(quoted, counted):
    sheet = drive(reducer_thermal_power=f"{quoted} kW")
    assert check(sheet, "Reducer heat").capacity == pytest.approx(counted * 1000 * 0.83 * 0.9)


def test_a_size_with_no_thermal_limit_has_one_past_the_chart_or_by_a_quote():
    change(Reducer, thermal_exempt=True, thermal_power=None)
    assert "Reducer heat" in [each.name for each in drive().not_applicable]
    assert status("Reducer heat", ambient="55 °C") == "not_checked"
    assert status("Reducer heat", reducer_thermal_power="4 kW") == "fail"


def test_between_two_rows_the_lower_thermal_power_counts():
    change(Reducer, input_speed=48)
    Reducer.objects.create(**REDUCER | {"input_speed": 15, "thermal_power": 10_000})
    assert check(drive(), "Reducer heat").capacity == pytest.approx(10_000 * 0.83 * 0.9)


def test_the_reducers_peak_is_the_loads_share_of_the_motors_most_or_the_breakaway():
    # Of the motor's spare 120 N·m, the load takes the share that its inertia has in the whole.
    peak = 810 + 120 * (0.01 / 0.9) / INERTIA * 30 * 0.9
    assert compared(drive(), "Reducer peak at the start") == pytest.approx((peak, 2 * 2000))
    assert check(drive(breakaway_share=3), "Reducer peak at the start").demand == pytest.approx(3 * 810)


@pytest.mark.parametrize(("quoted", "counted"), [(1.5, 1.5), (3, 2)])
def test_a_quoted_peak_factor_only_lowers_the_catalogues(quoted, counted):
    assert check(drive(reducer_peak_factor=quoted), "Reducer peak at the start").capacity == counted * 2000


def test_a_peak_over_a_known_limit_fails():
    assert status("Reducer peak at the start", breakaway_share=3, reducer_peak_factor=1.2) == "fail"


def test_the_headroom_ends_where_a_peak_outgrows_what_is_known_of_its_limit():
    change(ReducerSeries, peak_factor=None)
    headroom = calculate("gearmotor", LOAD | PINS | {"breakaway_share": 2.4}).headroom
    assert headroom.limit.value == pytest.approx(2000 / 2.4, rel=2e-5)
    assert headroom.governing == "Reducer peak at the start"


def test_a_quote_for_lifting_is_held_against_the_torque_to_lift():
    sheet = drive(**HANGING, machine_efficiency=0.9, reducer_lifting_torque="850 Nm")
    assert compared(sheet, "Reducer for lifting") == pytest.approx((900, 850))


def test_a_hanging_load_weighs_no_less_at_rest():
    assert check(drive(**HANGING, breakaway_share=0.5), "Motor starting torque").demand == pytest.approx(1.25 * 30)


def test_a_moving_mass_brings_its_external_force_and_its_turning_parts():
    mass = {"mass": "500 kg", "speed": "0.5 m/s", "diameter": "200 mm", "slope": "30°", "friction_factor": 0}
    sheet = drive(**mass, external_force="2 kN", load_torque=None, load_speed=None)
    torque = (500 * 9.81 / 2 + 2000) * 0.1
    assert (value(sheet, "reducer_torque"), value(sheet, "holding_torque")) == pytest.approx((torque, torque))
    assert value(sheet, "load_inertia_at_motor") == pytest.approx((500 * 0.1**2 + 9) / 900)


def test_a_typed_brake_must_hold_the_load_with_its_factor():
    assert compared(drive(**HANGING, brake_torque="60 Nm"), "Brake torque") == pytest.approx((2 * 27, 60))


def test_a_typed_brake_counts_though_no_load_hangs():
    assert check(drive(brake_torque="60 Nm"), "Reducer peak when braking").demand == pytest.approx(60 * 30 / 6)


def test_a_specified_brake_may_be_a_fifth_firmer_and_its_reducer_is_ordered_for_the_hardest():
    # The load has a sixth of the inertia to stop, and so takes a sixth of what the brake has to spare.
    assert check(drive(**HANGING), "Reducer peak when braking").demand == pytest.approx(810 + (1.2 * 54 - 27) * 30 / 6)
    own = drive(**HANGING, reducer=None, reducer_ratio=30, control="inverter")
    assert "peak 1,215 N·m" in specification(own, "Reducer")  # 810 + (108 − 27) × 30 / 6


def test_the_range_of_a_specified_brake_ends_where_the_reducer_does():
    change(Reducer, rated_torque=1150)
    sheet = drive(**HANGING, control="inverter", reducer_peak_factor=1)
    assert "54 N·m to 95 N·m" in specification(sheet, "Brake")  # 27 + (1,150 − 810) × 6 / 30


def test_a_catalogued_brake_is_checked_for_its_range_its_speed_and_its_heat():
    sheet = drive(**HANGING, brake="B1")
    assert compared(sheet, "Brake range") == pytest.approx((54, 100))
    assert compared(sheet, "Brake speed") == pytest.approx((BITING_SPEED, 50))
    # It takes the motion's energy, and as much again from a load that exerts half its torque.
    assert compared(sheet, "Brake heat") == pytest.approx((0.06 * (math.tau * BITING_SPEED) ** 2, 5000))
    assert check(drive(**HANGING, brake="B1", brake_energy_limit="2 kJ"), "Brake heat").capacity == 2000


@pytest.mark.parametrize(("lowest", "expected"), [(70, "fail"), (None, "not_checked")])
def test_a_brake_must_be_known_to_go_as_low_as_its_typed_torque(lowest, expected):
    change(Brake, min_torque=lowest)
    assert status("Brake range", **HANGING, brake="B1", brake_torque="60 Nm") == expected


def test_a_brake_series_with_no_rating_fails():
    change(Brake, max_torque=None)
    assert status("Brake range", **HANGING, brake_series="Round") == "fail"


def test_only_a_specified_brake_can_be_ordered_to_close_sooner():
    # With 0.02 kg·m² in all, 27 N·m take the motor from 26 to 37.5 rev/s in 0.0535 s.
    change(Motor, inertia=0.01)
    assert "closing within 0.0535" in specification(drive(**HANGING), "Brake")
    assert [status(OVERSPEED, **HANGING, brake=brake) for brake in (None, "B1")] == ["pass", "not_checked"]


def test_no_brake_is_specified_to_close_in_under_25_ms():
    change(Motor, inertia=0.005)  # with the load's 0.001 kg·m², 0.016 s
    assert status(OVERSPEED, **HANGING, load_inertia="0.9 kg·m²") == "not_checked"


def test_an_assumed_inertia_earns_no_longer_delay():
    sheet = drive(**HANGING, load_inertia=None)
    assert value(sheet, "longest_brake_delay") == pytest.approx(math.tau * (37.5 - 26) * 0.05 / 27)


def test_a_quoted_top_speed_is_a_limit():
    sheet = drive(**HANGING, brake_delay="0.1 s", motor_top_speed="1800 rpm")
    assert (compared(sheet, OVERSPEED), sheet.verdict) == (pytest.approx((BITING_SPEED, 30)), "none")


def test_with_no_reducer_that_passes_the_drive_is_provisional():
    change(Reducer, rated_torque=800)
    sheet = drive(reducer=None)
    assert (sheet.selection["reducer"], sheet.verdict) == (None, "provisional")
