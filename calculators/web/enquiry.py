"""The page that asks a maker about one part of a sheet, and takes the answers."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.csrf import csrf_exempt

from calculators.reports.enquiry import Enquiry, parts_to_ask_about
from calculators.reports.responses import pdf_or_printable_page
from calculators.web.page import Page
from calculators.web.views import form_methods, form_with_errors, parameters_of, state_of


@csrf_exempt
@form_methods
def page(request: HttpRequest, slug: str, as_pdf: bool = False) -> HttpResponse:
    base, asked = Page(state_of(request, slug)), parameters_of(request)
    options = base.report_options()
    if base.sheet is None:
        return form_with_errors(request, base)
    parts, enquiry = parts_to_ask_about(base.sheet, base.calculator.form), None
    if parts:
        part = next((part for part in parts if part.role == asked.get("part")), parts[0])
        enquiry = Enquiry(base.sheet, base.calculator.form, part, base.display, options, bool(asked.get("name_client")))
    if enquiry and as_pdf:
        return pdf_or_printable_page(enquiry)
    labels = [base.sheet.part_label(part.role) for part in parts]
    context = {"page": base, "parts": parts, "part_labels": labels, "enquiry": enquiry}
    return render(request, "calculator/enquiry.html", context)
