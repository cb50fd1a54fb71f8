"""Chooses a motor, a reducer and a brake for a demand. See docs/methods/drive-train.md."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import msgspec

from calculators.core.builder import SheetBuilder
from calculators.core.checklist import none_checked
from calculators.core.checks import Check, failed, none_failed, not_checked, same, worst_of
from calculators.core.kinds import NUMBER
from calculators.core.rows import Row, in_series
from calculators.core.selection import Choice, Contest, Trial, pin_among, smallest_first
from calculators.core.sheet import CandidateList
from calculators.core.text import amount, listed, say, uncapitalised
from calculators.drive_train import brake, candidates, factors, parts
from calculators.drive_train import checklist as c
from calculators.drive_train import formulas as f
from calculators.drive_train.demand import Demand
from calculators.drive_train.form import DriveOptions
from calculators.drive_train.pair import LIFTING_IS_ASSUMED, Pair, Task
from calculators.drive_train.reducer import Rater
from calculators.drive_train.rows import Brake, DriveCatalogue, Gear, ServiceFactor, ThermalFactor
from calculators.drive_train.search import Search, failures_of
from calculators.motors.checklist import QUOTES as MOTOR_QUOTES
from calculators.motors.rows import Motor
from calculators.motors.selection import note_another_series, offered_motors, pin_of
from calculators.motors.site import site_of
from calculators.motors.terms import note_assumed_pull_up

SELECTS = ("motor", "frame", "reducer", "reducer_ratio", "brake")
OVERSIZED = 4  # times the power required
SMALL_MOTOR = 100.0  # W; under this, every series' first motor is oversized


@dataclass
class Drive:
    """The outcome of a search. `add_to` puts it on a sheet; until then nothing is written."""

    search: Search
    series: list[Motor]
    pair: Pair | None  # the pick, or else the nearest miss
    lacks_reducer: bool  # none in the catalogue passes, so one is specified
    brakes: CandidateList | None = None

    @cached_property
    def checks(self) -> list[Check]:
        if self.pair is None:
            return [failed("Motors", "The catalogue has no motor that fits these inputs.")]
        unfound = not_checked("Reducer", "None in the catalogue passes. Have a maker confirm one to the specification.")
        return self.checks_of(self.pair) + [unfound] * self.lacks_reducer

    @property
    def passes(self) -> bool:
        return none_failed(self.checks)

    @property
    def lacks_motor(self) -> bool:
        """Whether it fails only because the series has no motor for it, and none is named."""
        options = self.search.task.options
        if self.passes or options.motor or options.reducer:
            return False
        return (
            self.pair is None
            or bool(failures_of(self.pair, c.MOTOR))
            or c.OUTPUT_SPEED.name in failures_of(self.pair, c.REDUCER)
        )

    def add_to(self, sheet: SheetBuilder) -> None:
        sheet.checks = worst_of(sheet.checks + self.checks)
        task, pair = self.search.task, self.pair
        if pair is None:
            sheet.working.extend(task.working)
            return
        sheet.working.extend(pair.work)
        sheet.use(pair.motor, task.site.row, pair.row, pair.gear.series if pair.gear else None, *pair.rows, task.brake)
        sheet.candidates.append(candidates.motors_near(self.search, pair, self.series, pair.passes))
        if pair.gear or self.lacks_reducer:
            sheet.candidates.append(candidates.reducers_near(self.search, pair, pair.passes))
        if pair.gear and pair.passes and not task.options.reducer:
            sheet.candidates.append(candidates.other_series(self.search, pair))
        if self.brakes:
            sheet.candidates.append(self.brakes)
        if self.passes:
            parts.buy(sheet, pair)
        _add_notes(sheet, pair)

    def add_or_specify(self, sheet: SheetBuilder) -> Pair | None:
        """For a drive that only serves the main part: with no motor in the series, the sheet says what to order."""
        if not self.lacks_motor:
            self.add_to(sheet)
            return self.pair
        task = self.search.task
        sheet.working.extend(task.working)
        if self.pair:
            listing = candidates.motors_near(self.search, self.pair, self.series, is_chosen=False)
            sheet.candidates.append(listing)
        wanted = parts.specify_without_a_motor(sheet, task.options, task.demand)
        sheet.checks += none_checked(say("No motor of the series passes. Ask for a {}.", wanted), *c.CHECKLIST)
        return None

    def rechecked(self, checks: list[Check]) -> list[Check]:
        """The machine's `checks`, each at its worst of the wanted and the real drive."""
        again = [] if self.pair is None or self.lacks_motor else self.pair.checks
        return worst_of(checks + [each for each in again if not c.CHECKLIST.get(each.name).part])

    def checks_at(self, demand: Demand) -> list[Check]:
        """The same parts under another demand."""
        return self.checks_of(self.pair_at(demand)) if self.pair else self.checks

    def checks_of(self, pair: Pair) -> list[Check]:
        is_missing = brake.is_catalogued(pair.task.options) and pair.task.brake is None
        missing = [c.BRAKE_RANGE.failed("The series has no such brake with a rating.")] if is_missing else []
        return worst_of(pair.checks + missing + _opened_by_overruled_quotes(pair))

    def pair_at(self, demand: Demand) -> Pair:
        assert self.pair is not None
        return _again(self.pair, replace(self.pair.task, demand=demand))


