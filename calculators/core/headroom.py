"""The largest load for which a set of parts still passes, found by running the method's own checks."""

import math
from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from typing import Any, NamedTuple

from calculators.core.checks import Check, none_failed, severity
from calculators.core.units import Kind

MOST_TRIALS = 80
_MOST_GUESSES = 30  # the trials after these only halve, which cannot go astray
PRECISION = 1e-5  # well below what four figures show
_NEXT_TO_NOTHING = 1e-3

ChecksAt = Callable[[float], Sequence[Check]]


@dataclass(frozen=True)
class VariedLoad:
    """The input whose limit a sheet reports. The method is run again at other values of it, given `held`."""

    name: str  # of the field in the method's inputs
    label: str
    value: float
    kind: Kind
    held: object  # the parts on the sheet, which the method then checks in place of choosing
    _: KW_ONLY
    scaled_with_it: tuple[str, ...] = ()  # other fields, which keep their proportion to it
    held_in_full: object = None  # where `held` leaves costly checks out: the same parts, with those checks

    def inputs_at(self, inputs: Any, load: float) -> Any:
        given = {name: getattr(inputs, name) for name in self.scaled_with_it}
        scaled = {name: figure * load / self.value for name, figure in given.items() if figure}
        return replace(inputs, **{self.name: load}, **scaled)


@dataclass(frozen=True)
class Load:
    """A load with the checks of the shown parts at any value of it. A plug-in may give one for a `VariedLoad`."""

    label: str
    value: float
    kind: Kind
    checks_at: ChecksAt
    # With the costly checks that `checks_at` leaves out. They join the search only if they fail at its result.
    all_checks_at: ChecksAt | None = None


class Limit(NamedTuple):
    load: float  # always a load that was tried, and passed
    governing: str


class _Probe(NamedTuple):
    load: float
    checks: Sequence[Check]


def limit_of(load: Load, present: Sequence[Check], *, passes: bool) -> Limit | None:
    """Search up from the present load, or from next to nothing where the `present` checks do not pass."""
    start = load.value if passes else load.value * _NEXT_TO_NOTHING
    step = (load.value or 1) * (0.05 if passes else _NEXT_TO_NOTHING)

    def judged(checks_at: ChecksAt) -> ChecksAt:
        return no_worse_than(present, checks_at) if passes else checks_at

    def search(checks_at: ChecksAt) -> Limit | None:
        checks = present if passes else checks_at(start)
        return find_limit(judged(checks_at), start, checks, step) if none_failed(checks) else None

    limit = search(load.checks_at)
    if limit and load.all_checks_at and not none_failed(judged(load.all_checks_at)(limit.load)):
        return search(load.all_checks_at)
    return limit


def no_worse_than(present: Sequence[Check], checks_at: ChecksAt) -> ChecksAt:
    """Wrap `checks_at`, so that a check that is settled at present fails where it runs past what is known."""
    settled = {check.name for check in present if check.status in ("pass", "not_applicable") or check.is_estimated}

    def strict(check: Check) -> Check:
        if check.status != "not_checked" or check.is_estimated or check.name not in settled:
            return check
        over = check.demand / check.least_capacity if check.demand and check.least_capacity else None
        return Check(check.name, "fail", utilisation=over)

    return lambda load: [strict(check) for check in checks_at(load)]


def find_limit(checks_at: ChecksAt, load: float, checks: Sequence[Check], first_step: float) -> Limit | None:
    """Search up from `load`, where `checks` pass. None if no check ever limits the load.

    Each utilisation is extrapolated to 100 %, which is exact in one step for a linear check. Where that gives
    nothing inside the bracket, as for a drive that suddenly stalls, the bracket is halved.
    """
    passing = previous = _Probe(load, checks)
    failing: _Probe | None = None
    target = load + first_step
    for attempt in range(MOST_TRIALS):
        probe = _Probe(target, checks_at(target))
        if none_failed(probe.checks):
            passing = probe
        else:
            failing = probe
        ceiling = failing.load if failing else math.inf
        if ceiling - passing.load <= PRECISION * max(passing.load, first_step):
            break
        crossing = _first_crossing(previous, probe)
        previous = probe
        nudge = PRECISION * target / 2
        if crossing is None or attempt >= _MOST_GUESSES or not passing.load - nudge <= crossing <= ceiling + nudge:
            target = (passing.load + ceiling) / 2 if failing else 4 * passing.load
        elif abs(crossing - target) <= nudge:
            # Only a failure just above proves the limit: at 100 % a method may step up to a larger accessory.
            target += nudge if probe is passing else -1.5 * nudge
        else:
            target = min(max(crossing, passing.load + nudge), ceiling - nudge)
    return Limit(passing.load, max(failing.checks, key=severity).name) if failing else None


def _first_crossing(one: _Probe, other: _Probe) -> float | None:
    earlier = {check.name: check.utilisation for check in one.checks}
    crossings = []
    for check in other.checks:
        before, now = earlier.get(check.name), check.utilisation
        if before is None or now is None or one.load == other.load:
            continue
        slope = (now - before) / (other.load - one.load)
        if slope > 0 and abs(now - before) > 1e-12:
            crossings.append(other.load + (1 - now) / slope)
    return min(crossings, default=None)
