"""Chooses the smallest load arrester. See docs/methods/hoist.md."""

import math
from dataclasses import dataclass, replace

from calculators.core.builder import BY_RATING, Load, SheetBuilder
from calculators.core.charts import Axis, Bar, Chart, levels
from calculators.core.checks import Check, not_above, same
from calculators.core.form import InputError
from calculators.core.kinds import LENGTH, LINEAR_SPEED, MASS, TORQUE
from calculators.core.rows import in_series, series_of
from calculators.core.selection import Choice, Trial, choose, pin_among, smallest_first
from calculators.core.text import amount, if_known, say
from calculators.core.usual import doubt_about
from calculators.core.working import Working
from calculators.hoist import checklist as c
from calculators.hoist import formulas as f
from calculators.hoist.duty import Duty, duty_for, loads
from calculators.hoist.form import ARREST_TORQUE, USUAL_HOOK_SPEED, Hoist
from calculators.hoist.rows import Catalogue, Unit

# The lightest mechanism group, M1, on the strongest usual rope: no real drum is smaller than these allow.
LEAST_ROPE_FACTOR, LEAST_DRUM_FACTOR = 3.15, 11.2
ROPE_STRENGTH = 698e6  # Pa: breaking force over diameter squared, of 6x36 IWRC in grade 1960
MOST_ROPE_ENDS = 2
LEAST_LIMITER_SHARE = 0.05


@dataclass(frozen=True)
class Arrest:
    """The units of every series, each tried as the type that its series would be."""

    units: list[Unit]
    duties: dict[str, Duty]
    choice: Choice[Unit]


def size(hoist: Hoist, catalogue: Catalogue) -> SheetBuilder:
    of_drive = {"gearbox_ratio": hoist.gearbox_ratio, "motor_speed": hoist.motor_speed}
    if hoist.hook_speed is None and None in of_drive.values():
        raise InputError({name: ["Enter a value, or give the hook speed."] for name in of_drive if not of_drive[name]})
    if hoist.hook_speed and all(of_drive.values()):
        raise InputError({"hook_speed": ["The gearbox ratio and motor speed already give it. Clear one of the three."]})
    sheet = size_arrester(hoist, catalogue)
    _cross_check(sheet, hoist, loads(hoist))
    return sheet


def size_arrester(hoist: Hoist, catalogue: Catalogue) -> SheetBuilder:
    if hoist.limiter and not hoist.limiter_possible:
        raise InputError({"limiter": ["A limiter is named, but none can be fitted."]})
    sheet, arrest = SheetBuilder(loads(hoist)), _arrest(hoist, catalogue)
    tried_hydraulic = any(duty.arrest_type == "hydraulic" for duty in arrest.duties.values())
    if hoist.arrest_type == "auto" and tried_hydraulic and arrest.choice.pick is None:
        arrest = _arrest(hoist, catalogue, "friction")
        sheet.note("warning", "No hydraulic unit and limiter pass, so this sheet is for the friction type.")
    sheet.adopt(arrest.choice)
    if arrest.choice.shown is None:
        return sheet

    unit = arrest.choice.shown.row
    duty = arrest.duties[unit.record.series]
    sheet.use(duty.series)
    sheet.selection["arrest_type"] = duty.arrest_type
    _describe_unit(sheet, duty, unit)
    sheet.charts.append(_chart(duty, in_series(arrest.units, unit.record.series), unit))
    if duty.limiter:
        sheet.candidates.append(duty.limiter.listing)
    if arrest.choice.pick:
        _order(sheet, hoist, duty, unit)

    def checks_at(load: float) -> list[Check]:
        return checks_of(replace(hoist, load=load), catalogue, unit, duty.arrest_type)

    sheet.load = Load("payload", hoist.load, MASS, checks_at)
    sheet.note("assumption", "The arrester's method is static, and takes no credit for friction.")
    sheet.note("note", "The maker specifies the control cabinet and the hand recovery tool.")
    return sheet


def checks_of(hoist: Hoist, catalogue: Catalogue, unit: Unit, arrest_type: str) -> list[Check]:
    """One unit of a settled type."""
    duty = duty_for(hoist, catalogue, unit.record.series, {"unit": unit.record.label}, arrest_type)
    return _try_unit(hoist, duty, unit).checks


def _arrest(hoist: Hoist, catalogue: Catalogue, settled_type: str = "") -> Arrest:
    listed = in_series(catalogue.units, hoist.series)
    pin = pin_among(listed, lambda unit: {"unit": unit.record.label})
    named = {unit.record.series: pin(unit) for unit in listed if unit.record.label == hoist.unit}
    duties = {
        name: duty_for(hoist, catalogue, name, named.get(name, {"unit": ""}), settled_type)
        for name in series_of(listed)
    }
    units = [_as_quoted(hoist, unit, pin(unit), duties[unit.record.series].arrest_type) for unit in listed]
    units.sort(key=lambda unit: _static_capacity(unit, duties[unit.record.series]))
    trials = [_try_unit(hoist, duties[unit.record.series], unit) for unit in units]
    return Arrest(units, duties, choose("unit", "Arrest units", trials, pin, {"unit": hoist.unit}))


