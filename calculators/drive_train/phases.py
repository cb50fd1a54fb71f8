"""The motor's torque in each phase of a move on an inverter. Friction gets no credit in a stop or when lowering."""

from typing import NamedTuple

from calculators.core.kinds import TORQUE
from calculators.core.working import Working
from calculators.drive_train import cycle, motor
from calculators.drive_train.book import formula
from calculators.drive_train.brake import STOPPED_INERTIA
from calculators.drive_train.pair import Combination, Pair
from calculators.drive_train.rotor import WorseIfHeavy

LOAD_ALONE = formula("", "Motor torque of the load alone", "T_v = T_hm / i", TORQUE)
SPEED_CHANGE = formula("", "Motor torque to change the speed", "T_J = 2 * pi * n_N * J_s / t_r", TORQUE)
_SPEED_CHANGE = WorseIfHeavy(SPEED_CHANGE)
STOPPING = formula("stopping_torque", "Motor torque during deceleration", "T_dc = T_v - T_J", TORQUE)
STOPPING_A_DESCENT = formula(
    "lowering_stop_torque", "Motor torque during deceleration when lowering", "T_dl = T_v + T_J", TORQUE
)


class Move(NamedTuple):
    """A move's direction, and the motor's torque in its three phases. Both are positive upwards or forwards."""

    direction: int
    ramp_up: float
    steady: float
    ramp_down: float


def take_phases(work: Working, tried: Combination) -> None:
    work.section("Stopping and lowering on the ramp")
    if not tried.has_brake:  # a brake's stop has worked it out already
        work.compute(STOPPED_INERTIA)
    if tried.demand.hangs:
        work.compute(LOAD_ALONE)
    else:
        work.take(LOAD_ALONE, 0, "No load hangs")
    work.compute(_SPEED_CHANGE.suited_to(work), STOPPING)
    if tried.demand.lowers:
        work.compute(STOPPING_A_DESCENT)


def moves_of(pair: Pair) -> list[Move]:
    """Return the move out and, if the drive reverses, the move back. With an unknown inertia there are none."""
    work, demand = pair.work, pair.demand
    accelerating, stopping = work.get(cycle.ACCELERATING_TORQUE), work.get(STOPPING)
    if accelerating is None or stopping is None:
        return []
    out = Move(1, accelerating, work[motor.MOTOR_TORQUE], 0 if pair.coasts else stopping)
    if demand.lowers:
        return [out, Move(-1, stopping, work[LOAD_ALONE], work[STOPPING_A_DESCENT])]
    if demand.is_reversing:
        return [out, Move(-1, -out.ramp_up, -out.steady, -out.ramp_down)]
    return [out]
