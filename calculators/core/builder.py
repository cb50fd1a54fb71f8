"""Collects what a method finds."""

from dataclasses import dataclass, field

from calculators.core.blanks import BlankLimit, VariedBlank
from calculators.core.charts import Chart
from calculators.core.checklist import Item
from calculators.core.checks import Check, none_failed, severity
from calculators.core.headroom import Load as Load  # released from here
from calculators.core.headroom import VariedLoad
from calculators.core.quotes import Quote
from calculators.core.roles import Role, as_role
from calculators.core.rows import Row, RowRecord, RowT
from calculators.core.selection import Choice
from calculators.core.sheet import CandidateList, Note, NoteKind, Part, Table
from calculators.core.text import Amount, Text, as_text, say
from calculators.core.working import Working

NO_PEOPLE = "This calculation does not cover lifting people."
LIFTING_PEOPLE = "lifting people"
ORDER_TO_SPECIFICATION = "Any make"  # the name of a part that no catalogue lists, in replies and saved sheets
BY_RATING = ORDER_TO_SPECIFICATION  # its released name, kept for plug-ins


@dataclass
class SheetBuilder:
    working: Working
    selection: dict[str, str | float | None] = field(default_factory=dict)
    headline: str = ""
    load: VariedLoad | Load | None = None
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
    part_labels: dict[str, str] = field(default_factory=dict)
    blanks: list[VariedBlank] = field(default_factory=list)  # the core finds out whether each decides
    blank_limits: dict[str, BlankLimit] = field(default_factory=dict)
    unused_quotes: dict[str, Text] = field(default_factory=dict)
    needless: set[str] = field(default_factory=set)  # of a quote's `row_named_by`: those that this sheet can do without

    def apply_choice(self, choice: Choice[RowT], found: Item) -> None:
        """List the candidates, and carry on from the pick or the nearest miss. With neither, `found` fails."""
        self.candidates.append(choice.listing)
        if choice.pick is None and choice.withheld:
            remedy = "Rows that lack a rating are offered only when pinned. Pin one, and enter its quote."
            self.note("remedy", remedy, name="unrated_rows")
        if choice.shown is None:
            self.checks.append(found.failed(choice.why_none_is_shown))
            return
        self.working = choice.shown.working
        self.checks += choice.shown.checks
        self.use(choice.shown.row)
        if choice.pick is None and not choice.listing.pinned_by:
            nearest = say("The nearest miss is {}; this sheet shows it.", choice.shown.row.record.label)
            self.note("remedy", nearest, name="nearest_miss")

    def append_choice(self, choice: Choice[RowT], found: Item) -> None:
        """Apply a choice whose working is another method's, and let that follow this sheet's own."""
        own = self.working
        self.apply_choice(choice, found)
        if self.working is not own:
            own.extend(self.working)
            self.working = own

    def merge(self, other: "SheetBuilder") -> None:
        """Take over what another method found. Its headline, charts and headroom stay its own."""
        self.working.extend(other.working)
        self.selection |= other.selection
        self.checks += other.checks
        self.parts += other.parts
        self.part_labels |= other.part_labels
        self.candidates += other.candidates
        self.notes += other.notes
        self.doubts |= other.doubts
        self.blank_limits |= other.blank_limits
        self.unused_quotes |= other.unused_quotes
        self.use(*other.used)

    def use(self, *rows: Row | None) -> None:
        for row in rows:
            if row and row.record not in self.rows:
                self.rows.append(row.record)
                self.used.append(row)

    def buy(self, role: Role | str, item: Row | str, specification: str | Text = "", quantity: int | None = 1) -> None:
        role = as_role(role)
        if role.label:
            self.part_labels[role.name] = role.label
        if isinstance(item, str):
            self.parts.append(Part(role.name, item, as_text(specification), quantity))
        else:
            self.use(item)
            self.parts.append(Part(role.name, item.record.label, as_text(specification), quantity, item.record))

    def note(self, kind: NoteKind, text: str | Text, *, name: str = "") -> None:
        """Add a note. Saved sheets know it by its `name`, so that its text can be reworded."""
        note = Note(kind, as_text(text), name=name)
        if note not in self.notes:
            self.notes.append(note)

    def note_if_blank(self, name: str, text: str | Text) -> None:
        """State the assumption that stands in for an input. A sheet on which that input is typed leaves it out."""
        self.notes.append(Note("assumption", as_text(text), (name,), name=f"blank:{name}"))

    def doubt(self, name: str, why: str | Text) -> None:
        """Mark an input as unusual beside the others. The verdict is provisional until the user confirms it."""
        self.doubts.setdefault(name, as_text(why))

    def limit_blank(self, name: str, sentence: str, limit: Amount) -> None:
        """State how far a blank input may go, at the `{}` of `sentence`. If typed, it gets no line."""
        self.blank_limits[name] = BlankLimit(limit, say(sentence, limit))

    def cannot_use(self, quote: Quote, why: str | Text) -> None:
        """Say why a quote plays no part in this sheet, in case it is given."""
        self.unused_quotes[quote.name] = as_text(why)

    @property
    def passes(self) -> bool:
        return none_failed(self.checks) and any(check.status != "not_applicable" for check in self.checks)

    def ordered_checks(self) -> tuple[Check, ...]:
        """Return the checks that apply, the governing one first."""
        applying = [check for check in self.checks if check.status != "not_applicable"]
        return tuple(sorted(applying, key=severity, reverse=True))

    # Released names, kept for plug-ins.

    def adopt(self, choice: Choice[RowT]) -> None:
        self.apply_choice(choice, Item(choice.listing.title))

    def annex(self, choice: Choice[RowT]) -> None:
        self.append_choice(choice, Item(choice.listing.title))

    absorb = merge
