"""The differences between two states of a row."""

from typing import NamedTuple

from calculators.core.checks import same
from catalogs.columns import Column
from catalogs.models.base import CatalogueRow
from catalogs.tables import Table


class Difference(NamedTuple):
    column: Column
    old: str
    new: str

    def __str__(self) -> str:
        return f"{self.column.name}: {self.old} → {self.new}"


def differences(table: Table, old: CatalogueRow, new: CatalogueRow) -> list[Difference]:
    """List the cells that differ. The same rating in another unit is no difference."""
    return [
        Difference(column, column.written(old) or "blank", column.written(new) or "blank")
        for column in table.columns.values()
        if not column.via and _differs(column, old, new)
    ]


def _differs(column: Column, old: CatalogueRow, new: CatalogueRow) -> bool:
    before, after = column.value(old), column.value(new)
    if column.quantity is None or before is None or after is None:
        return bool(before != after)
    return not same(before, after) or column.amount(old).kind != column.amount(new).kind
