"""The first step of every command, which brings the data folder and the database up to date."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from django.conf import settings
from django.core.management import call_command
from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from filelock import FileLock

from catalogs.row_ids import reserve_every_id
from catalogs.seeding import load_shipped, pending_migrations
from sizing_site.commands import CommandFailedError, NoSiteError

_LOCK_NUMBER = 0x7091


def prepare(*, must_exist: bool = False) -> None:
    with _alone():
        applied = MigrationRecorder(connection).applied_migrations()
        if must_exist and not applied:
            raise NoSiteError(connection.settings_dict["NAME"])
        if unknown := unknown_migrations(applied):
            raise CommandFailedError(
                f"The database is from a later version of Torquesheet: it has the migration {unknown[0]}. "
                "Nothing was changed. Install that version again, or restore an earlier backup into an empty "
                "data folder or database."
            )
        if pending_migrations():
            call_command("migrate", verbosity=0, interactive=False, skip_checks=True)
            reserve_every_id()
        else:
            load_shipped()


def unknown_migrations(applied: Iterable[tuple[str, str]]) -> list[str]:
    """List the migrations that only a later release has. An app that is not installed may be a removed calculator."""
    loader = MigrationLoader(None, load=False)
    loader.load_disk()
    known = {key for own, migration in loader.disk_migrations.items() for key in (own, *migration.replaces)}
    return sorted(f"{app}.{name}" for app, name in applied if app in loader.migrated_apps and (app, name) not in known)


@contextmanager
def _alone() -> Iterator[None]:
    """Hold a lock, so that servers that start together take turns, also from different machines."""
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
