"""The torque-slip curve of an induction motor, fitted to its catalogue figures.

    T(s) = Tb / (1 + (sb − s)² (a / s − b s³)),  T(0) = 0

Valid from standstill (s = 1) to synchronous speed. Speeds are in rev/s. See docs/methods/motor-duty.md.
"""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import Literal

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import brentq

ASSUMED_PULL_UP = 0.7  # of the lesser of starting and breakdown torque, about the ratio of the NEMA and IEC minima
END_OF_START = 0.95  # of the steady speed, which itself is only reached in the limit
_SCAN = 40

Basis = Literal["breakdown slip", "pull-up torque", "assumed pull-up torque"]
Array = NDArray[np.float64]


@dataclass(frozen=True)
class Curve:
    synchronous_speed: float
    breakdown_torque: float
    breakdown_slip: float
    a: float
    b: float
    basis: Basis

    def torque(self, speed: float) -> float:
        slip = min(1 - speed / self.synchronous_speed, 1.0)
        if slip <= 0:
            return 0.0
        return self.breakdown_torque / (1 + (self.breakdown_slip - slip) ** 2 * (self.a / slip - self.b * slip**3))

    def torques(self, speeds: Array) -> Array:
        slip = np.clip(1 - speeds / self.synchronous_speed, 0, 1)
        # Multiplied through by the slip, so that synchronous speed needs no special case.
        divisor = slip + (self.breakdown_slip - slip) ** 2 * (self.a - self.b * slip**4)
        return np.asarray(self.breakdown_torque * slip / divisor)

    @property
    def breakdown_speed(self) -> float:
        return self.synchronous_speed * (1 - self.breakdown_slip)

    @property
    def pull_up_speed(self) -> float:
        """The speed at which the torque is lowest between standstill and breakdown."""

        def falling(slip: float) -> float:  # has the sign of -dT/ds beyond breakdown, and one root at most
            return self.a * (slip + self.breakdown_slip) - self.b * slip**4 * (5 * slip - 3 * self.breakdown_slip)

        if falling(1) >= 0:
            return 0.0
        if falling(self.breakdown_slip) <= 0:
            return self.breakdown_speed
        return self.synchronous_speed * (1 - brentq(falling, self.breakdown_slip, 1, disp=False))

    @cached_property
    def pull_up_torque(self) -> float:
        return self.torque(self.pull_up_speed)

    def steady_speed(self, torque: float) -> float:
        """Return the speed on the stable side at which the motor gives `torque`, which must be below breakdown."""
        ends = self.breakdown_speed, self.synchronous_speed
        return float(brentq(lambda speed: self.torque(speed) - torque, *ends, disp=False))

    def plot(self) -> list[tuple[float, float]]:
        speeds = self.synchronous_speed * (1 - np.linspace(1, 0, 48) ** 2)  # closer where the curve is steep
        return list(zip(speeds.tolist(), self.torques(speeds).tolist(), strict=True))


def pull_up_target(listed: float | None, starting_torque: float, breakdown_torque: float) -> float:
    return listed or ASSUMED_PULL_UP * min(starting_torque, breakdown_torque)


@lru_cache(maxsize=256)  # a row that is quoted, or ordered to a standard, is made anew for each sheet
def fit(
    synchronous_speed: float,
    rated_speed: float,
    rated_torque: float,
    starting_torque: float,
    breakdown_torque: float,
    pull_up_torque: float | None = None,
    breakdown_slip: float | None = None,
) -> Curve | None:
    """Return the curve through the figures, or None where no curve of this form has a motor's shape."""
    rated_slip = 1 - rated_speed / synchronous_speed

    def through(slip: float, basis: Basis) -> Curve:
        at_start = (breakdown_torque / starting_torque - 1) / (slip - 1) ** 2
        at_rated = (breakdown_torque / rated_torque - 1) / (slip - rated_slip) ** 2
        b = (at_rated - at_start / rated_slip) / (1 / rated_slip - rated_slip**3)
        return Curve(synchronous_speed, breakdown_torque, slip, at_start + b, b, basis)

    if not 0 < rated_slip < 0.9 or breakdown_torque <= rated_torque:
        return None
    if breakdown_slip is not None:
        if not rated_slip < breakdown_slip < 1 or not _is_sound(curve := through(breakdown_slip, "breakdown slip")):
            return None
        if pull_up_torque is None or curve.pull_up_torque <= pull_up_torque:
            return curve  # otherwise it would promise more than the listed pull-up torque

    basis: Basis = "pull-up torque" if pull_up_torque else "assumed pull-up torque"
    lesser = min(starting_torque, breakdown_torque)
    # A listed pull-up torque may equal the starting torque, which the curve's dip only reaches in the limit.
    target = min(pull_up_target(pull_up_torque, starting_torque, breakdown_torque), lesser * (1 - 1e-7))

    def excess(slip: float) -> float:
        return through(slip, basis).pull_up_torque - target

    for low, high in pairwise(np.geomspace(rated_slip * 1.001, 0.99, _SCAN).tolist()):
        if excess(high) >= 0:
            curve = through(brentq(excess, low, high, disp=False), basis) if excess(low) < 0 else through(low, basis)
            meets_target = abs(curve.pull_up_torque - target) <= 1e-6 * target
            return curve if meets_target and _is_sound(curve) else None
    return None


def _is_sound(curve: Curve) -> bool:
    """Tell whether breakdown is a peak, from which the torque falls all the way to synchronous speed."""
    if curve.a <= 0 or curve.a <= curve.b * curve.breakdown_slip**4:
        return False
    stable_side = curve.torques(np.linspace(curve.breakdown_speed, curve.synchronous_speed, 30))
    return bool(np.all(np.diff(stable_side) < 0))
