"""The text that is typed into the form's fields. The server keeps none of it: each request brings it all."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Self

from calculators.core.inputs import Quantity
from calculators.core.log import Log, read_log
from calculators.core.numbers import NumberFormat, UnreadableError, unambiguous, write_number
from calculators.core.table_input import TableInput, split_heading, with_unit
from calculators.core.text import Display
from calculators.core.trace import Trace, is_stored_trace
from calculators.core.typed import is_bare_number, read_quantity
from calculators.web.tracing import Chooser

MOST_EDITABLE_ROWS = 40
_TIME_HEADING = re.compile(r'\n"?time\b', re.IGNORECASE)
_LONGEST_PREAMBLE = 20_000
_LONGEST_CYCLE_TEXT = 200_000  # characters; anything longer was meant as a log

Parameters = Mapping[str, str]


def chosen_unit(item: Quantity, symbol: str | None) -> str:
    return symbol if symbol and symbol in item.kind.menu else ""


def menu_for(item: Quantity, text: str, display: Display) -> str:
    """Return the menu entry that `text` ends with, or else the usual one."""
    usual = item.menu_unit(display.system).symbol if item.kind.menu else ""
    return next((symbol for symbol in item.kind.menu if text.endswith(f" {symbol}")), usual)


def without_unit(text: str, unit: str) -> str:
    number = text.removesuffix(f" {unit}")
    return number if unit and is_bare_number(number) else text


def converted(item: Quantity, text: str, old_unit: str, new_unit: str, number_format: NumberFormat) -> str:
    """Return the same quantity as a bare number in `new_unit`. Text that cannot be read stays as it is."""
    try:
        value = read_quantity(with_unit(text, old_unit), item.kind, number_format).value
        return unambiguous(write_number(item.kind.unit(new_unit).from_si(value), number_format))
    except UnreadableError:
        return text


@dataclass
class Field:
    text: str = ""
    unit: str = ""

    @classmethod
    def for_quantity(cls, item: Quantity, parameters: Parameters, display: Display) -> Self:
        text = parameters.get(item.name, "")
        unit = chosen_unit(item, parameters.get(f"{item.name}_unit"))
        if not unit:
            unit = menu_for(item, text, display)
            return cls(without_unit(text, unit), unit)
        if old_unit := chosen_unit(item, parameters.get(f"{item.name}_was")):
            text = converted(item, text, old_unit, unit, display.number_format)
        return cls(text, unit)

    def typed(self) -> str:
        return with_unit(self.text.strip(), self.unit)


@dataclass
class TableField:
    """A table whose rows are edited in place. One too long for that, or not split into rows, stays `pasted` text."""

    item: TableInput
    units: dict[str, str]
    rows: list[dict[str, str]] = field(default_factory=list)
    pasted: str = ""
    unused: str = ""
    is_unreadable: bool = False
    trace: str = ""  # a logged one, as its stored line
    chooser: Chooser | None = None  # for a log whose columns are still to be chosen
    problem: str = ""  # what went wrong in getting a trace, which the table's own error would not say

    @classmethod
    def read(cls, item: TableInput, parameters: Parameters, display: Display) -> Self:
        text = parameters.get(item.name, "")
        cells = _cells(item, parameters)
        trace = parameters.get(f"{item.name}-trace", "")
        action = parameters.get("do", "")
        # While rows or a trace are on show, they are what is calculated. Text waits for its button.
        is_used = text.strip() and (not (cells or trace) or action == f"use:{item.name}")
        table = cls(item, {}, unused="" if is_used else text)
        if is_used:
            table._take_text(text, parameters, display.number_format)
        elif action != f"clear:{item.name}":
            table.rows, table.trace = cells, trace
        for column in item.columns:
            table._apply_menu(column, parameters, display)
        if len(table.rows) > MOST_EDITABLE_ROWS:
            lines = ("; ".join(row.get(column.name, "") for column in item.columns).rstrip("; ") for row in table.rows)
            table.pasted = "\n".join(line if ";" in line else f"{line};" for line in lines)
        return table

    def _take_text(self, text: str, parameters: Parameters, number_format: NumberFormat) -> None:
        if self.item.logs and is_stored_trace(text):
            self.trace = text
            return
        try:
            if self.item.logs and _TIME_HEADING.search(text[:_LONGEST_PREAMBLE]):
                raise UnreadableError  # a log, though dates in its preamble may pass for rows
            self.rows = self.item.rows_of(text)
        except UnreadableError:
            self.pasted = text
            self.is_unreadable = True
        if self.is_unreadable and self.item.logs and "duration" not in text[:200].lower():
            try:
                self._take_log(read_log(text, number_format), parameters)
            except UnreadableError as error:
                self.problem = str(error) if self.chooser or len(text) > _LONGEST_CYCLE_TEXT else ""

    def _take_log(self, log: Log, parameters: Parameters) -> None:
        if log.is_comma_separated and not any(log.headings) and "." not in log.lines[-1] and len(log.headings) == 2:
            return  # as likely one column with decimal commas, of which the table's own error speaks
        self.chooser = Chooser(self.item, log, parameters)
        if parameters.get("do") == f"trace:{self.item.name}":
            trace: Trace | None = self.chooser.trace()
        else:
            is_plain = len(log.headings) == 2 and all(split_heading(each)[1] for each in log.headings)
            trace = self.item.named_trace(log) if is_plain else None
        if trace is None:
            raise UnreadableError("This reads as a log. Choose its columns below.")
        self._hold(trace)
        self.chooser = None
        self.is_unreadable = False

    def _hold(self, trace: Trace) -> None:
        self.trace = trace.as_line()
        self.rows = []
        self.pasted = ""

    def looks_logged(self, number_format: NumberFormat) -> bool:
        rows = self.typed()
        return isinstance(rows, list) and self.item.looks_logged(rows, number_format)

    def read_rows_as_trace(self, number_format: NumberFormat) -> None:
        if isinstance(rows := self.typed(), list):
            try:
                self._hold(self.item.rows_as_trace(rows, number_format))
            except UnreadableError as error:
                self.problem = str(error)

    def _apply_menu(self, column: Quantity, parameters: Parameters, display: Display) -> None:
        prefix = f"{self.item.name}-{column.name}"
        filled = [row for row in self.rows if row.get(column.name)]
        unit = chosen_unit(column, parameters.get(f"{prefix}_unit"))
        unit = unit or menu_for(column, filled[0][column.name] if filled else "", display)
        old_unit = chosen_unit(column, parameters.get(f"{prefix}_was"))
        self.units[column.name] = unit
        for index, row in enumerate(self.rows):
            if not (text := row.get(column.name)):
                continue
            # A cell that was typed after the menu changed names a unit of its own.
            typed_in = chosen_unit(column, parameters.get(f"{self.item.name}-{index}-{column.name}_was")) or old_unit
            if typed_in and typed_in != unit:
                row[column.name] = converted(column, text, typed_in, unit, display.number_format)
            else:
                row[column.name] = without_unit(text, unit)

    def typed(self) -> str | list[dict[str, str]]:
        if self.trace or self.is_unreadable:
            return self.trace or self.pasted
        return [{name: with_unit(text, self.units[name]) for name, text in row.items() if text} for row in self.rows]


def _cells(item: TableInput, parameters: Parameters) -> list[dict[str, str]]:
    rows = []
    for index in range(MOST_EDITABLE_ROWS + 1):
        cells = {column.name: parameters.get(f"{item.name}-{index}-{column.name}") for column in item.columns}
        if any(text is not None for text in cells.values()):
            rows.append({name: (text or "").strip() for name, text in cells.items()})
    return rows
