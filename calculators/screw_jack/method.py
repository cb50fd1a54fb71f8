"""Chooses the smallest jack, and the motor for the system. See docs/methods/screw-jack.md."""

from dataclasses import replace

from calculators.core.builder import Load, SheetBuilder
from calculators.core.checks import Check, not_checked
from calculators.core.form import InputError
from calculators.core.kinds import FORCE
from calculators.core.rows import in_series
from calculators.core.selection import Trial, choose, pin_among, smallest_first
from calculators.core.working import Working
from calculators.motors.rows import Motor
from calculators.motors.selection import adopt_or_specify, choose_motor
from calculators.screw_jack import formulas as f
from calculators.screw_jack import results
from calculators.screw_jack.drive import drive_working, try_motor
from calculators.screw_jack.form import FORM, JackSystem
from calculators.screw_jack.jack import try_jack
from calculators.screw_jack.rows import Arrangement, Catalogue, Jack


def size(system: JackSystem, catalogue: Catalogue) -> SheetBuilder:
    arrangement = _arrangement(system, catalogue)
    shared = _loads(system, arrangement)
    sheet = SheetBuilder(shared)
    jacks = sorted(in_series(catalogue.jacks, system.series), key=lambda jack: jack.capacity)
    choice = choose(
        "jack",
        "Jacks",
        [try_jack(system, shared, jack) for jack in jacks],
        pin_among(jacks, lambda jack: {"model": jack.model, "jack_ratio": jack.ratio}),
        {"model": system.model, "jack_ratio": system.jack_ratio},
        prefer=lambda trial: (trial.row.capacity, smallest_first(trial.working.get(f.UNIT_POWER))),
    )
    sheet.adopt(choice)
    sheet.use(arrangement)
    if choice.shown is None:
        return sheet

    jack, motor = choice.shown.row, None
    if choice.pick:
        results.buy_jacks(sheet, system, jack)
        motor = _choose_drive(sheet, system, catalogue, choice.pick)
        results.buy_transmission(sheet, system)
    else:
        sheet.working = drive_working(system, sheet.working, None)
    results.explain(sheet, system, jack)

    def checks_at(load: float) -> list[Check]:
        static_load = system.static_load and system.static_load * load / system.running_load
        heavier = replace(system, running_load=load, static_load=static_load)
        trial = try_jack(heavier, _loads(heavier, arrangement), jack)
        return trial.checks + (try_motor(heavier, trial.working, motor).checks if motor else [])

    sheet.load = Load("running load", system.running_load, FORCE, checks_at)
    return sheet


def _arrangement(system: JackSystem, catalogue: Catalogue) -> Arrangement | None:
    if system.arrangement_efficiency:
        return None
    rows = [row for row in catalogue.arrangements if row.min_jacks <= system.jacks <= row.max_jacks]
    if not rows:
        raise InputError({"arrangement_efficiency": [f"The table has no value for {system.jacks:g} jacks. Enter one."]})
    return min(rows, key=lambda row: row.efficiency)


def _loads(system: JackSystem, arrangement: Arrangement | None) -> Working:
    work = FORM.start(system)
    work.section("Loads")
    if system.static_load is None:
        work.take(f.STATIC_LOAD, system.running_load, "The running load")
    work.compute(f.JACK_LOAD)
    if arrangement:
        work.take(f.ARRANGEMENT_EFFICIENCY, arrangement.efficiency, "Assumed from the number of jacks")
    else:
        work.take(f.ARRANGEMENT_EFFICIENCY, system.arrangement_efficiency, "As entered")
    return work


def _choose_drive(sheet: SheetBuilder, system: JackSystem, catalogue: Catalogue, jack: Trial[Jack]) -> Motor | None:
    if jack.working.get(f.SYSTEM_TORQUE) is None:
        # Every motor would be unchecked, and the smallest would be offered.
        sheet.working = drive_working(system, jack.working, None)
        sheet.checks.append(not_checked("Motor", "The catalogue lacks this jack's running or no-load torque."))
        return None
    motors = choose_motor(sheet, catalogue.motors, system, lambda motor: try_motor(system, jack.working, motor))
    sheet.working = motors.shown.working if motors.shown else drive_working(system, jack.working, None)
    return adopt_or_specify(sheet, motors, results.motor_specification(sheet.working))
