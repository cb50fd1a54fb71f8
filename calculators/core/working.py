"""The running calculation: values by symbol, and the record that becomes the sheet's steps."""

from collections.abc import Callable
from typing import Any, Self

from msgspec import Struct
from msgspec.structs import replace

from calculators.core.formula import Formula, Term
from calculators.core.roles import Role, as_role
from calculators.core.sheet import Section, Step
from calculators.core.text import Amount, Text, amount, as_text


class _Taken(Struct, gc=False):
    term: Term
    value: float | None
    remark: str | Text
    equation: str = ""
    residual: Amount | None = None


class _Part(Struct, gc=False):
    name: str


class Working:
    """The values and steps of a calculation. Each candidate gets a `branch`; only the one shown has its steps built."""

    def __init__(self, values: dict[str, float]) -> None:
        self._values = values
        self._log: list[str | Formula | _Taken | Step | _Part | Working] = []

    def __getitem__(self, term: Term) -> float:
        return self._values[term.symbol]

    def get(self, term: Term) -> float | None:
        return self._values.get(term.symbol)

    def amount(self, term: Term) -> Amount:
        return amount(self.get(term), term.kind)

    def branch(self) -> Self:
        twin = type(self)(self._values.copy())
        twin._log = self._log.copy()
        return twin

    def part(self, part: Role | str) -> None:
        """Head the sections from here on with this part."""
        role = as_role(part)
        self._log.append(_Part(role.label or role.name))

    def extend(self, other: "Working") -> None:
        """Go on with another method's working, which keeps its symbols. Where both name a value, ours stands."""
        self._log.append(other)

    def section(self, title: str, *formulas: Formula) -> None:
        self._log.append(title)
        if formulas:
            self.compute(*formulas)

    def compute(self, *formulas: Formula) -> None:
        """Evaluate in order. A formula with an unknown operand has an unknown result."""
        values = self._values
        for formula in formulas:
            try:  # noqa: SIM105  # this is the innermost loop of every search
                values[formula.symbol] = formula.evaluate(values)
            except KeyError:
                pass
        self._log.extend(formulas)

    def take(self, term: Term, value: float | None, remark: str | Text = "") -> None:
        """Record a value that is looked up or assumed. None is unknown."""
        if value is None:
            self._values.pop(term.symbol, None)
        else:
            self._values[term.symbol] = value
        self._log.append(_Taken(term, value, remark))

    def solved(
        self, term: Term, value: float, equation: str, residual: Amount | None = None, remark: str | Text = ""
    ) -> None:
        """Record what a root finder or an integrator found for `equation`."""
        self._values[term.symbol] = value
        self._log.append(_Taken(term, value, remark, equation, residual))

    def curve_of(self, formula: Formula, variable: Term) -> Callable[[Any], Any]:
        """Return `formula` as a function of one of its operands, for a solver or a chart. It takes arrays too."""
        return formula.bound(self._values, variable.symbol)

    def answer(self, question: str, answer: str | Text) -> None:
        self._log.append(Step(question, remark=as_text(answer)))

    def sections(self, part: str = "") -> tuple[Section, ...]:
        grouped: list[tuple[str, list[Step], str]] = []
        terms = (entry.term if isinstance(entry, _Taken) else entry for entry in self._log)
        taken = {term.name for term in terms if isinstance(term, Term) and term.name}
        for entry in self._log:
            if isinstance(entry, _Part):
                part = entry.name
            elif isinstance(entry, str):
                grouped.append((entry, [], part))
            elif isinstance(entry, Working):
                for each in entry.sections(part):
                    steps = [replace(step, name="") if step.name in taken else step for step in each.steps]
                    grouped.append((each.title, steps, each.part))
            else:
                grouped[-1][1].append(entry if isinstance(entry, Step) else self._step(entry))
        return tuple(Section(title, tuple(steps), part) for title, steps, part in grouped if steps)

    def _step(self, entry: Formula | _Taken) -> Step:
        if isinstance(entry, Formula):
            return Step(
                entry.label,
                entry.name,
                entry.symbol,
                self.amount(entry),
                entry.source,
                expression=entry.expression,
                operands={symbol: amount(self._values.get(symbol), kind) for symbol, kind in entry.operands.items()},
            )
        term = entry.term
        return Step(
            term.label,
            term.name,
            term.symbol,
            amount(entry.value, term.kind),
            term.source,
            remark=as_text(entry.remark),
            equation=entry.equation,
            residual=entry.residual,
        )
