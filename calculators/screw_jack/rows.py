from dataclasses import dataclass

from calculators.core.kinds import RATIO
from calculators.core.numbers import UnreadableError
from calculators.core.rows import Row
from calculators.core.typed import read_quantity
from calculators.drive_train.rows import DriveCatalogue, ShaftCoupling


@dataclass(frozen=True)
class Jack(Row):
    model: str
    ratio: str
    turns_per_inch: float | None
    travel_per_turn: float | None
    lead: float | None
    travel: float  # for one input turn, from whichever of those three the maker gives
    capacity: float
    static_torque: float | None
    no_load_torque: float | None
    root_diameter: float | None
    max_input_power: float | None
    columns: tuple[tuple[float, float], ...]  # (input speed, running torque), slowest first
    full_load_torque: float | None  # at any speed, where there are no columns
    includes_no_load: bool
    max_input_speed: float | None

    @property
    def screw_lead(self) -> float | None:
        """The travel for one turn of the screw: the maker's figure, or else that of one input turn times the ratio."""
        if self.lead:
            return self.lead
        try:
            ratio = read_quantity(self.ratio, RATIO, "unknown").value
        except UnreadableError:
            return None
        return self.travel * max(ratio, 1 / ratio) if ratio > 0 else None  # some makers print 1:6


@dataclass(frozen=True)
class Arrangement(Row):
    min_jacks: int
    max_jacks: int
    efficiency: float


@dataclass(frozen=True, kw_only=True)
class Catalogue(DriveCatalogue):
    jacks: tuple[Jack, ...]
    arrangements: tuple[Arrangement, ...]
    couplings: tuple[ShaftCoupling, ...]
