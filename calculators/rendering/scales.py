"""Chart axes with round ticks in the reader's units."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from calculators.core.units import Unit

_MOST_TICKS = 6
_SMALLEST, _LARGEST = 1e-30, 1e30


@dataclass(frozen=True)
class Scale:
    ticks: list[float]  # in display units, from one end of the axis to the other
    unit: Unit
    logarithmic: bool
    start: float
    end: float

    def at_tick(self, tick: float) -> float:
        low, high = self.ticks[0], self.ticks[-1]
        tick = min(max(tick, low), high)
        share = math.log(tick / low) / math.log(high / low) if self.logarithmic else (tick - low) / (high - low)
        return self.start + share * (self.end - self.start)

    def at(self, value: float) -> float:
        return self.at_tick(self.unit.from_si(value))


def make_scale(values: Sequence[float], unit: Unit, logarithmic: bool, start: float, end: float) -> Scale:
    """Return a scale that holds `values`, given in SI. A linear one holds zero too."""
    low = max(unit.from_si(min(values, default=0)), -_LARGEST)
    high = min(unit.from_si(max(values, default=1)), _LARGEST)
    if logarithmic and _SMALLEST < low <= high:
        first, last = math.floor(math.log10(low * 0.9)), math.floor(math.log10(high)) + 1
        stride = math.ceil((last - first) / _MOST_TICKS)
        return Scale([10.0**power for power in range(first, last + stride, stride)], unit, True, start, end)
    low, high = min(low, 0), max(high, 0)
    if high - low < _SMALLEST:
        high = low + 1
    decade = 10.0 ** math.floor(math.log10((high - low) / _MOST_TICKS))
    step = next(decade * size for size in (1, 2, 2.5, 5, 10, 20) if (high - low) / (decade * size) <= _MOST_TICKS)
    counts = range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)
    return Scale([count * step for count in counts], unit, False, start, end)
