"""The catalogue models as flat tables with natural keys. Every subclass of `CatalogueRow` is one."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any, cast

from django.apps import apps
from django.db import models
from django.utils.text import capfirst

from calculators.core.numbers import NO_BREAK_SPACE
from calculators.core.rows import Quality, RowRecord
from calculators.core.text import Display, Text
from catalogs.columns import Column
from catalogs.models.base import CatalogueRow, SourcedRow

Key = tuple[str, ...]
BOOKKEEPING = ("quality", "source", "retired")
_SI = Display()


@dataclass(frozen=True)
class Table:
    model: type[CatalogueRow]

    @property
    def name(self) -> str:
        return self.model.table_name

    @property
    def title(self) -> str:
        return str(capfirst(self.model._meta.verbose_name_plural))

    @cached_property
    def link(self) -> str:
        """Return the name of the field that leads to the parent row, if this is a child table."""
        first = self.model._meta.get_field(self.model.key_fields[0])
        return first.name if first.is_relation else ""

    @cached_property
    def parent(self) -> "Table | None":
        if not self.link:
            return None
        return table_of(cast(type[CatalogueRow], self.model._meta.get_field(self.link).related_model))

    @cached_property
    def children(self) -> "list[Table]":
        return [table for table in tables().values() if table.parent is self]

    @cached_property
    def columns(self) -> dict[str, Column]:
        inherited = [Column(column.field, self.link) for column in self.parent.key_columns] if self.parent else []
        fields = {field.name: field for field in self.model._meta.fields if field.editable and not field.auto_created}
        own = [name for name in fields if name not in (*BOOKKEEPING, self.link)]
        columns = inherited + [Column(fields[name]) for name in (*own, *BOOKKEEPING) if name in fields]
        return {column.name: column for column in columns}

    @cached_property
    def key_columns(self) -> list[Column]:
        return [column for column in self.columns.values() if column.via or column.name in self.model.key_fields]

    @cached_property
    def figure_columns(self) -> list[Column]:
        """Return the columns that neither name a row nor keep its books."""
        kept = [column for column in self.columns.values() if column.name not in BOOKKEEPING]
        return [column for column in kept if column.is_numeric or column not in self.key_columns]

    @cached_property
    def series_path(self) -> str:
        """Return the lookup that names a row's series, if the table has any."""
        column = self.columns.get("series") or self.columns.get("family") or self.columns.get("chart")
        return column.path if column else ""

    def ranges_of(self, rows: Sequence[CatalogueRow], display: Display = _SI) -> list[str]:
        """Name each row's range: the rows of its series that differ from it only in size, whatever their units."""
        if self.link and not issubclass(self.model, SourcedRow):
            return [str(getattr(row, self.link).label) for row in rows]
        columns = [self.columns[name] for name in self.model.compared_within]

        @cache
        def name(*figures: Text) -> str:
            return ", ".join(
                display.text(figure).replace(NO_BREAK_SPACE, " ") + column.counted
                for column, figure in zip(columns, figures, strict=True)
            )

        return list(map(name, *(column.figures(rows) for column in columns))) if columns else [""] * len(rows)

    def rows(self) -> models.QuerySet[Any]:
        rows = self.model.objects.order_by("pk").prefetch_related(*self.model.judged_with)
        return rows.select_related(self.link) if self.link else rows

    def offered(self) -> models.QuerySet[Any]:
        """Return the rows that are not retired, and whose parent is not."""
        rows = self.rows().filter(retired=False)
        return rows.filter(**{f"{self.link}__retired": False}) if self.link else rows

    def in_series(self, rows: models.QuerySet[Any], series: str) -> models.QuerySet[Any]:
        return rows.filter(**{self.series_path: series}) if self.series_path else rows

    def key(self, row: CatalogueRow) -> Key:
        return tuple(key_part(column, column.value(row)) for column in self.key_columns)

    def owner(self, row: CatalogueRow) -> SourcedRow:
        """Return the row that states source and quality: a child with none of its own shares its parent's."""
        return row if isinstance(row, SourcedRow) else cast(SourcedRow, getattr(row, self.link))

    def records(self, rows: Sequence[CatalogueRow]) -> list[RowRecord]:
        """Return each row's record. A long table repeats its values, so each is worked out and kept once, by column."""
        keys = zip(*(_key_parts(column, rows) for column in self.key_columns), strict=True)
        labels = [column.label for column in self.figure_columns]
        figures = [column.figures(rows) for column in self.figure_columns]
        alternatives = [self.columns[name] for name in self.model.alternative_fields]

        def stated(row: CatalogueRow, cells: list[Text]) -> dict[str, Text]:
            found = dict(zip(labels, cells, strict=True))
            for column in alternatives:
                if not column.value(row):
                    del found[column.label]
            return found

        return [
            RowRecord(
                self.name,
                key,
                row.label,
                owner.series_name,
                owner.source,
                cast(Quality, str(owner.quality)),
                stated(row, cells),
                row.fault,
            )
            for row, owner, key, *cells in zip(rows, map(self.owner, rows), keys, *figures, strict=True)
        ]


def _key_parts(column: Column, rows: Sequence[CatalogueRow]) -> list[str]:
    values = column.values(rows)
    parts = {value: key_part(column, value) for value in set(values)}
    return [parts[value] for value in values]


def key_part(column: Column, value: Any) -> str:
    """Write a key cell as text. Letter case, spacing and the last bits of a float do not make another row."""
    if column.quantity and value is not None:
        return f"{column.unit.from_si(value) if column.unit else value:z.9g}"
    return " ".join(str(value).casefold().split())


@cache
def table_of(model: type[CatalogueRow]) -> Table:
    return Table(model)


@cache
def tables() -> dict[str, Table]:
    """Return every table by name, parents before their children."""
    found = [table_of(model) for model in apps.get_models() if issubclass(model, CatalogueRow)]
    return {table.name: table for table in found}
