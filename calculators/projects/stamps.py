"""What the report of a saved revision must say that its sheet cannot: how it stands today, and where it came from."""

from datetime import date
from functools import lru_cache
from uuid import UUID

from django.shortcuts import get_object_or_404
from django.utils import timezone

from calculators.core.text import Display
from calculators.projects.models import Revision, Selection
from calculators.projects.recheck import TITLES, RecheckResult, recheck_revision
from calculators.projects.rewording import other_words
from calculators.projects.statements import Fact
from calculators.rendering.wording import VERDICTS, check_summary
from calculators.reports.document import Stamp
from catalogs.models.state import current_stamp

AS_THE_FILE_GAVE = "The sheet, its author and its date are as an unsigned file gave them."
_MOST_REMEMBERED = 1000  # ten of the longest reports


def stamps_of(selection: Selection, revision: Revision, display: Display) -> tuple[Stamp, ...]:
    return _of_rerun(revision, display, timezone.localdate()) + _of_origin(selection, revision)


def stamps_of_latest(selections: list[Selection], display: Display) -> list[tuple[Stamp, ...]]:
    """Return the stamps of each selection's latest revision. Their standings must just have been refreshed."""
    catalogue, today, found = current_stamp(), timezone.localdate(), []
    for selection in selections:
        revision = selection.current
        is_in_doubt = selection.standing != "same" or revision.imported_by
        rerun = _remembered_rerun(revision.pk, display, today, catalogue) if is_in_doubt else ()
        found.append(rerun + _of_origin(selection, revision))
    return found


@lru_cache(maxsize=_MOST_REMEMBERED)
def _remembered_rerun(revision_id: UUID, display: Display, today: date, catalogue: str) -> tuple[Stamp, ...]:
    """Remember a rerun for the steps of a long report. `catalogue` is its stamp, so an edit ends the memory."""
    return _of_rerun(get_object_or_404(Revision, pk=revision_id), display, today)


def _of_rerun(revision: Revision, display: Display, today: date) -> tuple[Stamp, ...]:
    standing = recheck_revision(revision)
    if standing.outcome == "same":
        return _of_other_words(other_words(revision, standing, display))
    text = f"Run again on {today.isoformat()}. {_finding(standing, display)} The sheet below is as saved."
    return (Stamp(TITLES[standing.outcome], text, is_failure=standing.outcome == "fails", outdates_the_verdict=True),)


def _of_other_words(lines: list[Fact]) -> tuple[Stamp, ...]:
    if not lines:
        return ()
    text = (
        "The figures agree with a rerun, but some lines are worded differently. The file may come from another "
        "release, or have been edited. The revision's page shows today's words: check them before you order or sign."
    )
    return (Stamp("Wording not confirmed", text),)


def _finding(standing: RecheckResult, display: Display) -> str:
    if standing.outcome == "fails" and standing.of_saved_parts:
        return f"{check_summary(standing.of_saved_parts.checks[0], display).removesuffix('.')}."
    if standing.why or standing.today is None:
        return standing.why
    return f"The saved inputs now give: {standing.today.headline} ({VERDICTS[standing.today.verdict].lower()})."


def _of_origin(selection: Selection, revision: Revision) -> tuple[Stamp, ...]:
    stamps = []
    if revision.imported_by:
        stamps.append(Stamp("Imported", f"By {revision.imported_by}. {AS_THE_FILE_GAVE}"))
    if progress := selection.project.import_progress:
        parts = f"Only {progress['number']} of the export's {progress['count']} parts have been imported."
        stamps.append(Stamp("Incomplete project", f"{parts} A later revision may exist."))
    return tuple(stamps)
