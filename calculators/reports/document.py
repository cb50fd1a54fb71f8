"""A report as HTML: the printable page, and what the PDF is made from."""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from django.template.loader import render_to_string
from django.utils import timezone

from calculators.core.numbers import NumberFormat
from calculators.core.sheet import Sheet
from calculators.core.text import Display, in_reading_order
from calculators.reports import attachment
from calculators.reports.options import ReportOptions
from calculators.reports.pdf import render_pdf

_LONGEST_STEM, _MOST_STEM_BYTES = 100, 200  # a file system allows 255 bytes


@dataclass(frozen=True)
class Letterhead:
    company: str = ""
    logo: str = ""  # a data: URL


letterhead_sources: list[Callable[[], Letterhead]] = []  # the app that stores the company's adds itself


def current_letterhead() -> Letterhead:
    return letterhead_sources[0]() if letterhead_sources else Letterhead()


@dataclass(frozen=True)
class Stamp:
    """A notice of what a reader must know and the sheet itself cannot say. Its title heads every page."""

    title: str
    text: str
    is_failure: bool = False
    outdates_the_verdict: bool = False


@dataclass(frozen=True)
class Report:
    sheet: Sheet
    display: Display
    options: ReportOptions
    name: str = ""  # of a saved selection
    note: str = ""  # of a saved revision
    letterhead: Letterhead = field(default_factory=current_letterhead)
    stamps: tuple[Stamp, ...] = ()
    # With the number format of the sheet's typed inputs, the PDF carries its request.
    typed_in: NumberFormat | None = field(default=None, kw_only=True)

    @property
    def title_block(self) -> ReportOptions:
        return self.options if self.options.date else replace(self.options, date=timezone.localdate().isoformat())

    @property
    def is_outdated(self) -> bool:
        return any(stamp.outdates_the_verdict for stamp in self.stamps)

    @property
    def paper(self) -> str:
        return self.options.paper

    @property
    def file_name(self) -> str:
        return file_stem(self.sheet.calculator, self.options.reference, self.name, self.options.revision)

    def html(self, *, printable: bool = False, hint: str = "") -> str:
        return report_html("report", {"report": self, "printable": printable, "hint": hint})

    def pdf(self) -> bytes:
        if self.typed_in is None:
            return render_pdf(self.html(), self.paper)
        request = attachment.request_of(self.sheet, self.typed_in, self.display.system, self.options)
        return render_pdf(self.html(), self.paper, {attachment.NAME: request})


def report_html(template: str, context: dict[str, object]) -> str:
    return in_reading_order(render_to_string(f"reports/{template}.html", context))


def file_stem(*words: str) -> str:
    """Make a file name that is safe on any disk: letters of any script, digits and hyphens only."""
    kept = "".join(map(_in_file_name, unicodedata.normalize("NFKC", " ".join(words)))).lower()
    stem = re.sub(r"[-\s]+", "-", kept).strip("-_")[:_LONGEST_STEM]
    return stem.encode()[:_MOST_STEM_BYTES].decode(errors="ignore").strip("-") or "torquesheet"


def _in_file_name(character: str) -> str:
    plain = unicodedata.normalize("NFD", character)[0]
    if plain.isascii():  # a Latin letter drops its accent
        return plain if plain.isalnum() or plain.isspace() or plain in "-_" else ""
    return character if unicodedata.category(character)[0] in "LMN" else ""
