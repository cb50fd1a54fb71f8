"""The drive at speed: its torque, slip and output speed, by the circuit's law or by the rating table alone."""

import math
from typing import NamedTuple

from calculators.core.checks import Bounds, Check, Figure
from calculators.core.kinds import SHAFT_SPEED, TORQUE
from calculators.core.text import Text, amount, say
from calculators.core.working import Working
from calculators.fluid_coupling import checklist, formulas
from calculators.fluid_coupling.balance import State
from calculators.fluid_coupling.parts import Parts
from calculators.fluid_coupling.rating import rating_checks

MOST_SPEED_ERROR = 0.1
_TOO_HEAVY = "With little slip, the load would take more than the rated torque. Use a larger motor or gear ratio."
_TOO_FAST = "With little slip, the output would be too fast. Raise the gear ratio."


class Running(NamedTuple):
    torque: Figure  # in the coupling
    checks: list[Check]


def at_working_point(parts: Parts, point: State, work: Working) -> Running:
    work.section("Working point")
    residual = amount(point.residual, TORQUE)
    work.solved(formulas.MOTOR_SPEED, point.motor_speed, "T_m(n) = T_c(n, n_t) = T_l(n_t)", residual)
    work.take(formulas.TURBINE_SPEED, point.turbine_speed, "From the same solution")
    work.compute(formulas.SLIP, formulas.COUPLING_TORQUE, formulas.LOAD_AT_TURBINE)
    work.compute(formulas.OUTPUT_SPEED, formulas.COUPLING_LOSS, formulas.COUPLING_POWER)
    torque, slip = work[formulas.COUPLING_TORQUE], work[formulas.SLIP]
    error, detail = abs(_overspeed(parts, point.turbine_speed)), _speeds(parts, work)
    if (rated_slip := parts.coupling.rated_slip) and rated_slip > slip:
        slip = rated_slip
        work.take(formulas.MAKERS_SLIP, slip, "It counts, as it is more than the circuit's")
        if (too_slow := -_overspeed(parts, point.motor_speed * (1 - slip))) > error:
            error, detail = too_slow, ("At the maker's slip.",)
    checks = [
        checklist.WORKING_POINT.passed("Motor, coupling and load balance."),
        checklist.WORKING_TORQUE.at_most(torque, parts.motor.rated_torque),
        checklist.SLIP.at_most(slip, parts.drive.max_slip),
        checklist.OUTPUT_SPEED.at_most(error, MOST_SPEED_ERROR, detail=detail),
        *rating_checks(parts, work, work[formulas.COUPLING_POWER]),
    ]
    return Running(torque, checks)


def at_rated_speed(parts: Parts, work: Working) -> Running:
    """Check a drive whose working point cannot be solved. Its slip lies between none and the most allowed."""
    drive, motor = parts.drive, parts.motor
    work.take(formulas.RATED_SPEED, motor.rated_speed, "The motor's rated speed")
    work.take(formulas.RATED_SLIP, parts.coupling.rated_slip, "The maker's, at the rated power")
    work.compute(formulas.SLIPPED_SPEED, formulas.RUNNING_LOAD, formulas.TOP_TORQUE)
    work.compute(formulas.OUTPUT_SPEED, formulas.COUPLING_LOSS, formulas.COUPLING_POWER)
    load = work.curve_of(formulas.LOAD_AT_TURBINE, formulas.TURBINE_SPEED)
    most = work[formulas.COUPLING_TORQUE]
    least = min(max(load(motor.rated_speed * (1 - drive.max_slip)), work[formulas.RUNNING_LOAD]), most)
    least_power = max(work[formulas.DESIGN_POWER], math.tau * motor.rated_speed * least)

    slip: Figure = parts.coupling.rated_slip
    missing = "The catalogue gives no slip."
    if parts.circuit:  # the motor lacks a curve, and the circuit may slip more than the maker says
        slip, missing = Bounds(low=parts.coupling.rated_slip), motor.what_is_lacking
        balances = checklist.WORKING_POINT.not_checked(missing)
    else:
        balances = checklist.WORKING_POINT.does_not_apply("The coupling is rated by its table alone.")
    checks = [
        balances,
        checklist.WORKING_TORQUE.at_most(Bounds(least, most), motor.rated_torque, missing=_TOO_HEAVY),
        checklist.SLIP.at_most(slip, drive.max_slip, missing=missing),
        _output_speed_check(parts, work, missing),
        *rating_checks(parts, work, Bounds(least_power, work[formulas.COUPLING_POWER])),
    ]
    return Running(Bounds(least, most), checks)


def _output_speed_check(parts: Parts, work: Working, missing: str) -> Check:
    """A lightly loaded coupling slips less than its rating, so slip never excuses an output that is too fast."""
    motor, slip = parts.motor, parts.coupling.rated_slip
    too_fast = max(_overspeed(parts, motor.rated_speed * (1 - parts.drive.max_slip)), 0)
    too_slow = -_overspeed(parts, motor.rated_speed * (1 - slip) if slip else motor.synchronous_speed)
    least = max(too_fast, too_slow)
    if slip is None or parts.circuit:
        return checklist.OUTPUT_SPEED.at_most(Bounds(low=least), MOST_SPEED_ERROR, missing=missing)
    error = Bounds(least, max(least, _overspeed(parts, motor.rated_speed)))
    unslipped = amount(motor.rated_speed / parts.drive.gear_ratio, SHAFT_SPEED)
    detail = say("{} With no slip, {}.", _speeds(parts, work), unslipped)
    return checklist.OUTPUT_SPEED.at_most(error, MOST_SPEED_ERROR, missing=_TOO_FAST, detail=detail)


def _overspeed(parts: Parts, turbine_speed: float) -> float:
    """Return the share by which the output is faster than wanted. It is negative where the output is slower."""
    return turbine_speed / (parts.drive.gear_ratio * parts.drive.load_speed) - 1


def _speeds(parts: Parts, work: Working) -> Text:
    wanted = amount(parts.drive.load_speed, SHAFT_SPEED)
    return say("{} for the {} wanted.", work.amount(formulas.OUTPUT_SPEED), wanted)
