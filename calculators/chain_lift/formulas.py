from functools import partial

from calculators.chain_lift.form import FORM
from calculators.core.formula import FormulaBook
from calculators.core.kinds import (
    ACCELERATION,
    COUNT,
    FORCE,
    INERTIA,
    LENGTH,
    LINEAR_SPEED,
    MASS,
    MASS_PER_LENGTH,
    PER_HOUR,
    POWER,
    SHAFT_SPEED,
    SHARE,
    TIME,
    TORQUE,
)
from calculators.drive_train import train

BOOK = FormulaBook("SERAPID lift catalogue: thrust force, drive power, strand length and duty class", FORM.symbols)
BOOK.include(train.BOOK)
term, formula = BOOK.term, BOOK.formula

G = term("g", "Gravity", ACCELERATION)
STRAND_MASS = term("q", "Strand mass", MASS_PER_LENGTH)
MOVING_MASS = formula("moving_mass", "Moving mass", "M = m_L + m_P", MASS)
MOVING_MASS_WITH_STRANDS = formula(
    "moving_mass", "Moving mass, with the strands", "M = m_L + m_P + N * q * (B + U)", MASS
)
WEIGHT_FORCE = formula("weight_force", "Weight", "F_w = M * g", FORCE)
FRICTION_FORCE = formula("friction_force", "Guide friction", "F_f = f * s_g * F_w", FORCE)
ACCELERATION_FORCE = formula("acceleration_force", "Acceleration", "F_a = M * a", FORCE)
TOTAL_FORCE = formula("total_force", "Total force", "F = F_w + F_f + F_a + F_e", FORCE)
COLUMN_FORCE = formula("column_force", "Force on each column", "F_c = F / N", FORCE)
WORST_COLUMN = formula(
    "worst_column_force",
    "Force on the worst column",
    "F_x = F_c / s_c",
    FORCE,
    source="Uneven sharing, as Tsubaki allows for it",
)

PITCH = term("p", "Pitch", LENGTH, name="pitch")
TEETH = term("z", "Pinion teeth", COUNT)
EFFICIENCY = term("eta", "System efficiency", SHARE)
PITCH_RADIUS = formula("pitch_radius", "Pinion pitch radius", "r = p / (2 * sin(pi / z))", LENGTH)
DRIVE_MOMENT = formula("drive_moment", "Drive moment", "T = F * r / eta", TORQUE)
DRIVE_SPEED = formula("drive_speed", "Drive speed", "n = v / (z * p)", SHAFT_SPEED)
OUTPUT_POWER = formula("output_power", "Output power", "P = 2 * pi * n * T", POWER)
REDUCER_EFFICIENCY = term("eta_r", "Reducer efficiency", SHARE)
MOTOR_POWER = formula("motor_power", "Motor power needed", "P_m = P / eta_r", POWER)

HOUSING_LINKS = term("k_h", "Links in the housing", COUNT)
RETURN_LINKS = term("k_r", "Links in the return loop", COUNT)
LINKS = formula("links", "Links in each strand", "k = ceil((B + U) / p) + k_h + k_r", COUNT)

_ours = partial(formula, source="Our own equations for the start and the stop")
HOLDING_TORQUE = _ours("holding_torque", "Torque of the load, with no friction", "T_h = (F_w + F_e) * r", TORQUE)
LOAD_INERTIA = _ours("load_inertia", "Inertia at the pinion", "J_out = M * r ** 2", INERTIA)
TRAVEL_PER_TURN = formula("", "Travel for each turn", "u = z * p", LENGTH)

REAL_SPEED = term("n_out", "Real drive speed", SHAFT_SPEED)
REAL_LIFTING_SPEED = _ours("real_speed", "Real lifting speed", "v_x = n_out * u", LINEAR_SPEED)
ONE_HOUR = term("t_h", "One hour", TIME)
_cycles = partial(formula, source="A cycle is one stroke up and one down, with no rest")
MOST_CYCLES = _cycles("", "Maximum cycles per hour", "z_max = v * t_h / (2 * U)", PER_HOUR)
MOST_REAL_CYCLES = _cycles(
    "max_cycles_per_hour", "Maximum cycles per hour at the actual speed", "z_x = v_x * t_h / (2 * U)", PER_HOUR
)
RUN_UP_TIME = term("t_r", "Run-up time", TIME)
MOST_RAMPED_CYCLES = _cycles(
    MOST_REAL_CYCLES.name, MOST_REAL_CYCLES.label, "z_x = t_h / (2 * (U / v_x + t_r))", PER_HOUR
)
START_ACCELERATION = _ours("start_acceleration", "Acceleration at the start", "a_s = max(a, v_x / t_r)", ACCELERATION)
START_PEAK = term("T_p", "Peak torque at the start", TORQUE)
DIRECT_START_ACCELERATION = _ours(
    START_ACCELERATION.name, START_ACCELERATION.label, "a_s = max(a, v_x / t_r, (T_p - T) / (M * r))", ACCELERATION
)
STARTING_FORCE = _ours(
    "starting_column_force", "Worst column at the start", "F_s = (F_w + F_f + F_e + M * a_s) / (N * s_c)", FORCE
)
BRAKING_SPEED = term("n_b", "Drive speed when the brake bites", SHAFT_SPEED)
STOP_TIME = term("t_b", "Shortest stopping time", TIME)
BRAKING_FORCE = _ours(
    "braking_column_force", "Worst column when braking", "F_b = (F_w + F_e + M * n_b * u / t_b) / (N * s_c)", FORCE
)
HARDEST_BRAKE = term("T_Bo", "Maximum brake torque, at the pinion", TORQUE)
STOPPED_INERTIA = term("J_so", "Inertia to stop, at the pinion", INERTIA)
RISING_DECELERATION = _ours(
    "rising_deceleration", "Deceleration in a stop while rising", "a_r = (T_Bo + T) * r / J_so", ACCELERATION
)
