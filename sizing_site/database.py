"""The hooks that run for each new connection to the database."""

import contextlib
import sqlite3
import threading
import weakref
from pathlib import Path
from queue import Empty, SimpleQueue
from typing import Any

from django.db import DEFAULT_DB_ALIAS
from django.db.backends.base.base import BaseDatabaseWrapper

_this_thread = threading.local()
_abandoned: SimpleQueue[sqlite3.Connection] = SimpleQueue()  # those of threads that have ended


class _Lease:
    """A marker that only its thread refers to, so that it is freed the moment that the thread ends."""


def close_with_thread(connection: BaseDatabaseWrapper, **_: Any) -> None:
    """Close a connection when its thread ends. Granian ends idle threads, and the garbage collector seldom comes."""
    if connection.alias != DEFAULT_DB_ALIAS:
        return
    lease = vars(_this_thread)[str(id(connection))] = _Lease()
    if connection.vendor == "sqlite":
        # Closing one in a thread that is being torn down crashes the interpreter (CPython gh-119585), and the garbage
        # collector could do just that. So it is kept, and the next thread to connect closes it.
        _close_abandoned()
        weakref.finalize(lease, _abandoned.put, connection.connection).atexit = False
    else:
        weakref.finalize(lease, connection.connection.close).atexit = False


def _close_abandoned() -> None:
    with contextlib.suppress(Empty):
        while True:
            _abandoned.get_nowait().close()


def keep_private(connection: BaseDatabaseWrapper, **_: Any) -> None:
    """Hide SQLite's files, which hold sessions and password hashes, and which it makes readable by all."""
    if connection.alias == DEFAULT_DB_ALIAS and connection.vendor == "sqlite":
        database = Path(connection.settings_dict["NAME"]).resolve()
        for file in (Path(f"{database}{suffix}") for suffix in ("", "-wal", "-shm")):
            with contextlib.suppress(OSError):  # it may not exist yet, or be another user's
                if (mode := file.stat().st_mode) & 0o007:  # a file shared with a group alone was meant to be
                    file.chmod(mode & 0o700)
