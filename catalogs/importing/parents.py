"""The parent rows of a child table's import: found, or made along with their children."""

import copy

from catalogs.changes import differences
from catalogs.columns import Cell
from catalogs.importing.targets import of_parent
from catalogs.models.base import CatalogueRow, SourcedRow
from catalogs.tables import BOOKKEEPING, Key, Table


class Parents:
    def __init__(self, child: Table, table: Table, default_source: str, may_make: bool) -> None:
        self.child, self.table, self.default_source, self.may_make = child, table, default_source, may_make
        self.rows: dict[Key, CatalogueRow] = {table.key(row): row for row in table.rows().prefetch_related(None)}
        self.made: list[CatalogueRow] = []

    def find(self, child_key: Key, cells: dict[str, Cell], faults: dict[str, str]) -> CatalogueRow | None:
        """Return the row's parent, made if need be. What stands in the way goes into `faults`."""
        key = child_key[: len(self.table.key_columns)]
        if (parent := self.rows.get(key)) is not None:
            faults |= self._disagreements(parent, cells)
            return parent
        parent = self._new(cells)
        last = self.table.key_columns[-1].name
        lack = f"{self.table.name} has no “{parent}”"
        if not self.may_make:
            faults[last] = f"{lack}, and you may not add to it. Import that table first."
        elif causes := parent.faults_in_figures(faults.keys() & of_parent(self.child).keys()):
            why = " ".join(f"{name}: {cause}" for name, cause in causes.items())
            faults[last] = f"{lack}, and it cannot be made. {why} Import that table first, or give its columns here."
        elif not faults.keys() & of_parent(self.child).keys():
            self.rows[key] = parent
            self.made.append(parent)
            return parent
        return None

    def _new(self, cells: dict[str, Cell]) -> CatalogueRow:
        parent = self.table.model()
        if isinstance(parent, SourcedRow):
            parent.source = self.default_source
        shared = {*of_parent(self.child), *BOOKKEEPING, *(column.name for column in self.table.key_columns)}
        for name in cells.keys() & shared - {"retired"}:
            self.table.columns[name].assign(parent, cells[name])
        return parent

    def _disagreements(self, parent: CatalogueRow, cells: dict[str, Cell]) -> dict[str, str]:
        """Refuse figures that differ from the parent's. A child's file never edits it, so they must not seem saved."""
        names = [name for name in of_parent(self.child) if name in cells and cells[name].value is not None]
        if not names:
            return {}
        told = copy.copy(parent)
        for name in names:
            self.table.columns[name].assign(told, cells[name])
        where = f"in {self.table.name}. Change it there" if parent.pk else "in an earlier row. Make them agree"
        return {
            each.column.name: f"{parent} has {each.old} {where}, or leave the column out."
            for each in differences(self.table, parent, told)
            if each.column.name != "source"
        }
