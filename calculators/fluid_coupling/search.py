"""The search for a coupling to go with each motor, within a fixed amount of work."""

import math
from typing import NamedTuple

from calculators.core.checks import Check, none_failed
from calculators.core.rows import in_series
from calculators.core.selection import CandidateSelector, Choice, Trial, earliest_finished, keep
from calculators.core.working import Working
from calculators.fluid_coupling import checklist, formulas
from calculators.fluid_coupling.form import Drive
from calculators.fluid_coupling.pairing import Pairing
from calculators.fluid_coupling.parts import Parts
from calculators.fluid_coupling.rows import Catalogue, Coupling
from calculators.motors.rows import Motor

MOST_BALANCES = 600  # enough for every shipped motor of one pole count with every shipped coupling
MOST_UNSOLVED_STARTS = 16  # each takes all of the integrator's steps, where a solved one takes few
_ALWAYS_SETTLED = 5  # so that the pick's neighbours in the list have a reason
_GAVE_UP = checklist.SEARCH_LIMIT.failed("Too many combinations were tried before this one.")


class Held(NamedTuple):
    """The parts on a sheet. Their start is costly, so headroom solves it only where it may govern."""

    motor: Motor
    coupling: Coupling
    with_start: bool
    keeps_to_quoted_time: bool = False  # an inertia that cannot be started in that time is past the limit


class Search:
    def __init__(self, drive: Drive, demand: Working, catalogue: Catalogue, held: Held | None) -> None:
        self.drive, self.demand, self.held = drive, demand, held
        self.listed_currents = {motor.record.key: motor.starting_current_ratio for motor in catalogue.motors}
        couplings = in_series(catalogue.couplings, drive.coupling_series)
        self.couplings = [held.coupling] if held else sorted(drive.quotes.fill_all(couplings, _pin), key=_size)
        self.balances_left, self.unsolved_left = MOST_BALANCES, MOST_UNSOLVED_STARTS
        self.first_tried: Motor | None = None
        self.found: dict[tuple[str, ...], tuple[Choice[Coupling], Pairing | None]] = {}

    @property
    def gave_up(self) -> bool:
        return self.balances_left <= 0 or self.unsolved_left <= 0

    def parts_of(self, motor: Motor, coupling: Coupling) -> Parts:
        return Parts(self.drive, motor, coupling, self.listed_currents[motor.record.key])

    def first_passed_over(self, pick: Parts) -> tuple[Motor, list[Check]] | None:
        """Return the smallest motor that has the power, unless it is the pick, and its checks with that coupling."""
        if self.first_tried is None or self.first_tried is pick.motor:
            return None
        pairing = Pairing(self.parts_of(self.first_tried, pick.coupling), self._with_motor(self.first_tried))
        checks = pairing.settle()
        return self.first_tried, [*checks, *pairing.start()] if none_failed(checks) else checks

    def finish_motor(self, trial: Trial[Motor]) -> Trial[Motor]:
        """Try a motor with the couplings. It is as good as the best of them."""
        if self.gave_up:
            return Trial(trial.row, [*trial.checks, _GAVE_UP], trial.working, complete=False)
        self.first_tried = self.first_tried or trial.row
        choice, _ = self.found[trial.row.record.key] = self._choose_coupling(trial.row)
        if choice.shown is None:
            missing = checklist.COUPLING_FOUND.failed("The catalogue has no coupling that fits these inputs.")
            return Trial(trial.row, [*trial.checks, missing], trial.working)
        return Trial(trial.row, trial.checks + choice.shown.checks, choice.shown.working)

    def _with_motor(self, motor: Motor) -> Working:
        work = self.demand.branch()
        formulas.MOTOR.take_ratings(work, motor)
        formulas.MOTOR.take_curve(work, motor)
        return work

    def _choose_coupling(self, motor: Motor) -> tuple[Choice[Coupling], Pairing | None]:
        base = self._with_motor(motor)
        pairings = {row.record.key: Pairing(self.parts_of(motor, row), base.branch()) for row in self.couplings}
        trials = [Trial(each.parts.coupling_on_sheet, [], each.work, complete=False) for each in pairings.values()]
        settled = set()

        def settle(trial: Trial[Coupling]) -> None:
            self.balances_left -= 1
            settled.add(trial.row.record.key)
            trial.checks = pairings[trial.row.record.key].settle() if self.balances_left >= 0 else [_GAVE_UP]
            trial.complete = not trial.passes

        def finish(trial: Trial[Coupling]) -> Trial[Coupling]:
            if trial.row.record.key not in settled:
                settle(trial)
            if not trial.complete and none_failed(trial.checks):
                trial.checks += pairings[trial.row.record.key].start() if self.unsolved_left > 0 else [_GAVE_UP]
                if checklist.START_SOLVED.find_in(trial.checks):
                    self.unsolved_left -= 1
            trial.complete = True
            return trial

        for trial in sorted(trials, key=_misfit)[:_ALWAYS_SETTLED]:
            settle(trial)
        if self.held:
            choice = keep(finish(trials[0]) if self.held.with_start else trials[0])
        else:
            title = f"Couplings for motor {motor.record.label}"
            selector = CandidateSelector("coupling", title, trials, _pin, {"coupling": self.drive.coupling})
            choice = selector.finishing(finish).preferring(_misfit).decide(earliest_finished)
        return choice, pairings[choice.shown.row.record.key] if choice.shown else None


def _pin(coupling: Coupling) -> dict[str, str]:
    return {"coupling": coupling.record.label}


def _size(coupling: Coupling) -> tuple[float, float]:
    """Rank by the circuit, or else by the power that the table gives over the cube of its speed."""
    return coupling.diameter or 0, max((power / speed**3 for speed, power in coupling.ratings), default=math.inf)


def _misfit(trial: Trial[Coupling]) -> tuple[float]:
    """Rank by the distance from the required diameter. Sizes rated by a table alone keep their order, last."""
    wanted = trial.working.get(formulas.REQUIRED_DIAMETER)
    return (abs(trial.row.diameter - wanted) if trial.row.diameter and wanted else math.inf,)
