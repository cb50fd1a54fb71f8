"""The saving of a revision."""

from typing import Any

from django.db import transaction
from django.utils import timezone

from calculators.core.sheet import Sheet
from calculators.core.text import Display
from calculators.projects.models import Project, Revision, Selection, name_of


@transaction.atomic
def add_revision(
    selection: Selection, sheet: Sheet, display: Display, author: Any, note: str = "", based_on: int | None = None
) -> Revision:
    """Save a revision, and its selection if that is new. Two saves at once take turns, and each gets its own."""
    if selection._state.adding:
        selection.save()
    Selection.objects.select_for_update().get(pk=selection.pk)
    revision = Revision(
        selection=selection,
        number=selection.revisions.count() + 1,
        based_on=based_on,
        note=note,
        author=author,
        author_name=name_of(author),
        number_format=display.number_format,
        units=display.system,
    )
    revision.hold(sheet)
    revision.save()
    Selection.objects.filter(pk=selection.pk).update(latest=revision, standing_basis="")
    Project.objects.filter(pk=selection.project_id).update(updated=timezone.now())
    selection.latest = revision
    return revision
