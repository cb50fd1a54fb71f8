"""OpenDocument spreadsheets, read as a stream: a few bytes of one can stand for a million rows."""

import math
import re
import zipfile
from collections.abc import Iterator
from datetime import datetime, timedelta
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import iterparse

from catalogs.files import grid
from catalogs.files.cells import NO_RESULT, date_cell, error_cell, number_cell, text_cell
from catalogs.files.grid import FileError, Line, Raw, too_many_rows
from catalogs.files.sheets import Merge, Sheet, line_of

_OFFICE, _TABLE, _TEXT, _STYLE, _NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "table", "text", "style", "datastyle")
)
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_NUMBER_STYLES = {f"{_NUMBER}{name}-style" for name in ("number", "percentage", "currency")}
_DIGITS = {f"{_NUMBER}{name}" for name in ("number", "scientific-number", "fraction")}
_DURATION = re.compile(r"PT(\d+)H(\d+)M([\d.]+)S")
_SPACES = {f"{_TEXT}s": " ", f"{_TEXT}tab": " ", f"{_TEXT}line-break": "\n"}


class _Styles:
    def __init__(self) -> None:
        self.named: dict[str, Element] = {}
        self.number_styles: dict[str, Element] = {}
        self.codes: dict[str, str] = {}

    def note(self, element: Element) -> None:
        if element.tag == f"{_STYLE}style":
            self.named[element.get(f"{_STYLE}name", "")] = element
        elif element.tag in _NUMBER_STYLES:
            self.number_styles[element.get(f"{_STYLE}name", "")] = element

    def setting(self, name: str, attribute: str) -> str:
        """Return an attribute as the style has it, or else as its nearest parent does."""
        for _ in range(10):
            if (style := self.named.get(name)) is None:
                break
            if found := next(filter(None, (part.get(attribute) for part in style.iter())), ""):
                return found
            name = style.get(f"{_STYLE}parent-style-name", "")
        return ""

    def code(self, name: str) -> str:
        """Return a cell style's number format, as Excel would write it."""
        if name not in self.codes:
            own = self.setting(name, f"{_STYLE}data-style-name")
            sections = [
                f"[{case.get(f'{_STYLE}condition', '').removeprefix('value()').replace('!=', '<>')}]"
                + self._section(case.get(f"{_STYLE}apply-style-name", ""))
                for case in self.number_styles.get(own, ())
                if case.tag == f"{_STYLE}map"
            ]
            self.codes[name] = ";".join([*sections, self._section(own)])
        return self.codes[name]

    def _section(self, name: str) -> str:
        if (style := self.number_styles.get(name)) is None:
            return ""
        code = ""
        for part in style:
            if part.tag in _DIGITS:
                decimals = int(part.get(f"{_NUMBER}decimal-places") or 0)
                code += "0" * max(1, min(int(part.get(f"{_NUMBER}min-integer-digits", 1)), 20))
                if decimals:
                    code += "." + "0" * min(decimals, 20)
                code += "," * round(math.log(float(part.get(f"{_NUMBER}display-factor", 1)), 1000))
            elif part.tag in (f"{_NUMBER}text", f"{_NUMBER}currency-symbol"):
                is_share = style.tag == f"{_NUMBER}percentage-style"
                code += "".join(letter if letter == "%" and is_share else f"\\{letter}" for letter in part.text or "")
        return code

    def alignment(self, name: str) -> str | None:
        position = self.setting(name, f"{_STYLE}text-position")
        if position.startswith(("sub", "-")):
            return "subscript"
        return "superscript" if re.match("super|0*[1-9]", position) else None


def ods_sheets(archive: zipfile.ZipFile, most_rows: int) -> list[Sheet]:
    styles = _Styles()
    if "styles.xml" in archive.namelist():
        for _, element in iterparse(archive.open("styles.xml")):
            styles.note(element)
    events = iterparse(archive.open("content.xml"), ("start", "end"))
    most_rows = max(most_rows, grid.MOST_ROWS)
    room = most_rows * grid.MOST_COLUMNS
    sheets = []
    for event, element in events:
        if event == "end":
            styles.note(element)
        elif element.tag == f"{_TABLE}table":
            sheet, size = _sheet(element, events, styles, most_rows)
            sheets.append(sheet)
            if (room := room - size) < 0:
                raise FileError("The workbook has too many cells. Save the one sheet by itself.")
    return sheets


