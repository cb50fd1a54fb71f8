"""What a start through the coupling does to the motor."""

import numpy as np

from calculators.core.checks import Check, not_above
from calculators.core.working import Working
from calculators.fluid_coupling import checklist, formulas
from calculators.fluid_coupling.form import Drive
from calculators.fluid_coupling.transient import Start
from calculators.motors.checklist import HEATING
from calculators.motors.curve import Curve
from calculators.motors.rows import Motor

HOUR = 3600
STARTS_RARELY = HEATING.does_not_apply("It starts once an hour at most.")


def heat_checks(drive: Drive, motor: Motor, curve: Curve, start: Start, work: Working) -> list[Check]:
    times, speeds, _ = np.array(start.history).T
    # The motor may pass breakdown and be pulled back, so every step counts, by the share of it that lies below.
    slower, faster = np.minimum(speeds[:-1], speeds[1:]), np.maximum(speeds[:-1], speeds[1:])
    below = np.clip((curve.breakdown_speed - slower) / np.maximum(faster - slower, 1e-12), 0, 1)
    work.solved(formulas.STALL_TIME, float(np.diff(times) @ below), "t_b = ∫ dt while n is under the breakdown speed")

    # Above breakdown the current is taken to follow the torque. It is never less at rest than at breakdown.
    stall_current = max(motor.starting_current_ratio or 0, curve.breakdown_torque / motor.rated_torque)
    overload = np.maximum((curve.torques((slower + faster) / 2) / motor.rated_torque) ** 2 - 1, 0)
    above = float(np.diff(times) @ ((1 - below) * overload)) / (stall_current**2 - 1)
    equation = "t_o = t_b + ∫ ((T_m / T_N)² − 1) / (c_I² − 1) dt above it"
    work.solved(formulas.OVERLOAD_TIME, work[formulas.STALL_TIME] + above, equation)
    missing = motor.what_is_lacking
    return [
        checklist.STALL_TIME.at_most(work[formulas.STALL_TIME], motor.hot_stall_time, missing=missing),
        checklist.START_OVERLOAD.at_most(work[formulas.OVERLOAD_TIME], motor.hot_stall_time, missing=missing),
        repeated_starts(drive, motor, work),
    ]


def repeated_starts(drive: Drive, motor: Motor, work: Working) -> Check:
    if not_above(drive.starts_per_hour, 1):
        return STARTS_RARELY
    work.section("Heat of the starts")
    work.take(formulas.START.running_time, HOUR, "It is taken to run the whole hour")
    work.take(formulas.START.rest_time, 0)
    work.take(formulas.START.starts, drive.starts_per_hour, "As entered")
    work.take(formulas.START.current_ratio, motor.starting_current_ratio)
    work.compute(formulas.START.heating)
    return HEATING.at_most(work.get(formulas.START.heating), 1, missing=motor.what_is_lacking)
