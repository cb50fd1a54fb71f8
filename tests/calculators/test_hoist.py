import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculators.core.form import InputError
from calculators.core.text import Display
from catalogs.models import ArrestSeries, ArrestUnit, TorqueLimiter
from tests.helpers import check, notes, value

# The example's required torque is (load + 100 kg) × 9.81 / 2 × 0.125 m × 1.4.
MS1_LIMIT = 6100 / 1.4 / 0.125 * 2 / 9.81 - 100
SLOW = "1500 rpm"


@pytest.fixture
def hoist(size):
    return lambda **changes: size("hoist", **changes)


def test_the_load_on_a_rating_passes_and_a_gram_more_does_not(hoist):
    assert hoist(load=f"{MS1_LIMIT} kg").selection["unit"] == "MS1"
    assert hoist(load=f"{MS1_LIMIT / 0.45359237} lb").selection["unit"] == "MS1"
    assert hoist(load=f"{MS1_LIMIT + 0.001} kg").selection["unit"] == "MS2"


def test_max_load(hoist):
    sheet = hoist()
    assert value(sheet, "max_load") == pytest.approx(MS1_LIMIT)
    assert sheet.headroom.governing == "Arrest torque"


def test_max_load_with_recovery_is_set_by_the_recovery_torque(hoist):
    sheet = hoist(recovery=True)
    assert value(sheet, "max_load") == pytest.approx(3800 / 0.125 * 2 / 9.81 - 100)
    assert sheet.headroom.governing == "Recovery torque"


def test_max_load_is_not_cut_short_by_a_limiter_that_has_a_larger_size(hoist):
    sheet = hoist(load="500 kg", motor_speed=SLOW, unit="MS4")
    assert sheet.selection["limiter"] == "TL40-24"
    assert value(sheet, "max_load") == pytest.approx(50750 / 2.5 / 0.125 * 2 / 9.81 - 100, rel=1e-5)
    pinned = hoist(load="500 kg", motor_speed=SLOW, unit="MS4", limiter="TL40-24")
    assert value(pinned, "max_load") == pytest.approx(25 * 60 / 1.1 / 0.125 * 2 / 9.81 - 100)


def test_a_quote_passes_no_limiter_whose_name_two_makers_share(hoist):
    def status(quoted):
        sheet = hoist(limiter="TL40-24", quoted_limiter_torque=quoted)
        return check(sheet, "Limiter torque").status

    TorqueLimiter.objects.filter(size="TL40-24").update(series="One maker", max_torque=None)
    TorqueLimiter.objects.exclude(size="TL40-24").delete()
    assert status("200 N·m") == "pass"
    twin = TorqueLimiter.objects.create(series="Another maker", size="TL40-24", max_torque=25, source="A test")
    assert status("200 N·m") == "not_checked"
    twin.max_torque = 100
    twin.save()
    assert (status("200 N·m"), status("30 N·m")) == ("pass", "fail")
    assert hoist(limiter="TL40-24", quoted_limiter_torque="30 N·m").verdict == "none"  # it must slip at 56.2 N·m


def test_a_pinned_limiter_must_hold_its_torque(hoist):
    assert hoist(limiter="TL50-28").headline == "TL50-28 does not pass"


@pytest.mark.parametrize(
    ("changes", "arrest_type"),
    [
        ({"motor_speed": "2100 rpm"}, "hydraulic"),
        ({"motor_speed": "219.91148575128554 rad/s"}, "hydraulic"),
        ({"motor_speed": "2100.01 rpm"}, "friction"),
        ({"motor_speed": SLOW, "limiter_possible": False}, "friction"),
        ({"motor_speed": SLOW, "inertia_after_limiter": True}, "friction"),
        ({"motor_speed": SLOW, "arrest_type": "friction"}, "friction"),
    ],
)
def test_arrest_type(hoist, changes, arrest_type):
    sheet = hoist(**changes)
    assert (sheet.verdict, sheet.selection["arrest_type"]) == ("selected", arrest_type)


@pytest.mark.parametrize(
    ("changes", "failing"),
    [
        ({}, "Speed for the hydraulic type"),
        ({"motor_speed": SLOW, "limiter_possible": False}, "Limiter fitted"),
        ({"motor_speed": SLOW, "inertia_after_limiter": True}, "Inertia beyond the limiter"),
        ({"motor_speed": SLOW, "limiter_setting": "151 %"}, "Limiter setting"),
        ({"motor_speed": "25 rpm", "gearbox_ratio": 1}, "Limiter torque"),
    ],
)
def test_hydraulic_fails_against_its_conditions(hoist, changes, failing):
    sheet = hoist(arrest_type="hydraulic", **changes)
    assert (sheet.verdict, sheet.selection["unit"], sheet.checks[0].name) == ("none", None, failing)


