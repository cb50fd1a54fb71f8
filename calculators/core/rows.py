"""Catalogue rows as methods see them: plain and frozen, with no way back to the database."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, TypeVar

from msgspec import Struct

from calculators.core.text import Text

Quality = Literal["published", "transcribed", "estimated"]


class RowRecord(Struct, frozen=True):
    """What a sheet keeps of a row that it used."""

    table: str
    key: tuple[str, ...]
    label: str
    series: str
    source: str
    quality: Quality
    figures: dict[str, Text]
    fault: str = ""  # why the figures cannot be true
    set_aside: str = ""  # why its figures, though estimated, are no cause of doubt on this sheet

    @property
    def is_estimate(self) -> bool:
        return self.quality == "estimated" and not self.set_aside

    @property
    def full_name(self) -> str:
        return full_name(self.series, self.label)


def full_name(series: str, label: str) -> str:
    """Join series and label, without the word that they may share: Uni-Lift M and M 5 make Uni-Lift M 5."""
    words = series.split()
    if label == series:
        return label
    if words[-1:] == label.split()[:1]:
        words = words[:-1]
    return " ".join([*words, label])


@dataclass(frozen=True)
class Row:
    record: RowRecord


RowT = TypeVar("RowT", bound=Row)


def in_series(rows: Iterable[RowT], series: str | None) -> list[RowT]:
    """Return the rows of one series, or all of them where none is named."""
    return [row for row in rows if series is None or row.record.series == series]


def series_of(rows: Iterable[Row]) -> list[str]:
    return list(dict.fromkeys(row.record.series for row in rows))


def labels_of(rows: Iterable[Row]) -> list[str]:
    return list(dict.fromkeys(row.record.label for row in rows))
