from typing import NamedTuple

from calculators.core.formula import Formula, FormulaBook, Term
from calculators.core.kinds import NUMBER, POWER, RATIO, SHAFT_SPEED, SHARE, TORQUE
from calculators.drive_train import train
from calculators.variator.form import FORM

BOOK = FormulaBook("DARALI DISCO catalogue, service factors and selection procedure", FORM.symbols)
BOOK.include(train.BOOK)
term, formula = BOOK.term, BOOK.formula

LOW_TORQUE = term("T_min", "Torque at lowest speed", TORQUE)
LOW_POWER = formula("power_at_min_speed", "Power at lowest speed", "P_min = 2 * pi * n_min * T_min", POWER)
TOP_POWER = formula("power_at_max_speed", "Power at top speed", "P_max = 2 * pi * n_max * T_max", POWER)
GIVEN_LOW_POWER = term("P_min", "Power at lowest speed", POWER, name="power_at_min_speed")
GIVEN_TOP_POWER = term("P_max", "Power at top speed", POWER, name="power_at_max_speed")

SERVICE_FACTOR = term("f_s", "Service factor", NUMBER, name="service_factor")
EFFICIENCY = term("eta", "Reducer efficiency", SHARE, name="reducer_efficiency")
LARGER_TORQUE = formula("", "The larger torque", "T_out = max(P_min / n_min, P_max / n_max) / (2 * pi)", TORQUE)
REDUCER_TORQUE = formula("reducer_design_torque", "Design torque of the reducer", "T_d = f_s * T_out", TORQUE)
LOW_DESIGN_POWER = formula(
    "design_power_at_min_speed", "Design power at lowest speed", "P_d_min = P_min * f_s / eta", POWER
)
TOP_DESIGN_POWER = formula(
    "design_power_at_max_speed", "Design power at top speed", "P_d_max = P_max * f_s / eta", POWER
)

UNIT_LOW_SPEED = term("n_1", "Unit's lowest speed", SHAFT_SPEED)
UNIT_TOP_SPEED = term("n_2", "Unit's top speed", SHAFT_SPEED)
MIN_RATIO = formula("min_ratio", "Smallest ratio that serves", "R_min = n_1 / n_min", RATIO)
MAX_RATIO = formula("max_ratio", "Largest ratio that serves", "R_max = n_2 / n_max", RATIO)
WORKING_RATIO = term("R", "Reducer ratio", RATIO, name="working_ratio")
OUTPUT_LOW_SPEED = formula("output_min_speed", "Lowest output speed", "n_o_min = n_1 / R", SHAFT_SPEED)
OUTPUT_TOP_SPEED = formula("output_max_speed", "Top output speed", "n_o_max = n_2 / R", SHAFT_SPEED)
CONSTANT_POWER_TORQUE = formula("", "The larger torque", "T_out = P_min / (2 * pi * min(n_min, n_o_max))", TORQUE)
WORKING_SPEED = formula("working_speed", "Working speed, for top output", "n_w = min(n_max * R, n_2)", SHAFT_SPEED)
LOW_WORKING_SPEED = formula(
    "lowest_working_speed", "Working speed, for lowest output", "n_v = min(n_min * R, n_2)", SHAFT_SPEED
)

LOW_RATED_TORQUE = term("T_1", "Rated torque at lowest speed", TORQUE)
TOP_RATED_TORQUE = term("T_2", "Rated torque at top speed", TORQUE)
LOW_RATING = formula("rating_at_min_speed", "Rating at lowest speed", "P_1 = 2 * pi * n_1 * T_1", POWER)
TOP_RATING = formula("rating_at_max_speed", "Rating at top speed", "P_2 = 2 * pi * n_2 * T_2", POWER)


class RangeEnd(NamedTuple):
    """The rating at one end of a unit's range. Where it is only bounded, `power` holds the lower bound."""

    torque: Term
    power: Formula
    upper_bound: Term


LOW_END = RangeEnd(LOW_RATED_TORQUE, LOW_RATING, term("P_1_max", "Upper bound of the rating at lowest speed", POWER))
TOP_END = RangeEnd(TOP_RATED_TORQUE, TOP_RATING, term("P_2_max", "Upper bound of the rating at top speed", POWER))


class WorkingPoint(NamedTuple):
    """A working speed, with the formulas of the rating there and of that rating's upper bound."""

    speed: Term
    within_range: tuple[Formula, Formula]
    below_range: tuple[Formula, Formula]


BETWEEN = "Linear interpolation between the two catalogue ratings, which the maker's procedure omits"
BELOW = "The variator cannot run this slowly, so the load's torque is held against its torque at lowest speed"


def _working_point(name: str, where: str, symbol: str, speed: Term) -> WorkingPoint:
    def rating_and_bound(equation: str, source: str) -> tuple[Formula, Formula]:
        rating, bound = (equation.format(P=symbol, n=speed.symbol, s=suffix) for suffix in ("", "_max"))
        return (
            formula(name, f"Rating at {where}", rating, POWER, source=source),
            formula("", f"Upper bound of the rating at {where}", bound, POWER, source=source),
        )

    within = rating_and_bound("{P}{s} = P_1{s} + (P_2{s} - P_1{s}) * ({n} - n_1) / (n_2 - n_1)", BETWEEN)
    return WorkingPoint(speed, within, rating_and_bound("{P}{s} = P_1{s} * {n} / n_1", BELOW))


LOW_POINT = _working_point("rating_at_lowest_working_speed", "the lowest working speed", "P_v", LOW_WORKING_SPEED)
TOP_POINT = _working_point("rating_at_working_speed", "the working speed", "P_w", WORKING_SPEED)

LOW_POWER_RATIO = formula(
    "",
    "Minimum ratio for the power at lowest speed",
    "R_v = max(n_1, n_1 + (n_2 - n_1) * (P_d_min - P_1) / (P_2 - P_1)) / n_min",
    RATIO,
    source=BETWEEN,
)
TOP_POWER_RATIO = formula(
    "",
    "Minimum ratio for the power at top speed",
    "R_w = max(n_1, n_1 + (n_2 - n_1) * (P_d_max - P_1) / (P_2 - P_1)) / n_max",
    RATIO,
    source=BETWEEN,
)
MIN_SPECIFIED_RATIO = formula(
    "min_specified_ratio", "Minimum reducer ratio to order", "R_s = min(max(R_v, R_w), R)", RATIO, source=BETWEEN
)
