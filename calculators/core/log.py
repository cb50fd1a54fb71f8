"""Columns of samples as a drive or a scope exports them, under any preamble."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from functools import partial

import numpy as np
from numpy.typing import NDArray

from calculators.core.headings import with_unit
from calculators.core.kinds import TIME
from calculators.core.numbers import NumberFormat, UnreadableError
from calculators.core.separators import SPACES, guess_separator, split_line
from calculators.core.typed import read_quantity
from calculators.core.units import Kind, Unit

MOST_SAMPLES = 200_000
MOST_PREAMBLE_LINES = 200
MOST_COLUMNS = 64

Samples = NDArray[np.float64]
_STARTS_A_NUMBER = re.compile(r"[-+−]? ?[.,]?[0-9]")
_CLOCK = re.compile(
    r"(?:(?P<day>[0-9]{4}-[0-9]{2}-[0-9]{2})[T ])?(?P<h>[0-9]{1,3}):(?P<m>[0-9]{2}):(?P<s>[0-9]{2}(?:[.,][0-9]+)?)Z?"
)
# A mark that can only be decimal: 0.001, 12.5 or 1000.125, but not 1.200.
_DECIMAL = r"(?<![0-9.,])(?:0?{0}[0-9]|[0-9]{{4,}}{0}[0-9]|[0-9]+{0}(?:[0-9]{{1,2}}|[0-9]{{4,}})(?![0-9]))"
_MARKS: dict[NumberFormat, str] = {"point": ".", "comma": ","}
_SHOWS = {name: re.compile(_DECIMAL.format(re.escape(mark))) for name, mark in _MARKS.items()}


def refuse_too_many(count: int) -> None:
    if count > MOST_SAMPLES:
        raise UnreadableError(f"A trace can have {MOST_SAMPLES:,} samples at most. Export one cycle, or a slower rate.")


@dataclass(frozen=True)
class Log:
    headings: list[str]
    lines: list[str]
    split: Callable[[str], list[str]]
    number_format: NumberFormat  # the reader's, for where the samples do not show their own
    is_comma_separated: bool

    def column(self, index: int) -> list[str]:
        width = len(self.headings)
        cells = []
        for number, line in enumerate(self.lines, 1):
            row = self.split(line)
            if len(row) <= index or any(row[width:]):
                raise UnreadableError(f"Sample {number} has {len(row)} cells, where the first has {width}.")
            cells.append(row[index].strip())
        return cells


def read_log(text: str, number_format: NumberFormat) -> Log:
    """Read the table of numbers in `text`, or raise `UnreadableError` if it holds none."""
    breaks = _line_break_in(text)
    refuse_too_many((text.count(breaks) - MOST_PREAMBLE_LINES) // 2)  # before any is split; blank lines may part them
    lines = [line for line in (each.strip("\r ") for each in text.split(breaks)) if line.strip("\t;,")]
    if len(lines) < 2:
        raise UnreadableError("A trace needs two samples or more.")
    sample = lines[len(lines) // 2 if len(lines) > 2 * MOST_PREAMBLE_LINES else -1]
    separator = guess_separator(sample)
    if separator == "," and ("," not in sample or len(sample.split()) > sample.count(",") + 2):
        separator = SPACES  # there are too few commas to part so many words
    split = partial(split_line, separator=separator)

    def numbers_in(line: str) -> list[bool]:
        return [bool(_STARTS_A_NUMBER.match(cell.strip())) for cell in split(line.rstrip(separator))]

    shape = numbers_in(sample)
    if sum(shape) < 2 or len(shape) > MOST_COLUMNS:
        raise UnreadableError(f"A trace has 2 to {MOST_COLUMNS} columns of numbers.")
    # From the first line that opens as the samples do. A damaged sample after it is then an error, not preamble.
    opening = shape[: shape.index(True) + 1]
    wide = (index for index, line in enumerate(lines[:MOST_PREAMBLE_LINES]) if len(split(line)) >= len(shape))
    first = next((index for index in wide if numbers_in(lines[index])[: len(opening)] == opening), None)
    if first is None:
        raise UnreadableError(f"No samples begin in the first {MOST_PREAMBLE_LINES} lines.")
    refuse_too_many(len(lines) - first)
    above = [split(line.rstrip(separator)) for line in lines[max(first - 2, 0) : first]]
    return Log(_headings(above, len(shape)), lines[first:], split, number_format, is_comma_separated=separator == ",")


def _line_break_in(text: str) -> str:
    if "|" in text and "\n" not in text.strip():
        return "|"
    return "\n" if "\n" in text else "\r"


def _headings(above: list[list[str]], width: int) -> list[str]:
    """Return the names just above the samples, with the units from a row between them if there is one."""
    rows = [[cell.strip() for cell in row] for row in above if len(row) == width]
    if not rows or len(above[-1]) != width:
        return [""] * width
    is_terse = all(len(cell) <= 12 and " " not in cell for cell in rows[-1])
    if len(rows) == 2 and is_terse and any(TIME.find(cell.strip("[]()")) for cell in rows[-1]):
        return [f"{name} [{unit.strip('[]()')}]" if unit else name for name, unit in zip(*rows, strict=True)]
    return rows[-1]


def is_clock(cell: str) -> bool:
    return bool(_CLOCK.fullmatch(cell))


def seconds_of_clock(cells: list[str]) -> Samples:
    """Convert times of day, with or without a date, to seconds from the first."""
    seconds = np.empty(len(cells))
    for index, cell in enumerate(cells):
        try:
            if (found := _CLOCK.fullmatch(cell)) is None:
                raise ValueError
            day = datetime.fromisoformat(found["day"]).toordinal() if found["day"] else 0
        except ValueError:
            raise UnreadableError(f"Sample {index + 1}: “{cell[:40]}” is not a time of day.") from None
        if index == 0:
            first_day = day
        whole = ((day - first_day) * 24 + int(found["h"])) * 3600 + int(found["m"]) * 60
        seconds[index] = whole + float(found["s"].replace(",", "."))
    return np.asarray(np.round(seconds - seconds[0], 9))


def format_of(cells: list[str], otherwise: NumberFormat) -> NumberFormat:
    joined = "\n".join(cells)
    shown = [name for name, pattern in _SHOWS.items() if _MARKS[name] in joined and pattern.search(joined)]
    return shown[0] if len(shown) == 1 else otherwise


def values_of(cells: list[str], kind: Kind, unit: Unit | None, number_format: NumberFormat, label: str) -> Samples:
    """Read the cells in SI. Cells that are all alike take a fast path; any doubt goes to the reader of typed values."""
    suffix = cells[0].partition(" ")[2]
    common = kind.find(suffix) if suffix else unit
    joined = "\n".join(cells)
    if common and (not suffix or joined.count(f" {suffix}\n") == len(cells) - 1):
        bare = (f"{joined}\n").replace(f" {suffix}\n", "\n") if suffix else joined
        decimal, other = ",." if number_format == "comma" else ".,"
        if other not in bare and not re.search(r"[^-+0-9.,eE\n]", bare):
            with suppress(ValueError):
                found = np.array(bare.replace(decimal, ".").split(), dtype=float)
                if len(found) == len(cells):
                    return np.asarray(found * common.factor)
    values = np.empty(len(cells))
    for index, cell in enumerate(cells):
        try:
            if not cell:
                raise UnreadableError("It is blank.")
            values[index] = read_quantity(with_unit(cell, unit.symbol if unit else ""), kind, number_format).value
        except UnreadableError as error:
            raise UnreadableError(f"Sample {index + 1}, {label}: {error}") from None
    return values
