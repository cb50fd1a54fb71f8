from functools import partial

from calculators.core.formula import FormulaBook
from calculators.core.kinds import (
    AREA,
    FORCE,
    LENGTH,
    NUMBER,
    POWER,
    RATIO,
    SHAFT_SPEED,
    SHARE,
    SLOW_SPEED,
    STRENGTH,
    STRESS,
    TIME,
    TORQUE,
)
from calculators.drive_train import train
from calculators.screw_jack.form import FORM

BOOK = FormulaBook("Uni-Lift catalogue, M-series motor sizing, steps 10 to 16", FORM.symbols)
BOOK.include(train.BOOK)
term, formula = BOOK.term, BOOK.formula
_corrected = partial(formula, source="Uni-Lift steps 14 and 16, corrected by energy balance")
_euler = partial(formula, source="Euler buckling, with the safety factor of Tsubaki and the end factors of Nook")

STATIC_LOAD = term("F_s", "Static load", FORCE)
JACK_LOAD = formula("load_per_jack", "Larger load on each jack", "F_j = max(F_r, F_s) / N", FORCE)
_uneven = partial(formula, source="Uneven sharing, by the multiple-jack factor of Tsubaki and Jacton")
LOAD_SHARING = term("s_j", "Load sharing", SHARE, name="load_sharing")
WORST_LOAD = _uneven("worst_jack_load", "Load on the worst jack", "F_w = F_j / s_j", FORCE)
ARRANGEMENT_EFFICIENCY = term("e_1", "Arrangement efficiency", SHARE, name="arrangement_efficiency")

CAPACITY = term("P", "Capacity", FORCE)
TRAVEL_PER_TURN = term("u", "Travel for each input turn", LENGTH)
INPUT_SPEED = formula("input_speed", "Input speed", "n = v / u", SHAFT_SPEED)
TRAVEL_SPEED = formula("travel_speed", "Travel speed", "v = n * u", SLOW_SPEED)
GIVEN_INPUT_SPEED = term("n", "Input speed", SHAFT_SPEED, name="input_speed")
GIVEN_TRAVEL_SPEED = term("v", "Travel speed", SLOW_SPEED, name="travel_speed")
TRAVEL_TIME = formula("travel_time", "Travel time", "t = h / v", TIME)
STARTS = term("z", "Starts per hour", NUMBER)
ONE_HOUR = term("t_h", "One hour", TIME)
# However rare the starts are, the hour in which one falls holds its stroke.
_STROKING = "min(max(z, 1) * h / ({} * u * t_h), 1)"
_duty = partial(formula, source="Time in motion over the working hour")
STROKING_SHARE = _duty(
    "full_stroke_share", "Cyclic duration factor with full strokes", "f_ED = " + _STROKING.format("n"), SHARE
)
RUNNING_TORQUE = term("T", "Running torque at capacity", TORQUE, name="tabulated_running_torque")
STATIC_TORQUE = term("T_s", "Static torque at capacity", TORQUE)
NO_LOAD_TORQUE = term("T_o", "No-load torque", TORQUE)
GROSS_TORQUE = term("T_f", "Running torque at capacity, with the no-load torque", TORQUE, name=RUNNING_TORQUE.name)
_NET = "max({}, T_o) - T_o"  # never negative, whatever no-load torque is quoted
INCLUDED = "The maker's torque includes the no-load torque"
NET_TORQUE = formula("", "Running torque at capacity", "T = " + _NET.format("T_f"), TORQUE, source=INCLUDED)
LOAD_FACTOR = formula("load_factor", "Load factor", "f = F_r / (P * N)", NUMBER)
UNIT_TORQUE = formula("unit_running_torque", "Running torque of one jack", "T_1 = T * f + T_o", TORQUE)
UNIT_POWER = formula("unit_power", "Power into one jack", "P_1 = 2 * pi * n * T_1", POWER)
_WORST_POWER = "2 * pi * {} * ({} * f / s_j + T_o)"
WORST_POWER = _uneven("worst_jack_power", "Power into the worst jack", "P_w = " + _WORST_POWER.format("n", "T"), POWER)
SYSTEM_TORQUE = formula("system_running_torque", "System running torque", "T_2 = T_1 * N / e_1", TORQUE)

