"""The strands' own mass: when it counts, and what stands in for it where nobody has given it."""

from collections.abc import Callable

from calculators.chain_lift import formulas
from calculators.chain_lift.form import STEEL_DENSITY, Lift
from calculators.chain_lift.rows import Model
from calculators.core.builder import SheetBuilder
from calculators.core.checks import not_above
from calculators.core.kinds import MASS
from calculators.core.text import amount, say
from calculators.core.working import Working

LONGEST_LIGHT_STROKE = 3.0  # m; up to it, the maker leaves the strands' own mass out
HEAVY_STRANDS = 0.25  # of the moving mass; assumed. Past it, they cannot be left out unasked
_HALVINGS = 10  # to a thousandth of the assumed mass


def counts_strands(lift: Lift) -> bool:
    return not not_above(lift.blind_stroke + lift.stroke, LONGEST_LIGHT_STROKE)


def strand_mass(lift: Lift, model: Model | None) -> float | None:
    """Return the strand's mass: the heavier, where both the user and the catalogue give one."""
    listed = model.strand_mass if model else None
    return max(lift.strand_mass or 0, listed or 0) or None


def is_assumed(lift: Lift, model: Model | None) -> bool:
    return counts_strands(lift) and strand_mass(lift, model) is None


def take_moving_mass(work: Working, lift: Lift, model: Model | None) -> None:
    if not counts_strands(lift) and strand_mass(lift, model) is None:
        work.compute(formulas.MOVING_MASS)
        return
    if mass := strand_mass(lift, model):
        work.take(formulas.STRAND_MASS, mass, "As entered" if mass == lift.strand_mass else "From the catalogue")
    else:
        pitch = model.pitch if model else lift.pitch or 0
        work.take(formulas.STRAND_MASS, lift.strand_density * pitch**2, _assumption(lift.strand_density))
    work.compute(formulas.MOVING_MASS_WITH_STRANDS)


def doubt_leaving_it_out(sheet: SheetBuilder, lift: Lift, model: Model | None) -> None:
    """Ask for the mass on a short stroke too, where a heavy chain lifts a light load."""
    if counts_strands(lift) or strand_mass(lift, model):
        return
    pitch, moving = model.pitch if model else lift.pitch or 0, sheet.working[formulas.MOVING_MASS]
    strands = STEEL_DENSITY * pitch**2 * lift.columns * (lift.blind_stroke + lift.stroke)
    if strands > HEAVY_STRANDS * moving:
        why = "It is left out, but strands of this pitch could add {} to the {} that move. Enter it."
        sheet.doubt("strand_mass", say(why, amount(strands, MASS), amount(moving, MASS)))
    else:
        sheet.note_if_blank("strand_mass", "The strands' own mass is left out, as the maker does up to 3 m.")


def _assumption(density: float) -> str:
    if density == STEEL_DENSITY:
        return "Assumed: that of a solid steel bar, one pitch square"
    if density:
        return "Not given: the most with which the parts pass"
    return "Not given, and left out: the lift fails even without it"


def greatest_density(passes_at: Callable[[float], bool]) -> float:
    """Return the greatest `Lift.strand_density` that passes, for a lift that fails with steel's. It may be zero."""
    passing, failing = 0.0, STEEL_DENSITY
    if not passes_at(passing):
        return passing
    for _ in range(_HALVINGS):
        middle = (passing + failing) / 2
        if passes_at(middle):
            passing = middle
        else:
            failing = middle
    return passing
