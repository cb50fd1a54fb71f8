"""The data folder, and the environment variables that configure an installation."""

import os
import secrets
from pathlib import Path

from django.core.exceptions import ImproperlyConfigured
from filelock import FileLock
from platformdirs import user_data_path


def setting(name: str, default: str = "") -> str:
    return os.environ.get(f"TORQUESHEET_{name}", "").strip() or default


def flag(name: str) -> bool:
    """A misspelt value is refused, since taking it as "off" could leave a site open."""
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


def data_folder() -> Path:
    folder = Path(setting("HOME") or user_data_path("torquesheet", appauthor=False)).expanduser().resolve()
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise ImproperlyConfigured(f"The data folder {folder} cannot be made: {error.strerror}.") from None
    return folder


def kept_secret(path: Path) -> str:
    """The random text in `path`, made on first use and readable only by its owner."""
    with FileLock(path.with_name("secrets.lock")):
        if not path.exists() or not path.read_text().strip():
            path.touch(mode=0o600)
            path.write_text(secrets.token_urlsafe(48))
        return path.read_text().strip()
