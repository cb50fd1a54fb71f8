from dataclasses import dataclass

from calculators.core.rows import Row
from calculators.core.text import Amount
from calculators.drive_train.rows import Gearing


@dataclass(frozen=True)
class Unit(Row):
    input_power: float
    min_speed: float
    max_speed: float
    rating_at_min_speed: Amount  # a power or a torque, as the maker gives it
    rating_at_max_speed: Amount
    frequency: float | None = None  # of the supply that the speeds assume


@dataclass(frozen=True)
class Band(Row):
    load_class: str
    max_hours_per_day: float
    factor: float


@dataclass(frozen=True)
class Reducer(Row):
    ratio: float
    frame: str
    rated_torque: float | None = None
    proven_torque: float | None = None  # a lower bound, where the rating itself is not known

    def fits(self, unit: Unit) -> bool:
        return self.record.key[:-1] == unit.record.key


@dataclass(frozen=True)
class Pattern(Row):
    with_reducer: bool
    input_method: str
    output_mounting: str
    pattern: str


@dataclass(frozen=True)
class Catalogue:
    units: tuple[Unit, ...]
    bands: tuple[Band, ...]
    reducers: tuple[Reducer, ...]
    patterns: tuple[Pattern, ...]
    gearing: Gearing
