"""The doubt about a fan with no inertia. Its start is long, so a blank must not be taken for a small one."""

from calculators.core.builder import SheetBuilder

SLOWEST_FAN = 300 / 60  # rev/s; ours. Mixers turn more slowly


def doubt_a_fans_inertia(sheet: SheetBuilder, exponent: float, speed: float | None, inertia: float | None) -> None:
    """Mark a fan's blank inertia as unusual. It is kept for plug-ins: our own code states the inertia's limit."""
    if inertia is None and exponent > 0 and (speed or 0) >= SLOWEST_FAN:
        sheet.doubt(
            "load_inertia", "A fan's inertia can overheat the motor in a start. Enter it, unless this is a pump."
        )
