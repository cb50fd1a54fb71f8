"""The records of delimited text, split so that no stray quotation mark swallows cells or rows."""

import csv
import io
import re
from collections.abc import Iterator

from catalogs.files.grid import FileError

_STRAY_QUOTE = "Row {} has a quotation mark that is left open, and would swallow what follows. Close or remove it."


def records(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    """Yield each record with the number of its first line. A quoted cell may hold line breaks, but not whole rows."""
    source = io.StringIO(text, newline="")
    mark = re.escape(delimiter)
    quoted, plain = r' *+"(?:[^"]|"")*+" *', rf' *+(?!")[^{mark}\r\n]*'
    well_formed = re.compile(rf"(?:{quoted}|{plain})(?:{mark}(?:{quoted}|{plain}))*+[\r\n]*")
    cell_or_ditto = re.compile(rf'(?:^|{mark})( *" *|{quoted}|{plain})(?={mark}|$)')
    taken: list[str] = []

    def feed() -> Iterator[str]:
        while line := source.readline():
            taken.append(line)
            yield line

    reader = csv.reader(feed(), delimiter=delimiter, skipinitialspace=True)
    number = 1
    width = position = 0
    while True:
        try:
            row = next(reader, None)
        except csv.Error:  # a cell past the csv module's limit
            if '"' not in taken[0]:
                raise FileError(f"Row {number} has a cell that is too long.") from None
            row = []
        if row is None:
            return
        if '"' in taken[0]:
            is_whole = bool(row and well_formed.fullmatch("".join(taken)))
            swallows = not row or (len(taken) > 1 and (not is_whole or _holds_rows(taken, delimiter, width, row)))
            if swallows or not is_whole or len(row) < width:
                cells = _with_dittos(taken[0], cell_or_ditto, delimiter)
                if cells and (swallows or not is_whole or len(row) < len(cells) <= width):
                    row = cells
                    del taken[1:]
                    source.seek(position + len(taken[0]))
                    reader = csv.reader(feed(), delimiter=delimiter, skipinitialspace=True)
                elif swallows or (not is_whole and len(row) < width and delimiter in "".join(row)):
                    raise FileError(_STRAY_QUOTE.format(number))
        yield number, row
        number += len(taken)
        position += sum(map(len, taken))
        width = max(width, len(row))
        taken.clear()


def _holds_rows(lines: list[str], delimiter: str, width: int, row: list[str]) -> bool:
    """Tell whether two of a record's lines would each pass for a row: about as many cells, and a number among them."""
    least = max(1, 2 * (min(width or len(row), len(row)) - 1) / 3)
    number = re.compile(rf'(?:^|{re.escape(delimiter)})[ "]*[-+]?\d|(?:^|{re.escape(delimiter)}) *"\s*$')
    return sum(line.count(delimiter) >= least and bool(number.search(line)) for line in lines) > 1


def _with_dittos(line: str, cell: re.Pattern[str], delimiter: str) -> list[str]:
    """Split a line with a lone quotation mark as a cell of its own. Return nothing, unless that explains the line."""
    line = line.rstrip("\r\n")
    # A match that is empty at the start would be tried again, and take the first delimiter for part of a cell.
    cells = cell.findall(line) if not line.startswith(delimiter) else ["", *cell.findall(f"x{line}")[1:]]
    if delimiter.join(cells) != line or '"' not in map(str.strip, cells):
        return []
    return [re.sub(r'^ *"(.*)" *$', lambda found: found[1].replace('""', '"'), each) for each in cells]
