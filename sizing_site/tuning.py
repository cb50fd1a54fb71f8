import gc
import sys


def tune_interpreter() -> None:
    """Tune the garbage collector and thread switching, once everything is imported. See docs/performance.md."""
    # Reports and imports make a great many objects. Spare the collector from walking Django, scipy and pint each time.
    gc.freeze()
    # A whole hoist alone holds thousands of objects at once, and a collection in the middle of it walks them all.
    gc.set_threshold(30_000, 2, 2)
    sys.setswitchinterval(0.001)  # a form's thread gets the interpreter back from the PDF thread sooner
