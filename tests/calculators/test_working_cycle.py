"""The working cycle on an inverter, on round figures: the move, the ramp, the heating, the reducer and the energy."""

import math

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from calculators.core.form import InputError
from calculators.core.text import Display
from calculators.rendering.chart_svg import chart_svg
from catalogs.models import Motor, Reducer, ReducerSeries
from tests.calculators.round_drive import (
    HANGING,
    INERTIA,
    MOTOR,
    OMEGA,
    REDUCER,
    change,
    drive,
    install_round_parts,
    status,
)
from tests.helpers import check, compared, notes, specification, value

RUN_UP = INERTIA * OMEGA  # N·m·s: the torque that reaches the rated speed in one second
REPEATED = "Reducer repeated torque"
BLANK_RAMP = "Torque on the assumed ramp"


@pytest.fixture(autouse=True)
def _round_parts(db):
    install_round_parts()


def ramped(**changes):
    return drive(**{"control": "inverter"} | changes)


def names_of(checks):
    return [each.name for each in checks]


def test_a_move_is_the_running_share_of_the_time_between_starts():
    assert value(ramped(starts_per_hour=120, running_share="40 %"), "move_time") == pytest.approx(12)


@pytest.mark.parametrize(("ramp", "expected"), [("12 s", "pass"), ("12.1 s", "fail")])
def test_one_ramp_must_fit_in_the_move(ramp, expected):
    sheet = ramped(starts_per_hour=120, running_share="40 %", ramp_time=ramp)
    assert check(sheet, "Time for the starts").status == expected


@pytest.mark.parametrize(
    ("duty", "ramp", "on_ramps", "steady", "rest"),
    [
        ({"starts_per_hour": 120, "running_share": "40 %"}, 2, 4, 8, 18),
        ({"starts_per_hour": 120, "running_share": "10 %"}, 2, 3, 0, 27),  # the move is all ramp
        ({"starts_per_hour": 1, "running_share": "5 %"}, 60, 120, 60, 420),  # the rest is cut to fit ten minutes
        ({"starts_per_hour": 1, "running_share": "50 %"}, 60, 120, 480, 0),  # and then the steady run
        ({"starts_per_hour": 1, "running_share": "50 %"}, 400, 800, 0, 0),  # but never the ramps
    ],
)
def test_the_heating_is_that_of_ramps_run_and_rest(duty, ramp, on_ramps, steady, rest):
    heat = on_ramps * (30 + RUN_UP / ramp) ** 2 + steady * 30**2
    cooling = 2 * on_ramps / 3 + steady + rest / 3
    sheet = ramped(**duty, ramp_time=f"{ramp} s")
    assert compared(sheet, "Motor heating") == pytest.approx((math.sqrt(heat / cooling) / 50, 1))


def inertia_that_takes(seconds):
    """Return the load's inertia that just leaves 1.25 × 50 − 30 N·m to reach the speed in that time."""
    return (32.5 * seconds / OMEGA - 0.05) * 0.9 * 30**2


@pytest.mark.parametrize(
    ("needed", "ramp"), [(0.99, 1), (1.01, 2), (2.5, 3), (4, 5), (9, 10), (11, 20), (29, 30), (59, 60)]
)
def test_a_blank_ramp_is_the_shortest_that_keeps_within_a_quarter_over_rated(needed, ramp):
    sheet = ramped(load_inertia=f"{inertia_that_takes(needed)} kg·m²")
    assert (value(sheet, "run_up_time"), check(sheet, BLANK_RAMP).status) == (ramp, "pass")
    assert f"A ramp of {ramp} s is assumed," in notes(sheet)


