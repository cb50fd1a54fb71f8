"""The plan of what an import would add, change and refuse. Planning writes nothing."""

import copy
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from calculators.core.numbers import AmbiguousNumberError, NumberFormat, UnreadableError, tidy
from calculators.core.typed import is_bare_number
from catalogs.changes import Difference, differences
from catalogs.columns import Cell
from catalogs.files.grid import Grid, Line, Raw, as_text
from catalogs.files.layout import leave_out
from catalogs.files.marks import means_unknown
from catalogs.files.reading import Numbers
from catalogs.importing.mapping import ColumnMap, Source
from catalogs.importing.parents import Parents
from catalogs.importing.sections import is_footnote, lone_text, shape_of
from catalogs.importing.targets import speed_column, targets
from catalogs.models.base import CatalogueRow, SourcedRow
from catalogs.models.state import current_stamp
from catalogs.tables import BOOKKEEPING, Key, Table, key_part

Progress = Callable[[str, int, int], None]


def no_progress(stage: str, done: int, total: int) -> None:
    """Report nothing, for callers that show no progress."""


class Fault(NamedTuple):
    line: int
    column: str
    cause: str
    row: str = ""

    def __str__(self) -> str:
        place = f"Row {self.line} ({self.row})" if self.row else f"Row {self.line}"
        return f"{place}, {self.column}: {self.cause}" if self.column else f"{place}: {self.cause}"


@dataclass
class Entry:
    line: int
    row: CatalogueRow
    old: CatalogueRow | None = None
    differences: list[Difference] = field(default_factory=list)


@dataclass
class Plan:
    table: Table
    stamp: str  # of the catalogue that the plan was made against
    existing: dict[Key, CatalogueRow]
    added: list[Entry] = field(default_factory=list)
    changed: list[Entry] = field(default_factory=list)
    unchanged: int = 0
    faults: list[Fault] = field(default_factory=list)
    has_ambiguous_numbers: bool = False
    remarks: list[str] = field(default_factory=list)
    new_parents: list[CatalogueRow] = field(default_factory=list)  # of added rows

    @property
    def summary(self) -> str:
        refused = len({fault.line for fault in self.faults})
        return f"{len(self.added)} added, {len(self.changed)} changed, {self.unchanged} unchanged, {refused} refused"

    @property
    def of_parents(self) -> str:
        """Return a sentence to follow the summary, if parent rows are made."""
        parent = self.table.parent
        return f" With them, {len(self.new_parents)} added to {parent.name}." if parent and self.new_parents else ""


