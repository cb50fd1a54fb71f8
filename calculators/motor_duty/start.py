"""A direct-on-line start against a constant torque."""

import math

from scipy.integrate import quad

from calculators.core.checks import Check, at_most, failed, not_checked
from calculators.core.kinds import TIME, TORQUE
from calculators.core.text import amount
from calculators.core.working import Working
from calculators.motor_duty import formulas as f
from calculators.motor_duty.form import MotorDuty
from calculators.motors.curve import END_OF_START, Curve
from calculators.motors.rows import Motor

MOST_INTERVALS = 80
_LIGHTER_START = "Start with less load or inertia, or through a fluid coupling."


def start_checks(duty: MotorDuty, motor: Motor, work: Working) -> list[Check]:
    curve = motor.curve
    if curve is None:
        listed = [torque for torque in (motor.starting_torque, motor.listed_pull_up_torque) if torque]
        at_rest = at_most("Torque at rest", duty.run_up_torque, min(listed, default=None), TORQUE, strictly=True)
        return [at_rest] * bool(listed) + [not_checked("Start", motor.why_no_curve)]

    f.MOTOR.take_curve(work, motor)
    pulls_up = at_most(
        "Pull-up torque", duty.run_up_torque, curve.pull_up_torque, TORQUE, strictly=True, remedy=_LIGHTER_START
    )
    if pulls_up.status == "fail" or duty.load_inertia is None:
        return [pulls_up]
    return [pulls_up, _run_up_time(duty.load_inertia, duty.run_up_torque, motor, curve, work)]


def _run_up_time(load_inertia: float, load: float, motor: Motor, curve: Curve, work: Working) -> Check:
    work.section("Start")
    work.take(f.MOTOR.inertia, motor.inertia, "From the catalogue")
    work.compute(f.TOTAL_INERTIA)
    speed = curve.steady_speed(load)
    work.solved(f.STEADY_SPEED, speed, "T_m(n_e) = T_r", amount(abs(curve.torque(speed) - load), TORQUE))

    integral, error = quad(
        lambda n: math.tau / (curve.torque(n) - load), 0, END_OF_START * speed, limit=MOST_INTERVALS, full_output=1
    )[:2]
    if not 0 <= error <= 1e-4 * integral:
        return failed(
            "Run-up time", "The motor barely passes its pull-up point, so the time has no bound.", _LIGHTER_START
        )

    inertia = work.get(f.TOTAL_INERTIA) or load_inertia
    term = f.RUN_UP_TIME if motor.inertia else f.LEAST_RUN_UP_TIME
    equation = f"{term.symbol} = ∫ J dω / (T_m − T_r), from rest to 95 % of n_e"
    work.solved(term, inertia * integral, equation, amount(inertia * error, TIME))
    missing = "The catalogue gives no hot stall time."
    check = at_most("Run-up time", work[term], motor.hot_stall_time, TIME, missing=missing, remedy=_LIGHTER_START)
    if motor.inertia is None and check.status == "pass":
        return not_checked("Run-up time", "The catalogue gives no rotor inertia, so the true time is longer.")
    return check
