"""The writer of a table as CSV or XLSX. Text that starts like a formula stays text."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from itertools import chain
from typing import Literal

from catalogs.files.grid import Styled

FileFormat = Literal["csv", "xlsx"]
Value = str | float | Styled | None

CONTENT_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
_LIKE_A_FORMULA = re.compile(r"\s*'*[=+\-@]|[\t\r]")
_NOT_IN_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LONGEST_CELL = 32_767


def format_of(name: str | None) -> FileFormat:
    return "xlsx" if (name or "").lower().endswith("xlsx") else "csv"


def write_table(
    headings: Sequence[str], rows: Iterable[Sequence[Value]], file_format: FileFormat, *, for_excel: bool = True
) -> bytes:
    """Write a table as a file. `for_excel` adds the mark without which Excel misreads UTF-8; omit it for a pipe."""
    if file_format == "xlsx":
        return _workbook(headings, rows)
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerows([_csv_cell(value) for value in row] for row in chain([headings], rows))
    return text.getvalue().encode("utf-8-sig" if for_excel else "utf-8")


def _csv_cell(value: Value) -> str:
    if isinstance(value, Styled):
        # A format can put any text around its number, so only a plain negative goes without the apostrophe.
        return value.text if re.fullmatch(r"-[\d.]+[\w %°/·]*", value.text) else _csv_cell(value.text)
    if isinstance(value, str):
        return f"'{value}" if _LIKE_A_FORMULA.match(value) else value
    return "" if value is None else f"{value:.15g}"


def _workbook(headings: Sequence[str], rows: Iterable[Sequence[Value]]) -> bytes:
    from openpyxl import Workbook  # slow to load, and few commands need it
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Torquesheet")
    sheet.freeze_panes = "A2"
    for number, heading in enumerate(headings, 1):
        sheet.column_dimensions[get_column_letter(number)].width = min(max(16, len(heading) + 3), 50)

    def cell(value: Value, font: Font | None = None) -> object:
        if isinstance(value, Styled):
            number = WriteOnlyCell(sheet, value.number)
            number.number_format = _NOT_IN_XML.sub(" ", value.code)
            return number
        if not isinstance(value, str) or not value:
            return None if value == "" else value
        text = WriteOnlyCell(sheet, _NOT_IN_XML.sub(" ", value)[:_LONGEST_CELL])
        text.data_type, text.number_format = "s", "@"  # so that it also stays text when someone edits it
        if font:
            text.font = font
        return text

    sheet.append([cell(heading, Font(bold=True)) for heading in headings])
    for row in rows:
        sheet.append([cell(value) for value in row])
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()
