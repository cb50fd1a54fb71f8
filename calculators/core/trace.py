"""A logged trace: one quantity against time, with its samples joined by ramps."""

import re
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from calculators.core.headings import split_heading
from calculators.core.inputs import LARGEST, Quantity
from calculators.core.kinds import POWER, TIME
from calculators.core.log import Log, Samples, format_of, is_clock, refuse_too_many, seconds_of_clock, values_of
from calculators.core.numbers import NumberFormat, UnreadableError, unambiguous
from calculators.core.units import Unit

TIME_COLUMN = "time"
_STORED = re.compile(r"time \[s\];\w+ \[[^]|]+\]\|")


@dataclass(frozen=True, eq=False)
class Trace:
    times: Samples
    values: Samples  # in SI
    quantity: Quantity

    def __post_init__(self) -> None:
        if len(self.times) < 2:
            raise UnreadableError("A trace needs two samples or more.")
        if len(wild := np.flatnonzero(~((np.abs(self.times) <= LARGEST) & (np.abs(self.values) <= LARGEST)))):
            raise UnreadableError(f"Sample {wild[0] + 1} is too large for any machine.")
        if len(back := np.flatnonzero(np.diff(self.times) < 0)):
            raise UnreadableError(f"Sample {back[0] + 2} is earlier than the one before it. Times must rise.")
        if self.times[-1] - self.times[0] < 1e-9:
            raise UnreadableError("All the samples are at one time.")

    def scaled(self, *, time: float = 1, value: float = 1) -> Self:
        return replace(self, times=self.times * time, values=self.values * value)

    def as_line(self) -> str:
        """Write the trace for an address, a form or a saved sheet. It reads the same in either number format."""
        pairs = zip(self.times.tolist(), self.values.tolist(), strict=True)
        samples = (f"{unambiguous(f'{time:.15g}')};{unambiguous(f'{value:.12g}')}" for time, value in pairs)
        return "|".join((f"{TIME_COLUMN} [s];{self.quantity.name} [{self.quantity.kind.api}]", *samples))


def is_stored_trace(text: str) -> bool:
    return bool(_STORED.match(text))


@dataclass(frozen=True)
class Channel:
    """A column of a log, and the unit of its bare numbers."""

    index: int
    unit: Unit | None


def trace_of_cells(
    times: list[str],
    time_unit: Unit | None,
    values: list[str],
    unit: Unit | None,
    quantity: Quantity,
    otherwise: NumberFormat,
) -> Trace:
    refuse_too_many(len(times))
    number_format = format_of(times + values, otherwise)
    if is_clock(times[0]):
        seconds = seconds_of_clock(times)
    else:
        seconds = values_of(times, TIME, time_unit, number_format, TIME_COLUMN)
    return Trace(seconds, values_of(values, quantity.kind, unit, number_format, quantity.name), quantity)


def trace_of_log(log: Log, time: Channel, value: Channel, quantity: Quantity) -> Trace:
    if quantity.kind is POWER and any("speed" in heading.lower() for heading in log.headings):
        raise UnreadableError(
            "A power is taken at the motor's rated speed, but this log has a speed of its own. "
            "Use its torque, or take the speed column out if the speed is steady."
        )
    otherwise = "point" if log.is_comma_separated else log.number_format
    return trace_of_cells(log.column(time.index), time.unit, log.column(value.index), value.unit, quantity, otherwise)


def named_channel(log: Log, name: str, quantity: Quantity | None) -> Channel | None:
    """Return the one column of that name, if its unit is of the right kind or left to its cells."""
    kind = quantity.kind if quantity else TIME
    found = [(index, unit) for index, (own, unit) in enumerate(map(split_heading, log.headings)) if own == name]
    if len(found) != 1:
        return None
    index, spelling = found[0]
    if not spelling:
        return Channel(index, None)
    return Channel(index, unit) if (unit := kind.find(spelling)) else None
