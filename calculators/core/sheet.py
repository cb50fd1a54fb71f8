"""The result of a calculation: frozen, serialisable, and all that a page, a report or a revision needs.

These structures are a stored format. A new field needs a default; none may be renamed or removed.
"""

from collections.abc import Iterator
from typing import Literal

import msgspec
from msgspec import Struct

from calculators.core.charts import Chart
from calculators.core.checks import Check
from calculators.core.drawing import Drawing
from calculators.core.rows import RowRecord
from calculators.core.text import Amount, Text

FORMAT_VERSION = 1

Verdict = Literal["selected", "provisional", "none"]
# "open" passes the quick checks, and was not solved further because it is not the pick.
CandidateStatus = Literal["pass", "provisional", "fail", "open"]
NoteKind = Literal["remedy", "confirm", "warning", "assumption", "note"]


class InputRecord(Struct, frozen=True):
    name: str
    label: str
    symbol: str
    typed: str
    reading: Text
    is_default: bool = False


class Step(Struct, frozen=True, omit_defaults=True):
    """A formula (`expression`), a solver's result (`equation`), a value taken, or a question answered."""

    label: str
    name: str = ""
    symbol: str = ""
    result: Amount | None = None
    source: str = ""
    expression: str = ""
    operands: dict[str, Amount] = {}
    equation: str = ""
    residual: Amount | None = None
    remark: Text = ()


class Section(Struct, frozen=True):
    title: str
    steps: tuple[Step, ...]
    part: str = ""  # groups the sections of a long sheet


class Candidate(Struct, frozen=True):
    name: str
    series: str
    status: CandidateStatus
    governing: Check | None
    pin: dict[str, str]  # the inputs that show this candidate's own sheet
    figures: dict[str, Amount] = {}  # by value name: what sets it apart, such as its yearly energy


class CandidateList(Struct, frozen=True):
    role: str
    title: str
    candidates: tuple[Candidate, ...]
    shown: int | None  # the index of the pick, the pinned candidate or the nearest miss
    is_chosen: bool
    pinned_by: tuple[str, ...] = ()  # the inputs that hold the pin


class Part(Struct, frozen=True):
    """Something to buy: a catalogue row, or a specification where there is none."""

    role: str  # identifies it in replies and saved sheets; people read `Sheet.part_label`
    name: str
    specification: Text = ()
    quantity: int | None = 1
    row: RowRecord | None = None

    @property
    def full_name(self) -> str:
        """The name to order by: with its series, where it is a catalogue row."""
        return self.row.full_name if self.row else self.name


class Note(Struct, frozen=True):
    kind: NoteKind
    text: Text
    inputs: tuple[str, ...] = ()  # those that would settle it
    name: str = ""  # identifies it when sheets are compared; blank in older sheets, and for a plug-in
    checks: tuple[str, ...] = ()  # the names of the open checks that it is about


class Unusual(Struct, frozen=True):
    name: str
    label: str
    why: Text
    is_confirmed: bool
    limit: Amount | None = None  # of an input that is blank: how far its true value may go


class Quoted(Struct, frozen=True):
    name: str
    label: str
    value: Amount
    part: str  # blank where no part is named, so that the quote passed nothing


class Table(Struct, frozen=True):
    title: str
    header: tuple[str, ...]
    rows: tuple[tuple[Text, ...], ...]


class Headroom(Struct, frozen=True):
    label: str
    limit: Amount
    governing: str  # the name of a check, as are the `unchecked`
    unchecked: tuple[str, ...] = ()
    specified: tuple[str, ...] = ()  # the roles of the parts whose specifications are for today's load


class Sheet(Struct, frozen=True, kw_only=True):
    calculator: str
    title: str
    method_version: int
    product_version: str
    format_version: int = FORMAT_VERSION
    verdict: Verdict
    headline: str
    selection: dict[str, str | float | None]
    parts: tuple[Part, ...]
    inputs: tuple[InputRecord, ...]
    sections: tuple[Section, ...]
    checks: tuple[Check, ...]  # governing check first
    headroom: Headroom | None
    candidates: tuple[CandidateList, ...]
    notes: tuple[Note, ...]
    tables: tuple[Table, ...]
    charts: tuple[Chart, ...]
    drawing: Drawing
    rows: tuple[RowRecord, ...]
    not_applicable: tuple[Check, ...] = ()
    not_covered: tuple[str, ...] = ()
    unusual: tuple[Unusual, ...] = ()
    quotes: tuple[Quoted, ...] = ()
    quote_reference: str = ""
    part_labels: dict[str, str] = {}  # by the name of a role, where people read other words

    def part_label(self, role: str) -> str:
        return self.part_labels.get(role, role)

    def check_label(self, name: str) -> str:
        return next((check.label for check in (*self.checks, *self.not_applicable) if check.name == name), name)

    def steps(self) -> Iterator[Step]:
        for section in self.sections:
            yield from section.steps

    def values(self) -> dict[str, Amount]:
        """Return every named result that is known."""
        named = {
            step.name: step.result
            for step in self.steps()
            if step.name and step.result and step.result.value is not None
        }
        if self.headroom:
            named["max_load"] = self.headroom.limit
        return named

    def typed_inputs(self) -> dict[str, str]:
        """Return what was entered, which gives this sheet again from the same catalogue and number format."""
        return {item.name: item.typed for item in self.inputs if item.typed}

    def notes_of(self, *kinds: NoteKind) -> list[Note]:
        return [note for kind in kinds for note in self.notes if note.kind == kind]

    def to_source(self) -> list[Part]:
        """Return the parts that are bought to a specification."""
        return [part for part in self.parts if part.row is None]

    def shown_pins(self) -> list[dict[str, str]]:
        return [each.candidates[each.shown].pin for each in self.candidates if each.shown is not None]

    def sources(self) -> list[str]:
        return list(dict.fromkeys(step.source for step in self.steps() if step.source))

    def to_json(self) -> str:
        return msgspec.json.encode(self).decode()


def sheet_from_json(stored: str) -> Sheet:
    return msgspec.json.decode(stored, type=Sheet)
