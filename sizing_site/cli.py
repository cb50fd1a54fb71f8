"""The `torquesheet` command."""

import os
import sys
from argparse import REMAINDER, ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable, Sequence
from importlib import import_module

import django
from django.core.exceptions import ImproperlyConfigured
from django.db import DatabaseError

from calculators import __version__
from calculators.reports.pdf import PdfUnavailableError
from sizing_site.commands import CommandFailedError


def _from_one_to(most: int) -> Callable[[str], int]:
    def read(text: str) -> int:
        if not text.isdecimal() or not 1 <= int(text) <= most:
            raise ArgumentTypeError(f"give a whole number from 1 to {most}")
        return int(text)

    return read


def parser() -> ArgumentParser:
    top = ArgumentParser("torquesheet", description="Size industrial drives. With no command, serve the site.")
    top.add_argument("--version", action="version", version=f"Torquesheet {__version__}")
    commands = top.add_subparsers(dest="command", required=True)

    serve = commands.add_parser("serve", help="serve the site")
    serve.add_argument("--host", default="127.0.0.1")
    serve.add_argument("--port", type=_from_one_to(65535), default=8000)
    serve.add_argument("--workers", type=_from_one_to(64), default=1, help="processes (default: 1)")
    serve.add_argument("--no-browser", action="store_true", help="do not open the site in a browser")

    calculate = commands.add_parser("calculate", help="the API's request in, its reply out")
    calculate.add_argument("slug", metavar="SLUG", help="a calculator, such as hoist")
    calculate.add_argument("file", metavar="FILE.json", help="the request, or - for standard input")
    calculate.add_argument("--pdf", metavar="OUT", help="write the report too")

    manage = commands.add_parser("manage", help="run any Django command", add_help=False, prefix_chars="+")
    manage.add_argument("words", nargs=REMAINDER)
    return top


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    if not words or (words[0].startswith("-") and words[0] not in ("-h", "--help", "--version")):
        words.insert(0, "serve")
    arguments = parser().parse_args(words)
    try:
        return _run(arguments)
    except (CommandFailedError, ImproperlyConfigured, PdfUnavailableError) as error:
        message = str(error)
    except DatabaseError as error:
        message = f"The database cannot be used: {error}"
    except BrokenPipeError:
        return 1
    except OSError as error:
        message = f"{error.filename}: {error.strerror}." if error.filename else str(error)
    except KeyboardInterrupt:
        return 130
    print(f"torquesheet: {message}", file=sys.stderr)
    return 1


def _run(arguments: Namespace) -> int:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "sizing_site.settings")
    django.setup()
    from sizing_site.startup import prepare

    prepare()
    return int(import_module(f"sizing_site.commands.{arguments.command}").run(arguments))
