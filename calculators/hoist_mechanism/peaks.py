"""The peak force in the rope and the peak torque at the drum."""

from calculators.core.builder import SheetBuilder
from calculators.core.checks import Bounds, Check, not_above
from calculators.core.text import say
from calculators.core.working import Working
from calculators.drive_train import book, brake
from calculators.drive_train.pair import Pair
from calculators.hoist import checklist as arrest_checks
from calculators.hoist import formulas as arrest
from calculators.hoist_mechanism import checklist, formulas
from calculators.hoist_mechanism.rows import Rope

# All of these are assumed.
ROPE_MODULUS = 46e9  # Pa: a steel rope's E A, over its diameter squared
SHORTEST_FALL = 2.0  # m, at the top of the lift, where the rope is stiffest
PERMISSIBLE_SHARE = 0.5  # of the breaking force: about a rope's elastic limit


def take_start_and_stop(work: Working, pair: Pair) -> None:
    """Work out the drum's speed as the brake bites, and the rope's peak force in the hardest start or stop."""
    driven = pair.work
    work.part(checklist.ROPE)
    work.section("Rope in the hardest start or stop")
    if at_motor := driven.get(brake.BRAKING_SPEED):
        work.take(formulas.BRAKING_DRUM_SPEED, at_motor / driven[book.REDUCER_RATIO], "When lowering")
    work.take(formulas.PEAK_TORQUE, pair.greatest_torque.value, "At the drum")
    work.take(formulas.ROPE_MODULUS, ROPE_MODULUS, "Assumed")
    work.take(formulas.FREE_LENGTH, SHORTEST_FALL, "Assumed")
    work.compute(formulas.RIGID_PULL, formulas.BRAKING_HOOK_SPEED, formulas.SUDDEN_RISE, formulas.PEAK_PULL)


def take_drum_peak(work: Working, arrested: SheetBuilder | None) -> None:
    """Work out the peaks that drum and sheaves are ordered for. `arrested` holds the arrester's own findings."""
    work.part(checklist.DRUM_AND_SHEAVES)
    work.section("Peaks on drum and sheaves")
    if arrested:
        work.take(formulas.SAFETY_TORQUE, _safety_torque(arrested), "Friction is not counted")
    else:
        work.take(formulas.SAFETY_TORQUE, 0, "Neither is fitted")
    work.compute(formulas.GREATEST_PULL, formulas.DRUM_PEAK)


def _safety_torque(arrested: SheetBuilder) -> float:
    work = arrested.working
    factors = [work.get(arrest.ARREST_FACTOR) or 1]
    holds = arrest_checks.LIMITER_TORQUE.find_in(arrested.checks)
    if holds and holds.status != "not_applicable":
        factors.append(1 / work[arrest.LEAST_EFFICIENCY])  # the limiter's setting
    return max(factors) * work[arrest.STATIC_TORQUE]


def rope_check(work: Working, rope: Rope, pair: Pair | None) -> Check:
    """Check the rope's peak force. That is an upper bound, against an assumed limit, so it never fails."""
    if pair is None:
        return checklist.ROPE_PEAK.not_checked("No motor is chosen.")
    if (peak := work.get(formulas.PEAK_PULL)) is None:
        return checklist.ROPE_PEAK.not_checked(pair.motor.what_is_lacking or "The brake cannot stop the load.")
    if rope.breaking_force is None:
        return checklist.ROPE_PEAK.at_most(peak, None)
    if not not_above(work[formulas.GREATEST_PULL], max(peak, rope.breaking_force)):
        why = "The arrester or the limiter could pull it with {}, over its breaking force. Use a thicker rope."
        return checklist.ROPE_PEAK.not_checked(say(why, work.amount(formulas.GREATEST_PULL)))
    why = "Up to {} is over half its breaking force. Use a thicker rope, or a softer or faster brake."
    return checklist.ROPE_PEAK.at_most(
        peak,
        Bounds(low=PERMISSIBLE_SHARE * rope.breaking_force),
        missing=say(why, work.amount(formulas.PEAK_PULL)),
        detail="The limit is assumed: half the breaking force.",
    )
