"""Made-up parts whose round figures can be followed by hand."""

import math

from calculators.service import calculate
from catalogs.models import Brake, Motor, Reducer, ReducerSeries
from tests.helpers import check

# 50 N·m at 24 rev/s. It gives 150 N·m at rest and 140 at breakdown, and is taken to dip to 0.7 × 140 = 98.
MOTOR = {
    "series": "Round",
    "model": "R1",
    "frequency": 50,
    "poles": 4,
    "rated_power": 7540,
    "rated_speed": 24,
    "rated_torque": 50,
    "starting_ratio": 3,
    "breakdown_ratio": 2.8,
    "inertia": 0.05,
    "hot_stall_time": 20,
    "starting_current_ratio": 7,
    "efficiency": 0.9,
}
REDUCER = {
    "series": "Round",
    "size": "G1",
    "ratio": 30,
    "input_speed": 24,
    "rated_torque": 2000,
    "efficiency": 0.9,
    "thermal_power": 20_000,
    "radial_load": 10_000,
}
SERIES = {"kind": "inline", "peak_factor": 2, "lifts_loads": True, "service_chart": "Motovario"}
BRAKE = {"min_torque": 20, "max_torque": 100, "max_speed": 50, "max_stop_energy": 5000}
# At the motor these are 810 / (30 × 0.9) = 30 N·m and 9 / 30² = 0.01 kg·m², a fifth of the rotor's inertia.
LOAD = {"load_torque": "810 Nm", "load_speed": "48 rpm", "load_inertia": "9 kg·m²"}
PINS = {"motor_series": "Round", "motor": "R1", "reducer": "G1"}
INERTIA = 0.05 + 0.01 / 0.9
OMEGA = math.tau * 24
# Hanging, it exerts 810 / 30 = 27 N·m on the motor. That lowers at 26 rev/s, and runs free for the brake's 0.1 s.
HANGING = {"holds_load": True}
BITING_SPEED = 26 + 27 * 0.1 / (math.tau * 0.06)
OVERSPEED = "Overspeed before the brake bites"


def install_round_parts():
    for model in (Motor, Reducer, Brake):
        model.objects.update(retired=True)
    Motor.objects.create(**MOTOR)
    Reducer.objects.create(**REDUCER)
    ReducerSeries.objects.create(series="Round", thermal_chart="Motovario", **SERIES)
    Brake.objects.create(series="Round", size="B1", **BRAKE)


def change(model, **figures):
    model.objects.filter(series="Round").update(**figures)


def drive(**changes):
    return calculate("gearmotor", LOAD | PINS | changes, with_headroom=False)


def status(name, **changes):
    return check(drive(**changes), name).status
