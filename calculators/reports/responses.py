"""A report as an HTTP response."""

from typing import Protocol

from django.http import HttpResponse
from django.utils.http import content_disposition_header

from calculators.reports.pdf import PdfUnavailableError, render_pdf


class Printable(Protocol):
    @property
    def paper(self) -> str: ...

    @property
    def file_name(self) -> str: ...

    def html(self, *, printable: bool = False, hint: str = "") -> str: ...


def download(content: bytes | str, file_name: str, content_type: str) -> HttpResponse:
    disposition = content_disposition_header(as_attachment=True, filename=file_name)
    return HttpResponse(content, content_type=content_type, headers={"Content-Disposition": disposition})


def pdf_response(report: Printable) -> HttpResponse:
    return download(render_pdf(report.html(), report.paper), f"{report.file_name}.pdf", "application/pdf")


def pdf_or_printable_page(report: Printable) -> HttpResponse:
    try:
        return pdf_response(report)
    except PdfUnavailableError as error:
        return HttpResponse(report.html(printable=True, hint=str(error)))
