import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculators.core.form import InputError
from calculators.service import calculate
from catalogs.models import Reducer, ServiceFactor, Variator, VariatorPartNumber, VariatorReducer
from tests.catalogs.admin_forms import edit
from tests.helpers import check, example, notes, value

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
    sheet = variator(size="3 hp", max_speed="450 rpm", torque_at_max_speed="40 Nm")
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
    assert "between 66.67:1 and 83.33:1" in notes(sheet)
    assert value(sheet, "working_ratio") == pytest.approx(1000 / 12)


@pytest.mark.parametrize(("ratio", "verdict"), [(100, "selected"), (100.1, "none"), (66, "none")])
def test_a_typed_ratio_must_lie_in_the_window(ratio, verdict):
    assert conveyor(series="DARALI DISCO", reducer_ratio=ratio).verdict == verdict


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
    rating = (1.95 + 3.05 * (12 * 87 - 200) / 1000) * HP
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
def test_more_torque_never_picks_a_smaller_variator(torques):
    listings = (variator(torque_at_max_speed=f"{torque} Nm").candidates[0] for torque in sorted(torques))
    light, heavy = (listing.shown if listing.is_chosen else math.inf for listing in listings)
    assert light <= heavy
    assert light < math.inf or min(torques) > 30  # CHV 50 4 kW gives 32 N·m


def test_the_rating_at_the_lowest_working_speed_is_interpolated():
    assert check(variator(size="3 hp"), "Power at lowest speed").capacity == pytest.approx((1.5 + 1.5 * 0.05) * HP)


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
