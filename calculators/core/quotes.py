"""Ratings that a maker has quoted. A quote belongs to one named part, and never raises a catalogued rating."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from calculators.core.checks import Bounds, Figure
from calculators.core.inputs import Quantity, Words
from calculators.core.rows import RowT

Pin = Mapping[str, str]

REFERENCE = Words("quote_reference", "Quote reference", "Whose word it is, and its number or date.", when_blank="none")


@dataclass(frozen=True, kw_only=True)
class Quote(Quantity):
    """A maker's figure for the row of `table` that the inputs `named_by` single out. `Checklist.quote` makes one."""

    part: str = ""  # the name of the role of the part whose maker is asked
    feeds: tuple[str, ...] = ()  # the names of the checks that ask for it while they are open
    table: str
    named_by: tuple[str, ...]
    column: str = ""  # blank for a figure that no column holds
    safer: Callable[[float, float], float] = min  # which counts, of the quoted and the catalogued figure
    caps_any_part: bool = False  # the method takes it through `Quotes.limit`, so it binds even with no part named
    needs_no_row: bool = False  # it is asked for even where the table has no row for the part
    asked_without: tuple[str, ...] = ()  # with no `column`: it is asked for only where the row lacks one of these
    is_for_one_duty: bool = False  # once the duty is changed, it counts only if the user ticks it as intended
    when_blank: str = "not given"

    # Whether, and where, an editor may store it in the catalogue.
    stored_as: str = ""  # the column that takes it, if not `column`; {name} is an input's value
    never_stored: str = ""  # why it may not: a row's figure must hold for that part in every duty
    stays_if: Callable[[Mapping[str, Any]], str] | None = None  # from the inputs: why it may not this time, or blank
    has_no_safe_side: bool = False  # more eases one check and less another, so it only fills a blank
    row_named_by: tuple[str, ...] = ()  # inputs that tell one part's rows apart, and must be given
    same_for_every: tuple[str, ...] = ()  # key columns that it does not depend on: each of those rows takes it

    def __hash__(self) -> int:
        return hash(self.name)  # every candidate looks quotes up, and hashing all these fields is slow

    @property
    def pinned_by(self) -> tuple[str, ...]:
        """The inputs that a page sets to the part on show, when it takes this quote as an answer."""
        return self.named_by + self.row_named_by

    @property
    def why_never_stored(self) -> str:
        """The reason that the catalogue cannot take it, or a blank if it can."""
        if self.never_stored or self.stored_as or self.column:
            return self.never_stored
        return "The catalogue has no column for it."


@dataclass(frozen=True)
class Quotes:
    """The quotes that were typed, and the other inputs, which name their parts."""

    given: Mapping[Quote, float]
    inputs: Mapping[str, Any]

    def belongs(self, quote: Quote, pin: Pin) -> bool:
        return all(self.inputs.get(name) == value for name, value in pin.items() if name in quote.named_by)

    def for_part(self, quote: Quote, pin: Pin) -> float | None:
        return self.given.get(quote) if self.given and self.belongs(quote, pin) else None

    def figure(self, quote: Quote, listed: float | None, pin: Pin) -> float | None:
        """Return the figure that counts for a part: the safer of the `listed` and the quoted one, where it has both."""
        quoted = self.for_part(quote, pin)
        if quoted is None:
            return listed
        return quoted if listed is None else quote.safer(listed, quoted)

    def fill(self, row: RowT, pin: Pin) -> RowT:
        """Return `row` with the quotes that belong to it."""
        figures: dict[str, Any] = {}
        for quote in self.given:
            if quote.column and quote.table == row.record.table and self.belongs(quote, pin):
                figures[quote.column] = self.figure(quote, getattr(row, quote.column), pin)
        return replace(row, **figures) if figures else row

    def fill_all(self, rows: Iterable[RowT], pin: Callable[[RowT], Pin]) -> list[RowT]:
        return [self.fill(row, pin(row)) for row in rows] if self.given else list(rows)

    def limit(self, quote: Quote, listed: float | None, pin: Pin) -> Figure:
        """Return a limit, by catalogue and quote. A quote for no named part can fail a check, but never pass one."""
        if (value := self.given.get(quote)) is None:
            return listed
        if listed is not None:
            return min(listed, value)
        return value if self.belongs(quote, pin) else Bounds(high=value)


NO_QUOTES = Quotes({}, {})
