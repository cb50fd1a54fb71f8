import math

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from calculators.core.form import InputError
from calculators.core.text import Display
from calculators.service import calculate
from catalogs.models import MechanismGroup, Motor, Rope
from tests.helpers import check, notes, value


@pytest.fixture
def hoist(size):
    return lambda **changes: size("hoist-mechanism", **{"starts_per_hour": 60} | changes)


def parts(sheet):
    return {part.role: part for part in sheet.parts}


def order(sheet, role):
    return Display().text(parts(sheet)[role].specification).replace("\N{NO-BREAK SPACE}", " ")


hoists = st.fixed_dictionaries(
    {
        "load": st.floats(0.5, 60).map("{:.2f} t".format),
        "falls": st.sampled_from([2, 4, 8]),
        "rope_ends": st.sampled_from([1, 2]),
        "lift": st.integers(4, 40).map("{} m".format),
        "hook_speed": st.integers(2, 16).map("{} m/min".format),
    }
)


@given(inputs=hoists, groups=st.lists(st.integers(1, 8), min_size=2, max_size=2))
def test_a_higher_group_never_gives_a_thinner_rope_or_a_smaller_least_drum(hoist, inputs, groups):
    lower, higher = (hoist(**inputs, group=f"M{number}", arrester=False) for number in sorted(groups))
    assert value(lower, "rope_diameter") <= value(higher, "rope_diameter")
    assert value(lower, "min_drum_diameter") <= value(higher, "min_drum_diameter")


@given(inputs=hoists)
def test_the_arrester_is_the_hoist_calculators_and_the_hook_gets_less_than_the_motor_has(hoist, inputs):
    whole = hoist(**inputs)
    assume(whole.selection["motor"])
    motor = parts(whole)["Motor"].row.figures
    assert value(whole, "hoisted_mass") * 9.81 * value(whole, "real_speed") <= motor["Rated power"][0].value
    alone = calculate(
        "hoist",
        {
            "load": f"{value(whole, 'hoisted_mass')} kg",
            "reeving": f"{inputs['falls']}/{inputs['rope_ends']}",
            "drum_diameter": f"{value(whole, 'drum_diameter')} m",
            "gearbox_ratio": whole.selection["reducer_ratio"],
            "motor_speed": f"{3000 - 60 * motor['Rated speed'][0].value} rpm",
            "limiter_setting": value(whole, "limiter_setting"),
        },
    )
    assert {role: whole.selection[role] for role in alone.selection} == alone.selection


@pytest.mark.parametrize(
    ("spectrum", "life", "group"),
    [
        ("L1", 200, "M1"),
        ("L2", "6300 h", "M5"),
        ("L2", 6301, "M6"),
        ("L4", 12500, "M8"),
        ("L4", 12501, None),
        ("L1", 100001, None),
    ],
)
def test_the_group_follows_from_spectrum_and_life(hoist, spectrum, life, group):
    sheet = hoist(group=None, load_spectrum=spectrum, life_hours=life)
    assert (sheet.selection["group"], sheet.verdict == "none") == (group, group is None)


@pytest.mark.parametrize(
    ("group", "duty"), [("1Am", "2 h a day, for 30 %"), ("M7", "16 h a day, for 100 %"), ("5m", "24 h a day")]
)
def test_the_group_sets_the_drives_duty(hoist, group, duty):
    assert duty in notes(hoist(group=group))


def test_a_single_fall_takes_a_rope_that_does_not_spin(hoist):
    assert parts(hoist(load="1 t", falls=1))["Rope"].row.series == "18x7 WSC 1960"
    assert check(hoist(load="1 t", falls=1, rope_series="6x36 IWRC 1960"), "Rope against spinning").status == "fail"


def test_fixed_sheaves_and_lossless_ones(hoist):
    assert value(hoist(fixed_sheaves=2), "reeving_efficiency") == pytest.approx(
        0.98**2 * (1 + 0.98 + 0.98**2 + 0.98**3) / 4
    )
    assert value(hoist(sheave_efficiency=1), "reeving_efficiency") == 1


def test_the_drum_steps_up_until_it_is_short_enough_and_a_typed_one_is_checked(hoist):
    # 14 mm rope at 16 mm pitch over 160 m: 355 mm takes 2,327 mm of grooving, and 400 mm takes 2,069.
    tall = hoist(lift="40 m", rope="14 mm")
    assert value(tall, "drum_diameter") == 0.4
    assert value(tall, "grooved_length") == pytest.approx((160 / (math.pi * 0.4) + 2) * 0.016)
    assert [each.name for each in hoist(lift="40 m", rope="14", drum_diameter="355 mm").unusual] == ["drum_diameter"]
    assert check(hoist(drum_diameter="230 mm"), "Drum diameter").status == "fail"


