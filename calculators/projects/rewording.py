"""The lines of an imported sheet that are worded differently from its rerun, by another release or by an edit."""

from itertools import zip_longest

from calculators.core.sheet import Sheet
from calculators.core.text import Display
from calculators.projects.mismatches import other_surroundings
from calculators.projects.models import Revision
from calculators.projects.recheck import RecheckResult
from calculators.projects.statements import ABSENT, Fact
from calculators.rendering import wording


def other_words(revision: Revision, result: RecheckResult, display: Display) -> list[Fact]:
    """List the other words of an imported sheet whose figures stand. Across two methods, none can be confirmed."""
    saved, today = revision.sheet, result.today
    if not (
        revision.imported_by and result.outcome == "same" and today and today.method_version == saved.method_version
    ):
        return []
    ours, theirs = _lines(saved, display), _lines(today, display)
    if other_surroundings(saved, today):  # another catalogue gives other candidates, which is no rewording
        del ours["Candidate"]
    pairs = ((title, pair) for title in ours for pair in zip_longest(ours[title], theirs[title], fillvalue=ABSENT))
    return [Fact(title, one, other, differs=False) for title, (one, other) in pairs if one != other]


def _lines(sheet: Sheet, display: Display) -> dict[str, list[str]]:
    """Return all that a reader sees in words, by where on the sheet it stands."""

    def line(*pieces: str) -> str:
        return ": ".join(filter(None, pieces))

    text, checks = display.text, (*sheet.checks, *sheet.not_applicable)
    candidates = (each for listing in sheet.candidates for each in listing.candidates)
    return {
        "Result": [line(sheet.title, sheet.headline), wording.headroom_sentence(sheet, display)],
        "Part": [line(sheet.part_label(part.role), text(part.specification)) for part in sheet.parts],
        "Note": [text(note.text) for note in sheet.notes] + wording.vouched_for(sheet, display),
        "Not covered": list(sheet.not_covered),
        "Input": [line(item.label, item.symbol, text(item.reading)) for item in sheet.inputs],
        "Check": [line(sheet.part_label(check.part), check.label, text(check.detail)) for check in checks],
        "Heading": [each.title for each in sheet.sections] + [each.title for each in sheet.candidates],
        "Working": [
            line(step.label, step.symbol, step.expression, step.equation, text(step.remark), step.source)
            for step in sheet.steps()
        ],
        "Candidate": [line(each.name, wording.reason(each, display)) for each in candidates],
        "Chart": [chart.title for chart in sheet.charts],
        "Table": [line(table.title, *table.header) for table in sheet.tables],
        "Drawing": [sheet.drawing.description, *(label.text for label in sheet.drawing.labels)],
        "Catalogue row": [line(row.full_name, *row.figures, row.fault) for row in sheet.rows],
    }
