"""Signs in a table that are not figures: dashes and footnote marks."""

import re

from calculators.core.kinds import KINDS

RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰ"
_DASH = re.compile(r"[\[(]?[-–—−‐‑]+[\])]?")
_UNKNOWN = re.compile(r"n ?[./] ?[ad]\.?|na|k\. ?a\.?|unknown|\?", re.IGNORECASE)
MARK = rf"[*†‡]+\)?|[{RAISED}][{RAISED},]*\)?"
_MARKED = re.compile(rf"(?P<figure>.*?\d.*?) ?(?P<mark>{MARK}| \(?[1-9a-h]\)|\([1-9a-h]\))")
_POWER_OF_TEN = re.compile(r"(?<![\d.,])10$")


def is_dash(text: str) -> bool:
    return bool(_DASH.fullmatch(text))


def means_unknown(text: str) -> bool:
    return is_dash(text) or bool(_UNKNOWN.fullmatch(text))


def without_mark(text: str) -> str:
    """Strip the footnote mark from 200¹ or 200 Nm*. The power in 10³, kg·m² or min⁻¹ is none, and stays."""
    if text[-1:].isascii() and text[-1:] not in ("*", ")"):
        return text
    if len(text) > 80 or not (found := _MARKED.fullmatch(text)):
        return text
    figure, mark = found["figure"], found["mark"]
    if "⁻" in mark or (_POWER_OF_TEN.search(figure) and mark.isdigit()):
        return text
    unit = re.sub(r"^[^A-Za-z]*", "", figure)
    if unit and any(kind.find(unit + mark[0]) for kind in KINDS.values()) and mark[0].isdigit():
        return figure + mark[0]
    return figure
