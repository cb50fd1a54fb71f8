"""How long a form takes while 16 clients fetch PDFs from the same single worker."""

import time
from concurrent.futures import ThreadPoolExecutor
from statistics import median, quantiles

from tests.benchmarks.measuring import table, varied
from tests.processes import serving
from tests.visitor import Visitor


def run(home):
    with serving(home) as server, ThreadPoolExecutor(16) as pool:
        typist = Visitor(server.url)

        def keystroke(turn):
            time.sleep(0.05)
            start = time.perf_counter()
            typist.type_into("hoist", varied("hoist", turn))
            return 1000 * (time.perf_counter() - start)

        def print_some(number):
            visitor = Visitor(server.url)
            return [visitor.api("hoist", varied("hoist", 4 * number + turn), "/report.pdf") for turn in range(4)]

        typist.api("hoist", varied("hoist", 0), "/report.pdf")
        quiet = [keystroke(turn) for turn in range(60)]
        printers, busy = [pool.submit(print_some, number) for number in range(16)], []
        while not all(printer.done() for printer in printers):
            busy.append(keystroke(len(busy)))
        printed = sum(len(printer.result()) for printer in printers)
    cases = (("Idle", quiet), (f"While 16 clients fetch {printed} PDFs, with no error", busy))
    rows = [(name, f"{median(ms):.1f}", f"{quantiles(ms, n=20)[-1]:.1f}") for name, ms in cases]
    table(("Hoist HTMX request", "Median, ms", "95th percentile, ms"), rows)