ROOT_DIAMETER = term("d", "Screw root diameter", LENGTH)
MODULUS = term("E", "Modulus of steel", STRESS)
END_FACTOR = term("K", "End factor", NUMBER)
BUCKLING_LOAD = _euler("buckling_load", "Buckling load", "F_k = K * pi ** 2 * E * (pi * d ** 4 / 64) / L ** 2", FORCE)
BUCKLING_DEMAND = _euler("required_buckling_load", "Load with its safety factor", "F_b = 4 * F_w", FORCE)
JOHNSON = "J. B. Johnson's parabola, for a column that yields before it buckles"
ROOT_AREA = _euler("root_area", "Area at the root", "A = pi * d ** 2 / 4", AREA)
EULER_STRESS = _euler("euler_stress", "Stress at the buckling load", "sigma_e = F_k / A", STRENGTH)
SLENDER_COLUMN = _euler("column_load", "Column load, slender screw", "F_c = A * sigma_e", FORCE)
STOCKY_COLUMN = formula(
    "column_load",
    "Column load, stocky screw",
    "F_c = A * (sigma_y - sigma_y ** 2 / (4 * sigma_e))",
    FORCE,
    source=JOHNSON,
)
EULER_ROOT = _euler("", "Root diameter by Euler", "d_E = (64 * F_b * L ** 2 / (K * pi ** 3 * E)) ** (1 / 4)", LENGTH)
EULER_ROOT_STRESS = _euler("", "Stress in Euler's root diameter", "sigma_E = 4 * F_b / (pi * d_E ** 2)", STRENGTH)
MIN_SLENDER_ROOT = _euler("min_root_diameter", "Minimum root diameter, slender screw", "d_min = d_E", LENGTH)
MIN_STOCKY_ROOT = formula(
    "min_root_diameter",
    "Minimum root diameter, stocky screw",
    "d_min = (4 / pi * (F_b / sigma_y + sigma_y * L ** 2 / (K * pi * E))) ** (1 / 2)",
    LENGTH,
    source=JOHNSON,
)
MIN_ROOT = MIN_SLENDER_ROOT  # to read it by, whichever of the two gave it
ROOT_STRESS = term("sigma_P", "Root stress at the jack's capacity", STRENGTH)
ESTIMATED_ROOT = formula(
    "estimated_root_diameter",
    "Estimated root diameter",
    "d_est = (4 * P / (pi * sigma_P)) ** (1 / 2)",
    LENGTH,
    source="An estimate from the screws of Duff-Norton's jacks",
)
_ACME = "ASME B1.5, Acme screw threads"
SCREW_DIAMETER = term("D", "Screw diameter", LENGTH)
LEAD = term("p", "Lead of the screw", LENGTH)
CLEARANCE = term("c", "Thread clearance", LENGTH, source=_ACME)
ROOT_TOLERANCE = term("s_d", "Allowance for tolerance", SHARE)
THREAD_ROOT = formula(
    "thread_root_diameter", "Root diameter of the thread", "d_t = (D - p - c) * (1 - s_d)", LENGTH, source=_ACME
)

HOLDING_TORQUE = formula(
    "holding_torque",
    "Torque of the load, with no friction",
    "T_h = max(F_r, F_s) * u / (2 * pi)",
    TORQUE,
    source="Energy balance",
)
MOVING_LOAD = formula(
    "", "Torque of the load in motion, without friction", "T_hm = F_r * u / (2 * pi)", TORQUE, source="Energy balance"
)
REAL_SPEED = term("n_x", "Real input speed", SHAFT_SPEED)
REAL_TRAVEL_SPEED = formula("real_travel_speed", "Real travel speed", "v_x = n_x * u", SLOW_SPEED)
REAL_STROKING_SHARE = _duty(
    "", "Actual cyclic duration factor with full strokes", "f_EDx = " + _STROKING.format("n_x"), SHARE
)
REAL_TORQUE = term("T_x", "Running torque at that speed", TORQUE)
REAL_GROSS_TORQUE = term("T_fx", "Running torque at that speed, with the no-load torque", TORQUE)
REAL_NET_TORQUE = formula("", "Running torque at that speed", "T_x = " + _NET.format("T_fx"), TORQUE, source=INCLUDED)
REAL_POWER = _uneven("", "Power into the worst jack", "P_x = " + _WORST_POWER.format("n_x", "T_x"), POWER)

GIVEN_RATIO = term("R", "Reducer ratio", RATIO, name="reducer_ratio")
WANTED_SPEED = formula("required_motor_speed", "Motor speed needed", "n_m = n * R", SHAFT_SPEED)
REDUCER_EFFICIENCY = term("e_2", "Reducer efficiency", SHARE, name="reducer_efficiency")
SYSTEM_POWER = formula("system_power", "System power", "P_s = 2 * pi * n * T_2 / e_2", POWER)
STARTING_TORQUE = _corrected(
    "system_starting_torque", "System starting torque", "T_s2 = (T_s * f + T_o) * N / min(e_1, e_2)", TORQUE
)
MOTOR_STARTING_TORQUE = formula("motor_starting_torque", "Motor starting torque", "T_sm = T_s2 / (R * e_2)", TORQUE)
MOTOR_RUNNING_TORQUE = _corrected(
    "motor_running_torque", "Motor running torque", "T_rm = T_2 / (R * min(e_1, e_2))", TORQUE
)

PRINTED_STARTING_TORQUE = formula(
    "system_starting_torque_as_published",
    "System starting torque, as printed",
    "T_s2_p = (T_s * f + T_o) * N / e_2",
    TORQUE,
)
PRINTED_MOTOR_STARTING_TORQUE = formula(
    "motor_starting_torque_as_published", "Motor starting torque, as printed", "T_sm_p = T_s2_p / (R * e_2)", TORQUE
)
PRINTED_MOTOR_RUNNING_TORQUE = formula(
    "motor_running_torque_as_published", "Motor running torque, as printed", "T_rm_p = T_2 / (R * e_1)", TORQUE
)

CORRECTED_TORQUES = (STARTING_TORQUE, MOTOR_STARTING_TORQUE, MOTOR_RUNNING_TORQUE)
PRINTED_TORQUES = (PRINTED_STARTING_TORQUE, PRINTED_MOTOR_STARTING_TORQUE, PRINTED_MOTOR_RUNNING_TORQUE)
