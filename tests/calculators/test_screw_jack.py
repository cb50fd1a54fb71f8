import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculators.core.form import InputError
from catalogs.models import ScrewJack, ScrewJackTorque
from tests.catalogs.admin_forms import edit
from tests.helpers import check, notes, value

LBF, INCH = 4.4482216152605, 0.0254
M5 = {"model": "M 5", "jack_ratio": "6:1"}
IN_TENSION = {"load_direction": "tension", "stroke": "24 in", "unsupported_length": None, "end_fixing": None}
BUCKLING = {"load_direction": "compression", "unsupported_length": "1 m", "screw_root_diameter": "30 mm"}


@pytest.fixture
def jack(size):
    return lambda **changes: size(
        "screw-jack", **IN_TENSION | ({"travel_speed": None} if "input_speed" in changes else {}) | changes
    )


def tabulated(speed):
    return ScrewJackTorque.objects.get(
        jack__model="M 5", jack__ratio="6:1", speed__range=(speed / 60.01, speed / 59.99)
    )


def test_the_whole_chart_is_shipped(db):
    assert (ScrewJack.objects.count(), ScrewJackTorque.objects.count()) == (20, 152)


@pytest.mark.parametrize(
    ("speed", "column"),
    [
        ({"input_speed": "50 rpm"}, 50),
        ({"input_speed": "599.999 rpm"}, 345),
        ({"input_speed": "600 rpm"}, 600),
        ({"input_speed": "62.83185307179586 rad/s"}, 600),
        ({"travel_speed": "952.5 mm/min"}, 600),
        ({"travel_speed": "3.125 ft/min"}, 600),
        ({"input_speed": "1800 rpm"}, 1725),
    ],
)
def test_the_next_slower_column_is_read(jack, speed, column):
    assert value(jack(**M5, **speed), "tabulated_running_torque") == tabulated(column).running_torque


@pytest.mark.parametrize(("model", "speed"), [("M 5", "1800.01"), ("M 30", "1140.01")])
def test_a_speed_over_the_table_fails(jack, model, speed):
    sheet = jack(model=model, input_speed=f"{speed} rpm")
    assert (sheet.verdict, sheet.checks[0].name) == ("none", "Input speed")
    assert "system_power" not in sheet.values()


def test_only_a_speed_past_the_last_column_gets_our_note(jack):
    assert "our rule" in notes(jack(input_speed="1750 rpm"))
    assert "our rule" not in notes(jack(input_speed="1725 rpm"))


@pytest.mark.parametrize(
    ("loads", "model"),
    [
        ({"running_load": "34000 lbf"}, "M 5"),
        ({"running_load": "151.239534918857 kN"}, "M 5"),
        ({"running_load": "34001 lbf"}, "M 10"),
        ({"static_load": "34001 lbf"}, "M 10"),
    ],
)
def test_the_larger_load_is_held_against_the_capacity(jack, loads, model):
    assert jack(**loads).selection["model"] == model


def test_of_two_ratios_the_one_that_needs_less_power_wins(jack):
    assert jack(input_speed="600 rpm").selection["jack_ratio"] == "24:1"
    assert jack(travel_speed="10 in/min").selection["jack_ratio"] == "6:1"
    assert jack(travel_speed="10 in/min", jack_ratio=24).selection["jack_ratio"] == "24:1"


@pytest.mark.parametrize(("jacks", "efficiency"), [(1, 1), (2, 0.95), (4, 0.85), (5, 0.8), (8, 0.8)])
def test_arrangement_efficiency_comes_from_the_table(jack, jacks, efficiency):
    assert value(jack(jacks=jacks), "arrangement_efficiency") == efficiency


def test_beyond_the_table_the_efficiency_must_be_typed(jack):
    with pytest.raises(InputError, match="arrangement_efficiency"):
        jack(jacks=9)
    assert "9 jacks" in jack(jacks=9, arrangement_efficiency="75 %").drawing.description


@pytest.mark.parametrize("jacks", [1, 4, 8, 13])
def test_the_drawing_shows_each_jack(jack, jacks):
    shapes = jack(jacks=jacks, arrangement_efficiency=0.8).drawing.shapes
    assert sum(shape.style == "part" and "v24" in shape.path for shape in shapes) == jacks


