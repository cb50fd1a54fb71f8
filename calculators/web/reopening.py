"""The page that opens the sheet that a report's PDF was made from."""

from dataclasses import asdict

from django.core.files.uploadedfile import UploadedFile
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.csrf import csrf_exempt

from calculators.core.form import InputError
from calculators.reports.attachment import is_pdf, request_in
from calculators.service import calculators
from calculators.web.api_request import read_request
from calculators.web.page import reopened
from calculators.web.state import PageState
from calculators.web.views import form_methods


@csrf_exempt
@form_methods
def open_report(request: HttpRequest) -> HttpResponse:
    if request.method != "POST":
        return render(request, "open.html", {"problems": []})
    try:
        state = _state_of(request.FILES.get("file"))
    except InputError as error:
        problems = [message for messages in error.errors.values() for message in messages]
        return render(request, "open.html", {"problems": problems}, status=422)
    return reopened(request, state)


def _state_of(file: object) -> PageState:
    content = file.read() if isinstance(file, UploadedFile) else b""
    if not is_pdf(content):
        raise InputError({"file": ["Choose a report's PDF."]})
    asked = read_request(request_in(content))
    calculator = calculators().get(asked.calculator)
    if calculator is None or not asked.inputs or asked.inputs.keys() - calculator.form.inputs.keys():
        raise InputError({"file": ["Its calculator or inputs are unknown here. It may come from a later version."]})
    if not all(isinstance(text, str) for text in asked.inputs.values()):
        raise InputError({"file": ["Its request has been altered."]})
    title_block = {f"report_{name}": text for name, text in asdict(asked.report.unsigned()).items()}
    return PageState(calculator, asked.inputs | title_block, asked.display)
