"""Input definitions. The form, the API, its OpenAPI document and batch files are all made from these."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, ClassVar

from calculators.core.checks import not_above
from calculators.core.kinds import RATIO, SHARE
from calculators.core.numbers import NumberFormat, UnreadableError, tidy, write_number
from calculators.core.text import Display, Text, amount, in_reading_order, say
from calculators.core.typed import as_reduction, read_quantity
from calculators.core.typical_ranges import Range, range_warning
from calculators.core.units import Kind, System, Unit

# Far beyond any machine, and near enough to one that no formula overflows.
SMALLEST, LARGEST = 1e-9, 1e12

_YES = {"yes", "y", "true", "on", "1"}
_NO = {"no", "n", "false", "off", "0"}


@dataclass(frozen=True)
class Context:
    """The settings that reading an input depends on, besides its text."""

    number_format: NumberFormat = "point"
    catalogue: Any = None


@dataclass(frozen=True)
class Entry:
    """An input as it was understood."""

    value: Any
    reading: Text
    remark: str = ""
    as_typed: str = ""  # for an input of many values: all of them on one line
    doubt: Text = ()  # why the value is unusual


class TableError(UnreadableError):
    """Faults in a table, each naming its row. `cells` holds the (row index, column name) of each."""

    def __init__(self, messages: list[str], cells: list[tuple[int, str]]) -> None:
        super().__init__(*messages)
        self.cells = cells


def is_blank(typed: object) -> bool:
    if isinstance(typed, str):
        return not typed.strip()
    return typed is None or typed == []


def typed_text(typed: object, number_format: NumberFormat = "point") -> str:
    """Return a JSON value as the text that someone would type for it."""
    if isinstance(typed, bool):
        return "yes" if typed else "no"
    if isinstance(typed, str):
        return tidy(typed.encode(errors="replace").decode())
    if isinstance(typed, int | float):
        if not abs(typed) < 1e300:
            raise UnreadableError("That number is undefined, or too large.")
        return write_number(typed, number_format, within=0)
    raise UnreadableError("Give a single value, not a list or an object.")


@dataclass(frozen=True)
class Input:
    """One input of a form. It is required unless it has a `default`, or a `when_blank` that says what blank means."""

    holds_numbers: ClassVar[bool] = False

    name: str
    label: str
    help: str = ""
    default: str | None = None
    when_blank: str = ""
    more_help: Callable[[Any], str] | None = field(default=None, kw_only=True)  # from the catalogue

    @property
    def required(self) -> bool:
        return self.default is None and not self.when_blank

    def read(self, typed: object, context: Context) -> Entry:
        raise NotImplementedError


@dataclass(frozen=True, kw_only=True)
class Quantity(Input):
    """A number of some kind. It must be above zero unless `least` says otherwise."""

    holds_numbers = True

    kind: Kind
    symbol: str = ""
    least: float | None = None
    most: float = LARGEST
    si_unit: str = ""  # where the menu should not open on the kind's own display unit
    usual: Range | None = None

    def menu_unit(self, system: System) -> Unit:
        return self.kind.unit(self.si_unit) if self.si_unit and system == "si" else self.kind.shown_in(system)

    def read(self, typed: object, context: Context) -> Entry:
        text = typed_text(typed, context.number_format)
        value, unit = read_quantity(text, self.kind, context.number_format)
        self._check_range(value, unit, context.number_format)
        remark = f"{self.label} was given as {text}: {unit.remark}." if unit.remark else ""
        return Entry(value, (amount(value, self.kind),), remark, doubt=range_warning(value, self.usual, self.kind))

    def _check_range(self, value: float, unit: Unit, number_format: NumberFormat) -> None:
        def shown(limit: float) -> str:
            return Display("si", number_format).quantity(limit, self.kind.key)

        if self.least is None and value <= 0:
            raise UnreadableError("Enter a value above zero.")
        if abs(value) > LARGEST and self.most == LARGEST:
            raise UnreadableError("That value is too large for any machine.")
        if self.least is not None and not not_above(self.least, value):
            raise UnreadableError(f"Enter {shown(self.least)} or more." if self.least else "It cannot be negative.")
        if not not_above(value, self.most):
            hint = " For a percentage, add the % sign." if self.kind is SHARE and not unit.symbol else ""
            raise UnreadableError(f"Enter {shown(self.most)} or less.{hint}")
        if 0 < abs(value) < SMALLEST and (self.least is None or self.least >= 0):
            raise UnreadableError("That value is too small to mean anything.")


@dataclass(frozen=True, kw_only=True)
class Reduction(Quantity):
    """A gearbox's ratio, for which 1:60 is 60."""

    kind: Kind = RATIO

    def read(self, typed: object, context: Context) -> Entry:
        text = typed_text(typed, context.number_format)
        turned = as_reduction(text)
        entry = super().read(turned, context)
        return entry if turned == text else replace(entry, reading=(*entry.reading, ", a reduction"))


