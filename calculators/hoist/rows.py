from dataclasses import dataclass

from calculators.core.rows import Row


@dataclass(frozen=True)
class Series(Row):
    friction_factor: float | None
    hydraulic_factor: float | None
    max_speed: float | None
    max_hydraulic_speed: float | None
    max_limiter_setting: float | None

    def factor(self, arrest_type: str) -> float | None:
        return self.hydraulic_factor if arrest_type == "hydraulic" else self.friction_factor


@dataclass(frozen=True)
class Unit(Row):
    hydraulic_torque: float | None
    friction_torque: float | None
    recovery_torque: float | None
    rupture_torque: float | None
    wheel_diameter: float | None
    piston_stroke: float | None
    forced_recovery_torque: float | None

    def rating(self, arrest_type: str) -> float | None:
        return self.hydraulic_torque if arrest_type == "hydraulic" else self.friction_torque


@dataclass(frozen=True)
class Limiter(Row):
    max_torque: float | None


@dataclass(frozen=True)
class Catalogue:
    series: tuple[Series, ...]
    units: tuple[Unit, ...]
    limiters: tuple[Limiter, ...]
