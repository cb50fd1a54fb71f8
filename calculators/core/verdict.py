"""Draws the verdict from what a method found. The rules are in docs/verdicts.md, and hold for every calculator."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property

from calculators.core.builder import SheetBuilder
from calculators.core.checklist import Checklist
from calculators.core.checks import Check
from calculators.core.estimates import is_named_by_a_check, why_estimated
from calculators.core.form import CONFIRMED, Form, Readings
from calculators.core.quotes import Quote
from calculators.core.sheet import Note, Quoted, Unusual, Verdict
from calculators.core.text import Text, amount, has_unknown, listed, say, uncapitalised


class VerdictBuilder:
    def __init__(self, found: SheetBuilder, form: Form, checklist: Checklist, readings: Readings) -> None:
        self.found, self.form, self.checklist, self.readings = found, form, checklist, readings

    @cached_property
    def verdict(self) -> Verdict:
        if not self.found.passes:
            return "none"
        return "provisional" if self._to_confirm else "selected"

    @cached_property
    def unusual(self) -> tuple[Unusual, ...]:
        confirmed = self.readings.values[CONFIRMED] or ()
        doubts = self.readings.doubts | self.found.doubts
        inputs = self.form.inputs
        # A shared method cannot tell a default from a typed value, nor whether this form has the input.
        blanks = {name: limit for name, limit in self.found.blank_limits.items() if name in self.readings.blanks}
        return (
            *(
                Unusual(name, inputs[name].label, why, name in confirmed)
                for name, why in doubts.items()
                if name not in blanks
            ),
            *(
                Unusual(name, inputs[name].label, why, name in confirmed, limit)
                for name, (limit, why) in blanks.items()
            ),
        )

    @cached_property
    def quotes(self) -> tuple[Quoted, ...]:
        return tuple(
            Quoted(quote.name, quote.label, amount(value, quote.kind), self._owner(quote))
            for quote, value in self.form.quotes_in(self.readings).given.items()
        )

    def notes(self) -> tuple[Note, ...]:
        typed = {record.name for record in self.readings.records if not record.is_default}
        own = [note for note in self.found.notes if note.kind != "assumption" or typed.isdisjoint(note.inputs)]
        own += self._quotes_set_aside()
        if self.verdict != "none":
            return (*self._to_confirm, *own)
        # A slip of the unit is the likeliest cause of a failure, so it shows here too.
        remedies = dict.fromkeys(check.remedy for check in self.found.ordered_checks() if check.remedy)
        return (*self._unconfirmed(), *own, *(Note("remedy", remedy, name="failed_check") for remedy in remedies))

    @cached_property
    def _to_confirm(self) -> list[Note]:
        return [
            *self._unconfirmed(),
            *self._open_checks(),
            *self._quotes_for_no_part(),
            *self._doubtful_rows(),
            *self._unfinished_specifications(),
        ]

    def _unconfirmed(self) -> list[Note]:
        notes = []
        for each in self.unusual:
            if each.is_confirmed:
                continue
            if each.limit:
                text = say("{} is not given. {} Enter it, or confirm this limit.", each.label, each.why)
                notes.append(Note("confirm", text, (each.name,), f"blank_limit:{each.name}"))
            else:
                is_blank = self.readings.values[each.name] is None
                text = say("{} is not given. {}" if is_blank else "{} is unusual. {}", each.label, each.why)
                notes.append(Note("confirm", text, (each.name,), f"unusual:{each.name}"))
        return notes

    def _open_checks(self) -> list[Note]:
        """Return a line for each thing that is missing, with all the checks that wait for it."""
        waiting: dict[Text, list[Check]] = defaultdict(list)
        for check in self.found.checks:
            if check.status == "not_checked":
                waiting[check.detail].append(check)
        notes = []
        for missing, checks in waiting.items():
            first, *others = (check.label for check in checks)
            subject = listed([first, *map(uncapitalised, others)]) + (" are" if others else " is")
            asked = dict.fromkeys(name for check in checks for name in self._inputs_to_ask_for(check))
            text, lacking = say("{} not checked. {}", subject, missing), tuple(filter(self._lacks, asked))
            notes.append(Note("confirm", text, lacking, "open_checks", tuple(check.name for check in checks)))
        return notes

    def _inputs_to_ask_for(self, check: Check) -> Sequence[str]:
        # Most quotes stand beside an estimate, and only those that replace it can close its checks.
        return check.closed_by if check.is_estimated else self._inputs_that_close(check)

    def _inputs_that_close(self, check: Check) -> list[str]:
        """Return the plain inputs, then the quotes that feed the check, then the quotes of shared methods."""
        item, quotes = self.checklist.find(check.name), self.form.quotes
        asked = item.asks if item else ()
        feeding = [name for name, quote in quotes.items() if check.name in quote.feeds]
        return [name for name in asked if name not in quotes] + feeding + [name for name in asked if name in quotes]

    def _quotes_for_no_part(self) -> list[Note]:
        """Return a line for each quote whose part is not fully named, since it may be for another than this sheet's."""
        notes = []
        for each in self.quotes:
            quote = self.form.quotes[each.name]
            if quote.caps_any_part or each.name in self._why_set_aside:
                continue
            if not each.part:
                text = say("A quote is not used until its part is named: {}.", uncapitalised(each.label))
                notes.append(Note("confirm", text, (each.name,), f"unused:{each.name}"))
            elif unnamed := self._blank_among(quote.row_named_by):
                text = say("Give the {} that this quote is for: {}.", listed(unnamed), uncapitalised(each.label))
                notes.append(Note("confirm", text, (each.name,), f"unplaced:{each.name}"))
        return notes

    def _blank_among(self, names: tuple[str, ...]) -> list[str]:
        inputs, values = self.form.inputs, self.readings.values
        blank = (name for name in names if name in inputs and values[name] is None)
        return [uncapitalised(inputs[name].label) for name in blank if name not in self.found.needless]

    @cached_property
    def _why_set_aside(self) -> dict[str, Text]:
        """The reason for each given quote that this sheet has no use for: the method's, or else that of its checks."""
        reasons = {}
        for each in self.quotes:
            fed = [check for check in self.found.checks if each.name in self._inputs_that_close(check)]
            if each.name in self.found.unused_quotes:
                reasons[each.name] = self.found.unused_quotes[each.name]
            elif each.part and fed and all(check.status == "not_applicable" for check in fed):
                reasons[each.name] = fed[0].detail
        return reasons

    def _quotes_set_aside(self) -> list[Note]:
        return [
            Note("warning", say("{} is not used. {}", self.form.quotes[name].label, why), name=f"set_aside:{name}")
            for name, why in self._why_set_aside.items()
        ]

    def _lacks(self, name: str) -> bool:
        """Tell whether entering the input could still help."""
        if name not in self.form.inputs:  # a shared method's, which this calculator does not offer
            return False
        quote = self.form.quotes.get(name)
        if self.readings.values[name] is not None:
            return quote is not None and not self._owner(quote)
        if quote is None:
            return True
        rows = [row for row in self.found.used if row.record.table == quote.table]
        if not rows:  # such a part is specified, or is not on this sheet
            return quote.needs_no_row
        columns = (quote.column,) if quote.column else quote.asked_without
        return not columns or any(getattr(row, column) is None for row in rows for column in columns)

    def _owner(self, quote: Quote) -> str:
        """Return the name of the part that a quote belongs to, if the inputs name one."""
        on_show = (listing.candidates[listing.shown] for listing in self.found.candidates if listing.shown is not None)
        if named := [candidate for candidate in on_show if candidate.pin.keys() & quote.named_by]:
            # A coupling's quote may name the motor too, but belongs to the row of its own table.
            labels = [row.label for row in self.found.rows if row.table == quote.table]
            shown = next((candidate for candidate in named if candidate.name in labels), named[0])
            # The selection holds what names a part besides its row, such as a hoist's arrest type.
            chosen = {name: value for name, value in self.found.selection.items() if isinstance(value, str)}
            pins = {name: value for candidate in named for name, value in candidate.pin.items()}
            return shown.name if self.form.quotes_in(self.readings).belongs(quote, chosen | pins | shown.pin) else ""
        typed = {record.name: record.typed for record in self.readings.records}
        return ", ".join(filter(None, map(typed.get, quote.named_by)))

    def _doubtful_rows(self) -> list[Note]:
        texts = []
        for row in self.found.rows:
            if row.fault:
                texts.append(say("The figures for {} cannot be right. {}", row.full_name, row.fault))
            if row.is_estimate and not is_named_by_a_check(row, self.found.checks):
                texts.append(why_estimated(row))
        return [Note("confirm", text, name="doubtful_row") for text in texts]

    def _unfinished_specifications(self) -> list[Note]:
        """Return a line for each order with an unknown figure in it. Our methods write none, but a plug-in might."""
        roles = [part.role for part in self.found.parts if has_unknown(part.specification)]
        texts = (
            say("{} cannot be ordered yet: a figure is unknown.", self.found.part_labels.get(role, role))
            for role in roles
        )
        return [Note("confirm", text, name="unfinished_specification") for text in texts]
