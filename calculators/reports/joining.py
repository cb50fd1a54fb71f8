"""Several PDFs as one. pypdf is imported on first use, since few workers ever need it."""

import ctypes
import gc
import sys
from collections.abc import Iterable
from io import BytesIO

_PIECES_A_SWEEP = 5


def page_count(pdf: bytes) -> int:
    from pypdf import PdfReader

    with PdfReader(BytesIO(pdf)) as reader:
        return len(reader.pages)


def free_memory() -> None:
    # Layouts and readers are full of cycles, and glibc keeps what the PDF thread has freed from the other threads.
    gc.collect()
    if sys.platform == "linux" and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
        trim(0)


def joined_pdf(pieces: Iterable[bytes], title: str) -> bytes:
    from pypdf import PdfReader, PdfWriter
    from pypdf.generic import NameObject, TextStringObject

    whole = PdfWriter()
    for number, piece in enumerate(pieces):
        if number % _PIECES_A_SWEEP == 0:
            free_memory()
        with PdfReader(BytesIO(piece)) as reader:
            whole.append(reader)
            whole.reset_translation(reader)  # or the writer would keep every reader
    whole.add_metadata({"/Title": title})
    whole.root_object[NameObject("/Lang")] = TextStringObject("en")
    free_memory()
    whole.write(file := BytesIO())
    return file.getvalue()
