"""Hands the chosen drum and drive to the hoist's own method."""

from msgspec.structs import replace

from calculators.core.builder import SheetBuilder
from calculators.core.checklist import none_applies
from calculators.core.checks import Check
from calculators.core.form import InputError
from calculators.core.kinds import LENGTH, RATIO, SHARE
from calculators.core.sheet import Part
from calculators.core.text import amount, joined, say
from calculators.core.typical_ranges import range_warning
from calculators.core.working import Working
from calculators.drive_train import book, motor
from calculators.drive_train.pair import Pair
from calculators.drive_train.rating import efficiency_of
from calculators.hoist import checklist as arrest
from calculators.hoist.form import LIMITER_SETTING, Hoist
from calculators.hoist.method import Held, size_arrester
from calculators.hoist_mechanism import checklist, formulas, tripping
from calculators.hoist_mechanism.form import Mechanism
from calculators.hoist_mechanism.rows import Catalogue

NOT_ASKED_FOR = none_applies(
    "No arrester is asked for.", *arrest.CHECKLIST, checklist.LIMITER_STARTS, checklist.TRIPPING, checklist.TRIP_SETTING
)
_OF_AN_ARRESTER = ("series", "unit", "limiter", "recovery", "rupture_safety_factor", "trip_speed")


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
    tripping.take_trip_speed(sheet.working, hoist, pair)
    found, unit = size_arrester(given, catalogue, held)
    found.checks += _with_the_drive(found.checks, hoist, given, sheet.working, pair)
    found.parts = [_with_the_drive_in_its_order(part, sheet.working, pair) for part in found.parts]
    found.checks = [_with_our_remedy(check, given) for check in found.checks]
    sheet.merge(found)
    tripping.doubt_a_late_trip(sheet, hoist)
    if hoist.has_limiter and (doubt := range_warning(given.limiter_setting, LIMITER_SETTING.usual, SHARE)):
        if not hoist.limiter_setting:
            doubt = say("The drive's losses and its start ask for {}. {}", amount(given.limiter_setting, SHARE), doubt)
        sheet.doubt(LIMITER_SETTING.name, doubt)
    if rest_passes and not found.passes:
        sheet.partial_headline = f"Arrester {hoist.unit} does not pass" if hoist.unit else "No load arrester passes"
        sheet.buy(arrest.UNIT, "None passes", "See what would have to change.", None)
    return found, unit


def _with_the_drive(
    checks: list[Check], hoist: Mechanism, given: Hoist, work: Working, pair: Pair | None
) -> list[Check]:
    """Check what the hoist's static method, whose `checks` these are, cannot see: the start and the stop."""
    if pair is None:
        starts = checklist.LIMITER_STARTS.not_checked("No motor is chosen.")
    elif (holds := arrest.LIMITER_TORQUE.find_in(checks)) is None or holds.status == "not_applicable":
        starts = checklist.LIMITER_STARTS.does_not_apply("No limiter is fitted.")
    else:
        least = work.get(formulas.LEAST_SETTING)
        starts = checklist.LIMITER_STARTS.at_most(least, given.limiter_setting, missing=pair.motor.what_is_lacking)
    top_speed = min((check.capacity for check in checks if _is_of_speed(check) and check.capacity), default=None)
    return [starts, tripping.stop_check(work, pair), tripping.setting_check(work, hoist, top_speed)]


def _with_the_drive_in_its_order(part: Part, work: Working, pair: Pair | None) -> Part:
    if part.role == arrest.UNIT.name:
        clause = tripping.trip_to_order(work)
    elif pair and pair.motor.frame:
        clause = say("bored for the shaft of motor frame {}", pair.motor.frame)
    else:
        clause = say("bored for the shaft of the motor that is ordered")
    return replace(part, specification=joined(part.specification, clause))


def _is_of_speed(check: Check) -> bool:
    return arrest.SPEED.made(check) or arrest.HYDRAULIC_SPEED.made(check)


def drum_to_slow(sheet: SheetBuilder) -> float | None:
    """Return the least drum for the arrester's speed, if nothing else fails."""
    failed = [check for check in sheet.checks if check.status == "fail"]
    if not all(map(_is_of_speed, failed)):
        return None
    too_fast = [check.utilisation or 1 for check in failed]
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
