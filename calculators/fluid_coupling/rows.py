from dataclasses import dataclass

from calculators.core.rows import Row
from calculators.motors.rows import Motor


@dataclass(frozen=True)
class Coupling(Row):
    diameter: float | None  # with no diameter and coefficient, it is rated by its table alone
    torque_coefficient: float | None
    rated_slip: float | None
    max_starts_per_hour: float | None
    ratings: tuple[tuple[float, float], ...]  # (speed, power), slowest first

    @property
    def size(self) -> float | None:
        """The circuit's K d⁵, to which its torque is proportional."""
        return self.diameter and self.torque_coefficient and self.torque_coefficient * self.diameter**5


@dataclass(frozen=True)
class Catalogue:
    motors: tuple[Motor, ...]
    couplings: tuple[Coupling, ...]
