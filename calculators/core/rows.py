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

    @property
    def full_name(self) -> str:
        return self.label if self.series in ("", self.label) else f"{self.series} {self.label}"


@dataclass(frozen=True)
class Row:
    record: RowRecord


RowT = TypeVar("RowT", bound=Row)


def in_series(rows: Iterable[RowT], series: str | None) -> list[RowT]:
    """The rows of one series, or all of them where none is named."""
    return [row for row in rows if series is None or row.record.series == series]


def series_of(rows: Iterable[Row]) -> list[str]:
    return list(dict.fromkeys(row.record.series for row in rows))


def labels_of(rows: Iterable[Row]) -> list[str]:
    return list(dict.fromkeys(row.record.label for row in rows))
