"""The largest load for which a set of parts still passes, found by running the method's own checks."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from calculators.core.checks import Check, none_failed, severity

MOST_TRIALS = 60
PRECISION = 1e-5  # above the noise of an integrated start, and below what four figures show


class Limit(NamedTuple):
    load: float  # always a load that was tried, and passed
    governing: str


class _Probe(NamedTuple):
    load: float
    checks: Sequence[Check]


def find_limit(
    checks_at: Callable[[float], Sequence[Check]], load: float, checks: Sequence[Check], first_step: float
) -> Limit | None:
    """Search up from `load`, where `checks` pass. None if no check ever limits the load.

    Each utilisation is extrapolated to 100 %, which is exact in one step for a linear check. Where that gives
    nothing inside the bracket, as for a drive that suddenly stalls, the bracket is halved.
    """
    passing = previous = _Probe(load, checks)
    failing: _Probe | None = None
    target = load + first_step
    for attempt in range(MOST_TRIALS):
        probe = _Probe(target, checks_at(target))
        crossing = _first_crossing(previous, probe)
        if none_failed(probe.checks):
            passing = probe
            if crossing and abs(crossing.load - target) <= PRECISION * target:
                return Limit(target, crossing.governing)
        else:
            failing = probe
        ceiling = failing.load if failing else math.inf
        if ceiling - passing.load <= PRECISION * max(passing.load, first_step):
            break
        previous = probe
        if crossing and passing.load <= crossing.load * (1 + PRECISION) and crossing.load < ceiling and attempt < 12:
            # From above, a curved check would close in for ever on the failing side.
            is_close = failing is probe and target - crossing.load <= PRECISION * target
            target = max(crossing.load * (1 - PRECISION / 2 if is_close else 1), passing.load)
        else:
            target = (passing.load + ceiling) / 2 if failing else 4 * passing.load
    return Limit(passing.load, max(failing.checks, key=severity).name) if failing else None


def _first_crossing(one: _Probe, other: _Probe) -> Limit | None:
    earlier = {check.name: check.utilisation for check in one.checks}
    crossings = []
    for check in other.checks:
        before, now = earlier.get(check.name), check.utilisation
        if before is None or now is None or one.load == other.load:
            continue
        slope = (now - before) / (other.load - one.load)
        if slope > 0 and abs(now - before) > 1e-12:
            crossings.append(Limit(other.load + (1 - now) / slope, check.name))
    return min(crossings, default=None)
