"""Why no catalogued reducer is offered, so that one is specified."""

from collections.abc import Sequence

from calculators.core.checks import Check, not_above, severity
from calculators.core.kinds import RATIO, TORQUE
from calculators.core.text import Amount, Text, amount, say, uncapitalised
from calculators.drive_train import rating, reducer
from calculators.drive_train.book import REDUCER_RATIO
from calculators.drive_train.pair import Pair
from calculators.drive_train.rows import Gear
from calculators.drive_train.search import Search


def why_no_reducer(search: Search, pair: Pair) -> Text:
    return say("{} Have a manufacturer confirm one to the specification.", _cause(search, pair))


def _cause(search: Search, pair: Pair) -> Text:
    rater, motor = search.requirements.rater, pair.motor
    which = "reducer of the kind asked for" if pair.options.narrows_the_catalogue else "catalogued reducer"
    needed, ratio = reducer.rating_to_order(pair), pair.work[REDUCER_RATIO]

    def rated(gear: Gear) -> float:
        return gear.row_for(motor.rated_speed).rated_torque or 0

    near_speed = list(filter(rated, search.gears_near_speed(motor)))
    fitting = [gear for gear in near_speed if not rating.is_giant(rated(gear), needed)]
    largest = max(fitting, key=rated, default=None)
    if largest and (rated(largest) >= needed or len(fitting) == len(near_speed)):
        checks = search.most_known_of(motor, largest).checks
        return _what_stops_the_largest(which, largest, checks, amount(ratio, RATIO), search.demand.inertia)

    duty = say("this takes {} at a ratio of {}", amount(needed, TORQUE), amount(ratio, RATIO))
    strong = [gear for gear in rater.gearing.gears if rater.admits(gear) and not_above(needed, rated(gear))]
    if not strong:
        return say("No {} is large enough: {}.", which, duty)
    ratios = [gear.ratio for gear in strong if not rating.is_giant(rated(gear), needed)]
    below = max((each for each in ratios if each < ratio), default=None)
    above = min((each for each in ratios if each > ratio), default=None)
    if below and above:
        text = "No {} has the ratio: {}, and the nearest of a fitting size are {} and {}. Try a wider tolerance."
        return say(text, which, duty, amount(below, RATIO), amount(above, RATIO))
    if below or above:
        return say("No {} of a fitting size is {} enough: {}.", which, "slow" if below else "fast", duty)
    return say("Every {} that is strong enough is far too large: {}.", which, duty)


def _what_stops_the_largest(
    which: str, largest: Gear, checks: Sequence[Check], ratio: Amount, inertia: float | None
) -> Text:
    worst = max(checks, key=severity)
    if worst.status != "fail" and any(rating.EFFICIENCY_CHECK.made(check) and check.needs_pin for check in checks):
        cure = " A known inertia may allow it." if inertia is None else ""
        return say("Near a ratio of {}, the {} is far too large for the running load.{}", ratio, largest.size, cure)
    if worst.status != "fail":
        return say("No {} near a ratio of {} has the figures to pass.", which, ratio)
    if rating.TORQUE_CHECK.made(worst) or reducer.REPEATED_CHECK.made(worst):
        text = "No {} is large enough: near a ratio of {}, the largest is {}, which gives {} for the {} required."
        return say(text, which, ratio, largest.size, amount(worst.capacity, TORQUE), amount(worst.demand, TORQUE))
    return say(
        "No {} passes: near a ratio of {}, {} fails on {}.", which, ratio, largest.size, uncapitalised(worst.label)
    )
