"""The projects and selections that a user may open. To anyone else they do not exist."""

from uuid import UUID

from django.core.exceptions import BadRequest, PermissionDenied
from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from calculators.core.form import InputError
from calculators.projects.models import Project, Revision, Selection
from calculators.reports.options import CHOICES, ReportOptions, read_options


def project_for(request: HttpRequest, project_id: UUID) -> Project:
    return get_object_or_404(Project.objects.open_to(request.user).select_related("owner"), pk=project_id)


def selection_for(request: HttpRequest, selection_id: UUID) -> Selection:
    selections = Selection.objects.filter(project__in=Project.objects.open_to(request.user))
    return get_object_or_404(selections.select_related("project", "latest__approval"), pk=selection_id)


def revision_of(selection: Selection, number: int | None) -> Revision:
    return selection.current if number is None else get_object_or_404(selection.revisions.all(), number=number)


def require_owner(request: HttpRequest, project: Project) -> None:
    if project.owner_id != request.user.pk:
        raise PermissionDenied("Only the project's owner can do this.")


def layout_of(request: HttpRequest) -> ReportOptions:
    try:
        return read_options({name: request.GET.get(name, "") for name in CHOICES})
    except InputError as error:
        raise BadRequest(str(error)) from None
