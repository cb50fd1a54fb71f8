"""Fingerprints, which the form carries so that a tick or a quote holds only for its own value or part."""

from hashlib import sha256

from calculators.core.inputs import Input, Quantity
from calculators.core.numbers import NumberFormat, UnreadableError
from calculators.core.typed import read_quantity


def fingerprint_of(item: Input, text: str, number_format: NumberFormat) -> str:
    """Hash a value, the same in whatever unit it is typed. A blank value has a blank fingerprint."""
    if text and isinstance(item, Quantity):
        try:
            text = f"{read_quantity(text, item.kind, number_format).value:.7g}"
        except UnreadableError:
            text = "unreadable"
    return sha256(text.encode(errors="replace")).hexdigest()[:12] if text else ""


def fingerprint_of_all(fingerprints: list[str]) -> str:
    return sha256(".".join(fingerprints).encode()).hexdigest()[:12]


def names_another_part(earlier: str, present: str) -> bool:
    """Return whether any input that named the part has changed. Naming it more closely is no change."""
    return any(old and old != new for old, new in zip(earlier.split("."), present.split("."), strict=False))
