"""The choices of a report's author: paper, length and the title block."""

from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from typing import Any

from calculators.core.form import InputError
from calculators.core.inputs import typed_text

LONGEST_ENTRY = 120
CHOICES = {"paper": ("A4", "Letter"), "detail": ("full", "summary")}


@dataclass(frozen=True)
class ReportOptions:
    paper: str = "A4"
    detail: str = "full"
    project: str = ""
    client: str = ""
    reference: str = ""
    author: str = ""
    checker: str = ""
    date: str = ""
    revision: str = ""

    def unsigned(self) -> "ReportOptions":
        """Return these without the checker, date and revision, which speak for one result and no other."""
        return replace(self, checker="", date="", revision="")


OPTION_NAMES = tuple(field.name for field in fields(ReportOptions))


def read_options(given: Mapping[str, Any]) -> ReportOptions:
    values, errors = {}, {}
    for name, value in given.items():
        text = typed_text(value) if isinstance(value, str) else ""
        if name not in OPTION_NAMES:
            errors[f"report.{typed_text(name)[:80]}"] = [f"The report's options are {', '.join(OPTION_NAMES)}."]
        elif not isinstance(value, str) or len(text) > LONGEST_ENTRY:
            errors[f"report.{name}"] = [f"Give text of {LONGEST_ENTRY} characters at most."]
        elif name not in CHOICES:
            values[name] = text
        elif choice := next((choice for choice in CHOICES[name] if choice.lower() == text.lower()), None):
            values[name] = choice
        elif text:
            errors[f"report.{name}"] = [f"Choose {' or '.join(CHOICES[name])}."]
    if errors:
        raise InputError(errors)
    return ReportOptions(**values)
