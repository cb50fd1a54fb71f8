from dataclasses import dataclass
from functools import cached_property

from calculators.core.checks import Bounds, Figure
from calculators.core.rows import Row
from calculators.core.text import listed
from calculators.motors.curve import Curve, fit


@dataclass(frozen=True)
class Motor(Row):
    frame: str
    frequency: float
    poles: int
    rated_power: float
    rated_speed: float
    rated_torque: float
    starting_ratio: float | None
    breakdown_ratio: float | None
    pull_up_ratio: float | None
    breakdown_slip: float | None
    inertia: float | None
    hot_stall_time: float | None
    rated_current: float | None = None
    starting_current_ratio: float | None = None
    efficiency: float | None = None
    voltage: float | None = None  # at which the rated current holds

    @property
    def order_name(self) -> str:
        return self.record.full_name

    @property
    def starting_torque(self) -> float | None:
        return self.starting_ratio and self.starting_ratio * self.rated_torque

    @property
    def breakdown_torque(self) -> float | None:
        return self.breakdown_ratio and self.breakdown_ratio * self.rated_torque

    @property
    def listed_pull_up_torque(self) -> float | None:
        return self.pull_up_ratio and self.pull_up_ratio * self.rated_torque

    @property
    def known_breakdown(self) -> Figure:
        """The breakdown torque, which is at least the rated torque where it is not listed."""
        return self.breakdown_torque or Bounds(low=self.rated_torque)

    @property
    def known_pull_up(self) -> Figure:
        """The least torque on the way up, which is no more than that at rest."""
        if self.curve:
            return self.curve.pull_up_torque
        return self.listed_pull_up_torque or Bounds(high=self.starting_torque)

    @property
    def synchronous_speed(self) -> float:
        return 2 * self.frequency / self.poles

    @cached_property
    def curve(self) -> Curve | None:
        if self.starting_torque is None or self.breakdown_torque is None:
            return None
        return fit(
            self.synchronous_speed,
            self.rated_speed,
            self.rated_torque,
            self.starting_torque,
            self.breakdown_torque,
            self.listed_pull_up_torque,
            self.breakdown_slip,
        )

    @cached_property
    def what_is_lacking(self) -> str:
        """One sentence for all that the row lacks, so that the checks which wait for it share one line."""
        figures = {
            "starting torque": self.starting_ratio,
            "breakdown torque": self.breakdown_ratio,
            "rotor inertia": self.inertia,
            "hot stall time": self.hot_stall_time,
            "starting current": self.starting_current_ratio,
        }
        lacking = [name for name, figure in figures.items() if figure is None]
        sentences = [f"The catalogue lacks the motor's {listed(lacking)}."] if lacking else []
        if self.curve is None and self.starting_ratio and self.breakdown_ratio:
            sentences.append("No torque curve fits its figures.")
        return " ".join(sentences)


@dataclass(frozen=True)
class SiteFactor(Row):
    max_altitude: float
    max_ambient: float
    factor: float
