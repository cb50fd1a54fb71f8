"""The one way in: inputs, then catalogue rows, then the method, then a sheet."""

from collections.abc import Mapping
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from typing import Any

from django.apps import apps

from calculators.core.calculator import Calculator
from calculators.core.numbers import NumberFormat
from calculators.core.sheet import Sheet

AnyCalculator = Calculator[Any, Any]


@cache
def calculators() -> dict[str, AnyCalculator]:
    """By slug. An installed app is a calculator if it has a module `calculator` that defines `CALCULATOR`."""
    modules = (f"{app.name}.calculator" for app in apps.get_app_configs())
    found = (import_module(module).CALCULATOR for module in modules if find_spec(module))
    return {calculator.slug: calculator for calculator in found}


def calculate(
    slug: str,
    inputs: Mapping[str, object],
    number_format: NumberFormat = "point",
    *,
    catalogue: Any = None,
    with_headroom: bool = True,
) -> Sheet:
    """Size a drive from inputs as typed. Raises `InputError`.

    Pass `catalogue`, from the calculator's `load_catalogue`, to run many cases against the same rows with no query.
    """
    calculator = calculators()[slug]
    rows = calculator.load_catalogue() if catalogue is None else catalogue
    return calculator.run(inputs, rows, number_format, with_headroom=with_headroom)
