"""Ticks and quotes hold for the value or the part that they were given for. The form carries a mark of each."""

from hashlib import sha256

from calculators.core.inputs import Input, Quantity
from calculators.core.numbers import NumberFormat, UnreadableError
from calculators.core.typed import read_quantity


def mark_of(item: Input, text: str, number_format: NumberFormat) -> str:
    """Stands for a value, in whatever unit it is typed. A blank value has a blank mark."""
    if text and isinstance(item, Quantity):
        try:
            text = f"{read_quantity(text, item.kind, number_format).value:.7g}"
        except UnreadableError:
            text = "unreadable"
    return text and sha256(text.encode(errors="replace")).hexdigest()[:12]


def mark_of_all(marks: list[str]) -> str:
    return sha256(".".join(marks).encode()).hexdigest()[:12]


def names_another_part(marked: str, present: str) -> bool:
    """Whether any input that named the part has changed. Naming it more closely is no change."""
    return any(old and old != new for old, new in zip(marked.split("."), present.split("."), strict=False))
