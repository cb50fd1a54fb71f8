"""Chooses the smallest jack, and the motor for the system. See docs/methods/screw-jack.md."""

import math
from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

from calculators.core.builder import SheetBuilder
from calculators.core.checklist import none_checked
from calculators.core.checks import not_above
from calculators.core.form import InputError
from calculators.core.headroom import VariedLoad
from calculators.core.kinds import FORCE, LENGTH, SHARE, STRENGTH
from calculators.core.rows import in_series
from calculators.core.selection import CandidateSelector, Choice, Trial, keep, smallest_first
from calculators.core.text import amount, say
from calculators.core.working import Working
from calculators.drive_train import checklist as drive_checks
from calculators.drive_train import couplings, reducer
from calculators.drive_train.charts import torque_chart
from calculators.drive_train.method import Drive
from calculators.drive_train.pair import Pair
from calculators.drive_train.parts import specify_without_a_motor
from calculators.drive_train.rows import ShaftCoupling
from calculators.screw_jack import buckling, checklist, formulas, results
from calculators.screw_jack.drive import choose_drive, demand_of, driven_checks, take_unchosen_drive
from calculators.screw_jack.duty import NO_TORQUE, explain_duty
from calculators.screw_jack.form import FORM, JackSystem
from calculators.screw_jack.jack import is_below_the_table, try_jack
from calculators.screw_jack.rows import Arrangement, Catalogue, Jack

LEAST_EFFICIENCY = 0.04  # half of the lowest among Duff-Norton's
SHORTEST_SCREW = 2  # root diameters
LEAST_ROOT_STRESS = 20e6  # Pa at the jack's capacity; 41 of Duff-Norton's screws lie between 30 and 101 MPa


class Held(NamedTuple):
    """The parts on a sheet. A jack that fails, or whose torque is unknown, has no drive."""

    jack: Jack
    pin: dict[str, str]
    drive: Drive | None
    coupling: ShaftCoupling | None = None
    chooses_the_rest: bool = False  # only the jack is held, and drive and coupling are chosen for each load


def size(system: JackSystem, catalogue: Catalogue, held: Held | None = None) -> SheetBuilder:
    arrangement = _arrangement(system, catalogue)
    loads = _loads(system, arrangement)
    choice, parts = _keep(system, loads, held, catalogue) if held else _choose(system, loads, catalogue)
    sheet = SheetBuilder(loads)
    sheet.apply_choice(choice, checklist.JACK_FOUND)
    sheet.use(arrangement)
    if choice.shown is None or parts is None:
        return sheet
    if choice.pick:
        results.buy_jacks(sheet, system, parts.jack)

    pair = _add_drive(sheet, system, choice.shown, parts)
    coupling = None
    if pair:
        # At another load, a coupling to specification stays one.
        offered = () if held and not held.chooses_the_rest else catalogue.couplings
        coupling = couplings.add_coupling(sheet, pair, system, offered, parts.coupling)
    elif choice.shown.passes and parts.drive:
        demand = demand_of(system, choice.shown, parts.pin)
        couplings.check_without_a_motor(sheet, system, demand, system, catalogue.couplings)
    if held:
        return sheet

    if pair or choice.shown.passes:
        results.buy_shafting(sheet, system, pair)
    results.explain(sheet, system, parts.jack)
    if pair:
        sheet.charts.append(torque_chart(pair))
    explain_duty(sheet, system, parts.pin)
    buckling.set_unused_quotes_aside(sheet, system, parts.jack)
    _cross_check(sheet, system, parts.jack)
    # A lighter load would reach the parts that this sheet never came to, and they may fail there.
    in_full = None if pair or sheet.passes else Held(parts.jack, parts.pin, None, chooses_the_rest=True)
    sheet.load = VariedLoad(
        "running_load",
        "running load",
        system.running_load,
        FORCE,
        parts._replace(coupling=coupling),
        scaled_with_it=("static_load",),
        held_in_full=in_full,
    )
    return sheet


def _choose(system: JackSystem, loads: Working, catalogue: Catalogue) -> tuple[Choice[Jack], Held | None]:
    """Choose the smallest jack that passes with its own drive. Return the choice, and the parts that it shows."""
    jacks = sorted(in_series(catalogue.jacks, system.series), key=lambda jack: jack.capacity)
    pin = _pin_among(jacks)
    drives: dict[str, Drive] = {}

    def with_drive(trial: Trial[Jack]) -> Trial[Jack]:
        # With no running torque every motor would be unchecked, and the smallest would be offered.
        if trial.working.get(formulas.SYSTEM_TORQUE) is None:
            return trial
        drive = drives[trial.row.record.full_name] = choose_drive(system, trial, pin(trial.row), catalogue)
        return Trial(trial.row, drive.rechecked(trial.checks), trial.working)

    trials = [try_jack(system, loads, jack, pin(jack)) for jack in system.quotes.fill_all(jacks, pin)]
    selector = CandidateSelector("jack", "Jacks", trials, pin, {"model": system.model, "jack_ratio": system.jack_ratio})
    choice = selector.preferring(_preference).confirming(with_drive).decide()
    if choice.shown is None:
        return choice, None
    jack = choice.shown.row
    return choice, Held(jack, pin(jack), drives.get(jack.record.full_name))


