"""Chooses the smallest variator of any series. See docs/methods/variator.md."""

import re
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from calculators.core.builder import ORDER_TO_SPECIFICATION, SheetBuilder
from calculators.core.charts import Axis, Chart, Line, Tone, points
from calculators.core.checks import not_above
from calculators.core.form import InputError
from calculators.core.headroom import VariedLoad
from calculators.core.kinds import POWER, SHAFT_SPEED, TORQUE
from calculators.core.quotes import Pin
from calculators.core.rows import in_series
from calculators.core.selection import CandidateSelector, Choice, Trial, pin_among
from calculators.core.text import say
from calculators.drive_train import rating
from calculators.drive_train.notes import note_borrowed_charts
from calculators.drive_train.rows import Gear
from calculators.variator import checklist, formulas
from calculators.variator.fitting import Bench, Fitting, Gearbox, load_powers
from calculators.variator.form import Duty
from calculators.variator.gearing import best_fitting, gears_near
from calculators.variator.notes import add_notes
from calculators.variator.rows import Catalogue, Reducer, Unit
from calculators.variator.window import window_text

LIGHTLY_LOADED = 1 / 3
MOST_STEP_UP = 2.5  # assumed; in input power, from a unit that may carry the load to one that is known to


class Held(NamedTuple):
    """The parts on a sheet."""

    unit: Unit
    pin: Pin
    gearbox: Gearbox


def size(duty: Duty, catalogue: Catalogue, held: Held | None = None) -> SheetBuilder:
    if not not_above(duty.min_speed, duty.max_speed):
        raise InputError({"min_speed": ["It cannot be above the top speed."]})
    if duty.load_power and duty.torque_at_min_speed:
        raise InputError({"torque_at_min_speed": ["Give torques or the load power, not both."]})
    load = load_powers(duty)
    if held:
        return SheetBuilder(load, checks=Bench(duty, catalogue, load, held.unit, held.pin).fit(held.gearbox).checks)
    sheet = SheetBuilder(load)
    units = sorted(in_series(catalogue.units, duty.series), key=_rank)
    pin = pin_among(units, lambda unit: {"size": unit.record.label})
    benches = {unit.record.key: Bench(duty, catalogue, load, unit, pin(unit)) for unit in units}
    fittings = {key: _first_look(bench) for key, bench in benches.items()}

    def with_reducer(trial: Trial[Unit]) -> Trial[Unit]:
        fitting = fittings[trial.row.record.key] = best_fitting(benches[trial.row.record.key])
        return Trial(fitting.unit, fitting.checks, fitting.work)

    trials = [Trial(each.unit, each.checks, each.work, complete=each.gearbox is None) for each in fittings.values()]
    choice = _choose(duty, trials, pin, with_reducer)
    if choice.shown and not choice.shown.complete:
        choice = replace(choice, shown=with_reducer(choice.shown))
    sheet.apply_choice(choice, checklist.UNIT_FOUND)
    if choice.shown is None:
        return sheet

    key = choice.shown.row.record.key
    bench, shown = benches[key], fittings[key]
    sheet.use(shown.band, *shown.rows)
    if isinstance(shown.gearbox, Gear):
        sheet.candidates.append(gears_near(bench, shown, shown.gearbox))
        note_borrowed_charts(sheet, shown.gearbox, shown.rows)
    index = choice.listing.shown
    one_size_down = fittings[units[index - 1].record.key] if index else None
    sheet.charts.append(_chart(duty, shown, one_size_down))
    add_notes(sheet, duty, shown)
    if choice.pick:
        _order(sheet, duty, catalogue, shown)
    sheet.load = _varied_load(duty, Held(bench.unit, bench.pin, shown.gearbox))
    return sheet


def _choose(
    duty: Duty,
    trials: list[Trial[Unit]],
    pin: Callable[[Unit], dict[str, str]],
    finish: Callable[[Trial[Unit]], Trial[Unit]],
) -> Choice[Unit]:
    """Choose the smallest unit that does not fail. One loaded past a lower bound gives way to one that is rated."""
    choice = CandidateSelector("size", "Variators", trials, pin, {"size": duty.size}).finishing(finish).decide()
    if duty.size or choice.pick is None or not _is_past_a_bound(choice.pick):
        return choice
    largest = MOST_STEP_UP * choice.pick.row.input_power
    finished = [finish(trial) if trial.passes and trial.row.input_power <= largest else trial for trial in trials]
    selector = CandidateSelector("size", "Variators", finished, pin).finishing(finish)
    return selector.preferring(lambda trial: (trial.row.input_power > largest, _is_past_a_bound(trial))).decide()


def _is_past_a_bound(trial: Trial[Unit]) -> bool:
    return any(check.least_capacity and check not in rating.CHECKLIST for check in trial.checks)


def _first_look(bench: Bench) -> Fitting:
    """Try a geared unit at its best: the largest ratio and no loss. Most fail so, and need no search for a reducer."""
    tolerance = bench.duty.speed_tolerance
    _, largest = bench.window(tolerance)
    if bench.duty.reducer_ratio or bench.serves(1, tolerance) or not_above(largest, 1):
        return best_fitting(bench)
    lossless = replace(bench.duty, reducer_ratio=largest, reducer_efficiency=1)
    return replace(bench, duty=lossless).fit(largest)


