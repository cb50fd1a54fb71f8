"""Whether the rope's own torque can twist the falls of the block together."""

from calculators.core.checks import Check, not_above
from calculators.core.kinds import LENGTH
from calculators.core.text import Text, amount, if_known, say
from calculators.core.working import Working
from calculators.hoist_mechanism import checklist, formulas
from calculators.hoist_mechanism.form import Mechanism
from calculators.hoist_mechanism.rows import Rope

# All of these are assumed.
HIGH_LIFT = 40.0  # m. Beyond it an ordinary rope on one end may twist the falls together at any spacing
TORQUE_FACTOR = 0.07  # an ordinary rope's torque, over its force times its diameter
WIDEST_SPACING = 0.5  # of the grooved length: as far as the rope's anchor can be expected to stand off

_RESISTS = checklist.ROTATION.passed("The rope is rotation-resistant.")


def spins_at_any_spacing(hoist: Mechanism) -> bool:
    return hoist.falls == 1 or (hoist.rope_ends == 1 and not not_above(hoist.lift, HIGH_LIFT))


def series_checks(hoist: Mechanism, rope: Rope) -> list[Check]:
    """Return the check against spinning, if the kind of rope settles it. Otherwise `spacing_checks` makes it."""
    if rope.rotation_resistant:
        return [_RESISTS]
    if hoist.falls == 1:
        return [checklist.ROTATION.failed("On a single fall this rope would untwist.")]
    if spins_at_any_spacing(hoist):
        why = "On so high a lift the falls may twist together. Leave the series blank."
        return [checklist.ROTATION.not_checked(why)]
    return []


def spacing_checks(work: Working, hoist: Mechanism, rope: Rope) -> list[Check]:
    """Work out how far apart the falls of an ordinary rope must hang, and check that the drum leaves room for it."""
    if series_checks(hoist, rope):
        return []
    work.section("Twist of the block")
    work.take(formulas.TORQUE_FACTOR, TORQUE_FACTOR, "Assumed for ordinary rope")
    if hoist.rope_ends == 2:  # the plain middle of the drum can be as wide as it needs to be
        work.compute(formulas.EVEN_SPACING)
        spacing = work.amount(formulas.EVEN_SPACING)
        return [checklist.ROTATION.passed(say("The falls are specified at least {} apart.", spacing))]
    work.compute(formulas.TOP_SPACING)
    room = WIDEST_SPACING * work[formulas.GROOVED_LENGTH]
    figures = work.amount(formulas.TOP_SPACING), amount(room, LENGTH)
    if not_above(work[formulas.TOP_SPACING], room):
        return [checklist.ROTATION.passed(say("The falls need {} at the top, and the drum leaves {}.", *figures))]
    why = "The falls need {} at the top, over the {} that the drum leaves. Use a rotation-resistant rope."
    return [checklist.ROTATION.not_checked(say(why, *figures))]


def spacing_to_order(work: Working, hoist: Mechanism) -> Text:
    """Return the clause of the drum's order. A rotation-resistant rope has none."""
    where = "at the top" if hoist.rope_ends == 1 else "at the top and at the block"
    return if_known(say("falls at least {} apart {}, with the hook lowest", work.amount(formulas.TOP_SPACING), where))
