"""Two sheets side by side."""

from typing import NamedTuple

from calculators.core.checks import Check
from calculators.core.sheet import Sheet
from calculators.core.text import Display
from calculators.rendering import wording

_FIGURES = 6
_LONGEST_SHOWN = 300
RESULT, INPUTS, CHECKS, WORKING, ROWS = "Result", "Inputs", "Checks", "Working", "Catalogue rows"


class Fact(NamedTuple):
    label: str
    left: str
    right: str
    differs: bool


def compare(left: Sheet, right: Sheet, display: Display) -> dict[str, list[Fact]]:
    ours, theirs = _facts(left, display), _facts(right, display)
    compared: dict[str, list[Fact]] = {}
    for title in ours:
        compared[title] = []
        for key in ours[title] | theirs[title]:
            one, other = ours[title].get(key, "–"), theirs[title].get(key, "–")
            compared[title].append(Fact(key.partition("\t")[0], _cut(one), _cut(other), one != other))
    return compared


def what_changed(saved: Sheet, today: Sheet, display: Display) -> list[Fact]:
    """The causes of a difference, as far as both sheets show them, and what they did to the checks."""
    compared = compare(saved, today, display)
    facts = [fact for fact in compared[RESULT] if fact.label == "Method version"] + compared[ROWS]
    causes = [fact for fact in facts if fact.differs and "–" not in (fact.left, fact.right)]
    # Child rows, such as a jack's running torques, only show in the working.
    effects = compared[CHECKS] + ([] if causes else compared[WORKING])
    return causes + [fact for fact in effects if fact.differs and (fact.right != "–" or not causes)]


def _cut(text: str) -> str:
    return text if len(text) <= _LONGEST_SHOWN else f"{text[:_LONGEST_SHOWN]}…"


def _facts(sheet: Sheet, display: Display) -> dict[str, dict[str, str]]:
    """By section and label. After a tab, a key holds what tells two equal labels apart."""

    def sides(check: Check) -> str:
        return wording.comparison(check, display) or display.text(check.detail)

    result = {"Verdict": wording.VERDICTS[sheet.verdict], "Pick": sheet.headline}
    result |= {part.role: f"{part.name}. {display.text(part.specification)}" for part in sheet.parts}
    if sheet.headroom:
        result["Headroom"] = wording.headroom_sentence(sheet.headroom, display)
    result["Method version"] = str(sheet.method_version)
    rows: dict[str, str] = {}
    for row in sheet.rows:
        figures = {**row.figures, "Quality": (row.quality,), "Source": (row.source,)}
        rows |= {
            f"{row.full_name}: {label.lower()}\t{row.table}": display.text(text, _FIGURES)
            for label, text in figures.items()
        }
    return {
        RESULT: result,
        # A table's reading only counts its rows.
        INPUTS: {
            item.label: item.typed if ";" in item.typed else display.text(item.reading, 10) for item in sheet.inputs
        },
        CHECKS: {check.name: f"{wording.STATUSES[check.status]}: {sides(check)}" for check in sheet.checks},
        WORKING: {
            f"{step.label}\t{step.symbol}": display.amount(step.result, _FIGURES)
            if step.result
            else display.text(step.remark)
            for step in sheet.steps()
        },
        ROWS: rows,
    }
