"""One admin for every catalogue table, laid out from the table's columns."""

import re
from collections.abc import Callable
from functools import wraps
from typing import TYPE_CHECKING, Any

from django import forms
from django.contrib import admin, messages
from django.db import models, transaction
from django.http import HttpRequest, HttpResponse
from django.urls import URLPattern, path, re_path

from calculators.preferences import number_format_of
from catalogs import impact
from catalogs.admin import transfer
from catalogs.admin.forms import CatalogueForm, LabelledRows, TypedQuantityField
from catalogs.admin.history_page import history
from catalogs.admin.matrix_page import edit_matrix
from catalogs.columns import Column
from catalogs.fields import QuantityField
from catalogs.models.base import CatalogueRow
from catalogs.models.state import current_stamp
from catalogs.searching import containing
from catalogs.tables import Table, table_of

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
    formset = LabelledRows
    extra = 1

    def get_ordering(self, request: HttpRequest) -> list[str]:
        return list(self.model.key_fields[1:])


class CatalogueAdmin(TypedUnits, ModelAdmin):
    ordering = ("pk",)
    save_as = True
    actions = ("retire", "reinstate")
    change_list_template = "admin/catalogs/change_list.html"
    change_form_template = "admin/catalogs/change_form.html"

    def get_urls(self) -> list[URLPattern]:
        prefix = f"{self.opts.app_label}_{self.opts.model_name}"
        table = {"table": self.table}
        guard = self.admin_site.admin_view
        patterns = [
            path("import/", guard(transfer.upload), table, f"{prefix}_import"),
            path("import/<uuid:upload_id>/", guard(transfer.preview), table, f"{prefix}_preview"),
            re_path(r"^export\.(?P<extension>csv|xlsx)$", guard(transfer.export), table, f"{prefix}_export"),
            path("matrix/", guard(edit_matrix), table, f"{prefix}_matrix"),
            path("history/", guard(history), table, f"{prefix}_changes"),
            *super().get_urls(),
        ]
        for pattern in patterns:
            pattern.callback = _telling_impact(pattern.callback)
        return patterns

    def history_view(self, request: HttpRequest, object_id: str, extra_context: Any = None) -> HttpResponse:
        return history(request, self.table, object_id)

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        may_change = self.has_change_permission(request)
        matrix = self.model.matrix
        tools = {"may_import": may_change, "has_matrix": may_change and matrix and matrix.is_editable}
        return super().changelist_view(request, tools)

    @admin.action(description="Retire the selected rows", permissions=["change"])
    def retire(self, request: HttpRequest, rows: models.QuerySet[CatalogueRow], retired: bool = True) -> None:
        with transaction.atomic():
            changed = list(rows.exclude(retired=retired))
            for row in changed:
                row.retired = retired
            if refused := [f"{row}: {cause}" for row in changed for cause in row.refusals().values()]:
                self.message_user(request, f"Nothing was changed. {' '.join(refused)}", messages.ERROR)
                return
            for row in changed:
                row.save()  # one by one, for the history
        self.message_user(request, "The rows are retired." if retired else "The rows are in use again.")

    @admin.action(description="Put the selected rows back in use", permissions=["change"])
    def reinstate(self, request: HttpRequest, rows: models.QuerySet[CatalogueRow]) -> None:
        self.retire(request, rows, retired=False)

    def get_queryset(self, request: HttpRequest) -> models.QuerySet[CatalogueRow]:
        return self.table.rows()

    def get_inlines(self, request: HttpRequest, obj: CatalogueRow | None) -> Any:
        return [type("Inline", (ChildInline,), {"model": table.model}) for table in self.table.children]

    def get_formset_kwargs(self, request: HttpRequest, obj: CatalogueRow, inline: Any, prefix: str) -> dict[str, Any]:
        # Without this, a jack's new capacity would be held against the old torques that the same form replaces.
        if prefix in obj.judged_with and inline.has_change_permission(request, obj):
            sent = (pk for name, pk in request.POST.items() if re.fullmatch(rf"{prefix}-\d+-id", name))
            obj.children_judged_apart = frozenset(map(str, sent))
        return super().get_formset_kwargs(request, obj, inline, prefix)

    def render_change_form(
        self, request: HttpRequest, context: dict[str, Any], *args: Any, **kwargs: Any
    ) -> HttpResponse:
        stored = context["original"] and self.table.rows().filter(pk=context["original"].pk).first()
        return super().render_change_form(request, context | {"fault": stored and stored.fault}, *args, **kwargs)

    def get_list_display(self, request: HttpRequest) -> Any:
        columns = [column for column in self.table.columns.values() if column.name not in ("source", "retired")]
        shown: list[Any] = [*(_list_column(column, request) for column in columns), "in_use"]
        if self.model.impossibilities is not CatalogueRow.impossibilities:
            shown.insert(len(self.table.key_columns), "fault")  # beside the name, as the tables are wide
        return shown

    def get_list_display_links(self, request: HttpRequest, list_display: Any) -> Any:
        return list_display[: len(self.table.key_columns)]

    def get_list_filter(self, request: HttpRequest) -> Any:
        names = ("series", "chart", "load_class", "poles", "quality", "retired")
        return [self.table.columns[name].path for name in names if name in self.table.columns]

    def get_search_fields(self, request: HttpRequest) -> list[str]:
        return [column.path for column in self.table.key_columns if isinstance(column.field, models.CharField)]

    def get_search_results(self, request: HttpRequest, queryset: Any, search_term: str) -> tuple[Any, bool]:
        if search_term.isascii() or not (fields := self.get_search_fields(request)):
            return super().get_search_results(request, queryset, search_term)
        return queryset.filter(*(containing(word, *fields) for word in search_term[:200].split()[:10])), False

    @admin.display(boolean=True, ordering="retired")
    def in_use(self, row: CatalogueRow) -> bool:
        return not row.retired

    def save_model(self, request: HttpRequest, obj: CatalogueRow, form: Any, change: bool) -> None:
        super().save_model(request, obj, form, change)
        for doubt in (*obj.doubts(), *obj.doubts_about([obj])):
            self.message_user(request, f"{obj}: {doubt}", messages.WARNING)


def _telling_impact(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    """Wrap a view so that, after any request that changes the catalogue, it tells the editor what that did."""

    @wraps(view)
    def watched(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if request.method != "POST" or not request.user.is_staff:
            return view(request, *args, **kwargs)
        stamp = current_stamp()
        before = impact.observe()
        response = view(request, *args, **kwargs)
        if current_stamp() != stamp:
            for sentence, is_warning in impact.assess(before, impact.observe()):
                messages.add_message(request, messages.WARNING if is_warning else messages.INFO, sentence)
        return response

    return watched


def _list_column(column: Column, request: HttpRequest) -> Callable[[CatalogueRow], str]:
    number_format = number_format_of(request)

    @admin.display(description=column.label, ordering=column.path)
    def cell(row: CatalogueRow) -> str:
        return column.written(row, number_format) or ("unknown" if column.is_unknown(row) else "")

    cell.__name__ = column.name
    return cell
