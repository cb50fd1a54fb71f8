"""Bookkeeping that is not a rating."""

from uuid import uuid4

from django.db import connection, models


class CatalogueState(models.Model):
    """One row, whose stamp changes with every edit, in the edit's own transaction."""

    stamp = models.CharField(max_length=32)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.stamp


class ShippedRow(models.Model):
    """A shipped row that has been loaded once. It is never loaded again, whatever became of it.

    A key that starts with `sha256:` seals a file whose rows are all noted here.
    """

    table = models.CharField(max_length=60)
    key = models.CharField(max_length=400)

    class Meta:
        default_permissions = ()
        constraints = [models.UniqueConstraint(fields=["table", "key"], name="shipped_row_once")]

    def __str__(self) -> str:
        return f"{self.table} {self.key}"


def current_stamp() -> str:
    # Plain SQL: this is the one query of every calculation, and the ORM would take longer than the method.
    with connection.cursor() as cursor:
        cursor.execute("SELECT stamp FROM catalogs_cataloguestate")
        found = cursor.fetchone()
    return str(found[0]) if found else ""


def mark_changed() -> None:
    """Tell every worker that the catalogue changed. It also locks the row until commit, so writers take turns."""
    if not CatalogueState.objects.update(stamp=uuid4().hex):
        CatalogueState.objects.create(pk=1, stamp=uuid4().hex)
