"""A project's report and parts lists."""

from uuid import UUID

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods, require_safe

from calculators.preferences import display_of
from calculators.projects.impact import refresh_standings
from calculators.projects.models import Project, Selection
from calculators.projects.parts import PartLine, Total, parts_list, totals
from calculators.projects.printing import Printing
from calculators.projects.reporting import MOST_SHEETS, ProjectReport
from calculators.projects.views.access import layout_of, project_for
from calculators.reports.document import file_stem
from calculators.reports.pdf import PdfUnavailableError
from calculators.reports.responses import pdf_or_printable_page
from catalogs.downloads import table_download
from catalogs.files.writing import format_of, write_table

MOST_AT_ONCE = 3  # sheets; more than these get a page that shows progress


def _current(project: Project) -> list[Selection]:
    refresh_standings(project.selections.all())
    return list(project.current_selections())


def _printing(request: HttpRequest, project: Project) -> Printing | None:
    if project.selections.count() > MOST_SHEETS:
        messages.error(request, f"One report holds {MOST_SHEETS} sheets at most. Download them one by one.")
        return None
    display = display_of(request, request.GET.dict())
    return Printing(ProjectReport(project, _current(project), display, layout_of(request)), request.user)


@login_required
@require_safe
def report(request: HttpRequest, project_id: UUID) -> HttpResponse:
    """Give the whole report in one request, however long that takes."""
    project = project_for(request, project_id)
    printing = _printing(request, project)
    return pdf_or_printable_page(printing.whole()) if printing else redirect(project)


@login_required
@require_safe
def finished_report(request: HttpRequest, project_id: UUID) -> HttpResponse:
    """Give the download at the end of the steps. If an edit has outdated more than a few sheets, the steps go on."""
    project = project_for(request, project_id)
    if (printing := _printing(request, project)) is None:
        return redirect(project)
    if len(printing.missing()) > MOST_AT_ONCE:
        messages.info(request, "Some sheets have changed since they were printed, so they are printed again.")
        return redirect(_address(request, project, "report/"))
    return pdf_or_printable_page(printing.whole())


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def progress(request: HttpRequest, project_id: UUID) -> HttpResponse:
    project = project_for(request, project_id)
    if (printing := _printing(request, project)) is None:
        return redirect(project)
    count = len(printing.report.selections)
    at_once = _address(request, project, "report.pdf")
    if count <= MOST_AT_ONCE:
        return redirect(at_once)
    try:
        if request.method == "POST":
            printing.advance()
        shown = {"done": count - len(printing.missing()), "address": _address(request, project, "report/report.pdf")}
    except PdfUnavailableError:
        shown = {"done": count, "address": at_once}  # which then gives the printable page
    return render(request, "projects/printing.html", {"project": project, "count": count, **shown})


def _address(request: HttpRequest, project: Project, page: str) -> str:
    return f"{project.get_absolute_url()}{page}?{request.GET.urlencode()}"


@login_required
@require_safe
def parts(request: HttpRequest, project_id: UUID, extension: str, added_up: bool = False) -> HttpResponse:
    project = project_for(request, project_id)
    file_format = format_of(extension)
    selections = _current(project)
    display = display_of(request, request.GET.dict())
    if added_up:
        content = write_table(Total._fields, totals(selections, display), file_format)
    else:
        content = write_table(PartLine._fields, parts_list(selections, display), file_format)
    stem = file_stem(project.reference, project.name, "totals" if added_up else "parts")
    return table_download(content, stem, file_format)


@login_required
@require_safe
def parts_page(request: HttpRequest, project_id: UUID) -> HttpResponse:
    project = project_for(request, project_id)
    display = display_of(request, request.GET.dict())
    context = {"project": project, "display": display, "totals": totals(_current(project), display)}
    return render(request, "projects/parts.html", context | {"link": lambda units: f"?units={units}"})
