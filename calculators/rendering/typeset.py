"""Formulas set in plain HTML, since WeasyPrint has no MathML. Expressions are parsed here, never run."""

import ast
import re
from collections import defaultdict
from collections.abc import Mapping
from functools import lru_cache
from html import escape

from markupsafe import Markup

from calculators.core.sheet import Step
from calculators.core.text import Display

_GREEK = {"eta": "η", "omega": "ω", "pi": "π", "sigma": "σ", "alpha": "α", "mu": "μ"}
_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_BINDING = {ast.Add: _SUM, ast.Sub: _SUM, ast.Mult: _PRODUCT, ast.Div: _PRODUCT, ast.Pow: _POWER}
_SIGNS: dict[type, str] = {ast.Add: " + ", ast.Sub: " − ", ast.Div: " / "}
_LONGEST_EXPRESSION = 300


def split_symbol(name: str) -> tuple[str, str]:
    """Split a symbol into its letter and its index: `eta_r` gives ("η", "r")."""
    letter, _, index = name.partition("_")
    return _GREEK.get(letter, letter), index.replace("_", ",")


@lru_cache(maxsize=1024)
def symbol(name: str) -> Markup:
    letter, index = split_symbol(name)
    return Markup(f"<i>{escape(letter)}</i>" + (f"<sub>{escape(index)}</sub>" if index else ""))


@lru_cache(maxsize=256)
def equation(text: str) -> Markup:
    """Set the indexes and powers in the plain text of what a solver solved, such as `T_m(n) = T_c(n, n_t)`."""
    lowered = re.sub(r"[A-Za-zω]_[A-Za-z0-9]+", lambda found: symbol(found[0]), escape(text))
    return Markup(re.sub(r"\^(\w)", r"<sup>\1</sup>", lowered))


def symbolic(step: Step, display: Display) -> Markup:
    """Set the right-hand side in symbols."""
    return Markup(_pattern(step.expression, False, display.number_format == "comma"))


def substituted(step: Step, display: Display) -> Markup:
    """Set the right-hand side with values put in."""
    pattern = _pattern(step.expression, True, display.number_format == "comma")
    values: dict[str, str] = defaultdict(lambda: "?")
    for name, operand in step.operands.items():
        shown = display.quantity(operand.value, operand.kind)
        values[name] = f"({shown})" if shown[0] == "−" else shown
        values[f"{name}_raised"] = shown if shown[-1].isdigit() and shown[0] != "−" else f"({shown})"
    return Markup(pattern.format_map(values))


@lru_cache(maxsize=1024)
def _pattern(expression: str, with_values: bool, comma: bool) -> str:
    try:
        tree = ast.parse(expression[:_LONGEST_EXPRESSION], mode="eval")
        return _Setter(with_values, comma).set(tree.body, _SUM)
    except (SyntaxError, ValueError, KeyError, RecursionError):
        # A sheet from an imported project may hold anything.
        return escape(expression).replace("{", "&#123;").replace("}", "&#125;")


class _Setter:
    def __init__(self, with_values: bool, comma: bool) -> None:
        self.with_values, self.comma = with_values, comma
        self.signs: Mapping[type, str] = {**_SIGNS, ast.Mult: " × " if with_values else " · "}

    def set(self, node: ast.expr, least: int) -> str:
        """Set `node`, in brackets if it binds less tightly than `least`."""
        match node:
            case ast.Constant(value=int() | float() as number):
                return f"{number:g}".replace(".", "," if self.comma else ".")
            case ast.Name(id="pi"):
                return "π"
            case ast.Name(id=name) if self.with_values:
                return f"{{{name}_raised}}" if least == _ATOM else f"{{{name}}}"
            case ast.Name(id=name):
                return str(symbol(name))
            case ast.Call(func=ast.Name(id=name), args=arguments):
                separator = "; " if self.comma or self.with_values else ", "
                return f"{name}({separator.join(self.set(each, _SUM) for each in arguments)})"
            case ast.BinOp(left=left, op=operator, right=right):
                binding = _BINDING[type(operator)]
                if binding == _POWER:
                    text = f"{self.set(left, _ATOM)}<sup>{self.set(right, _SUM).replace(' / ', '/')}</sup>"
                else:
                    text = self.set(left, binding) + self.signs[type(operator)] + self.set(right, binding + 1)
                return f"({text})" if binding < least else text
        raise ValueError("not part of the formula language")
