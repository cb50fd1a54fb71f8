"""The columns and units that the user chooses on the page, which turn a pasted or uploaded log into a trace."""

from collections.abc import Mapping
from dataclasses import dataclass

from django.core.files.uploadedfile import UploadedFile

from calculators.core.headings import split_heading
from calculators.core.inputs import Context, Quantity
from calculators.core.kinds import NUMBER, TIME
from calculators.core.log import MOST_SAMPLES, Log, is_clock
from calculators.core.numbers import UnreadableError, unambiguous
from calculators.core.table_input import TableInput
from calculators.core.trace import Channel, Trace, trace_of_log
from catalogs.files.delimited import decode
from catalogs.files.grid import FileError, as_text
from catalogs.files.reading import FileOptions, read_grid, refuse_large
from catalogs.files.workbook import is_workbook

_FACTOR = Quantity("factor", "Factor", kind=NUMBER)
_TIME_UNITS = ("s", "ms", "min", "h")
_TIME_HEADINGS = ("time", "duration")


def text_of(file: UploadedFile) -> str:
    """Read an uploaded log or workbook as text, or raise `FileError`."""
    refuse_large(file.size or 0)
    content = file.read()
    if not is_workbook(content):
        return decode(content)[0].removeprefix("\ufeff")
    grid = read_grid(content, lambda name: split_heading(name)[0] in _TIME_HEADINGS, FileOptions(), MOST_SAMPLES)
    if len(grid.headings) < 2:
        raise FileError("The sheet has no table of two columns or more.")
    rows = (
        [unambiguous(as_text(cell)) if isinstance(cell, float) else as_text(cell) for cell in line.cells]
        for line in grid.lines
    )
    return "\n".join("\t".join(row) for row in (grid.headings, *rows))


@dataclass
class Chooser:
    """The menus for a log's columns, named after the table. They guess only where a heading's unit bears it out."""

    table: TableInput
    log: Log
    sent: Mapping[str, str]

    @property
    def columns(self) -> list[tuple[str, str]]:
        first = self.log.split(self.log.lines[0])
        return [
            (str(index), f"{heading[:50] or f'Column {index + 1}'}: {cell.strip()[:24]}, …")
            for index, (heading, cell) in enumerate(zip(self.log.headings, first, strict=False))
        ]

    @property
    def time_units(self) -> list[tuple[str, str]]:
        return [(unit, unit) for unit in _TIME_UNITS]

    @property
    def value_units(self) -> list[tuple[str, str]]:
        return [(unit, unit) for each in self.table.logs for unit in each.kind.menu]

    def chosen(self, part: str) -> str:
        return self.sent.get(f"{self.table.name}-{part}", self._guesses().get(part, ""))

    def _guesses(self) -> dict[str, str]:
        units = [split_heading(each)[1] for each in self.log.headings]
        first = self.log.split(self.log.lines[0])
        guesses = {"factor": "1"}
        times = [index for index, unit in enumerate(units) if TIME.find(unit) or is_clock(first[index].strip())]
        if times:
            guesses |= {"time": str(times[0]), "time_in": (TIME.find(units[times[0]]) or TIME.unit("s")).symbol}
        for quantity in self.table.logs:
            found = [(index, unit) for index, text in enumerate(units) if (unit := quantity.kind.find(text))]
            if len(found) == 1 and found[0][1].symbol in quantity.kind.menu:
                return guesses | {"value": str(found[0][0]), "value_in": found[0][1].symbol}
        return guesses

    def trace(self) -> Trace:
        """Return the trace in the chosen columns, or raise `UnreadableError`."""
        time, value, unit = self.chosen("time"), self.chosen("value"), self.chosen("value_in")
        quantity = next((each for each in self.table.logs if unit in each.kind.menu), None)
        if not {time, value} <= dict(self.columns).keys() or time == value:
            raise UnreadableError("Choose one column for the time, and another for the load.")
        if quantity is None or self.chosen("time_in") not in _TIME_UNITS:
            raise UnreadableError("Choose the unit of each column.")
        try:
            factor = _FACTOR.read(self.chosen("factor") or "1", Context(self.log.number_format)).value
        except UnreadableError as error:
            raise UnreadableError(f"The factor: {error}") from None
        channels = Channel(int(time), TIME.unit(self.chosen("time_in"))), Channel(int(value), quantity.kind.unit(unit))
        return trace_of_log(self.log, *channels, quantity).scaled(value=factor)
