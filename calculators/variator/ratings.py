"""What is known of a variator's ratings. Some catalogued figures are only bounds, which a quote replaces."""

from dataclasses import replace
from typing import NamedTuple

from calculators.core.checks import NO_RATING, Bounds, Check, Figure, not_above, same
from calculators.core.kinds import POWER, SHARE, TORQUE
from calculators.core.quotes import Pin
from calculators.core.text import Text, amount, say
from calculators.core.working import Working
from calculators.variator import checklist, formulas
from calculators.variator.form import Duty
from calculators.variator.rows import Reducer, Unit

_ByKey = dict[tuple[str, ...], float]

LEAST_EFFICIENCY = 0.77  # at top speed; assumed for every make, from the least efficient of Chiaravalli's rows

# DARALI's examples show only that these parts carry so much. A row that is edited to another figure holds a rating.
_DARALI_5_HP = ("darali disco", "5 hp")  # its row's key
_LOWER_BOUNDS_AT_MIN_SPEED: _ByKey = {_DARALI_5_HP: POWER.unit("hp").to_si(1.95)}
_LOWER_BOUNDS_OF_REDUCERS: _ByKey = {(*_DARALI_5_HP, "B17"): TORQUE.unit("lbf·in").to_si(17_000)}

_ONLY_BOUNDS = "The catalogue gives only bounds for this variator's output power. Ask the maker for its ratings."
_ONLY_A_LOWER_BOUND = "The catalogue shows only that it carries {}. Ask the maker for its rated torque."


class _Bounded(NamedTuple):
    low: float | None
    origin: str | Text


def with_its_bound_apart(reducer: Reducer) -> Reducer:
    """Return the row, with a torque that is only a lower bound moved out of its rating."""
    bound = _LOWER_BOUNDS_OF_REDUCERS.get((*reducer.record.key[:-1], reducer.frame))
    if bound and reducer.rated_torque and same(reducer.rated_torque, bound):
        return replace(reducer, rated_torque=None, proven_torque=bound)
    return reducer


def reducer_check(reducer: Reducer, torque: float) -> Check:
    if reducer.rated_torque or not reducer.proven_torque:
        return checklist.REDUCER.at_most(torque, reducer.rated_torque)
    missing = say(_ONLY_A_LOWER_BOUND, amount(reducer.proven_torque, TORQUE))
    return checklist.REDUCER.at_most(torque, Bounds(low=reducer.proven_torque), missing=missing)


def take_ratings(duty: Duty, unit: Unit, pin: Pin, work: Working) -> None:
    """Record the unit's range and its two ratings. One that is only bounded is recorded at both bounds."""
    work.section(f"Range and ratings of {unit.record.label}")
    work.take(formulas.UNIT_LOW_SPEED, unit.min_speed, "From the catalogue")
    work.take(formulas.UNIT_TOP_SPEED, unit.max_speed, "From the catalogue")
    bounded = []
    for listed, quote, end, bound_of in (
        (unit.rating_at_min_speed, checklist.QUOTED_LOW_RATING, formulas.LOW_END, _bound_at_min_speed),
        (unit.rating_at_max_speed, checklist.QUOTED_TOP_RATING, formulas.TOP_END, _bound_at_max_speed),
    ):
        if listed.kind == TORQUE.key:
            work.take(end.torque, listed.value, "From the catalogue")
            work.compute(end.power)
            power = work.get(end.power)
        else:
            power = listed.value
        bound = bound_of(unit, power) if power else None
        quoted = duty.quotes.for_part(quote, pin)
        if quoted and (bound or power is None or quoted < power):
            is_possible = not_above(quoted, unit.input_power)
            work.take(end.power, min(quoted, unit.input_power), "As quoted" if is_possible else "The input power")
        elif bound:
            work.take(end.power, bound.low, bound.origin)
            bounded.append(end)
        elif listed.kind != TORQUE.key:
            work.take(end.power, power, "From the catalogue")
    if not bounded:
        return
    for end in (formulas.LOW_END, formulas.TOP_END):
        if end in bounded:
            work.take(end.upper_bound, unit.input_power, "The input power")
        else:
            work.take(end.upper_bound, work.get(end.power), "The rating itself")


def _bound_at_min_speed(unit: Unit, power: float) -> _Bounded | None:
    if same(power, _LOWER_BOUNDS_AT_MIN_SPEED.get(unit.record.key, 0)):
        return _Bounded(power, "A lower bound: the maker's example accepts the variator for this power")
    if not_above(unit.input_power, power):
        return _Bounded(None, "The catalogue gives only the input power")
    return None


def _bound_at_max_speed(unit: Unit, power: float) -> _Bounded | None:
    """No variator is free of loss, so a figure as high as the input power is that power, and no rating."""
    if not not_above(unit.input_power, power):
        return None
    origin = say("A lower bound. Assumed: {} of the input power", amount(LEAST_EFFICIENCY, SHARE))
    return _Bounded(LEAST_EFFICIENCY * unit.input_power, origin)


def has_assumed_efficiency(work: Working) -> bool:
    """Tell whether the top rating in `work` is the assumed share of the input power."""
    least, most = work.get(formulas.TOP_RATING), work.get(formulas.TOP_END.upper_bound)
    return bool(least and most and least < most)


def power_checks(work: Working) -> list[Check]:
    """Hold each design power against the rating at its working speed, and the top one against the top rating too."""
    is_bounded = any(work.get(end.upper_bound) for end in (formulas.LOW_END, formulas.TOP_END))
    missing = _ONLY_BOUNDS if is_bounded else NO_RATING
    low, top = work[formulas.LOW_DESIGN_POWER], work[formulas.TOP_DESIGN_POWER]
    top_rating = _between(work.get(formulas.TOP_RATING), work.get(formulas.TOP_END.upper_bound))
    checks = [checklist.TOP_RATING.at_most(top, top_rating, missing=missing, detail="The maker's own check.")]
    for item, demand, point in (
        (checklist.LOW_POWER, low, formulas.LOW_POINT),
        (checklist.TOP_POWER, top, formulas.TOP_POINT),
    ):
        is_within = not_above(work[formulas.UNIT_LOW_SPEED], work[point.speed])
        least, most = point.within_range if is_within else point.below_range
        work.compute(least)
        if is_bounded:
            work.compute(most)
        checks.append(item.at_most(demand, _between(work.get(least), work.get(most)), missing=missing))
    return checks


def _between(least: float | None, most: float | None) -> Figure:
    return least if most is None else Bounds(least, most)
