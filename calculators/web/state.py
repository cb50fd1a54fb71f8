"""The state of a calculator page, read from its form or its address, and written back as an address."""

import re
from collections.abc import Mapping
from urllib.parse import parse_qsl, urlencode

from calculators.core.inputs import Quantity, is_blank
from calculators.core.table_input import TableInput
from calculators.core.text import Display
from calculators.reports.options import OPTION_NAMES
from calculators.service import AnyCalculator
from calculators.web.fields import Field, Parameters, TableField

LONGEST_ADDRESS = 3500  # leaves room to be quoted again in a sign-in redirect, within any proxy's 8 kB
CARRIED = ("all", "editing")  # kept from request to request, though they are not inputs


class PageState:
    def __init__(self, calculator: AnyCalculator, parameters: Parameters, display: Display) -> None:
        self.calculator, self.display = calculator, display
        inputs = calculator.form.inputs
        if not any(name.split("-")[0] in inputs for name in parameters):
            parameters = {**parameters, **_localised(calculator.example, display)}
        self.carried = {name: parameters[name] for name in CARRIED if parameters.get(name)}
        self.report = {name: parameters.get(f"report_{name}", "") for name in OPTION_NAMES}
        self.fields: dict[str, Field] = {}
        self.tables: dict[str, TableField] = {}
        for name, item in inputs.items():
            if isinstance(item, TableInput):
                self.tables[name] = TableField.read(item, parameters, display)
            elif isinstance(item, Quantity):
                self.fields[name] = Field.for_quantity(item, parameters, display)
            else:
                self.fields[name] = Field(parameters.get(name, ""))

    def act(self, action: str) -> None:
        """Do what a button asks: `set:unit=MS2`, `add:segments` or `remove:segments:3`."""
        verb, _, subject = action.partition(":")
        name, _, index = subject.partition(":")
        if verb == "set":
            for name, value in parse_qsl(subject, keep_blank_values=True):
                if name in self.fields:
                    self.fields[name].text = value
                elif name in CARRIED:
                    self.carried[name] = value
        elif verb == "add" and name in self.tables:
            self.tables[name].rows.append({})
        elif verb == "remove" and name in self.tables:
            rows = self.tables[name].rows
            rows[:] = [row for position, row in enumerate(rows) if str(position) != index]

    def typed(self) -> dict[str, object]:
        """The inputs as the service takes them."""
        entered = {name: field.typed() for name, field in (self.fields | self.tables).items()}
        return {name: value for name, value in entered.items() if not is_blank(value)}

    def parameters(self) -> dict[str, str]:
        """What reopens this page."""
        flat: dict[str, str] = {}
        for name, value in self.typed().items():
            text = self.tables[name].item.as_line(value) if isinstance(value, list) else str(value)
            if text != self.calculator.form.inputs[name].default:
                flat[name] = text
        flat = flat or {next(iter(self.calculator.form.inputs)): ""}  # an empty form is not the example
        shown = {"units": self.display.system, "numbers": self.display.number_format}
        return flat | shown | {name: value for name, value in self.carried.items() if value}

    def address(self) -> str | None:
        """None where the inputs are too long for one."""
        address = f"/{self.calculator.slug}/?{urlencode(self.parameters(), safe='/:,')}"
        return address if len(address) <= LONGEST_ADDRESS else None


def localised(text: str, display: Display) -> str:
    """Our own examples and defaults, which use the point, in the reader's number format."""
    return re.sub(r"(?<=\d)\.(?=\d)", ",", text) if display.number_format == "comma" else text


def _localised(example: Mapping[str, str], display: Display) -> dict[str, str]:
    return {name: localised(text, display) for name, text in example.items()}
