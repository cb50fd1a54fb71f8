"""The hooks that end a server with its terminal, and a worker with its server."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable
from importlib import import_module
from multiprocessing.process import BaseProcess
from typing import Any

from django.db import connection

from sizing_site.lingering import lingering


def hangup_hook() -> Callable[[], None]:
    """Return a hook that leaves "reload" on SIGHUP only to a service. Call this before granian takes the signal."""
    if sys.platform == "win32":
        return lambda: None
    is_under_nohup = signal.getsignal(signal.SIGHUP) == signal.SIG_IGN
    has_terminal = _has_terminal()

    def hook() -> None:
        if is_under_nohup:
            signal.signal(signal.SIGHUP, signal.SIG_IGN)
        elif has_terminal:
            signal.signal(signal.SIGHUP, signal.getsignal(signal.SIGTERM))

    return hook


def _has_terminal() -> bool:
    try:
        os.close(os.open(os.ctermid(), os.O_RDONLY))
    except OSError:
        return False
    return True


def load_in_worker(target: str) -> Any:
    if server := multiprocessing.parent_process():
        threading.Thread(target=_end_with, args=(server, os.getppid()), daemon=True).start()
    module, _, name = target.partition(":")
    application = getattr(import_module(module), name)
    if connection.vendor == "sqlite":
        # The last connection to close deletes the log's index. A full disk has no room for a new one, even to read.
        connection.introspection.table_names()
    return lingering(application)


def _end_with(server: BaseProcess, parent_id: int) -> None:
    # A forked sibling holds the pipe that `is_alive` watches, and on Windows the parent's id never changes.
    while server.is_alive() and os.getppid() == parent_id:
        server.join(1)
    os._exit(1)  # at once, as the server did: a new one needs the port, and an open transaction is rolled back
