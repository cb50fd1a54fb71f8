"""Hands the chosen drum and drive to the hoist's own method."""

from msgspec.structs import replace

from calculators.core.builder import SheetBuilder
from calculators.core.checklist import none_applies, none_checked
from calculators.core.checks import Bounds, Check, not_above
from calculators.core.form import InputError
from calculators.core.kinds import LENGTH, RATIO, SHAFT_SPEED, SHARE
from calculators.core.text import amount, say
from calculators.core.typical_ranges import range_warning
from calculators.core.working import Working
from calculators.drive_train import book, brake, motor
from calculators.drive_train.pair import Pair
from calculators.drive_train.rating import efficiency_of
from calculators.hoist import checklist as arrest
from calculators.hoist.form import LIMITER_SETTING, Hoist
from calculators.hoist.method import Held, size_arrester
from calculators.hoist_mechanism import checklist, formulas
from calculators.hoist_mechanism.form import Mechanism
from calculators.hoist_mechanism.rows import Catalogue

NOT_ASKED_FOR = none_applies(
    "No arrester is asked for.", *arrest.CHECKLIST, checklist.LIMITER_STARTS, checklist.TRIPPING
)
_OF_AN_ARRESTER = ("series", "unit", "limiter", "recovery", "rupture_safety_factor")


def refuse_unused_pins(hoist: Mechanism) -> None:
    if named := [name for name in _OF_AN_ARRESTER if getattr(hoist, name) and not hoist.arrester]:
        raise InputError({name: ["This is for an arrester, but none is asked for."] for name in named})


def _hoist_of(hoist: Mechanism, work: Working, pair: Pair | None) -> Hoist:
    """Return the arrester's inputs, and carry `work` on to the limiter's setting. With no motor, hook speed serves."""
    work.part(arrest.UNIT)
    work.section("For the limiter")
    work.take(formulas.REDUCER_EFFICIENCY, pair.work[book.EFFICIENCY] if pair else efficiency_of(None, hoist)[0])
    work.compute(formulas.DRIVE_EFFICIENCY)
    if pair and hoist.has_limiter:
        work.take(formulas.LEAST_SETTING, pair.work.get(motor.LEAST_SETTING))
    if hoist.limiter_setting is None:
        work.compute(formulas.LIMITER_SETTING if work.get(formulas.LEAST_SETTING) else formulas.LIFTING_SETTING)
    has_heavy_wheel = pair is not None and pair.work[book.WHEEL_INERTIA] > (pair.motor.inertia or 0) / 2
    return Hoist(
        load=hoist.load,
        dead_weight=work[formulas.HOISTED_MASS] - hoist.load,
        reeving=work[formulas.REEVING],
        drum_diameter=work[formulas.DRUM],
        gearbox_ratio=pair.work[book.REDUCER_RATIO] if pair else None,
        motor_speed=pair.work[motor.LOWERING_SPEED] if pair else None,
        hook_speed=None if pair else hoist.hook_speed,
        limiter_possible=hoist.limiter_possible,
        inertia_after_limiter=hoist.inertia_after_limiter or has_heavy_wheel,  # a brake wheel sits beyond the limiter
        arrest_type=hoist.arrest_type,
        drum_to_unit_ratio=hoist.drum_to_unit_ratio,
        limiter_setting=hoist.limiter_setting or work[formulas.LIMITER_SETTING],
        drive_efficiency=work[formulas.DRIVE_EFFICIENCY],
        recovery=hoist.recovery,
        rupture_safety_factor=hoist.rupture_safety_factor,
        series=hoist.series,
        unit=hoist.unit,
        limiter=hoist.limiter,
        quotes=hoist.quotes,
    )