@pytest.mark.parametrize(("ratio", "efficiency"), [(1.05, 1), (0.95, 1), (1.051, 0.9)])
def test_a_ratio_near_one_is_a_direct_drive(jack, ratio, efficiency):
    assert value(jack(reducer_ratio=ratio), "reducer_efficiency") == efficiency


def test_an_own_reducer_with_no_ratio_gets_the_exact_one(jack):
    sheet = jack(reducer_efficiency=0.9)
    assert value(sheet, "reducer_ratio") == pytest.approx(1750 / 600)
    assert value(sheet, "travel_time") == pytest.approx(24 / 37.5 * 60)
    assert [part.role for part in sheet.parts][2:] == [
        "Reducer",
        "Brake",
        "Shaft couplings",
        "Shafting and mitre boxes",
    ]


def test_with_no_motor_at_that_speed_the_sheet_specifies_one(jack):
    sheet = jack(reducer_ratio=2, motor_series="WEG W22")
    assert (sheet.verdict, sheet.selection["model"], sheet.selection["motor"]) == ("provisional", "M 5", None)
    assert "4.944 kW at 1,200 rpm" in notes(sheet)


def test_a_pinned_motor_that_is_too_small_fails(jack):
    assert jack(motor="1 hp 4-pole").verdict == "none"


@pytest.mark.parametrize(("fixing", "factor"), [("fixed-free", 0.25), ("pinned-pinned", 1), ("fixed-fixed", 4)])
def test_buckling(jack, fixing, factor):
    sheet, area = jack(**M5, **BUCKLING, end_fixing=fixing), math.pi * 0.015**2
    euler = factor * math.pi**3 * 206e9 * 0.03**4 / 64
    johnson = area * (350e6 - 350e6**2 / (4 * euler / area))
    assert value(sheet, "buckling_load") == pytest.approx(euler)
    assert check(sheet, "Buckling").capacity == pytest.approx(johnson if factor == 4 else euler)
    assert check(sheet, "Buckling").demand == pytest.approx(24000 * LBF / 0.85)


def test_buckling_without_its_data_is_not_checked(jack):
    assert check(jack(**M5, **BUCKLING), "Buckling").detail == ("Give the end fixing.",)


def test_a_root_diameter_passes_only_for_a_named_model_and_never_above_the_catalogues(jack):
    short = BUCKLING | {"end_fixing": "fixed-fixed"}
    assert check(jack(**short), "Buckling").status == "not_checked"
    assert check(jack(**short, model="M 5"), "Buckling").status == "pass"
    ScrewJack.objects.filter(model="M 5").update(root_diameter=0.02)
    assert check(jack(**short, model="M 5"), "Buckling").status == "fail"


def test_a_power_limit_passes_only_for_a_named_model_and_ratio(jack):
    names = [{}, {"model": "M 5"}, M5]
    statuses = [check(jack(jack_power_limit="3 hp", **pins), "Jack power").status for pins in names]
    assert statuses == ["not_checked", "not_checked", "pass"]
    assert jack(jack_power_limit="0.1 hp").verdict == "none"


def test_beyond_the_table_the_last_row_gives_the_sharing(jack):
    assert value(jack(jacks=12, arrangement_efficiency=0.9), "load_sharing") == 0.8


def test_a_power_limit_is_checked_once_it_is_catalogued(jack):
    ScrewJack.objects.filter(model="M 5").update(max_input_power=900)  # one jack takes 15.05 N·m × 62.83 rad/s = 946 W
    assert jack().selection["model"] == "M 10"


def test_a_jack_with_no_torques_gets_no_motor(jack):
    ScrewJackTorque.objects.filter(jack__model="M 5").delete()
    sheet = jack()
    assert (sheet.verdict, sheet.selection["motor"]) == ("provisional", None)


