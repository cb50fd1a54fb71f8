"""The columns that a batch adds to each case."""

from functools import cache

from calculators.core.kinds import KINDS
from calculators.core.sheet import Sheet
from calculators.core.text import Display
from calculators.rendering import wording
from calculators.rendering.reply import in_api_unit
from calculators.service import AnyCalculator
from catalogs.files.writing import Value


@cache
def result_headings(calculator: AnyCalculator) -> tuple[str, ...]:
    values = []
    for name in calculator.main_values:
        unit = calculator.book.named[name].kind.api
        # A result that could also have been an input needs a heading of its own.
        heading = f"result_{name}" if name in calculator.form.inputs else name
        values.append(f"{heading} [{unit}]" if unit else heading)
    selected = (f"selected_{role}" for role in calculator.selects)
    return (
        "verdict",
        "pick",
        "governing_check",
        "utilisation",
        "error",
        *selected,
        *values,
        "max_load",
        "max_load_unit",
        "remarks",
        "to_source",
        "vouched_for",
        "not_applicable",
        "not_covered",
        "assumptions",
    )


def result_cells(calculator: AnyCalculator, sheet: Sheet) -> list[Value]:
    values, governing = sheet.values(), sheet.checks[0]
    limit, display = values.get("max_load"), Display()
    return [
        sheet.verdict,
        sheet.headline if sheet.verdict != "none" else "",
        governing.name,
        governing.utilisation,
        "",
        *(sheet.selection[role] for role in calculator.selects),
        *(
            in_api_unit(found.value, found.kind) if (found := values.get(name)) else None
            for name in (*calculator.main_values, "max_load")
        ),
        KINDS[limit.kind].api if limit else "",
        " ".join(display.text(note.text) for note in sheet.notes_of("remedy", "confirm", "warning")),
        " ".join(f"{sheet.part_label(part.role)}: {display.text(part.specification)}." for part in sheet.to_source()),
        " ".join(wording.vouched_for(sheet, display)),
        " ".join(wording.not_applicable(sheet, display)),
        wording.not_covered(sheet),
        " ".join(display.text(note.text) for note in sheet.notes_of("assumption", "note")),
    ]


def error_cells(calculator: AnyCalculator, message: str) -> list[Value]:
    cells: list[Value] = ["error", "", "", None, message]
    return cells + [None] * (len(result_headings(calculator)) - len(cells))
