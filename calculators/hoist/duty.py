"""What a hoist asks of any unit of one series: the arrest type, the required torque and the limiter."""

from collections.abc import Sequence
from dataclasses import dataclass

from calculators.core.checklist import Item, none_applies
from calculators.core.checks import NO_RATING, Bounds, Check, Figure, not_above
from calculators.core.estimates import on_an_estimate, why_estimated
from calculators.core.kinds import GRAVITY, SHAFT_SPEED, SHARE
from calculators.core.quotes import Pin
from calculators.core.rows import RowRecord, in_series
from calculators.core.selection import CandidateSelector, Choice, Trial, smallest_first
from calculators.core.text import Text, amount, say
from calculators.core.working import Working
from calculators.hoist import checklist, formulas
from calculators.hoist.form import FORM, Hoist
from calculators.hoist.rows import Catalogue, Limiter, Series

# Holds the quotes for a series that has no row of its own.
UNLISTED_SERIES = Series(RowRecord("arrest-series", (), "", "", "", "transcribed", {}), None, None, None, None, None)
_SHARED_NAME = "Two makers share this name, so the quote passes neither. Have the rating put in the catalogue."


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
    work.take(formulas.G, GRAVITY)
    work.compute(formulas.LIFTING_FORCE, formulas.ROPE_FORCE, formulas.STATIC_TORQUE, formulas.UNIT_TORQUE)
    if hoist.hook_speed is None:
        work.section("Speeds", formulas.DRUM_SPEED, formulas.UNIT_SPEED, formulas.HOOK_SPEED, formulas.HOISTING_POWER)
    else:
        work.section("Speeds")
        work.take(formulas.GIVEN_HOOK_SPEED, hoist.hook_speed, "As entered")
        work.compute(formulas.DRUM_SPEED_OF_HOOK, formulas.UNIT_SPEED, formulas.HOISTING_POWER)
        if hoist.motor_speed:
            work.compute(formulas.GEARBOX_RATIO)
    return work


def duty_for(
    hoist: Hoist,
    catalogue: Catalogue,
    load: Working,
    series_name: str,
    pin: Pin,
    settled_type: str,
    *,
    is_held: bool = False,
) -> Duty:
    """Work out a series' duty. `pin` names the unit that quotes may be for; `settled_type` overrides the automatic."""
    work = load.branch()
    series = next(iter(in_series(catalogue.series, series_name)), None)
    limits = hoist.quotes.fill(series or UNLISTED_SERIES, pin)
    arrest_type = settled_type if is_held else _decide_type(hoist, limits, work, settled_type)
    missing = "The series has no speed limit in the catalogue."
    checks = [checklist.SPEED.at_most(work[formulas.UNIT_SPEED], limits.max_speed, missing=missing)]

    work.section("Demand")
    listed = limits.factor(arrest_type)
    if factor := hoist.quotes.figure(checklist.QUOTED_FACTOR, listed, {**pin, "arrest_type": arrest_type}):
        origin = f"{series_name}, {arrest_type} type" if factor == listed else "As quoted"
        work.take(formulas.ARREST_FACTOR, factor, origin)
        checks.append(checklist.ARREST_FACTOR.passed(say("{}. {}.", work.amount(formulas.ARREST_FACTOR), origin)))
    else:
        # With no factor at all, the smallest unit would come out as the provisional pick for any load.
        stand_in = max((other.factor(arrest_type) or 1 for other in catalogue.series), default=1)
        work.take(formulas.ARREST_FACTOR, stand_in, "A stand-in, the largest in the catalogue: this series has none")
        no_factor = f"The catalogue has no {arrest_type} factor for {series_name}."
        checks.append(checklist.ARREST_FACTOR.not_checked(no_factor))
    work.compute(formulas.REQUIRED_TORQUE)
    if hoist.rupture_safety_factor is not None:
        work.compute(formulas.RUPTURE_DEMAND)

    if hoist.limiter_possible:
        work.compute(formulas.LIMITER_TORQUE, formulas.LEAST_EFFICIENCY)
    has_setting = work.get(formulas.LIMITER_TORQUE)
    limiter = _choose_limiter(hoist, catalogue, series_name, work, is_listed=not is_held) if has_setting else None
    if arrest_type == "hydraulic":
        checks += _hydraulic_checks(hoist, limits, work)
    else:
        of_hydraulic = checklist.HYDRAULIC_SPEED, checklist.HIGHEST_SETTING, checklist.INERTIA, checklist.LIMITER_FITTED
        checks += none_applies("Only the hydraulic type has these limits.", *of_hydraulic)
    checks += _limiter_checks(hoist, arrest_type, work, limiter)
    return Duty(limits if series else None, arrest_type, work, checks, limiter)


def with_estimates_open(duty: Duty, checks: list[Check]) -> list[Check]:
    """Return the checks, with those open that rest on a stand-in factor or on a series whose figures are estimated."""
    factor = checklist.ARREST_FACTOR.find_in(duty.checks)
    of_factor = checklist.ARREST_FACTOR, checklist.ARREST_TORQUE, checklist.RUPTURE
    if factor and factor.status == "not_checked":
        checks = _opened(checks, factor.detail, *of_factor)
    if duty.series and duty.series.record.is_estimate:
        of_limits = checklist.SPEED, checklist.HYDRAULIC_SPEED, checklist.HIGHEST_SETTING
        checks = _opened(checks, why_estimated(duty.series.record), *of_factor, *of_limits)
    return checks


