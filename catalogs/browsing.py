"""The public, read-only catalogue pages."""

import re
from collections import Counter, defaultdict
from typing import Any
from urllib.parse import urlencode

from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from calculators.core.charts import Axis, Bar, Chart, Line, Tone, points, thinned
from calculators.core.rows import RowRecord
from calculators.core.text import Display
from calculators.preferences import display_of
from catalogs.columns import Column
from catalogs.families import by_family
from catalogs.matrix import matrix_of
from catalogs.models.base import CatalogueRow
from catalogs.tables import BOOKKEEPING, Table, tables

_A_PAGE = 200
_TONES: tuple[Tone, ...] = ("main", "second", "demand", "muted", "limit")
_KEY_JOINER = "|"


def row_url(record: RowRecord) -> str:
    query = urlencode({"series": record.series, "row": _KEY_JOINER.join(record.key)})
    return f"/catalogues/{record.table}/?{query}#row" if record.table in tables() else "/catalogues/"


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    families = {name: [(table, series_in(table)) for table in members] for name, members in by_family().items()}
    return render(request, "catalogues/index.html", {"families": families})


@require_safe
def series_page(request: HttpRequest, name: str) -> HttpResponse:
    if (table := tables().get(name)) is None:
        raise Http404
    asked = request.GET
    every_series = series_in(table)
    series = asked.get("series", "") if asked.get("series") in every_series else next(iter(every_series), "")
    rows = list(table.in_series(table.offered(), series))
    followed = asked.get("row", "")
    marked = next((row for row in rows if _KEY_JOINER.join(table.key(row)) == followed), None) if followed else None
    display = display_of(request, asked.dict())
    ranges = _ranges(table, rows, display)
    chosen_range = asked.get("range", "") if asked.get("range") in ranges else ""
    if chosen_range:
        rows = _by_range(table, rows)[chosen_range]
    chart = _chart(table, rows, marked, display)
    matrix = matrix_of(table, rows)

    unused = [name for name in table.model.alternative_fields if not any(table.columns[name].values(rows))]
    columns = [each for each in table.columns.values() if each.name not in ("series", "chart", *BOOKKEEPING, *unused)]
    sort = asked.get("sort", "")
    if column := table.columns.get(sort.removeprefix("-")):
        rows = _sorted(rows, column, descending=sort.startswith("-"))
    marked_page = rows.index(marked) // _A_PAGE + 1 if marked in rows else 1
    page = Paginator(rows, _A_PAGE).get_page(asked.get("page") or marked_page)
    state = {"series": series, "range": chosen_range, "sort": sort, "units": display.system, "row": followed}

    def link(**changes: object) -> str:
        return "?" + urlencode({name: value for name, value in (state | changes).items() if value})

    context = {"table": table, "every_series": every_series, "ranges": ranges, "columns": columns, "chart": chart}
    context["matrix"] = shown = matrix if matrix and matrix.reads_well else None
    sources = list(dict.fromkeys(table.owner(row).source for row in (rows if shown else page)))
    context |= {"page": page, "marked": marked, "sources": sources, "display": display, "state": state, "link": link}
    return render(request, "catalogues/series.html", context)


def series_in(table: Table) -> Counter[str]:
    if not table.series_path:
        return +Counter({"": table.offered().count()})
    return Counter(table.offered().values_list(table.series_path, flat=True))


def _ranges(table: Table, rows: list[CatalogueRow], display: Display) -> dict[str, str]:
    """Map each range's name in a link, which outlives a switch of units, to its name for this reader."""
    return dict(zip(table.ranges_of(rows), table.ranges_of(rows, display), strict=True))


def _by_range(table: Table, rows: list[CatalogueRow]) -> dict[str, list[CatalogueRow]]:
    members = defaultdict(list)
    for row, name in zip(rows, table.ranges_of(rows), strict=True):
        members[name].append(row)
    return members


def _sorted(rows: list[Any], column: Column, descending: bool) -> list[Any]:
    """Sort rows by a column, with unknown values last either way. Names sort by their numbers: M 5 before M 10."""

    def key(row: CatalogueRow) -> Any:
        if column.is_numeric:
            return column.value(row)
        pieces = re.split(r"([0-9]+(?:\.[0-9]+)?)", column.written(row).casefold())
        return [float(piece) if index % 2 else piece for index, piece in enumerate(pieces)]

    known = sorted((row for row in rows if column.value(row) is not None), key=key, reverse=descending)
    return known + [row for row in rows if column.value(row) is None]


def _chart(table: Table, rows: list[CatalogueRow], marked: CatalogueRow | None, display: Display) -> Chart | None:
    if not rows or not table.model.charted_field:
        return None
    y = table.columns[table.model.charted_field]
    kind = y.amount(rows[0]).kind
    rows = [row for row in rows if y.amount(row).kind == kind]
    if not any(map(y.value, rows)):
        return None
    ranges = _ranges(table, rows, display)
    if list(ranges) == [""]:
        naming = table.key_columns[1] if len(table.key_columns) > 1 else table.key_columns[0]
        bars = []
        for row in rows:
            name = row.label if len(rows) < 12 else naming.written(row)
            bars.append(Bar(name, y.value(row), "main" if row is marked else "muted"))
        return Chart(y.label, _axis(y, rows), bars=tuple(bars))
    x = table.columns[table.model.size_field]
    members = _by_range(table, rows)
    drawn = _drawn({name: each for name, each in members.items() if any(map(y.value, each))}, marked)
    lines = []
    for name, tone in zip(drawn, _TONES, strict=False):
        line = sorted(points((x.value(row), y.value(row)) for row in members[name]))
        lines.append(Line(ranges[name], thinned(line, 200), tone, "solid" if len(line) > 1 else "dots"))
    shown = [row for name in drawn for row in members[name]]
    cut = f", for {len(lines)} of {len(ranges)} ranges" if len(ranges) > len(lines) else ""
    return Chart(f"{y.label} against {x.label.lower()}{cut}", _axis(y, shown), _axis(x, shown), tuple(lines))


def _drawn(members: dict[str, list[CatalogueRow]], marked: CatalogueRow | None) -> list[str]:
    """Choose as many ranges as there are tones: the marked row's, and others spread from the first to the last."""
    names = list(members)
    most = len(_TONES)
    spread = names if len(names) <= most else [names[step * (len(names) - 1) // (most - 1)] for step in range(most)]
    return list(dict.fromkeys([*(name for name in names if marked in members[name]), *spread]))[:most]


def _axis(column: Column, rows: list[CatalogueRow]) -> Axis:
    values = [value for row in rows if (value := column.value(row)) is not None]
    return Axis(column.label, column.amount(rows[0]).kind, logarithmic=0 < 40 * min(values) < max(values))
