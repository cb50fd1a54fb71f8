"""A catalogue table as a file that imports again with no change."""

from catalogs.columns import Column
from catalogs.files.writing import FileFormat, Value, write_table
from catalogs.models.base import CatalogueRow
from catalogs.tables import Table


def export_table(table: Table, file_format: FileFormat, *, for_excel: bool = True) -> bytes:
    columns = table.columns.values()
    rows = ([_cell(column, row) for column in columns] for row in table.rows().iterator(2000))
    return write_table([column.heading for column in columns], rows, file_format, for_excel=for_excel)


def _cell(column: Column, row: CatalogueRow) -> Value:
    """Return a cell as a bare number in the column's unit, or as text that carries the maker's own."""
    value = column.value(row)
    if value is None or not column.is_numeric:
        return column.written(row)
    if column.quantity is None:
        return float(value)
    unit = row.unit_of(column.quantity)
    return float(f"{unit.from_si(value):.13g}") if unit == column.unit else column.written(row)
