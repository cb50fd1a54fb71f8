from calculators.core.formula import FormulaBook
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
WORKING_SPEED = formula("working_speed", "Working speed, for top output", "n_w = n_max * R", SHAFT_SPEED)
LOW_WORKING_SPEED = formula("lowest_working_speed", "Working speed, for lowest output", "n_v = n_min * R", SHAFT_SPEED)

LOW_RATED_TORQUE = term("T_1", "Rated torque at lowest speed", TORQUE)
TOP_RATED_TORQUE = term("T_2", "Rated torque at top speed", TORQUE)
LOW_RATING = formula("rating_at_min_speed", "Rating at lowest speed", "P_1 = 2 * pi * n_1 * T_1", POWER)
TOP_RATING = formula("rating_at_max_speed", "Rating at top speed", "P_2 = 2 * pi * n_2 * T_2", POWER)
BETWEEN = "Linear interpolation between the two catalogue ratings, which the maker's procedure omits"
LOW_WORKING_RATING = formula(
    "rating_at_lowest_working_speed",
    "Rating at the lowest working speed",
    "P_v = P_1 + (P_2 - P_1) * (n_v - n_1) / (n_2 - n_1)",
    POWER,
    source=BETWEEN,
)
WORKING_RATING = formula(
    "rating_at_working_speed",
    "Rating at the working speed",
    "P_w = P_1 + (P_2 - P_1) * (n_w - n_1) / (n_2 - n_1)",
    POWER,
    source=BETWEEN,
)
