"""What a sheet states, line by line, under keys that no rewording changes."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from calculators.core.checks import Check
from calculators.core.sheet import Sheet
from calculators.core.text import Display
from calculators.rendering import wording

ABSENT = "–"
_FIGURES, _INPUT_FIGURES = 6, 10
_LONGEST_SHOWN = 300


class Statement(NamedTuple):
    label: str
    text: str
    essence: object = None  # where the text may be reworded: what it says, whatever the words


Statements = dict[str, Statement]


class Fact(NamedTuple):
    """One statement in two sheets."""

    label: str
    left: str
    right: str
    differs: bool


def side_by_side(left: Statements, right: Statements) -> dict[str, Fact]:
    """Pair the statements by key, under the right-hand sheet's labels. Other words alone are no difference."""
    facts = {}
    for key, either in (left | right).items():
        one, other = (side.get(key, Statement("", ABSENT)) for side in (left, right))
        is_reworded = one.essence is not None and one.essence == other.essence
        facts[key] = Fact(either.label, _cut(one.text), _cut(other.text), one.text != other.text and not is_reworded)
    return facts


def _cut(text: str) -> str:
    return text if len(text) <= _LONGEST_SHOWN else f"{text[:_LONGEST_SHOWN]}…"


def plain(texts: dict[str, str]) -> Statements:
    """Return statements whose labels are the comparison's own, and so serve as keys."""
    return {label: Statement(label, text) for label, text in texts.items()}


def of_inputs(sheet: Sheet, display: Display) -> Statements:
    # A table's reading only counts its rows.
    return {
        item.name: Statement(
            item.label, item.typed if ";" in item.typed else display.text(item.reading, _INPUT_FIGURES)
        )
        for item in sheet.inputs
    }


def of_checks(checks: Iterable[Check], display: Display) -> Statements:
    found = {}
    for check in checks:
        sides = wording.comparison(check, display)
        text = f"{wording.STATUSES[check.status]}: {sides or display.text(check.detail)}"
        found[check.name] = Statement(check.label, text, (check.status, sides))
    return found


def of_steps(sheet: Sheet, display: Display) -> Statements:
    """Key a value by its name, or else by its symbol, and by how many such came before it."""
    found, seen = {}, Counter[str]()
    for step in sheet.steps():
        if step.result is None:
            found[step.label] = Statement(step.label, display.text(step.remark))
            continue
        key = step.name
        if not key:
            seen[symbol := f"{step.symbol} {step.result.kind}"] += 1
            key = f"{symbol} {seen[symbol]}"
        found[key] = Statement(step.label, display.amount(step.result, _FIGURES))
    return found


def answer_keys(sheet: Sheet) -> set[str]:
    """Return the keys in `of_steps` of the steps that answer a question in words, and have no figure."""
    return {step.label for step in sheet.steps() if step.result is None}


def of_rows(sheet: Sheet, display: Display) -> Statements:
    found = {}
    for row in sheet.rows:
        for column, text in {**row.figures, "Quality": (row.quality,), "Source": (row.source,)}.items():
            label = f"{row.full_name}: {column.lower()}"
            found[f"{row.table} {label}"] = Statement(label, display.text(text, _FIGURES))
    return found
