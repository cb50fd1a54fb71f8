import sys
from argparse import Namespace
from pathlib import Path

from calculators.batch.cases import read_batch
from calculators.batch.running import result_table, run_case, tally
from calculators.core.text import Display
from calculators.reports.document import Report, current_letterhead, file_stem
from calculators.reports.options import LONGEST_ENTRY, ReportOptions
from catalogs.files.grid import MOST_BYTES
from catalogs.files.writing import format_of
from sizing_site.commands import CommandFailedError
from sizing_site.commands.files import calculator_named, file_options, read_bytes, write_bytes
from sizing_site.commands.progress import ProgressLine


def run(arguments: Namespace) -> int:
    calculator = calculator_named(arguments.slug)
    progress = ProgressLine()
    batch = read_batch(calculator, read_bytes(arguments.file, MOST_BYTES), file_options(arguments))
    if arguments.out and not Path(arguments.out).parent.is_dir():  # said now, not after the work
        raise CommandFailedError(f"The folder for {arguments.out} does not exist.")
    if arguments.pdf_dir:
        Path(arguments.pdf_dir).mkdir(parents=True, exist_ok=True)

    catalogue = calculator.load_catalogue()
    letterhead = current_letterhead()
    results = []
    for case in batch.cases:
        result, sheet = run_case(calculator, catalogue, case)
        results.append(result)
        if sheet and arguments.pdf_dir:
            display = Display(calculator.system)
            title = case.label[:LONGEST_ENTRY]
            report = Report(sheet, display, ReportOptions(), title, letterhead=letterhead, typed_in="point")
            name = file_stem(f"row {case.line:05}", case.label)
            Path(arguments.pdf_dir, f"{name}.pdf").write_bytes(report.pdf())
        progress("Calculating", len(results), len(batch.cases))

    table = result_table(calculator, batch, results, format_of(arguments.out), for_excel=bool(arguments.out))
    write_bytes(arguments.out, table)
    print(*batch.remarks, f"{tally(results)}.", sep="\n", file=sys.stderr)
    return 0
