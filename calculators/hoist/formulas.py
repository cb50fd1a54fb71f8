"""The static method of the MotoSuiveur selection guide. It takes no credit for efficiency."""

from calculators.core.formula import FormulaBook
from calculators.core.kinds import (
    ACCELERATION,
    FORCE,
    LENGTH,
    LINEAR_SPEED,
    NUMBER,
    POWER,
    RATIO,
    SHAFT_SPEED,
    SHARE,
    TORQUE,
)
from calculators.hoist.form import FORM

BOOK = FormulaBook("Siguren Technologies, MotoSuiveur selection guide and sizing workbook", FORM.symbols)
term, formula = BOOK.term, BOOK.formula

G = term("g", "Gravity", ACCELERATION)
LIFTING_FORCE = formula("lifting_force", "Lifting force", "F = (m_L + m_D) * g", FORCE)
ROPE_FORCE = formula("rope_force", "Rope force at the drum", "F_c = F / i_r", FORCE)
STATIC_TORQUE = formula("static_torque", "Static torque at the drum", "C_s = F_c * D / 2", TORQUE)
UNIT_TORQUE = formula("unit_torque", "Static torque at the unit", "C_u = k * C_s", TORQUE)

DRUM_SPEED = formula("drum_speed", "Drum speed", "n_d = n_m / i_g", SHAFT_SPEED)
UNIT_SPEED = formula("unit_speed", "Unit speed", "n_u = n_d / k", SHAFT_SPEED)
HOOK_SPEED = formula("hook_speed", "Hook speed", "v = pi * D * n_d / i_r", LINEAR_SPEED)
GIVEN_HOOK_SPEED = term("v", "Hook speed", LINEAR_SPEED, name="hook_speed")
DRUM_SPEED_OF_HOOK = formula("drum_speed", "Drum speed", "n_d = v * i_r / (pi * D)", SHAFT_SPEED)
GEARBOX_RATIO = formula("gearbox_ratio", "Gearbox ratio", "i_g = n_m / n_d", RATIO)
HOISTING_POWER = formula("hoisting_power", "Hoisting power", "P = F * v", POWER)

ARREST_FACTOR = term("f_a", "Arrest factor", NUMBER, name="arrest_factor")
REQUIRED_TORQUE = formula("required_torque", "Required arrest torque", "C_req = f_a * C_u", TORQUE)
LIMITER_TORQUE = formula("limiter_torque", "Limiter slip torque", "C_l = s_l * C_s / i_g", TORQUE)
LEAST_EFFICIENCY = formula(
    "least_drive_efficiency", "Least efficiency at which it lifts", "eta_min = 1 / s_l", SHARE, source="Energy balance"
)
SHEAVE_EFFICIENCY, GEARBOX_EFFICIENCY = 0.98, 0.94  # assumed: sheaves on rolling bearings, and three helical stages
LIKELY_EFFICIENCY = formula(
    "estimated_drive_efficiency",
    "Estimated drive efficiency",
    f"eta_e = {GEARBOX_EFFICIENCY} * (1 - {SHEAVE_EFFICIENCY} ** i_r) / (i_r * (1 - {SHEAVE_EFFICIENCY}))",
    SHARE,
    source="Assumed efficiencies of the gearbox and of each sheave",
)
RUPTURE_DEMAND = formula("required_rupture_torque", "Required rupture torque", "C_rup = f_r * C_req", TORQUE)

PISTON_STROKE = term("x_p", "Piston stroke", LENGTH)
WHEEL_DIAMETER = term("D_w", "Wheel diameter", LENGTH)
STOPPING_DISTANCE = formula(
    "stopping_distance", "Stopping distance at the hook", "h = x_p * D * k / (D_w * i_r)", LENGTH
)
FORCED_RECOVERY = term("C_w", "Worm torque for a forced recovery", TORQUE, name="forced_recovery_torque")
