"""The catalogue rows that a quote may be written to, or the reason why it must stay a quote."""

from typing import Any, NamedTuple

from calculators.core.checks import same
from calculators.core.quotes import Quote
from calculators.core.sheet import Quoted, Sheet
from calculators.core.text import listed
from calculators.service import AnyCalculator
from catalogs.columns import Column
from catalogs.models.base import CatalogueRow, Quality
from catalogs.tables import Table, key_part, tables


class StaysAQuoteError(Exception):
    """A quote that cannot be stored. The message tells the editor why."""


class Place(NamedTuple):
    table: Table
    rows: list[CatalogueRow]  # one that is not yet saved is new
    column: Column


def may_edit(user: Any, table_name: str) -> bool:
    options = tables()[table_name].model._meta
    return bool(user.has_perms([f"{options.app_label}.{verb}_{options.model_name}" for verb in ("add", "change")]))


def place_for(quoted: Quoted, sheet: Sheet, calculator: AnyCalculator, inputs: dict[str, Any], user: Any) -> Place:
    """Return the cells that the quote would fill or make stricter. Raises `StaysAQuoteError`."""
    quote = calculator.form.quotes[quoted.name]
    if not quoted.part:
        raise StaysAQuoteError(f"No part is named for it, so it passes no check yet. {quote.why_never_stored}".strip())
    if why := quote.why_never_stored:
        raise StaysAQuoteError(why)
    if lacking := [name for name in quote.row_named_by if inputs.get(name) is None]:
        wanted = listed([name.replace("_", " ") for name in lacking])
        raise StaysAQuoteError(f"The catalogue has a row for each {wanted}. Enter the one that the quote is for.")
    if quote.stays_if and (why := quote.stays_if(inputs)):
        raise StaysAQuoteError(why)
    # The figures for one part are given together, and one may be the condition of another.
    of_part = {name for name, other in calculator.form.quotes.items() if other.table == quote.table}
    for each in sheet.unusual:
        if each.name in of_part and not each.is_confirmed:
            raise StaysAQuoteError(f"{each.label} is unusual, and is not ticked as intended.")
    table = tables()[quote.table]
    if not may_edit(user, table.name):
        raise StaysAQuoteError(f"You may not change {table.title.lower()}.")

    rows = _rows_of_part(table, quote, quoted, sheet) or [_new_row(table, calculator, inputs)]
    if any(table.owner(row).quality == Quality.ESTIMATED for row in rows):
        raise StaysAQuoteError("Its row is an estimate, and not one maker's data. Add the maker's part in the admin.")
    column = table.columns[(quote.stored_as or quote.column).format_map(inputs)]
    return Place(table, _rows_to_change(rows, column, quote, inputs[quote.name]), column)


def _rows_of_part(table: Table, quote: Quote, quoted: Quoted, sheet: Sheet) -> list[CatalogueRow]:
    offered = list(table.offered())
    if keys := {record.key for record in sheet.rows if record.table == table.name}:
        found = [row for row in offered if table.key(row) in keys]
    else:  # a sheet does not list an accessory that fails
        found = [row for row in offered if row.label == quoted.part]
    if not found:
        return []
    if len(found) > 1:
        raise StaysAQuoteError(f"Several rows are named {quoted.part}. Enter the figure in the admin.")

    def part_of(row: CatalogueRow) -> list[str]:
        columns = (column for column in table.key_columns if column.name not in quote.same_for_every)
        return [key_part(column, column.value(row)) for column in columns]

    return [row for row in offered if part_of(row) == part_of(found[0])]


def _new_row(table: Table, calculator: AnyCalculator, inputs: dict[str, Any]) -> CatalogueRow:
    if (cells := calculator.new_rows(inputs).get(table.name)) is None:
        raise StaysAQuoteError(f"This sheet uses no row of {table.title.lower()} for its part.")
    row = table.model()
    for name, text in cells.items():
        if not (column := table.columns[name]).via:
            column.assign(row, column.read(text))
    if parent := table.parent:
        key = tuple(key_part(column, column.read(cells[column.name]).value) for column in parent.key_columns)
        setattr(row, table.link, next(each for each in parent.rows() if parent.key(each) == key))
    return row


def _rows_to_change(rows: list[CatalogueRow], column: Column, quote: Quote, value: float) -> list[CatalogueRow]:
    changing = []
    for row in rows:
        held = row.figure_as(column.name, quote.kind)
        if held is not None and same(held, value):
            continue
        if held is not None and quote.has_no_safe_side:
            raise StaysAQuoteError(
                f"The catalogue gives {column.written(row)}, and another figure could ease a check on another sheet. "
                "If the catalogue is wrong, correct it in the admin."
            )
        if held is not None and quote.safer(held, value) == held:
            raise StaysAQuoteError(
                f"The catalogue's {column.written(row)} is less favourable, and a quote never raises a rating."
            )
        changing.append(row)
    if not changing:
        raise StaysAQuoteError("The catalogue holds this figure already.")
    return changing
