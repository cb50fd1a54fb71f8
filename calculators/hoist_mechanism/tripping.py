"""The arrester's trip speed. It must lie above the lowering speed, and above the speed at which the brake bites."""

from calculators.core.builder import SheetBuilder
from calculators.core.checks import Bounds, Check, not_above
from calculators.core.kinds import SHAFT_SPEED, SHARE, TIME
from calculators.core.text import Text, amount, if_known, say
from calculators.core.working import Working
from calculators.drive_train import book, brake, motor
from calculators.drive_train.pair import Pair
from calculators.hoist_mechanism import checklist, formulas
from calculators.hoist_mechanism.form import USUAL_TRIP, Mechanism

HIGHEST_USUAL_TRIP = 1.5  # times the lowering speed; assumed. The load then has over twice the energy


def take_trip_speed(work: Working, hoist: Mechanism, pair: Pair | None) -> None:
    work.section("Trip speed")
    if pair:
        at_drum = pair.work[motor.LOWERING_SPEED] / pair.work[book.REDUCER_RATIO]
        work.take(formulas.LOWERING_SPEED, at_drum / hoist.drum_to_unit_ratio)
    if hoist.trip_speed:
        work.take(formulas.GIVEN_TRIP_SPEED, hoist.trip_speed, "As entered")
    else:
        work.compute(formulas.TRIP_SPEED)
    if hoist.control != "inverter":
        work.compute(formulas.BRAKING_UNIT_SPEED)


def setting_check(work: Working, hoist: Mechanism, top_speed: float | None) -> Check:
    """Check a typed trip speed. `top_speed` is the fastest that this type of arrester may run, if that is known."""
    if hoist.trip_speed is None:
        return checklist.TRIP_SETTING.does_not_apply("It is specified to suit the lowering speed.")
    detail = "The lowering speed, against the trip speed."
    lowering = work.get(formulas.LOWERING_SPEED)
    lowers = checklist.TRIP_SETTING.at_most(
        lowering, hoist.trip_speed, missing="No motor is chosen.", detail=detail, strictly=True
    )
    if lowers.status == "pass" and top_speed and not not_above(hoist.trip_speed, USUAL_TRIP * top_speed):
        why = "At its top speed this type trips at {}, and its rating is not known beyond that. Lower the trip speed."
        return checklist.TRIP_SETTING.not_checked(say(why, amount(USUAL_TRIP * top_speed, SHAFT_SPEED)))
    return lowers


def stop_check(work: Working, pair: Pair | None) -> Check:
    """Check a stop direct on line, where the load speeds up until the brake bites. A needless trip is safe."""
    if pair is None:
        return checklist.TRIPPING.not_checked("No motor is chosen.")
    if pair.is_inverter:
        why = "The inverter stops the drum first. An emergency stop may trip the arrester, which is safe."
        return checklist.TRIPPING.does_not_apply(why)
    if (speed := work.get(formulas.BRAKING_UNIT_SPEED)) is None:
        return checklist.TRIPPING.not_checked(pair.motor.what_is_lacking or "The brake cannot stop the load.")
    speeds = amount(speed, SHAFT_SPEED), work.amount(formulas.TRIP_SPEED)
    trips = say("At {}, over its trip speed of {}, it may trip at every stop. {}", *speeds, _cure(pair))
    detail = say("With a brake that closes within {}.", brake.delay_to_order(pair.work))
    return checklist.TRIPPING.at_most(speed, Bounds(low=work[formulas.TRIP_SPEED]), missing=trips, detail=detail)


def _cure(pair: Pair) -> Text:
    longest = pair.work[brake.MACHINE_DELAY]
    if longest < brake.SHORTEST_DELAY:
        return say("Use an inverter: few brakes close soon enough.")
    return say("Use an inverter, or a brake that closes within {}.", amount(longest, TIME, limit=True))


def doubt_a_late_trip(sheet: SheetBuilder, hoist: Mechanism) -> None:
    lowering = sheet.working.get(formulas.LOWERING_SPEED)
    if hoist.trip_speed and lowering and not not_above(hoist.trip_speed, HIGHEST_USUAL_TRIP * lowering):
        share = amount(hoist.trip_speed / lowering, SHARE)
        sheet.doubt("trip_speed", say("It is {} of the lowering speed, so the arrest would be far harder.", share))


def trip_to_order(work: Working) -> Text:
    """Return the clause of the arrester's order."""
    with_no_motor = say("to trip at {} of its lowering speed", amount(USUAL_TRIP, SHARE))
    return if_known(say("to trip at {}", work.amount(formulas.TRIP_SPEED)), with_no_motor)
