"""Choosing among candidates."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Generic, Self

from calculators.core.checks import Check, none_failed, severity
from calculators.core.rows import RowT
from calculators.core.sheet import Candidate, CandidateList, CandidateStatus
from calculators.core.working import Working

_NOT_LISTED = CandidateList("", "", (), None, False)
_EACH_SIDE = 2


@dataclass(slots=True)
class Trial(Generic[RowT]):
    """One candidate put through the method. It is not `complete` while costly checks are still to run."""

    row: RowT
    checks: list[Check]
    working: Working
    complete: bool = True

    @property
    def passes(self) -> bool:
        return none_failed(self.checks)

    @property
    def needs_pin(self) -> bool:
        """Whether its main rating is missing, or every rating."""
        knows_nothing = self.complete and all(check.capacity is None for check in self.checks)
        return any(check.needs_pin or (knows_nothing and check.demand is not None) for check in self.checks)


@dataclass(frozen=True)
class Choice(Generic[RowT]):
    pick: Trial[RowT] | None
    shown: Trial[RowT] | None  # the pick, or else the nearest miss
    listing: CandidateList
    withheld: bool = False  # some candidate would have been offered, had it been pinned

    @property
    def why_none_is_shown(self) -> str:
        return f"The catalogue has no {'rated row' if self.withheld else 'row'} that fits these inputs."


Distance = Callable[[Trial[RowT]], tuple[float, ...]]


def least_overload(trial: Trial[RowT]) -> tuple[float, ...]:
    """Rank misses: the nearest got past the quick checks, fails the fewest, and by the least."""
    failures = [check for check in trial.checks if check.status == "fail"]
    return not trial.complete, len(failures), sum(check.utilisation or 1 for check in failures)


def earliest_finished(trial: Trial[RowT]) -> tuple[float, ...]:
    """Rank misses as `least_overload` does, but of complete ones that fail equally many, take the first."""
    return least_overload(trial)[: 2 if trial.complete else 3]


class CandidateSelector(Generic[RowT]):
    """Candidates for one part, smallest first. `pin` gives the inputs that single out a row; `pinned`, the user's."""

    def __init__(
        self,
        role: str,
        title: str,
        trials: Sequence[Trial[RowT]],
        pin: Callable[[RowT], dict[str, str]],
        pinned: dict[str, str | None] | None = None,
    ) -> None:
        self._role, self._title, self._trials, self._pin = role, title, list(trials), pin
        self._wanted = {name: value for name, value in (pinned or {}).items() if value is not None}
        self._eligible = list(range(len(trials)))
        if self._wanted:
            self._eligible = [each for each in self._eligible if self._wanted.items() <= pin(trials[each].row).items()]
        self._finish: Callable[[Trial[RowT]], Trial[RowT]] = lambda trial: trial
        self._confirm: Callable[[Trial[RowT]], Trial[RowT]] = self._finish

    def preferring(self, key: Distance[RowT]) -> Self:
        """Try them in this order. The list keeps its own."""
        self._eligible.sort(key=lambda index: key(self._trials[index]))
        return self

    def finishing(self, finish: Callable[[Trial[RowT]], Trial[RowT]]) -> Self:
        """Run the costly checks with `finish`: on those that pass the quick ones, until one passes them all."""
        self._finish = finish
        return self

    def confirming(self, confirm: Callable[[Trial[RowT]], Trial[RowT]]) -> Self:
        """Put a winner through `confirm` before it counts, as where the parts chosen after it can make it fail."""
        self._confirm = confirm
        return self

    def decide(self, distance: Distance[RowT] = least_overload, *, is_listed: bool = True) -> Choice[RowT]:
        """Choose the first with no failed check, or else the miss at the least `distance`. A sheet needs it listed."""
        trials = self._trials
        shown = picked = next(filter(self._wins, self._eligible), None)
        misses = [index for index in self._eligible if not trials[index].passes] if picked is None else []
        if misses:
            shown = min(misses, key=lambda index: distance(trials[index]))
            if self._wanted and not trials[shown].complete:
                trials[shown] = self._finish(trials[shown])  # a pinned candidate gets its full sheet
        return Choice(
            None if picked is None else trials[picked],
            None if shown is None else trials[shown],
            self._listing(shown, picked is not None) if is_listed else _NOT_LISTED,
            withheld=picked is None and len(misses) < len(self._eligible),
        )

    def _listing(self, shown: int | None, is_chosen: bool) -> CandidateList:
        trials = self._trials
        common = [check for check in trials[0].checks if check in trials[-1].checks] if len(trials) > 1 else []
        candidates = tuple(candidate_of(trial, self._pin(trial.row), common) for trial in trials)
        return CandidateList(self._role, self._title, candidates, shown, is_chosen, tuple(self._wanted))

    def _wins(self, index: int) -> bool:
        if not self._trials[index].complete and self._is_offered(self._trials[index]):
            self._trials[index] = self._finish(self._trials[index])
        if self._trials[index].complete and self._is_offered(self._trials[index]):
            self._trials[index] = self._confirm(self._trials[index])
            return self._trials[index].passes
        return False

    def _is_offered(self, trial: Trial[RowT]) -> bool:
        return trial.passes and (bool(self._wanted) or not trial.needs_pin)


