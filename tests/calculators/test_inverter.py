"""The named inverter and its braking resistor: on round figures, and then on the shipped catalogue."""

import math

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from calculators.service import calculate
from catalogs.models import Inverter, Motor
from tests.calculators.round_drive import HANGING, INERTIA, OMEGA, change, drive, install_round_parts
from tests.helpers import check, compared, example, notes, pins_of, specification, value

INVERTER = {
    "series": "Round",
    "min_supply": 380,
    "max_supply": 440,
    "overload": 1.5,
    "overload_time": 60,
    "overload_period": 600,
    "has_chopper": True,
    "min_resistance": 20,
    "chopper_voltage": 800,
    "derating_per_kelvin": 0.01,
    "max_ambient": 50,
    "max_altitude": 2000,
}
CURRENT, PEAK, TIME = "Inverter current", "Inverter peak current", "Inverter overload time"


@pytest.fixture
def ramped(db):
    """The round motor draws 14 A at 400 V, and the inverters give 10, 15, 20 and 30 A."""
    install_round_parts()
    change(Motor, rated_current=14, voltage=400)
    for current in (30, 10, 20, 15):
        Inverter.objects.create(model=f"V{current}", rated_current=current, **INVERTER)
    return lambda **changes: drive(**{"control": "inverter", "inverter_series": "Round"} | changes)


def ramp_for(torque):
    """Return the ramp on which the round drive takes this torque."""
    return f"{INERTIA * OMEGA / (torque - 30)} s"


def roles(sheet):
    return [part.role for part in sheet.parts]


def test_the_smallest_that_carries_the_motors_current_is_named(ramped):
    sheet = ramped()
    assert (sheet.verdict, sheet.selection["inverter"]) == ("selected", "V15")
    assert compared(sheet, CURRENT) == (14, 15)
    assert compared(sheet, PEAK) == (14, 22.5)  # the ramp takes less than the rated torque
    assert specification(sheet, "Inverter") == (
        "Round: 15 A in heavy duty, for a motor of 14 A; 400 V supply; 5 moves per hour on ramps of 1 s; "
        "its chopper must take a peak of 1,364 W"
    )
    (listing,) = (each for each in sheet.candidates if each.role == "inverter")
    assert [(each.name, each.status) for each in listing.candidates] == [
        ("V10", "fail"),
        ("V15", "pass"),
        ("V20", "pass"),
        ("V30", "pass"),
    ]


def test_a_drive_that_lowers_needs_a_quarter_more_of_both_currents(ramped):
    sheet = ramped(**HANGING, ramp_time=ramp_for(70))
    assert (*compared(sheet, CURRENT), *compared(sheet, PEAK)) == pytest.approx((17.5, 20, 1.25 * 19.6, 30))
    assert value(sheet, "overload_time") == 0  # 19.6 A is within 20 A
    assert "proving its torque at rest" in specification(sheet, "Inverter")
    assert ramped(**HANGING, reverses=False).selection["inverter"] == "V15"


@pytest.mark.parametrize(("supply", "current"), [("380 V", 14 * 400 / 380), ("440 V", 14)])
def test_a_low_supply_raises_the_current_and_a_high_one_earns_nothing(ramped, supply, current):
    assert value(ramped(supply_voltage=supply), "motor_current") == pytest.approx(current)


@pytest.mark.parametrize(("torque", "pick"), [(80, "V15"), (81, "V20")])
def test_the_peak_current_follows_the_torque(ramped, torque, pick):
    sheet = ramped(ramp_time=ramp_for(torque))  # 22.5 A gives 80.4 N·m
    assert (sheet.selection["inverter"], value(sheet, "peak_current")) == (pick, pytest.approx(14 * torque / 50))


@pytest.mark.parametrize(("starts", "time", "pick"), [(1, 6, "V15"), (7, 12, "V15"), (60, 60, "V15"), (61, 0, "V20")])
def test_the_overload_lasts_both_ramps_of_every_move_in_its_period(ramped, starts, time, pick):
    sheet = ramped(ramp_time="3 s", breakaway_share=2, starts_per_hour=starts)  # 60 N·m takes 16.8 A
    assert (sheet.selection["inverter"], value(sheet, "overload_time")) == (pick, pytest.approx(time))


def test_height_and_heat_derate_it(ramped):
    sheet = ramped(altitude="1500 m", ambient="45 °C")
    assert (sheet.selection["inverter"], compared(sheet, CURRENT)) == ("V20", pytest.approx((14, 20 * 0.9)))
    assert check(sheet, PEAK).capacity == pytest.approx(1.5 * 18)