def test_with_a_limiter_the_brake_sits_beyond_it_and_reaches_the_load_harder(hoist):
    limited, plain = hoist(), hoist(arrester=False)
    assert "never on the motor" in Display().text(parts(limited)["Brake"].specification)
    assert "between the torque limiter and the reducer" in limited.drawing.description
    assert "Spring-applied, on the motor" in Display().text(parts(plain)["Brake"].specification)
    # 200 N·m at the brake, less the limiter's 63.88 N·m, through 59.22:1.
    hard = hoist(brake_torque="200 Nm", reducer="H143")
    assert check(hard, "Reducer peak when braking").demand == pytest.approx((200 - 63.88) * 59.22, rel=1e-3)


def test_where_no_arrester_fits_the_rest_still_shows_and_the_remedy_works(hoist):
    fast = {"load": "2 t", "hook_speed": "20 m/min", "drum_diameter": "180 mm"}
    sheet = hoist(**fast)
    assert (sheet.verdict, sheet.headline, parts(sheet)["Load arrester"].name) == (
        "none",
        "No load arrester passes",
        "None passes",
    )
    assert {"Rope", "Drum", "Motor", "Reducer", "Brake"} <= parts(sheet).keys()
    assert "a drum of about 274" in notes(sheet)
    assert hoist(**fast | {"drum_diameter": "280 mm"}).verdict != "none"


@pytest.mark.parametrize(
    "pin",
    [{"rope": "16 mm"}, {"motor": "15 kW 4-pole"}, {"reducer": "B153"}, {"unit": "MS3"}, {"brake": "TE 200/23/5"}],
)
def test_the_rest_is_chosen_around_a_pinned_part(hoist, pin):
    sheet = hoist(**pin)
    assert (sheet.verdict != "none", pin.items() <= sheet.selection.items()) == (True, True)
    assert all(sheet.selection[role] for role in ("rope", "motor", "reducer", "unit"))


def test_a_rope_with_no_breaking_force_needs_a_pin_and_a_quote(hoist):
    Rope.objects.filter(diameter__range=(0.0129, 0.0131)).update(breaking_force=None)
    assert hoist().selection["rope"] == "14 mm"
    assert [hoist(rope="13 mm", rope_breaking_force=quote).verdict for quote in (None, "118 kN")] == [
        "provisional",
        "selected",
    ]


def test_the_checks_and_the_working_are_grouped_by_part(hoist):
    sheet = hoist()
    assert {each.part for each in sheet.checks} == {
        "Rope",
        "Drum and sheaves",
        "Motor",
        "Reducer",
        "Brake",
        "Inverter",
        "Load arrester",
        "Torque limiter",
    }
    assert all(section.part for section in sheet.sections)


@pytest.mark.parametrize(("falls", "ends", "sheaves"), [(1, 1, 0), (4, 1, 3), (4, 2, 3), (12, 2, 11)])
def test_the_drawing_and_the_list_have_a_sheave_between_every_two_falls(hoist, falls, ends, sheaves):
    sheet = hoist(load="3 t", falls=falls, rope_ends=ends, arrester=False)
    assert sum(part.quantity for part in sheet.parts if "heave" in part.role) == sheaves
    assert sum(shape.style == "body" and "a" in shape.path for shape in sheet.drawing.shapes) == sheaves


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        ({"falls": 3, "rope_ends": 2}, "falls"),
        ({"falls": "4/2"}, "falls"),
        ({"dead_weight": None}, "dead_weight"),
        ({"life_hours": 800}, "life_hours"),
        ({"arrester": False, "unit": "MS1"}, "unit"),
        ({"arrester": False, "recovery": True}, "recovery"),
        ({"arrester": False, "trip_speed": "30 rpm"}, "trip_speed"),
        ({"group": "M7", "starts_per_hour": None}, "starts_per_hour"),
    ],
)
def test_what_is_refused(hoist, changes, name):
    with pytest.raises(InputError) as refusal:
        hoist(**changes)
    assert list(refusal.value.errors) == [name]


LIGHT = {"load": "1 t", "dead_weight": "20 kg", "falls": 2}
WORM = {"hook_speed": "9 m/min", "reducer_series": "Motovario SW", "reducer": "SW130", "reducer_ratio": 40}


