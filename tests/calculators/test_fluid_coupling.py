import math
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculators.fluid_coupling import pairing, search, transient
from calculators.fluid_coupling.balance import Machine, balance, stall
from calculators.motors.catalogue import load_motors
from calculators.motors.curve import fit
from calculators.service import calculate, calculators
from catalogs.models import FluidCoupling, FluidCouplingRating
from tests.helpers import check, example, notes, value

REFERENCE = fit(25, 24, 50, 150, 170, breakdown_slip=0.321)


@pytest.fixture
def drive(size):
    return lambda **changes: size("fluid-coupling", **changes)


@pytest.fixture
def published(db):
    """Elecon's circuits, as if their maker had published them."""
    FluidCoupling.objects.filter(series="Elecon").update(quality="published")


def coupling_torque(diameter, speed, turbine):
    slip = 1 - turbine / speed if speed else 0
    return 900 * diameter**5 * speed**2 * slip * (1.5 - slip)


def stepped_start(curve, diameter, load, inertias, step, until):
    """A start by small Euler steps, written from the method's equations alone."""
    time = speed = turbine = heat = 0.0
    while not until(time, turbine):
        torque = coupling_torque(diameter, speed, turbine)
        heat += torque * math.tau * (speed - turbine) * step
        speed += (curve.torque(speed) - torque) / inertias[0] / math.tau * step
        turbine = max(0, turbine + (torque - load(turbine)) / inertias[1] / math.tau * step)
        time += step
    return time, turbine, heat


def motor(label):
    return next(row for row in load_motors() if row.record.label == label)


@pytest.mark.slow
@given(torque=st.floats(20, 8000), share=st.floats(0, 1), exponent=st.sampled_from([0, 1, 2]))
def test_the_three_torques_balance(drive, torque, share, exponent):
    sheet = drive(
        load_torque=f"{torque} Nm",
        breakaway_share=share if share > 1e-9 else 0,
        load_exponent=exponent,
        load_inertia=None,
    )
    speed, turbine = value(sheet, "motor_speed"), value(sheet, "turbine_speed")
    curve = motor(sheet.selection["motor"]).curve
    load = torque * (share + (1 - share) * (turbine / 5.75 / (250 / 60)) ** exponent) / 5.75
    assert curve.torque(speed) == pytest.approx(load, rel=1e-7)
    assert coupling_torque(int(sheet.selection["coupling"]) / 1000, speed, turbine) == pytest.approx(load, rel=1e-7)
    assert speed > curve.breakdown_speed


def test_a_start_matches_small_steps_and_its_energy_adds_up(drive):
    sheet = drive(coupling_inertia="0.2 kg·m²")
    chosen, target = motor(sheet.selection["motor"]), 0.95 * value(sheet, "turbine_speed")
    time, _, heat = stepped_start(
        chosen.curve,
        0.27,
        lambda turbine: 250 * (0.5 + 0.5 * (turbine / 5.75 / (250 / 60)) ** 2) / 5.75,
        (chosen.inertia + 0.1, 60 / 5.75**2 + 0.1),
        1e-4,
        lambda time, turbine: turbine >= target,
    )
    assert (value(sheet, "run_up_time"), value(sheet, "circuit_heat")) == pytest.approx((time, heat), rel=1e-3)
    assert next(step for step in sheet.steps() if step.name == "circuit_heat").residual.value < 1e-4 * heat
    speed = math.tau * value(sheet, "motor_speed")
    least = (60 / 5.75**2 + 0.1) * speed**2 / 2 + value(sheet, "torque") * speed * time / 2
    assert value(sheet, "run_up_heat") == pytest.approx(least, rel=1e-3)


def test_an_unloaded_start_turns_as_much_energy_into_heat_as_theory_says():
    # With the motor at a fixed speed ω, heat is J (ω ωt − ωt² / 2), whatever the coupling.
    stiff_motor = fit(25, 24.999, 5e4, 15e4, 17e4)
    start = transient.run_up(Machine(stiff_motor, 900 * 0.2**5, lambda speed: 0), 0, 0.01, 50, 25)
    assert start.heat == pytest.approx(50 * (math.tau * 25) ** 2 * (0.95 - 0.95**2 / 2), rel=1e-3)