def _opened(checks: list[Check], why: Text, *items: Item) -> list[Check]:
    return [on_an_estimate(check, why) if any(item.made(check) for item in items) else check for check in checks]


def _decide_type(hoist: Hoist, series: Series, work: Working, settled_type: str) -> str:
    speed = work[formulas.UNIT_SPEED]
    limit = series.max_hydraulic_speed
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
        arrest_type, why = hoist.arrest_type, ", as entered"
    elif not hoist.limiter_possible or hoist.inertia_after_limiter or not is_slow:
        arrest_type, why = "friction", ": hydraulic needs yes to all three"
    elif settled_type == "friction":
        arrest_type, why = "friction", ": no hydraulic unit and limiter pass"
    else:
        arrest_type, why = "hydraulic", ": yes to all three"
    work.answer("Type", arrest_type.capitalize() + why)
    return arrest_type


def _pin(limiter: Limiter) -> dict[str, str]:
    return {"limiter": limiter.record.label}


def _with_quotes(hoist: Hoist, limiters: Sequence[Limiter]) -> list[tuple[Limiter, Figure]]:
    """Return each limiter with its rating.

    No input names a limiter's maker. Where two makers share the name, the quote can fail either part but pass neither.
    """
    quoted = hoist.quotes.fill_all(limiters, _pin)
    if not hoist.limiter or sum(row.record.label == hoist.limiter for row in limiters) < 2:
        return [(row, row.max_torque) for row in quoted]
    return [
        (listed, Bounds(high=row.max_torque)) if row.max_torque and not listed.max_torque else (row, row.max_torque)
        for listed, row in zip(limiters, quoted, strict=True)
    ]


def _choose_limiter(
    hoist: Hoist, catalogue: Catalogue, series_name: str, work: Working, *, is_listed: bool
) -> Choice[Limiter]:
    limiters = in_series(catalogue.limiters, series_name) or catalogue.limiters
    setting, trials = work[formulas.LIMITER_TORQUE], []
    rated = sorted(_with_quotes(hoist, limiters), key=lambda each: smallest_first(each[0].max_torque))
    if not (is_listed or hoist.limiter):  # the others would only fill the list
        rated = [each for each in rated if not_above(setting, each[0].max_torque or 0)][:1] or rated
    for limiter, rating in rated:
        missing = _SHARED_NAME if isinstance(rating, Bounds) else NO_RATING
        trials.append(Trial(limiter, [checklist.LIMITER_TORQUE.at_most(setting, rating, missing=missing)], work))
    selector = CandidateSelector("limiter", "Torque limiters", trials, _pin, {"limiter": hoist.limiter})
    return selector.decide(is_listed=is_listed)


def _hydraulic_checks(hoist: Hoist, series: Series, work: Working) -> list[Check]:
    no_speed = "The series has no hydraulic speed limit in the catalogue."
    no_setting = "The series has no highest setting in the catalogue."
    checks = [
        checklist.HYDRAULIC_SPEED.at_most(work[formulas.UNIT_SPEED], series.max_hydraulic_speed, missing=no_speed),
        checklist.HIGHEST_SETTING.at_most(hoist.limiter_setting, series.max_limiter_setting, missing=no_setting),
    ]
    if hoist.inertia_after_limiter:
        checks.append(checklist.INERTIA.failed("The hydraulic type allows little."))
    else:
        checks.append(checklist.INERTIA.passed("There is little."))
    if hoist.limiter_possible:
        return [*checks, checklist.LIMITER_FITTED.passed("The hydraulic type needs one, and one can be fitted.")]
    return [*checks, checklist.LIMITER_FITTED.failed("The hydraulic type needs a torque limiter.")]


def _limiter_checks(hoist: Hoist, arrest_type: str, work: Working, limiter: Choice[Limiter] | None) -> list[Check]:
    if not hoist.limiter_possible:
        return none_applies("No limiter is fitted.", checklist.LIMITER_TORQUE, checklist.LIMITER_LIFTS)
    if limiter is None:
        holds = [checklist.LIMITER_TORQUE.not_checked("Its torque follows from the gearbox ratio.")]
    elif limiter.pick is None and arrest_type == "friction" and not hoist.limiter:
        setting = work.amount(formulas.LIMITER_TORQUE)
        why = say("No catalogued limiter holds {}. The friction type works without one.", setting)
        return none_applies(why, checklist.LIMITER_TORQUE, checklist.LIMITER_LIFTS)
    elif limiter.shown:
        holds = limiter.shown.checks
    else:
        holds = [checklist.LIMITER_TORQUE.failed("The series has no such limiter.")]
    if hoist.drive_efficiency is None:
        why = say("No drive efficiency is given. The setting needs {} or more.", work.amount(formulas.LEAST_EFFICIENCY))
        return [*holds, checklist.LIMITER_LIFTS.does_not_apply(why)]
    enough = amount(1 / hoist.drive_efficiency, SHARE)
    detail = say("The efficiency that the setting needs, against the drive's. It lifts from a setting of {}.", enough)
    lifts = checklist.LIMITER_LIFTS.at_most(work[formulas.LEAST_EFFICIENCY], hoist.drive_efficiency, detail=detail)
    return [*holds, lifts]
