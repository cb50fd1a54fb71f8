from dataclasses import dataclass

from calculators.core.rows import Row
from calculators.motors.rows import Motor


@dataclass(frozen=True)
class Coupling(Row):
    diameter: float
    torque_coefficient: float
    ratings: tuple[tuple[float, float], ...]  # (speed, power), slowest first
    series_has_ratings: bool


@dataclass(frozen=True)
class Catalogue:
    motors: tuple[Motor, ...]
    couplings: tuple[Coupling, ...]
