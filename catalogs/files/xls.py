"""XLS workbooks, as Excel saved them until 2003."""

import io
from collections.abc import Iterator
from functools import partial
from itertools import pairwise
from typing import Any

import xlrd
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH

from catalogs.files.cells import error_cell, number_cell, text_cell
from catalogs.files.grid import Line, Raw
from catalogs.files.sheets import Merge, Sheet, line_of

_ALIGNMENTS = {1: "superscript", 2: "subscript"}


def xls_sheets(content: bytes) -> list[Sheet]:
    # Left to itself, xlrd prints its warnings among a command's output.
    book = xlrd.open_workbook(file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    return [
        Sheet(
            source.name,
            not source.visibility,
            partial(_lines, source),
            {row + 1 for row, look in source.rowinfo_map.items() if look.hidden},
            [Merge(top + 1, bottom, left, right - 1) for top, bottom, left, right in source.merged_cells],
        )
        for source in book.sheets()
    ]


def _lines(source: Any, _: Sheet) -> Iterator[Line]:
    for row in range(source.nrows):
        line = line_of(row + 1, ((column, _value(source, row, column)) for column in range(source.row_len(row))))
        if line.cells:
            yield line


def _value(source: Any, row: int, column: int) -> Raw:
    book, cell = source.book, source.cell(row, column)
    if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        style = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        code = style.format_str if style else ""
        return number_cell(cell.value, code or "", MAC_EPOCH if book.datemode else WINDOWS_EPOCH)
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return error_cell(xlrd.error_text_from_code[cell.value])
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return "yes" if cell.value else "no"
    if not (changes := source.rich_text_runlist_map.get((row, column))):
        return str(cell.value).strip()
    runs = [(0, None), *((start, _ALIGNMENTS.get(book.font_list[font].escapement)) for start, font in changes)]
    spans = pairwise([*runs, (None, None)])
    return text_cell((cell.value[start:end], alignment) for (start, alignment), (end, _) in spans)
