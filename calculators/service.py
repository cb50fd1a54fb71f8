"""The one way in: inputs, then catalogue rows, then the method, then a sheet."""

from collections.abc import Mapping
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from typing import Any, cast

from django.apps import apps

from calculators.core.calculator import Calculator
from calculators.core.numbers import NumberFormat
from calculators.core.sheet import Sheet

AnyCalculator = Calculator[Any, Any]


@cache
def calculators() -> dict[str, AnyCalculator]:
    """Return the calculators by slug: each installed app whose module `calculator` defines `CALCULATOR`."""
    modules = (f"{app.name}.calculator" for app in apps.get_app_configs())
    found = (import_module(module).CALCULATOR for module in modules if find_spec(module))
    return {calculator.slug: calculator for calculator in found}


def find_calculator(slug: str) -> AnyCalculator | None:
    """Return a calculator. If none is loaded yet, import only the app of its name: the others' solvers load slowly."""
    app = f"calculators.{slug.replace('-', '_')}"
    if not calculators.cache_info().currsize and apps.is_installed(app) and find_spec(f"{app}.calculator"):
        found = import_module(f"{app}.calculator").CALCULATOR
        if found.slug == slug:
            return cast(AnyCalculator, found)
    return calculators().get(slug)


def by_task() -> dict[str, list[AnyCalculator]]:
    """Group the calculators by task, for the menu and the home page."""
    tasks: dict[str, list[AnyCalculator]] = {}
    for calculator in calculators().values():
        tasks.setdefault(calculator.task, []).append(calculator)
    return tasks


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
    calculator = find_calculator(slug) or calculators()[slug]
    rows = calculator.load_catalogue() if catalogue is None else catalogue
    return calculator.run(inputs, rows, number_format, with_headroom=with_headroom)
