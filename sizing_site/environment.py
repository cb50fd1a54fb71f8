"""The data folder, and the environment variables that configure an installation."""

import os
import secrets
from importlib.util import find_spec
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

import dj_database_url
from django.core.exceptions import ImproperlyConfigured
from filelock import FileLock
from platformdirs import user_data_path


def setting(name: str, default: str = "") -> str:
    return os.environ.get(f"TORQUESHEET_{name}", "").strip() or default


def flag(name: str) -> bool:
    """Read a yes or a no. A misspelt value is refused, since taking it as "off" could leave a site open."""
    word = setting(name, "no").lower()
    if word not in ("1", "true", "yes", "on", "0", "false", "no", "off"):
        raise ImproperlyConfigured(f"TORQUESHEET_{name} must be yes or no.")
    return word in ("1", "true", "yes", "on")


def whole_number(name: str, default: int) -> int:
    text = setting(name, str(default))
    if not text.isdecimal():
        raise ImproperlyConfigured(f"TORQUESHEET_{name} must be a whole number.")
    return int(text)


def names(name: str) -> list[str]:
    return setting(name).replace(",", " ").split()


def time_zone() -> str:
    name = setting("TIME_ZONE", "UTC")
    try:
        ZoneInfo(name)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise ImproperlyConfigured(f"TORQUESHEET_TIME_ZONE must be a name such as Europe/Berlin, not {name}.") from None
    return name


def database(home: Path) -> dict[str, Any]:
    if not (url := os.environ.get("DATABASE_URL", "").strip()):
        return {"ENGINE": "django.db.backends.sqlite3", "NAME": home / "torquesheet.sqlite3"}
    try:
        given: dict[str, Any] = dict(dj_database_url.parse(url, conn_health_checks=True))
    except ValueError:
        given = {}
    engine = given.get("ENGINE", "").removeprefix("django.db.backends.")
    is_named = given.get("NAME") not in ("", ":memory:") or "service" in given.get("OPTIONS", {})
    if engine not in ("postgresql", "sqlite3") or not is_named:
        raise ImproperlyConfigured(  # without the URL, which holds a password
            "DATABASE_URL must read postgres://user:password@host/database. "
            "Percent-encode any sign in the password, as %23 for #."
        )
    if engine == "postgresql" and not (find_spec("psycopg") or find_spec("psycopg2")):
        raise ImproperlyConfigured('DATABASE_URL needs the PostgreSQL driver: pip install ".[postgres]" in a clone.')
    return given


def data_path() -> Path:
    """Return where the data folder is, or would be made."""
    return Path(setting("HOME") or user_data_path("torquesheet", appauthor=False)).expanduser().resolve()


def data_folder() -> Path:
    folder = data_path()
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise ImproperlyConfigured(f"The data folder {folder} cannot be made: {error.strerror}.") from None
    return folder


def kept_secret(path: Path) -> str:
    """Return the random text in `path`, made on first use and readable only by its owner."""
    with FileLock(path.with_name("secrets.lock")):
        if not path.exists() or not path.read_text().strip():
            path.touch(mode=0o600)
            path.write_text(secrets.token_urlsafe(48))
        return path.read_text().strip()