@pytest.mark.parametrize(
    ("needed", "starts", "ramp", "expected"),
    [(61, 5, 60, "fail"), (4, 360, 5, "pass"), (4, 361, 3, "fail"), (0.9, 3000, 1, "pass"), (1.1, 3000, 1, "fail")],
)
def test_a_blank_ramp_is_at_most_half_the_move_or_a_second(needed, starts, ramp, expected):
    sheet = ramped(load_inertia=f"{inertia_that_takes(needed)} kg·m²", starts_per_hour=starts)
    assert (value(sheet, "run_up_time"), check(sheet, BLANK_RAMP).status) == (ramp, expected)


def test_a_move_too_short_to_reach_the_speed_is_unusual():
    short = {"starts_per_hour": 900, "ramp_time": "1 s"}
    sheet = ramped(**short, running_share="26 %")
    assert (sheet.verdict, "reaches only 52 % of its speed" in notes(sheet)) == ("provisional", True)
    assert ramped(**short, running_share="50 %").verdict == "selected"


@pytest.mark.parametrize(("starts", "limits"), [(36, []), (37, [0.103]), (90, [0.25])])
def test_a_blank_running_share_must_leave_time_for_both_ramps(starts, limits):
    sheet = ramped(ramp_time="5 s", starts_per_hour=starts)
    assert [each.limit.value for each in sheet.unusual if each.name == "running_share"] == pytest.approx(limits)


def test_a_typed_ramp_is_not_held_to_that_limit():
    sheet = ramped(ramp_time="0.2 s")
    assert value(sheet, "most_motor_torque") == pytest.approx(30 + RUN_UP / 0.2)  # 1.52 times rated
    assert (sheet.verdict, BLANK_RAMP in names_of(sheet.checks)) == ("selected", False)


def test_breaking_away_counts_the_efficiency_at_rest():
    change(Reducer, static_efficiency=0.5)
    assert value(ramped(), "most_motor_torque") == pytest.approx(810 / (30 * 0.5))


def test_with_no_rotor_inertia_the_load_alone_can_fail_a_ramp_but_not_pass_it():
    change(Motor, inertia=None)
    assert status("Torque along the ramp", control="inverter", ramp_time="1 s") == "not_checked"
    assert status("Torque along the ramp", control="inverter", ramp_time="1 s", load_inertia="500 kg·m²") == "fail"
    assert [chart.title for chart in ramped().charts if chart.title.startswith("Working cycle")] == []


def test_stopping_and_lowering_get_no_credit_for_friction():
    sheet = ramped(**HANGING, ramp_time="2 s")
    to_change_speed = 0.06 * OMEGA / 2
    figures = value(sheet, "stopping_torque"), value(sheet, "lowering_stop_torque")
    assert figures == pytest.approx((27 - to_change_speed, 27 + to_change_speed))


# The reducer

OUTPUT_OMEGA = OMEGA / 30


@pytest.mark.parametrize(
    ("changes", "inertia", "factor"),
    [
        ({}, 160, 1),  # 804 N·m of inertia, against 810 of friction
        ({}, 162, 1.4),
        ({"reverses": True}, 9, 1.4),
        (HANGING, 160, 1),
        # The load exerts 810 N·m and running takes 1,080, so lowering leaves 540.
        (HANGING | {"machine_efficiency": "75 %"}, 107, 1),
        (HANGING | {"machine_efficiency": "75 %"}, 108, 1.4),
        (HANGING | {"machine_efficiency": "75 %", "reverses": False}, 108, 1),
    ],
)
def test_the_repeated_torque_is_raised_where_it_changes_sign(changes, inertia, factor):
    sheet = ramped(**changes, load_inertia=f"{inertia} kg·m²", ramp_time="1 s")
    repeated = value(sheet, "reducer_torque") + inertia * OUTPUT_OMEGA
    assert value(sheet, "repeated_torque") == pytest.approx(repeated)
    assert compared(sheet, REPEATED) == pytest.approx((factor * repeated, 2000))
    assert "not its manufacturer's own rule" in notes(sheet)


def test_the_repeated_torque_is_at_least_the_breakaway_torque():
    assert compared(ramped(breakaway_share=2.5), REPEATED) == pytest.approx((2025, 2000))


