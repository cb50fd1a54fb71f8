"""Brings the data folder and the database up to date. Every command does this first."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.conf import settings
from django.core.management import call_command
from django.db import connection
from filelock import FileLock

from catalogs.seeding import load_shipped, pending_migrations

_LOCK_NUMBER = 0x7091


def prepare() -> None:
    with _alone():
        if pending_migrations():
            call_command("migrate", verbosity=0, interactive=False, skip_checks=True)
        else:
            load_shipped()


@contextmanager
def _alone() -> Iterator[None]:
    """Servers that start together take turns, also from different machines."""
    if connection.vendor != "postgresql":
        with FileLock(settings.HOME / "startup.lock"):
            yield
        return
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [_LOCK_NUMBER])
        try:
            yield
        finally:
            cursor.execute("SELECT pg_advisory_unlock(%s)", [_LOCK_NUMBER])
