"""Checks. Missing data is `not_checked`, an undefined number fails, and neither ever passes."""

import math
from collections.abc import Iterable
from typing import Literal, NamedTuple

from msgspec import Struct
from msgspec.structs import replace

from calculators.core.kinds import NUMBER
from calculators.core.text import Text, as_text, known
from calculators.core.units import Kind

Status = Literal["pass", "fail", "not_checked"]

# A value that sits exactly on a limit must not tip over through a unit conversion.
TOLERANCE = 1e-9
NO_RATING = "The catalogue gives no rating."


class Check(Struct, frozen=True, omit_defaults=True):
    name: str  # identifies it in replies and saved sheets; people read the `label`
    status: Status | Literal["not_applicable"]  # a sheet lists those that do not apply apart from the rest
    demand: float | None = None
    capacity: float | None = None
    kind: str = NUMBER.key
    utilisation: float | None = None
    detail: Text = ()  # the cause of a failure, what is missing, or what was compared
    remedy: Text = ()
    least_capacity: float | None = None  # what is known of a capacity that is not
    needs_pin: bool = False  # too little is known for the candidate to be offered unasked
    part: str = ""  # the name of the part's role
    own_label: str = ""
    is_estimated: bool = False  # it is open only because one of its figures is an estimate
    closed_by: tuple[str, ...] = ()  # the quotes that would replace that estimate

    @property
    def label(self) -> str:
        return self.own_label or self.name


class Bounds(NamedTuple):
    """What is known of a figure that is not known itself."""

    low: float | None = None
    high: float | None = None


Figure = float | Bounds | None


def not_above(value: float, limit: float) -> bool:
    return value <= limit + TOLERANCE * abs(limit)


def same(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=TOLERANCE)


def bounds_of(figure: Figure) -> Bounds:
    return figure if isinstance(figure, Bounds) else Bounds(figure, figure)


def at_most(
    name: str,
    demand: Figure,
    capacity: Figure,
    kind: Kind,
    *,
    missing: str | Text = NO_RATING,
    detail: str | Text = "",
    remedy: str | Text = "",
    strictly: bool = False,
) -> Check:
    """Hold a demand against a capacity. `strictly` fails a tie, as where a torque must exceed a load to move it."""
    if isinstance(demand, Bounds) or isinstance(capacity, Bounds):
        asked, given = bounds_of(demand), bounds_of(capacity)
        worst = at_most(name, asked.high, given.low, kind, detail=detail, strictly=strictly)
        if worst.status == "pass":
            return worst
        best = at_most(name, asked.low, given.high, kind, detail=detail, remedy=remedy, strictly=strictly)
        if best.status == "fail":
            return best
        unsettled = Check(name, "not_checked", best.demand, None, kind.key, detail=as_text(missing))
        if given.low == given.high:
            return replace(unsettled, capacity=known(given.low))
        return replace(unsettled, least_capacity=known(given.low))
    if not (math.isfinite(demand or 0) and math.isfinite(capacity or 0)):
        return Check(name, "fail", known(demand), known(capacity), kind.key, detail=("The value is undefined.",))
    if demand is None or capacity is None:
        return Check(name, "not_checked", demand, capacity, kind.key, detail=as_text(missing))
    passes = capacity > 0 and (not not_above(capacity, demand) if strictly else not_above(demand, capacity))
    utilisation = known(demand / capacity) if capacity > 0 else None
    if passes:
        return Check(name, "pass", demand, capacity, kind.key, utilisation, as_text(detail))
    return Check(name, "fail", demand, capacity, kind.key, utilisation, as_text(detail), as_text(remedy))


def passed(name: str, detail: str | Text) -> Check:
    return Check(name, "pass", detail=as_text(detail))


def failed(name: str, cause: str | Text, remedy: str | Text = "") -> Check:
    return Check(name, "fail", detail=as_text(cause), remedy=as_text(remedy))


def not_checked(name: str, missing: str | Text) -> Check:
    return Check(name, "not_checked", detail=as_text(missing))


def none_failed(checks: Iterable[Check]) -> bool:
    return "fail" not in [check.status for check in checks]


def severity(check: Check) -> tuple[bool, float]:
    """Return a sort key by which the governing check is the greatest."""
    if check.status == "fail":
        return True, math.inf if check.utilisation is None else check.utilisation
    if check.status == "not_applicable":
        return False, -2
    return False, -1 if check.utilisation is None else check.utilisation


def worst_of(checks: Iterable[Check]) -> list[Check]:
    """Return each check once. Of two with one name, made under two conditions, the worse stands."""

    def badness(check: Check) -> tuple[bool, bool, float]:
        fails, use = severity(check)
        return fails, check.status == "not_checked", use

    worst: dict[str, Check] = {}
    for check in checks:
        if check.name not in worst or badness(check) > badness(worst[check.name]):
            worst[check.name] = check
    return list(worst.values())
