"""The cells of an edited matrix, turned into a plan as an import's rows are."""

import copy
import hashlib
from collections.abc import Mapping
from dataclasses import dataclass

from calculators.core.numbers import NumberFormat, UnreadableError, tidy
from catalogs.changes import differences
from catalogs.columns import Cell
from catalogs.importing.plan import Entry, Plan
from catalogs.matrix import Matrix
from catalogs.models.base import CatalogueRow, SourcedRow
from catalogs.models.state import current_stamp
from catalogs.tables import Key, key_part

NEW_HEAD = "new"
SOURCE = "Entered in the admin's matrix"


@dataclass
class Box:
    """One cell of the form."""

    name: str
    label: str
    stored: str
    text: str
    error: str = ""


class MatrixEdit:
    """An edit of a matrix. Retired rows are in it too: their cells show blank, and a figure puts them back in use."""

    def __init__(self, matrix: Matrix, sent: Mapping[str, str], number_format: NumberFormat) -> None:
        self.matrix, self._sent, self._format = matrix, sent, number_format
        self.plan = Plan(matrix.table, current_stamp(), {matrix.table.key(row): row for row in matrix.table.rows()})
        self.new_head = Box(NEW_HEAD, f"New {matrix.across.label.lower()}", "", tidy(sent.get(NEW_HEAD, "")))
        every_head = {key: self._head_of(row) for key, row in matrix.heads.items()} | {NEW_HEAD: self._read_new_head()}
        self.lines = [
            (first, [self._box(number, line, key, head) for key, head in every_head.items()])
            for number, (line, first) in enumerate(matrix.lines.items(), 1)
        ]

    @property
    def faulty(self) -> list[Box]:
        return [box for box in (self.new_head, *(box for _, boxes in self.lines for box in boxes)) if box.error]

    def _head_of(self, row: CatalogueRow) -> Cell:
        across = self.matrix.across
        return Cell(across.value(row), row.unit_of(across.quantity) if across.quantity else None)

    def _read_new_head(self) -> Cell | None:
        across = self.matrix.across
        try:
            head = across.read(self.new_head.text, self._format) if self.new_head.text else None
        except UnreadableError as error:
            self.new_head.error = str(error)
            return None
        if head and key_part(across, head.value) in self.matrix.heads:
            self.new_head.error = "That column is there already."
            return None
        return head

    def _box(self, number: int, line: Key, key: str, head: Cell | None) -> Box:
        matrix = self.matrix
        first = matrix.lines[line]
        old = matrix.cells.get((line, key))
        name = "cell-" + hashlib.sha256(repr((line, key)).encode()).hexdigest()[:12]
        above = "new column" if key == NEW_HEAD else matrix.across.written(matrix.heads[key], self._format)
        label = ", ".join([*(column.written(first, self._format) for column in matrix.down), above])
        stored = matrix.figure.written(old, self._format) if old and not old.retired else ""
        stored = stored.removesuffix(f" {matrix.makers_unit.symbol}")
        was, text = self._sent.get(f"{name}-was"), tidy(self._sent.get(name, ""))
        if was is None or name not in self._sent or text in (tidy(was), tidy(stored)):
            return Box(name, label, stored, stored)
        box = Box(name, label, stored, text)
        if was != stored:
            box.error = f"Someone has changed this to {stored or 'blank'} meanwhile. Save again to keep yours."
        elif head is None:
            box.error = "Give the new column a heading."
        else:
            box.error = self._plan_cell(number, old or self._new_row(first, head), text, is_new=old is None)
        return box

    def _new_row(self, sibling: CatalogueRow, head: Cell) -> CatalogueRow:
        model = self.matrix.table.model
        row = model(**{name: getattr(sibling, name) for name in model.key_fields})
        self.matrix.across.assign(row, head)
        if isinstance(row, SourcedRow):
            row.source = SOURCE
        return row

    def _plan_cell(self, number: int, old: CatalogueRow, text: str, *, is_new: bool) -> str:
        """Add a cell's change to the plan, or return what is wrong with it."""
        matrix = self.matrix
        row = old if is_new else copy.copy(old)
        row.retired = not text
        try:
            if text:
                matrix.figure.assign(row, matrix.figure.read(text, self._format, matrix.makers_unit))
        except UnreadableError as error:
            return str(error)
        if faults := row.faults_in_figures({matrix.table.link}):
            return " ".join(faults.values())
        if is_new:
            self.plan.added.append(Entry(number, row))
        elif changes := differences(matrix.table, old, row):
            stored = self.plan.existing.get(matrix.table.key(old), old)
            self.plan.changed.append(Entry(number, row, stored, changes))
        return ""