def test_headroom_is_set_by_the_motors_rated_torque(jack):
    sheet = jack(reducer_efficiency=0.9, torque_margin=1)
    per_jack = 30.52 / (LBF * INCH) * (1750 / 600) * 0.85 * 0.85 / 4
    assert sheet.headroom.governing == "Motor running torque"
    assert value(sheet, "max_load") == pytest.approx((per_jack - 12) / 202 * 40000 * LBF)


def test_speeds_are_edited_inline_in_the_admin(jack, admin_client):
    edit(admin_client, tabulated(600).jack, **{"torques-4-running_torque": "300"})
    assert value(jack(), "tabulated_running_torque") == pytest.approx(300 * LBF * INCH)


@given(st.lists(st.floats(100, 1e6), min_size=2, max_size=2))
def test_more_load_never_picks_a_smaller_jack(jack, loads):
    picks = (jack(running_load=f"{load} lbf").selection["model"] or "M inf" for load in sorted(loads))
    light, heavy = (float(pick.split()[1]) for pick in picks)
    assert light <= heavy
    assert light < math.inf or min(loads) > 200_000  # four jacks of 30 tons, sharing at 85 %, lift 204,000 lbf


@pytest.mark.parametrize("root", [0.006, 0.27])
def test_a_catalogued_root_that_does_not_suit_the_capacity_is_unusual(jack, root):
    ScrewJack.objects.filter(model="M 5").update(root_diameter=root)
    assert [each.name for each in jack().unusual] == ["screw_root_diameter"]


def test_the_brake_holds_the_larger_load_with_no_credit_for_friction(jack):
    sheet = jack(static_load="30000 lbf", reducer_ratio=3)
    assert value(sheet, "brake_torque") == pytest.approx(2 * 30000 * LBF * INCH / 16 / math.tau / 3)


def test_the_jack_is_checked_again_at_its_real_speed(jack):
    # 1,750 rpm through 3.17:1 is 552 rpm, where the 345 rpm column's 216 lbf·in stands for 202.
    slower = jack(reducer="H061", reducer_ratio=3.17)
    assert value(slower, "real_reducer_torque") == pytest.approx((216 * 0.6 + 12) * 4 / 0.85 * LBF * INCH)
    assert value(slower, "real_travel_speed") == pytest.approx(1750 / 3.17 / 16 * INCH / 60)
    too_fast = jack(input_speed="1130 rpm", model="M 30", reducer_ratio=1.5)
    assert (too_fast.verdict, too_fast.checks[0].name) == ("none", "Input speed")


def test_a_direct_drive_has_a_ratio_of_exactly_one_and_no_reducer(jack):
    sheet = jack(input_speed="1700 rpm")
    assert (value(sheet, "reducer_ratio"), "Reducer" in [part.role for part in sheet.parts]) == (1, False)


def test_a_jack_with_no_motor_still_has_a_brake(jack):
    assert "Brake" in [part.role for part in jack(reducer_ratio=2, motor_series="WEG W22").parts]


def test_the_couplings_carry_the_held_load(jack):
    sheet = jack(running_load="3000 lbf", static_load="32000 lbf", motor_series="WEG W22")
    assert check(sheet, "Coupling torque").demand >= 2 * 32000 * LBF * INCH / 16 / math.tau * (1 - 1e-9)


def test_with_an_unknown_running_share_the_motor_is_sized_for_the_worst_one(jack):
    duty = {"stroke": None, "motor_series": "WEG W22", "starts_per_hour": 100, "running_load": "5000 kgf", "jacks": 3}
    sheet = jack(**duty)
    pins = {name: text for pin in sheet.shown_pins() for name, text in pin.items()}
    typed = [check(jack(**duty, **pins, running_share=share), "Motor heating").demand for share in (0.05, 0.25, 1)]
    assert max(typed) <= check(sheet, "Motor heating").demand * (1 + 1e-9)


def test_the_brake_is_ordered_to_close_before_the_jack_overspeeds(jack):
    duty = {
        "running_load": "5000 kgf",
        "jacks": 3,
        "travel_speed": "1400 mm/min",
        "model": "M 2.5",
        "jack_ratio": "6:1",
    }
    statuses = [check(jack(**duty, brake_delay=delay), "Input speed").status for delay in (None, "0.1 s")]
    assert statuses == ["pass", "not_checked"]
