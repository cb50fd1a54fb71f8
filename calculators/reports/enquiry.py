"""An enquiry to the maker of one part: the duty, what the part must meet, and what is still open."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from django.utils import timezone

from calculators.core.builder import LIFTING_PEOPLE, ORDER_TO_SPECIFICATION
from calculators.core.checks import Check
from calculators.core.form import CONFIRMED, OUTDATED_QUOTES, Form
from calculators.core.kinds import SHARE
from calculators.core.numbers import NO_BREAK_SPACE
from calculators.core.quotes import REFERENCE, Quote
from calculators.core.sheet import InputRecord, Part, Sheet
from calculators.core.text import Display, if_known, listed, uncapitalised
from calculators.reports.document import Letterhead, current_letterhead, file_stem, report_html
from calculators.reports.options import ReportOptions
from calculators.reports.pdf import render_pdf

OFFER = "Your part number, and the reference of this answer"


class Question(NamedTuple):
    text: str
    unit: str = ""
    quote: Quote | None = None  # the input that takes the answer


def parts_to_ask_about(sheet: Sheet, form: Form) -> list[Part]:
    """Return the parts with open questions, and then those that are bought to a specification."""
    asked = [part for part in sheet.parts if Enquiry(sheet, form, part, Display(), letterhead=Letterhead()).questions]
    return asked + [part for part in sheet.to_source() if part not in asked]


@dataclass(frozen=True)
class Enquiry:
    sheet: Sheet
    form: Form
    part: Part
    display: Display
    options: ReportOptions = field(default_factory=ReportOptions)
    names_client: bool = False
    letterhead: Letterhead = field(default_factory=current_letterhead)

    @property
    def subject(self) -> str:
        subject = f"Enquiry: {uncapitalised(self.sheet.part_label(self.part.role))}"
        if self.part.name == ORDER_TO_SPECIFICATION:
            return subject
        return f"{subject}, {self.part.full_name}"

    @property
    def about(self) -> dict[str, str]:
        """The title block. A project is often named after its client, so it goes with the client's name."""
        options = self.options
        entries = {"Project": options.project, "Client": options.client} if self.names_client else {}
        entries |= {"Our reference": options.reference, "From": options.author}
        return {label: text for label, text in entries.items() if text} | {
            "Date": options.date or timezone.localdate().isoformat()
        }

    @property
    def duty(self) -> list[InputRecord]:
        """The inputs that were typed. Other makers' quotes are not this one's business."""
        private = {*self.form.quotes, REFERENCE.name, CONFIRMED, OUTDATED_QUOTES}
        return [each for each in self.sheet.inputs if not each.is_default and each.name not in private]

    @property
    def defaults(self) -> str:
        inputs = (each for each in self.sheet.inputs if each.is_default and self.form.inputs[each.name].default)
        return "; ".join(f"{uncapitalised(each.label)} {self.display.text(each.reading)}" for each in inputs)

    @property
    def demands(self) -> list[str]:
        demands = []
        if self.part.specification:
            quantity = f"{self.part.quantity} off. " if (self.part.quantity or 1) > 1 else ""
            demands.append(quantity + self.display.text(self.part.specification))
        for check in self.sheet.checks:
            if check.part == self.part.role and check.kind != SHARE.key and check.demand:
                demands.append(f"{check.label}: {self.display.quantity(check.demand, check.kind)}")
        return demands

    @cached_property
    def questions(self) -> list[Question]:
        found: dict[str, Question] = {}
        for note in self.sheet.notes_of("confirm"):
            checks = [check for check in self.sheet.checks if check.name in note.checks]
            quotes = [self.form.quotes[name] for name in note.inputs if checks and name in self.form.quotes]
            for quote in quotes:
                if self._part_of(quote, checks) == self.part.role:
                    found[quote.name] = Question(quote.label, quote.menu_unit(self.display.system).symbol, quote)
            if not quotes and (own := [each for each in checks if each.part == self.part.role]):
                labels = listed([uncapitalised(each.label) for each in own])
                found[labels] = Question(f"Can you confirm the part for this duty as to {labels}?")
        row = self.part.row
        if row and (row.is_estimate or row.fault):
            figures = {label: self.display.text(if_known(text)) for label, text in row.figures.items()}
            known = ", ".join(f"{uncapitalised(label)} {figure}" for label, figure in figures.items() if figure)
            found["row"] = Question(f"Our figures are unconfirmed: {known}. Are they right?")
        return list(found.values())

    def _part_of(self, quote: Quote, checks: list[Check]) -> str:
        """Return the role of the part whose maker gives the quote. A plug-in's quote may leave that to its table."""
        of_table = (part.role for part in self.sheet.parts if part.row and part.row.table == quote.table)
        return quote.part or next(of_table, checks[0].part)

    def text(self) -> str:
        def block(title: str, lines: list[str]) -> str:
            return "\n".join([title, *(f"- {line}" for line in lines)]) if lines else ""

        duty = [f"{each.label}: {self.display.text(each.reading)}" for each in self.duty]
        if self.defaults:
            duty.append(f"Otherwise: {self.defaults}")
        asked = [f"{each.text}: ________ {each.unit}".replace("?:", "?").strip() for each in self.questions]
        blocks = (
            "\n".join([self.subject, *(f"{label}: {text}" for label, text in self.about.items())]),
            self.opening,
            block("The duty", duty),
            block("What the part must meet", self.demands),
            block("Our questions", [*asked, f"{OFFER}: ________"]),
        )
        return "\n\n".join(filter(None, blocks)).replace(NO_BREAK_SPACE, " ") + "\n"

    @property
    def opening(self) -> str:
        sentences = [self.sheet.drawing.description]
        if self.questions:
            sentences.append("Please answer the questions below.")
        else:
            sentences.append("Please offer a part that meets the figures below.")
        if LIFTING_PEOPLE in self.sheet.not_covered:
            sentences.append("It does not lift people.")
        return " ".join(sentences)

    @property
    def paper(self) -> str:
        return self.options.paper

    @property
    def file_name(self) -> str:
        return file_stem("enquiry", self.options.reference, self.part.role)

    def html(self, *, printable: bool = False, hint: str = "") -> str:
        context = {"report": self, "printable": printable, "hint": hint, "offer": OFFER}
        return report_html("enquiry", context)

    def pdf(self) -> bytes:
        return render_pdf(self.html(), self.paper)
