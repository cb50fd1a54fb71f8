"""Where an imported sheet is not what its own inputs give here."""

import math
from collections.abc import Iterable

from msgspec import Struct
from msgspec.structs import astuple

from calculators.core.sheet import Part, Sheet
from calculators.core.text import Display
from calculators.projects import statements
from calculators.projects.statements import Fact, Statement, Statements, plain, side_by_side
from calculators.projects.wordless import figures_in, without_words
from calculators.rendering import wording

_TOLERANCE = 1e-6  # a solver's last digits differ between machines
# These show other catalogue rows too, so another catalogue changes them though the result stands.
_SURROUNDINGS = ("candidates", "charts", "tables")
_RESULT = [name for name in Sheet.__struct_fields__ if name not in ("product_version", *_SURROUNDINGS)]
_TITLES = {"sections": "Working", "rows": "Catalogue rows", "not_applicable": "Checks that do not apply"}


def mismatches(saved: Sheet, today: Sheet, display: Display) -> list[Fact]:
    """Return what differs, words aside: all of it with one method version, and across two what both sheets have."""
    is_one_method = saved.method_version == today.method_version
    ours, theirs = _statements(saved, display), _statements(today, display)
    facts = []
    for name in _unlike(saved, today, _RESULT):
        one, other = ours.get(name, {}), theirs.get(name, {})
        differing = {key: fact for key, fact in side_by_side(one, other).items() if fact.differs}
        if is_one_method:
            facts += list(differing.values()) or [_unshown(name)]
        elif name not in ("notes", "not_covered", "rows"):
            facts += [fact for key, fact in differing.items() if key in one and key in other]
    return facts if is_one_method else facts + _other_specifications(saved, today, display)


def other_surroundings(saved: Sheet, today: Sheet) -> list[Fact]:
    is_one_method = saved.method_version == today.method_version
    return [_unshown(name) for name in _unlike(saved, today, _SURROUNDINGS)] if is_one_method else []


def _unlike(saved: Sheet, today: Sheet, fields: Iterable[str]) -> list[str]:
    names_notes = any(note.name for note in saved.notes)
    one, other = (without_words(sheet, names_notes=names_notes) for sheet in (saved, today))
    return [name for name in fields if not _alike(getattr(one, name), getattr(other, name))]


def _unshown(field: str) -> Fact:
    return Fact(_TITLES.get(field, field.replace("_", " ").capitalize()), "As in the file", "Not the same", True)


def _alike(one: object, other: object) -> bool:
    if isinstance(one, Struct) and isinstance(other, Struct):
        one, other = astuple(one), astuple(other)
    elif isinstance(one, dict) and isinstance(other, dict):
        one, other = tuple(sorted(one.items())), tuple(sorted(other.items()))
    if isinstance(one, tuple) and isinstance(other, tuple):
        return len(one) == len(other) and all(map(_alike, one, other))
    if isinstance(one, int | float) and isinstance(other, int | float):
        return math.isclose(one, other, rel_tol=_TOLERANCE, abs_tol=1e-12)
    return one == other


def _statements(sheet: Sheet, display: Display) -> dict[str, Statements]:
    """Return the statements that can show a difference, by the sheet's field."""
    bought = [f"{part.quantity or 1} × {part.row.full_name}" for part in sheet.parts if part.row]
    notes = ((wording.NOTE_TITLES[note.kind], display.text(note.text)) for note in sheet.notes)
    answers = statements.answer_keys(sheet)
    return {
        "verdict": plain({"Verdict": wording.VERDICTS[sheet.verdict]}),
        "headline": plain({"Pick": sheet.headline}),
        "parts": plain({"Catalogue parts": "; ".join(bought) or "None"}),
        "inputs": statements.of_inputs(sheet, display),
        "headroom": plain({"Headroom": display.amount(sheet.headroom.limit) if sheet.headroom else "None"}),
        "checks": statements.of_checks(wording.reached(sheet), display),
        "sections": {key: each for key, each in statements.of_steps(sheet, display).items() if key not in answers},
        "rows": statements.of_rows(sheet, display),
        "notes": {f"{title} {text}": Statement(title, text) for title, text in notes},
        "not_covered": plain({"Not covered": wording.not_covered(sheet)}),
    }


def _other_specifications(saved: Sheet, today: Sheet, display: Display) -> list[Fact]:
    """Compare the orders of catalogue parts, such as a limiter's setting. A later method may add a figure."""

    def figures(part: Part) -> set[str]:
        return set(map(display.amount, figures_in(part.specification)))

    now = {part.row.key: part for part in today.parts if part.row}
    return [
        Fact(today.part_label(part.role), display.text(part.specification), display.text(other.specification), True)
        for part in saved.parts
        if part.row and (other := now.get(part.row.key)) and not figures(part) <= figures(other)
    ]
