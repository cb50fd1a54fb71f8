"""One admin for every catalogue table, laid out from the table's columns."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from django import forms
from django.contrib import admin, messages
from django.db import models
from django.http import HttpRequest

from calculators.preferences import number_format_of
from catalogs.admin.forms import CatalogueForm, TypedQuantityField
from catalogs.columns import Column
from catalogs.fields import QuantityField
from catalogs.models.base import CatalogueRow
from catalogs.tables import Table, table_of, tables

if TYPE_CHECKING:
    ModelAdmin = admin.ModelAdmin[CatalogueRow]
    BaseModelAdmin = admin.options.BaseModelAdmin[CatalogueRow]
    TabularInline = admin.TabularInline[CatalogueRow, CatalogueRow]
else:
    ModelAdmin = admin.ModelAdmin
    BaseModelAdmin = admin.options.BaseModelAdmin
    TabularInline = admin.TabularInline


class TypedUnits(BaseModelAdmin):
    form = CatalogueForm

    @property
    def table(self) -> Table:
        return table_of(self.model)

    def get_fields(self, request: HttpRequest, obj: CatalogueRow | None = None) -> Any:
        own = [column.name for column in self.table.columns.values() if not column.via]
        return [self.table.link, *own] if self.table.link else own

    def formfield_for_dbfield(
        self, db_field: "models.Field[Any, Any]", request: HttpRequest, **kwargs: Any
    ) -> forms.Field | None:
        if isinstance(db_field, QuantityField):
            return TypedQuantityField(db_field, number_format_of(request))
        return super().formfield_for_dbfield(db_field, request, **kwargs)


class ChildInline(TypedUnits, TabularInline):
    extra = 1

    def get_ordering(self, request: HttpRequest) -> list[str]:
        return list(self.model.key_fields[1:])


class CatalogueAdmin(TypedUnits, ModelAdmin):
    ordering = ("pk",)
    save_as = True

    def get_queryset(self, request: HttpRequest) -> models.QuerySet[CatalogueRow]:
        return self.table.rows()

    def get_inlines(self, request: HttpRequest, obj: CatalogueRow | None) -> Any:
        children = (table for table in tables().values() if table.parent is self.table)
        return [type("Inline", (ChildInline,), {"model": table.model}) for table in children]

    def get_list_display(self, request: HttpRequest) -> Any:
        columns = [column for column in self.table.columns.values() if column.name not in ("source", "retired")]
        return [*(_list_column(column, request) for column in columns), "in_use"]

    def get_list_display_links(self, request: HttpRequest, list_display: Any) -> Any:
        return list_display[: len(self.table.key_columns)]

    def get_list_filter(self, request: HttpRequest) -> Any:
        columns = self.table.columns
        return [_path(columns[name]) for name in ("series", "poles", "quality", "retired") if name in columns]

    def get_search_fields(self, request: HttpRequest) -> list[str]:
        return [_path(column) for column in self.table.key_columns if isinstance(column.field, models.CharField)]

    @admin.display(boolean=True, ordering="retired")
    def in_use(self, row: CatalogueRow) -> bool:
        return not row.retired

    def save_model(self, request: HttpRequest, obj: CatalogueRow, form: Any, change: bool) -> None:
        super().save_model(request, obj, form, change)
        for doubt in obj.doubts():
            self.message_user(request, f"{obj}: {doubt}", messages.WARNING)


def _path(column: Column) -> str:
    return f"{column.via}__{column.name}" if column.via else column.name


def _list_column(column: Column, request: HttpRequest) -> Callable[[CatalogueRow], str]:
    number_format = number_format_of(request)

    @admin.display(description=column.label, ordering=_path(column))
    def cell(row: CatalogueRow) -> str:
        return column.written(row, number_format) or ("unknown" if column.is_numeric else "")

    cell.__name__ = column.name
    return cell
