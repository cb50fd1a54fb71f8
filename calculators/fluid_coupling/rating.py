"""A coupling against its maker's table: power, speed and starts."""

import math
from itertools import pairwise

from calculators.core.checklist import only_if_pinned
from calculators.core.checks import Bounds, Check, Figure, bounds_of, not_above
from calculators.core.kinds import SHAFT_SPEED
from calculators.core.text import Text, amount, say
from calculators.core.working import Working
from calculators.fluid_coupling import checklist, formulas
from calculators.fluid_coupling.form import Drive
from calculators.fluid_coupling.parts import Parts
from calculators.fluid_coupling.rows import Coupling

TABLE_REACH = 1.02  # a table for 2900 rpm serves a motor that runs at 2940


def rating_checks(parts: Parts, work: Working, power: Figure) -> list[Check]:
    """Check power, speed and starts, at the motor speed that `work` holds."""
    speed, coupling = work[formulas.MOTOR_SPEED], parts.coupling
    missing = say("The coupling's rating table does not cover {}.", amount(speed, SHAFT_SPEED))
    by_table = Bounds(low=coupling.ratings[-1][0] * TABLE_REACH if coupling.ratings else None)
    top_speed = parts.quoted(checklist.QUOTED_SPEED_LIMIT) or by_table
    return [
        _power_check(parts, work, power, missing),
        checklist.COUPLING_SPEED.at_most(speed, top_speed, missing=missing),
        _starts_check(parts.drive, coupling),
    ]


def _power_check(parts: Parts, work: Working, power: Figure, missing: Text) -> Check:
    coupling = parts.coupling
    low, high = bounds_of(_rating(coupling, work[formulas.MOTOR_SPEED], work))
    if quoted := parts.quoted(checklist.QUOTED_POWER_LIMIT):
        low = high = min(quoted, high or math.inf)
    if low is not None and low == high:
        # The rating is known, so only the load's bounds can leave this open, and the next size settles that.
        why = "With little slip, the load would take more than the coupling's rating. Use a larger coupling."
        return only_if_pinned(checklist.COUPLING_POWER.at_most(power, low, missing=why))
    carries = checklist.COUPLING_POWER.at_most(power, Bounds(low, high), missing=missing)
    # A circuit's own law bounds what it carries; without one, the table is all that is known of a size.
    return carries if coupling.ratings or coupling.size else only_if_pinned(carries)


def _rating(coupling: Coupling, speed: float, work: Working) -> Figure:
    if not coupling.ratings:
        return None
    for slower, faster in pairwise(coupling.ratings):
        if not_above(slower[0], speed) and not_above(speed, faster[0]):
            terms = formulas.SLOWER, formulas.SLOWER_RATING, formulas.FASTER, formulas.FASTER_RATING
            for term, value in zip(terms, (*slower, *faster), strict=True):
                work.take(term, value, "From the catalogue")
            work.compute(formulas.RATING_WEIGHT, formulas.RATING)
            return work[formulas.RATING]
    end_speed, end_rating = coupling.ratings[0 if speed < coupling.ratings[0][0] else -1]
    work.take(formulas.END_SPEED, end_speed, "The table ends here")
    work.take(formulas.END_RATING, end_rating, "From the catalogue")
    work.compute(formulas.SCALED_RATING)
    return Bounds(*sorted((end_rating, work[formulas.SCALED_RATING])))


def _starts_check(drive: Drive, coupling: Coupling) -> Check:
    if coupling.max_starts_per_hour is None and not_above(drive.starts_per_hour, 1):
        return checklist.STARTS.does_not_apply("It starts once an hour at most.")
    return checklist.STARTS.at_most(drive.starts_per_hour, coupling.max_starts_per_hour)
