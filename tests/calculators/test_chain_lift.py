import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculators.core.form import InputError
from catalogs.models import ChainLiftFamily, ChainLiftModel, Motor
from tests.helpers import check, compared, notes, specification, value

FORCE_PER_KG = 9.81 * 1.05 + 0.2
GENTLE = {"control": "inverter", "ramp_time": "2 s", "brake_factor": 1.5, "brake_torque": "40 Nm"}
LIMITS = {"quoted_stroke": "5 m", "quoted_speed": "12 m/min"}


@pytest.fixture
def lift(size):
    return lambda **changes: size("chain-lift", **changes)


@pytest.fixture
def rated(db):
    """Made-up models: no maker's ratings are to hand."""
    family = ChainLiftFamily.objects.get(family="ChainLift")
    for name, pitch, capacity, stroke, speed, mass in [
        ("Test 90", 0.09, 40e3, 8, 0.3, 25),
        ("Test 40", 0.04, 8e3, 2.7, 0.2, 8),
        ("Test 60", 0.06, 20e3, 4, 0.2, None),
    ]:
        ChainLiftModel.objects.create(
            family=family, name=name, pitch=pitch, capacity=capacity, stroke=stroke, speed=speed, strand_mass=mass
        )


@pytest.mark.parametrize(
    ("changes", "links"),
    [
        ({}, 45 + 5),
        ({"stroke": "2400.1 mm"}, 46 + 5),
        ({"stroke": "94.48818897637796 in"}, 45 + 5),
        ({"stroke": "7 ft", "blind_stroke": "6 in", "pitch": "2 in"}, 45 + 5),
        ({"family": "LinkLift", "return_loop": True}, 45 + 4 + 8),
    ],
)
def test_links(lift, changes, links):
    assert value(lift(**changes), "links") == links


def test_a_known_strand_mass_counts_at_any_stroke_and_an_unknown_one_above_three_metres(lift):
    assert value(lift(stroke="2.7 m", strand_mass="30 kg/m"), "moving_mass") == pytest.approx(4000 + 120 * 3)
    assert value(lift(stroke="2.7 m"), "moving_mass") == 4000
    assert value(lift(stroke="2.701 m"), "moving_mass") == pytest.approx(4000 + 4 * 7850 * 0.06**2 * 3.001)


def test_heavy_strands_under_a_light_load_are_asked_for_on_a_short_stroke_too(lift):
    # Four steel bars of 100 mm square and 2.7 m weigh 848 kg.
    light = {"pitch": "100 mm", "load": "300 kg", "platform_mass": "200 kg"}
    assert [each.name for each in lift(**light).unusual] == ["strand_mass"]
    assert lift(**light, strand_mass="25 kg/m").unusual == ()


def test_a_stop_that_would_throw_the_payload_off_a_rising_platform_is_open(lift):
    fast = {"pitch": "40 mm", "columns": 2, "load": "500 kg", "platform_mass": "150 kg", "speed": "24 m/min"}
    fast |= {"stroke": "2 m", "acceleration": "0 m/s²", "brake_factor": 5}
    sheet = lift(**fast)
    figures = {step.symbol: step.result.value for step in sheet.steps() if step.result}
    at_motor = (figures["T_Bx"] + value(sheet, "drive_moment") / figures["i"]) / figures["J_s"]
    rising = check(sheet, "Deceleration when rising")
    assert (rising.status, rising.demand) == ("not_checked", pytest.approx(at_motor / figures["i"] * 0.04))
    assert check(lift(), "Deceleration when rising").status == "pass"
    assert check(lift(**fast, control="inverter"), "Deceleration when rising").status == "not_checked"  # a power cut


def test_the_brakes_range_ends_where_the_payload_would_lift_off(lift):
    fast = {"pitch": "40 mm", "columns": 2, "load": "500 kg", "platform_mass": "150 kg", "speed": "24 m/min"}
    rising = check(lift(**fast, stroke="2 m", acceleration="0 m/s²"), "Deceleration when rising")
    assert (rising.status, rising.demand) == ("pass", pytest.approx(9.81))


@pytest.mark.parametrize(
    ("cycles", "duty", "explained"), [(10, "standard", False), (10.5, "heavy", True), (20, "heavy", False)]
)
def test_duty_class(lift, cycles, duty, explained):
    sheet = lift(cycles_per_hour=cycles)
    assert (sheet.selection["duty"], "between 10 and 20" in notes(sheet)) == (duty, explained)


