"""A coupling against its maker's table: power, speed and starts."""

import math
from itertools import pairwise

from calculators.core.checklist import only_if_pinned
from calculators.core.checks import Bounds, Check, Figure, bounds_of, not_above
from calculators.core.kinds import SHAFT_SPEED
from calculators.core.quotes import Pin
from calculators.core.text import amount, say
from calculators.core.working import Working
from calculators.fluid_coupling import checklist, formulas
from calculators.fluid_coupling.form import Drive
from calculators.fluid_coupling.rows import Coupling

TABLE_REACH = 1.02  # a table for 2900 rpm serves a motor that runs at 2940


def rating_checks(drive: Drive, coupling: Coupling, pin: Pin, work: Working, power: float) -> list[Check]:
    """Check power, speed and starts, at the motor speed that `work` holds."""
    speed = work[formulas.MOTOR_SPEED]
    table = coupling.ratings
    low, high = bounds_of(_rating(coupling, speed, work))
    if quoted := drive.quotes.for_part(checklist.QUOTED_POWER_LIMIT, pin):
        low = high = min(quoted, high or math.inf)
    missing = say("The coupling's rating table does not cover {}.", amount(speed, SHAFT_SPEED))
    carries = checklist.COUPLING_POWER.at_most(power, Bounds(low, high), missing=missing)
    by_table = Bounds(low=table[-1][0] * TABLE_REACH if table else None)
    top_speed = drive.quotes.for_part(checklist.QUOTED_SPEED_LIMIT, pin) or by_table
    # A circuit's own law bounds what it carries; without one, the table is all that is known of a size.
    return [
        carries if table or coupling.size else only_if_pinned(carries),
        checklist.COUPLING_SPEED.at_most(speed, top_speed, missing=missing),
        _starts_check(drive, coupling),
    ]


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
