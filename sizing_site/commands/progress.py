import sys
import time

_QUICK = 500  # items; fewer are done before anyone would look


class ProgressLine:
    """A report of long work on standard error: one line that counts up on a terminal, a line a second in a log."""

    def __init__(self) -> None:
        self._last = time.monotonic()

    def __call__(self, stage: str, done: int, total: int) -> None:
        now = time.monotonic()
        is_terminal = sys.stderr.isatty()
        if now - self._last >= (0.2 if is_terminal else 1) or (done == total and total >= _QUICK):
            self._last = now
            end = "\r" if is_terminal and done < total else "\n"
            print(f"{stage}: {done:,} of {total:,}", end=end, file=sys.stderr, flush=True)