def test_a_cycle_rate_that_cannot_be_delivered_is_refused(lift):
    assert lift(cycles_per_hour=75).verdict == "provisional"  # 4.8 m at 6 m/min takes 48 s
    with pytest.raises(InputError, match="75 at most"):
        lift(cycles_per_hour=76)


@pytest.mark.parametrize("name", ["platform_mass", "pitch"])
def test_what_must_be_typed(lift, name):
    with pytest.raises(InputError, match=name):
        lift(**{name: None})


def test_a_quoted_capacity_decides_the_verdict(lift):
    assert check(lift(), "Column force").status == "not_checked"
    assert lift().headroom.unchecked == ("Column force", "Stroke", "Speed", "Column force when braking")
    assert lift(**LIMITS, **GENTLE, column_capacity="10.5005 kN").verdict == "selected"
    assert lift(**GENTLE, column_capacity="10.5 kN").verdict == "none"


def test_motor_reducer_and_headroom(lift):
    sheet = lift(column_capacity="12 kN", reducer_efficiency=0.9, **GENTLE | {"brake_torque": "47 Nm"})
    assert sheet.selection["motor"] == "7.5 kW 4-pole"  # 5,498 W / 0.9
    assert value(sheet, "reducer_ratio") == pytest.approx(1470 / (100 / 6), rel=0.005)
    assert value(sheet, "max_load") == pytest.approx(48000 / FORCE_PER_KG - 1000)


def test_with_no_motor_large_enough_the_sheet_specifies_one(lift):
    sheet = lift(load="900 t", column_capacity="5 MN")
    assert (sheet.verdict, sheet.selection["motor"]) == ("provisional", None)
    assert "motor of at least" in notes(sheet)


@pytest.mark.parametrize(
    ("changes", "model"),
    [
        ({"load": "1000 kg"}, "Test 40"),
        ({}, "Test 60"),
        ({"load": "1000 kg", "stroke": "2.41 m"}, "Test 60"),
        ({"speed": "12 m/min"}, "Test 60"),
        ({"speed": "12.1 m/min"}, "Test 90"),
        ({"stroke": "5 m"}, "Test 90"),
        ({"pitch": "90 mm"}, "Test 90"),
        ({"load": "20 t"}, None),
        ({"column_capacity": "9 kN"}, None),
    ],
)
def test_the_smallest_rated_model_is_chosen(lift, rated, changes, model):
    sheet = lift(**{"pitch": None} | changes)
    assert (sheet.selection["model"], sheet.verdict) == (model, "selected" if model else "none")


def test_a_model_brings_its_pitch_and_strand_mass(lift, rated):
    sheet = lift(pitch=None, stroke="5 m")
    assert (value(sheet, "links"), value(sheet, "moving_mass")) == (59 + 5, pytest.approx(4000 + 4 * 25 * 5.3))
    assert sheet.unusual == ()


def test_a_model_with_no_strand_mass_is_sized_for_a_steel_bar_until_that_is_confirmed(lift, rated):
    sheet = lift(pitch=None, stroke="3.5 m")
    assert (sheet.selection["model"], sheet.verdict) == ("Test 60", "provisional")
    assert [(each.name, each.limit.value) for each in sheet.unusual] == [("strand_mass", pytest.approx(28.26))]
    assert value(sheet, "moving_mass") == pytest.approx(4000 + 4 * 3.8 * 7850 * 0.06**2)
    ticked = lift(pitch=None, stroke="3.5 m", confirmed="strand_mass")
    typed = lift(pitch=None, stroke="3.5 m", strand_mass="28.26 kg/m")
    assert (ticked.verdict, typed.verdict) == ("selected", "selected")
    assert [specification(ticked, role) for role in ("Lifting column", "Brake")] == [
        specification(typed, role) for role in ("Lifting column", "Brake")
    ]


def test_an_assumed_strand_mass_fails_no_part(lift):
    gentle = GENTLE | {"stroke": "5.7 m", "brake_torque": None, "brake_delay": "0.02 s", "reducer_efficiency": 0.9}
    # 7.5 kW through 90 % and 80 %, at 16.67 rpm on a 60 mm radius, lift 51,566 N. That is 4,910.8 kg in all.
    sheet = lift(**gentle, load="3600 kg", motor="7.5 kW 4-pole")
    assert sheet.verdict == "provisional"
    assert sheet.unusual[0].limit.value == pytest.approx((51_566 / FORCE_PER_KG - 4600) / (4 * 6), rel=0.01)
    too_weak = lift(**gentle, load="4000 kg", motor="7.5 kW 4-pole")
    assert (too_weak.verdict, too_weak.unusual) == ("none", ())