def _opened_by_overruled_quotes(pair: Pair) -> list[Check]:
    """Return the checks that a quoted motor figure would make worse, where the catalogue's counts in its place."""
    motor, overruled = pair.motor, []
    for quote in MOTOR_QUOTES:
        quoted = pair.task.options.quotes.for_part(quote, pin_of(motor))
        if quote.has_no_safe_side and quoted and not same(quoted, getattr(motor, quote.column)):
            overruled.append(uncapitalised(quote.label))
    if not overruled:
        return []
    why = (
        f"The catalogue overrules the quoted {listed(overruled)}, but a lighter rotor or a stronger motor is harder on "
        "the other parts. Have the catalogue corrected, or clear the quote if it is wrong."
    )
    if pair.has_brake:
        return none_checked(why, c.START_PEAK, c.BRAKE_PEAK, c.OVERSPEED)
    return none_checked(why, c.START_PEAK)


def size_drive(options: DriveOptions, demand: Demand, catalogue: DriveCatalogue) -> Drive:
    """Raises `InputError` for a reducer that does not exist as named."""
    site = site_of(catalogue.site_factors, options.ambient, options.altitude)
    series = options.quotes.fill_all(offered_motors(catalogue.motors, options, options.poles), pin_of)
    task = Task(options, demand, site, Rater(catalogue.gearing, options))
    drive = _search(task, series)
    if drive.pair is None or not brake.is_catalogued(options):
        return drive
    # The torque picks the brake. Its wheel and its lowest setting may then ask for another motor or reducer.
    if (first := _choose_brake(drive.pair, catalogue.brakes).shown) is None:
        return drive
    drive = _search(replace(task, brake=first.row), series)
    if drive.pair:
        listing = _choose_brake(drive.pair, catalogue.brakes).listing
        shown = next(
            index
            for index, each in enumerate(listing.candidates)
            if (each.series, each.name) == (first.row.record.series, first.row.record.label)
        )
        drive.brakes = msgspec.structs.replace(listing, shown=shown, is_chosen=drive.passes)
    return drive


def _search(task: Task, series: list[Motor]) -> Drive:
    options = task.options
    search = Search(task, [motor for motor in series if options.motor in (None, motor.record.label)])
    pair, lacks_reducer = None if options.has_own_reducer else search.catalogued(), False
    if pair is None and not options.reducer:
        pair = search.with_own_reducer()
        lacks_reducer = not options.has_own_reducer and pair is not None and pair.gearbox == "own"
    return Drive(search, series, pair or search.nearest_miss(), lacks_reducer)


def _again(pair: Pair, task: Task) -> Pair:
    (twin := Pair(task, pair.motor, pair.gearbox, task.with_motor(pair.motor))).finish()
    return twin