def _as_quoted(hoist: Hoist, unit: Unit, pin: dict[str, str], arrest_type: str) -> Unit:
    unit = hoist.quotes.fill(unit, pin)
    if (quoted := hoist.quotes.for_part(ARREST_TORQUE, pin | {"arrest_type": arrest_type})) is None:
        return unit
    rating = min(quoted, smallest_first(unit.rating(arrest_type)))
    return (
        replace(unit, hydraulic_torque=rating) if arrest_type == "hydraulic" else replace(unit, friction_torque=rating)
    )


def _cross_check(sheet: SheetBuilder, hoist: Hoist, work: Working) -> None:
    if not same(hoist.reeving, round(hoist.reeving)):
        sheet.doubt("reeving", "It is not a whole number. Write four falls on two ends as 4/2.")
    thinnest = math.sqrt(LEAST_ROPE_FACTOR * work[f.ROPE_FORCE] / MOST_ROPE_ENDS / ROPE_STRENGTH)
    if not not_above(LEAST_DRUM_FACTOR * thinnest, hoist.drum_diameter):
        sizes = amount(thinnest, LENGTH), amount(LEAST_DRUM_FACTOR * thinnest, LENGTH)
        sheet.doubt("drum_diameter", say("The thinnest rope for this load is {}, and needs a drum of {}.", *sizes))
    elif hoist.hook_speed is None and doubt_about(work[f.HOOK_SPEED], USUAL_HOOK_SPEED, LINEAR_SPEED):
        sheet.doubt("gearbox_ratio", say("It moves the hook at {}.", work.amount(f.HOOK_SPEED)))


def _static_capacity(unit: Unit, duty: Duty) -> float:
    """Ranks units of series whose factors differ."""
    return smallest_first(unit.rating(duty.arrest_type)) / duty.working[f.ARREST_FACTOR]


def _try_unit(hoist: Hoist, duty: Duty, unit: Unit) -> Trial[Unit]:
    work = duty.working
    checks = [
        c.ARREST_TORQUE.at_most(work[f.REQUIRED_TORQUE], unit.rating(duty.arrest_type)),
        c.RECOVERY.at_most(work[f.UNIT_TORQUE], unit.recovery_torque)
        if hoist.recovery
        else c.RECOVERY.does_not_apply("No recovery drive is asked for."),
        c.RUPTURE.at_most(work[f.RUPTURE_DEMAND], unit.rupture_torque)
        if hoist.rupture_safety_factor
        else c.RUPTURE.does_not_apply("No safety factor against rupture is asked for."),
    ]
    return Trial(unit, checks + duty.checks, work)


def _describe_unit(sheet: SheetBuilder, duty: Duty, unit: Unit) -> None:
    work = sheet.working
    work.section(f"With {unit.record.label}")
    if duty.arrest_type == "hydraulic":
        work.take(f.PISTON_STROKE, unit.piston_stroke, "From the catalogue")
        work.take(f.WHEEL_DIAMETER, unit.wheel_diameter, "From the catalogue")
        work.compute(f.STOPPING_DISTANCE)
    work.take(f.FORCED_RECOVERY, unit.forced_recovery_torque, "From the catalogue")


def _order(sheet: SheetBuilder, hoist: Hoist, duty: Duty, unit: Unit) -> None:
    sheet.selection["unit"] = unit.record.label
    sheet.headline = f"{unit.record.full_name}, {duty.arrest_type}"
    arrest_type, rating = duty.arrest_type.capitalize(), amount(unit.rating(duty.arrest_type), TORQUE)
    sheet.buy("Load arrester", unit, if_known(say("{} type, rated {}", arrest_type, rating), f"{arrest_type} type"))
    if duty.limiter is None:
        if hoist.limiter_possible:
            at_drum = amount(hoist.limiter_setting * sheet.working[f.STATIC_TORQUE], TORQUE)
            sheet.buy("Torque limiter", BY_RATING, say("To slip at {} over the gearbox ratio", at_drum))
        return
    setting = amount(sheet.working[f.LIMITER_TORQUE], TORQUE)
    if duty.limiter.pick is None:
        sheet.note("warning", say("No catalogued limiter holds {}. The friction type works without one.", setting))
        return
    limiter = duty.limiter.pick.row
    sheet.selection["limiter"] = limiter.record.label
    needs = say(". It lifts if the drive is {} efficient or more", sheet.working.amount(f.LEAST_EFFICIENCY))
    sheet.buy("Torque limiter", limiter, say("Set to slip at {}{}", setting, () if hoist.drive_efficiency else needs))
    sheet.note(
        "note", "A heavier load needs the limiter reset" + ("." if hoist.limiter else ", and may need a larger one.")
    )
    if sheet.working[f.LIMITER_TORQUE] < LEAST_LIMITER_SHARE * (limiter.max_torque or 0) and hoist.limiter:
        sheet.doubt("limiter", "It would be set to under a twentieth of its top torque, which few limiters can hold.")


def _chart(duty: Duty, units: list[Unit], shown: Unit) -> Chart:
    return Chart(
        f"{duty.arrest_type.capitalize()} rating of each size",
        Axis("Torque", TORQUE.key, logarithmic=True),
        bars=tuple(
            Bar(unit.record.label, unit.rating(duty.arrest_type), "main" if unit is shown else "muted")
            for unit in units
        ),
        levels=levels(("Required torque", duty.working[f.REQUIRED_TORQUE], "demand")),
    )
