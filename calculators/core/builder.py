"""Collects what a method finds."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from calculators.core.charts import Chart
from calculators.core.checks import Check, failed, none_failed, severity
from calculators.core.headroom import Limit, find_limit, no_worse_than
from calculators.core.rows import Row, RowRecord, RowT
from calculators.core.selection import Choice
from calculators.core.sheet import CandidateList, Headroom, Note, NoteKind, Part, Table
from calculators.core.text import Text, amount, as_text, say
from calculators.core.units import Kind
from calculators.core.working import Working

NO_PEOPLE = "This calculation does not cover lifting people."
LIFTING_PEOPLE = "lifting people"
BY_RATING = "Any make"  # the name of a part that is bought to a specification
_NEXT_TO_NOTHING = 1e-3


@dataclass(frozen=True)
class Load:
    """The load whose limit the sheet reports. `checks_at` runs the shown parts at another value of it."""

    label: str
    value: float
    kind: Kind
    checks_at: Callable[[float], Sequence[Check]]
    # With the costly checks that `checks_at` leaves out. They join the search only if they fail at its result.
    all_checks_at: Callable[[float], Sequence[Check]] | None = None


@dataclass
class SheetBuilder:
    working: Working
    selection: dict[str, str | float | None] = field(default_factory=dict)
    headline: str = ""
    load: Load | None = None
    checks: list[Check] = field(default_factory=list)
    parts: list[Part] = field(default_factory=list)
    candidates: list[CandidateList] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)
    charts: list[Chart] = field(default_factory=list)
    rows: list[RowRecord] = field(default_factory=list)
    used: list[Row] = field(default_factory=list)
    # Where one part fails and the rest of a design still stands: what to say, in place of dropping the parts.
    partial_headline: str = ""
    doubts: dict[str, Text] = field(default_factory=dict)

    def adopt(self, choice: Choice[RowT]) -> None:
        """List the candidates, and carry on from the working and checks of the pick or the nearest miss."""
        self.candidates.append(choice.listing)
        if choice.pick is None and choice.withheld:
            self.note("remedy", "Rows that lack a rating are offered only when pinned. Pin one, and enter its quote.")
        if choice.shown is None:
            cause = "rated row" if choice.withheld else "row"
            self.checks.append(failed(choice.listing.title, f"The catalogue has no {cause} that fits these inputs."))
            return
        self.working = choice.shown.working
        self.checks += choice.shown.checks
        self.use(choice.shown.row)
        if choice.pick is None and not choice.listing.pinned_by:
            self.note("remedy", say("The nearest miss is {}; this sheet shows it.", choice.shown.row.record.label))

    def annex(self, choice: Choice[RowT]) -> None:
        """As `adopt`, for candidates whose working is another method's: it follows this sheet's own."""
        own = self.working
        self.adopt(choice)
        if self.working is not own:
            own.extend(self.working)
            self.working = own

    def absorb(self, other: "SheetBuilder") -> None:
        """Take over what another method found. Its headline, charts and headroom stay its own."""
        self.working.extend(other.working)
        self.selection |= other.selection
        self.checks += other.checks
        self.parts += other.parts
        self.candidates += other.candidates
        self.notes += other.notes
        self.doubts |= other.doubts
        self.use(*other.used)

    def use(self, *rows: Row | None) -> None:
        for row in rows:
            if row and row.record not in self.rows:
                self.rows.append(row.record)
                self.used.append(row)

    def buy(self, role: str, item: Row | str, specification: str | Text = "", quantity: int | None = 1) -> None:
        if isinstance(item, str):
            self.parts.append(Part(role, item, as_text(specification), quantity))
        else:
            self.use(item)
            self.parts.append(Part(role, item.record.label, as_text(specification), quantity, item.record))

    def note(self, kind: NoteKind, text: str | Text) -> None:
        if (note := Note(kind, as_text(text))) not in self.notes:
            self.notes.append(note)

    def note_if_blank(self, name: str, text: str | Text) -> None:
        """State the assumption that stands in for an input. A sheet on which that input is typed leaves it out."""
        self.notes.append(Note("assumption", as_text(text), (name,)))

    def doubt(self, name: str, why: str | Text) -> None:
        """Mark an input as unusual beside the others. The verdict is provisional until the user confirms it."""
        self.doubts.setdefault(name, as_text(why))

    @property
    def passes(self) -> bool:
        return none_failed(self.checks) and any(check.status != "not_applicable" for check in self.checks)

    def ordered_checks(self) -> tuple[Check, ...]:
        """Those that apply, governing check first."""
        return tuple(
            sorted((each for each in self.checks if each.status != "not_applicable"), key=severity, reverse=True)
        )

    def find_headroom(self) -> Headroom | None:
        """The limit of a pick. Where nothing passes, a note of the load that the nearest miss could take."""
        load = self.load
        if load is None:
            return None
        passes = self.passes
        start = load.value if passes else load.value * _NEXT_TO_NOTHING
        step = (load.value or 1) * (0.05 if passes else _NEXT_TO_NOTHING)

        def held(checks_at: Callable[[float], Sequence[Check]]) -> Callable[[float], Sequence[Check]]:
            return no_worse_than(self.checks, checks_at) if passes else checks_at

        def search(checks_at: Callable[[float], Sequence[Check]]) -> Limit | None:
            checks = checks_at(start)
            return find_limit(held(checks_at), start, checks, step) if none_failed(checks) else None

        limit = search(load.checks_at)
        if limit and load.all_checks_at and not none_failed(held(load.all_checks_at)(limit.load)):
            limit = search(load.all_checks_at)
        if limit is None:
            return None
        most = amount(limit.load, load.kind, limit=True)
        if passes:
            unchecked = tuple(check.name for check in self.checks if check.status == "not_checked")
            return Headroom(
                load.label,
                most,
                limit.governing,
                unchecked,
                tuple(part.role for part in self.parts if part.row is None),
            )
        if limit.load < load.value:
            self.note("remedy", say("No check would fail with a {} of {} or less.", load.label, most))
        return None
