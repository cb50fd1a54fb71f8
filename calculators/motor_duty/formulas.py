from calculators.core.formula import FormulaBook
from calculators.core.kinds import INERTIA, SHAFT_SPEED, TIME, TORQUE
from calculators.motor_duty.form import FORM
from calculators.motors.terms import COURSE, MotorTerms

BOOK = FormulaBook(COURSE, FORM.symbols)
term, formula = BOOK.term, BOOK.formula

CYCLE_TIME = term("t_c", "Cycle time", TIME, name="cycle_time")
PEAK_TORQUE = term("T_p", "Peak torque", TORQUE, name="peak_torque")
TIME_AT_PEAK = term("t_m", "Time at peak for the same heat", TIME)
RMS_TIME_AT_PEAK = term("t_2", "The same, with exponent 2", TIME)
EQUIVALENT_TORQUE = formula("equivalent_torque", "Equivalent torque", "T_eq = T_p * (t_m / t_c) ** (1 / m)", TORQUE)
RMS_TORQUE = formula("rms_torque", "RMS torque, for comparison", "T_rms = T_p * (t_2 / t_c) ** (1 / 2)", TORQUE)
BREAKDOWN_DEMAND = formula("required_breakdown_torque", "Peak with its margin", "T_max = f_b * T_p", TORQUE)

MOTOR = MotorTerms(BOOK)

TOTAL_INERTIA = formula("total_inertia", "Inertia to run up", "J = J_L + J_m", INERTIA)
STEADY_SPEED = term("n_e", "Steady speed", SHAFT_SPEED, name="steady_speed")
RUN_UP_TIME = term("t_r", "Run-up time", TIME, name="run_up_time")
LEAST_RUN_UP_TIME = term("t_L", "Run-up time without the rotor", TIME)