@pytest.mark.parametrize(
    ("blank", "site"),
    [
        (None, {"altitude": "2001 m"}),
        (None, {"ambient": "51 °C"}),
        ("derating_per_kelvin", {"ambient": "41 °C"}),
        ("max_ambient", {"ambient": "41 °C"}),
        ("max_altitude", {"altitude": "1001 m"}),
    ],
)
def test_past_what_the_row_says_of_the_site_only_a_quote_passes_it(ramped, blank, site):
    if blank:
        change(Inverter, **{blank: None})
    assert ramped().verdict == "selected"
    pinned = site | {"inverter": "V20"}
    assert [check(ramped(**pinned), name).status for name in (CURRENT, PEAK)] == ["not_checked"] * 2
    quoted = [check(ramped(**pinned, inverter_current_limit=each), CURRENT) for each in ("15 A", "13 A", "50 A")]
    assert [each.status for each in quoted] == ["pass", "fail", "pass"]
    assert quoted[2].capacity <= 20
    assert check(ramped(**site, inverter="V10"), CURRENT).status == "fail"


@pytest.mark.parametrize(
    ("column", "name"),
    [("overload", PEAK), ("overload_time", TIME), ("overload_period", TIME), ("min_supply", "Inverter supply voltage")],
)
def test_a_blank_rating_passes_nothing_that_needs_it(ramped, column, name):
    change(Inverter, **{column: None})
    sheet = ramped(breakaway_share=2)
    assert (sheet.verdict, check(sheet, name).status) == ("provisional", "not_checked")


def test_a_row_with_no_current_is_offered_only_when_pinned(ramped):
    change(Inverter, rated_current=None)
    assert (ramped().selection["inverter"], ramped(inverter="V20").verdict) == (None, "provisional")
    assert ramped(inverter="V20", inverter_current_limit="20 A").verdict == "selected"


@pytest.mark.parametrize("changes", [{"inverter": "V10"}, {"inverter": "V30", "supply_voltage": "441 V"}])
def test_a_named_inverter_that_fails_gives_no_selection(ramped, changes):
    sheet = ramped(**changes)
    assert (sheet.verdict, sheet.headline) == ("none", f"{changes['inverter']} does not pass")


def test_a_named_inverter_brings_its_own_series(ramped):
    assert ramped(inverter_series=None, inverter="V30").selection["inverter"] == "V30"
    sheet = ramped(inverter_series="ABB ACS880-01", inverter="V30")
    assert (sheet.selection["inverter"], "the series asked for does not apply" in notes(sheet)) == ("V30", True)


def test_only_what_the_catalogue_lacks_is_asked_for(ramped):
    change(Inverter, derating_per_kelvin=None)
    (hot,) = ramped(ambient="45 °C").notes_of("confirm")
    change(Motor, voltage=None)
    (unknown,) = ramped(inverter="V20").notes_of("confirm")
    assert (hot.inputs, unknown.inputs[0]) == (("inverter_current_limit",), "motor_rated_current")


def test_a_quote_reaches_only_its_own_makers_model(ramped):
    Inverter.objects.create(model="V20", rated_current=20, **INVERTER | {"series": "Other"})
    hot = {"ambient": "55 °C", "inverter": "V20", "inverter_current_limit": "16 A"}
    assert check(ramped(**hot), CURRENT).status == "pass"
    assert check(ramped(**hot, inverter_series=None), CURRENT).status == "not_checked"


@pytest.mark.parametrize(
    ("motor", "changes", "order", "why"),
    [
        ({}, {"supply_voltage": "480 V"}, "For 14 A", "No Round passes the check of inverter supply voltage."),
        ({"rated_current": 31}, {}, "For 31 A", "No Round passes the check of inverter current."),
        ({"rated_current": None}, {}, "For the motor's rated current", "lacks the motor's rated current."),
        ({"voltage": None}, HANGING, "For 1.25 times the motor's", "does not say at which voltage"),
    ],
)
def test_otherwise_it_is_specified_and_the_sheet_says_why(ramped, motor, changes, order, why):
    change(Motor, **motor)
    sheet = ramped(**changes)
    assert (sheet.verdict, sheet.selection["inverter"]) == ("selected", None)
    assert (specification(sheet, "Inverter").startswith(order), why in notes(sheet)) == (True, True)
    assert "inverter" not in pins_of(sheet)


def test_a_motor_with_no_current_can_fail_a_named_inverter_by_its_power_but_not_pass_it(ramped):
    change(Motor, rated_current=None)  # 7,540 W takes at least 10.9 A at 400 V
    assert [ramped(inverter=name).verdict for name in ("V10", "V30")] == ["none", "provisional"]
    assert ramped(motor_rated_current="16 A").selection["inverter"] == "V20"
    assert ramped(motor_rated_current="9 A").selection["inverter"] is None


