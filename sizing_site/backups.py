"""Backup and restore. A backup is an SQLite file whatever the database, so that later releases can migrate it."""

import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

from django.apps import apps
from django.conf import settings
from django.contrib.contenttypes.models import ContentType
from django.core.management import call_command
from django.db import DEFAULT_DB_ALIAS, DatabaseError, connection, connections, transaction
from django.db.migrations.recorder import MigrationRecorder
from django.template.defaultfilters import pluralize
from django.utils import timezone

from calculators.core.text import listed
from catalogs.editors import provide_editors_group
from catalogs.models.state import mark_changed
from catalogs.row_ids import reserve_every_id
from catalogs.seeding import load_shipped
from catalogs.tables import tables
from sizing_site.commands import CommandFailedError
from sizing_site.startup import unknown_migrations

_SIDE = "backup"
# Short-lived, and a session is as good as a password.
_LEFT_OUT = (
    "django_session",
    "catalogs_upload",
    "batch_batchjob",
    "projects_draft",
    "projects_printedsheet",
    "sizing_site_ratecount",
)
# Its tables hold only failed sign-ins, so a backup need not match the version that is installed here.
_SIGN_IN_GUARD = "axes"


class BackupError(CommandFailedError):
    """A backup or a restore that stopped before it changed any data. The message is for the operator."""

    def __init__(self, cause: str) -> None:
        super().__init__(f"{cause} Nothing was changed.")


class Restored(NamedTuple):
    holdings: str
    replaced: Path  # where the data that it replaced was saved
    left_out: list[str]  # the backup's apps that are not installed here


def dated_path(label: str) -> Path:
    folder = Path(settings.HOME, "backups")
    folder.mkdir(exist_ok=True)
    return folder / f"{label}-{timezone.now():%Y%m%d-%H%M%S-%f}.sqlite3"


def copy_before_migrating(using: str, plan: list[Any], **_: Any) -> None:
    is_live_sqlite = using == DEFAULT_DB_ALIAS and connection.vendor == "sqlite"
    if plan and is_live_sqlite and MigrationRecorder(connection).applied_migrations():
        with _appearing_whole(dated_path("before-migration")) as partial:
            _copy_sqlite(partial)


def back_up(target: Path) -> None:
    """Write a backup to `target`. This is safe while the site runs."""
    with _appearing_whole(target) as partial:
        if connection.vendor == "sqlite":
            _copy_sqlite(partial)
        else:
            with _migrated(partial), transaction.atomic(), connection.cursor() as cursor:
                cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ")  # one moment for all tables
                _replace_rows(DEFAULT_DB_ALIAS, _SIDE)
        with closing(sqlite3.connect(partial)) as copy:
            copy.executescript("".join(f"DELETE FROM {table};" for table in _tables_left_out()) + "VACUUM;")


def restore(source: Path) -> Restored:
    """Replace all data in one transaction."""
    with TemporaryDirectory(dir=settings.HOME, prefix=".restore-") as folder:
        working = Path(folder, "working.sqlite3")
        _copy_with_logs(source, working)
        applied = _migrations_of(working)
        if unknown_migrations((app, name) for app, name in applied if app != _SIGN_IN_GUARD):
            raise BackupError("The backup is from a later version of Torquesheet. Upgrade first.")
        held = holdings(working)
        back_up(replaced := dated_path("before-restore"))
        with _migrated(working), transaction.atomic():
            _replace_rows(_SIDE, DEFAULT_DB_ALIAS)
            mark_changed()
            ContentType.objects.clear_cache()
            reserve_every_id()
            load_shipped()
            provide_editors_group()
    return Restored(held, replaced, sorted({app for app, _ in applied} - apps.app_configs.keys()))


def holdings(backup: Path) -> str:
    """Say what a backup holds, enough to tell at a glance whether this is the site that was meant."""
    counted = {
        "user": ["auth_user"],
        "project": ["projects_project"],
        "revision": ["projects_revision"],
        "catalogue row": [table.model._meta.db_table for table in tables().values()],
    }
    with closing(sqlite3.connect(backup)) as file:
        present = {name for (name,) in file.execute("SELECT name FROM sqlite_master")}
        counts = {
            noun: sum(file.execute(f"SELECT count(*) FROM {name}").fetchone()[0] for name in names if name in present)
            for noun, names in counted.items()
        }
    return listed([f"{count:,} {noun}{pluralize(count)}" for noun, count in counts.items()])


