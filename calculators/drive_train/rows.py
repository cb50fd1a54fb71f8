from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from calculators.core.checks import TOLERANCE, not_above, same
from calculators.core.numbers import unambiguous, write_number
from calculators.core.rows import Row, series_of
from calculators.motors.rows import Motor, SiteFactor

LEAST_GEARED_EFFICIENCY = 0.85  # under it, a reducer of unknown kind is taken for a worm


@dataclass(frozen=True)
class ReducerSeries(Row):
    kind: str
    peak_factor: float | None
    lifts_loads: bool | None
    service_chart: str
    thermal_chart: str


@dataclass(frozen=True)
class Reducer(Row):
    size: str
    ratio: float
    input_speed: float
    rated_torque: float | None
    efficiency: float | None
    static_efficiency: float | None
    thermal_power: float | None
    thermal_exempt: bool
    radial_load: float | None


@dataclass(frozen=True)
class ServiceFactor(Row):
    chart: str
    load_class: str
    max_hours_per_day: float
    max_starts_per_hour: float
    factor: float


@dataclass(frozen=True)
class ThermalFactor(Row):
    chart: str
    max_ambient: float
    max_duty: float
    factor: float


@dataclass(frozen=True)
class Brake(Row):
    min_torque: float | None
    max_torque: float | None
    wheel_diameter: float | None
    max_speed: float | None
    max_stop_energy: float | None


@dataclass(frozen=True)
class Inverter(Row):
    min_supply: float | None
    max_supply: float | None
    rated_current: float | None
    overload: float | None
    overload_time: float | None
    overload_period: float | None
    has_chopper: bool | None
    min_resistance: float | None
    chopper_voltage: float | None
    derating_per_kelvin: float | None
    max_ambient: float | None
    max_altitude: float | None


@dataclass(frozen=True)
class ShaftCoupling(Row):
    rated_torque: float | None
    max_speed: float | None
    max_bore: float | None
    service_chart: str


@dataclass(frozen=True, eq=False)
class Gear:
    """One size at one ratio, with its rows from the slowest input speed to the fastest."""

    rows: tuple[Reducer, ...]
    series: ReducerSeries | None
    series_name: str
    size: str
    ratio: float
    bulk: float  # the greatest rating of the size at any ratio, by which sizes rank
    pin: dict[str, str]

    @cached_property
    def may_be_a_worm(self) -> bool:
        if self.series and self.series.kind:
            return self.series.kind == "worm"
        return any((row.efficiency or 1) < LEAST_GEARED_EFFICIENCY for row in self.rows)

    def row_for(self, speed: float) -> Reducer:
        """Return the slowest row not under `speed`, or else the fastest. It is no more efficient than the one below."""
        if len(self.rows) == 1:
            return self.rows[0]
        index = next((index for index, row in enumerate(self.rows) if not_above(speed, row.input_speed)), None)
        if not index or same(speed, self.rows[index].input_speed):
            return self.rows[-1 if index is None else index]
        return self._rows_between[index - 1]

    @cached_property
    def _rows_between(self) -> list[Reducer]:
        """The row for a speed between each two rows of the table."""
        return [
            replace(
                row,
                efficiency=_lesser(row.efficiency, slower.efficiency),
                thermal_power=_lesser(row.thermal_power, slower.thermal_power),
            )
            for slower, row in pairwise(self.rows)
        ]


def _lesser(own: float | None, other: float | None) -> float | None:
    """Return the lesser of two figures. An unknown one of our `own` stays unknown."""
    return min(own, other) if own and other else own


@dataclass(frozen=True)
class Gearing:
    """The reducers with their charts, indexed so that a search starts from the few of the right speed."""

    rows: tuple[Reducer, ...]
    series: tuple[ReducerSeries, ...]
    service_factors: tuple[ServiceFactor, ...]
    thermal_factors: tuple[ThermalFactor, ...]

    @cached_property
    def gears(self) -> list[Gear]:
        """Every size at each of its ratios, in order of ratio."""
        grouped: dict[tuple[str, str, float], list[Reducer]] = defaultdict(list)
        bulk: dict[tuple[str, str], float] = defaultdict(float)
        for row in sorted(self.rows, key=lambda row: (row.ratio, row.input_speed)):
            grouped[row.record.series, row.size, row.ratio].append(row)
            bulk[row.record.series, row.size] = max(bulk[row.record.series, row.size], row.rated_torque or 0)
        about, namesakes = {row.record.series: row for row in self.series}, Counter(size for _, size in bulk)

        def pin(series: str, size: str, ratio: float) -> dict[str, str]:
            named = {"reducer": size, "reducer_ratio": unambiguous(write_number(ratio))}
            return named | {"reducer_series": series} if namesakes[size] > 1 else named

        return [
            Gear(tuple(rows), about.get(series), series, size, ratio, bulk[series, size], pin(series, size, ratio))
            for (series, size, ratio), rows in grouped.items()
        ]

    @cached_property
    def _ratios(self) -> list[float]:
        return [gear.ratio for gear in self.gears]

    def between(self, low: float, high: float) -> list[Gear]:
        """Return the gears between two ratios, with a hair to spare: the checks decide what lies on an end."""
        spare = 1 + 10 * TOLERANCE
        return self.gears[bisect_left(self._ratios, low / spare) : bisect_right(self._ratios, high * spare)]

    @cached_property
    def sizes(self) -> list[str]:
        return list(dict.fromkeys(row.size for row in self.rows))

    @cached_property
    def series_names(self) -> list[str]:
        return series_of(self.rows)


@dataclass(frozen=True, kw_only=True)
class DriveCatalogue:
    motors: tuple[Motor, ...]
    site_factors: tuple[SiteFactor, ...]
    gearing: Gearing
    brakes: tuple[Brake, ...]
    inverters: tuple[Inverter, ...] = ()
