"""The request inside a report, by which a PDF leads back to its sheet."""

import logging
from dataclasses import asdict
from io import BytesIO

import msgspec

from calculators.core.form import InputError
from calculators.core.numbers import NumberFormat
from calculators.core.sheet import Sheet
from calculators.core.units import System
from calculators.reports.options import ReportOptions

NAME = "request.json"
MOST_BYTES = 24 * 2**20  # of a PDF, and of the request in it


def request_of(sheet: Sheet, typed_in: NumberFormat, system: System, options: ReportOptions) -> bytes:
    """Return the request that gives this sheet, as the API takes it."""
    request = {
        "calculator": sheet.calculator,
        "inputs": sheet.typed_inputs(),
        "number_format": typed_in,
        "units": system,
        "report": {name: text for name, text in asdict(options).items() if text},
    }
    return msgspec.json.format(msgspec.json.encode(request))


def is_pdf(content: bytes) -> bool:
    return content.startswith(b"%PDF-")


def request_in(pdf: bytes) -> bytes:
    """Return the request that a PDF carries, or raise `InputError`."""
    from pypdf import PdfReader  # few commands ever need it

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)  # it reports every flaw that it steps over
    try:
        found = PdfReader(BytesIO(pdf)).attachments.get(NAME)
    except Exception:  # a damaged file can raise nearly anything
        raise InputError({"file": ["This PDF is damaged or locked."]}) from None
    if not found or not isinstance(found[0], bytes):
        why = "This PDF holds no request. Only the report of a single sheet has one, and printing it anew drops it."
        raise InputError({"file": [why]})
    if len(found[0]) > MOST_BYTES:
        raise InputError({"file": [f"Its request is larger than the limit of {MOST_BYTES / 2**20:g} MB."]})
    return found[0]