@dataclass(frozen=True, kw_only=True)
class Falls(Quantity):
    """A reeving, which may be typed with its word, as in "4 falls". `with_word` is what the sheet then says of it."""

    with_word: str = ""

    def read(self, typed: object, context: Context) -> Entry:
        text = typed_text(typed, context.number_format)
        bare = re.sub(r"[ -]?(falls?|parts?( of line)?)$", "", text, flags=re.IGNORECASE)
        entry = super().read(bare, context)
        return replace(entry, remark=self.with_word) if bare != text and "/" not in bare and ":" not in bare else entry


@dataclass(frozen=True)
class Flag(Input):
    def read(self, typed: object, context: Context) -> Entry:
        word = typed_text(typed).lower()
        if word not in _YES | _NO:
            raise UnreadableError("Answer yes or no.")
        return Entry(word in _YES, say("yes" if word in _YES else "no"))


@dataclass(frozen=True)
class Words(Input):
    """A line of the user's own text."""

    longest: int = 120

    def read(self, typed: object, context: Context) -> Entry:
        text = "".join(filter(str.isprintable, typed_text(typed)))
        if len(text) > self.longest:
            raise UnreadableError(f"Give {self.longest} characters at most.")
        return Entry(text, (text,))


@dataclass(frozen=True, kw_only=True)
class InputNames(Input):
    """Some of the form's other inputs: a list of their names, or the names parted by commas."""

    among: Mapping[str, Input]

    def read(self, typed: object, context: Context) -> Entry:
        text = " ".join(map(typed_text, typed)) if isinstance(typed, list) else typed_text(typed)
        names = list(dict.fromkeys(re.findall(r"[^\s,;|]+", text)))
        if unknown := [name for name in names if name not in self.among]:
            raise UnreadableError(f"“{unknown[0][:80]}” is not the name of an input.")
        return Entry(names, (", ".join(self.among[name].label for name in names),), as_typed=",".join(names))


def _choice_key(text: str) -> str:
    # A page shows a catalogue's name without direction controls, and its menu sends it back so.
    return "".join(in_reading_order(text).casefold().replace("_", "-").split())


@dataclass(frozen=True, kw_only=True)
class Choice(Input):
    """One of fixed `options` (value to label), or of the names that `listed` finds in the catalogue."""

    options: Mapping[str, str] | None = None
    listed: Callable[[Any], Sequence[str]] | None = None
    hints: Mapping[str, str] = field(default_factory=dict, hash=False)  # by value: what the menu adds to its label

    def choices(self, catalogue: Any) -> Mapping[str, str]:
        return {name: name for name in self.listed(catalogue)} if self.listed else (self.options or {})

    def match(self, text: str, choices: Mapping[str, str]) -> str | None:
        if text in choices:
            return text
        key = _choice_key(text)
        return next((value for value in choices if key in (_choice_key(value), _choice_key(choices[value]))), None)

    def read(self, typed: object, context: Context) -> Entry:
        text = typed_text(typed)
        choices = self.choices(context.catalogue)
        if (value := self.match(text, choices)) is not None:
            return Entry(value, (choices[value],))
        if self.when_blank and text.lower() in ("any", self.when_blank):
            return Entry(None, (self.when_blank,))
        names = ", ".join(list(choices)[:12]) + (" and others" if len(choices) > 12 else "")
        problem = "is not in the catalogue" if self.listed else "is not a choice here"
        raise UnreadableError(f"“{text[:80]}” {problem}." + (f" Choose from {names}." if names else ""))
