"""Whether the coupling moves the load from rest, and brings it up to speed."""

from typing import NamedTuple

import numpy as np
from msgspec.structs import replace

from calculators.core.checks import Bounds, Check, Figure, not_above
from calculators.core.kinds import NUMBER, SHAFT_SPEED, TORQUE
from calculators.core.text import amount, say
from calculators.core.working import Working
from calculators.fluid_coupling import checklist, formulas
from calculators.fluid_coupling.balance import Balance, Machine, stall
from calculators.fluid_coupling.parts import Parts
from calculators.motors.checklist import within_reason
from calculators.motors.curve import Curve

LEAST_MARGIN = 1.15  # of the torque at rest over the load's; assumed
ASK_FOR_STALL_TORQUE = "The rating table does not cover this start. Ask the manufacturer for the torque at rest."
_NEVER_MOVES = "The drive stalls: the load never breaks away."


class Stall(NamedTuple):
    """Motor and coupling with the turbine held, by the quoted stall torque."""

    machine: Machine  # its coupling takes the quoted torque at the rated speed
    motor_speed: float
    torque: float  # the least that the load gets on its way up


def by_circuit(machine: Machine, states: Balance, work: Working) -> list[Check]:
    held = stall(machine)
    work.section("Stall point")
    work.solved(formulas.STALL_SPEED, held.motor_speed, "T_m(n_0) = T_c(n_0, 0)", amount(held.residual, TORQUE))
    work.compute(formulas.STALL_TORQUE)
    breaks_away = _breakaway_check(work, work[formulas.STALL_TORQUE])
    if breaks_away.status == "fail":
        return [breaks_away]
    if states.hang:
        speeds = amount(states.hang.motor_speed, SHAFT_SPEED), amount(states.hang.turbine_speed, SHAFT_SPEED)
        where = say("The drive hangs part-way, with the motor at {} and the turbine at {}.", *speeds)
        return [breaks_away, checklist.RUN_UP.failed(where)]
    if states.working_point:
        return [breaks_away, checklist.RUN_UP.passed("The motor has torque to spare all the way to the working point.")]
    return [breaks_away]


def quoted_stall(parts: Parts, curve: Curve, quoted: float, work: Working) -> Stall:
    """The quote is at full speed. A strong coupling drags the motor down, and its torque falls with the square."""
    machine = Machine(curve, 2 * quoted / parts.motor.rated_speed**2, np.zeros_like)
    held = stall(machine)
    work.section("Stall point")
    equation = "T_m(n_0) = the quoted torque × (n_0 / n_N)²"
    work.solved(formulas.STALL_SPEED, held.motor_speed, equation, amount(held.residual, TORQUE))
    at_rest = min(quoted, curve.torque(held.motor_speed))
    work.take(formulas.QUOTED_STALL_TORQUE, at_rest, "The lesser of the quoted torque and the motor's at n_0")
    if held.motor_speed < curve.pull_up_speed:  # the motor has still to pass its dip
        return Stall(machine, held.motor_speed, curve.pull_up_torque)
    return Stall(machine, held.motor_speed, at_rest)


def by_quote(held: Stall, work: Working) -> list[Check]:
    return [_breakaway_check(work, work[formulas.STALL_TORQUE]), _run_up_check(work, held.torque)]


def by_bounds(parts: Parts, work: Working) -> list[Check]:
    """Check a drive whose stall point cannot be solved, for want of a stall torque or of the motor's curve."""
    motor, at_rest = parts.motor, work[formulas.REST_TORQUE]
    missing = motor.what_is_lacking
    if quoted := parts.quoted(checklist.QUOTED_STALL_TORQUE):
        capacity = Bounds(high=quoted)
        runs_up = _run_up_check(work, capacity, missing)
    elif parts.circuit:
        capacity = Bounds(high=motor.breakdown_torque)
        runs_up = checklist.RUN_UP.not_checked(missing)
    else:
        capacity, missing = Bounds(work[formulas.RUNNING_LOAD], motor.breakdown_torque), ASK_FOR_STALL_TORQUE
        runs_up = checklist.RUN_UP.does_not_apply("The coupling is rated by its table alone.")
    return [within_reason(checklist.BREAKAWAY.at_most(at_rest, capacity, missing=missing), at_rest, motor), runs_up]


def _breakaway_check(work: Working, stall_torque: float) -> Check:
    at_rest = work[formulas.REST_TORQUE]
    cause = _NEVER_MOVES if not_above(stall_torque, at_rest) else ""
    return _with_a_margin(checklist.BREAKAWAY.at_most(at_rest, stall_torque, strictly=True, detail=cause))


def _run_up_check(work: Working, torque: Figure, missing: str = "") -> Check:
    detail = "The greatest load on the way up, against the torque that the coupling gives it."
    load = work[formulas.GREATEST_LOAD]
    return _with_a_margin(checklist.RUN_UP.at_most(load, torque, strictly=True, missing=missing, detail=detail))


def _with_a_margin(check: Check) -> Check:
    """Leave a narrow pass open: with a little less oil or more friction, the load would stall."""
    if check.status != "pass" or not_above(LEAST_MARGIN * (check.utilisation or 0), 1):
        return check
    narrow = say("The torque at rest is under {} times the load's. Ask for a higher one.", amount(LEAST_MARGIN, NUMBER))
    return replace(check, status="not_checked", detail=narrow, capacity=None, utilisation=None)
