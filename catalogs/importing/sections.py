"""Rows of a supplier's table that head a section or explain a mark."""

import re
from collections.abc import Iterable

from calculators.core.typed import is_bare_number
from catalogs.files.grid import Grid, Line, as_text
from catalogs.files.layout import starts_with_number
from catalogs.files.marks import MARK

_FOOTNOTE = re.compile(rf"(?:{MARK}|\(?[1-9a-h]\)|notes?\b:?)\s*\S", re.IGNORECASE)
# By column: what shows that a section speaks of it, and what gives its one value.
_STATED = {
    "poles": (r"\bpol(e|es|ig|i|os)\b|\dpol", r"(?<![\d/])(\d+)[ -]?pol"),
    "frequency": (r"hz\b", r"(?<![\d/.,-])(\d+ ?Hz)"),
    "input_speed": (r"\bn1\b|input speed", r"(?:\bn1|input speed)\W{0,3}(\d[\d., ]*(?:rpm|1/min|r/min|min-1|min⁻¹))"),
}


def lone_text(line: Line) -> str:
    """Return the text of a row that holds nothing else."""
    filled = [cell for cell in line.cells if cell != ""]
    is_text = len(filled) == 1 and isinstance(filled[0], str) and not is_bare_number(filled[0])
    return as_text(filled[0]) if is_text and not line.fault else ""


def is_footnote(line: Line) -> bool:
    filled = [cell for cell in line.cells if cell != ""]
    if any(map(starts_with_number, filled[1:])):
        return False
    return len(filled) < max(len(line.cells), 3) and bool(_FOOTNOTE.match(" ".join(map(as_text, filled))))


def shape_of(name: str) -> tuple[int, bool]:
    """Return a name's count of words and whether it has a digit, which tell a size like “TW9” from “Heavy range”."""
    return len(name.split()), any(map(str.isdigit, name))


def add_section_columns(grid: Grid, wanted: Iterable[str]) -> None:
    """Turn section rows such as “4 poles, 50 Hz” into columns, for those of `wanted` that they give."""
    if not (names := [name for name in _STATED if name in wanted]):
        return
    lines = [*grid.titles, *grid.lines]
    sections = {line.number: text for line in lines if (text := lone_text(line)) and not is_footnote(line)}
    for name in names:
        topic, pattern = (re.compile(each, re.IGNORECASE) for each in _STATED[name])
        stated = {number: pattern.findall(text) for number, text in sections.items() if topic.search(text)}
        if not any(stated.get(line.number) for line in grid.lines[:-1]):
            continue
        value = ""
        for index, line in enumerate(lines):
            if line.number in stated:  # “4/8 poles” gives no one value, and must not inherit the last
                value = stated[line.number][0] if len(stated[line.number]) == 1 else ""
            if index >= len(grid.titles):
                line.cells.append("" if lone_text(line) or is_footnote(line) else value)
        grid.headings.append(name)
        grid.remarks.append(f"The column “{name}” was made from the rows that head each section.")