def test_limits_of_speed_and_setting_are_inclusive(hoist):
    assert hoist(gearbox_ratio=30).verdict == "selected"
    assert hoist(gearbox_ratio=29.999).verdict == "none"
    assert hoist(motor_speed=SLOW, limiter_setting="150 %").verdict == "selected"


def test_a_geared_unit_turns_slower_and_sees_more_torque(hoist):
    sheet = hoist(drum_to_unit_ratio=2)
    assert value(sheet, "unit_speed") * 60 == pytest.approx(25)
    assert value(sheet, "required_torque") == pytest.approx(3065.625 * 2 * 2.5)
    assert sheet.selection["unit"] == "MS2"
    assert value(sheet, "stopping_distance") == pytest.approx(0.052 * 0.25 * 2 / (0.225 * 2))


def test_rupture_is_checked_only_when_asked(hoist):
    assert "Rupture torque" not in {item.name for item in hoist().checks}
    asked = hoist(rupture_safety_factor=4)
    assert asked.selection["unit"] == "MS2"  # 4 × 4,292 = 17,168 > 17,100
    assert check(asked, "Rupture torque").demand == pytest.approx(4 * 4291.875)


def test_a_weight_is_divided_by_g_and_the_sheet_says_so(hoist):
    sheet = hoist(load="49.05 kN", dead_weight="0 kg")
    assert value(sheet, "lifting_force") == pytest.approx(49050)
    assert "divided by g" in notes(sheet)
    assert "lifting people" in notes(sheet)


def test_nothing_passes_shows_the_nearest_miss_and_the_load_it_could_take(hoist):
    sheet = hoist(load="400 t")
    assert "nearest miss is MS7" in notes(sheet)
    assert "max_load" not in sheet.values()
    limit = next(note.text[-2] for note in sheet.notes if "would fail" in note.text[0])
    assert limit.value == pytest.approx(225000 / 1.4 / 0.125 * 2 / 9.81 - 100)


def test_a_pinned_unit_gets_its_own_sheet(hoist):
    assert check(hoist(unit="ms3"), "Arrest torque").capacity == 23000
    too_small = hoist(unit="MS0")
    assert (too_small.verdict, too_small.selection["unit"], too_small.headline) == ("none", None, "MS0 does not pass")


def test_an_unknown_rating_is_never_a_pass(hoist):
    ArrestUnit.objects.filter(size="MS0").update(friction_torque=None)
    assert hoist().selection["unit"] == "MS1"
    sheet = hoist(unit="MS0")
    assert (sheet.verdict, check(sheet, "Arrest torque").status) == ("provisional", "not_checked")


def test_an_estimated_row_makes_the_verdict_provisional(hoist):
    TorqueLimiter.objects.update(quality="estimated")
    assert hoist().verdict == "provisional"


def test_a_series_without_factors_is_provisional_and_not_undersized(hoist):
    ArrestUnit.objects.create(series="Other", size="A", friction_torque=3500)
    ArrestUnit.objects.create(series="Other", size="B", friction_torque=4500)
    sheet = hoist(series="Other")
    assert (sheet.verdict, sheet.selection["unit"]) == ("provisional", "B")


def test_factors_are_catalogue_data(hoist):
    ArrestSeries.objects.update(friction_factor=2)
    assert hoist().selection["unit"] == "MS2"


def test_an_empty_catalogue_selects_nothing(hoist):
    ArrestUnit.objects.all().delete()
    assert hoist().verdict == "none"


def test_friction_does_without_a_limiter_that_is_too_small(hoist):
    sheet = hoist(motor_speed="50 rpm", gearbox_ratio=1, confirmed=["motor_speed", "gearbox_ratio"])
    assert (sheet.verdict, sheet.selection["limiter"]) == ("selected", None)
    assert "No catalogued limiter" in notes(sheet)


@given(loads=st.lists(st.floats(1, 4e5), min_size=2, max_size=2), speed=st.sampled_from([SLOW, "3000 rpm"]))
def test_more_load_never_picks_a_smaller_unit(hoist, loads, speed):
    light, heavy = (hoist(load=f"{load} kg", motor_speed=speed).selection["unit"] or "none" for load in sorted(loads))
    assert light <= heavy
    assert light != "none" or min(loads) > 260_000  # MS7's 225 kN·m arrest 262 t