def _keep(system: JackSystem, loads: Working, held: Held, catalogue: Catalogue) -> tuple[Choice[Jack], Held]:
    """Put the held jack and its drive under this load."""
    trial = try_jack(system, loads, held.jack, held.pin)
    drive = held.drive
    if held.chooses_the_rest and trial.passes and trial.working.get(formulas.SYSTEM_TORQUE):
        try:
            drive = choose_drive(system, trial, held.pin, catalogue)
        except InputError as refusal:
            trial.checks.append(reducer.FOUND.failed(str(refusal)))
    if drive is None:
        return keep(trial), held
    drive = drive.under(demand_of(system, trial, held.pin))
    return keep(Trial(held.jack, drive.rechecked(trial.checks), trial.working)), held._replace(drive=drive)


def _preference(trial: Trial[Jack]) -> tuple[float, ...]:
    """Rank the jacks: the smallest that is unlikely to buckle, in a ratio that its table covers, at the least power."""
    jack, work = trial.row, trial.working
    is_too_slow = is_below_the_table(jack, work[formulas.INPUT_SPEED])
    return buckling.estimated_shortfall(work), jack.capacity, is_too_slow, smallest_first(work.get(formulas.UNIT_POWER))


def _add_drive(sheet: SheetBuilder, system: JackSystem, trial: Trial[Jack], parts: Held) -> Pair | None:
    """Add the drive's checks and working. With an unknown running torque, say why its checks stay open."""
    if parts.drive and (pair := parts.drive.add_or_specify(sheet)):
        driven_checks(system, parts.jack, parts.pin, sheet.working, pair.work)  # only for its working
        return pair
    take_unchosen_drive(system, sheet.working)
    if trial.passes and parts.drive is None:
        specify_without_a_motor(sheet, system, demand_of(system, trial, parts.pin), is_known=False)
        sheet.checks += none_checked(NO_TORQUE, *drive_checks.CHECKLIST, *couplings.CHECKLIST)
    return None


def _pin_among(jacks: list[Jack]) -> Callable[[Jack], dict[str, str]]:
    """Return a function that pins a jack, with its series where two share a model: some quotes go by that alone."""
    makers = Counter(model for model, _ in {(jack.model.casefold(), jack.record.series) for jack in jacks})

    def pin(jack: Jack) -> dict[str, str]:
        series = {"series": jack.record.series} if makers[jack.model.casefold()] > 1 else {}
        return {"model": jack.model, "jack_ratio": jack.ratio} | series

    return pin


def _arrangement(system: JackSystem, catalogue: Catalogue) -> Arrangement | None:
    """Return the row for this many jacks. Beyond the table the last gives the sharing, but not the efficiency."""
    if system.arrangement_efficiency and system.load_sharing:
        return None
    rows = [row for row in catalogue.arrangements if row.min_jacks <= system.jacks <= row.max_jacks]
    if not rows and not system.arrangement_efficiency:
        raise InputError({"arrangement_efficiency": [f"The table has no value for {system.jacks:g} jacks. Enter one."]})
    return min(rows or catalogue.arrangements, key=lambda row: row.efficiency, default=None)


def _cross_check(sheet: SheetBuilder, system: JackSystem, jack: Jack) -> None:
    if system.unsupported_length and system.stroke and not not_above(system.stroke, system.unsupported_length):
        sheet.doubt("unsupported_length", say("It is shorter than the stroke of {}.", amount(system.stroke, LENGTH)))
    quoted_static = checklist.QUOTED_STATIC_TORQUE
    diameter = sheet.working.get(formulas.ROOT_DIAMETER) or jack.root_diameter
    if diameter and diameter > 0:
        stress = jack.capacity / (math.pi * diameter**2 / 4)
        if not LEAST_ROOT_STRESS <= stress <= system.screw_yield:
            source = (
                checklist.QUOTED_ROOT_DIAMETER if diameter == jack.root_diameter else checklist.QUOTED_SCREW_DIAMETER
            )
            cause = "A root of {} does not suit {}, whose capacity would stress it to {}."
            sheet.doubt(source.name, say(cause, amount(diameter, LENGTH), jack.model, amount(stress, STRENGTH)))
        if (system.unsupported_length or math.inf) < SHORTEST_SCREW * diameter:
            sheet.doubt("unsupported_length", say("The screw's root alone is {} thick.", amount(diameter, LENGTH)))
    lossless = jack.capacity * jack.travel / math.tau
    running = sheet.working.get(formulas.RUNNING_TORQUE)
    if jack.static_torque and quoted_static in system.quotes.given and jack.static_torque < lossless:
        sheet.doubt(quoted_static.name, "With so little, the jack would give out more work than it takes.")
    elif jack.static_torque and running and not not_above(running, jack.static_torque):
        cause = "It is less than the running torque, but a jack is harder to start than to run."
        sheet.doubt(quoted_static.name, cause)
    if running and lossless / running < LEAST_EFFICIENCY:
        cause = "Its figures make {} only {} efficient. A travel that is too short would leave the brake too weak."
        sheet.doubt("model", say(cause, jack.record.label, amount(lossless / running, SHARE)))


def _loads(system: JackSystem, arrangement: Arrangement | None) -> Working:
    work = FORM.start(system)
    work.part(checklist.JACK)
    work.section("Loads")
    if system.static_load is None:
        work.take(formulas.STATIC_LOAD, system.running_load, "The running load")
    work.compute(formulas.JACK_LOAD)
    for term, typed in (
        (formulas.LOAD_SHARING, system.load_sharing),
        (formulas.ARRANGEMENT_EFFICIENCY, system.arrangement_efficiency),
    ):
        if typed:
            work.take(term, typed, "As entered")
        elif arrangement:
            work.take(term, arrangement.efficiency, "Assumed from the number of jacks")
        else:
            work.take(term, system.arrangement_efficiency, "The arrangement's efficiency, since the table is empty")
    work.compute(formulas.WORST_LOAD)
    buckling.take_min_root(work, system)
    return work
