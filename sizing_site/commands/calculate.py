from argparse import Namespace
from dataclasses import replace

import msgspec
from django.conf import settings

from calculators.core.form import InputError
from calculators.reports.attachment import is_pdf, request_in
from calculators.service import AnyCalculator, calculate
from calculators.web.api_request import read_request
from sizing_site.commands import CommandFailedError
from sizing_site.commands.files import calculator_named, read_bytes, write_bytes


def run(arguments: Namespace) -> int:
    named = calculator_named(arguments.slug) if arguments.slug else None
    content = read_bytes(arguments.file, settings.DATA_UPLOAD_MAX_MEMORY_SIZE)
    try:
        body = request_in(content) if is_pdf(content) else content
        calculator = named or _named_in(body)
        asked = read_request(body, calculator.form.inputs)
        if is_pdf(content) and asked.calculator != calculator.slug:
            raise InputError({"file": [f"This is not a report of {calculator.slug}. Leave the calculator's name out."]})
        if is_pdf(content):
            asked = replace(asked, report=asked.report.unsigned())
        sheet = calculate(calculator.slug, asked.inputs, asked.display.number_format)
    except InputError as error:
        _print_json({"errors": error.errors})
        raise CommandFailedError(str(error)) from None
    _print_json(asked.reply_to(sheet))
    if arguments.pdf:
        write_bytes(arguments.pdf, asked.report_of(sheet).pdf())
    return 0


def _named_in(body: bytes) -> AnyCalculator:
    if slug := read_request(body).calculator:
        return calculator_named(slug)
    raise InputError({"calculator": ["Name it before the file, as in: torquesheet calculate hoist FILE."]})


def _print_json(content: object) -> None:
    write_bytes(None, msgspec.json.format(msgspec.json.encode(content)) + b"\n")
