"""The screw as a column: the root diameter that it needs, the root that it has, and the check of the two."""

from calculators.core.builder import SheetBuilder
from calculators.core.checks import Check, not_above
from calculators.core.quotes import Pin
from calculators.core.text import listed, say
from calculators.core.working import Working
from calculators.screw_jack import formulas
from calculators.screw_jack.checklist import BUCKLING, QUOTED_ROOT_DIAMETER, QUOTED_SCREW_DIAMETER
from calculators.screw_jack.form import END_FIXINGS, JackSystem
from calculators.screw_jack.rows import Jack

STEEL_MODULUS = 206e9
GREATEST_ROOT_STRESS = 100e6  # Pa at the jack's capacity, as in the thinnest of Duff-Norton's screws
THREAD_CLEARANCE = 0.020 * 0.0254  # m on the diameter, by ASME B1.5
ROOT_TOLERANCE = 0.03  # assumed
# Duff-Norton's 5 and 10 ton jacks have screws of 1.5 and 2 in, and roots about 5 % under what those give.
ROOT_SCATTER = 0.06

_IN_TENSION = "The screws are in tension."
_NO_LEAD = "The catalogue gives neither the screw's lead nor a ratio that is a number. Enter the root diameter."


def take_min_root(work: Working, system: JackSystem) -> None:
    """Work out the thinnest root that bears the load, which is the same for every jack."""
    if system.load_direction == "tension" or system.end_fixing is None or system.unsupported_length is None:
        return
    work.section("Root diameter needed against buckling")
    work.take(formulas.MODULUS, STEEL_MODULUS)
    work.take(formulas.END_FACTOR, END_FIXINGS[system.end_fixing], system.end_fixing.capitalize())
    work.compute(formulas.BUCKLING_DEMAND, formulas.EULER_ROOT, formulas.EULER_ROOT_STRESS)
    is_slender = work[formulas.EULER_ROOT_STRESS] <= system.screw_yield / 2
    work.compute(formulas.MIN_SLENDER_ROOT if is_slender else formulas.MIN_STOCKY_ROOT)


def check_buckling(system: JackSystem, jack: Jack, pin: Pin, work: Working) -> Check:
    if system.load_direction == "tension":
        return BUCKLING.does_not_apply(_IN_TENSION)
    work.section("Buckling")
    _take_root(system, jack, pin, work)
    root = work.get(formulas.ROOT_DIAMETER)
    if root is not None and root <= 0:
        cause = say("A lead of {} leaves no root in a screw of this diameter.", work.amount(formulas.LEAD))
        return BUCKLING.failed(cause, "Check the screw diameter, or enter the root diameter in its place.")
    needs = {"unsupported length": system.unsupported_length, "end fixing": system.end_fixing}
    if None in needs.values():
        lacking = [name for name, given in (needs | {"screw root diameter": root}).items() if given is None]
        return BUCKLING.not_checked(f"Give the {listed(lacking)}.")
    if root is None:
        return _open_on_an_estimate(work)

    work.compute(formulas.BUCKLING_LOAD, formulas.ROOT_AREA, formulas.EULER_STRESS)
    is_slender = work[formulas.EULER_STRESS] <= system.screw_yield / 2
    column = formulas.SLENDER_COLUMN if is_slender else formulas.STOCKY_COLUMN
    work.compute(column)
    check = BUCKLING.at_most(work[formulas.BUCKLING_DEMAND], work[column])
    is_narrow = not not_above(work[formulas.MIN_ROOT], root * (1 - ROOT_SCATTER))
    if check.status == "pass" and jack.root_diameter is None and is_narrow:
        text = (
            "The screw needs a root diameter of at least {}. Its diameter gives {}, but some makers cut deeper. "
            "Enter the manufacturer's root diameter."
        )
        missing = say(text, work.amount(formulas.MIN_ROOT), work.amount(formulas.ROOT_DIAMETER))
        return BUCKLING.at_most(work[formulas.BUCKLING_DEMAND], None, missing=missing)
    return check


def estimated_shortfall(work: Working) -> float:
    """Return by how much an estimated root is too thin: zero where it would do, or where none is estimated."""
    if (estimate := work.get(formulas.ESTIMATED_ROOT)) is None:
        return 0
    needed = work[formulas.MIN_ROOT]
    return 0 if not_above(needed, estimate) else needed - estimate


def set_unused_quotes_aside(sheet: SheetBuilder, system: JackSystem, jack: Jack) -> None:
    if system.load_direction == "tension":
        sheet.cannot_use(QUOTED_ROOT_DIAMETER, _IN_TENSION)
        sheet.cannot_use(QUOTED_SCREW_DIAMETER, _IN_TENSION)
    elif jack.screw_lead is None:
        sheet.cannot_use(QUOTED_SCREW_DIAMETER, _NO_LEAD)


def _take_root(system: JackSystem, jack: Jack, pin: Pin, work: Working) -> None:
    """Take the thinner of the maker's root and the one that the screw's diameter gives."""
    roots = []
    if jack.root_diameter:
        is_typed = jack.root_diameter == system.quotes.for_part(QUOTED_ROOT_DIAMETER, pin)
        roots.append((jack.root_diameter, "As entered" if is_typed else "From the catalogue"))
    if (diameter := system.quotes.for_part(QUOTED_SCREW_DIAMETER, pin)) and jack.screw_lead:
        work.take(formulas.SCREW_DIAMETER, diameter, "As entered")
        work.take(formulas.LEAD, jack.screw_lead, "Taken as the pitch, which is never longer")
        work.take(formulas.CLEARANCE, THREAD_CLEARANCE)
        work.take(formulas.ROOT_TOLERANCE, ROOT_TOLERANCE, "Assumed")
        work.compute(formulas.THREAD_ROOT)
        roots.append((work[formulas.THREAD_ROOT], "From the screw diameter"))
    if roots:
        work.take(formulas.ROOT_DIAMETER, *min(roots))


def _open_on_an_estimate(work: Working) -> Check:
    """Estimate the root. That steers the pick, but neither passes a jack nor fails it."""
    work.take(formulas.ROOT_STRESS, GREATEST_ROOT_STRESS, "Assumed, as in the thinnest of Duff-Norton's screws")
    work.compute(formulas.ESTIMATED_ROOT)
    if estimated_shortfall(work):
        estimate = say("only {}, so it may buckle", work.amount(formulas.ESTIMATED_ROOT))
    else:
        estimate = (work.amount(formulas.ESTIMATED_ROOT),)
    text = (
        "The screw needs a root diameter of at least {}. This jack's is estimated at {}. "
        "Enter the root diameter or the screw diameter of this model."
    )
    missing = say(text, work.amount(formulas.MIN_ROOT), estimate)
    return BUCKLING.at_most(work[formulas.BUCKLING_DEMAND], None, missing=missing)
