from functools import partial

from calculators.core.formula import FormulaBook
from calculators.core.kinds import INERTIA, NUMBER, POWER, SHARE, TIME, TORQUE
from calculators.motor_duty.form import FORM
from calculators.motors.start import StartTerms
from calculators.motors.terms import COURSE, MotorTerms

BOOK = FormulaBook(COURSE, FORM.symbols)
term, formula = BOOK.term, BOOK.formula

CYCLE_TIME = term("t_c", "Cycle time", TIME, name="cycle_time")
PEAK_TORQUE = term("T_p", "Peak torque", TORQUE, name="peak_torque")
TIME_AT_PEAK = term("t_m", "Time at peak for the same heat", TIME)
RMS_TIME_AT_PEAK = term("t_2", "The same, with exponent 2", TIME)
COOLING_TIME = term("t_k", "Time that counts for cooling", TIME)
EQUIVALENT_TORQUE = formula("equivalent_torque", "Equivalent torque", "T_eq = T_p * (t_m / t_k) ** (1 / m)", TORQUE)
RMS_TORQUE = formula("rms_torque", "RMS torque", "T_rms = T_p * (t_2 / t_k) ** (1 / 2)", TORQUE)
BREAKDOWN_DEMAND = formula("required_breakdown_torque", "Peak with its margin", "T_max = f_b * T_p", TORQUE)

_ours = partial(formula, source="Our own additions for long cycles and loaded starts")
STRETCH = term("t_w", "Length of the stretch", TIME)
STRETCH_EXPONENT = term("m_w", "Its exponent", NUMBER)
STRETCH_AT_PEAK = term("t_x", "Its greatest time at peak", TIME)
STRETCH_TORQUE = _ours(
    "worst_stretch_torque", "Torque of the worst 10 minutes", "T_w = T_p * (t_x / t_w) ** (1 / m_w)", TORQUE
)

MOTOR = MotorTerms(BOOK)
EQUIVALENT_POWER = formula("equivalent_power", "Equivalent power", "P_eq = 2 * pi * n_N * T_eq", POWER)
RATED_POWER = term("P_N", "Rated power", POWER)
EQUIVALENT_OF_POWERS = formula("equivalent_power", "Equivalent power", "P_eq = P_N * T_eq / T_N", POWER)
LOAD_INERTIA = term("J_L", "Load inertia", INERTIA)
RUN_UP_TORQUE = term("T_r", "Run-up torque", TORQUE, name="run_up_torque")
PULL_UP_DEMAND = _ours("required_pull_up_torque", "Run-up torque with the margin", "T_rb = f_b * T_r", TORQUE)
TOTAL_INERTIA = formula("total_inertia", "Inertia to run up", "J = J_L + J_m", INERTIA)
BOOK.term("t_on", "Time in motion", TIME)
LOADED_TORQUE = _ours("", "RMS torque in motion", "T_on = T_p * (t_2 / t_on) ** (1 / 2)", TORQUE)
START = StartTerms(BOOK, running="T_on")
HOT_STRETCH = term("t_h", "Length of the hottest stretch", TIME)
HOT_STRETCH_AT_PEAK = term("t_y", "Equivalent time at peak torque in the hottest stretch", TIME)
HOT_STRETCH_STARTS = term("z_h", "Repeated starts in the hottest stretch", NUMBER)
STRETCH_HEATING = _ours(
    "worst_stretch_heating",
    "Motor heating in the hottest stretch",
    "H_w = (((T_p / T_N) ** 2 * t_y + c_I ** 2 * z_h * t_r) / t_h) ** (1 / 2)",
    SHARE,
)
STACKED_STARTS = term("t_z", "Equivalent locked-rotor time of close starts", TIME, name="stacked_start_time")
