import os
import socket
import sys
import threading
import time
import webbrowser
from argparse import Namespace

from django.conf import settings
from django.core.management import call_command
from django.db import connections
from granian import Granian
from granian.constants import Interfaces
from granian.log import LogLevels

from sizing_site import environment, lifetime
from sizing_site.commands import CommandFailedError
from sizing_site.first_admin import setup_path

THREADS_A_WORKER = 24
_EVERY_ADDRESS = {"0.0.0.0": "127.0.0.1", "::": "::1"}


def run(arguments: Namespace) -> int:
    address = _free_address(arguments.host, arguments.port)
    host = _EVERY_ADDRESS.get(address, arguments.host)
    named_host = f"[{host}]" if ":" in host else host
    local = f"http://{named_host}:{arguments.port}"
    site = public_address() if settings.SECURE_SSL_REDIRECT else local
    settings.ALLOWED_HOSTS.append(named_host)  # for workers that are forked
    os.environ["TORQUESHEET_ALLOWED_HOSTS"] = ",".join(settings.ALLOWED_HOSTS)  # for those that are spawned

    print(f"Torquesheet is at {site}/ and keeps its data in {settings.HOME}. Ctrl+C stops it.", flush=True)
    if site != local:
        print(f"Its proxy must pass requests to {local}.", flush=True)
    if path := setup_path():
        print(f"There is no admin yet. Create one with this one-time link:\n  {site}{path}", flush=True)
    call_command("clearsessions")
    connections.close_all()  # a forked worker must not share a connection

    server = Granian(
        "sizing_site.wsgi:application",
        address=address,
        port=arguments.port,
        interface=Interfaces.WSGI,
        workers=arguments.workers,
        blocking_threads=THREADS_A_WORKER,
        backpressure=512,
        respawn_failed_workers=True,
        workers_kill_timeout=5,
        log_level=LogLevels.error,
    )
    # With no screen, a text browser would take over the terminal.
    has_screen = sys.platform != "linux" or os.environ.keys() & {"DISPLAY", "WAYLAND_DISPLAY", "BROWSER"}
    if has_screen and not arguments.no_browser:
        threading.Thread(target=_open_browser, args=(host, arguments.port, site), daemon=True).start()
    server.on_startup(lifetime.hangup_hook())
    server.serve(target_loader=lifetime.load_in_worker)
    return 0


def public_address() -> str:
    """Return the HTTPS proxy's address. Our own port only redirects to one on which nothing answers."""
    names = (name.lstrip(".") for name in environment.names("ALLOWED_HOSTS") if name != "*")
    return f"https://{next(names, 'localhost')}"


def _free_address(host: str, port: int) -> str:
    """Resolve the host and refuse a busy port, which granian would share silently, splitting visitors between sites."""
    try:
        found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)
        family, _, _, _, place = min(found, key=lambda entry: entry[0] != socket.AF_INET)
        socket.create_server((str(place[0]), port), family=family).close()
    except OSError as error:
        raise CommandFailedError(f"Cannot serve on {host}:{port}: {error.strerror}. Try --host or --port.") from None
    return str(place[0])


def _open_browser(host: str, port: int, site: str) -> None:
    for _ in range(50):
        time.sleep(0.3)
        try:
            socket.create_connection((host, port), timeout=1).close()
        except OSError:
            continue
        webbrowser.open(site)
        return
