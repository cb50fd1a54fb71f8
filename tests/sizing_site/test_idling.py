"""The real server with its defaults, through bursts and the quiet in which Granian ends its threads."""

import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from tests.processes import eventually, serving
from tests.visitor import Visitor

IDLE_TIMEOUT = 30  # seconds, Granian's default
CLIENTS, REQUESTS, BURSTS = 6, 12, 2


def workers_of(server):
    return Path(f"/proc/{server.pid}/task/{server.pid}/children").read_text().split()


def thread_count(worker):
    """A worker that has died has none."""
    return len(list(Path(f"/proc/{worker}").glob("task/*")))


def burst(server):
    with ThreadPoolExecutor(CLIENTS) as clients:
        pages = clients.map(lambda _: Visitor(server.url).send("GET", "/hoist/").content, range(REQUESTS))
        assert all(b"MotoSuiveur MS1" in page for page in pages)


@pytest.mark.slow
def test_the_same_worker_answers_after_its_idle_threads_have_ended(tmp_path, database_url):
    with serving(tmp_path, DATABASE_URL=database_url) as server:
        (worker,) = workers_of(server)
        for _ in range(BURSTS):
            burst(server)
            busy = thread_count(worker)
            time.sleep(IDLE_TIMEOUT + 5)
            assert eventually(lambda busy=busy: thread_count(worker) < busy), "No thread ended, so nothing is shown."
            assert workers_of(server) == [worker], server.log.read_text()
        burst(server)
        assert workers_of(server) == [worker]
        assert "ERROR" not in server.log.read_text()
