"""The admin's page for editing one series of a table as a matrix."""

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect

from calculators.preferences import number_format_of
from catalogs.admin.table_page import may, render_table_page, require
from catalogs.importing.applying import StalePlanError, apply_plan
from catalogs.importing.entry_warnings import likely_entry_errors
from catalogs.matrix import matrix_of
from catalogs.matrix_editing import MatrixEdit
from catalogs.tables import Table


def edit_matrix(request: HttpRequest, table: Table) -> HttpResponse:
    require(request, table, "change")
    path = table.series_path
    every_series = list(dict.fromkeys(table.rows().values_list(path, flat=True))) if path else []
    series = request.GET.get("series") or next(iter(every_series), "")
    matrix = matrix_of(table, list(table.in_series(table.rows(), series)))
    if matrix is None or not matrix.layout.is_editable:
        raise Http404
    number_format = number_format_of(request)
    title = f"{series} {table.title.lower()}" if series else table.title
    context = {"every_series": every_series, "series": series, "matrix": matrix}
    if not matrix.fits:
        return render_table_page(request, table, "matrix", title, **context)
    edit = MatrixEdit(matrix, {name: str(text) for name, text in request.POST.items()}, number_format)
    if request.method == "POST" and not edit.faulty and _save(request, edit):
        return redirect(request.get_full_path())
    heads = [matrix.across.written(row, number_format) for row in matrix.heads.values()]
    lines = [([column.written(first, number_format) for column in matrix.down], boxes) for first, boxes in edit.lines]
    return render_table_page(request, table, "matrix", title, edit=edit, heads=heads, lines=lines, **context)


def _save(request: HttpRequest, edit: MatrixEdit) -> bool:
    plan = edit.plan
    if plan.added and not may(request, "add", plan.table):
        messages.error(request, "You may change figures, but not add any.")
        return False
    warnings = likely_entry_errors(plan)
    try:
        apply_plan(plan, request.user, "Edited as a matrix")
    except StalePlanError:
        messages.error(request, "Someone changed the catalogue just now. Save again.")
        return False
    messages.success(request, f"Saved: {len(plan.added)} added, {len(plan.changed)} changed.")
    for warning in warnings:
        messages.warning(request, warning)
    return True
