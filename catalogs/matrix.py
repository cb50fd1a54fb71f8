"""One series of a table as its maker prints it: a line for each size, and a column for each speed or band."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from calculators.core.units import Unit
from catalogs.columns import Column
from catalogs.models.base import CatalogueRow, MatrixLayout
from catalogs.tables import Key, Table, key_part

MOST_LINES, MOST_COLUMNS = 200, 30
_LEAST_FILL = 0.4  # helical sizes share few ratios, and read better as a list


@dataclass
class Matrix:
    table: Table
    layout: MatrixLayout
    rows: Sequence[CatalogueRow]

    @property
    def across(self) -> Column:
        return self.table.columns[self.layout.across]

    @property
    def figure(self) -> Column:
        return self.table.columns[self.layout.figure]

    @cached_property
    def down(self) -> list[Column]:
        return [each for each in self.table.key_columns if each != self.across and each.path != self.table.series_path]

    @cached_property
    def lines(self) -> dict[Key, CatalogueRow]:
        """Return each line with one of its rows, which names it. Names keep the catalogue's order, and numbers rise."""
        found: dict[Key, CatalogueRow] = {}
        for row in self.rows:
            found.setdefault(self._line_of(row), row)
        first_seen = {part: index for index, line in reversed(list(enumerate(found))) for part in _prefixes(line)}

        def order(line: Key) -> list[float]:
            return [
                column.value(found[line]) if column.is_numeric else first_seen[part]
                for column, part in zip(self.down, _prefixes(line), strict=True)
            ]

        return {line: found[line] for line in sorted(found, key=order)}

    @cached_property
    def heads(self) -> dict[str, CatalogueRow]:
        rows = sorted(self.rows, key=self.across.value) if self.across.is_numeric else self.rows
        return {self._head_of(row): row for row in rows}

    @cached_property
    def cells(self) -> dict[tuple[Key, str], CatalogueRow]:
        return {(self._line_of(row), self._head_of(row)): row for row in self.rows}

    @property
    def fits(self) -> bool:
        return bool(self.rows) and len(self.lines) <= MOST_LINES and len(self.heads) <= MOST_COLUMNS

    @property
    def reads_well(self) -> bool:
        return self.fits and len(self.heads) > 1 and len(self.rows) >= _LEAST_FILL * len(self.lines) * len(self.heads)

    @cached_property
    def makers_unit(self) -> Unit:
        """Return the unit that most figures were entered in."""
        field = self.figure.quantity
        assert field is not None
        return Counter(row.unit_of(field) for row in self.rows).most_common(1)[0][0]

    def _line_of(self, row: CatalogueRow) -> Key:
        return tuple(key_part(column, column.value(row)) for column in self.down)

    def _head_of(self, row: CatalogueRow) -> str:
        return key_part(self.across, self.across.value(row))


def _prefixes(line: Key) -> list[Key]:
    return [line[: end + 1] for end in range(len(line))]


def matrix_of(table: Table, rows: Sequence[CatalogueRow]) -> Matrix | None:
    return Matrix(table, table.model.matrix, rows) if table.model.matrix else None
