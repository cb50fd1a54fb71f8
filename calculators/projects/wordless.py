"""A sheet without its words. Two sheets that are equal in this form differ only in labels and sentences."""

import re

from msgspec.structs import replace

from calculators.core.charts import Axis, Chart
from calculators.core.checks import Check
from calculators.core.drawing import Drawing
from calculators.core.rows import RowRecord
from calculators.core.sheet import CandidateList, Note, Part, Section, Sheet, Step, Table
from calculators.core.text import Amount, Text

_SYMBOL = re.compile(r"[A-Za-z_]\w*")


def figures_in(text: Text) -> tuple[Amount, ...]:
    return tuple(each for each in text if isinstance(each, Amount))


def without_words(sheet: Sheet, *, names_notes: bool) -> Sheet:
    """Keep the identifiers and the figures. Notes keep their names only with `names_notes`: older sheets have none."""
    return replace(
        sheet,
        title="",
        headline="" if sheet.verdict == "none" else sheet.headline,  # that of a pick is the names of its parts
        parts=tuple(map(_part, sheet.parts)),
        part_labels={},
        inputs=tuple(replace(each, label="", symbol="") for each in sheet.inputs),
        sections=(Section("", tuple(_step(step) for step in sheet.steps() if step.result)),),
        checks=tuple(map(_check, sheet.checks)),
        not_applicable=tuple(map(_check, sheet.not_applicable)),
        headroom=sheet.headroom and replace(sheet.headroom, label=""),
        candidates=tuple(map(_listing, sheet.candidates)),
        notes=tuple(
            Note(each.kind, figures_in(each.text), name=each.name if names_notes else "") for each in sheet.notes
        ),
        tables=tuple(Table("", (), tuple(tuple(map(figures_in, row)) for row in each.rows)) for each in sheet.tables),
        charts=tuple(map(_chart, sheet.charts)),
        drawing=Drawing("", 0, (), ()),
        rows=tuple(map(_row, sheet.rows)),
        not_covered=tuple("" for _ in sheet.not_covered),
        unusual=tuple(replace(each, label="", why=()) for each in sheet.unusual),
        quotes=tuple(replace(each, label="") for each in sheet.quotes),
    )


def _check(check: Check) -> Check:
    return replace(check, own_label="", part="", detail=(), remedy=())


def _step(step: Step) -> Step:
    operands = {str(place): operand for place, operand in enumerate(step.operands.values())}
    return Step("", step.name, result=step.result, expression=_SYMBOL.sub("x", step.expression), operands=operands)


def _part(part: Part) -> Part:
    return replace(part, specification=figures_in(part.specification), row=part.row and _row(part.row))


def _row(row: RowRecord) -> RowRecord:
    figures = {str(place): figure for place, figure in enumerate(row.figures.values())}
    return replace(row, figures=figures, fault="yes" if row.fault else "")


def _listing(listing: CandidateList) -> CandidateList:
    candidates = (replace(each, governing=each.governing and _check(each.governing)) for each in listing.candidates)
    return replace(listing, title="", candidates=tuple(candidates))


def _chart(chart: Chart) -> Chart:
    return Chart(
        "",
        Axis("", chart.y.kind),
        lines=tuple(replace(line, label="") for line in chart.lines),
        bars=tuple(replace(bar, label="") for bar in chart.bars),
        levels=tuple(replace(level, label="") for level in chart.levels),
    )
