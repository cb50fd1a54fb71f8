"""Typical ranges: wide enough for real machines, and narrow enough to catch a wrong unit."""

from functools import cache

from calculators.core.checks import not_above
from calculators.core.text import Text, amount, say
from calculators.core.typed import read_quantity
from calculators.core.units import Kind

Range = tuple[str, str]  # both ends as they would be typed

# For an input that declares no range of its own, by the kind's noun.
_BY_KIND: dict[str, Range] = {
    "a mass": ("1 kg", "1000 t"),
    "a force": ("10 N", "10 MN"),
    "a length": ("1 mm", "1000 m"),
    "a torque": ("0.05 N·m", "2000 kN·m"),
    "a shaft speed": ("0.05 rpm", "20000 rpm"),
    "a linear speed": ("1 mm/min", "30 m/s"),
    "a power": ("10 W", "10 MW"),
    "a time": ("1 ms", "168 h"),
    "a ratio": ("0.05", "20000"),
}


@cache
def ends_of(usual: Range | None, kind: Kind) -> tuple[float, float] | None:
    if (typed := usual or _BY_KIND.get(kind.noun)) is None:
        return None
    return read_quantity(typed[0], kind).value, read_quantity(typed[1], kind).value


def range_warning(value: float, usual: Range | None, kind: Kind) -> Text:
    """Say why `value` is outside its typical range, if it is. Where zero is allowed at all, it means "none"."""
    ends = ends_of(usual, kind)
    if usual is None:  # the ranges by kind are of magnitudes, and a braking torque is negative
        value = abs(value)
    if ends is None or value == 0 or (not_above(ends[0], value) and not_above(value, ends[1])):
        return ()
    side, end = ("Under", ends[0]) if value < ends[0] else ("Over", ends[1])
    return say("{} {} is rare.", side, amount(end, kind))
