import sqlite3
import stat
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from django.db import connection

from catalogs.models.state import current_stamp
from tests.processes import migrated, torquesheet


def is_open(raw):
    try:
        raw.execute("SELECT 1")
    except (sqlite3.ProgrammingError, connection.Database.OperationalError):
        return False
    return True


@pytest.mark.django_db
def test_bursts_do_not_pile_up_the_connections_of_ended_threads():
    opened, together = [], Barrier(8)

    def request(_):
        together.wait(60)
        current_stamp()
        return connection.connection

    for _ in range(3):
        with ThreadPoolExecutor(8) as threads:
            opened += threads.map(request, range(8))
            assert sum(map(is_open, opened)) == 8
    # SQLite's wait for the next thread that connects.
    assert sum(map(is_open, opened)) == (8 if connection.vendor == "sqlite" else 0)


LIST_MODES = """
from django.conf import settings
print(*sorted(f"{file.suffix}={file.stat().st_mode & 0o777:o}" for file in settings.HOME.glob("*.sqlite3*")))
"""


def test_the_database_is_private_in_a_folder_that_others_can_read(tmp_path):
    migrated(tmp_path).chmod(0o755)
    (tmp_path / "torquesheet.sqlite3").chmod(0o644)
    done = torquesheet(tmp_path, "manage", "shell", "-v", "0", "-c", LIST_MODES)
    assert done.stdout.split() == [".sqlite3-shm=600", ".sqlite3-wal=600", ".sqlite3=600"]
    assert stat.S_IMODE(tmp_path.stat().st_mode) == 0o755  # the folder may hold more than our files
