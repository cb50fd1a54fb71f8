"""Chart data, in coherent SI. Renderers choose units, scales and colours."""

import math
from collections.abc import Iterable, Sequence
from typing import Literal

from msgspec import Struct

from calculators.core.text import known

Point = tuple[float, float]
Tone = Literal["main", "second", "demand", "limit", "muted"]


class Axis(Struct, frozen=True):
    label: str
    kind: str
    logarithmic: bool = False
    # For an x axis that is not to scale: places along it, each with the true value to write there.
    marks: tuple[Point, ...] = ()


class Line(Struct, frozen=True):
    label: str
    points: tuple[Point, ...]
    tone: Tone = "main"
    style: Literal["solid", "dashed", "dots"] = "solid"


class Bar(Struct, frozen=True):
    label: str
    value: float | None
    tone: Tone = "muted"


class Level(Struct, frozen=True):
    """A value drawn across the whole chart."""

    label: str
    value: float
    tone: Tone = "demand"


class Chart(Struct, frozen=True):
    """A chart of lines against `x`, or of bars where there is no `x`."""

    title: str
    y: Axis
    x: Axis | None = None
    lines: tuple[Line, ...] = ()
    bars: tuple[Bar, ...] = ()
    levels: tuple[Level, ...] = ()


def points(pairs: Iterable[tuple[float | None, float | None]]) -> tuple[Point, ...]:
    """Return the pairs that are known and finite."""
    checked = ((known(x), known(y)) for x, y in pairs)
    return tuple((x, y) for x, y in checked if x is not None and y is not None)


def levels(*wanted: tuple[str, float | None, Tone]) -> tuple[Level, ...]:
    return tuple(Level(label, finite, tone) for label, value, tone in wanted if (finite := known(value)) is not None)


def thinned(line: Sequence[Point], most: int) -> tuple[Point, ...]:
    """Return at most `most` points, keeping both ends and the highest and lowest of every stretch."""
    if len(line) <= most:
        return tuple(line)
    stretch = math.ceil(len(line) / ((most - 2) // 2))
    kept = {0, len(line) - 1}
    for start in range(0, len(line), stretch):
        indexes = range(start, min(start + stretch, len(line)))
        kept |= {min(indexes, key=lambda index: line[index][1]), max(indexes, key=lambda index: line[index][1])}
    return tuple(line[index] for index in sorted(kept))