def _sheet(table: Element, events: Iterator[tuple[str, Element]], styles: _Styles, most_rows: int) -> tuple[Sheet, int]:
    """Read on to the end of `table`, and return its sheet and the number of its cells."""
    lines: list[Line] = []
    is_visible = styles.setting(table.get(f"{_TABLE}style-name", ""), f"{_TABLE}display") != "false"
    sheet = Sheet(table.get(f"{_TABLE}name", ""), is_visible, lambda _: iter(lines))
    column_styles: list[str] = []
    number = 1
    for event, element in events:
        if event == "start":
            continue
        if element is table:
            break
        if element.tag == f"{_TABLE}table-column" and len(column_styles) <= grid.MOST_COLUMNS:
            repeats = min(_count(element, "columns-repeated"), grid.MOST_COLUMNS)
            column_styles += [element.get(f"{_TABLE}default-cell-style-name", "")] * repeats
        elif element.tag == f"{_TABLE}table-row":
            repeats = _count(element, "rows-repeated")
            if cells := line_of(number, _placed(element, number, sheet, styles, column_styles)).cells:
                if len(lines) + repeats > most_rows + grid.MOST_TITLE_ROWS:
                    raise too_many_rows(most_rows)
                lines += [Line(number + step, [*cells]) for step in range(repeats)]
                if element.get(f"{_TABLE}visibility", "visible") != "visible":
                    sheet.hidden.update(range(number, number + repeats))
            number += repeats
            element.clear()
    return sheet, sum(len(line.cells) for line in lines)


def _count(element: Element, what: str) -> int:
    return max(1, int(element.get(f"{_TABLE}number-{what}", 1)))


def _placed(
    row: Element, number: int, sheet: Sheet, styles: _Styles, column_styles: list[str]
) -> Iterator[tuple[int, Raw]]:
    start = 0
    for cell in row:
        end = start + _count(cell, "columns-repeated")
        if cell.tag == f"{_TABLE}table-cell" and (len(cell) or cell.keys() != [f"{_TABLE}number-columns-repeated"]):
            down, across = _count(cell, "rows-spanned") - 1, _count(cell, "columns-spanned") - 1
            own = cell.get(f"{_TABLE}style-name") or row.get(f"{_TABLE}default-cell-style-name")
            for column in range(start, min(end, max(start, grid.MOST_COLUMNS) + 1)):
                if (value := _value(cell, styles, own or "".join(column_styles[column : column + 1]))) == "":
                    break
                if down or across:
                    sheet.merges.append(Merge(number, number + down, column, column + across))
                yield column, value
        start = end


def _value(cell: Element, styles: _Styles, style: str) -> Raw:
    kind = cell.get(f"{_OFFICE}value-type")
    if kind in ("float", "percentage", "currency") and cell.get(_CALC_TYPE) != "error":
        usual = "0%" if kind == "percentage" else ""
        return number_cell(float(cell.attrib[f"{_OFFICE}value"]), styles.code(style) or usual)
    if kind == "date":
        return date_cell(datetime.fromisoformat(cell.attrib[f"{_OFFICE}date-value"]).replace(tzinfo=None))
    if kind == "time":
        found = _DURATION.search(cell.attrib[f"{_OFFICE}time-value"])
        hours, minutes, seconds = map(float, found.groups()) if found else (0, 0, 0)
        return date_cell(timedelta(hours=hours, minutes=minutes, seconds=seconds))
    if kind == "boolean":
        return "yes" if cell.get(f"{_OFFICE}boolean-value") == "true" else "no"
    paragraphs = cell.findall(f"{_TEXT}p")  # not those of a comment, which lie deeper
    text = "\n".join(text_cell(_runs(each, styles, None)) for each in paragraphs).strip()
    is_formula = f"{_TABLE}formula" in cell.attrib
    if cell.get(_CALC_TYPE) == "error" or (is_formula and text.startswith(("#", "Err:"))):
        return error_cell(text)
    if is_formula and not kind and not paragraphs:
        return NO_RESULT
    return text or cell.get(f"{_OFFICE}string-value", "").strip()


def _runs(element: Element, styles: _Styles, alignment: str | None) -> Iterator[tuple[str, str | None]]:
    alignment = styles.alignment(element.get(f"{_TEXT}style-name", "")) or alignment
    yield _SPACES.get(element.tag) or element.text or "", alignment
    for child in element:
        if child.tag.startswith(_TEXT):
            yield from _runs(child, styles, alignment)
        yield child.tail or "", alignment