def _choose_brake(pair: Pair, brakes: Sequence[Brake]) -> Choice[Brake]:
    """The smallest whose range holds the torque, or else the one that can be set nearest to it."""
    options = pair.task.options
    rows = sorted(in_series(brakes, options.brake_series), key=lambda row: smallest_first(row.max_torque))
    pin = pin_among(rows, lambda row: {"brake": row.record.label}, "brake_series")
    trials = []
    for row in options.quotes.fill_all(rows, pin):
        braked = _again(pair, replace(pair.task, brake=row))
        trials.append(
            Trial(row, [each for each in braked.checks if c.CHECKLIST.get(each.name).part == c.BRAKE], braked.work)
        )
    contest = Contest("brake", "Brakes", trials, pin, {"brake": options.brake})
    return contest.preferring(lambda trial: (trial.working[f.BRAKE_TORQUE],)).decide()


def note_borrowed_charts(sheet: SheetBuilder, gear: Gear | None, rows: Sequence[Row | None]) -> None:
    series = gear and gear.series
    for kind, name, own in (
        (ServiceFactor, "service", series and series.service_chart),
        (ThermalFactor, "thermal", series and series.thermal_chart),
    ):
        if any(isinstance(row, kind) and getattr(row, "chart", own) != own for row in rows):
            whose = gear.series_name if gear else "A reducer to specification"
            sheet.note(
                "assumption",
                say("{} has no {} chart of its own, so {}'s is used.", whose, name, factors.FALLBACK_CHART),
            )


def _add_notes(sheet: SheetBuilder, pair: Pair) -> None:
    options, demand, work = pair.task.options, pair.task.demand, pair.work
    note_another_series(sheet, pair.motor, options, options.poles)
    note_borrowed_charts(sheet, pair.gear, pair.rows)
    if not pair.is_inverter:
        note_assumed_pull_up(sheet, pair.motor)
    if pair.gearbox == "own" and not options.reducer_efficiency:
        sheet.note("assumption", say("The reducer's efficiency is taken as {}.", work.amount(f.EFFICIENCY)))
    if pair.gearbox == "own" and work[f.RATIO_TERM] < 1:
        sheet.note("warning", "The output must turn faster than the motor, so the reducer has to step up.")
    if demand.inertia is None:
        times = work.amount(f.CLASS_RATIO), pair.task.load_class
        sheet.note(
            "assumption", say("The load's inertia is taken as {} times the rotor's, the most for a {} load.", *times)
        )
    _note_margins(sheet, pair)
    if any(check.detail == LIFTING_IS_ASSUMED for check in pair.checks):
        sheet.note("assumption", LIFTING_IS_ASSUMED)
    if pair.has_brake and options.brake_delay == 0:
        sheet.doubt("brake_delay", "No brake closes at once.")
    if pair.task.brake and options.brake_inertia is None:
        sheet.note("assumption", say("The brake's inertia is taken as {}.", work.amount(f.WHEEL_INERTIA)))
    if (
        pair.passes
        and not options.motor
        and pair.motor.rated_power > OVERSIZED * max(work[f.REQUIRED_POWER], SMALL_MOTOR)
    ):
        sheet.note(
            "warning", "The motor is several times what running takes. An inverter or fewer starts may do with less."
        )


def _note_margins(sheet: SheetBuilder, pair: Pair) -> None:
    options = pair.task.options
    margin = amount(options.torque_margin, NUMBER)
    sheet.note_if_blank(
        "torque_margin", say("A margin of {} on the starting torques is assumed, to allow for a low supply.", margin)
    )
    if pair.task.demand.holding > 0:
        factor, delay = amount(options.brake_factor, NUMBER), pair.work.amount(f.DELAY)
        sheet.note_if_blank("brake_factor", say("A brake factor of {} is assumed.", factor))
        sheet.note_if_blank("brake_delay", say("A brake delay of {} is assumed.", delay))
        sheet.note("assumption", "Self-locking is not relied on.")
