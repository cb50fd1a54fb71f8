import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculators.core.form import InputError
from calculators.service import calculate
from catalogs.models import Reducer, ServiceFactor, Variator, VariatorPartNumber, VariatorReducer
from tests.catalogs.admin_forms import edit
from tests.helpers import check, example, notes, specification, value

pytestmark = pytest.mark.django_db
HP = 745.69987158227
BARE = {
    "min_speed": "250 rpm",
    "max_speed": "900 rpm",
    "torque_at_max_speed": "5 Nm",
    "load_class": "uniform",
    "hours_per_day": 8,
}


def variator(**changes):
    return calculate("variator", BARE | changes)


def conveyor(**changes):
    return calculate("variator", example("variator") | changes)


@pytest.mark.parametrize(("hours", "factor"), [(8, 1.3), ("8 h", 1.3), (8.01, 1.4), (16, 1.4), (16.01, 1.5), (24, 1.5)])
def test_the_top_of_a_band_belongs_to_it(hours, factor):
    assert value(variator(load_class="medium", hours_per_day=hours), "service_factor") == factor


def test_a_series_borrows_a_chart_only_while_it_has_none():
    assert "those of DARALI DISCO" in notes(variator())
    ServiceFactor.objects.create(series="Chiaravalli CHV", load_class="uniform", max_hours_per_day=8, factor=1.15)
    assert value(variator(), "service_factor") == 1.15
    assert variator(series="Chiaravalli CHV", hours_per_day=9).verdict == "none"


def test_both_makers_stand_in_one_list_by_power():
    names = [candidate.name for candidate in variator().candidates[0].candidates]
    assert names[-5:] == ["CHV 30 2.2 kW", "3 hp", "CHV 50 3 kW", "5 hp", "CHV 50 4 kW"]


def test_a_unit_run_below_its_top_speed_fails_where_the_maker_would_pass_it():
    sheet = variator(size="3 hp", max_speed="450 rpm", torque_at_max_speed="35 Nm")
    assert check(sheet, "Power at top speed").capacity == pytest.approx((1.5 + 1.5 * 0.25) * HP)
    assert (check(sheet, "Power against the top rating").status, sheet.verdict) == ("pass", "none")


@pytest.mark.parametrize(
    ("torque", "size"),
    [("6 Nm", "CHV 10 0.75 kW"), ("53.10447474796 lbf·in", "CHV 10 0.75 kW"), ("6.001 Nm", "CHV 20 1.1 kW")],
)
def test_exactly_on_a_torque_rating_and_both_speed_ends(torque, size):
    sheet = variator(min_speed="200 rpm", max_speed="104.71975511965977 rad/s", torque_at_max_speed=torque)
    assert (sheet.verdict, sheet.selection["size"], sheet.selection["reducer_ratio"]) == ("selected", size, None)


def test_where_its_maker_lists_no_reducer_the_catalogue_gives_one():
    sheet = conveyor(series="Chiaravalli CHV")
    row = Reducer.objects.get(size=sheet.selection["reducer"], ratio=sheet.selection["reducer_ratio"])
    assert (sheet.verdict, 200 / 3 <= row.ratio <= 1000 / 12, row.rated_torque >= 1100 * 1.7) == (
        "selected",
        True,
        True,
    )
    assert value(sheet, "design_power_at_max_speed") == pytest.approx(1100 * 12 * math.tau / 60 * 1.7 / row.efficiency)


def test_a_weak_reducer_of_the_maker_gives_way_to_a_stronger_one():
    VariatorReducer.objects.create(variator=Variator.objects.get(size="5 hp"), ratio=95, rated_torque=100)
    assert conveyor().selection["reducer_ratio"] == 87


def test_with_no_catalogued_reducer_the_window_is_reported():
    Reducer.objects.update(retired=True)
    sheet = conveyor(series="Chiaravalli CHV")
    assert (sheet.verdict, sheet.selection["reducer_ratio"], sheet.selection["part_number"]) == (
        "provisional",
        None,
        None,
    )
    assert "passes at 66.67:1 to 83.33:1" in notes(sheet)
    assert value(sheet, "working_ratio") == pytest.approx(1000 / 12)


@pytest.mark.parametrize(
    ("ratio", "tolerance", "verdict"),
    [(100, 0, "selected"), (100.1, 0, "none"), (105.2, None, "selected"), (105.3, None, "none"), (63.4, None, "none")],
)
def test_a_typed_ratio_must_lie_in_the_window(ratio, tolerance, verdict):
    # It runs from 200 / 3 = 66.67 to 1,200 / 12 = 100, and with 5 % from 63.49 to 105.26.
    assert conveyor(reducer_ratio=ratio, speed_tolerance=tolerance).verdict == verdict


@pytest.mark.parametrize("changes", [{"min_speed": "100 rpm"}, {"min_speed": "900 rpm", "max_speed": "1300 rpm"}])
def test_a_range_that_no_ratio_covers_fails(changes):
    assert variator(**changes).verdict == "none"


