"""Catalogue rows as plain values, kept in memory until any worker changes the catalogue."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import fields
from functools import wraps
from typing import Any, TypeVar

from calculators.core.rows import RowT
from catalogs.models.base import CatalogueRow
from catalogs.models.state import current_stamp
from catalogs.tables import table_of

Loaded = TypeVar("Loaded")


def until_changed(load: Callable[[], Loaded]) -> Callable[[], Loaded]:
    """Cache what `load` reads. Each call costs one query, to see whether it still holds."""
    kept: tuple[str, Loaded] | None = None

    @wraps(load)
    def current() -> Loaded:
        nonlocal kept
        stamp = current_stamp()
        found = kept
        while found is None or found[0] != stamp:
            found = (stamp, load())
            # An edit that lands between two of the loader's queries would mix old rows with new.
            stamp = current_stamp()
        kept = found
        return found[1]

    return current


def children_of(model: type[CatalogueRow]) -> defaultdict[int, list[Any]]:
    """Return the offered rows of a child table, by their parent's primary key."""
    table = table_of(model)
    children = defaultdict(list)
    for row in table.offered():
        children[getattr(row, f"{table.link}_id")].append(row)
    return children


def plain_rows(model: type[CatalogueRow], row_type: type[RowT], **derived: Callable[[Any], object]) -> tuple[RowT, ...]:
    """Return the offered rows as `row_type`. Each field is the model's of that name, or is `derived` from the row."""
    table = table_of(model)
    rows = list(table.offered())
    copied = [field.name for field in fields(row_type) if field.name not in ("record", *derived)]
    return tuple(
        row_type(
            record=record,
            **{name: getattr(row, name) for name in copied},
            **{name: derive(row) for name, derive in derived.items()},
        )
        for row, record in zip(rows, table.records(rows), strict=True)
    )
