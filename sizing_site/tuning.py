import gc
import sys


def tune_interpreter() -> None:
    """Tune the garbage collector and thread switching, once everything is imported. See docs/performance.md."""
    # Reports and imports make a great many objects. Spare the collector from walking Django, scipy and pint each time.
    gc.freeze()
    gc.set_threshold(10_000, 5, 5)
    sys.setswitchinterval(0.001)  # a form's thread gets the interpreter back from the PDF thread sooner
