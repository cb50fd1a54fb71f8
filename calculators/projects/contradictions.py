"""What no release has ever written in a sheet, whatever its method or catalogue. Only an edit makes one of these."""

import math
from collections.abc import Iterator

from calculators.core.checks import Check, none_failed, not_above
from calculators.core.inputs import Context, Quantity
from calculators.core.numbers import NumberFormat, UnreadableError
from calculators.core.sheet import Sheet
from calculators.core.text import Display
from calculators.rendering.wording import VERDICTS
from calculators.service import calculators


def contradictions(sheet: Sheet, number_format: NumberFormat) -> Iterator[str]:
    if sheet.verdict != (earned := _verdict_earned(sheet)):
        yield f"its verdict is “{VERDICTS[sheet.verdict]}”, but its checks and notes give “{VERDICTS[earned]}”"
    for check in sheet.checks:
        if not _follows_from_its_sides(check):
            yield f"the result of “{check.label}” does not follow from its demand and capacity"
    yield from _of_parts(sheet)
    yield from _of_readings(sheet, number_format)


def _verdict_earned(sheet: Sheet) -> str:
    if not sheet.checks or not none_failed(sheet.checks):
        return "none"
    doubts = (
        *sheet.notes_of("confirm"),
        *(check for check in sheet.checks if check.status == "not_checked"),
        *(row for row in sheet.rows if row.is_estimate or row.fault),
        *(each for each in sheet.unusual if not each.is_confirmed),
    )
    return "provisional" if doubts else "selected"


def _follows_from_its_sides(check: Check) -> bool:
    """Tell whether a pass follows from its demand and capacity. A check can fail for a cause of its own."""
    if check.status != "pass" or (check.demand is None and check.capacity is None):
        return True
    if check.demand is None or check.capacity is None or check.capacity <= 0:
        return False
    shown, share = check.utilisation, check.demand / check.capacity
    return not_above(check.demand, check.capacity) and (shown is None or math.isclose(shown, share, rel_tol=1e-6))


def _of_parts(sheet: Sheet) -> Iterator[str]:
    # A whole machine with one part wanting shows the rest, and marks the gap by a line with no quantity.
    if sheet.verdict == "none" and all(part.quantity is not None for part in sheet.parts):
        yield from (f"it lists “{part.name}” to buy, though nothing passes" for part in sheet.parts)
        return
    for part in sheet.parts:
        if part.row and (part.name != part.row.label or part.row not in sheet.rows):
            yield f"the part “{part.name}” is not the catalogue row that was checked"
    for listing in sheet.candidates:
        pick = listing.candidates[listing.shown] if listing.is_chosen and listing.shown is not None else None
        if pick and pick.status == "fail":
            yield f"the pick “{pick.name}” fails"


def _of_readings(sheet: Sheet, number_format: NumberFormat) -> Iterator[str]:
    """Yield the inputs that are not shown as typed. Another method version may read them otherwise, and is skipped."""
    calculator = calculators().get(sheet.calculator)
    if calculator is None or calculator.full_version != sheet.method_version:
        return
    for record in sheet.inputs:
        item = calculator.form.inputs.get(record.name)
        if not record.typed or type(item) is not Quantity:
            continue
        try:
            reading = item.read(record.typed, Context(number_format)).reading
        except UnreadableError:
            continue
        if (shown := Display().text(record.reading, 7)) != Display().text(reading, 7):
            yield f"“{record.label}” was typed as {record.typed}, but is shown as {shown}"