class Planner:
    def __init__(
        self,
        table: Table,
        grid: Grid,
        columns: ColumnMap,
        number_format: NumberFormat,
        file_name: str,
        *,
        may_make_parents: bool = True,
    ) -> None:
        self.table, self.columns = table, columns
        self.grid = replace(grid, remarks=[*grid.remarks])
        self.default_source = tidy(f"Imported from {file_name}")[:300]
        self.numbers = Numbers(grid, [each.index for each in columns.sources if each.column.is_numeric], number_format)
        self.plan = Plan(table, current_stamp(), {table.key(row): row for row in table.rows()})
        self.parents = Parents(table, table.parent, self.default_source, may_make_parents) if table.parent else None
        named = self.parents.rows if self.parents else self.plan.existing
        self.spellings = {row.series_name.casefold(): row.series_name for row in named.values()}
        self.first_seen: dict[Key, int] = {}

    def make_plan(self, progress: Progress = no_progress) -> Plan:
        plan, grid = self.plan, self.grid
        leave_out(grid, "a footnote", is_footnote)
        leave_out(grid, "a section's title or a note", self._is_section)
        speeds = list(dict.fromkeys(each.speed for each in self.columns.sources if each.speed))
        for done, line in enumerate(grid.lines, 1):
            for speed in speeds or (None,):
                self._plan_line(line, speed)
            progress("Checking", done, len(grid.lines))
        plan.faults = list(dict.fromkeys(plan.faults))  # a matrix meets a row's own faults at each speed
        if self.parents:
            needed = {id(getattr(entry.row, self.table.link)) for entry in plan.added}
            plan.new_parents = [row for row in self.parents.made if id(row) in needed]
        plan.remarks += [*grid.remarks, *self.numbers.remarks(), *self._on_defaults()]
        return plan

    def _on_defaults(self) -> Iterator[str]:
        plan = self.plan
        given = {each.column.name for each in self.columns.sources} | set(self.columns.fixed)
        if "quality" not in given and (plan.new_parents or (plan.added and "quality" in self.table.columns)):
            yield "The file gives no quality, so new rows are marked as transcribed."
        if "full_load_torque" in given and "includes_no_load" not in given:
            yield (
                "The file does not say whether the full-load torque includes the no-load torque, so a new jack's sheet "
                "adds the two. If the maker says that it does, set “Includes no-load torque” (includes_no_load) to yes."
            )
        if self.table.parent and "source" in given - self.table.columns.keys():
            yield f"The source goes to new rows of {self.table.parent.name}. The others keep theirs."

    def _is_section(self, line: Line) -> bool:
        """Tell a title from a size with no known rating, which is alone in its row too but must clear its ratings."""
        if len(self.grid.headings) < 2 or not (text := lone_text(line)):
            return False
        source, shapes = self._naming
        return not (source and line.cells[source.index] and (not shapes or shape_of(text) in shapes))

    @cached_property
    def _naming(self) -> tuple[Source | None, set[tuple[int, bool]]]:
        """Return the file's column that is enough to name a row, if it has one, and the shapes of the names in it."""
        keys = [each for each in self.columns.sources if each.column in self.table.key_columns]
        if len(keys) != 1:
            return None, set()
        names = {as_text(line.cells[keys[0].index]) for line in self.grid.lines if not lone_text(line)}
        stored = {keys[0].column.written(row).casefold() for row in self.plan.existing.values()}
        lone = {text for line in self.grid.lines if (text := lone_text(line)) and text.casefold() in stored}
        return keys[0], set(map(shape_of, names | lone)) if names else set()

    def _plan_line(self, line: Line, speed: Cell | None) -> None:
        if line.fault:
            self.plan.faults.append(Fault(line.number, "", line.fault))
            return
        cells, faults = self._read(line, speed)
        names = [column.name for column in self.table.key_columns]
        for name in names:
            if name not in faults and cells[name].value in ("", None):
                faults[name] = "The cell is blank."
        entry = None
        if not faults.keys() & set(names):
            key = tuple(key_part(column, cells[column.name].value) for column in self.table.key_columns)
            rated = (cells[each.column.name].value for each in self.columns.sources if each.speed == speed)
            if speed and not faults and key not in self.plan.existing and all(value is None for value in rated):
                return  # a gap in a matrix: the size is not rated at that speed
            entry = self._entry(line, key, cells, faults)
        if entry:
            faults = entry.row.faults_in_figures({*faults, self.table.link}) | faults
        if faults or entry is None:
            name = str(entry.row) if entry else ""
            self.plan.faults += [Fault(line.number, column, cause, name) for column, cause in faults.items()]
        elif entry.old is None:
            self.plan.added.append(entry)
        elif entry.differences:
            self.plan.changed.append(entry)
        else:
            self.plan.unchanged += 1

    def _read(self, line: Line, speed: Cell | None) -> tuple[dict[str, Cell], dict[str, str]]:
        cells, faults = {}, {}
        if speed and (key := speed_column(self.table)):
            cells[key.name] = speed
        given = [(each, line.cells[each.index]) for each in self.columns.sources if each.speed in (None, speed)]
        given += [(Source(targets(self.table)[name], -1, None), text) for name, text in self.columns.fixed.items()]
        for source, raw in given:
            try:
                if cell := self._cell(source, raw, line.number):
                    cells[source.column.name] = cell
            except AmbiguousNumberError as error:
                faults[source.column.name] = f"{error} Name the file's number format."
                self.plan.has_ambiguous_numbers = True
            except UnreadableError as error:
                faults[source.column.name] = str(error)
        return cells, faults

    def _cell(self, source: Source, raw: Raw, number: int) -> Cell | None:
        column = source.column
        text, number_format = self.numbers.text_of(self.numbers.figure_in(raw, number) if column.is_numeric else raw)
        if means_unknown(text) and (column.is_numeric or column not in self.table.key_columns):
            text = ""
        if not text and column.name in BOOKKEEPING:
            return None  # a blank there keeps what the row has
        if not column.is_numeric and not isinstance(raw, str):
            text = as_text(raw)
        cell = column.read(text, number_format, source.unit)
        if source.scale == 1 or cell.value is None:
            return cell
        if not is_bare_number(text):
            raise UnreadableError("The cell has its own unit, so the heading's power of ten may or may not apply.")
        return cell._replace(value=cell.value * source.scale)

    def _entry(self, line: Line, key: Key, cells: dict[str, Cell], faults: dict[str, str]) -> Entry | None:
        table = self.table
        if (first := self.first_seen.setdefault(key, line.number)) != line.number:
            names = [column.name for column in table.key_columns]
            faults[names[-1]] = f"Row {first} has the same {', '.join(names)}."
            return None
        for name in cells.keys() & {"series", "chart"}:  # "weg w22" must not start a second series
            cells[name] = Cell(self.spellings.setdefault(cells[name].value.casefold(), cells[name].value))
        parent = self.parents.find(key, cells, faults) if self.parents else None
        if self.parents and parent is None:
            return None
        old = self.plan.existing.get(key)
        link = {table.link: parent} if parent else {}
        row = copy.copy(old) if old else table.model(**link)
        if not old and isinstance(row, SourcedRow):
            row.source = self.default_source
        for name, cell in cells.items():
            column = table.columns.get(name)
            if column and not column.via and not (old and column in table.key_columns):
                column.assign(row, cell)
        for name in cells.keys() & table.model.stand_ins.keys():
            stand_in = table.model.stand_ins[name]
            absolute, rated = cells[name].value, getattr(row, stand_in.rated)
            if absolute is not None and not rated:
                faults[name] = f"It is stored as a ratio, which needs the rated {stand_in.kind.key}."
            setattr(row, stand_in.ratio, absolute / rated if absolute is not None and rated else None)
        return Entry(line.number, row, old, differences(table, old, row) if old else [])
