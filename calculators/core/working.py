"""The running calculation: values by symbol, and the record that becomes the sheet's steps."""

from typing import NamedTuple, Self

from calculators.core.formula import Formula, Term
from calculators.core.sheet import Section, Step
from calculators.core.text import Amount, Text, amount, as_text


class _Taken(NamedTuple):
    term: Term
    value: float | None
    remark: str | Text
    equation: str = ""
    residual: Amount | None = None


class Working:
    """Candidates each get a `branch`. Steps are only built for the one that the sheet shows."""

    def __init__(self, values: dict[str, float]) -> None:
        self._values = values
        self._log: list[str | Formula | _Taken | Step] = []

    def __getitem__(self, term: Term) -> float:
        return self._values[term.symbol]

    def get(self, term: Term) -> float | None:
        return self._values.get(term.symbol)

    def branch(self) -> Self:
        twin = type(self)(self._values.copy())
        twin._log = self._log.copy()
        return twin

    def section(self, title: str, *formulas: Formula) -> None:
        self._log.append(title)
        if formulas:
            self.compute(*formulas)

    def compute(self, *formulas: Formula) -> float:
        """Evaluate in order, and return the last result."""
        for formula in formulas:
            self._values[formula.symbol] = formula.evaluate(self._values)
        self._log.extend(formulas)
        return self._values[formulas[-1].symbol]

    def take(self, term: Term, value: float | None, remark: str | Text = "") -> None:
        """Record a value that is looked up or assumed. None shows as unknown, and no formula can use it."""
        if value is not None:
            self._values[term.symbol] = value
        self._log.append(_Taken(term, value, remark))

    def solved(
        self, term: Term, value: float, equation: str, residual: Amount | None = None, remark: str | Text = ""
    ) -> None:
        """Record what a root finder or an integrator found for `equation`."""
        self._values[term.symbol] = value
        self._log.append(_Taken(term, value, remark, equation, residual))

    def answer(self, question: str, answer: str | Text) -> None:
        self._log.append(Step(question, remark=as_text(answer)))

    def sections(self) -> tuple[Section, ...]:
        grouped: list[tuple[str, list[Step]]] = []
        for entry in self._log:
            if isinstance(entry, str):
                grouped.append((entry, []))
            else:
                grouped[-1][1].append(entry if isinstance(entry, Step) else self._step(entry))
        return tuple(Section(title, tuple(steps)) for title, steps in grouped if steps)

    def _step(self, entry: Formula | _Taken) -> Step:
        if isinstance(entry, Formula):
            return Step(
                entry.label,
                entry.name,
                entry.symbol,
                amount(self[entry], entry.kind),
                entry.source,
                expression=entry.expression,
                operands={symbol: amount(self._values[symbol], kind) for symbol, kind in entry.operands.items()},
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
