"""What a start does to the motor and to the coupling."""

import math

from calculators.core.checks import Bounds, Check, Figure, bounds_of, not_above
from calculators.core.kinds import TIME
from calculators.core.text import Text, amount, say
from calculators.core.working import Working
from calculators.fluid_coupling import checklist, formulas
from calculators.fluid_coupling.parts import Parts
from calculators.fluid_coupling.start import StartTimes
from calculators.motors.checklist import HEATING

HOUR = 3600
# Assumed, and no rating: a start whose heat is over this many seconds of the coupling's power needs its maker's word.
HEAVY_START = 20
SOFTEST_FILL = 1.3  # torque at rest over the motor's rated torque; assumed. A soft start is the hottest


def heat_checks(parts: Parts, times: StartTimes, running_torque: Figure, work: Working) -> list[Check]:
    motor = parts.motor
    missing = times.missing if motor.hot_stall_time else motor.what_is_lacking
    return [
        checklist.STALL_TIME.at_most(times.below_breakdown, motor.hot_stall_time, missing=missing),
        checklist.START_OVERLOAD.at_most(times.as_locked_rotor, motor.hot_stall_time, missing=missing),
        _coupling_heat(parts, times, work),
        _repeated_starts(parts, times, running_torque, work),
    ]


def _coupling_heat(parts: Parts, times: StartTimes, work: Working) -> Check:
    if work.get(formulas.CIRCUIT_HEAT) is not None:
        work.compute(formulas.HEAT_WITH_CIRCUIT)
    else:
        work.compute(formulas.RUN_UP_HEAT if times.is_timed else formulas.LEAST_HEAT)
    heat = work.get(formulas.RUN_UP_HEAT)
    if limit := parts.quoted(checklist.QUOTED_HEAT_LIMIT):
        return checklist.START_HEAT.at_most(heat if times.is_timed else Bounds(low=heat), limit, missing=times.missing)
    if heat is None:
        return checklist.START_HEAT.not_checked(times.missing or parts.motor.what_is_lacking)
    power = work.get(formulas.RATING) or work[formulas.DESIGN_POWER]
    seconds = amount(HEAVY_START, TIME)
    if not_above(heat, HEAVY_START * power):
        if not times.is_timed and not not_above(_heat_with_a_soft_fill(parts, work), HEAVY_START * power):
            return checklist.START_HEAT.not_checked(times.missing)
        why = say("Assumed: only a start with more heat than {} of the coupling's power needs a rating.", seconds)
        return checklist.START_HEAT.does_not_apply(why)
    missing = say("It is over {} of the coupling's power. Ask the manufacturer what the coupling can take.", seconds)
    return checklist.START_HEAT.at_most(heat, None, missing=missing)


def _heat_with_a_soft_fill(parts: Parts, work: Working) -> float:
    """Return the most heat of a start that is not timed: the load's energy, times T_s / (T_s − T_g)."""
    stall_torque = SOFTEST_FILL * parts.motor.rated_torque
    if (spare := stall_torque - work[formulas.GREATEST_LOAD]) <= 0:
        return math.inf
    energy = work[formulas.TURBINE_INERTIA] * (math.tau * work[formulas.MOTOR_SPEED]) ** 2 / 2
    return energy * stall_torque / spare


def _repeated_starts(parts: Parts, times: StartTimes, running_torque: Figure, work: Working) -> Check:
    drive, motor, terms = parts.drive, parts.motor, formulas.START
    if not_above(drive.starts_per_hour, 1):
        return HEATING.does_not_apply("It starts once an hour at most.")
    if not not_above(drive.starts_per_hour * work[formulas.RUN_UP_TIME], HOUR):
        return HEATING.failed("The starts of an hour take longer than the hour.")
    work.section("Heat of the starts")
    work.take(terms.running_time, HOUR, "It is taken to run the whole hour")
    work.take(terms.rest_time, 0)
    work.take(terms.starts, drive.starts_per_hour, "As entered")
    work.take(terms.current_ratio, motor.starting_current_ratio)
    work.compute(terms.heating)

    least = work.branch()
    least.take(formulas.COUPLING_TORQUE, bounds_of(running_torque).low)
    least.take(formulas.OVERLOAD_TIME, bounds_of(times.as_locked_rotor).low or 0)
    least.compute(terms.heating)
    missing: str | Text = motor.what_is_lacking
    if motor.starting_current_ratio:
        missing = times.missing or "With little slip, the motor would overheat. Use a larger motor or gear ratio."
    return HEATING.at_most(Bounds(least.get(terms.heating), work.get(terms.heating)), 1, missing=missing)