def test_on_an_inverter_the_service_factor_is_read_for_the_typed_class_at_the_charts_end():
    busy = {"starts_per_hour": 400, "load_inertia": "540 kg·m²", "ramp_time": "4 s"}  # twelve times the rotor's
    factors = [value(ramped(**busy, **changes), "service_factor") for changes in ({}, HANGING)]
    assert factors == [1.19, 1.45]  # Motovario's for 8 hours and 100 starts, uniform and medium
    assert "Service factor" in names_of(ramped(**busy).not_applicable)


def test_a_worm_at_a_low_speed_has_an_unknown_efficiency():
    change(ReducerSeries, kind="worm")
    change(Reducer, static_efficiency=0.8)
    assert [ramped(lowest_speed=speed).verdict for speed in ("80 %", "70 %")] == ["selected", "provisional"]


# Direct on line, the start's peak is 810 + (150 × 27 − 810) × 0.2 / 1.1 = 1,399.1 N·m.
START_PEAK = 810 + 3240 * 0.2 / 1.1
PAST_THE_CHART = {"starts_per_hour": 101}


def test_within_the_chart_a_start_on_the_mains_needs_nothing_more():
    sheet = drive(starts_per_hour=100)
    assert (sheet.verdict, REPEATED in names_of(sheet.not_applicable)) == ("selected", True)


@pytest.mark.parametrize(("rating", "verdict"), [(2799, "selected"), (2797, "provisional"), (960, "none")])
def test_past_the_chart_twice_the_repeated_torque_passes(rating, verdict):
    change(Reducer, rated_torque=rating)
    sheet = drive(**PAST_THE_CHART)
    assert (sheet.verdict, value(sheet, "repeated_torque")) == (verdict, pytest.approx(START_PEAK))
    assert ("A reducer rated 2,798 N·m would do without that." in notes(sheet)) == (verdict == "provisional")


def test_past_the_chart_the_brake_counts_and_its_range_ends_at_half_the_rating():
    change(Reducer, rated_torque=3300)
    sheet = drive(**PAST_THE_CHART, **HANGING, brake_factor=5)
    assert compared(sheet, REPEATED) == pytest.approx((2 * (810 + (1.2 * 5 * 810 - 810) / 6), 3300))
    # 810 + (30 T − 810) / 6 = 1,650 at T = 195 N·m.
    assert "135 N·m to 195 N·m" in specification(sheet, "Brake")


def test_a_specified_reducer_carries_the_same_demands():
    own = {"reducer": None, "reducer_ratio": 30}
    direct = drive(**own, **PAST_THE_CHART)
    assert direct.verdict == "selected"
    assert "rated 2,798 N·m" in specification(direct, "Reducer")
    assert "101 starts per hour, each with up to 1,399 N·m" in specification(direct, "Reducer")
    reversing = ramped(**own, reverses=True, ramp_time="1 s")
    assert f"rated {1.4 * (810 + 9 * OUTPUT_OMEGA):,.0f} N·m" in specification(reversing, "Reducer")


@pytest.mark.parametrize(("rating", "pick"), [(5500, "G1"), (5600, None)])
def test_a_known_inertia_allows_a_reducer_of_ten_times_the_repeated_torque(rating, pick):
    change(Reducer, rated_torque=rating)  # 50 + 100 × 5.027 = 552.7 N·m
    sheet = ramped(load_torque="50 Nm", load_inertia="100 kg·m²", ramp_time="1 s", reducer=None)
    assert sheet.selection["reducer"] == pick


