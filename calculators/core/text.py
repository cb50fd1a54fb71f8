"""Sentences that hold quantities, so that one sheet reads in SI or US units and in either number format."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from msgspec import Struct

from calculators.core.kinds import COUNT, KINDS, RATIO
from calculators.core.numbers import NO_BREAK_SPACE, SIGNIFICANT_FIGURES, NumberFormat, show_number
from calculators.core.units import Kind, System, Unit

_DIRECTION_CONTROLS = "\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069"


class Amount(Struct, frozen=True, omit_defaults=True):
    """A value in coherent SI. None is unknown. A `limit` is rounded down for display, never up."""

    value: float | None
    kind: str
    limit: bool = False


Text = tuple[str | Amount, ...]


def known(value: float | None) -> float | None:
    return float(value) if value is not None and math.isfinite(value) else None


def amount(value: float | None, kind: Kind, *, limit: bool = False) -> Amount:
    return Amount(known(value), kind.key, limit)


def say(template: str, *items: str | Amount | Text) -> Text:
    """Fill each `{}` of our own `template`. The items stay apart, so names from a catalogue are never parsed."""
    first, pieces = _pieces_of(template)
    text: list[str | Amount] = [first]
    for item, piece in zip(items, pieces, strict=True):
        if isinstance(item, tuple):
            text += item
        else:
            text.append(item)
        text.append(piece)
    return tuple(filter(None, text))


@lru_cache(maxsize=1024)
def _pieces_of(template: str) -> tuple[str, tuple[str, ...]]:
    first, *pieces = template.split("{}")
    return first, tuple(pieces)


def has_unknown(text: Text) -> bool:
    return any(isinstance(item, Amount) and item.value is None for item in text)


def if_known(text: Text, otherwise: str | Text = "") -> Text:
    """Return `text`, or `otherwise` if any amount in it is unknown."""
    return as_text(otherwise) if has_unknown(text) else text


def joined(*clauses: str | Text) -> Text:
    """Join the clauses that are not empty with semicolons."""
    given = [clause for clause in clauses if clause]
    return say("; ".join(["{}"] * len(given)), *given)


def listed(words: Sequence[str]) -> str:
    """List words as a sentence does: a, b and c."""
    leading = ", ".join(words[:-1])
    return " and ".join(filter(None, (leading, *words[-1:])))


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}s" if count > 1 else f"{count} {noun}"


def uncapitalised(label: str) -> str:
    """Return a label as it reads inside a sentence. One that opens with an abbreviation stays as it is."""
    return label if label[:2].isupper() else label[:1].lower() + label[1:]


def in_reading_order(text: str) -> str:
    """Drop the unseen controls that reverse what follows them. Hebrew and Arabic run from the right without them."""
    for control in _DIRECTION_CONTROLS:  # on a whole page, this is many times faster than a pattern
        text = text.replace(control, "")
    return text


def as_text(words: str | Text) -> Text:
    if isinstance(words, str):
        return (words,) if words else ()
    return words


@lru_cache(maxsize=1024)  # each candidate's reason repeats the demand, and each sheet repeats the ratings
def _show_quantity(value: float, kind: str, system: System, number_format: NumberFormat, figures: int) -> str:
    unit = KINDS[kind].shown_in(system)
    number = show_number(unit.from_si(value), number_format, 12 if kind == COUNT.key else figures)
    return number + unit.symbol if unit.symbol in ("", "°") else f"{number}{NO_BREAK_SPACE}{unit.symbol}"


@dataclass(frozen=True)
class Display:
    """The units and the number format in which a reader wants numbers shown."""

    system: System = "si"
    number_format: NumberFormat = "point"

    def unit(self, kind: str) -> Unit:
        return KINDS[kind].shown_in(self.system)

    def number(self, value: float, figures: int = SIGNIFICANT_FIGURES) -> str:
        return show_number(value, self.number_format, figures)

    def quantity(self, value: float | None, kind: str, figures: int = SIGNIFICANT_FIGURES) -> str:
        return "unknown" if value is None else _show_quantity(value, kind, self.system, self.number_format, figures)

    def amount(self, item: Amount, figures: int = SIGNIFICANT_FIGURES) -> str:
        value = item.value
        if item.limit and value and value > 0:
            factor = self.unit(item.kind).factor
            step = 10.0 ** (math.floor(math.log10(value / factor)) - figures + 1)
            value = math.floor(value / factor / step + 1e-7) * step * factor
        shown = self.quantity(value, item.kind, figures)
        return f"{shown}:1" if item.kind == RATIO.key and value is not None else shown

    def text(self, text: Text, figures: int = SIGNIFICANT_FIGURES) -> str:
        return "".join([part if isinstance(part, str) else self.amount(part, figures) for part in text])

    def percent(self, utilisation: float | None) -> str:
        """Show a utilisation in per cent. One just over the limit never reads as 100 %."""
        if utilisation is None:
            return ""
        if 0.99 < utilisation < 1.01:
            share = math.ceil(utilisation * 1000 - 1e-6) / 10
        else:
            share = round(min(utilisation, 1e30) * 100)
        return f"{self.number(share)}{NO_BREAK_SPACE}%"
