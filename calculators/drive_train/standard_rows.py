"""Turns a row of NEMA's standard sizes, which is no product, into a motor that can be ordered to a specification."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, fields

from msgspec.structs import replace

from calculators.motors.rows import Motor

STANDARD_SERIES = "NEMA design B"
REFERENCE_SERIES = "WEG W22"  # real motors, which show what can be ordered
DESIGN_C = {"starting_ratio": 2.0, "breakdown_ratio": 1.9, "pull_up_ratio": 1.4}  # NEMA MG 1's minima from 25 hp
# The standard sets only minimum torques, but a strong motor with a light rotor is hardest on the other parts.
MOST_TORQUE_RATIO = 3.5  # assumed
LIGHTEST_ROTOR = 0.5  # of the next smaller reference motor's; assumed
# The heat of the starts joins the least torque with the heaviest rotor, so only a clear excess rules a size out.
MOST_BY_ESTIMATE = 1.25  # assumed
_FIGURES = [each.name for each in fields(Motor)]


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


def as_ordered(series: Sequence[Motor], catalogue: Sequence[Motor]) -> list[Motor]:
    """Return the motors, each standard size with the figures that its order will ask for."""
    if not any(map(_is_standard, series)):
        return list(series)
    real = (each for each in catalogue if each.record.series == REFERENCE_SERIES and each.poles == series[0].poles)
    references = [each for each in real if each.inertia and not (each.record.is_estimate or each.record.fault)]
    return [_ordered(motor, references) if _is_standard(motor) else motor for motor in series]


def _is_standard(motor: Motor) -> bool:
    return motor.record.series == STANDARD_SERIES and motor.record.is_estimate


def _ordered(motor: Motor, references: Sequence[Motor]) -> StandardMotor:
    """Bound the motor's unknown figures by those of its neighbours. The `references` come smallest first."""
    place = bisect_left(references, motor.rated_power, key=lambda each: each.rated_power)
    smaller = references[place - 1] if place else None
    larger = references[place] if place < len(references) else None
    design = "B" if motor.pull_up_ratio or (motor.starting_ratio and motor.breakdown_ratio) else "C"
    figures = {name: getattr(motor, name) for name in _FIGURES}
    if design == "C":
        figures |= {name: figures[name] or ratio for name, ratio in DESIGN_C.items()}
    borrowed = frozenset(name for name in ("hot_stall_time", "starting_current_ratio") if larger and not figures[name])
    figures |= {name: getattr(larger, name) for name in borrowed}
    figures["record"] = replace(motor.record, set_aside="It is a standard, and the motor is ordered to its figures.")
    most_inertia = None
    if motor.inertia is None and larger and (lightest := (smaller or larger).inertia):
        figures["inertia"], most_inertia = LIGHTEST_ROTOR * lightest, larger.inertia
    reference = larger.record.full_name if larger else ""
    return StandardMotor(**figures, design=design, most_inertia=most_inertia, reference=reference, borrowed=borrowed)


def heaviest_rotor(motor: Motor) -> float | None:
    return (motor.most_inertia or motor.inertia) if isinstance(motor, StandardMotor) else motor.inertia
