"""Reports of saved work: one revision, or a whole project with its parts list."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import accumulate

from django.utils import timezone

from calculators.core.text import Display, in_reading_order
from calculators.projects.models import Project, Revision, Selection
from calculators.projects.parts import PartLine, parts_list, totals
from calculators.projects.standing import TITLES, Standing, standing_of_revision
from calculators.rendering.wording import VERDICTS, check_summary
from calculators.reports.document import (
    Letterhead,
    Report,
    Stamp,
    current_letterhead,
    file_stem,
    report_html,
)
from calculators.reports.joining import joined_pdf, page_count
from calculators.reports.options import ReportOptions
from calculators.reports.pdf import render_pdf

__all__ = ["MOST_SHEETS", "PartLine", "ProjectReport", "parts_list", "revision_report"]

MOST_SHEETS = 100
_LINES_A_PIECE = 120  # of the parts list: about as many pages as the longest sheet
AS_THE_FILE_GAVE = "The sheet, its author and its date are as an unsigned file gave them."


def revision_report(
    selection: Selection, revision: Revision, display: Display, layout: ReportOptions, letterhead: Letterhead
) -> Report:
    project = selection.project
    options = ReportOptions(
        layout.paper,
        layout.detail,
        project.name,
        project.client,
        project.reference,
        revision.author_name,
        revision.checker,
        timezone.localdate(revision.created).isoformat(),
        revision.letter,
    )
    note = f"Revision {revision.letter}: {revision.note}" if revision.note else ""
    stamps = _stamps(selection, revision, display)
    return Report(
        revision.sheet, display, options, selection.name, note, letterhead, stamps, typed_in=revision.typed_in
    )


def _stamps(selection: Selection, revision: Revision, display: Display) -> tuple[Stamp, ...]:
    stamps, standing = [], standing_of_revision(revision)
    if standing.outcome != "same":
        found = f"Run again on {timezone.localdate().isoformat()}. {_finding(standing, display)}"
        stamps.append(
            Stamp(TITLES[standing.outcome], f"{found} The sheet below is as saved.", standing.outcome == "fails")
        )
    if revision.imported_by:
        stamps.append(Stamp("Imported", f"By {revision.imported_by}. {AS_THE_FILE_GAVE}"))
    if progress := selection.project.import_progress:
        parts = f"Only {progress['number']} of the export's {progress['count']} parts have been imported."
        stamps.append(Stamp("Incomplete project", f"{parts} A later revision may exist."))
    return tuple(stamps)


def _finding(standing: Standing, display: Display) -> str:
    if standing.outcome == "fails" and standing.of_saved_parts:
        return f"{check_summary(standing.of_saved_parts.checks[0], display).removesuffix('.')}."
    if standing.why or standing.today is None:
        return standing.why
    return f"The saved inputs now give: {standing.today.headline} ({VERDICTS[standing.today.verdict].lower()})."


@dataclass(frozen=True)
class ProjectReport:
    project: Project
    selections: list[Selection]
    display: Display
    layout: ReportOptions
    letterhead: Letterhead = field(default_factory=current_letterhead)
    printed: Mapping[int, bytes] = field(default_factory=dict)  # by index, the sheets that `print_sheet` has given

    @property
    def paper(self) -> str:
        return self.layout.paper

    @property
    def file_name(self) -> str:
        return file_stem(self.project.reference, self.project.name)

    def html(self, *, printable: bool = False, hint: str = "") -> str:
        lines = totals(self.selections, self.display)
        return self._html(cover=True, totals=lines, sheets=self._sheets(), printable=printable, hint=hint)

    def pdf(self) -> bytes:
        """Piece by piece and then joined: as one document, sixty sheets would take WeasyPrint over 600 MB."""
        lines = totals(self.selections, self.display)
        lists = [
            self._print(totals=lines[start : start + _LINES_A_PIECE], is_continued=start > 0)
            for start in range(0, len(lines), _LINES_A_PIECE)
        ]
        sheets = [self.printed.get(index) or self.print_sheet(index) for index in range(len(self.selections))]
        lengths, of_lists, cover_length = list(map(page_count, sheets)), sum(map(page_count, lists)), 1
        for _ in range(2):  # again if the contents take more pages than that
            cover = self._print(cover=True, first_pages=list(accumulate(lengths, initial=cover_length + of_lists + 1)))
            if page_count(cover) == cover_length:
                break
            cover_length = page_count(cover)
        return joined_pdf([cover, *lists, *sheets], in_reading_order(self.project.name))

    def print_sheet(self, index: int) -> bytes:
        """With no tags, which joining would lose."""
        selection = self.selections[index]
        report = revision_report(selection, selection.current, self.display, self.layout, self.letterhead)
        return render_pdf(report.html(), self.paper, tagged=False)

    def _sheets(self) -> list[Report]:
        return [
            revision_report(each, each.current, self.display, self.layout, self.letterhead) for each in self.selections
        ]

    def _print(self, **context: object) -> bytes:
        return render_pdf(self._html(**context), self.paper, tagged=False)

    def _html(self, **context: object) -> str:
        none = dict.fromkeys(("cover", "first_pages", "totals", "is_continued", "sheets", "printable", "hint"), "")
        context = {"report": self, "titles": TITLES, "today": timezone.now(), **none, **context}
        return report_html("project", context)