def test_the_limiter_must_lift_the_load(hoist):
    assert "90.91" in Display().text(hoist().parts[1].specification)
    assert check(hoist(drive_efficiency="91 %"), "Limiter lifts the load").status == "pass"
    assert hoist(drive_efficiency="90.9 %").verdict == "none"


def test_the_fall_back_to_friction_is_said_and_not_made_for_a_forced_type(hoist):
    assert "No hydraulic unit and limiter pass" in notes(hoist(load="200 t", drum_diameter="250 mm", motor_speed=SLOW))
    assert hoist(load="200 t", motor_speed=SLOW, arrest_type="hydraulic").verdict == "none"


@pytest.mark.parametrize(("diameter", "names"), [("83.3 mm", ["drum_diameter"]), ("83.4 mm", [])])
def test_a_drum_too_small_for_any_rope_is_unusual(hoist, diameter, names):
    # 11.2 × √(3.15 × 24,525 N / 2 / 698 MPa) = 83.32 mm
    assert [each.name for each in hoist(drum_diameter=diameter).unusual] == names


def test_with_a_hook_speed_the_limiter_is_open_until_the_ratio_is_known(hoist):
    by_hook = {"hook_speed": "19.635 m/min", "gearbox_ratio": None, "motor_speed": None}
    sheet = hoist(**by_hook)
    assert (sheet.verdict, sheet.selection["unit"], check(sheet, "Limiter torque").status) == (
        "provisional",
        "MS1",
        "not_checked",
    )
    for known in ({"gearbox_ratio": 60}, {"motor_speed": "3000 rpm"}):
        assert value(hoist(**by_hook | known), "limiter_torque") == pytest.approx(1.1 * 3065.625 / 60, rel=1e-4)
    with pytest.raises(InputError, match="hook_speed"):
        hoist(hook_speed="8 m/min")


def test_the_field_says_how_a_reduction_and_falls_were_read(hoist):
    sheet = hoist(gearbox_ratio="1:60", reeving="2 falls")
    assert (
        Display().text(next(each for each in sheet.inputs if each.name == "gearbox_ratio").reading)
        == "60:1, a reduction"
    )
    assert "on one rope end" in notes(sheet)


def test_a_blank_efficiency_gets_a_limit_only_where_a_usual_drive_would_not_lift(hoist):
    # Four falls: 0.94 × (1 − 0.98⁴) / 0.08 = 0.9122, over 1 / 1.1. Five: 0.94 × (1 − 0.98⁵) / 0.1 = 0.9031.
    assert hoist(reeving=4).verdict == "selected"
    sheet = hoist(reeving=5)
    assert value(sheet, "estimated_drive_efficiency") == pytest.approx(0.9031, rel=1e-4)
    assert (sheet.verdict, [each.name for each in sheet.unusual]) == ("provisional", ["drive_efficiency"])
    assert sheet.unusual[0].limit.value == pytest.approx(1 / 1.1)


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({"confirmed": ["drive_efficiency"]}, "selected"),
        ({"drive_efficiency": "92 %"}, "selected"),
        ({"drive_efficiency": "90 %"}, "none"),
        ({"limiter_setting": "111 %"}, "selected"),
        ({"limiter_possible": False}, "selected"),
    ],
)
def test_what_settles_the_limit_of_a_blank_efficiency(hoist, changes, verdict):
    assert hoist(reeving=5, **changes).verdict == verdict


def test_with_a_limiter_the_sheet_says_where_the_brake_must_act(hoist):
    assert "brake must act on the gearbox's side" in notes(hoist())
    assert "brake must act" not in notes(hoist(limiter_possible=False))


def test_a_stand_in_factor_passes_no_torque_until_the_factor_is_quoted(hoist):
    ArrestSeries.objects.update(friction_factor=None)
    assert check(hoist(unit="MS1"), "Arrest torque").status == "not_checked"
    named = {"series": "MotoSuiveur", "unit": "MS1", "arrest_type": "friction"}
    # MS1 holds 6,100 N·m, which is 1.99 times 3,065.6.
    quoted = (hoist(**named, quoted_arrest_factor=factor) for factor in (1.9, 2))
    assert [check(sheet, "Arrest torque").status for sheet in quoted] == ["pass", "fail"]


def test_an_estimated_series_passes_no_check_and_takes_one_line(hoist):
    ArrestSeries.objects.update(quality="estimated")
    sheet = hoist()
    assert {check(sheet, name).status for name in ("Arrest torque", "Unit speed")} == {"not_checked"}
    assert (sheet.selection["unit"], len(sheet.notes_of("confirm"))) == ("MS1", 1)
