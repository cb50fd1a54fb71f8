"""XLSX workbooks."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from datetime import date, time, timedelta
from itertools import islice, repeat
from typing import Any

from openpyxl import load_workbook

from catalogs.files import grid
from catalogs.files.grid import FileError, Grid, IsKnown, Line, Raw, Unusable, make_grid, too_many_rows

_LAST_ROW, _WIDEST_ROW = 1_048_576, 1024
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_A_DATE = Unusable("The spreadsheet turned this into a date or a time. Format the cell as text, and type it again.")
_NO_RESULT = Unusable("This formula has no saved result. Open the workbook in a spreadsheet, and save it.")


def read_workbook(content: bytes, is_known: IsKnown, sheet_name: str = "") -> Grid:
    try:
        with warnings.catch_warnings(action="ignore"):  # openpyxl warns of styles and extensions that we do not use
            return _read(content, is_known, sheet_name)
    except FileError:
        raise
    except Exception as error:  # a damaged archive can fail in any layer of zipfile, the XML parser or openpyxl
        raise FileError("This is not a readable XLSX workbook. Save it again as XLSX or CSV.") from error


def _read(content: bytes, is_known: IsKnown, sheet_name: str) -> Grid:
    has_formulas = _inspect(content)
    book = load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
    sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    if sheet_name:
        sheets = [sheet for sheet in book.worksheets if sheet.title.casefold() == sheet_name.casefold()]
        if not sheets:
            raise FileError(f"There is no sheet “{sheet_name}”. The workbook has {', '.join(book.sheetnames)}.")

    def known_headings(sheet: Any) -> int:
        top = list(islice(_lines(sheet, None), grid.MOST_TITLE_ROWS))
        return grid.find_header(top, is_known)[1] if top else -1

    sheet = max(sheets[:20], key=known_headings)
    formulas = load_workbook(io.BytesIO(content), read_only=True)[sheet.title] if has_formulas else None
    found = make_grid(list(islice(_lines(sheet, formulas), grid.MOST_ROWS + grid.MOST_TITLE_ROWS + 1)), is_known)
    if len(sheets) > 1:
        found.remarks.append(f"Of {len(sheets)} sheets, “{sheet.title}” was read.")
    return found


def _inspect(content: bytes) -> bool:
    """Refuse what is too large before parsing any of it. Returns whether the workbook has formulas."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        # zipfile never inflates a member past the size that it declares.
        if sum(member.file_size for member in archive.infolist()) > grid.MOST_UNPACKED_BYTES:
            raise FileError(f"The workbook unpacks to more than {grid.MOST_UNPACKED_BYTES // grid.MEGABYTE} MB.")
        has_formulas = False
        for name in archive.namelist():
            if "worksheets/" in name and name.endswith(".xml"):
                xml = archive.read(name)
                filled = sum(b"</v>" in row or b"</is>" in row for row in xml.split(b"</row>", _LAST_ROW))
                if filled > grid.MOST_ROWS + grid.MOST_TITLE_ROWS:
                    raise too_many_rows()
                has_formulas |= bool(_FORMULA.search(xml))
        return has_formulas


def _rows(sheet: Any) -> Iterator[Any]:
    sheet.reset_dimensions()  # some programs declare too small a range
    return islice(sheet.iter_rows(), _LAST_ROW)


def _lines(sheet: Any, formulas: Any) -> Iterator[Line]:
    twins = _rows(formulas) if formulas else repeat(())
    for number, (row, twin) in enumerate(zip(_rows(sheet), twins, strict=False), 1):
        if len(row) > _WIDEST_ROW:
            raise FileError(f"Row {number} has more than {grid.MOST_COLUMNS} columns.")
        cells = [_value(cell) for cell in row]
        for index, cell in enumerate(twin):
            # A formula that gives "" is saved with the type "str", and is a true blank.
            if cell.data_type == "f" and row[index].value is None and row[index].data_type != "str":
                cells[index] = _NO_RESULT
        if any(cell != "" for cell in cells):
            yield Line(number, cells)


def _value(cell: Any) -> Raw:
    value = cell.value
    if value is None:
        return ""
    if cell.data_type == "e":
        return Unusable(f"The cell holds the error {value}.")
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, date | time | timedelta):
        return _A_DATE
    if isinstance(value, int | float):
        is_percentage = "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format or "")
        return f"{value * 100:.12e} %" if is_percentage else float(value)
    return str(value).strip()
