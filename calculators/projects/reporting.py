"""Reports of saved work: one revision, or a whole project with its parts list."""

from dataclasses import dataclass, field
from io import BytesIO
from itertools import accumulate
from typing import NamedTuple

from django.template.loader import render_to_string
from django.utils import timezone

from calculators.core.text import Display
from calculators.projects.models import Project, Revision, Selection
from calculators.projects.standing import TITLES
from calculators.rendering.wording import VERDICTS
from calculators.reports.document import Letterhead, Report, current_letterhead, file_stem
from calculators.reports.options import ReportOptions
from calculators.reports.pdf import render_pdf

MOST_SHEETS = 100


class PartLine(NamedTuple):
    selection: str
    revision: str
    verdict: str
    item: str
    part: str
    quantity: int | None
    specification: str
    today: str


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
        str(revision.checked or ""),
        timezone.localdate(revision.created).isoformat(),
        revision.letter,
    )
    note = f"Revision {revision.letter}: {revision.note}" if revision.note else ""
    return Report(revision.sheet, display, options, selection.name, note, letterhead)


def parts_list(selections: list[Selection], display: Display) -> list[PartLine]:
    """A selection with no pick keeps a line, so that nobody orders from the list without seeing the gap."""
    lines = []
    for selection in selections:
        revision, today = selection.current, TITLES.get(selection.standing, "")
        about = selection.name, revision.letter, VERDICTS[revision.sheet.verdict]
        lines += [
            PartLine(
                *about,
                part.role,
                part.row.full_name if part.row else part.name,
                part.quantity,
                display.text(part.specification),
                today,
            )
            for part in revision.sheet.parts
        ] or [PartLine(*about, "", revision.headline, None, "", today)]
    return lines


@dataclass(frozen=True)
class ProjectReport:
    project: Project
    selections: list[Selection]
    display: Display
    layout: ReportOptions
    letterhead: Letterhead = field(default_factory=current_letterhead)

    @property
    def paper(self) -> str:
        return self.layout.paper

    @property
    def file_name(self) -> str:
        return file_stem(self.project.reference, self.project.name)

    def html(self, *, printable: bool = False, hint: str = "") -> str:
        return self._front(sheets=self._sheets(), first_pages=[], printable=printable, hint=hint)

    def pdf(self) -> bytes:
        """Sheet by sheet and then joined: as one document, sixty sheets would take WeasyPrint over 600 MB."""
        from pypdf import PdfReader, PdfWriter  # few workers ever need it

        sheets = [PdfReader(BytesIO(sheet.pdf())) for sheet in self._sheets()]
        lengths = [len(sheet.pages) for sheet in sheets]
        front_length = 2
        for _ in range(2):  # again if the contents and the parts list take more pages than that
            first_pages = list(accumulate(lengths, initial=front_length + 1))
            html = self._front(sheets=[], first_pages=first_pages, printable=False, hint="")
            front = PdfReader(BytesIO(render_pdf(html, self.paper)))
            if len(front.pages) == front_length:
                break
            front_length = len(front.pages)
        whole = PdfWriter()
        for part in (front, *sheets):
            whole.append(part)
        whole.add_metadata({"/Title": self.project.name})
        whole.write(file := BytesIO())
        return file.getvalue()

    def _sheets(self) -> list[Report]:
        return [
            revision_report(each, each.current, self.display, self.layout, self.letterhead) for each in self.selections
        ]

    def _front(self, **context: object) -> str:
        parts = [parts_list([each], self.display) for each in self.selections]
        context |= {"report": self, "parts": parts, "titles": TITLES, "today": timezone.now()}
        return render_to_string("reports/project.html", context)
