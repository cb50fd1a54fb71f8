"""Steady states of motor, coupling and load. Speeds are in rev/s, and every search has a fixed bound.

With s = 1 − nt / n, the coupling's K d⁵ n² s (1.5 − s) equals K d⁵ (n − nt) (n / 2 + nt). That is a quadratic in n,
so each turbine speed has exactly one motor speed at which the coupling carries the load. What the motor has to
spare at that speed is a function of one variable, and its roots are all the steady states of the drive.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from scipy.optimize import brentq, minimize_scalar

from calculators.motors.curve import Array, Curve

_SHARES = np.linspace(0, 1, 161)
_BALANCE = 1e-6  # the largest residual of a root, as a share of breakdown torque
_NEAR_MISS = 0.05  # a dip this close to zero, as a share of breakdown torque, is searched between the grid points


class State(NamedTuple):
    motor_speed: float
    turbine_speed: float
    residual: float


@dataclass(frozen=True)
class Machine:
    curve: Curve
    size: float  # K d⁵
    load: Callable[[Any], Any]  # torque at the turbine against its speed, for a float or an array

    def coupling_torque(self, motor_speed: Any, turbine_speed: Any) -> Any:
        return self.size * (motor_speed - turbine_speed) * (motor_speed / 2 + turbine_speed)

    def carrying_speed(self, turbine_speed: Any, torque: Any) -> Any:
        """Return the motor speed at which the coupling carries `torque`."""
        return (2.25 * turbine_speed**2 + 2 * torque / self.size) ** 0.5 - turbine_speed / 2

    def surplus(self, turbine_speed: float) -> float:
        torque = max(float(self.load(turbine_speed)), 0.0)
        return self.curve.torque(self.carrying_speed(turbine_speed, torque)) - torque

    def state_at(self, turbine_speed: float) -> State:
        torque = max(float(self.load(turbine_speed)), 0.0)
        speed = self.carrying_speed(turbine_speed, torque)
        sides = (self.curve.torque(speed), self.coupling_torque(speed, turbine_speed), self.load(turbine_speed))
        return State(speed, turbine_speed, max(sides) - min(sides))


class Balance(NamedTuple):
    working_point: State | None  # on the stable side of the motor's breakdown
    hang: State | None  # a slower state, in which a drive that starts from rest would stay


def balance(machine: Machine, slowest: float = 0) -> Balance:
    """Search turbine speeds from `slowest`, a share of synchronous speed."""
    curve = machine.curve
    speeds = curve.synchronous_speed * (slowest + (1 - slowest) * _SHARES)
    torques = np.maximum(machine.load(speeds), 0)
    surplus = curve.torques(machine.carrying_speed(speeds, torques)) - torques
    settles = np.flatnonzero((surplus[:-1] > 0) & (surplus[1:] <= 0)).tolist()
    if not settles:
        return Balance(None, None)

    def root(low: float, high: float) -> State:
        if machine.surplus(low) <= 0 or machine.surplus(high) > 0:  # a grid point is the root, to the last bit
            return machine.state_at(min(low, high, key=lambda speed: abs(machine.surplus(speed))))
        return machine.state_at(brentq(machine.surplus, low, high, xtol=1e-13, disp=False))

    states = [root(*speeds[index : index + 2].tolist()) for index in sorted({settles[0], settles[-1]})]
    first, last = states[0], states[-1]
    is_stable = last.motor_speed >= curve.breakdown_speed
    is_sound = is_stable and last.residual <= _BALANCE * curve.breakdown_torque and machine.load(last.turbine_speed) > 0
    hang = first if first is not last or not is_stable else None
    if hang is None and (dip := _narrow_dip(machine, speeds, surplus[: settles[0] + 1])):
        hang = root(*dip)
    return Balance(last if is_sound else None, hang)


def _narrow_dip(machine: Machine, speeds: Array, surplus: Array) -> tuple[float, float] | None:
    """Find a bracket where the surplus goes below zero between two grid points."""
    middle = surplus[1:-1]
    is_dip = (middle <= surplus[:-2]) & (middle <= surplus[2:]) & (middle > 0)
    for index in np.flatnonzero(is_dip & (middle < _NEAR_MISS * machine.curve.breakdown_torque))[:4].tolist():
        bounds = float(speeds[index]), float(speeds[index + 2])
        lowest = minimize_scalar(machine.surplus, bounds=bounds, method="bounded", options={"maxiter": 60})
        if lowest.fun <= 0:
            return bounds[0], float(lowest.x)
    return None


def stall(machine: Machine) -> State:
    """Find the first speed from rest at which the coupling, its turbine held, absorbs all the motor's torque."""
    curve = machine.curve

    def surplus(speed: float) -> float:
        return curve.torque(speed) - float(machine.coupling_torque(speed, 0))

    speeds = curve.synchronous_speed * _SHARES
    spent = int(np.argmax(curve.torques(speeds) <= machine.coupling_torque(speeds, 0)))
    low, high = speeds[spent - 1 : spent + 1].tolist()
    speed = brentq(surplus, low, high, xtol=1e-13, disp=False) if surplus(low) > 0 >= surplus(high) else low
    return State(speed, 0, abs(surplus(speed)))
