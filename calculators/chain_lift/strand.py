"""The forces, drive and length of the chain, for a rated model or for a bare pitch."""

from calculators.chain_lift import checklist, formulas
from calculators.chain_lift.form import FORM, Lift
from calculators.chain_lift.rows import Family, Model
from calculators.chain_lift.strand_mass import take_moving_mass
from calculators.core.checklist import Item, only_if_pinned
from calculators.core.checks import Check, Figure, not_above
from calculators.core.kinds import GRAVITY
from calculators.core.working import Working
from calculators.drive_train.pair import HOUR

NO_MOTOR_DATA = "The motor's start or stop could not be worked out."


def duty_of(lift: Lift) -> str:
    return "standard" if not_above(lift.cycles_per_hour, checklist.MOST_STANDARD_CYCLES) else "heavy"


def pin_of(model: Model | None) -> dict[str, str]:
    return {"model": model.record.label} if model else {}


def solve(lift: Lift, family: Family, model: Model | None) -> tuple[Working, list[Check]]:
    """Work out and check a column."""
    work = FORM.start(lift)
    work.part(checklist.COLUMN)
    work.section("Forces")
    take_moving_mass(work, lift, model)
    work.take(formulas.G, GRAVITY)
    work.compute(formulas.WEIGHT_FORCE, formulas.FRICTION_FORCE, formulas.ACCELERATION_FORCE)
    work.compute(formulas.TOTAL_FORCE, formulas.COLUMN_FORCE, formulas.WORST_COLUMN)

    work.section("Drive")
    work.take(formulas.PITCH, model.pitch if model else lift.pitch, "From the catalogue" if model else "As entered")
    work.take(formulas.TEETH, family.pinion_teeth, "From the catalogue")
    work.take(formulas.EFFICIENCY, family.efficiency, "From the catalogue")
    work.compute(formulas.PITCH_RADIUS, formulas.DRIVE_MOMENT, formulas.DRIVE_SPEED, formulas.OUTPUT_POWER)
    work.compute(formulas.HOLDING_TORQUE, formulas.LOAD_INERTIA, formulas.TRAVEL_PER_TURN)
    work.take(formulas.ONE_HOUR, HOUR)
    work.compute(formulas.MOST_CYCLES)

    work.section("Strand length")
    work.take(formulas.HOUSING_LINKS, family.housing_links, "From the catalogue")
    if lift.return_loop:
        work.take(formulas.RETURN_LINKS, family.return_links, "From the catalogue")
    else:
        work.take(formulas.RETURN_LINKS, 0, "No loop")
    work.compute(formulas.LINKS)
    return work, _checks(lift, model, work)


def _checks(lift: Lift, model: Model | None, work: Working) -> list[Check]:
    stroke = lift.quotes.limit(checklist.QUOTED_STROKE, model.stroke if model else None, pin_of(model))
    return [
        force_check(checklist.COLUMN_FORCE, lift, model, work[formulas.WORST_COLUMN]),
        checklist.STROKE.at_most(lift.blind_stroke + lift.stroke, stroke, missing=_missing(model)),
        speed_check(lift, model, lift.speed),
        _duty_check(lift, model),
        checklist.CYCLE_RATE.at_most(lift.cycles_per_hour, work[formulas.MOST_CYCLES]),
    ]


def _missing(model: Model | None) -> str:
    return "Ask the maker." if model else "No model of this pitch is catalogued. Ask the maker."


def force_check(item: Item, lift: Lift, model: Model | None, force: Figure, missing: str = NO_MOTOR_DATA) -> Check:
    capacity = lift.quotes.limit(checklist.QUOTED_CAPACITY, model.capacity if model else None, pin_of(model))
    if not isinstance(capacity, float):
        return only_if_pinned(item.at_most(force, capacity, missing=_missing(model)))
    has_both = model and model.capacity and checklist.QUOTED_CAPACITY in lift.quotes.given
    detail = "Against the lower of the quoted and the catalogue capacity." if has_both else ""
    return item.at_most(force, capacity, missing=missing, detail=detail)


def speed_check(lift: Lift, model: Model | None, speed: float) -> Check:
    limit = lift.quotes.limit(checklist.QUOTED_SPEED, model.speed if model else None, pin_of(model))
    return checklist.SPEED.at_most(speed, limit, missing=_missing(model))


def _duty_check(lift: Lift, model: Model | None) -> Check:
    duty = duty_of(lift)
    if model and model.duty == "standard" and duty == "heavy":
        return checklist.DUTY.failed(f"A standard model makes up to {checklist.MOST_STANDARD_CYCLES} cycles an hour.")
    if quoted := lift.quotes.limit(checklist.QUOTED_CYCLES, None, pin_of(model)):
        missing = "Pin the model that the quoted cycles are for."
        detail = "Cycles an hour, against the quote."
        return checklist.DUTY.at_most(lift.cycles_per_hour, quoted, missing=missing, detail=detail)
    if model is None:
        return checklist.DUTY.does_not_apply(f"The chain is ordered for {duty} duty.")
    if duty == "heavy" and not model.duty:
        return checklist.DUTY.not_checked("The duty is heavy, and the catalogue does not give this model's class.")
    return checklist.DUTY.passed(f"The model serves {duty} duty.")
