"""Runs the real command in a process of its own."""

import contextlib
import os
import signal
import socket
import subprocess
import sys
import time
import urllib.request
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

ROOT = Path(__file__).parent.parent
COMMAND = [sys.executable, "-m", "sizing_site"]
opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def environment(home, **extra):
    kept = {name: text for name, text in os.environ.items() if name not in ("DJANGO_SETTINGS_MODULE", "DATABASE_URL")}
    kept.pop("PYTHONDONTWRITEBYTECODE", None)  # or each process would compile the project again
    return kept | {"TORQUESHEET_HOME": str(home), "PYTHONPATH": str(ROOT)} | extra


def torquesheet(home, *words, stdin=None, **extra):
    return subprocess.run(
        [*COMMAND, *map(str, words)],
        env=environment(home, **extra),
        input=stdin,
        capture_output=True,
        encoding="utf-8",
        timeout=180,
    )


def migrated(home):
    """Gives `home` a new installation's SQLite file, which spares its first command the seconds of migrating."""
    home.mkdir(parents=True, exist_ok=True)
    (home / "torquesheet.sqlite3").write_bytes(_new_database())
    return home


@cache
def _new_database():
    with TemporaryDirectory(prefix="torquesheet-tests-") as home:
        torquesheet(home, "manage", "version").check_returncode()
        return Path(home, "torquesheet.sqlite3").read_bytes()


def eventually(condition):
    """Whether it comes true. The wait is only a bound, so that a test fails and does not hang."""
    for _ in range(600):
        if condition():
            return True
        time.sleep(0.05)
    return False


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


@contextlib.contextmanager
def serving(home, *words, launcher=(), stdin=subprocess.DEVNULL, cwd=None, **extra):
    """Yields the process, with its address as `url` and `port`. What it prints is in `log`."""
    port = free_port()
    home.mkdir(exist_ok=True)
    log = home / f"server-{port}.log"
    with log.open("w") as output:
        server = subprocess.Popen(
            [*launcher, *COMMAND, "serve", "--no-browser", "--port", str(port), *words],
            env=environment(home, **extra),
            cwd=cwd,
            stdin=stdin,
            stdout=output,
            stderr=output,
            start_new_session=True,
        )
    server.url, server.port, server.log = f"http://127.0.0.1:{port}", port, log
    try:
        _wait_until_healthy(server)
        yield server
    finally:
        with contextlib.suppress(ProcessLookupError):
            os.killpg(server.pid, signal.SIGKILL)
        server.wait()


def _wait_until_healthy(server):
    for _ in range(1800):
        assert server.poll() is None, server.log.read_text()
        with contextlib.suppress(OSError), opener.open(f"{server.url}/healthz", timeout=30):
            return
        time.sleep(0.05)
    raise TimeoutError(server.log.read_text())
