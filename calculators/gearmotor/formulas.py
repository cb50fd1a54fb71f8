from calculators.core.formula import FormulaBook
from calculators.core.kinds import ACCELERATION, FORCE, INERTIA, LENGTH, LINEAR_SPEED, SHAFT_SPEED, TORQUE
from calculators.drive_train import train
from calculators.gearmotor.form import FORM

BOOK = FormulaBook("The balance of forces on the machine", FORM.symbols)
BOOK.include(train.BOOK)
term, formula = BOOK.term, BOOK.formula

G = term("g", "Gravity", ACCELERATION)
TRAVEL_FORCE = formula("travel_force", "Travel force", "F = m * g * (sin(alpha) + mu * cos(alpha)) + F_e", FORCE)
DRUM_TORQUE = formula("load_torque", "Torque at the machine's shaft", "T_L = F * D / 2", TORQUE)
DRUM_SPEED = formula("load_speed", "Speed of that shaft", "n_L = v / (pi * D)", SHAFT_SPEED)
POWER_TORQUE = formula("load_torque", "Torque at the machine's shaft", "T_L = P_L / (2 * pi * n_L)", TORQUE)
TURNING_PARTS = term("J_L", "Inertia of the turning parts", INERTIA)

TORQUE_OUT = formula("reducer_torque", "Running torque", "T_out = T_L / (R * eta)", TORQUE)
BREAKAWAY = formula("", "Breakaway torque", "T_bk = c * T_out", TORQUE)
SPEED_OUT = formula("wanted_speed", "Wanted speed", "n_w = n_L * R", SHAFT_SPEED)
SHAFT_INERTIA = formula("", "Inertia", "J_out = J_L / R ** 2", INERTIA)
MASS_INERTIA = formula("", "Inertia", "J_out = (m * (D / 2) ** 2 + J_L) / R ** 2", INERTIA)
SHAFT_HOLDING = formula("holding_torque", "Torque of the hanging load", "T_h = T_L / R", TORQUE)
MASS_HOLDING = formula(
    "holding_torque", "Torque of the hanging load", "T_h = (m * g * sin(alpha) + F_e) * D / (2 * R)", TORQUE
)
TRAVEL_PER_TURN = formula("", "Travel for each turn", "u_out = pi * D / R", LENGTH)

OUTPUT_SPEED = term("n_out", "Real output speed", SHAFT_SPEED)
FASTER_TORQUE = formula("", "Running torque at the real speed", "T_x = T_out * max(1, n_out / n_w) ** x", TORQUE)
REAL_SPEED = formula("real_speed", "Real speed of the mass", "v_x = n_out * u_out", LINEAR_SPEED)
REAL_SHAFT_SPEED = formula("real_load_speed", "Real speed of the machine's shaft", "n_x = n_out / R", SHAFT_SPEED)
