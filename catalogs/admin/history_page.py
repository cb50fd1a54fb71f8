"""The admin's history of a table or of one row."""

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect

from catalogs.admin.table_page import may, render_table_page, require, table_url
from catalogs.history import events, revert
from catalogs.tables import Table

_A_PAGE = 50


def history(request: HttpRequest, table: Table, object_id: str = "") -> HttpResponse:
    require(request, table, "view", "change")
    records = table.model.history.select_related("history_user").order_by("-history_id")
    if object_id:
        records = records.filter(id=_number(object_id))
    if request.method == "POST":
        require(request, table, "change")
        try:
            row = revert(table, get_object_or_404(records, history_id=_number(request.POST.get("revert", ""))))
            messages.success(request, f"{row} is back as it was before that change.")
        except ValidationError as error:
            messages.error(request, f"That cannot be reverted. {' '.join(error.messages)}")
        return redirect(request.path)
    page = Paginator(records, _A_PAGE).get_page(request.GET.get("page"))
    return render_table_page(
        request,
        table,
        "history",
        f"History of {table.title.lower()}",
        page=page,
        events=events(table, list(page)),
        may_revert=may(request, "change", table),
        children=[(child.title, table_url(child, "changes")) for child in table.children],
    )


def _number(text: str) -> int:
    if not text.isdecimal() or len(text) > 9:
        raise Http404
    return int(text)
