"""Notes on why a motor is as large as it is, and on what would do with less. None changes the verdict."""

import math

from calculators.core.builder import SheetBuilder
from calculators.core.checks import Check, not_above
from calculators.core.kinds import NUMBER, TIME, TORQUE
from calculators.core.text import amount, say
from calculators.motor_duty import checklist, formulas
from calculators.motor_duty.demand import RMS_EXPONENT
from calculators.motor_duty.search import Search
from calculators.motors import checklist as any_motor
from calculators.motors.rows import Motor

OVERSIZED = 2  # times the power of the motor that running takes


def note_rms_motor(sheet: SheetBuilder, search: Search) -> None:
    """Name the smaller motor, if there is one, that passes every check with the RMS torque."""
    duty, pick = search.duty, search.choice.pick
    if duty.motor or not_above(duty.exponent, RMS_EXPONENT):
        return
    power = pick.row.rated_power if pick else math.inf
    least = _enough_to_run(search)
    if least is None or least.rated_power >= power:
        return
    by_rms = search.with_exponent(RMS_EXPONENT).choice.pick
    if by_rms and by_rms.row.rated_power < power:
        sentence = (
            "By its RMS torque this cycle would take the {}. Enter a heating exponent of 2, not {}, to size it so."
        )
        sheet.note("note", say(sentence, by_rms.row.record.label, amount(duty.exponent, NUMBER)), name="rms_motor")


def note_oversized(sheet: SheetBuilder, search: Search, motor: Motor) -> None:
    least, listing = _enough_to_run(search), search.choice.listing
    if search.duty.motor or least is None or not listing.shown:
        return
    if not_above(motor.rated_power, OVERSIZED * least.rated_power):
        return
    cause = _cause(listing.candidates[listing.shown - 1].governing)
    sheet.note("note", say("Running alone takes {}; {}", least.record.label, cause), name="oversized_motor")


def _cause(check: Check | None) -> str:
    """Return the cause and its cure, from the check that rules out the next smaller motor."""
    if check is None or check.status != "fail":
        return "the smaller motors lack a figure that this load needs. Check one of them, with its maker's values."
    if checklist.PEAK.made(check):
        return "the peak torque sets this size. With a flywheel, or a lower and longer peak, a smaller motor would do."
    if any(item.made(check) for item in (checklist.EQUIVALENT, checklist.WORST_STRETCH)):
        return "the heat of the peaks sets this size. With lower and longer peaks, a smaller motor would do."
    return "the start sets this size. An inverter or a clutch would do with far less."


def _enough_to_run(search: Search) -> Motor | None:
    """Return the smallest motor that carries the RMS torque, in the worst 10 minutes too."""
    for motor in search.motors:
        if not_above(search.demand_on(motor).running_torque, search.site.factor * motor.rated_torque):
            return motor
    return None


def note_flywheel(sheet: SheetBuilder, search: Search, motor: Motor) -> None:
    """Say where the inertia would smooth the peaks, on this motor or on a smaller one that carries the mean torque."""
    inertia, demand = search.duty.load_inertia, search.demand_on(motor)
    if not inertia or not (peak_time := demand.cycle.longest_peak()):
        return
    if _is_sized_by_its_start(search):
        return  # the inertia is then the trouble, and no help
    smaller = [each for each in search.motors if demand.mean_torque <= each.rated_torque < motor.rated_torque]
    slowest = max([motor, *smaller], key=lambda each: _time_constant(each, inertia))
    if peak_time < (constant := _time_constant(slowest, inertia)):
        sentence = (
            "No credit is taken for the flywheel effect. The peaks of {} last {}, less than the mechanical time "
            "constant of {} with the {}, so a dynamic calculation may allow a smaller motor."
        )
        times = amount(peak_time, TIME), amount(constant, TIME)
        peak = amount(demand.working[formulas.PEAK_TORQUE], TORQUE)
        sheet.note("note", say(sentence, peak, *times, slowest.record.label), name="no_flywheel_credit")


def _is_sized_by_its_start(search: Search) -> bool:
    listing = search.choice.listing
    cause = listing.candidates[listing.shown - 1].governing if listing.shown else None
    return cause is not None and cause.status == "fail" and cause in any_motor.CHECKLIST


def _time_constant(motor: Motor, load_inertia: float) -> float:
    """Return J Δω / T_N, where Δω is the slip at the rated torque."""
    slip = math.tau * (motor.synchronous_speed - motor.rated_speed)
    return (load_inertia + (motor.inertia or 0)) * slip / motor.rated_torque
