"""The running of cases, and the table of results that goes back."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from calculators.batch.cases import Batch, Case
from calculators.batch.results import error_cells, result_cells, result_headings
from calculators.core.form import InputError
from calculators.core.sheet import Sheet
from calculators.service import AnyCalculator, calculate
from catalogs.files.writing import FileFormat, Value, write_table

Result = list[Value]


def run_case(calculator: AnyCalculator, catalogue: Any, case: Case) -> tuple[Result, Sheet | None]:
    if case.fault:
        return error_cells(calculator, case.fault), None
    try:
        sheet = calculate(calculator.slug, case.inputs, catalogue=catalogue)
    except InputError as error:
        return error_cells(calculator, str(error)), None
    return result_cells(calculator, sheet), sheet


def result_table(
    calculator: AnyCalculator,
    batch: Batch,
    results: Sequence[Result],
    file_format: FileFormat,
    *,
    for_excel: bool = True,
) -> bytes:
    blanks = [""] * len(batch.headings)
    rows = (
        [*case.cells, *blanks[len(case.cells) :], *result] for case, result in zip(batch.cases, results, strict=True)
    )
    return write_table([*batch.headings, *result_headings(calculator)], rows, file_format, for_excel=for_excel)


def tally(results: Sequence[Result]) -> str:
    counts = Counter(result[0] for result in results)
    words = {
        "selected": "selected",
        "provisional": "provisional",
        "none": "with no selection",
        "error": "with an error",
    }
    return ", ".join(f"{counts[verdict]:,} {words[verdict]}" for verdict in words if counts[verdict])