def add_arrester(
    sheet: SheetBuilder, hoist: Mechanism, catalogue: Catalogue, pair: Pair | None, held: Held | None
) -> tuple[SheetBuilder | None, Held | None]:
    """Add an arrester if one is asked for. Return the hoist method's own findings, and the unit that they show."""
    if not hoist.arrester:
        sheet.checks += NOT_ASKED_FOR
        return None, None
    rest_passes = sheet.passes
    given = _hoist_of(hoist, sheet.working, pair)
    found, unit = size_arrester(given, catalogue, held)
    found.checks += _with_the_drive(found.checks, given, sheet.working, pair)
    found.checks = [_with_our_remedy(check, given) for check in found.checks]
    sheet.merge(found)
    if hoist.has_limiter and (doubt := range_warning(given.limiter_setting, LIMITER_SETTING.usual, SHARE)):
        if not hoist.limiter_setting:
            doubt = say("The drive's losses and its start ask for {}. {}", amount(given.limiter_setting, SHARE), doubt)
        sheet.doubt(LIMITER_SETTING.name, doubt)
    if rest_passes and not found.passes:
        sheet.partial_headline = f"Arrester {hoist.unit} does not pass" if hoist.unit else "No load arrester passes"
        sheet.buy(arrest.UNIT, "None passes", "See what would have to change.", None)
    return found, unit


def _with_the_drive(checks: list[Check], given: Hoist, work: Working, pair: Pair | None) -> list[Check]:
    """Check what the hoist's static method, whose `checks` these are, cannot see: the start and the stop."""
    if pair is None:
        return none_checked("No motor is chosen.", checklist.LIMITER_STARTS, checklist.TRIPPING)
    lacking = pair.motor.what_is_lacking
    if (holds := arrest.LIMITER_TORQUE.find_in(checks)) is None or holds.status == "not_applicable":
        starts = checklist.LIMITER_STARTS.does_not_apply("No limiter is fitted.")
    else:
        least = work.get(formulas.LEAST_SETTING)
        starts = checklist.LIMITER_STARTS.at_most(least, given.limiter_setting, missing=lacking)
    if pair.is_inverter:
        why = "The inverter stops the drum first. An emergency stop may trip the arrester, which is safe."
        return [starts, checklist.TRIPPING.does_not_apply(why)]
    limit = min((check.capacity for check in checks if _is_of_speed(check) and check.capacity), default=None)
    at_motor = pair.work.get(brake.BRAKING_SPEED)
    speed = at_motor and at_motor / pair.work[book.REDUCER_RATIO] / given.drum_to_unit_ratio
    if speed and limit and not not_above(speed, limit):
        speeds = amount(speed, SHAFT_SPEED), amount(limit, SHAFT_SPEED)
        trips = "At {}, over its {}, it may trip at every stop. Use a faster brake, a larger drum or an inverter."
        return [starts, checklist.TRIPPING.at_most(speed, Bounds(low=limit), missing=say(trips, *speeds))]
    missing = "The series has no speed limit." if speed else lacking
    return [starts, checklist.TRIPPING.at_most(speed, limit, missing=missing)]


def _is_of_speed(check: Check) -> bool:
    return arrest.SPEED.made(check) or arrest.HYDRAULIC_SPEED.made(check)


def drum_to_slow(sheet: SheetBuilder) -> float | None:
    """Return the least drum for the arrester's speed, if nothing else fails."""
    failed = [check for check in sheet.checks if check.status == "fail"]
    if not all(map(_is_of_speed, failed)):
        return None
    too_fast = [check.utilisation or 1 for check in failed]
    if (trips := checklist.TRIPPING.find_in(sheet.checks)) and trips.demand and trips.least_capacity:
        too_fast.append(trips.demand / trips.least_capacity)
    return sheet.working[formulas.DRUM] * max(too_fast) if too_fast else None


def _with_our_remedy(check: Check, given: Hoist) -> Check:
    """Put a failed check's remedy in this calculator's own inputs, with the figure that would do."""
    over = check.utilisation
    if check.status != "fail" or not over:
        return check
    if arrest.SPEED.made(check):
        cure = "Slow the arrester: use a drum of about {}, fewer falls, or a drum to unit ratio over {}."
        figures = amount(given.drum_diameter * over * 1.1, LENGTH), amount(given.drum_to_unit_ratio * over, RATIO)
        return replace(check, remedy=say(cure, *figures))
    if not given.unit and any(item.made(check) for item in (arrest.ARREST_TORQUE, arrest.RECOVERY, arrest.RUPTURE)):
        cure = "Lower the arrester's torque: use more falls, or gear it up with a drum to unit ratio of {} or less."
        return replace(check, remedy=say(cure, amount(given.drum_to_unit_ratio / over, RATIO, limit=True)))
    return check
