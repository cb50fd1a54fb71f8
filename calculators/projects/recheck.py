"""Whether a saved sheet still stands under another catalogue, or today's method."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from calculators.core.form import InputError
from calculators.core.numbers import NumberFormat
from calculators.core.sheet import Candidate, Sheet, Unusual
from calculators.core.text import Display, listed, uncapitalised
from calculators.projects.comparison import changed_specifications
from calculators.projects.mismatches import mismatches
from calculators.projects.models import Revision
from calculators.service import calculate, calculators

Outcome = Literal["same", "unmatched", "weaker", "respecified", "different", "withdrawn", "fails"]

_LIMIT_PRECISION = 1e-3  # a limit is shown to four figures

TITLES = {
    "same": "Same pick",
    "unmatched": "Differs from its rerun",
    "weaker": "Now provisional",
    "respecified": "Specification changed",
    "different": "Different pick",
    "withdrawn": "Cannot be checked",
    "fails": "Saved part fails",
}


@dataclass(frozen=True)
class RecheckResult:
    outcome: Outcome
    today: Sheet | None = None  # what the saved inputs give now
    of_saved_parts: Sheet | None = None  # the same, held to the parts that were saved
    why: str = ""


def recheck_revision(revision: Revision, catalogue: Any = None) -> RecheckResult:
    """Run a revision again. An imported sheet may have been edited, so the same pick does not speak for the rest."""
    is_imported = bool(revision.imported_by)
    standing = recheck(revision.sheet, revision.typed_in, catalogue, with_headroom=is_imported)
    saved, today, held = revision.sheet, standing.today, standing.of_saved_parts
    if is_imported and today and held and standing.outcome in ("same", "different"):
        is_unmatched = mismatches(saved, held, Display()) if held is today else not _names_the_same(saved, held)
        if is_unmatched:
            return RecheckResult(
                "unmatched", today, today, "It was made with another catalogue or method, or was edited."
            )
    return standing


def _names_the_same(saved: Sheet, held: Sheet) -> bool:
    """Tell whether the parts that a reader sees are those that were run again."""
    old, new = ({(part.quantity, part.name) for part in sheet.parts if part.row} for sheet in (saved, held))
    return saved.headline == held.headline and old <= new


def recheck(
    saved: Sheet, number_format: NumberFormat, catalogue: Any = None, *, with_headroom: bool = False
) -> RecheckResult:
    if saved.calculator not in calculators():
        return RecheckResult("withdrawn", why="This installation does not have the calculator.")

    def run(pins: Mapping[str, object]) -> Sheet:
        inputs = {**saved.typed_inputs(), **pins}
        return calculate(saved.calculator, inputs, number_format, catalogue=catalogue, with_headroom=with_headroom)

    try:
        today = run({})
    except InputError as error:
        return RecheckResult("withdrawn", why=f"The saved inputs are now refused. {error}")
    if pick_of(today) == pick_of(saved):
        if changed_specifications(saved, today):
            return RecheckResult(
                "respecified", today, today, "A part that was bought to the saved one may no longer do."
            )
        has_new_doubts = saved.verdict == "selected" or not _doubts(today) <= _doubts(saved)
        is_weaker = today.verdict == "provisional" and has_new_doubts
        if labels := _tightened_blanks(saved, today):
            why = f"The limit that was confirmed for the {listed(labels)} is now tighter. Confirm it again."
            return RecheckResult("weaker", today, today, why)
        return RecheckResult("weaker" if is_weaker else "same", today, today)
    if saved.verdict == "none":
        return RecheckResult("different", today)

    wanted, names = _shown(saved, only_chosen=True), calculators()[saved.calculator].form.inputs
    # Choices with no list of candidates are held too, such as a hoist's arrest type and a variator's reducer.
    choices = {name: value for name, value in saved.selection.items() if name in names and value is not None}
    try:
        held = run({**choices, **_pins(wanted, today)})
    except InputError:
        held = None
    if held is None or not _shows(held, saved, wanted):
        return RecheckResult(
            "withdrawn", today, why="A saved part is no longer offered: it was retired, renamed or deleted."
        )
    return RecheckResult("fails" if held.verdict == "none" else "different", today, held)


def _shows(held: Sheet, saved: Sheet, wanted: dict[str, Candidate]) -> bool:
    """Tell whether `held` is really about the saved parts. Those after a part that fails are not reached."""
    if held.verdict != "none":
        return set(_rows_to_buy(saved)) <= {(row.table, row.key) for row in held.rows}
    found = {role: (part.series, part.name) for role, part in _shown(held).items()}
    reached = wanted.keys() & {listing.role for listing in held.candidates}
    return all(found.get(role) == (wanted[role].series, wanted[role].name) for role in reached)


def pick_of(sheet: Sheet) -> object:
    """Return what identifies a pick: its catalogue rows too, since two series may use one name."""
    if sheet.verdict == "none":
        return None
    return {role: part for role, part in sheet.selection.items() if part is not None}, _rows_to_buy(sheet)


def _rows_to_buy(sheet: Sheet) -> list[tuple[str, tuple[str, ...]]]:
    return [(part.row.table, part.row.key) for part in sheet.parts if part.row]


def _doubts(sheet: Sheet) -> set[object]:
    unchecked = {check.name for check in sheet.checks if check.status == "not_checked"}
    unusual = {each.name for each in sheet.unusual if not each.is_confirmed}
    return {*unchecked, *unusual, *(row.key for row in sheet.rows if row.is_estimate or row.fault)}


def _tightened_blanks(saved: Sheet, today: Sheet) -> list[str]:
    """Return the labels of the blank inputs whose saved tick was given for another limit than today's, or for none."""
    earlier = {each.name: each.limit for each in saved.unusual}

    def still_holds(blank: Unusual) -> bool:
        old = earlier.get(blank.name)
        if not (old and old.value and blank.limit and blank.limit.value):
            return old == blank.limit
        change = blank.limit.value / old.value - 1
        # A limit that is rounded down is a most, and any other a least.
        return change >= -_LIMIT_PRECISION if old.limit else change <= _LIMIT_PRECISION

    ticked = (each for each in today.unusual if each.limit and each.is_confirmed)
    return [uncapitalised(each.label) for each in ticked if not still_holds(each)]


def _shown(sheet: Sheet, *, only_chosen: bool = False) -> dict[str, Candidate]:
    return {
        listing.role: listing.candidates[listing.shown]
        for listing in sheet.candidates
        if listing.shown is not None and (listing.is_chosen or not only_chosen)
    }


def _pins(wanted: dict[str, Candidate], today: Sheet) -> dict[str, str]:
    """Return today's pin for each saved part, which names the series too if a namesake has been added since."""
    current = {
        (listing.role, each.series, each.name): each for listing in today.candidates for each in listing.candidates
    }
    parts = (current.get((role, part.series, part.name), part) for role, part in wanted.items())
    return {name: value for part in parts for name, value in part.pin.items()}
