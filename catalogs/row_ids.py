"""The upkeep of row ids. An id belongs to one row for good, since history finds its row by id.

A restore, and a migration that rebuilds an SQLite table, both leave the counter at the highest id still in use.
"""

import logging
from collections import defaultdict
from typing import Any

from django.apps import apps
from django.db import connection, models, transaction
from django.db.models import Count, Max

from catalogs.models.base import CatalogueRow
from catalogs.tables import Table, table_of

Life = list[Any]  # the history records of one row, oldest first

logger = logging.getLogger(__name__)


def reserve_deleted_ids(model: type[CatalogueRow]) -> None:
    """Reserve the ids of deleted rows, and part the history of rows that came to share one, as 1.0.0 let them."""
    highest = _highest(model.history)
    if highest and not model.objects.filter(pk__gte=highest).exists():
        _reserve(model, highest)
    added = model.history.filter(history_type="+").order_by().values("id").annotate(times=Count("pk"))
    for row_id in list(added.filter(times__gt=1).values_list("id", flat=True)):
        _part_lives(table_of(model), row_id)


def reserve_every_id() -> None:
    """Reserve the used ids of every table, with those of deleted users and the like, which the admin's log names."""
    logged: dict[tuple[str, str], int] = defaultdict(int)
    entries = apps.get_model("admin", "LogEntry").objects.order_by().distinct()
    for app, name, row_id in entries.values_list("content_type__app_label", "content_type__model", "object_id"):
        if row_id and row_id.isdecimal():
            logged[app, name] = max(logged[app, name], int(row_id))
    for model in apps.get_models(include_auto_created=True):
        if model._meta.auto_field:
            _reserve(model, logged[model._meta.app_label, str(model._meta.model_name)])


def _reserve(model: type[models.Model], highest: int) -> None:
    """Raise the id counter past `highest` and the ids in use. Never lower it: no rollback would raise it again."""
    if not (highest := max(highest, _highest(model._base_manager, "pk"))):
        return
    given: dict[str, Any] = {"table": model._meta.db_table, "column": model._meta.pk.column, "highest": highest}
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute(
                "SELECT setval(counter, %(highest)s) FROM pg_get_serial_sequence(%(table)s, %(column)s) AS counter "
                "WHERE coalesce(pg_sequence_last_value(counter), 0) < %(highest)s",
                given,
            )
            return
        cursor.execute("SELECT seq FROM sqlite_sequence WHERE name = %(table)s", given)
        if (counter := cursor.fetchone()) is None:
            cursor.execute("INSERT INTO sqlite_sequence VALUES (%(table)s, %(highest)s)", given)
        elif counter[0] < highest:
            cursor.execute("UPDATE sqlite_sequence SET seq = max(seq, %(highest)s) WHERE name = %(table)s", given)


def _highest(rows: Any, field: str = "id") -> int:
    return int(rows.aggregate(highest=Max(field))["highest"] or 0)


def _part_lives(table: Table, row_id: int) -> None:
    """Leave an id to the row that had it last, and give each earlier row a new one, under which it can be restored."""
    model = table.model
    records = list(model.history.filter(id=row_id).order_by("history_id"))
    lives = _lives(model, records)
    if len(lives) == 1:
        return
    with transaction.atomic():
        for life in lives[:-1]:
            new_id = max(_highest(model.history), _highest(model.objects)) + 1
            _reserve(model, new_id)
            model.history.filter(pk__in=[record.pk for record in life]).update(id=new_id)
            for child in table.children:
                _move_children(child, records, life, new_id)
    if any(record.history_change_reason == "Reverted" for record in lives[-1]):
        logger.warning(
            "Check the row %s in %s: a Revert may have given it the figures of a deleted row that had its id.",
            ", ".join(map(str, _key(model, records[-1]))),
            table.title.lower(),
        )


def _lives(model: type[CatalogueRow], records: list[Any]) -> list[Life]:
    """Group records by row, the latest last. A row added under the key of a deleted one is that one, restored."""
    lives: list[Life] = []
    for record in records:
        if not lives or record.history_type == "+":
            resumed = next((life for life in lives if _key(model, life[-1]) == _key(model, record)), [])
            lives = [*(life for life in lives if life is not resumed), resumed]
        lives[-1].append(record)
    return lives


def _key(model: type[CatalogueRow], record: Any) -> list[object]:
    return [record.serializable_value(name) for name in model.key_fields]


def _move_children(child: Table, records: list[Any], life: Life, new_id: int) -> None:
    """Point the children's records of `life` at `new_id`. Each is about the parent that was last added before it."""
    link = f"{child.link}_id"
    starts = [record for record in records if record.history_type == "+"]
    by_start = defaultdict(list)
    for pk, moment in child.model.history.filter(**{link: records[0].id}).values_list("pk", "history_date"):
        by_start[next((start for start in reversed(starts) if start.history_date <= moment), records[0])].append(pk)
    child.model.history.filter(pk__in=[pk for record in life for pk in by_start[record]]).update(**{link: new_id})