def test_the_limiter_must_start_a_worm_from_rest(hoist):
    sheet = hoist(**LIGHT, **WORM)
    # The worm is 46 % efficient at rest, and two falls 99 %.
    assert value(sheet, "limiter_setting") == pytest.approx(1.05 / (0.46 * 0.99), rel=1e-3)
    assert [each.name for each in sheet.unusual] == ["limiter_setting"]
    assert check(hoist(**LIGHT, **WORM, limiter_setting="145 %"), "Limiter passes the start").status == "fail"


def test_the_limiter_must_run_up_a_brake_wheel(hoist):
    sheet = hoist(brake="TE 315/30/5", limiter_setting="121 %", ramp_time="1 s")
    # 58.07 N·m running, and 0.31 kg·m² to 154.5 rad/s in a second.
    assert value(sheet, "limiter_start_torque") == pytest.approx(58.07 + 0.31 * 154.5, rel=0.01)
    assert (check(sheet, "Limiter passes the start").status, sheet.verdict) == ("fail", "none")


# The example's drive: 10,233 kg hang with 3,137.1 N·m on the drum, which is 52.973 N·m at the motor. It lowers at
# 1,525 rpm, or 159.70 rad/s, and the load speeds 0.083149 kg·m² up by 637.08 rad/s².
DRIVE = {"motor": "9.2 kW 4-pole", "reducer": "H143", "reducer_ratio": 59.22}
DIRECT = DRIVE | {"control": "direct"}
TRIPPING, ROPE_PEAK = "Unit speed as the brake closes", "Rope at the hardest start or stop"


def test_direct_on_line_the_brake_is_ordered_to_bite_before_the_arrester_trips(hoist):
    sheet = hoist(**DIRECT)
    assert value(sheet, "trip_speed") * 60 == pytest.approx(1.1 * 1525 / 59.22)
    assert (check(sheet, TRIPPING).status, sheet.verdict) == ("pass", "selected")
    # 15.970 / 637.08 = 0.025067 s, which no text may round up.
    assert "closing within 0.02506 s" in order(sheet, "Brake")
    assert "0.02506" in Display().text(check(sheet, "Overspeed before the brake bites").detail)
    assert "to trip at 28.33 rpm" in order(sheet, "Load arrester")
    assert "closing within 0.1 s" in order(hoist(**DIRECT, arrester=False), "Brake")
    assert "closing within 0.1 s" in order(hoist(**DRIVE), "Brake")


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"brake_delay": "25 ms"}, "pass"),
        ({"brake_delay": "26 ms"}, "not_checked"),
        # In 0.1 s the motor reaches 223.41 rad/s, which is 36.02 rpm at the drum.
        ({"brake_delay": "0.1 s", "trip_speed": "36.1 rpm"}, "pass"),
        ({"brake_delay": "0.1 s", "trip_speed": "36 rpm"}, "not_checked"),
        ({"brake_delay": "0.1 s", "trip_speed": "18.1 rpm", "drum_to_unit_ratio": 2}, "pass"),
        ({"trip_speed": "27 rpm"}, "not_checked"),  # it would take a brake of 12 ms
        ({"trip_speed": "14 rpm", "drum_to_unit_ratio": 2}, "not_checked"),  # 22 ms
        ({"trip_speed": "15 rpm", "drum_to_unit_ratio": 2}, "pass"),  # 41 ms
        ({"brake": "TE 200/23/5"}, "not_checked"),  # a catalogued brake is not made to order
    ],
)
def test_the_speed_as_the_brake_bites_is_held_against_the_trip_speed(hoist, changes, status):
    sheet = hoist(**DIRECT, **changes)
    assert check(sheet, TRIPPING).status == status
    assert ("Use an inverter" in notes(sheet)) == (status == "not_checked")


@pytest.mark.parametrize(
    ("speed", "status"), [("25.7 rpm", "fail"), ("25.8 rpm", "pass"), ("38.5 rpm", "pass"), ("38.6 rpm", "not_checked")]
)
def test_a_typed_trip_speed_lies_between_lowering_and_the_types_own_limit(hoist, speed, status):
    # It lowers at 25.75 rpm, and a hydraulic unit at its top speed trips at 1.1 × 35 rpm.
    assert check(hoist(**DRIVE, trip_speed=speed), "Trip speed").status == status


