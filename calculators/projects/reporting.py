"""Reports of saved work: one revision, or a whole project with its parts list."""

from dataclasses import dataclass, field
from typing import NamedTuple

from django.template.loader import render_to_string
from django.utils import timezone

from calculators.core.text import Display
from calculators.projects.models import Project, Revision, Selection
from calculators.projects.standing import TITLES
from calculators.rendering.wording import VERDICTS
from calculators.reports.document import Letterhead, Report, current_letterhead, file_stem
from calculators.reports.options import ReportOptions

MOST_SHEETS = 60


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
        sheets = [
            revision_report(each, each.current, self.display, self.layout, self.letterhead) for each in self.selections
        ]
        context = {
            "report": self,
            "sheets": sheets,
            "parts": [parts_list([each], self.display) for each in self.selections],
        }
        context |= {"titles": TITLES, "today": timezone.now(), "printable": printable, "hint": hint}
        return render_to_string("reports/project.html", context)
