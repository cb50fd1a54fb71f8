from argparse import Namespace
from pathlib import Path

from sizing_site.backups import BackupError, restore
from sizing_site.commands import CommandFailedError


def run(arguments: Namespace) -> int:
    try:
        replaced = restore(Path(arguments.file))
    except BackupError as error:
        raise CommandFailedError(str(error)) from None
    print(f"Restored {arguments.file}. The data that it replaced is in {replaced}.")
    return 0
