"""Turns a row of NEMA's standard sizes, which is no product, into a motor that can be ordered to a specification."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace

from calculators.core.checks import not_above
from calculators.core.estimates import set_estimate_aside
from calculators.motors.rows import Motor

STANDARD_SERIES = "NEMA design B"
REFERENCE_SERIES = "WEG W22"  # real motors, which show what can be ordered
DESIGN_C = {"starting_ratio": 2.0, "breakdown_ratio": 1.9, "pull_up_ratio": 1.4}  # NEMA MG 1's minima from 25 hp
# The standard sets only minimum torques, but a strong motor with a light rotor is hardest on the other parts.
MOST_TORQUE_RATIO = 3.5  # assumed
LIGHTEST_ROTOR = 0.5  # of the next smaller reference motor's; assumed
# The heat of the starts joins the least torque with the heaviest rotor, so only a clear excess rules a size out.
MOST_BY_ESTIMATE = 1.25  # assumed


@dataclass(frozen=True, kw_only=True)
class StandardMotor(Motor):
    """Its torques are minima to order, and its `inertia` is the least to order."""

    design: str
    most_inertia: float | None
    reference: str  # the name of the next larger reference motor, if there is one
    borrowed: frozenset[str]  # the figures that are that motor's, and only steer the pick

    @property
    def order_name(self) -> str:
        return f"NEMA design {self.design} {self.record.label}"


def as_ordered(motor: Motor, catalogue: Sequence[Motor]) -> Motor:
    """Return a standard size with the figures that its order will ask for, and any other motor as it is."""
    if motor.record.series != STANDARD_SERIES or not motor.record.is_estimate:
        return motor
    smaller, larger = _neighbours(motor, catalogue)
    design = "B" if motor.pull_up_ratio or (motor.starting_ratio and motor.breakdown_ratio) else "C"
    figures = {each.name: getattr(motor, each.name) for each in fields(motor)}
    if design == "C":
        figures |= {name: figures[name] or ratio for name, ratio in DESIGN_C.items()}
    borrowed = frozenset(name for name in ("hot_stall_time", "starting_current_ratio") if larger and not figures[name])
    figures |= {name: getattr(larger, name) for name in borrowed}
    reference = larger.record.full_name if larger else ""
    ordered = StandardMotor(**figures, design=design, most_inertia=None, reference=reference, borrowed=borrowed)
    if motor.inertia is None and larger and (lightest := (smaller or larger).inertia):
        ordered = replace(ordered, inertia=LIGHTEST_ROTOR * lightest, most_inertia=larger.inertia)
    return set_estimate_aside(ordered, "It is a standard, and the motor is ordered to its figures.")


def _neighbours(motor: Motor, catalogue: Sequence[Motor]) -> tuple[Motor | None, Motor | None]:
    """Return the next smaller and the next larger reference motor. The `catalogue` comes smallest first."""
    smaller = None
    for other in catalogue:
        is_real = other.record.series == REFERENCE_SERIES and not (other.record.is_estimate or other.record.fault)
        if is_real and other.poles == motor.poles and other.inertia:
            if not_above(motor.rated_power, other.rated_power):
                return smaller, other
            smaller = other
    return smaller, None


def heaviest_rotor(motor: Motor) -> float | None:
    return (motor.most_inertia or motor.inertia) if isinstance(motor, StandardMotor) else motor.inertia
