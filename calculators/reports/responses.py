"""A report as an HTTP response."""

from typing import Protocol

from django.http import HttpResponse

from calculators.reports.pdf import PdfUnavailableError
from catalogs.downloads import download


class Printable(Protocol):
    @property
    def file_name(self) -> str: ...

    def html(self, *, printable: bool = False, hint: str = "") -> str: ...

    def pdf(self) -> bytes: ...


def pdf_response(report: Printable) -> HttpResponse:
    return download(report.pdf(), f"{report.file_name}.pdf", "application/pdf")


def pdf_or_printable_page(report: Printable) -> HttpResponse:
    try:
        return pdf_response(report)
    except PdfUnavailableError as error:
        return HttpResponse(report.html(printable=True, hint=str(error)))