@pytest.mark.parametrize(("quoted", "current"), [("9 A", 9), ("5 A", 14 * 400 / 690)])
def test_a_quote_for_a_higher_supply_lowers_the_current_at_most_in_proportion(ramped, quoted, current):
    assert value(ramped(supply_voltage="690 V", motor_rated_current=quoted), "motor_current") == pytest.approx(current)


def test_an_inverter_far_too_large_for_its_motor_is_unusual(ramped):
    Inverter.objects.create(model="V150", rated_current=150, **INVERTER)
    assert [[each.name for each in ramped(inverter=name).unusual] for name in ("V30", "V150")] == [[], ["inverter"]]


def test_behind_an_inverter_the_brake_is_ordered_for_an_emergency_stop(ramped):
    order = specification(ramped(**HANGING, starts_per_hour=60), "Brake")
    assert ("in an emergency stop" in order, "60 operations per hour at rest" in order) == (True, True)


def test_direct_on_line_there_is_none_and_a_named_one_is_said_to_be_unused(ramped):
    sheet = ramped(control="direct", inverter="V10")
    assert (sheet.verdict, sheet.selection["inverter"], roles(sheet)) == ("selected", None, ["Motor", "Reducer"])
    assert "The inverter that is named is not used" in notes(sheet)


# The resistor

STOP = 0.06 * OMEGA**2  # twice the kinetic energy


def test_the_resistor_takes_the_lowering_and_the_stop(ramped):
    sheet = ramped(**HANGING, ramp_time="2 s", starts_per_hour=60, running_share="40 %")
    peak = 27 * OMEGA + STOP / 2
    expected = {
        "returned_power": peak,
        "lowering_power": 27 * OMEGA,
        "lowering_time": 24,
        "mean_braking_power": 27 * OMEGA * 0.2 + STOP / 2 / 60,
        "max_resistance": 0.9 * 800**2 / peak,
        "min_resistance": 20 / 0.9,
        "returned_energy": peak * 2 / 2,
    }
    assert {name: value(sheet, name) for name in expected} == pytest.approx(expected)
    assert specification(sheet, "Braking resistor") == (
        "22.22 Ω to 121.1 Ω nominal, with a tolerance of 10 % or better; 825.7 W mean and 4,754 W peak; "
        "4.754 kJ in a stop of 2 s; up to 4,072 W for 24 s when lowering; on the built-in chopper of the V20 "
        "at 800 V DC, whose manufacturer must allow this power for this time"
    )
    assert "its chopper must take a peak of 4,754 W, and up to 4,072 W for 24 s" in specification(sheet, "Inverter")


def test_a_drive_that_never_lowers_returns_only_its_stop(ramped):
    sheet = ramped(**HANGING, reverses=False, ramp_time="2 s")
    assert (value(sheet, "returned_power"), "lowering_power" in sheet.values()) == (pytest.approx(STOP / 2), False)


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ({"min_resistance": 110}, "with an external chopper, since that of the V20 cannot take the peak"),
        ({"has_chopper": False}, "with an external chopper, since the V20 has none"),
        ({"has_chopper": None}, "with a chopper to suit the inverter"),
        ({"min_resistance": None}, "At most 105.9 Ω"),
        ({"chopper_voltage": None}, "when lowering; on the built-in chopper"),
    ],
)
def test_the_order_follows_what_is_known_of_the_chopper(ramped, row, words):
    change(Inverter, **row)
    assert words in specification(ramped(**HANGING), "Braking resistor")


@pytest.mark.parametrize(
    ("changes", "has_one"),
    [({}, False), ({"reverses": True}, True), (HANGING, True), ({"load_inertia": "9 kg·m²"}, True)],
)
def test_only_a_one_way_drive_of_unknown_inertia_with_nothing_to_hold_coasts(ramped, changes, has_one):
    sheet = ramped(**{"load_inertia": None, "load_class": "uniform"} | changes)
    assert ("Braking resistor" in roles(sheet), "coasts to rest" in notes(sheet)) == (has_one, not has_one)


def test_the_chart_shows_the_torque_that_the_inverters_peak_allows(ramped):
    levels = {level.label: level.value for level in ramped(**HANGING).charts[0].levels}
    assert levels["Inverter, peak"] == pytest.approx(30 / 17.5)
    assert "Inverter, peak" not in [level.label for level in ramped(ambient="51 °C").charts[0].levels]


# On the shipped catalogue