def test_a_short_stroke_asks_for_no_strand_mass(lift):
    assert lift().unusual == ()


@given(st.lists(st.floats(1, 20000), min_size=2, max_size=2))
def test_more_load_never_picks_a_smaller_model(lift, rated, loads):
    light, heavy = (lift(pitch=None, load=f"{load} kg").selection["model"] or "none" for load in sorted(loads))
    assert light <= heavy
    assert light != "none" or min(loads) > 10_000  # with the platform, under 30 kN on each 40 kN column


def test_uneven_sharing_raises_the_force_on_a_column(lift):
    assert check(lift(load_sharing=0.69), "Column force").demand == pytest.approx(1000 * FORCE_PER_KG / 0.69)


@pytest.mark.parametrize(("pitch", "model"), [("2.36 in", "Test 60"), ("60.7 mm", None)])
def test_a_pitch_matches_a_model_within_one_per_cent(lift, rated, pitch, model):
    assert lift(pitch=pitch).selection["model"] == model


@pytest.mark.parametrize(("duty", "status"), [("standard", "fail"), ("heavy", "pass"), ("", "not_checked")])
def test_heavy_duty_needs_a_heavy_model(lift, rated, duty, status):
    ChainLiftModel.objects.update(duty=duty)
    assert check(lift(cycles_per_hour=11), "Duty class").status == status
    assert check(lift(cycles_per_hour=10), "Duty class").status == "pass"


def test_the_columns_bear_the_real_start(lift):
    sheet = lift(column_capacity="15 kN")
    # At its greatest torque, the motor accelerates its rotor and 4,000 kg on a 60 mm radius.
    motor = Motor.objects.get(series="WEG W22", model="7.5 kW 4-pole")
    ratio, efficiency = 89.97, value(sheet, "reducer_efficiency")
    spare = max(motor.starting_ratio, motor.breakdown_ratio) * 48.7 * ratio * efficiency - 3150.15
    acceleration = spare * 0.06 / (motor.inertia * ratio**2 * efficiency + 4000 * 0.06**2)
    assert acceleration > value(sheet, "real_speed") / value(sheet, "run_up_time")
    assert check(sheet, "Column force").demand == pytest.approx(1000 * (9.81 * 1.05 + acceleration))
    assert lift(column_capacity="10.6 kN").verdict == "none"


def test_a_model_that_the_start_overloads_gives_way_to_the_next(lift, rated):
    ChainLiftModel.objects.filter(name="Test 60").update(capacity=10.6e3)
    assert lift(pitch=None).selection["model"] == "Test 90"


def test_it_starts_twice_a_cycle_and_runs_for_its_stroke(lift):
    steps = {
        step.symbol: step.result.value
        for step in lift().steps()
        if step.label in ("Starts in that time", "Time in motion")
    }
    assert steps == {"z": 16, "t_on": pytest.approx(8 * 2 * 2.4 / (1470 / 60 / 89.97 * 0.36))}


def test_the_cycles_are_counted_at_the_actual_speed(lift):
    slow = {"motor": "7.5 kW 4-pole", "reducer_ratio": 95}
    most = 3600 * (1470 / 60 / 95 * 0.36) / 4.8  # 69.6, where the required speed would give 75
    assert compared(lift(**slow, cycles_per_hour=69), "Cycles per hour") == pytest.approx((69, most))
    assert check(lift(**slow, cycles_per_hour=69), "Cycles per hour").status == "pass"
    assert check(lift(**slow, cycles_per_hour=70), "Cycles per hour").status == "fail"
    assert value(lift(cycles_per_hour=75), "real_speed") >= 0.1 - 1e-9


def test_with_no_motor_the_steady_force_passes_no_column(lift):
    sheet = lift(poles=12, column_capacity="11 kN")
    assert check(sheet, "Column force").status == "not_checked"
    assert "the force of a start or stop is still to be worked out" in specification(sheet, "Lifting column")
    assert lift(poles=12, column_capacity="10 kN").verdict == "none"


def test_the_lighter_load_that_a_failed_sheet_names_passes_with_its_drive(lift):
    pins = {"column_capacity": "9 kN", "motor": "2.2 kW 4-pole"}
    (note,) = (note for note in lift(**pins).notes if note.name == "less_load")
    payload = note.text[-2].value
    assert payload <= 2200 * 0.8 / 0.1 / FORCE_PER_KG - 1000  # the motor's power, with no loss in the reducer
    assert lift(**pins, load=f"{payload} kg").verdict != "none"
