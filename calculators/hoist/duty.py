"""What a hoist asks of any unit of one series: the arrest type, the required torque and the limiter."""

from dataclasses import dataclass

from calculators.core.checks import Check, at_most, failed, not_above, not_checked
from calculators.core.kinds import GRAVITY, SHAFT_SPEED, SHARE, TORQUE
from calculators.core.rows import in_series
from calculators.core.selection import Choice, Trial, choose, smallest_first
from calculators.core.text import amount, say
from calculators.core.working import Working
from calculators.hoist import formulas as f
from calculators.hoist.form import FORM, Hoist
from calculators.hoist.rows import Catalogue, Limiter, Series

_USE_FRICTION = "Use the friction type."


@dataclass(frozen=True)
class Duty:
    series: Series | None
    arrest_type: str
    working: Working
    checks: list[Check]  # those that no size of unit can change
    limiter: Choice[Limiter] | None


def loads(hoist: Hoist) -> Working:
    work = FORM.start(hoist)
    work.section("Forces and torques")
    work.take(f.G, GRAVITY)
    work.compute(f.LIFTING_FORCE, f.ROPE_FORCE, f.STATIC_TORQUE, f.UNIT_TORQUE)
    work.section("Speeds", f.DRUM_SPEED, f.UNIT_SPEED, f.HOOK_SPEED, f.HOISTING_POWER)
    return work


def duty_for(hoist: Hoist, catalogue: Catalogue, series_name: str) -> Duty:
    work = loads(hoist)
    series = next(iter(in_series(catalogue.series, series_name)), None)
    arrest_type = _decide_type(hoist, series, work)
    checks = [
        at_most(
            "Unit speed",
            work[f.UNIT_SPEED],
            series.max_speed if series else None,
            SHAFT_SPEED,
            missing="The series has no speed limit in the catalogue.",
            remedy="Slow the unit: raise the gearbox ratio, or gear the unit down from the drum.",
        )
    ]

    work.section("Demand")
    if factor := series.factor(arrest_type) if series else None:
        work.take(f.ARREST_FACTOR, factor, f"{series_name}, {arrest_type} type")
    else:
        # With no factor at all, the smallest unit would come out as the provisional pick for any load.
        stand_in = max((other.factor(arrest_type) or 1 for other in catalogue.series), default=1)
        work.take(f.ARREST_FACTOR, stand_in, "A stand-in, the largest in the catalogue: this series has none")
        checks.append(not_checked("Arrest factor", f"The catalogue has no {arrest_type} factor for {series_name}."))
    work.compute(f.REQUIRED_TORQUE)
    if hoist.rupture_safety_factor is not None:
        work.compute(f.RUPTURE_DEMAND)

    limiter = _choose_limiter(hoist, catalogue, series_name, work) if hoist.limiter_possible else None
    if arrest_type == "hydraulic":
        checks += _hydraulic_checks(hoist, series, work, limiter)
    elif limiter and hoist.limiter:
        checks += _limiter_checks(limiter)
    return Duty(series, arrest_type, work, checks, limiter)


def _decide_type(hoist: Hoist, series: Series | None, work: Working) -> str:
    speed, limit = work[f.UNIT_SPEED], series.max_hydraulic_speed if series else None
    is_slow = limit is not None and not_above(speed, limit)
    speeds = amount(speed, SHAFT_SPEED), amount(limit, SHAFT_SPEED)
    if limit is None:
        about_speed = say("Unknown: the series has no limit in the catalogue")
    else:
        about_speed = say("Yes: {} ≤ {}" if is_slow else "No: {} > {}", *speeds)

    work.section("Arrest type")
    work.answer("Can a torque limiter be fitted?", "Yes" if hoist.limiter_possible else "No")
    work.answer("Is there little inertia beyond it?", "No" if hoist.inertia_after_limiter else "Yes")
    work.answer("Is the unit slow enough?", about_speed)
    if hoist.arrest_type != "auto":
        work.answer("Type", f"{hoist.arrest_type.capitalize()}, as entered")
        return hoist.arrest_type
    suits_hydraulic = hoist.limiter_possible and not hoist.inertia_after_limiter and is_slow
    work.answer(
        "Type", "Hydraulic: yes to all three" if suits_hydraulic else "Friction: hydraulic needs yes to all three"
    )
    return "hydraulic" if suits_hydraulic else "friction"


def _choose_limiter(hoist: Hoist, catalogue: Catalogue, series_name: str, work: Working) -> Choice[Limiter]:
    work.compute(f.LIMITER_TORQUE)
    torque = work[f.LIMITER_TORQUE]
    limiters = in_series(catalogue.limiters, series_name) or catalogue.limiters
    remedy = "Use a larger limiter, raise the gearbox ratio, or use the friction type with no limiter."
    trials = [
        Trial(limiter, [at_most("Limiter torque", torque, limiter.max_torque, TORQUE, remedy=remedy)], work)
        for limiter in sorted(limiters, key=lambda limiter: smallest_first(limiter.max_torque))
    ]
    return choose(
        "limiter", "Torque limiters", trials, lambda row: {"limiter": row.record.label}, {"limiter": hoist.limiter}
    )


def _hydraulic_checks(
    hoist: Hoist, series: Series | None, work: Working, limiter: Choice[Limiter] | None
) -> list[Check]:
    checks = [
        at_most(
            "Speed for the hydraulic type",
            work[f.UNIT_SPEED],
            series.max_hydraulic_speed if series else None,
            SHAFT_SPEED,
            missing="The series has no hydraulic speed limit in the catalogue.",
            remedy=_USE_FRICTION,
        ),
        at_most(
            "Limiter setting",
            hoist.limiter_setting,
            series.max_limiter_setting if series else None,
            SHARE,
            missing="The series has no highest setting in the catalogue.",
            remedy="Set the limiter lower, or use the friction type.",
        ),
    ]
    if hoist.inertia_after_limiter:
        checks.append(failed("Inertia beyond the limiter", "The hydraulic type allows little.", _USE_FRICTION))
    if limiter is None:
        return [*checks, failed("Limiter fitted", "The hydraulic type needs a torque limiter.", _USE_FRICTION)]
    return checks + _limiter_checks(limiter)


def _limiter_checks(limiter: Choice[Limiter]) -> list[Check]:
    return limiter.shown.checks if limiter.shown else [failed("Limiter torque", "The series has no such limiter.")]