Contest = CandidateSelector  # its released name, kept for plug-ins


def keep(trial: Trial[RowT]) -> Choice[RowT]:
    """Return the choice of a part that is held while the load is varied. It stays, whether it passes or not."""
    return Choice(trial, trial, _NOT_LISTED)


def choose(
    role: str,
    title: str,
    trials: Sequence[Trial[RowT]],
    pin: Callable[[RowT], dict[str, str]],
    pinned: dict[str, str | None] | None = None,
    *,
    finish: Callable[[Trial[RowT]], Trial[RowT]] | None = None,
    prefer: Distance[RowT] | None = None,
    nearest_by_margin: bool = True,
) -> Choice[RowT]:
    """Run a `CandidateSelector` in one call. The keywords are a released form, kept for plug-ins."""
    selector = CandidateSelector(role, title, trials, pin, pinned)
    if finish:
        selector.finishing(finish)
    if prefer:
        selector.preferring(prefer)
    return selector.decide(least_overload if nearest_by_margin else earliest_finished)


def pin_among(
    rows: Iterable[RowT], inputs_of: Callable[[RowT], dict[str, str]], series_input: str = "series"
) -> Callable[[RowT], dict[str, str]]:
    """Return a function that pins a row by `inputs_of` it, and by its series too where two series share its label."""
    uses = Counter(row.record.label for row in rows)

    def pin(row: RowT) -> dict[str, str]:
        inputs = inputs_of(row)
        return inputs if uses[row.record.label] == 1 else inputs | {series_input: row.record.series}

    return pin


def smallest_first(rating: float | None) -> float:
    """Return a sort key. A row of unknown size comes last, so that it never displaces one that is known to pass."""
    return math.inf if rating is None else rating


def around(items: Sequence[object], middle: int) -> slice:
    """Return the slice of the few items to list about the one at `middle`."""
    first = max(0, min(middle - _EACH_SIDE, len(items) - 2 * _EACH_SIDE - 1))
    return slice(first, first + 2 * _EACH_SIDE + 1)


def candidate_of(trial: Trial[RowT], pin: dict[str, str], common: Sequence[Check] = ()) -> Candidate:
    """Return a trial's line in the list. A pass is explained by a check of its own, not by one `common` to all."""
    record = trial.row.record
    governing = max(trial.checks, key=severity, default=None)
    unchecked = [check for check in trial.checks if check.status == "not_checked"]
    status: CandidateStatus
    if governing and governing.status == "fail":
        status = "fail"
    elif not trial.complete and not trial.needs_pin:
        status = "open"
    elif unchecked:
        status = "provisional"
        governing = max(unchecked, key=lambda check: check.needs_pin)
    else:
        status = "provisional" if record.is_estimate or record.fault else "pass"
        if governing in common:
            own = (check for check in trial.checks if check not in common and check.status == "pass")
            governing = max(own, key=severity, default=governing)
    return Candidate(record.label, record.series, status, governing, pin)