def test_a_drive_that_stalls(drive):
    sheet = drive(breakaway_share="300 %", motor="7.5 kW 4-pole", coupling="370")
    assert sheet.verdict == "none"
    assert "stalls" in check(sheet, "Breakaway").detail[0]


def test_a_drive_with_no_working_point(drive):
    sheet = drive(load_torque="2500 Nm", load_exponent=0, motor="7.5 kW 4-pole", coupling="270")
    assert check(sheet, "Working point").status == "fail"
    assert "motor_speed" not in sheet.values()


@pytest.mark.parametrize("inertia", [None, "60 kg·m²"])
def test_a_drive_that_hangs_part_way_fails_with_or_without_an_inertia(drive, inertia):
    sheet = drive(load_torque="600 Nm", load_exponent=0, motor="7.5 kW 4-pole", coupling="870", load_inertia=inertia)
    assert check(sheet, "Breakaway").is_estimated
    assert "hangs part-way" in check(sheet, "Run-up").detail[0]


@pytest.mark.parametrize("load", [60, 100, 112, 125, 140])
def test_the_steady_search_agrees_with_where_a_real_start_ends(load):
    machine = Machine(REFERENCE, 900 * 0.5**5, lambda speed: load + 0 * speed)
    point, hang = balance(machine)
    stalls = REFERENCE.torque(stall(machine).motor_speed) <= load
    _, settled, _ = stepped_start(REFERENCE, 0.5, lambda _: load, (0.1, 0.3), 1e-4, lambda time, _: time > 25)
    assert (0 if stalls else (hang or point).turbine_speed) == pytest.approx(settled, rel=0.01)


def test_a_dip_narrower_than_the_grid_is_found():
    load = REFERENCE.pull_up_torque * (1 + 1e-8)
    assert balance(Machine(REFERENCE, 900, lambda speed: load + 0 * speed)).hang


def test_a_start_that_does_not_converge_fails_within_bounded_work(drive, monkeypatch):
    calls = []
    monkeypatch.setattr(transient, "MOST_STEPS", 5)
    monkeypatch.setattr(pairing, "run_up", lambda *args: calls.append(1) or transient.run_up(*args))
    sheet = calculate("fluid-coupling", example("fluid-coupling"), with_headroom=False)
    assert (sheet.verdict, len(calls)) == ("none", search.MOST_UNSOLVED_STARTS)


def test_the_search_gives_up_without_a_pass(drive, monkeypatch):
    monkeypatch.setattr(search, "MOST_BALANCES", 0)
    assert drive().verdict == "none"


def test_only_the_pick_has_its_start_solved(drive, monkeypatch):
    calls = []
    monkeypatch.setattr(pairing, "run_up", lambda *args: calls.append(1) or transient.run_up(*args))
    drive()
    assert len(calls) == 2  # and once more at its headroom


def test_the_rating_is_log_log_between_speeds_and_bounded_outside(drive, published):
    sheet = drive()
    share = math.log(value(sheet, "motor_speed") * 60 / 1450) / math.log(1760 / 1450)
    assert check(sheet, "Coupling power").capacity == pytest.approx(9000 * (17 / 9) ** share)
    FluidCouplingRating.objects.filter(speed__gt=1450.1 / 60).delete()
    fan = {"load_torque": None, "load_inertia": None, "motor": "11 kW 4-pole", "coupling": "270", "max_slip": "10 %"}
    # At about 1,474 rpm the 9 kW at 1,450 rpm is the least it carries, and 9 × (1474 / 1450)³ = 9.45 kW the most.
    statuses = [check(drive(**fan, load_power=f"{power} kW"), "Coupling power").status for power in (8, 9.05, 9.9)]
    assert statuses == ["pass", "not_checked", "fail"]


def test_the_inertia_is_referred_through_the_gear_loss(drive):
    assert value(drive(gear_efficiency=0.9), "load_side_inertia") == pytest.approx(60 / (5.75**2 * 0.9))


def test_a_long_start_overloads_a_motor_that_stays_above_breakdown_speed(drive, published):
    sheet = drive(load_inertia="30000 kg·m²", motor="15 kW 4-pole", coupling="270")
    assert [check(sheet, name).status for name in ("Time below breakdown speed", "Overload during the start")] == [
        "pass",
        "fail",
    ]


