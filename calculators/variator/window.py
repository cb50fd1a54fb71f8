"""The ratios that a reducer bought to a specification may have."""

import math

from calculators.core.checks import TOLERANCE, not_above
from calculators.core.kinds import RATIO
from calculators.core.numbers import SIGNIFICANT_FIGURES
from calculators.core.text import Text, amount, say
from calculators.core.working import Working
from calculators.variator import formulas


def take_window(work: Working) -> None:
    """Record the least ratio that will do. A lower ratio runs the variator slower, where it gives less power."""
    low_rating, top_rating = work.get(formulas.LOW_RATING), work.get(formulas.TOP_RATING)
    if low_rating is None or top_rating is None or not_above(top_rating, low_rating):
        work.take(formulas.MIN_SPECIFIED_RATIO, work[formulas.WORKING_RATIO], "The only ratio that is checked")
    else:
        work.compute(formulas.LOW_POWER_RATIO, formulas.TOP_POWER_RATIO, formulas.MIN_SPECIFIED_RATIO)


def window_text(work: Working) -> Text:
    """Return the window, with both ends rounded inwards, or the one ratio where it has no width."""
    most = work[formulas.WORKING_RATIO]
    least = _rounded_up(work.get(formulas.MIN_SPECIFIED_RATIO) or most)
    if least + _last_figure(least) > most:
        return say("{}", amount(most, RATIO))
    return say("{} to {}", amount(least, RATIO), amount(most, RATIO, limit=True))


def _last_figure(ratio: float) -> float:
    return 10.0 ** (math.floor(math.log10(ratio)) - SIGNIFICANT_FIGURES + 1)


def _rounded_up(ratio: float) -> float:
    step = _last_figure(ratio)
    return math.ceil(ratio / step * (1 - TOLERANCE)) * step