def test_a_hoist_lowers_for_its_whole_lift(size):
    sheet = size("hoist-mechanism")
    assert value(sheet, "move_time") == pytest.approx(6)  # it opens on the 240 starts of its group
    assert value(sheet, "lowering_time") == pytest.approx(12 / (24.907 / 60 * math.pi * 0.25 / 4), rel=1e-4)


def test_with_no_motor_the_inverter_and_its_resistor_are_still_on_the_list(size):
    sheet = size("hoist-mechanism", load="100 t", falls=12, rope_ends=2, hook_speed="30 m/min", arrester=False)
    assert {"Inverter", "Braking resistor"} <= set(roles(sheet))
    assert sheet.selection["motor"] is None


def test_the_inverter_limits_the_load_reserve(db):
    belt = {"load_torque": "100 Nm", "load_speed": "50 rpm", "load_inertia": "1 kg·m²", "breakaway_share": 4}
    inputs = belt | {"control": "inverter", "motor": "1.5 kW 4-pole", "reducer": "H082", "inverter": "GA70C4004"}
    sheet = calculate("gearmotor", inputs)
    # 5.1 A gives 5.1 / (3.19 × 415 / 400) × 9.82 N·m, which must break four times the load away.
    most = 5.1 / (3.19 * 415 / 400) * 9.82 * sheet.selection["reducer_ratio"] * 0.96 / 4
    assert (sheet.headroom.governing, sheet.headroom.limit.value) == (PEAK, pytest.approx(most, rel=1e-4))


DUTIES = {
    "gearmotor": {"mass": st.floats(100, 9000).map("{} kg".format), "slope": st.sampled_from(["0°", "15°", "90°"])},
    "hoist-mechanism": {"load": st.floats(0.5, 30).map("{} t".format)},
    "screw-jack": {"running_load": st.floats(5, 200).map("{} kN".format), "motor_series": st.just("WEG W22")},
    "chain-lift": {"load": st.floats(0.5, 9).map("{} t".format)},
}
each_calculator = pytest.mark.parametrize("slug", DUTIES)
fewer_cases = settings(max_examples=settings.default.max_examples // 4)


def sized(slug, inputs):
    return calculate(slug, example(slug) | {"control": "inverter"} | inputs, with_headroom=False)


def sorted_pair(values):
    return st.lists(values, min_size=2, max_size=2).map(sorted)


def with_motor_and_reducer_pinned(slug, duty):
    sheet = sized(slug, duty)
    assume(sheet.selection["inverter"] and sheet.selection["reducer"])
    return duty | {name: text for name, text in pins_of(sheet).items() if name != "inverter"}


@each_calculator
@fewer_cases
@given(data=st.data(), ramps=sorted_pair(st.floats(0.1, 5)))
def test_a_shorter_ramp_never_lowers_the_peak_current(db, slug, data, ramps):
    pinned = with_motor_and_reducer_pinned(slug, data.draw(st.fixed_dictionaries(DUTIES[slug])))
    short, long = (sized(slug, pinned | {"ramp_time": f"{ramp} s"}).values() for ramp in ramps)
    assume("peak_current" in short and "peak_current" in long)
    assert short["peak_current"].value >= long["peak_current"].value * (1 - 1e-12)


@each_calculator
@fewer_cases
@given(data=st.data(), ramp=st.floats(0.3, 4), starts=sorted_pair(st.floats(1, 120)))
def test_on_a_typed_ramp_more_starts_never_give_a_smaller_inverter(db, slug, data, ramp, starts):
    duty = data.draw(st.fixed_dictionaries(DUTIES[slug])) | {"ramp_time": f"{ramp} s"}
    pinned = with_motor_and_reducer_pinned(slug, duty)
    name, per_start = ("cycles_per_hour", 0.4) if slug == "chain-lift" else ("starts_per_hour", 1)
    few, many = (sized(slug, pinned | {name: count * per_start}) for count in starts)
    assume(few.selection["inverter"] and many.selection["inverter"])
    assert value(many, "inverter_current") >= value(few, "inverter_current")


@each_calculator
@fewer_cases
@given(data=st.data(), inverter=st.sampled_from(["GA70C4002", "GA70C4023", "430A-3"]))
def test_the_inverter_never_changes_the_motor_or_the_reducer(db, slug, data, inverter):
    duty = data.draw(st.fixed_dictionaries(DUTIES[slug]))
    free, pinned = (sized(slug, duty | pin) for pin in ({}, {"inverter": inverter}))
    assume(free.selection["inverter"])
    drives = [[value(sheet, name) for name in ("derated_power", "reducer_ratio")] for sheet in (free, pinned)]
    assert drives[0] == drives[1]