@pytest.mark.parametrize(
    ("rating", "speed", "words"),
    [
        (
            700,
            "48 rpm",
            "No catalogued reducer is large enough: near a ratio of 30:1, the largest is G1, which gives 700",
        ),
        (
            2000,
            "20 rpm",
            "No catalogued reducer of a fitting size is slow enough: this takes 855.2 N·m at a ratio of 72:1.",
        ),
        (2000, "60 rpm", "No catalogued reducer of a fitting size is fast enough"),
        (700, "20 rpm", "No catalogued reducer is large enough: this takes"),
    ],
)
def test_the_sheet_says_why_a_reducer_is_specified(rating, speed, words):
    change(Reducer, rated_torque=rating)
    sheet = ramped(reducer=None, load_speed=speed, load_inertia=f"{9 * 48 / int(speed[:2])} kg·m²")
    assert (sheet.verdict, words in notes(sheet)) == ("provisional", True), notes(sheet)


def test_the_sheet_names_the_ratios_on_either_side():
    Reducer.objects.create(**REDUCER | {"ratio": 60})
    assert "a fitting size are 30:1 and 60:1" in notes(ramped(reducer=None, load_speed="32 rpm"))


def test_the_sheet_says_where_only_a_blank_inertia_keeps_a_reducer_from_being_offered():
    change(Reducer, rated_torque=1200)
    light = {"reducer": None, "load_torque": "50 Nm", "load_class": "heavy", "ramp_time": "3 s", "reverses": True}
    assert "G1 is far too large for the running load" in notes(ramped(**light, load_inertia=None))
    assert ramped(**light, load_inertia="450 kg·m²").selection["reducer"] == "G1"


def test_past_the_chart_an_oversized_motor_repeats_only_the_torque_of_the_inertia_that_is_stated():
    small = {"model": "R0", "rated_power": 1357, "rated_torque": 9, "inertia": 0.005}
    Motor.objects.create(**MOTOR | small)
    sheet = drive(**PAST_THE_CHART, load_torque="81 Nm", load_inertia=None, load_class="medium")
    assert value(sheet, "repeated_torque") == pytest.approx(81 + (150 * 27 - 81) * 0.015 / (0.9 * 0.05 + 0.015))


# The motor's order, and the energy


@pytest.mark.parametrize(
    ("changes", "has_fan"),
    [
        ({"lowest_speed": "50 %"}, False),
        ({"lowest_speed": "49 %"}, True),
        ({"lowest_speed": "20 %", "load_exponent": 2}, False),
        ({"lowest_speed": "20 %", "load_exponent": 2} | HANGING, True),
    ],
)
def test_a_slow_motor_at_constant_torque_is_ordered_with_a_fan(changes, has_fan):
    assert ("separately driven fan" in specification(ramped(**changes), "Motor")) == has_fan


def test_a_lowest_speed_needs_an_inverter():
    assert [each.name for each in drive(lowest_speed="60 %").unusual] == ["lowest_speed"]


@pytest.mark.parametrize(
    ("changes", "torque", "share"),
    [
        ({}, 30, 1),
        (HANGING, 30, 0.5),
        (HANGING | {"reverses": False}, 30, 1),
        # The load exerts 324 N·m, and friction takes 486, so lowering takes 162.
        (HANGING | {"load_torque": "324 Nm", "machine_efficiency": "40 %"}, 30, 0.6),
    ],
)
def test_lowering_draws_nothing_unless_friction_outweighs_the_load(changes, torque, share):
    running = share * torque * OMEGA / 0.9 * 8 * 250 * 3600
    assert value(drive(**changes), "yearly_energy") == pytest.approx(running)
    starts = 5 * 8 * 250 * INERTIA * OMEGA**2 / 2 / 0.9
    assert value(ramped(**changes), "yearly_energy") == pytest.approx(running + starts)


LIFT = {"load_torque": None, "load_speed": None, "load_inertia": None, "speed": "0.5 m/s", "diameter": "199 mm"}
BALANCED = LIFT | {"mass": "1500 kg", "empty_mass": "500 kg", "counterweight": "1000 kg"}
BALANCED |= {"slope": "90°", "friction_factor": 0}


