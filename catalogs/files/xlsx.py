"""XLSX workbooks, Strict ones included."""

import io
import re
import zipfile
from collections.abc import Callable, Iterator
from datetime import date, time, timedelta
from functools import cache, partial
from typing import Any

from openpyxl import load_workbook
from openpyxl.cell.read_only import ReadOnlyCell
from openpyxl.cell.rich_text import CellRichText
from openpyxl.utils import range_boundaries

# The public readers either hold the whole sheet in memory, or leave out hidden rows and raised letters.
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

from catalogs.files import grid
from catalogs.files.cells import NO_RESULT, date_cell, error_cell, number_cell, text_cell
from catalogs.files.grid import Line, Raw, too_many_rows
from catalogs.files.sheets import Merge, Sheet, line_of

_LAST_ROW = 1_048_576
_STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(spreadsheetml|officeDocument|drawingml)/")
_MERGE = re.compile(rb"""<(?:\w+:)?mergeCell\s+ref=["']([A-Z]+\d+:[A-Z]+\d+)""")


class _Parser(WorkSheetParser):
    def parse_cell(self, element: Any) -> Any:
        cell: Any = super().parse_cell(element)
        # A formula that gives "" is saved with the type "str", and is a true blank.
        if cell["value"] is None and cell["data_type"] != "str" and element.find(FORMULA_TAG) is not None:
            cell["data_type"] = "f"
        return cell


def xlsx_sheets(archive: zipfile.ZipFile, content: bytes, most_rows: int) -> list[Sheet]:
    _refuse_long(archive, max(most_rows, grid.MOST_ROWS))
    file = _transitional(archive) if _STRICT.search(archive.read("_rels/.rels")) else io.BytesIO(content)
    book = load_workbook(file, read_only=True, data_only=True, keep_links=False, rich_text=True)
    return [Sheet(each.title, each.sheet_state == "visible", partial(_lines, each)) for each in book.worksheets]


def _refuse_long(archive: zipfile.ZipFile, most_rows: int) -> None:
    for name in archive.namelist():
        if "worksheets/" in name and name.endswith(".xml"):
            rows = archive.read(name).split(b"</row>", _LAST_ROW)
            if sum(b"</v>" in row or b"</is>" in row for row in rows) > most_rows + grid.MOST_TITLE_ROWS:
                raise too_many_rows(most_rows)


def _transitional(archive: zipfile.ZipFile) -> io.BytesIO:
    """Rewrite a Strict workbook in the usual form. For a table, the two differ only in their namespaces."""
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as copy:
        for name in archive.namelist():
            copy.writestr(name, _STRICT.sub(rb"http://schemas.openxmlformats.org/\1/2006/", archive.read(name)))
    return file


def _lines(source: Any, sheet: Sheet) -> Iterator[Line]:
    @cache
    def code_of(style: int) -> str:
        return ReadOnlyCell(source, 1, 1, None, "n", style).number_format or ""

    with source._get_source() as file:
        xml = file.read()
    # They are listed after the last row, which a reader that stops early would never see.
    ranges: list[Any] = [range_boundaries(found.decode()) for found in _MERGE.findall(xml)]
    sheet.merges = [Merge(top, bottom, left - 1, right - 1) for left, top, right, bottom in ranges]
    parser: Any = _Parser(io.BytesIO(xml), source._shared_strings, data_only=True, rich_text=True)
    for number, cells in parser.parse():
        look = parser.row_dimensions.pop(str(number), {})
        if look.get("hidden") in ("1", "true") or float(look.get("ht", 1)) == 0:
            sheet.hidden.add(number)
        line = line_of(number, ((cell["column"] - 1, _value(cell, code_of, source.parent)) for cell in cells))
        if line.cells:
            yield line


def _value(cell: dict[str, Any], code_of: Callable[[int], str], book: Any) -> Raw:
    value = cell["value"]
    if value is None:
        return NO_RESULT if cell["data_type"] == "f" else ""
    if cell["data_type"] == "e":
        return error_cell(value)
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        return number_cell(float(value), code_of(cell["style_id"] or 0), book.epoch)
    if isinstance(value, date | time | timedelta):
        return date_cell(value, code_of(cell["style_id"] or 0))
    if isinstance(value, CellRichText):
        return text_cell(
            (run, None) if isinstance(run, str) else (run.text, getattr(run.font, "vertAlign", None)) for run in value
        )
    return str(value).strip()