def test_the_ropes_stretch_caps_its_peak_under_a_hard_brake(hoist):
    hook_speed = 223.41 / 59.22 * 0.125 / 4
    stiffness = 4 * 46e9 * 0.013**2 / 2
    sheet = hoist(**DRIVE)
    assert value(sheet, "peak_rope_pull") == pytest.approx(
        25862 + hook_speed * (stiffness * 10233) ** 0.5 / 4, rel=1e-3
    )
    assert (check(sheet, ROPE_PEAK).status, check(sheet, ROPE_PEAK).capacity) == ("pass", 117_900 / 2)


def test_under_a_soft_brake_the_ropes_peak_is_twice_the_rigid_rise(hoist):
    # The load has 0.0028495 of the 0.083149 kg·m² that 211.89 N·m stop.
    rigid = (3137.1 + (211.89 * 59.22 - 3137.1) * 0.0028495 / 0.083149) / 0.125
    sheet = hoist(**DRIVE, arrester=False)
    assert value(sheet, "peak_rope_pull") == pytest.approx(25862 + 2 * (rigid - 25862), rel=1e-3)
    assert value(sheet, "drum_peak_torque") == pytest.approx((25862 + 2 * (rigid - 25862)) * 0.125, rel=1e-3)


def test_a_peak_over_half_the_breaking_force_is_open(hoist):
    # 2 t pull 10,000 N on 8 mm rope of 44,600 N. Stopping 0.4 m/s adds 0.4 × √(2.944e6 × 2,020) / 2 = 15,400 N.
    sheet = hoist(load="2 t", dead_weight="20 kg", falls=2, group="M3", hook_speed="24 m/min", rope="8 mm")
    assert (check(sheet, ROPE_PEAK).status, sheet.verdict) == ("not_checked", "provisional")


def test_an_arrest_that_would_break_the_rope_leaves_it_open(hoist):
    named = {"series": "MotoSuiveur", "unit": "MS2", "arrest_type": "hydraulic"}
    # The load hangs with 25,097 N on a rope of 117,900 N, which is 4.698 times as much.
    quoted = (hoist(**DRIVE, **named, quoted_arrest_factor=factor) for factor in (4.6, 4.8))
    assert [check(sheet, ROPE_PEAK).status for sheet in quoted] == ["pass", "not_checked"]


def test_with_no_rotor_inertia_the_peaks_are_open_and_the_order_says_what_is_known(hoist):
    Motor.objects.update(inertia=None)
    sheet = hoist(**DIRECT)
    assert {check(sheet, name).status for name in (ROPE_PEAK, TRIPPING)} == {"not_checked"}
    assert "peak 7,843 N·m or more" in order(sheet, "Drum")  # 2.5 × 3,137.1


@pytest.mark.parametrize(
    ("changes", "peak"),
    [
        ({}, (211.89 - 63.88) * 59.22),  # the hardest brake, less the limiter's slip
        ({"brake_torque": "110 N·m"}, 2.5 * 3137.1),  # the hydraulic arrest
        ({"brake_torque": "110 N·m", "drum_to_unit_ratio": 2}, 2.5 * 3137.1),
        ({"brake_torque": "110 N·m", "limiter_setting": "300 %"}, 3 * 3137.1),
    ],
)
def test_the_drum_is_ordered_for_the_greatest_peak(hoist, changes, peak):
    sheet = hoist(**DRIVE, **changes)
    assert value(sheet, "drum_peak_torque") == pytest.approx(peak, rel=1e-3)
    assert f"peak {peak:,.0f} N·m" in order(sheet, "Drum")


def test_the_reducer_carries_the_limiters_slip(hoist):
    assert "peak 9,411 N·m" in order(hoist(reducer_ratio=60, limiter_setting="300 %"), "Reducer")  # 3 × 3,137.1
    # An H143 takes a peak of 2 × 7,593 N·m, which is 4.84 times the hanging load.
    sheets = (hoist(**DRIVE, limiter_setting=setting) for setting in ("480 %", "490 %"))
    assert [check(sheet, "Reducer peak when braking").status for sheet in sheets] == ["pass", "fail"]


def test_a_setting_that_the_start_raises_counts_in_the_reducers_peak(hoist):
    sheet = hoist(**LIGHT, **WORM)
    slip = 1.05 / (0.46 * 0.99) * value(sheet, "holding_torque")
    assert check(sheet, "Reducer peak when braking").demand == pytest.approx(slip, rel=1e-3)


def test_the_limiter_is_bored_for_the_motors_frame(hoist):
    assert "motor frame 160M" in order(hoist(**DRIVE), "Torque limiter")


