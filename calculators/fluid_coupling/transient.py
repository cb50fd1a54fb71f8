"""The start from rest: two inertias joined by the coupling."""

import math
import warnings
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.integrate import LSODA
from scipy.optimize import brentq

from calculators.fluid_coupling.balance import Machine
from calculators.motors.curve import END_OF_START, Array

MOST_STEPS = 3000
_TOLERANCE = 1e-6
_ENERGY_BALANCE = 1e-3  # the largest share of the motor's work that a start may leave unaccounted for

# A failed step is reported as a failed check. The filter is set once, as all threads share the filters.
warnings.filterwarnings("ignore", "lsoda: ", UserWarning, r"scipy\.integrate")


@dataclass(frozen=True)
class Start:
    history: list[tuple[float, float, float]]  # time, motor speed, turbine speed
    heat: float
    unaccounted_energy: float  # the motor's work less heat, load work and kinetic energy

    @property
    def duration(self) -> float:
        return self.history[-1][0]


def run_up(
    machine: Machine, rest_torque: float, pump_inertia: float, turbine_inertia: float, steady_speed: float
) -> Start | None:
    """Integrate the start. Return None if it takes over `MOST_STEPS`, or the energy does not add up."""
    curve = machine.curve
    target = END_OF_START * steady_speed

    def rates(_time: float, state: Array) -> Any:
        speed, turbine = min(max(float(state[0]), 0.0), 1e9), min(max(float(state[1]), 0.0), 1e9)
        motor, coupling = curve.torque(speed), machine.coupling_torque(speed, turbine)
        is_held = turbine == 0 and coupling <= rest_torque
        load = coupling if is_held else machine.load(turbine)
        return [
            (motor - coupling) / (math.tau * pump_inertia),
            (coupling - load) / (math.tau * turbine_inertia),
            math.tau * coupling * (speed - turbine),
            math.tau * (motor * speed - load * turbine),
        ]

    def kinetic_energy(speed: float, turbine: float) -> float:
        return math.tau**2 * (pump_inertia * speed**2 + turbine_inertia * turbine**2) / 2

    scale = np.array([target, target, *[kinetic_energy(target, target)] * 2])
    # LSODA, because a light rotor beside a heavy load makes the system stiff.
    solver = LSODA(
        rates,
        0,
        np.zeros(4),
        math.inf,
        rtol=_TOLERANCE,
        atol=_TOLERANCE * 0.1 * scale,
        first_step=1e-6 * pump_inertia * target / curve.breakdown_torque,
    )
    history = [(0.0, 0.0, 0.0)]
    with np.errstate(all="ignore"):  # an overflow ends as a failed check
        while solver.status == "running" and solver.y[1] < target and len(history) < MOST_STEPS:
            solver.step()
            history.append((solver.t, float(solver.y[0]), float(solver.y[1])))
    if solver.status != "running" or not solver.y[1] >= target:
        return None

    last_step = solver.dense_output()
    began = history[-2][0]
    is_bracketed = last_step(began)[1] < target
    end = brentq(lambda time: last_step(time)[1] - target, began, solver.t, disp=False) if is_bracketed else began
    speed, turbine, heat, net_work = last_step(end).tolist()
    unaccounted = abs(net_work - heat - kinetic_energy(speed, turbine))
    if not unaccounted <= _ENERGY_BALANCE * net_work:
        return None
    return Start([*history[:-1], (float(end), speed, turbine)], heat, unaccounted)
