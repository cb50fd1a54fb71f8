"""Brings the data folder and the database up to date. Every command does this first."""

from django.conf import settings
from django.core.management import call_command
from filelock import FileLock

from catalogs.seeding import load_shipped, pending_migrations


def prepare() -> None:
    with FileLock(settings.HOME / "startup.lock"):
        if pending_migrations():
            call_command("migrate", verbosity=0, interactive=False, skip_checks=True)
        else:
            load_shipped()
