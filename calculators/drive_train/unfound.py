"""Why no catalogued reducer is offered, so that one is specified."""

from calculators.core.checks import not_above, severity
from calculators.core.kinds import RATIO, TORQUE
from calculators.core.text import Text, amount, say, uncapitalised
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
    needed, ratio = reducer.rating_to_carry(pair), pair.work[REDUCER_RATIO]
    duty = say("this takes {} at a ratio of {}", amount(needed, TORQUE), amount(ratio, RATIO))

    def rated(gear: Gear) -> float:
        return gear.row_for(motor.rated_speed).rated_torque or 0

    near_speed = list(filter(rated, search.gears_near_speed(motor)))
    fitting = [gear for gear in near_speed if not rating.is_giant(rated(gear), needed)]
    if largest := max(fitting, key=rated, default=None):
        worst = max(search.most_known_of(motor, largest).checks, key=severity)
        if worst.status != "fail":
            return say("No {} has the figures to pass: {}.", which, duty)
        size = largest.size, amount(rated(largest), TORQUE)
        if rated(largest) < needed and len(fitting) == len(near_speed):
            return say("No {} is large enough: {}, and the largest there, {}, is rated {}.", which, duty, *size)
        if rated(largest) >= needed:
            return say("No {} passes: {}, and {} fails on {}.", which, duty, size[0], uncapitalised(worst.label))
    ratios = (gear.ratio for gear in rater.gearing.gears if rater.admits(gear) and not_above(needed, gear.bulk))
    if (lowest := min(ratios, default=None)) is None:
        return say("No {} is large enough: {}.", which, duty)
    if lowest > ratio:
        return say("No {} of this size is fast enough: {}.", which, duty)
    return say("No {} of this size is slow enough: {}.", which, duty)
