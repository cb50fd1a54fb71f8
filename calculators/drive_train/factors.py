"""The makers' charts, read at the next higher band. Past a chart's end, the nearest figure only bounds the true one."""

from collections.abc import Sequence
from typing import NamedTuple, TypeVar

from calculators.core.checks import not_above
from calculators.core.kinds import DISTANCE, HOURS_A_DAY, PER_HOUR, SHARE, TEMPERATURE
from calculators.core.text import Text, amount, say
from calculators.drive_train.options import Service
from calculators.drive_train.rows import ServiceFactor, ThermalFactor

FALLBACK_CHART = "Motovario"  # for a series with no chart of its own
MOST_INERTIA = {"uniform": 0.3, "medium": 3.0, "heavy": 10.0}  # the load's over the rotor's, by Motovario's classes
ALTITUDE_FACTORS = ((750, 0.95), (1500, 0.9), (2250, 0.85), (3000, 0.81))  # up to so many metres; Motovario B

ChartRow = TypeVar("ChartRow", ServiceFactor, ThermalFactor)


class Factor(NamedTuple):
    value: float
    is_within: bool
    remark: Text
    row: ServiceFactor | ThermalFactor | None = None


def worse_class(*classes: str) -> str:
    return max(classes, key=MOST_INERTIA.__getitem__)


def class_of(inertia_ratio: float) -> str:
    return next((name for name, most in MOST_INERTIA.items() if not_above(inertia_ratio, most)), "heavy")


def _chart(rows: Sequence[ChartRow], name: str) -> list[ChartRow]:
    return [row for row in rows if row.chart == name] or [row for row in rows if row.chart == FALLBACK_CHART]


def _band(rows: list[ChartRow], **wanted: float) -> tuple[ChartRow | None, bool]:
    """Return the row at the next higher end in each column, in turn, and whether the chart reaches that far."""
    is_within = bool(rows)
    for column, value in wanted.items():
        ends = sorted({getattr(row, column) for row in rows})
        end = next((end for end in ends if not_above(value, end)), None)
        is_within = is_within and end is not None
        rows = [row for row in rows if getattr(row, column) == (ends[-1] if end is None else end)]
    return next(iter(rows), None), is_within


def service_factor(
    rows: Sequence[ServiceFactor], chart: str, load_class: str, service: Service, *, up_to_its_end: bool = False
) -> Factor:
    """Return the chart's factor. With `up_to_its_end`, starts past the chart count as its last."""
    of_class = [row for row in _chart(rows, chart) if row.load_class == load_class]
    row, is_within = _band(
        of_class, max_hours_per_day=service.hours_per_day, max_starts_per_hour=service.starts_per_hour
    )
    if row and up_to_its_end:
        is_within = not_above(service.hours_per_day, row.max_hours_per_day)
    if row is None:
        return Factor(1, False, ("The least that it can be: the chart has no such class",))
    band = amount(row.max_hours_per_day, HOURS_A_DAY), amount(row.max_starts_per_hour, PER_HOUR)
    remark = say("{}, {} load, up to {} h a day and {} starts an hour", row.chart, load_class, *band)
    return Factor(max(row.factor, 1), is_within, remark, row)


def thermal_factor(rows: Sequence[ThermalFactor], chart: str, service: Service) -> Factor:
    row, is_within = _band(_chart(rows, chart), max_ambient=service.ambient, max_duty=service.running_share)
    if row is None:
        return Factor(1, False, ("There is no chart",))
    band = amount(row.max_ambient, TEMPERATURE), amount(row.max_duty, SHARE)
    return Factor(row.factor, is_within, say("{}, up to {} and a running share of {}", row.chart, *band), row)


def altitude_factor(altitude: float) -> Factor:
    top, factor = next((band for band in ALTITUDE_FACTORS if not_above(altitude, band[0])), ALTITUDE_FACTORS[-1])
    return Factor(factor, not_above(altitude, top), say("Up to {}", amount(top, DISTANCE)))
