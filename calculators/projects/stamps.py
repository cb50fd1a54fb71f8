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
from calculators.rendering.wording import VERDICTS, check_summary
from calculators.reports.document import Stamp
from catalogs.models.state import current_stamp

AS_THE_FILE_GAVE = "The sheet, its author and its date are as an unsigned file gave them."
UNCONFIRMED_WORDING = "Wording not confirmed"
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


def has_unconfirmed_wording(selection: Selection, display: Display) -> bool:
    """Tell whether the latest revision is imported, and its figures stand but its words cannot be trusted."""
    if not selection.current.imported_by or selection.standing != "same":
        return False
    return any(stamp.title == UNCONFIRMED_WORDING for stamp in stamps_of_latest([selection], display)[0])


@lru_cache(maxsize=_MOST_REMEMBERED)
def _remembered_rerun(revision_id: UUID, display: Display, today: date, catalogue: str) -> tuple[Stamp, ...]:
    """Remember a rerun for the steps of a long report. `catalogue` is its stamp, so an edit ends the memory."""
    return _of_rerun(get_object_or_404(Revision, pk=revision_id), display, today)


def _of_rerun(revision: Revision, display: Display, today: date) -> tuple[Stamp, ...]:
    standing = recheck_revision(revision)
    if standing.outcome == "same":
        return _of_wording(revision, standing, display)
    text = f"Run again on {today.isoformat()}. {_finding(standing, display)} The sheet below is as saved."
    return (Stamp(TITLES[standing.outcome], text, is_failure=standing.outcome == "fails", outdates_the_verdict=True),)


def _of_wording(revision: Revision, standing: RecheckResult, display: Display) -> tuple[Stamp, ...]:
    if revision.imported_by and standing.today and standing.today.method_version != revision.sheet.method_version:
        text = (
            "The file comes from another version of the method. The figures that both versions give agree, but its "
            "notes and other wording cannot be confirmed. Update it to today's result before you order or sign."
        )
    elif other_words(revision, standing, display):
        text = (
            "The figures agree with a rerun, but some lines are worded differently. The file may come from another "
            "release, or have been edited. The revision's page shows today's words: check them before you order "
            "or sign."
        )
    else:
        return ()
    return (Stamp(UNCONFIRMED_WORDING, text),)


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
