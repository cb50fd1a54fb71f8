"""The forces, drive and length of the chain, for a rated model or for a bare pitch."""

from calculators.chain_lift import formulas as f
from calculators.chain_lift.form import FORM, Lift
from calculators.chain_lift.rows import Family, Model
from calculators.core.checks import Check, at_most, not_above
from calculators.core.kinds import FORCE, GRAVITY, LENGTH, LINEAR_SPEED
from calculators.core.working import Working

LONGEST_LIGHT_STROKE = 3.0  # m; the maker counts the strands' own mass above it


def strand_mass(lift: Lift, model: Model | None) -> float | None:
    """The heavier, where both the user and the catalogue give one."""
    return max(lift.strand_mass or 0, (model and model.strand_mass) or 0) or None


def counts_strands(lift: Lift) -> bool:
    return not not_above(lift.blind_stroke + lift.stroke, LONGEST_LIGHT_STROKE)


def solve(lift: Lift, family: Family, model: Model | None) -> tuple[Working, list[Check]]:
    """An unknown strand mass is left out here, which can rule a model out but never in: the method refuses that."""
    work = FORM.start(lift)
    work.section("Forces")
    if counts_strands(lift) and (mass := strand_mass(lift, model)):
        work.take(f.STRAND_MASS, mass, "As entered" if mass == lift.strand_mass else "From the catalogue")
        work.compute(f.MOVING_MASS_WITH_STRANDS)
    else:
        work.compute(f.MOVING_MASS)
    work.take(f.G, GRAVITY)
    work.compute(f.WEIGHT_FORCE, f.FRICTION_FORCE, f.ACCELERATION_FORCE, f.TOTAL_FORCE, f.COLUMN_FORCE)

    work.section("Drive")
    work.take(f.PITCH, model.pitch if model else lift.pitch, "From the catalogue" if model else "As entered")
    work.take(f.TEETH, family.pinion_teeth, "From the catalogue")
    work.take(f.EFFICIENCY, family.efficiency, "From the catalogue")
    work.compute(f.PITCH_RADIUS, f.DRIVE_MOMENT, f.DRIVE_SPEED, f.OUTPUT_POWER, f.MOTOR_POWER)

    work.section("Strand length")
    work.take(f.HOUSING_LINKS, family.housing_links, "From the catalogue")
    work.take(
        f.RETURN_LINKS, family.return_links * lift.return_loop, "From the catalogue" if lift.return_loop else "No loop"
    )
    work.compute(f.LINKS)
    return work, _checks(lift, model, work)


def _checks(lift: Lift, model: Model | None, work: Working) -> list[Check]:
    capacities = [capacity for capacity in (lift.column_capacity, model and model.capacity) if capacity]
    checks = [
        at_most(
            "Column force",
            work[f.COLUMN_FORCE],
            min(capacities, default=None),
            FORCE,
            missing="Ask the maker for the column capacity, and enter it.",
            detail="Against the lower of the quoted and the catalogue capacity." * (len(capacities) == 2),
            remedy="Use more columns, or a stronger chain.",
        )
    ]
    if model:
        checks.append(
            at_most("Stroke", lift.blind_stroke + lift.stroke, model.stroke, LENGTH, remedy="Shorten the stroke.")
        )
        checks.append(at_most("Speed", lift.speed, model.speed, LINEAR_SPEED, remedy="Lift more slowly."))
    return checks
