"""The forces, drive and length of the chain, for a rated model or for a bare pitch."""

from calculators.chain_lift import checklist as c
from calculators.chain_lift import formulas as f
from calculators.chain_lift.form import CAPACITY, CYCLES, FORM, MOST_STANDARD_CYCLES, SPEED, STROKE, Lift
from calculators.chain_lift.rows import Family, Model
from calculators.core.checklist import Item, only_if_pinned
from calculators.core.checks import Check, Figure, not_above
from calculators.core.kinds import GRAVITY
from calculators.core.working import Working

LONGEST_LIGHT_STROKE = 3.0  # m; the maker counts the strands' own mass above it


def duty_of(lift: Lift) -> str:
    return "standard" if not_above(lift.cycles_per_hour, MOST_STANDARD_CYCLES) else "heavy"


def pin_of(model: Model | None) -> dict[str, str]:
    return {"model": model.record.label} if model else {}


def strand_mass(lift: Lift, model: Model | None) -> float | None:
    """The heavier, where both the user and the catalogue give one."""
    return max(lift.strand_mass or 0, (model and model.strand_mass) or 0) or None


def counts_strands(lift: Lift) -> bool:
    return not not_above(lift.blind_stroke + lift.stroke, LONGEST_LIGHT_STROKE)


def solve(lift: Lift, family: Family, model: Model | None) -> tuple[Working, list[Check]]:
    """An unknown strand mass is left out here, which can rule a model out but never in: the method refuses that."""
    work = FORM.start(lift)
    work.part(c.COLUMN)
    work.section("Forces")
    if counts_strands(lift) and (mass := strand_mass(lift, model)):
        work.take(f.STRAND_MASS, mass, "As entered" if mass == lift.strand_mass else "From the catalogue")
        work.compute(f.MOVING_MASS_WITH_STRANDS)
    else:
        work.compute(f.MOVING_MASS)
    work.take(f.G, GRAVITY)
    work.compute(f.WEIGHT_FORCE, f.FRICTION_FORCE, f.ACCELERATION_FORCE, f.TOTAL_FORCE, f.COLUMN_FORCE, f.WORST_COLUMN)

    work.section("Drive")
    work.take(f.PITCH, model.pitch if model else lift.pitch, "From the catalogue" if model else "As entered")
    work.take(f.TEETH, family.pinion_teeth, "From the catalogue")
    work.take(f.EFFICIENCY, family.efficiency, "From the catalogue")
    work.compute(f.PITCH_RADIUS, f.DRIVE_MOMENT, f.DRIVE_SPEED, f.OUTPUT_POWER)
    work.compute(f.HOLDING_TORQUE, f.LOAD_INERTIA, f.TRAVEL_PER_TURN)

    work.section("Strand length")
    work.take(f.HOUSING_LINKS, family.housing_links, "From the catalogue")
    work.take(
        f.RETURN_LINKS, family.return_links * lift.return_loop, "From the catalogue" if lift.return_loop else "No loop"
    )
    work.compute(f.LINKS)
    return work, _checks(lift, model, work)


def _checks(lift: Lift, model: Model | None, work: Working) -> list[Check]:
    stroke = lift.quotes.limit(STROKE, model.stroke if model else None, pin_of(model))
    return [
        force_check(c.COLUMN_FORCE, lift, model, work[f.WORST_COLUMN]),
        c.STROKE.at_most(lift.blind_stroke + lift.stroke, stroke, missing=_missing(model)),
        speed_check(lift, model, lift.speed),
        _duty_check(lift, model),
    ]


def _missing(model: Model | None) -> str:
    return "Ask the maker." if model else "No model of this pitch is catalogued. Ask the maker."


def force_check(item: Item, lift: Lift, model: Model | None, force: Figure) -> Check:
    capacity = lift.quotes.limit(CAPACITY, model.capacity if model else None, pin_of(model))
    if not isinstance(capacity, float):
        return only_if_pinned(item.at_most(force, capacity, missing=_missing(model)))
    has_both = bool(model and model.capacity and CAPACITY in lift.quotes.given)
    detail = "Against the lower of the quoted and the catalogue capacity." * has_both
    return item.at_most(force, capacity, missing="The catalogue lacks the motor's inertia or torques.", detail=detail)


def speed_check(lift: Lift, model: Model | None, speed: float) -> Check:
    return c.SPEED.at_most(
        speed, lift.quotes.limit(SPEED, model.speed if model else None, pin_of(model)), missing=_missing(model)
    )


def _duty_check(lift: Lift, model: Model | None) -> Check:
    duty = duty_of(lift)
    if model and model.duty == "standard" and duty == "heavy":
        return c.DUTY.failed(f"A standard model makes up to {MOST_STANDARD_CYCLES} cycles an hour.")
    if quoted := lift.quotes.limit(CYCLES, None, pin_of(model)):
        missing = "Pin the model that the quoted cycles are for."
        return c.DUTY.at_most(
            lift.cycles_per_hour, quoted, missing=missing, detail="Cycles an hour, against the quote."
        )
    if model is None:
        return c.DUTY.does_not_apply(f"The chain is ordered for {duty} duty.")
    if duty == "heavy" and not model.duty:
        return c.DUTY.not_checked("The duty is heavy, and the catalogue does not give this model's class.")
    return c.DUTY.passed(f"The model serves {duty} duty.")
