"""Middleware that moves the temporary folder to memory on a full disk. WeasyPrint and openpyxl unpack files there."""

import os
import shutil
import tempfile

from django.http import HttpRequest, HttpResponse

from sizing_site.guards import View

IN_MEMORY = "/dev/shm"  # on Linux
_LEAST_ROOM = 4 * 2**20


def find_room(get_response: View) -> View:
    def middleware(request: HttpRequest) -> HttpResponse:
        if request.path.endswith((".pdf", ".xlsx")) and not _has_room() and os.access(IN_MEMORY, os.W_OK):
            tempfile.tempdir = IN_MEMORY
        return get_response(request)

    return middleware


def _has_room() -> bool:
    try:
        return shutil.disk_usage(tempfile.gettempdir()).free >= _LEAST_ROOM
    except FileNotFoundError:  # none of the usual folders took a file
        return False
