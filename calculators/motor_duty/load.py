"""The load as it was given, in torque or in power and at either shaft, and the cycle that it makes for a motor."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from calculators.core.checks import not_above
from calculators.core.kinds import POWER, TORQUE
from calculators.core.trace import Trace
from calculators.core.units import Kind
from calculators.motor_duty.cycle import Cycle
from calculators.motor_duty.form import MotorDuty
from calculators.motors.curve import Array
from calculators.motors.rows import Motor

FEWEST_LOGGED = 10  # samples, for even spacing to mean a logger's clock
STAND_IN_SPEED = 25.0  # rev/s; turns a power into a torque for the sheet where there is no motor to do so
JUMP = 0.1  # of the peak
NOISE, SHORTEST_REST = 0.05, 0.2  # of the peak, and seconds; both ours


def _without_noise_at_rest(trace: Trace) -> Trace:
    """Set quiet spells to zero: a stopped drive seldom logs that exactly, and each missed rest hides a start."""
    is_quiet = np.abs(trace.values) <= NOISE * np.abs(trace.values).max()
    edges = np.flatnonzero(np.diff(is_quiet, prepend=False, append=False))
    values = trace.values.copy()
    for first, after in edges.reshape(-1, 2):
        if not_above(SHORTEST_REST, trace.times[after - 1] - trace.times[first]):
            values[first:after] = 0
    return replace(trace, values=values)


def _typed_ramps(rows: Sequence[Mapping[str, float | None]], name: str) -> Array:
    """Return the starts and the ends of the torques or the powers. A segment with no end is level."""
    ends = [row[name] if row["end_torque"] is None and row["end_power"] is None else row[f"end_{name}"] for row in rows]
    return np.array([[row[name] or 0.0 for row in rows], [end or 0.0 for end in ends]])


class Load:
    def __init__(self, duty: MotorDuty) -> None:
        self._exponent = duty.exponent
        self.is_closed = False
        # Torques and powers are each a row of starts and a row of ends, at the motor's shaft.
        segments = duty.segments
        if isinstance(segments, Trace):
            self._durations, logged = self._ramps(_without_noise_at_rest(segments) if duty.stops_at_rest else segments)
            torques, powers = (0 * logged, logged) if segments.quantity.kind is POWER else (logged, 0 * logged)
        else:
            self._durations = np.array([row["duration"] for row in segments])
            torques, powers = _typed_ramps(segments, "torque"), _typed_ramps(segments, "power")
        self.has_power = bool(powers.any())
        self._is_mixed = self.has_power and bool(torques.any())
        self.kind: Kind = POWER if self.has_power and not self._is_mixed else TORQUE
        self.peak = float(np.abs(powers if self.kind is POWER else torques).max())  # as given
        # A braking load passes the gear's loss the other way. It is not credited, since it may be driving in reverse.
        self._torques, self._powers = torques / (duty.gear_ratio * duty.gear_efficiency), powers / duty.gear_efficiency
        self._cycles: dict[float, Cycle] = {}
        self.origin = self._origin(duty)

    def _origin(self, duty: MotorDuty) -> str:
        """Say how the torques at the motor follow from what was given."""
        sentences = []
        if duty.gear_ratio * duty.gear_efficiency != 1 and self.kind is TORQUE:
            sentences.append("Each torque given is divided by R η")
        if self.has_power:
            sentences.append("Each power given is divided by η, and multiplied by the motor's T_N / P_N")
        return ". ".join(sentences)

    def _ramps(self, trace: Trace) -> tuple[Array, Array]:
        steps, values = np.diff(trace.times), trace.values
        # Two samples at one time are a step. Its instant keeps the peak, and adds no heat.
        durations = np.maximum(steps, 1e-12 * steps.max())
        ends = np.array([values[:-1], values[1:]])
        is_even = len(values) >= FEWEST_LOGGED and steps.min() > 0.99 * steps.max()
        if not is_even or abs(values[-1] - values[0]) <= JUMP * np.abs(values).max():
            return durations, ends
        # A logger's last sample leads to the next cycle's first. That ramp counts where it adds to the mean heat.
        closed = np.append(durations, steps.mean()), np.column_stack((ends, values[[-1, 0]]))
        heat = Cycle(closed[0], *closed[1]).times_at_peak(self._exponent)
        self.is_closed = bool(heat[-1] > heat[:-1].mean())
        return closed if self.is_closed else (durations, ends)

    @cached_property
    def _shape(self) -> Cycle:
        return Cycle(self._durations, *(self._powers if self.has_power else self._torques))

    def cycle_for(self, motor: Motor | None) -> Cycle:
        """Return the cycle in torque. The rated power becomes the rated torque, however the catalogue rounds that."""
        if not self.has_power:
            return self._shape
        per_watt = motor.rated_torque / motor.rated_power if motor else 1 / (math.tau * STAND_IN_SPEED)
        if per_watt not in self._cycles:
            if self._is_mixed:
                self._cycles[per_watt] = Cycle(self._durations, *(self._torques + self._powers * per_watt))
            else:
                self._cycles[per_watt] = self._shape.scaled(per_watt)
        return self._cycles[per_watt]
