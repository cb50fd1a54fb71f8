"""The loader of the shipped ratings. Each row is loaded once in a database's life, so edits and deletions stand."""

import csv
import hashlib
import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from django.apps import apps
from django.db import DEFAULT_DB_ALIAS, connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.models import Count, QuerySet
from simple_history.utils import bulk_create_with_history

from calculators.core.headings import split_heading
from catalogs.changes import differences
from catalogs.editors import provide_editors_group
from catalogs.models import ShippedRow
from catalogs.models.base import CatalogueRow
from catalogs.models.state import mark_changed
from catalogs.row_ids import reserve_deleted_ids
from catalogs.tables import Key, Table, key_part, tables

_SEAL = "sha256:"


def after_migrate(using: str, **_: Any) -> None:
    if using == DEFAULT_DB_ALIAS and not pending_migrations():
        load_shipped()
        provide_editors_group()


def pending_migrations() -> bool:
    executor = MigrationExecutor(connection)
    return bool(executor.migration_plan(executor.loader.graph.leaf_nodes()))


def load_shipped() -> None:
    """Load the shipped rows that are new. Every command starts here, so a file loaded whole is not parsed again."""
    seals = set(ShippedRow.objects.filter(key__startswith=_SEAL).values_list("table", "key"))
    counts = dict(_row_notes().values_list("table").annotate(Count("pk")))
    for table in tables().values():
        reserve_deleted_ids(table.model)
        if _path(table).exists() and (table.name, _seal(table, counts.get(table.name, 0))) not in seals:
            _load(table)


def _seal(table: Table, rows_noted: int) -> str:
    """Return a file's digest and count of notes, so that a migration which takes back a note has it read again."""
    return f"{_SEAL}{hashlib.sha256(_path(table).read_bytes()).hexdigest()} {rows_noted}"


def _row_notes() -> QuerySet[ShippedRow]:
    return ShippedRow.objects.exclude(key__startswith=_SEAL)


@transaction.atomic
def _load(table: Table) -> None:
    loaded = set(_row_notes().filter(table=table.name).values_list("key", flat=True))
    if fresh := {key: cells for key, cells in _shipped(table) if key not in loaded}:
        _add(table, fresh)
    ShippedRow.objects.get_or_create(table=table.name, key=_seal(table, len(loaded) + len(fresh)))


def _path(table: Table) -> Path:
    return Path(apps.get_app_config(table.model._meta.app_label).path, "shipped", f"{table.name}.csv")


def _shipped(table: Table) -> Iterator[tuple[str, dict[str, str]]]:
    if not (path := _path(table)).exists():
        return
    with path.open(encoding="utf-8", newline="") as file:
        lines = csv.reader(file)
        names = [split_heading(heading)[0] for heading in next(lines)]
        for line in lines:
            cells = dict(zip(names, line, strict=True))
            key = [key_part(column, column.read(cells[column.name]).value) for column in table.key_columns]
            yield json.dumps(key), cells


def _add(table: Table, fresh: dict[str, dict[str, str]]) -> None:
    mark_changed()
    existing = {table.key(row) for row in table.rows()}
    parents = _still_as_shipped(table.parent) if table.parent else {}
    rows: list[CatalogueRow] = []
    for stored_key, cells in fresh.items():
        key = tuple(json.loads(stored_key))
        row = _row(table, cells)
        if table.parent:
            if (parent := parents.get(key[: len(table.parent.key_columns)])) is None:
                continue
            setattr(row, table.link, parent)
        if key not in existing:
            rows.append(row)
    bulk_create_with_history(rows, table.model, default_change_reason="Shipped with Torquesheet")
    ShippedRow.objects.bulk_create(ShippedRow(table=table.name, key=key) for key in fresh)


def _still_as_shipped(table: Table) -> dict[Key, CatalogueRow]:
    """Return the rows that may take shipped children. A maker's ratings say nothing of an edited row or a namesake."""
    shipped = {tuple(json.loads(key)): _row(table, cells) for key, cells in _shipped(table)}
    return {
        key: row
        for row in table.rows()
        if (key := table.key(row)) in shipped
        and all(each.column.name == "retired" for each in differences(table, shipped[key], row))
    }


def _row(table: Table, cells: dict[str, str]) -> CatalogueRow:
    row = table.model()
    for name, text in cells.items():
        if not (column := table.columns[name]).via:
            column.assign(row, column.read(text))
    return row