def test_the_drums_order_holds_the_spacing_that_keeps_the_block_from_twisting(hoist):
    assert "at least 168 mm apart at the top," in order(hoist(), "Drum")  # 4 × 0.07 × 13 mm × 12 m / 260 mm
    two_ends = hoist(rope_ends=2, rope="13 mm")
    assert value(two_ends, "min_fall_spacing") == pytest.approx((4 * 0.07 * 0.013 * 12) ** 0.5)
    assert "apart" not in order(hoist(rope_series="18x7 WSC 1960"), "Drum")


def test_a_drum_too_short_for_the_spacing_takes_a_rope_that_does_not_twist(hoist):
    # The falls need 168 mm. 8 mm rope takes (24 m / (π D) + 2) × 9.5 mm: 343 mm on a drum of 224, and 309 on 250.
    series = (parts(hoist(**LIGHT, drum_diameter=drum))["Rope"].row.series for drum in ("224 mm", "250 mm"))
    assert list(series) == ["6x36 IWRC 1960", "18x7 WSC 1960"]
    short = LIGHT | {"drum_diameter": "250 mm"}
    assert check(hoist(**short, rope_series="6x36 IWRC 1960"), "Rope against spinning").status == "not_checked"
    Rope.objects.filter(rotation_resistant=True).update(breaking_force=1000)
    sheet = hoist(**short)
    assert (sheet.verdict, check(sheet, "Rope against spinning").status) == ("provisional", "not_checked")


def test_blank_starts_are_the_groups(hoist):
    assert "240 operations per hour" in order(hoist(starts_per_hour=None), "Brake")


@pytest.mark.parametrize(
    ("duty", "hours"),
    [
        ({"group": "M1"}, 1),
        ({"group": "M3"}, 1),
        ({"group": "M4"}, 2),
        ({"group": "M5"}, 4),
        ({"group": "M6"}, 8),
        ({"group": None, "load_spectrum": "L4", "life_hours": 400}, 1),
    ],
)
def test_typing_the_groups_own_hours_changes_nothing(hoist, duty, hours):
    blank, typed = hoist(**duty), hoist(**duty, hours_per_day=hours)
    assert (typed.verdict, typed.values()) == (blank.verdict, blank.values())
    assert value(blank, "service_factor") == value(hoist(**duty, hours_per_day=8), "service_factor")


def test_the_energy_is_for_the_hours_in_motion(hoist):
    # M5 runs 4 hours a day, on 250 days, and draws nothing in the half of that time in which it lowers.
    sheet = hoist(**DRIVE | {"control": "direct"})
    assert value(sheet, "yearly_energy") / value(sheet, "supply_power") == pytest.approx(4 * 250 * 3600 / 2)


def test_an_estimated_group_passes_neither_rope_nor_drum(hoist):
    MechanismGroup.objects.update(quality="estimated")
    sheet = hoist()
    assert {check(sheet, name).status for name in ("Rope strength", "Drum diameter")} == {"not_checked"}


def test_a_blank_drum_grows_for_the_arresters_speed(hoist):
    # Two falls at 26 m/min turn 160 mm at 103 rpm, and the arrester takes 100.
    sheet = hoist(**LIGHT, hook_speed="26 m/min")
    assert (sheet.verdict != "none", 0.16 < value(sheet, "drum_diameter") <= 0.2) == (True, True)


def test_a_high_lift_on_one_end_takes_a_rope_that_does_not_twist_the_block(hoist):
    high = {"load": "5 t", "falls": 2, "lift": "120 m"}
    assert parts(hoist(**high))["Rope"].row.series == "18x7 WSC 1960"
    assert check(hoist(**high, rope_series="6x36 IWRC 1960"), "Rope against spinning").status == "not_checked"


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        ({"group": "M1", "hours_per_day": 16}, "hours_per_day"),
        ({"lift": "1 m", "ramp_time": "15 s"}, "ramp_time"),
        ({"brake_delay": "0 s"}, "brake_delay"),
        ({"running_share": "41 %"}, "running_share"),
        ({"arrest_type": "friction", "trip_speed": "39 rpm"}, "trip_speed"),  # it lowers at 25.75 rpm
    ],
)
def test_a_duty_that_cannot_be_is_unusual(hoist, changes, name):
    assert name in [each.name for each in hoist(**changes).unusual]


def test_the_running_share_holds_at_least_one_full_lift(hoist):
    # 200 m at 8 m/min takes 25 minutes, and M3 stands for 15 in an hour.
    assert "for 41.67 % of each hour" in notes(hoist(load="2 t", lift="200 m", hook_speed="8 m/min", group="M3"))