def _rank(unit: Unit) -> tuple[bool, float]:
    """Rank by power. A unit with an unknown rating comes last, so that it never displaces one known to pass."""
    return None in (unit.rating_at_min_speed.value, unit.rating_at_max_speed.value), unit.input_power


def _varied_load(duty: Duty, held: Held) -> VariedLoad:
    if duty.load_power:
        return VariedLoad("load_power", "load power", duty.load_power, POWER, held)
    torque = duty.torque_at_max_speed or 0
    scaled = ("torque_at_min_speed",)
    return VariedLoad("torque_at_max_speed", "torque at top speed", torque, TORQUE, held, scaled_with_it=scaled)


def _order(sheet: SheetBuilder, duty: Duty, catalogue: Catalogue, pick: Fitting) -> None:
    unit, gearbox, work = pick.unit, pick.gearbox, pick.work
    number = _part_number(sheet, duty, catalogue, pick)
    typed_ratio = duty.reducer_ratio if gearbox else None
    ratio = gearbox.ratio if isinstance(gearbox, Reducer | Gear) else typed_ratio
    sheet.selection |= {"size": unit.record.label, "reducer_ratio": ratio, "part_number": number}
    sheet.headline = unit.record.full_name + (f", {number}" if number else "")
    speeds = work.amount(formulas.OUTPUT_LOW_SPEED), work.amount(formulas.OUTPUT_TOP_SPEED)
    output = say("{} to {} at the output", *speeds)
    sheet.buy(checklist.UNIT, unit, say("{}, {}", f"Part {number}" if number else unit.record.series, output))
    if isinstance(gearbox, Reducer):
        sheet.buy(rating.ROLE, gearbox, f"Frame {gearbox.frame}" if gearbox.frame else "")
    elif isinstance(gearbox, Gear):
        sheet.selection["reducer"] = gearbox.size
        sheet.buy(rating.ROLE, gearbox.row_for(work[formulas.WORKING_SPEED]), gearbox.series_name)
    elif gearbox:
        demands = map(work.amount, (formulas.REDUCER_TORQUE, formulas.UNIT_TOP_SPEED, formulas.EFFICIENCY))
        duty_text = say("rated {} out, for up to {} in, and at least {} efficient", *demands)
        sheet.buy(rating.ROLE, ORDER_TO_SPECIFICATION, say("Ratio {}, {}", window_text(work), duty_text))
    if number is None:
        given = duty.input_method and duty.output_mounting
        why = "No catalogued pattern fits" if given else "Without an input and an output mounting there is no pattern"
        sheet.note("note", f"{why}, so the maker must supply the part number.", name="no_part_number")
    of_power = (item.find_in(pick.checks) for item in (checklist.LOW_POWER, checklist.TOP_POWER, checklist.TOP_RATING))
    loading = [check.utilisation for check in of_power if check and check.utilisation]
    if loading and max(loading) < LIGHTLY_LOADED:
        advice = "The pick is under a third loaded. The maker may have a smaller size than those catalogued."
        sheet.note("warning", advice, name="lightly_loaded")


def _part_number(sheet: SheetBuilder, duty: Duty, catalogue: Catalogue, pick: Fitting) -> str | None:
    unit = pick.unit
    wanted = (isinstance(pick.gearbox, Reducer), duty.input_method, duty.output_mounting)
    pieces = {name.lower(): f"{unit.input_power / POWER.unit(name).factor:.4g}" for name in ("hp", "kW")}
    pieces["size"] = unit.record.label
    if isinstance(pick.gearbox, Reducer):
        pieces |= {"ratio": f"{pick.gearbox.ratio:g}", "frame": pick.gearbox.frame}
    for row in in_series(catalogue.patterns, unit.record.series):
        is_complete = all(pieces.get(name) for name in re.findall(r"\{(\w+)\}", row.pattern))
        if (row.with_reducer, row.input_method, row.output_mounting) == wanted and is_complete:
            sheet.use(row)
            return re.sub(r"\{(\w+)\}", lambda found: pieces[found[1]], row.pattern)
    return None


def _chart(duty: Duty, shown: Fitting, below: Fitting | None) -> Chart:
    def rating_line(fitting: Fitting, tone: Tone) -> Line:
        ends = ((formulas.OUTPUT_LOW_SPEED, formulas.LOW_RATING), (formulas.OUTPUT_TOP_SPEED, formulas.TOP_RATING))
        rated = points((fitting.work[speed], fitting.work.get(power)) for speed, power in ends)
        return Line(fitting.unit.record.full_name, rated, tone)

    low, top = shown.work.get(formulas.LOW_DESIGN_POWER), shown.work.get(formulas.TOP_DESIGN_POWER)
    demand = points([(duty.min_speed, low), (duty.max_speed, top)])
    lines = [rating_line(shown, "main")]
    if below:
        lines.append(rating_line(below, "muted"))
    lines += [Line("", demand, "demand", "dashed"), Line("Design power", demand, "demand", "dots")]
    axes = Axis("Power", POWER.key), Axis("Output speed", SHAFT_SPEED.key)
    return Chart("Design power under the ratings", *axes, tuple(lines))
