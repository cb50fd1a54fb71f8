"""A formula is written once, as text. That text is evaluated, typeset, and proved by pint."""

import ast
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from types import CodeType
from typing import Any, cast

from calculators.core.checks import same
from calculators.core.units import Kind


def whole_up(value: float) -> float:
    """Round up, except that a whole number reached through unit conversion stays as it is."""
    return float(round(value) if same(value, round(value)) else math.ceil(value))


BUILT_INS = {
    "pi": math.pi,
    "min": min,
    "max": max,
    "abs": abs,
    "ceil": whole_up,
    "ln": math.log,
    "sin": math.sin,
    "cos": math.cos,
}
_GLOBALS = {"__builtins__": {}, **BUILT_INS}


@dataclass(frozen=True, eq=False)
class Term:
    """A named quantity of a method. One with a `name` appears among the API's values."""

    name: str
    label: str
    symbol: str
    kind: Kind
    source: str


@dataclass(frozen=True, eq=False)
class Formula(Term):
    expression: str
    operands: Mapping[str, Kind]
    code: CodeType

    def evaluate(self, values: Mapping[str, float]) -> float:
        """Return the result, or NaN where the arithmetic has none. No check passes on NaN.

        An unknown operand raises `KeyError`.
        """
        try:
            return float(self._function(values))
        except (ArithmeticError, ValueError, TypeError):
            return math.nan

    @cached_property
    def _function(self) -> Callable[[Mapping[str, float]], float]:
        """The expression as a function of the values by symbol, which is several times faster than `eval`."""
        lines = [f"{symbol} = _values[{symbol!r}]" for symbol in self.operands]
        # min() and max() would drop a NaN operand without a word.
        lines += [f"if {symbol} != {symbol}: return _nan" for symbol in self.operands]
        names: dict[str, Any] = _GLOBALS | {"_nan": math.nan}
        exec("\n    ".join(["def function(_values):", *lines, f"return {self.expression}"]), names)
        return cast(Callable[[Mapping[str, float]], float], names["function"])

    def bound(self, values: Mapping[str, float], variable: str) -> Callable[[Any], Any]:
        fixed = _GLOBALS | {symbol: values[symbol] for symbol in self.operands if symbol != variable}
        return lambda value: eval(self.code, fixed, {variable: value})


class FormulaBook:
    """The terms and formulas of one method. A symbol has one kind, and must be declared before it is used."""

    def __init__(self, source: str, symbols: Mapping[str, Kind], *, version: int = 0, is_strict: bool = False) -> None:
        self.source = source
        self.versions = {self: version}  # of shared methods, by book, so that one which is included twice counts once
        # Where many modules share a working, a symbol that is reused by accident would read another's value.
        self.is_strict = is_strict
        self.kinds = dict(symbols)
        self.formulas: list[Formula] = []
        self.named: dict[str, Term] = {}

    def term(
        self, symbol: str, label: str, kind: Kind, *, name: str = "", source: str = "", again: bool = False
    ) -> Term:
        """Declare a quantity that is looked up, assumed or solved for. `again` marks another way to the same one."""
        self._declare(symbol, kind, again)
        term = Term(name, label, symbol, kind, source)
        if name:
            self.named[name] = term
        return term

    def formula(
        self, name: str, label: str, equation: str, kind: Kind, *, source: str = "", again: bool = False
    ) -> Formula:
        symbol, _, expression = equation.partition(" = ")
        tree = ast.parse(expression, mode="eval")
        used = [node.id for node in ast.walk(tree) if isinstance(node, ast.Name) and node.id not in BUILT_INS]
        operands = {operand: self.kinds[operand] for operand in used}
        self._declare(symbol, kind, again)
        code = compile(tree, f"<{equation}>", "eval")
        formula = Formula(name, label, symbol, kind, source or self.source, expression, operands, code)
        self.formulas.append(formula)
        if name:
            self.named[name] = formula
        return formula

    def include(self, other: "FormulaBook") -> None:
        """Count another method's formulas and values as this one's. It keeps its own symbols, in its own working."""
        self.formulas += other.formulas
        self.versions |= other.versions
        self.named = other.named | self.named

    def _declare(self, symbol: str, kind: Kind, again: bool) -> None:
        if self.is_strict and symbol in self.kinds and not again:
            raise ValueError(f"{symbol} is taken. Use another symbol, or pass again=True if it is the same quantity.")
        if self.kinds.setdefault(symbol, kind) is not kind:
            raise ValueError(f"{symbol} is already {self.kinds[symbol].noun}")