def test_reducer_loss_is_ignored_unless_entered():
    assert "ignores reducer loss" in notes(conveyor())
    expected = 1100 * 12 * math.tau / 60 * 1.7 / 0.8
    assert value(conveyor(reducer_efficiency="80 %"), "design_power_at_max_speed") == pytest.approx(expected)


def test_a_lightly_loaded_pick_says_that_a_smaller_may_exist():
    assert "smaller size" in notes(variator(series="DARALI DISCO"))
    assert "smaller size" not in notes(variator())


def test_headroom():
    assert value(conveyor(), "max_load") == pytest.approx(17000 * 0.112984829 / 1.7)
    VariatorReducer.objects.update(rated_torque=1e4)
    rating = (1.95 + (0.77 * 5 - 1.95) * (12 * 87 - 200) / 1000) * HP
    assert value(conveyor(series="DARALI DISCO"), "max_load") == pytest.approx(rating / 1.7 / (12 * math.tau / 60))


@pytest.mark.parametrize(
    ("changes", "name"),
    [({"min_speed": "901 rpm"}, "min_speed"), ({"load_power": "1 kW"}, "load_power"), ({"hours_per_day": 25}, "hours")],
)
def test_contradictions_are_refused(changes, name):
    with pytest.raises(InputError, match=name):
        variator(**changes)


def test_a_rating_changes_kind_with_its_unit_in_the_admin(admin_client):
    edit(admin_client, Variator.objects.get(size="3 hp"), rating_at_min_speed="50 Nm")
    assert value(variator(size="3 hp"), "rating_at_min_speed") == pytest.approx(50 * 200 * math.tau / 60)


def test_a_pattern_may_only_hold_known_names(admin_client):
    assert "Braces may only hold" in edit(admin_client, VariatorPartNumber.objects.last(), pattern="{hp.real}").text


@given(st.lists(st.floats(0.1, 60), min_size=2, max_size=2))
def test_more_torque_never_selects_a_smaller_variator(torques):
    sheets = (variator(torque_at_max_speed=f"{torque} Nm") for torque in sorted(torques))
    light, heavy = (sheet.candidates[0].shown if sheet.verdict == "selected" else math.inf for sheet in sheets)
    assert light <= heavy or min(torques) < 0.3  # which is unusual
    assert light < math.inf or not 0.3 <= min(torques) <= 30  # CHV 50 4 kW gives 32 N·m


def test_the_rating_at_the_lowest_working_speed_is_interpolated():
    expected = (1.5 + (0.77 * 3 - 1.5) * 0.05) * HP
    assert check(variator(size="3 hp"), "Power at lowest speed").capacity == pytest.approx(expected)


def test_the_makers_reducer_with_no_rating_is_not_checked():
    VariatorReducer.objects.update(rated_torque=None)
    assert check(conveyor(), "Reducer").status == "not_checked"


def test_a_typed_reducer_is_specified_for_the_larger_torque_and_loses_a_tenth():
    sheet = conveyor(reducer_ratio=90, torque_at_min_speed="1500 Nm")
    assert (sheet.verdict, value(sheet, "reducer_efficiency")) == ("selected", 0.9)
    assert value(sheet, "reducer_design_torque") == pytest.approx(1500 * 1.7)


def test_the_supply_is_named_where_it_is_known():
    assert "supply of 50 Hz" in notes(variator())
    assert "supply of" not in notes(conveyor())
    assert "50 Hz or at 60 Hz. Ask the maker" in notes(conveyor())


def at_top_speed(power, **changes):
    return variator(min_speed="1200 rpm", max_speed="1200 rpm", torque_at_max_speed=None, load_power=power, **changes)


@pytest.mark.parametrize(("power", "status"), [("2.31 hp", "pass"), ("2.32 hp", "not_checked"), ("3.01 hp", "fail")])
def test_a_top_figure_that_is_the_input_power_only_bounds_the_rating(power, status):
    assert check(at_top_speed(power, size="3 hp"), "Power against the top rating").status == status


@pytest.mark.parametrize(("quoted", "verdict"), [("3 hp", "provisional"), ("2.6 hp", "selected"), ("2.4 hp", "none")])
def test_a_quote_settles_a_bounded_rating_unless_it_is_the_input_power_again(quoted, verdict):
    assert at_top_speed("2.5 hp", size="3 hp", quoted_power_at_max_speed=quoted).verdict == verdict


def test_a_lower_bound_at_lowest_speed_fails_nothing_until_it_is_edited_to_a_rating():
    def status():
        sheet = variator(size="5 hp", min_speed="200 rpm", torque_at_min_speed="80 Nm")  # 2.247 hp
        return check(sheet, "Power at lowest speed").status

    assert status() == "not_checked"
    Variator.objects.filter(size="5 hp").update(rating_at_min_speed=2 * HP)
    assert status() == "fail"


