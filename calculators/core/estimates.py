"""An estimate stands in for a maker's missing figure. It may steer the pick, but it never passes a check."""

from collections.abc import Iterable
from dataclasses import replace

import msgspec

from calculators.core.checks import Check
from calculators.core.rows import RowRecord, RowT
from calculators.core.sheet import Part
from calculators.core.text import Text, as_text, say


def why_estimated(row: RowRecord) -> Text:
    return say("The figures for {} are estimated. Confirm them with the maker.", row.full_name)


def is_named_by_a_check(row: RowRecord, checks: Iterable[Check]) -> bool:
    """Tell whether a check that rests on an estimate names this row, so that the row needs no line of its own."""
    return any(check.is_estimated and row.full_name in check.detail for check in checks)


def on_an_estimate(check: Check, why: str | Text, closed_by: tuple[str, ...] = ()) -> Check:
    """Return a check that rests on an estimate: open where it would pass, with its figures kept."""
    if check.status != "pass":
        return check
    return msgspec.structs.replace(
        check, status="not_checked", detail=as_text(why), is_estimated=True, closed_by=closed_by
    )


def opened_by_estimates(checks: list[Check], parts: Iterable[Part]) -> list[Check]:
    """Return the checks, with those open that hold a demand against a rating of an estimated part."""
    estimated = {part.role: why_estimated(part.row) for part in parts if part.row and part.row.is_estimate}
    if not estimated:
        return checks
    return [
        on_an_estimate(check, estimated[check.part]) if check.part in estimated and check.capacity else check
        for check in checks
    ]


def set_estimate_aside(row: RowT, why: str) -> RowT:
    """Return the row for a sheet on which its estimated figures decide nothing, as where quotes replace them all."""
    if row.record.quality != "estimated":
        return row
    return replace(row, record=msgspec.structs.replace(row.record, set_aside=why))
