from calculators.core.formula import FormulaBook
from calculators.core.kinds import (
    DENSITY,
    ENERGY,
    INERTIA,
    LENGTH,
    NUMBER,
    POWER,
    RATIO,
    SHAFT_SPEED,
    SHARE,
    TIME,
    TORQUE,
)
from calculators.fluid_coupling.form import FORM
from calculators.motors.start import StartTerms
from calculators.motors.terms import COURSE, MotorTerms

BOOK = FormulaBook(COURSE, FORM.symbols)
term, formula = BOOK.term, BOOK.formula

LOAD_TORQUE = formula("load_torque", "Load torque", "T_L = P_L / (2 * pi * n_L)", TORQUE)
DESIGN_POWER = formula("design_power", "Design power", "P_d = 2 * pi * n_L * T_L / eta", POWER)
REST_TORQUE = formula("load_at_rest", "Load at rest, at the turbine", "T_0 = c * T_L / (R * eta)", TORQUE)
# With a constant torque the load curve ignores c, but a breakaway above it must still be overcome.
CONSTANT_REST_TORQUE = formula(
    "load_at_rest", "Load at rest, at the turbine", "T_0 = max(c, 1) * T_L / (R * eta)", TORQUE
)

MOTOR = MotorTerms(BOOK)

DIAMETER = term("d", "Circuit diameter", LENGTH)
COEFFICIENT = term("K", "Torque coefficient", DENSITY)
REQUIRED_DIAMETER = formula(
    "required_diameter",
    "Required diameter",
    "d_req = (P_d / (2 * pi * K * n_N ** 3 * s_d * (1.5 - s_d))) ** (1 / 5)",
    LENGTH,
)

TURBINE_SPEED = term("n_t", "Turbine speed", SHAFT_SPEED, name="turbine_speed")
MOTOR_SPEED = term("n", "Motor speed", SHAFT_SPEED, name="motor_speed")
MAKERS_SLIP = term("s_r", "Rated slip", SHARE)
SLIP = formula("coupling_slip", "Coupling slip", "s_c = 1 - n_t / n", SHARE)
COUPLING_TORQUE = formula("torque", "Coupling torque", "T_c = K * d ** 5 * n ** 2 * s_c * (1.5 - s_c)", TORQUE)
LOAD_AT_TURBINE = formula(
    "load_at_turbine", "Load at the turbine", "T_l = T_L * (c + (1 - c) * (n_t / (R * n_L)) ** x) / (R * eta)", TORQUE
)
OUTPUT_SPEED = formula("output_speed", "Output speed", "n_o = n_t / R", SHAFT_SPEED)
COUPLING_LOSS = formula("coupling_loss", "Coupling loss", "P_v = 2 * pi * (n - n_t) * T_c", POWER)
COUPLING_POWER = formula("coupling_power", "Power to rate the coupling for", "P_c = max(P_d, 2 * pi * n * T_c)", POWER)
IDEAL_RATIO = term("R_L", "Ratio that gives the load speed", RATIO, name="ratio_for_load_speed")

SLOWER = term("n_1", "Tabulated speed below", SHAFT_SPEED)
SLOWER_RATING = term("P_1", "Rating at the speed below", POWER)
FASTER = term("n_2", "Tabulated speed above", SHAFT_SPEED)
FASTER_RATING = term("P_2", "Rating at the speed above", POWER)
RATING_WEIGHT = formula("", "Place between them, log scale", "w = ln(n / n_1) / ln(n_2 / n_1)", NUMBER)
RATING = formula("coupling_rating", "Coupling rating", "P_r = P_1 * (P_2 / P_1) ** w", POWER)
CUBE_LAW = "A coupling's power rises with the cube of its speed"
END_SPEED = term("n_1", "Nearest tabulated speed", SHAFT_SPEED)
END_RATING = term("P_1", "Rating at that speed", POWER)
SCALED_RATING = formula("", "That rating, scaled to the speed", "P_s = P_1 * (n / n_1) ** 3", POWER, source=CUBE_LAW)

BY_TABLE = "The coupling maker's selection by power and speed"
RATED_SLIP = term("s_c", "Coupling slip", SHARE, name="coupling_slip")
RATED_SPEED = term("n", "Motor speed", SHAFT_SPEED, name="motor_speed")
SLIPPED_SPEED = formula("turbine_speed", "Turbine speed", "n_t = n * (1 - s_c)", SHAFT_SPEED, source=BY_TABLE)
# A lightly loaded coupling slips less than its rating, and a fan then takes more.
TOP_TORQUE = formula(
    "torque",
    "Coupling torque, at most",
    "T_c = T_L * max(1, c + (1 - c) * (n / (R * n_L)) ** x) / (R * eta)",
    TORQUE,
    source=BY_TABLE,
)
RUNNING_LOAD = formula("", "Load torque at the turbine", "T_t = T_L / (R * eta)", TORQUE, source=BY_TABLE)

STALL_SPEED = term("n_0", "Motor speed, turbine held", SHAFT_SPEED, name="stall_speed")
STALL_TORQUE = formula("stall_torque", "Stall torque", "T_s = 0.5 * K * d ** 5 * n_0 ** 2", TORQUE)
QUOTED_STALL_TORQUE = term("T_s", "Stall torque", TORQUE, name="stall_torque")
GREATEST_LOAD = formula("", "Greatest load torque during run-up", "T_g = max(T_0, T_c)", TORQUE)
CONSTANT_LOAD = formula("", "Greatest load torque during run-up", "T_g = T_c", TORQUE)

ASSUMED_INERTIA = term("J_L", "Load inertia", INERTIA)
PUMP_INERTIA = formula("motor_side_inertia", "Inertia on the motor side", "J_1 = J_m + J_c / 2", INERTIA)
TURBINE_INERTIA = formula(
    "load_side_inertia", "Inertia on the load side", "J_2 = J_L / (R ** 2 * eta) + J_c / 2", INERTIA
)
RUN_UP_TIME = term("t_r", "Run-up time", TIME, name="run_up_time")
SOLVED_TIME = term("t_s", "Calculated run-up time", TIME)
SHORTEST_START = term("t_r", "Minimum run-up time", TIME)
SLIP_LOSS = "The loss in a slipping coupling while the motor is at speed and the load gains speed evenly"
_HEAT = "J_2 * (2 * pi * n) ** 2 / 2 + T_g * 2 * pi * n * t_r / 2"
CIRCUIT_HEAT = term("Q_c", "Heat by the circuit's law", ENERGY, name="circuit_heat")
RUN_UP_HEAT = formula("run_up_heat", "Heat in the coupling", f"Q = {_HEAT}", ENERGY, source=SLIP_LOSS)
HEAT_WITH_CIRCUIT = formula("run_up_heat", "Heat in the coupling", f"Q = max({_HEAT}, Q_c)", ENERGY, source=SLIP_LOSS)
LEAST_HEAT = formula("run_up_heat", "Heat in the coupling, at least", f"Q = {_HEAT}", ENERGY, source=SLIP_LOSS)
STALL_TIME = term("t_b", "Time below breakdown speed", TIME, name="time_below_breakdown")
OVERLOAD_TIME = term("t_o", "The start as time at stall", TIME, name="equivalent_stall_time")
DIRECT_START = formula(
    "equivalent_stall_time",
    "The start as time at stall, at most",
    "t_o = (J_1 + J_2) * 2 * pi * n / (T_u - T_g)",
    TIME,
    source="No coupling heats the motor more than a direct start at its pull-up torque",
)
START = StartTerms(BOOK, running="T_c", starting="t_o")
