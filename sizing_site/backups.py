"""Backup and restore. A backup is an SQLite file whatever the database, so that later releases can migrate it."""

import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from django.apps import apps
from django.conf import settings
from django.contrib.contenttypes.models import ContentType
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import DEFAULT_DB_ALIAS, connection, connections, transaction
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.utils import timezone

from catalogs.editors import provide_editors_group
from catalogs.models.state import mark_changed
from catalogs.seeding import load_shipped

_SIDE = "backup"
# Short-lived, and a session is as good as a password.
_LEFT_OUT = ("django_session", "catalogs_upload", "batch_batchjob", "sizing_site_ratecount")


class BackupError(Exception):
    """The message is for the operator."""


def dated_path(label: str) -> Path:
    folder = Path(settings.HOME, "backups")
    folder.mkdir(exist_ok=True)
    return folder / f"{label}-{timezone.now():%Y%m%d-%H%M%S-%f}.sqlite3"


def copy_before_migrating(using: str, plan: list[Any], **_: Any) -> None:
    if (
        plan
        and using == DEFAULT_DB_ALIAS
        and connection.vendor == "sqlite"
        and MigrationRecorder(connection).applied_migrations()
    ):
        _copy_sqlite(dated_path("before-migration"))


def back_up(target: Path) -> None:
    """Safe while the site runs. `target` only appears once it is complete."""
    with TemporaryDirectory(dir=target.parent, prefix=".backup-") as folder:
        partial = Path(folder, "partial.sqlite3")
        if connection.vendor == "sqlite":
            _copy_sqlite(partial)
        else:
            with _migrated(partial), transaction.atomic(), connection.cursor() as cursor:
                cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ")  # one moment for all tables
                _replace_rows(DEFAULT_DB_ALIAS, _SIDE)
        with closing(sqlite3.connect(partial)) as copy:
            copy.executescript("".join(f"DELETE FROM {table};" for table in _LEFT_OUT) + "VACUUM;")
        partial.chmod(0o600)
        partial.replace(target)


def restore(source: Path) -> Path:
    """Replace all data in one transaction. Returns where the data that it replaced was saved."""
    with TemporaryDirectory(dir=settings.HOME, prefix=".restore-") as folder:
        working = Path(shutil.copyfile(source, Path(folder, "working.sqlite3")))
        _refuse_unusable(working)
        back_up(replaced := dated_path("before-restore"))
        with _migrated(working), transaction.atomic():
            _replace_rows(_SIDE, DEFAULT_DB_ALIAS)
            mark_changed()
            ContentType.objects.clear_cache()
            load_shipped()
            provide_editors_group()
    return replaced


def _copy_sqlite(target: Path) -> None:
    target.touch(mode=0o600)
    with closing(sqlite3.connect(connection.settings_dict["NAME"])) as live, closing(sqlite3.connect(target)) as copy:
        live.backup(copy)
        copy.execute("PRAGMA journal_mode=DELETE")  # one file, with no -wal beside it


def _refuse_unusable(path: Path) -> None:
    try:
        with closing(sqlite3.connect(path)) as file:
            is_whole = file.execute("PRAGMA integrity_check").fetchone() == ("ok",)
            applied = set(file.execute("SELECT app, name FROM django_migrations"))
    except sqlite3.Error:
        is_whole, applied = False, set()
    if not is_whole or ("catalogs", "0001_initial") not in applied:
        raise BackupError("This is not a Torquesheet backup, or it is damaged. Nothing was changed.")
    known = MigrationLoader(None).disk_migrations
    if any(app in {label for label, _ in known} for app, _ in applied - known.keys()):
        raise BackupError("The backup is from a later version of Torquesheet. Upgrade first. Nothing was changed.")


@contextmanager
def _migrated(path: Path) -> Iterator[None]:
    """Opens `path` as a second database, at today's schema."""
    sqlite = {"ENGINE": "django.db.backends.sqlite3", "NAME": path}
    connections.settings[_SIDE] = connections.configure_settings({DEFAULT_DB_ALIAS: sqlite})[DEFAULT_DB_ALIAS]
    try:
        call_command("migrate", database=_SIDE, verbosity=0, interactive=False, skip_checks=True)
        yield
    finally:
        connections[_SIDE].close()
        del connections[_SIDE], connections.settings[_SIDE]


def _replace_rows(source: str, target: str) -> None:
    """In plain SQL, so that no signal fires and no date is renewed. Foreign keys are checked at the commit."""
    models, database = apps.get_models(include_auto_created=True), connections[target]
    quote = database.ops.quote_name
    with transaction.atomic(target), database.cursor() as cursor:
        for model in models:
            table, fields = model._meta.db_table, model._meta.concrete_fields
            cursor.execute(f"DELETE FROM {quote(table)}")
            if table in _LEFT_OUT:
                continue
            columns = ", ".join(quote(str(field.column)) for field in fields)
            insert = f"INSERT INTO {quote(table)} ({columns}) VALUES ({', '.join(['%s'] * len(fields))})"
            rows = model._base_manager.using(source).values_list(*(field.attname for field in fields)).iterator(500)
            while batch := list(islice(rows, 500)):
                prepared = [
                    [field.get_db_prep_save(value, database) for field, value in zip(fields, row, strict=True)]
                    for row in batch
                ]
                cursor.executemany(insert, prepared)
        for statement in database.ops.sequence_reset_sql(no_style(), models):
            cursor.execute(statement)
