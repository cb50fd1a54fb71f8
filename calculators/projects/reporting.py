"""Reports of saved work: one revision, or a whole project with its parts list."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate

from django.utils import timezone

from calculators.core.text import Display, in_reading_order
from calculators.projects.models import Project, Revision, Selection
from calculators.projects.parts import totals
from calculators.projects.recheck import TITLES
from calculators.projects.stamps import has_unconfirmed_wording, stamps_of, stamps_of_latest
from calculators.reports.document import Letterhead, Report, Stamp, current_letterhead, file_stem, report_html
from calculators.reports.joining import free_memory, joined_pdf, page_count
from calculators.reports.options import ReportOptions
from calculators.reports.pdf import render_pdf

MOST_SHEETS = 100
_LINES_A_PIECE = 120  # of the parts list: about as many pages as the longest sheet


def revision_report(
    selection: Selection,
    revision: Revision,
    display: Display,
    layout: ReportOptions,
    letterhead: Letterhead,
    stamps: tuple[Stamp, ...] | None = None,
) -> Report:
    """Return the report of a revision. Without `stamps`, its inputs are run again to find them."""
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
    if stamps is None:
        stamps = stamps_of(selection, revision, display)
    return Report(
        revision.sheet, display, options, selection.name, note, letterhead, stamps, typed_in=revision.typed_in
    )


@dataclass(frozen=True)
class ProjectReport:
    project: Project
    selections: list[Selection]
    display: Display
    layout: ReportOptions
    letterhead: Letterhead = field(default_factory=current_letterhead)
    printed: Mapping[int, bytes] = field(default_factory=dict)  # by index, the sheets that `print_sheet` has given

    @cached_property
    def stamps(self) -> list[tuple[Stamp, ...]]:
        """Return all that each sheet says of today's catalogue."""
        return stamps_of_latest(self.selections, self.display)

    def has_unconfirmed_wording(self, selection: Selection) -> bool:
        return has_unconfirmed_wording(selection, self.display)

    @property
    def paper(self) -> str:
        return self.layout.paper

    @property
    def file_name(self) -> str:
        return file_stem(self.project.reference, self.project.name)

    def html(self, *, printable: bool = False, hint: str = "") -> str:
        lines = totals(self.selections, self.display)
        sheets = [self._sheet(index) for index in range(len(self.selections))]
        return self._html(cover=True, totals=lines, sheets=sheets, printable=printable, hint=hint)

    def pdf(self) -> bytes:
        """Print the pieces and join them. As one document, sixty sheets would take WeasyPrint over 600 MB."""
        lines = totals(self.selections, self.display)
        lists = [
            self._print(totals=lines[start : start + _LINES_A_PIECE], is_continued=start > 0)
            for start in range(0, len(lines), _LINES_A_PIECE)
        ]
        sheets = [self.printed.get(index) or self.print_sheet(index) for index in range(len(self.selections))]
        lengths = list(map(page_count, sheets))
        of_lists = sum(map(page_count, lists))
        cover_length = 1
        for _ in range(2):  # again if the contents take more pages than that
            cover = self._print(cover=True, first_pages=list(accumulate(lengths, initial=cover_length + of_lists + 1)))
            if page_count(cover) == cover_length:
                break
            cover_length = page_count(cover)
        return joined_pdf([cover, *lists, *sheets], in_reading_order(self.project.name))

    def print_sheet(self, index: int) -> bytes:
        """Print one sheet with no tags, which joining would lose."""
        free_memory()  # or the layouts of the last few sheets would still be held
        return render_pdf(self._sheet(index).html(), self.paper, tagged=False)

    def _sheet(self, index: int) -> Report:
        selection, stamps = self.selections[index], self.stamps[index]
        return revision_report(selection, selection.current, self.display, self.layout, self.letterhead, stamps)

    def _print(self, **context: object) -> bytes:
        return render_pdf(self._html(**context), self.paper, tagged=False)

    def _html(self, **context: object) -> str:
        none = dict.fromkeys(("cover", "first_pages", "totals", "is_continued", "sheets", "printable", "hint"), "")
        context = {"report": self, "titles": TITLES, "today": timezone.now(), **none, **context}
        return report_html("project", context)
