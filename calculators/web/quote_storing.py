"""Moves a sheet's quotes into the catalogue, unless the sheet would then come out better than with them."""

from collections.abc import Mapping
from copy import copy
from dataclasses import dataclass, field
from hashlib import sha256
from typing import Any, NamedTuple

from django.core.exceptions import ValidationError
from django.db import transaction

from calculators.core.checks import Check, not_above
from calculators.core.inputs import Context
from calculators.core.quotes import REFERENCE, Quote
from calculators.core.sheet import Sheet
from calculators.core.text import listed, uncapitalised
from calculators.core.typed import read_quantity
from calculators.web.page import Page
from calculators.web.quote_rows import StaysAQuoteError, place_for
from calculators.web.state import PageState
from catalogs import impact
from catalogs.changes import Difference, differences
from catalogs.columns import Cell
from catalogs.models import CatalogueState
from catalogs.tables import Key, Table

_STATUS_RANKS = {"fail": 0, "not_checked": 1, "pass": 2}
_VERDICT_RANKS = {"none": 0, "provisional": 1, "selected": 2}
_LONGEST_SOURCE, _LONGEST_REASON = 300, 100


class RowChange(NamedTuple):
    name: str
    is_new: bool
    differences: list[Difference]

    @property
    def figures(self) -> list[Difference]:
        return [each for each in self.differences if each.column.is_numeric]


@dataclass
class Outcome:
    """What storing did, or in a preview would do."""

    before: Page
    after: Page | None = None  # without the quotes that are stored
    stored: list[Quote] = field(default_factory=list)
    kept: dict[Quote, str] = field(default_factory=dict)  # with the reason
    changes: list[RowChange] = field(default_factory=list)
    impacts: list[impact.Impact] = field(default_factory=list)
    refusal: str = ""  # why nothing is stored
    is_unlike_preview: bool = False  # then too nothing is stored

    @property
    def fingerprint(self) -> str:
        """A hash of the changes, which ties the button to the preview that the editor saw."""
        shown = [(change.name, list(map(str, change.differences))) for change in self.changes]
        return sha256(repr(shown).encode()).hexdigest()


class _NothingStoredError(Exception):
    """Nothing is stored, for a reason that the message gives the editor."""


@dataclass
class _EditedRow:
    table: Table
    old: Any
    new: Any


def store_quotes(state: PageState, user: Any, *, is_preview: bool = False, shown: str = "") -> Outcome:
    """Store all that may be stored, or nothing. `shown` is the fingerprint of a preview, which must still hold."""
    with transaction.atomic():
        CatalogueState.objects.select_for_update().get()  # no other edit may come between the two sheets
        outcome, watched = Outcome(Page(state)), impact.observe()
        try:
            _store(outcome, user)
        except _NothingStoredError as error:
            outcome.refusal = str(error)
        outcome.is_unlike_preview = shown not in ("", outcome.fingerprint)
        observed = {} if outcome.refusal else impact.observe()
        transaction.set_rollback(is_preview or outcome.is_unlike_preview or bool(outcome.refusal))
    outcome.impacts = impact.assess(watched, observed)
    return outcome


def _store(outcome: Outcome, user: Any) -> None:
    if (sheet := outcome.before.sheet) is None:
        raise _NothingStoredError("The inputs give no sheet.")
    edited = _edit_rows(outcome, sheet, user)
    if not sheet.quote_reference:
        raise _NothingStoredError("Enter the quote reference: it becomes the source of any figure that is stored.")
    if not edited:
        raise _NothingStoredError("None of these quotes can go into the catalogue.")
    for each in edited:
        _save(each, sheet.quote_reference, user)
        outcome.changes.append(
            RowChange(str(each.new), each.old.pk is None, differences(each.table, each.old, each.new))
        )

    added = [each.new.label for each in edited if each.old.pk is None]
    outcome.after = _without_stored(outcome, added)
    if outcome.after.sheet is None:
        raise _NothingStoredError("With these figures in the catalogue, the inputs would be refused.")
    if better := _what_is_better(outcome.after.sheet, sheet):
        raise _NothingStoredError(
            f"Run again without the quotes, the sheet comes out better in {listed(better)}. "
            "The catalogue would not stand in for them, so they all stay quotes."
        )


def _edit_rows(outcome: Outcome, sheet: Sheet, user: Any) -> list[_EditedRow]:
    """Sort the quotes into those stored and those kept, and return the rows as edited but not yet saved."""
    page, edited = outcome.before, dict[tuple[str, Key], _EditedRow]()
    number_format = page.display.number_format
    inputs = page.calculator.form.read(page.state.typed(), Context(number_format, page.catalogue)).values
    for quoted in sheet.quotes:
        quote = page.calculator.form.quotes[quoted.name]
        try:
            table, rows, column = place_for(quoted, sheet, page.calculator, inputs, user)
        except StaysAQuoteError as why:
            outcome.kept[quote] = str(why)
            continue
        outcome.stored.append(quote)
        as_typed = Cell(*read_quantity(page.records[quote.name].typed, quote.kind, number_format))
        for row in rows:
            each = edited.setdefault((table.name, table.key(row)), _EditedRow(table, row, copy(row)))
            column.assign(each.new, as_typed)
    return list(edited.values())


def _save(edited: _EditedRow, reference: str, user: Any) -> None:
    row, credit = edited.new, f"Quote: {reference}"
    if not row.source:
        row.source = credit
    elif not row.source.endswith(credit):
        row.source = f"{row.source[: _LONGEST_SOURCE - len(credit) - 2]}. {credit}"
    try:
        row.full_clean()
    except ValidationError as error:
        raise _NothingStoredError(f"{row} cannot take the figures. {' '.join(error.messages)}") from None
    row._change_reason, row._history_user = credit[:_LONGEST_REASON], user
    row.save()


def _without_stored(outcome: Outcome, added: list[str]) -> Page:
    """Return the sheet on the changed catalogue. It names each `added` row, as the quotes named their part."""
    page = _changed(outcome.before, dict.fromkeys((quote.name for quote in outcome.stored), ""))
    if added and page.sheet:
        candidates = (each for listing in page.sheet.candidates for each in listing.candidates)
        pins = [each.pin for each in candidates if each.name in added]
        page = _changed(page, {name: value for pin in pins for name, value in pin.items()})
    if outcome.kept or page.sheet is None:
        return page
    # The reference may vouch for more than the quotes, such as a service factor past its chart.
    bare = _changed(page, {REFERENCE.name: ""})
    return bare if bare.sheet and bare.sheet.checks == page.sheet.checks else page


def _changed(page: Page, inputs: Mapping[str, str]) -> Page:
    parameters = page.state.parameters() | page.state.report_parameters() | dict(inputs)
    return Page(PageState(page.calculator, parameters, page.display))


def _what_is_better(after: Sheet, before: Sheet) -> list[str]:
    """Name the checks that are better `after`, or else the verdict if that is."""
    now = {check.name: check for check in (*after.checks, *after.not_applicable)}
    better = [uncapitalised(check.label) for check in before.checks if _is_better(now.get(check.name), check)]
    if not better and _VERDICT_RANKS[after.verdict] > _VERDICT_RANKS[before.verdict]:
        return ["its verdict"]
    return better


def _is_better(after: Check | None, before: Check) -> bool:
    if after is None or after.status == "not_applicable":
        return True
    if after.status != before.status:
        return _STATUS_RANKS[after.status] > _STATUS_RANKS[before.status]
    if after.utilisation is None or before.utilisation is None:
        return before.utilisation is not None
    return not not_above(before.utilisation, after.utilisation)