def test_a_counterweight_changes_the_sign_and_may_drive_the_motor_either_way():
    sheet = ramped(**BALANCED, running_share="40 %", ramp_time="3 s", starts_per_hour=0.001)
    assert check(sheet, REPEATED).demand == pytest.approx(1.4 * value(sheet, "repeated_torque"))
    assert value(sheet, "mean_braking_power") == pytest.approx(0.4 * value(sheet, "lowering_power"), rel=1e-5)
    with pytest.raises(InputError, match="reverses"):
        ramped(**BALANCED, reverses=False)


# The chart


def lines_of(sheet):
    (chart,) = (each for each in sheet.charts if each.title.startswith("Working cycle"))
    return chart, *(line.points for line in chart.lines[:2])


def test_the_chart_shows_one_move_up_and_one_down():
    chart, speeds, torques = lines_of(ramped(**HANGING, ramp_time="2 s", starts_per_hour=180, running_share="50 %"))
    assert speeds == ((0, 0), (2, 1), (8, 1), (10, 0), (20, 0), (22, -1), (28, -1), (30, 0), (40, 0))
    change_of_speed = 0.06 * OMEGA / 2
    up, down = (30 + RUN_UP / 2, 30, 27 - change_of_speed, 0), (27 - change_of_speed, 27, 27 + change_of_speed, 0)
    assert [share * 50 for _, share in torques[1::2]] == pytest.approx([*up, *down])
    assert (chart.x.label, [level.value for level in chart.levels[1:]]) == ("Time", pytest.approx([1, 2.8 / 1.25]))


def test_where_the_chart_shortens_a_run_or_a_rest_its_axis_gives_the_true_times():
    chart, speeds, _ = lines_of(ramped(ramp_time="1 s", running_share="25 %"))
    assert speeds == ((0, 0), (1, 1), (13, 1), (14, 0), (26, 0))
    assert (chart.x.label, chart.x.marks) == ("Time (steady run and rest not to scale)", ((0, 0), (14, 180), (26, 720)))
    svg = chart_svg(chart, Display())
    assert (">180<" in svg, ">720<" in svg, ">10<" in svg) == (True, True, False)


def test_the_chart_of_a_level_drive_that_reverses_has_its_limits_both_ways():
    chart, _, torques = lines_of(ramped(reverses=True))
    shares = [share for _, share in torques]
    assert (min(shares), [line.points[0][1] for line in chart.lines[2:]]) == (-max(shares), [-1, -2.8 / 1.25])


def test_a_lift_that_is_said_never_to_lower_must_be_confirmed():
    sheet = ramped(**HANGING, reverses=False)
    assert ([each.name for each in sheet.unusual], "never lowers its load" in notes(sheet)) == (["reverses"], True)


def test_a_start_on_the_mains_has_no_such_chart():
    assert "Working cycle" not in [chart.title for chart in drive().charts]


@given(
    mass=st.floats(50, 3000),
    slope=st.sampled_from([0, 1, 30, 90]),
    friction=st.floats(0.002, 0.5),
    starts=st.floats(1, 600),
    share=st.floats(0.1, 1),
    balance=st.sampled_from([None, 0.7]),
    reverses=st.sampled_from([None, True]),
)
def test_the_energy_that_comes_back_never_exceeds_that_which_went_in(
    mass, slope, friction, starts, share, balance, reverses
):
    machine = {"mass": f"{mass} kg", "slope": f"{slope}°", "friction_factor": friction, "reverses": reverses}
    if balance:
        machine |= {"counterweight": f"{balance * mass} kg", "empty_mass": f"{0.4 * mass} kg"}
    sheet = ramped(**LIFT | machine, starts_per_hour=starts, running_share=share, hours_per_day=24)
    assume("mean_braking_power" in sheet.values())
    at_the_shaft = 0.9 * value(sheet, "yearly_energy")
    assert value(sheet, "mean_braking_power") * 24 * 250 * 3600 <= at_the_shaft