def _tables_left_out() -> list[str]:
    return [*_LEFT_OUT, *(model._meta.db_table for model in apps.get_app_config(_SIGN_IN_GUARD).get_models())]


@contextmanager
def _appearing_whole(target: Path) -> Iterator[Path]:
    """Yield a file to write, which becomes `target` only once it is complete."""
    try:
        with TemporaryDirectory(dir=target.parent, prefix=".backup-") as folder:
            yield (partial := Path(folder, "partial.sqlite3"))
            partial.chmod(0o600)
            partial.replace(target)
    except (sqlite3.Error, DatabaseError, OSError) as error:
        cause = error.strerror if isinstance(error, OSError) else error
        free = shutil.disk_usage(target.parent).free / 2**20
        message = f"No backup could be made in {target.parent}, which has {free:,.0f} MB free: {cause}."
        raise BackupError(message) from None


def _copy_sqlite(target: Path) -> None:
    with closing(sqlite3.connect(connection.settings_dict["NAME"])) as live, closing(sqlite3.connect(target)) as copy:
        live.backup(copy)
        copy.execute("PRAGMA journal_mode=DELETE")  # one file, with no -wal beside it


def _copy_with_logs(source: Path, target: Path) -> None:
    """Copy a database with its logs, which hold the last saves if it was not closed. Opening it would write to it."""

    def logs_and_state() -> dict[str, tuple[int, int]]:
        files = {end: Path(f"{source.resolve()}{end}") for end in ("", "-wal", "-journal")}
        return {end: (file.stat().st_size, file.stat().st_mtime_ns) for end, file in files.items() if file.is_file()}

    before = logs_and_state()
    shutil.copyfile(source, target)
    for end in before.keys() - {""}:
        shutil.copyfile(f"{source.resolve()}{end}", f"{target}{end}")
    if logs_and_state() != before:
        raise BackupError(f"{source} is being written to. Stop its site, or restore a backup of it.")


def _migrations_of(path: Path) -> set[tuple[str, str]]:
    try:
        with closing(sqlite3.connect(path)) as file:
            is_whole = file.execute("PRAGMA integrity_check").fetchone() == ("ok",)
            applied = set(file.execute("SELECT app, name FROM django_migrations"))
    except sqlite3.Error as error:
        if error.sqlite_errorname.startswith(("SQLITE_FULL", "SQLITE_IOERR")):
            raise BackupError(f"The backup cannot be opened in {settings.HOME}: {error}.") from None
        is_whole, applied = False, set()
    if not is_whole or ("catalogs", "0001_initial") not in applied:
        raise BackupError("This is not a Torquesheet backup, or it is damaged.")
    return applied


@contextmanager
def _migrated(path: Path) -> Iterator[None]:
    """Open `path` as a second database, at today's schema."""
    sqlite = {"ENGINE": "django.db.backends.sqlite3", "NAME": path}
    connections.settings[_SIDE] = connections.configure_settings({DEFAULT_DB_ALIAS: sqlite})[DEFAULT_DB_ALIAS]
    try:
        call_command("migrate", database=_SIDE, verbosity=0, interactive=False, skip_checks=True)
        yield
    finally:
        connections[_SIDE].close()
        del connections[_SIDE], connections.settings[_SIDE]


def _replace_rows(source: str, target: str) -> None:
    """Copy all rows in plain SQL, so that no signal fires and no date is renewed. The commit checks foreign keys."""
    database = connections[target]
    quote = database.ops.quote_name
    with transaction.atomic(target), database.cursor() as cursor:
        for model in apps.get_models(include_auto_created=True):
            table, fields = model._meta.db_table, model._meta.concrete_fields
            cursor.execute(f"DELETE FROM {quote(table)}")
            if table in _tables_left_out():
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