@pytest.mark.parametrize(
    ("changes", "name", "status"),
    [
        ({"breakaway_share": "100 %"}, "Breakaway", "pass"),
        ({"breakaway_share": "101 %"}, "Breakaway", "not_checked"),
        # Direct on line at 95.45 N·m of pull-up, against 44.47 N·m, 18 s starts 5.96 kg·m², or 195 at the load.
        ({"load_inertia": "190 kg·m²"}, "Time below breakdown speed", "pass"),
        ({"load_inertia": "200 kg·m²"}, "Time below breakdown speed", "not_checked"),
        ({"load_inertia": "1 kg·m²", "breakaway_share": "110 %"}, "Overload during the start", "not_checked"),
        # 1,470 / 5.2 is 13 % fast with no slip, and 6 % fast at the rated slip.
        ({"gear_ratio": 5.2, "load_exponent": 0, "load_torque": "225 Nm"}, "Output speed", "not_checked"),
        # At 1,470 / 5.5 rpm the load takes 50.7 N·m of the motor's 48.7, and at 6 % slip 47.5 N·m.
        ({"gear_ratio": 5.5, "load_torque": "260 Nm"}, "Working torque", "not_checked"),
        ({"starts_per_hour": 6}, "Starts an hour", "fail"),
        ({"poles": 2, "gear_ratio": 11.5}, "Coupling speed", "not_checked"),
        ({"max_slip": "5 %"}, "Coupling slip", "fail"),
    ],
)
def test_a_series_that_is_rated_by_its_table_alone(drive, changes, name, status):
    sheet = drive(**{"coupling_series": "Renold Hydrastart", "load_inertia": None} | changes)
    assert check(sheet, name).status == status


def test_a_missed_speed_gives_the_ratio_that_hits_it(drive):
    sheet = drive(gear_ratio=7)
    assert "would give it" in notes(sheet)
    pins = {name: sheet.selection[name] for name in ("motor", "coupling")}
    again = drive(gear_ratio=value(sheet, "ratio_for_load_speed"), **pins)
    assert value(again, "output_speed") * 60 == pytest.approx(250)


def test_a_motor_without_a_curve_is_provisional(drive):
    sheet = drive(load_torque="1000 Nm", motor_series="NEMA design B", gear_ratio=6.8)
    assert (sheet.verdict, check(sheet, "Working point").status) == ("provisional", "not_checked")


def test_too_much_power_names_the_largest_motor_as_the_nearest_miss(drive):
    listing = drive(load_torque="500 kNm").candidates[0]
    assert listing.shown == len(listing.candidates) - 1


def test_starts_solved_in_several_threads_agree(db):
    catalogue = calculators()["fluid-coupling"].load_catalogue()
    with ThreadPoolExecutor(4) as pool:
        sheets = pool.map(
            lambda _: calculate("fluid-coupling", example("fluid-coupling"), catalogue=catalogue), range(16)
        )
    assert len({sheet.to_json() for sheet in sheets}) == 1


@pytest.mark.slow
@given(st.lists(st.floats(5, 12000), min_size=2, max_size=2))
def test_more_load_never_picks_a_smaller_motor(drive, torques):
    picks = (drive(load_torque=f"{torque} Nm", load_inertia=None).selection["motor"] for torque in sorted(torques))
    light, heavy = (motor(pick).rated_power if pick else math.inf for pick in picks)
    assert light <= heavy
    assert light < math.inf or min(torques) > 3000  # 79 kW, well within the motors and the couplings


CONVEYOR = {"coupling_series": "Renold Hydrastart", "load_power": "28 kW", "load_speed": "1400 rpm", "load_exponent": 0}
NAMED = {"motor": "30 kW 4-pole", "coupling": "HS8"}


def test_a_quoted_start_that_the_motor_cannot_give_is_unusual(db):
    # 100 kg·m² takes about 21 s at the 640 N·m of breakdown.
    quoted = {"breakaway_share": 1, "load_inertia": "100 kg·m²", "coupling_start_time": "10 s"}
    assert [each.name for each in calculate("fluid-coupling", CONVEYOR | NAMED | quoted).unusual] == [
        "coupling_start_time"
    ]


def test_a_strong_coupling_drags_the_motor_down_and_breaks_less_away(db):
    quoted = {"breakaway_share": "280 %", "coupling_stall_torque": "2000 Nm"}
    assert check(calculate("fluid-coupling", CONVEYOR | NAMED | quoted), "Breakaway").status == "fail"
