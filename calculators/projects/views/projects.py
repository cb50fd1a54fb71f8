"""The pages of a project."""

from typing import Any, cast
from urllib.parse import urlencode
from uuid import UUID

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.db import transaction
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from calculators.projects.exchange import ExchangeError, ProjectFile, export_project, import_project, project_file
from calculators.projects.forms import ImportForm, ProjectForm
from calculators.projects.impact import refresh_standings
from calculators.projects.models import Project, Selection, name_of
from calculators.projects.recheck import TITLES
from calculators.projects.splitting import importable_files, zipped
from calculators.projects.views.access import project_for, require_owner
from calculators.reports.document import file_stem
from catalogs.downloads import download
from catalogs.searching import containing

_A_PAGE = 50


@login_required
@require_safe
def index(request: HttpRequest) -> HttpResponse:
    projects = Project.objects.open_to(request.user)
    search = request.GET.get("q", "").replace("\0", "")[:200]
    refresh_standings(Selection.objects.filter(project__in=projects))
    for word in search.split()[:10]:
        inside = Selection.objects.filter(containing(word, "name", "latest__headline"))
        about = containing(word, "name", "client", "reference")
        projects = projects.filter(about | Q(pk__in=inside.values("project")))
    listed = projects.select_related("owner").annotate(
        count=Count("selections"),
        imported=Count("selections", filter=Q(selections__latest__imported_by__gt="")),
        failing=Count("selections", filter=Q(selections__standing="fails")),
        flagged=Count("selections", filter=Q(selections__standing__in=TITLES.keys() - {"same", "fails"})),
    )
    page = Paginator(listed.order_by("-failing", "-flagged", "-updated"), _A_PAGE).get_page(request.GET.get("page"))
    context = {"page": page, "search": search, "link": lambda page: "?" + urlencode({"q": search, "page": page})}
    return render(request, "projects/index.html", context | {"name_of": name_of})


@login_required
@require_safe
def detail(request: HttpRequest, project_id: UUID) -> HttpResponse:
    project = project_for(request, project_id)
    refresh_standings(project.selections.all())
    selections = project.current_selections().defer("latest__stored_sheet")
    context = {"project": project, "selections": selections, "titles": TITLES, "name_of": name_of}
    return render(request, "projects/project.html", context)


@login_required
def edit(request: HttpRequest, project_id: UUID | None = None) -> HttpResponse:
    project = project_for(request, project_id) if project_id else Project(owner=cast(Any, request.user))
    require_owner(request, project)
    form = ProjectForm(request.POST if request.method == "POST" else None, instance=project)
    if form.is_valid():
        with transaction.atomic():
            return redirect(form.save())
    title = "Project details" if project_id else "New project"
    context = {"form": form, "title": title, "button": "Save", "back": project if project_id else None}
    return render(request, "projects/form.html", context)


@login_required
def delete(request: HttpRequest, project_id: UUID) -> HttpResponse:
    project = project_for(request, project_id)
    require_owner(request, project)
    if request.method != "POST":
        return render(request, "projects/delete.html", {"doomed": project, "what": "selection and revision"})
    project.delete()
    messages.success(request, f"{project} is deleted.")
    return redirect("projects")


@login_required
@require_safe
def export(request: HttpRequest, project_id: UUID) -> HttpResponse:
    project = project_for(request, project_id)
    return download(export_project(project), f"{file_stem(project.reference, project.name)}.json", "application/json")


@login_required
@require_safe
def export_for_import(request: HttpRequest, project_id: UUID) -> HttpResponse:
    project = project_for(request, project_id)
    files = importable_files(project_file(project))
    stem = file_stem(project.reference, project.name)
    if len(files) == 1:
        return download(files[0], f"{stem}.json", "application/json")
    return download(zipped(files, stem), f"{stem}.zip", "application/zip")


@login_required
def upload(request: HttpRequest) -> HttpResponse:
    form = ImportForm(request.POST, request.FILES) if request.method == "POST" else ImportForm()
    if form.is_valid():
        try:
            return _imported(request, form.cleaned_data["file"])
        except ExchangeError as error:
            form.add_error("file", str(error))
    context = {"form": form, "title": "Import a project", "button": "Import", "back": None}
    return render(request, "projects/form.html", context)


def _imported(request: HttpRequest, file: ProjectFile) -> HttpResponse:
    project = import_project(file, request.user)
    if not project.import_progress:
        people = ", ".join(file.people[:20])
        messages.success(request, f"Imported. You own this copy. Its people were {people}; add members under Details.")
    return redirect(project)
