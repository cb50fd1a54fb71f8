"""Choosing among candidates."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Generic

from calculators.core.checks import Check, none_failed, severity
from calculators.core.rows import RowT
from calculators.core.sheet import Candidate, CandidateList, CandidateStatus
from calculators.core.working import Working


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


@dataclass(frozen=True)
class Choice(Generic[RowT]):
    pick: Trial[RowT] | None
    shown: Trial[RowT] | None  # the pick, or else the nearest miss
    listing: CandidateList


def choose(
    role: str,
    title: str,
    trials: Sequence[Trial[RowT]],
    pin: Callable[[RowT], dict[str, str]],
    pinned: dict[str, str | None] | None = None,
    *,
    finish: Callable[[Trial[RowT]], Trial[RowT]] | None = None,
    prefer: Callable[[Trial[RowT]], tuple[float, ...]] | None = None,
    nearest_by_margin: bool = True,
) -> Choice[RowT]:
    """Pick the first of `trials` with no failed check, or the first in the order of `prefer`.

    `pin` gives the inputs that single out a row, and `pinned` what the user set them to. `finish` runs the costly
    checks, only on candidates that pass the quick ones and only until one passes them all. The nearest miss
    has the fewest failed checks, and then the least overload or, without `nearest_by_margin`, the earliest place
    among those that got past the quick checks.
    """
    trials = list(trials)
    pins = [pin(trial.row) for trial in trials]
    wanted = {name: value for name, value in (pinned or {}).items() if value is not None}
    eligible = [index for index, inputs in enumerate(pins) if wanted.items() <= inputs.items()]
    if prefer:
        eligible.sort(key=lambda index: prefer(trials[index]))

    picked = None
    for index in eligible:
        if finish and not trials[index].complete and trials[index].passes:
            trials[index] = finish(trials[index])
        if trials[index].complete and trials[index].passes:
            picked = index
            break

    shown = picked
    if shown is None:
        failures = [index for index in eligible if not trials[index].passes]
        shown = min(failures, key=lambda index: _distance(trials[index], nearest_by_margin), default=None)
        if finish and shown is not None and wanted and not trials[shown].complete:
            trials[shown] = finish(trials[shown])  # a pinned candidate gets its full sheet
    common = [check for check in trials[0].checks if check in trials[-1].checks] if len(trials) > 1 else []
    candidates = tuple(_candidate(trial, inputs, common) for trial, inputs in zip(trials, pins, strict=True))
    return Choice(
        None if picked is None else trials[picked],
        None if shown is None else trials[shown],
        CandidateList(role, title, candidates, shown, picked is not None, tuple(wanted)),
    )


def pin_among(rows: Iterable[RowT], inputs_of: Callable[[RowT], dict[str, str]]) -> Callable[[RowT], dict[str, str]]:
    """Pins a row by `inputs_of` it, and by its series too where two series share its label."""
    uses = Counter(row.record.label for row in rows)

    def pin(row: RowT) -> dict[str, str]:
        inputs = inputs_of(row)
        return inputs if uses[row.record.label] == 1 else inputs | {"series": row.record.series}

    return pin


def smallest_first(rating: float | None) -> float:
    """Sort key. A row of unknown size comes last, so that it never displaces one that is known to pass."""
    return math.inf if rating is None else rating


def _distance(trial: Trial[RowT], by_margin: bool) -> tuple[bool, int, float]:
    failures = [check for check in trial.checks if check.status == "fail"]
    overload = sum(check.utilisation or 1 for check in failures)
    return not trial.complete, len(failures), overload if by_margin or not trial.complete else 0


def _candidate(trial: Trial[RowT], pin: dict[str, str], common: list[Check]) -> Candidate:
    """A pass is explained by a check of the candidate's own, not by one that is `common` to all."""
    record = trial.row.record
    governing = max(trial.checks, key=severity, default=None)
    unchecked = [check for check in trial.checks if check.status == "not_checked"]
    status: CandidateStatus
    if governing and governing.status == "fail":
        status = "fail"
    elif not trial.complete:
        status = "open"
    elif unchecked:
        status, governing = "provisional", unchecked[0]
    else:
        status = "provisional" if record.quality == "estimated" else "pass"
        if governing in common:
            governing = max((check for check in trial.checks if check not in common), key=severity, default=governing)
    return Candidate(record.label, record.series, status, governing, pin)