@pytest.mark.parametrize(("quoted", "status"), [(None, "not_checked"), ("2100 Nm", "pass"), ("2000 Nm", "fail")])
def test_the_makers_reducer_is_open_over_its_lower_bound_and_asks_for_its_quote(quoted, status):
    pins = {"size": "5 hp", "reducer_ratio": 87, "confirmed": ["reducer_efficiency"]}
    sheet = conveyor(torque_at_max_speed="1200 Nm", quoted_reducer_torque=quoted, **pins)
    assert check(sheet, "Reducer").status == status  # 1.7 × 1,200 = 2,040 N·m, where 1,921 N·m is known
    assert [note.inputs for note in sheet.notes_of("confirm")] == ([] if quoted else [("quoted_reducer_torque",)])


def test_a_unit_that_may_carry_the_load_gives_way_to_one_that_is_known_to():
    # 19 N·m at 1,000 rpm is 1,990 W. The 3 hp unit gives between 1,602 and 2,013 W there.
    sheet = variator(min_speed="800 rpm", max_speed="1000 rpm", torque_at_max_speed="19 Nm")
    statuses = {candidate.name: candidate.status for candidate in sheet.candidates[0].candidates}
    assert (sheet.verdict, sheet.selection["size"], statuses["3 hp"]) == ("selected", "CHV 50 3 kW", "provisional")


def test_a_quote_that_plays_no_part_says_why():
    assert "no reducer from the variator's maker" in notes(variator(size="3 hp", quoted_reducer_torque="10 Nm"))
    assert "only at its top speed" in notes(at_top_speed("2 hp", size="3 hp", quoted_power_at_min_speed="0.1 hp"))


FIVE_TO_ONE = {"min_speed": "1 rpm", "max_speed": "5 rpm", "torque_at_max_speed": "400 Nm", "series": "Chiaravalli CHV"}


def test_the_tolerance_is_used_only_where_no_ratio_covers_the_range_and_the_sheet_says_so():
    assert "actual range" not in notes(variator(**FIVE_TO_ONE | {"max_speed": "4 rpm"}))
    sheet = variator(**FIVE_TO_ONE)
    ratio = sheet.selection["reducer_ratio"]
    assert f"The actual range is {200 / ratio:.4g} rpm to {1000 / ratio:.4g} rpm" in notes(sheet)
    again = variator(**FIVE_TO_ONE, **{name: sheet.selection[name] for name in ("size", "reducer", "reducer_ratio")})
    assert (sheet.verdict, again.verdict) == ("selected", "selected")


@pytest.mark.parametrize(("torque", "verdict"), [("12 Nm", "selected"), ("12.1 Nm", "none")])
def test_the_tolerance_never_lends_torque_at_lowest_speed(torque, verdict):
    # The unit gives 12 N·m at 200 rpm. At 192 rpm, 12.1 N·m would be less power than that.
    assert variator(size="CHV 10 0.75 kW", min_speed="192 rpm", torque_at_min_speed=torque).verdict == verdict


def test_a_window_with_no_width_is_printed_as_one_ratio():
    sheet = variator(**FIVE_TO_ONE, speed_tolerance=0, reducer_series="Motovario H")
    assert "passes at 200:1. Enter" in notes(sheet)
    assert specification(sheet, "Reducer").startswith("Ratio 200:1, rated")


def test_the_unit_passes_at_both_ends_of_a_specified_window():
    duty = {"min_speed": "8 rpm", "max_speed": "15 rpm", "torque_at_max_speed": "75 Nm", "reducer_efficiency": "90 %"}
    sheet = variator(**duty)
    # The CHV 02 gives 3 × 170 and 1.5 × 880 N·m·rpm at its ends, and 75 × 15 / 0.9 are needed.
    least = (170 + 710 * (1250 - 510) / (1320 - 510)) / 15
    assert value(sheet, "min_specified_ratio") == pytest.approx(least)
    assert specification(sheet, "Reducer").startswith("Ratio 54.58:1 to 58.66:1")
    typed = [variator(**duty, size=sheet.selection["size"], reducer_ratio=ratio) for ratio in (54.57, 54.58, 58.66)]
    assert [each.verdict for each in typed] == ["none", "selected", "selected"]


def test_the_makers_reducer_is_not_taken_as_lossless_where_its_loss_decides():
    # 1,900 N·m at 13.7 rpm is 2,726 W, and the quote is 2,759 W at the unit's top speed.
    duty = {"min_speed": "3 rpm", "max_speed": "13.7 rpm", "torque_at_max_speed": "1900 Nm", "series": "DARALI DISCO"}
    sheet = variator(**duty, size="5 hp", quoted_power_at_max_speed="3.7 hp")
    (blank,) = sheet.unusual
    assert (sheet.verdict, blank.name, blank.limit.value) == (
        "provisional",
        "reducer_efficiency",
        pytest.approx(0.99, abs=0.005),
    )


def test_a_ratio_within_the_tolerance_is_preferred_to_an_exact_one_that_leaves_checks_open():
    sheet = variator(min_speed="10 rpm", max_speed="50 rpm", torque_at_max_speed="50 Nm")
    assert (sheet.verdict, sheet.selection["reducer"]) == ("selected", "H032")
