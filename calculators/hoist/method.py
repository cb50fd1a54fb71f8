"""Chooses the smallest load arrester. See docs/methods/hoist.md."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

from calculators.core.builder import ORDER_TO_SPECIFICATION, SheetBuilder
from calculators.core.charts import Axis, Bar, Chart, levels
from calculators.core.checks import not_above, same
from calculators.core.form import InputError
from calculators.core.headroom import VariedLoad
from calculators.core.kinds import LENGTH, LINEAR_SPEED, MASS, SHARE, TORQUE
from calculators.core.rows import in_series, series_of
from calculators.core.selection import Choice, Trial, choose, keep, pin_among, smallest_first
from calculators.core.text import amount, if_known, say
from calculators.core.typical_ranges import range_warning
from calculators.core.working import Working
from calculators.hoist import checklist, formulas
from calculators.hoist.duty import Duty, duty_for, loads, with_estimates_open
from calculators.hoist.form import USUAL_HOOK_SPEED, Hoist
from calculators.hoist.rows import Catalogue, Unit

# The lightest mechanism group, M1, on the strongest usual rope: no real drum is smaller than these allow.
LEAST_ROPE_FACTOR, LEAST_DRUM_FACTOR = 3.15, 11.2
ROPE_STRENGTH = 698e6  # Pa: breaking force over diameter squared, of 6x36 IWRC in grade 1960
MOST_ROPE_ENDS = 2
LEAST_LIMITER_SHARE = 0.05
BRAKE_PLACE = (
    "The brake must act on the gearbox's side of the torque limiter, never on the motor: "
    "a limiter that slips would let the load go."
)
_NO_RECOVERY = checklist.RECOVERY.does_not_apply("No recovery drive is asked for.")
_NO_RUPTURE = checklist.RUPTURE.does_not_apply("No safety factor against rupture is asked for.")


@dataclass(frozen=True)
class Arrest:
    """The units of every series, each tried as the type that its series would be."""

    units: list[Unit]
    duties: dict[str, Duty]
    pin: Callable[[Unit], dict[str, str]]
    choice: Choice[Unit]


class Held(NamedTuple):
    """The unit on a sheet. Its limiter is chosen again for another load, unless it is pinned."""

    unit: Unit
    pin: dict[str, str]
    arrest_type: str


def size(hoist: Hoist, catalogue: Catalogue, held: Held | None = None) -> SheetBuilder:
    _refuse_an_unclear_speed(hoist)
    sheet, shown = size_arrester(hoist, catalogue, held)
    if held is None:
        sheet.load = VariedLoad("load", "payload", hoist.load, MASS, shown) if shown else None
        _cross_check(sheet, hoist, sheet.working)
        if hoist.limiter_possible:
            sheet.note("note", BRAKE_PLACE, name="brake_beyond_limiter")
            _limit_a_blank_efficiency(sheet, hoist)
    return sheet


def _limit_a_blank_efficiency(sheet: SheetBuilder, hoist: Hoist) -> None:
    """State the least efficiency, where a usual drive with this reeving would slip its limiter and not lift."""
    if hoist.drive_efficiency or not any(part.role == checklist.LIMITER.name for part in sheet.parts):
        return
    work = sheet.working
    work.section("Lifting through the limiter", formulas.LIKELY_EFFICIENCY)
    if not not_above(work[formulas.LEAST_EFFICIENCY], work[formulas.LIKELY_EFFICIENCY]):
        sentence = "The limiter lifts the load only at {} or more. For a less efficient drive, raise its setting."
        sheet.limit_blank("drive_efficiency", sentence, work.amount(formulas.LEAST_EFFICIENCY))
        setting = amount(1 / work[formulas.LIKELY_EFFICIENCY], SHARE)
        advice = say(
            "A usual drive with this reeving is {} efficient, and needs a limiter setting over {}.",
            work.amount(formulas.LIKELY_EFFICIENCY),
            setting,
        )
        sheet.note("note", advice, name="setting_to_lift")


def _refuse_an_unclear_speed(hoist: Hoist) -> None:
    of_drive = {"gearbox_ratio": hoist.gearbox_ratio, "motor_speed": hoist.motor_speed}
    if hoist.hook_speed is None and None in of_drive.values():
        raise InputError({name: ["Enter a value, or give the hook speed."] for name in of_drive if not of_drive[name]})
    if hoist.hook_speed and all(of_drive.values()):
        raise InputError({"hook_speed": ["The gearbox ratio and motor speed already give it. Clear one of the three."]})


def size_arrester(hoist: Hoist, catalogue: Catalogue, held: Held | None) -> tuple[SheetBuilder, Held | None]:
    """Choose a unit, or check the one that is `held`. Return the findings, and the unit that they show."""
    if hoist.limiter and not hoist.limiter_possible:
        raise InputError({"limiter": ["A limiter is named, but none can be fitted."]})
    load = loads(hoist)
    sheet = SheetBuilder(load)
    if held:
        duty = duty_for(hoist, catalogue, load, held.unit.record.series, held.pin, held.arrest_type, is_held=True)
        sheet.apply_choice(keep(_try_unit(hoist, duty, held.unit)), checklist.UNIT_FOUND)
        return sheet, held
    arrest = _arrest(hoist, catalogue, load)
    tried_hydraulic = any(duty.arrest_type == "hydraulic" for duty in arrest.duties.values())
    if hoist.arrest_type == "auto" and tried_hydraulic and arrest.choice.pick is None:
        arrest = _arrest(hoist, catalogue, load, "friction")
        why = "No hydraulic unit and limiter pass, so this sheet is for the friction type."
        sheet.note("warning", why, name="friction_instead")
    sheet.apply_choice(arrest.choice, checklist.UNIT_FOUND)
    if arrest.choice.shown is None:
        return sheet, None

    unit = arrest.choice.shown.row
    duty = arrest.duties[unit.record.series]
    sheet.use(duty.series)
    sheet.checks = with_estimates_open(duty, sheet.checks)
    sheet.selection["arrest_type"] = duty.arrest_type
    _describe_unit(sheet, duty, unit)
    sheet.charts.append(_chart(duty, in_series(arrest.units, unit.record.series), unit))
    if duty.limiter:
        sheet.candidates.append(duty.limiter.listing)
    if arrest.choice.pick:
        _order(sheet, hoist, duty, unit)
    sheet.note("assumption", "The arrester's method is static, and takes no credit for friction.", name="static_method")
    sheet.note("note", "The maker specifies the control cabinet and the hand recovery tool.", name="accessories")
    return sheet, Held(unit, arrest.pin(unit), duty.arrest_type)


def _arrest(hoist: Hoist, catalogue: Catalogue, load: Working, settled_type: str = "") -> Arrest:
    listed = in_series(catalogue.units, hoist.series)
    pin = pin_among(listed, lambda unit: {"unit": unit.record.label})
    named = {unit.record.series: pin(unit) for unit in listed if unit.record.label == hoist.unit}
    duties = {
        name: duty_for(hoist, catalogue, load, name, named.get(name, {"unit": ""}), settled_type)
        for name in series_of(listed)
    }
    units = [_as_quoted(hoist, unit, pin(unit), duties[unit.record.series].arrest_type) for unit in listed]
    units.sort(key=lambda unit: _static_capacity(unit, duties[unit.record.series]))
    trials = [_try_unit(hoist, duties[unit.record.series], unit) for unit in units]
    return Arrest(units, duties, pin, choose("unit", "Arrest units", trials, pin, {"unit": hoist.unit}))


def _as_quoted(hoist: Hoist, unit: Unit, pin: dict[str, str], arrest_type: str) -> Unit:
    unit = hoist.quotes.fill(unit, pin)
    rating = hoist.quotes.figure(checklist.QUOTED_TORQUE, unit.rating(arrest_type), pin | {"arrest_type": arrest_type})
    if rating == unit.rating(arrest_type):
        return unit
    if arrest_type == "hydraulic":
        return replace(unit, hydraulic_torque=rating)
    return replace(unit, friction_torque=rating)


def _cross_check(sheet: SheetBuilder, hoist: Hoist, work: Working) -> None:
    if not same(hoist.reeving, round(hoist.reeving)):
        sheet.doubt("reeving", "It is not a whole number. Write four falls on two ends as 4/2.")
    thinnest = math.sqrt(LEAST_ROPE_FACTOR * work[formulas.ROPE_FORCE] / MOST_ROPE_ENDS / ROPE_STRENGTH)
    if not not_above(LEAST_DRUM_FACTOR * thinnest, hoist.drum_diameter):
        sizes = amount(thinnest, LENGTH), amount(LEAST_DRUM_FACTOR * thinnest, LENGTH)
        sheet.doubt("drum_diameter", say("The thinnest rope for this load is {}, and needs a drum of {}.", *sizes))
    elif hoist.hook_speed is None and range_warning(work[formulas.HOOK_SPEED], USUAL_HOOK_SPEED, LINEAR_SPEED):
        sheet.doubt("gearbox_ratio", say("It moves the hook at {}.", work.amount(formulas.HOOK_SPEED)))


def _static_capacity(unit: Unit, duty: Duty) -> float:
    """Return the static torque that a unit holds, which ranks units of series whose factors differ."""
    return smallest_first(unit.rating(duty.arrest_type)) / duty.working[formulas.ARREST_FACTOR]


def _try_unit(hoist: Hoist, duty: Duty, unit: Unit) -> Trial[Unit]:
    work = duty.working
    holds = checklist.ARREST_TORQUE.at_most(work[formulas.REQUIRED_TORQUE], unit.rating(duty.arrest_type))
    recovery, rupture = _NO_RECOVERY, _NO_RUPTURE
    if hoist.recovery:
        recovery = checklist.RECOVERY.at_most(work[formulas.UNIT_TORQUE], unit.recovery_torque)
    if hoist.rupture_safety_factor:
        rupture = checklist.RUPTURE.at_most(work[formulas.RUPTURE_DEMAND], unit.rupture_torque)
    return Trial(unit, [holds, recovery, rupture, *duty.checks], work)


def _describe_unit(sheet: SheetBuilder, duty: Duty, unit: Unit) -> None:
    work = sheet.working
    work.section(f"With {unit.record.label}")
    if duty.arrest_type == "hydraulic":
        work.take(formulas.PISTON_STROKE, unit.piston_stroke, "From the catalogue")
        work.take(formulas.WHEEL_DIAMETER, unit.wheel_diameter, "From the catalogue")
        work.compute(formulas.STOPPING_DISTANCE)
    work.take(formulas.FORCED_RECOVERY, unit.forced_recovery_torque, "From the catalogue")


def _order(sheet: SheetBuilder, hoist: Hoist, duty: Duty, unit: Unit) -> None:
    sheet.selection["unit"] = unit.record.label
    sheet.headline = f"{unit.record.full_name}, {duty.arrest_type}"
    arrest_type = duty.arrest_type.capitalize()
    rating = amount(unit.rating(duty.arrest_type), TORQUE)
    sheet.buy(checklist.UNIT, unit, if_known(say("{} type, rated {}", arrest_type, rating), f"{arrest_type} type"))
    if duty.limiter is None:
        if hoist.limiter_possible:
            at_drum = amount(hoist.limiter_setting * sheet.working[formulas.STATIC_TORQUE], TORQUE)
            sheet.buy(checklist.LIMITER, ORDER_TO_SPECIFICATION, say("To slip at {} over the gearbox ratio", at_drum))
            sheet.cannot_use(checklist.QUOTED_LIMITER_TORQUE, "The slip torque follows from the gearbox ratio.")
        return
    setting = amount(sheet.working[formulas.LIMITER_TORQUE], TORQUE)
    if duty.limiter.pick is None:
        why = say("No catalogued limiter holds {}. The friction type works without one.", setting)
        sheet.note("warning", why, name="no_limiter")
        return
    limiter = duty.limiter.pick.row
    sheet.selection["limiter"] = limiter.record.label
    needs = say(". It lifts if the drive is {} efficient or more", sheet.working.amount(formulas.LEAST_EFFICIENCY))
    sheet.buy(checklist.LIMITER, limiter, say("Set to slip at {}{}", setting, () if hoist.drive_efficiency else needs))
    ending = "." if hoist.limiter else ", and may need a larger one."
    sheet.note("note", f"A heavier load needs the limiter reset{ending}", name="limiter_reset")
    if sheet.working[formulas.LIMITER_TORQUE] < LEAST_LIMITER_SHARE * (limiter.max_torque or 0) and hoist.limiter:
        sheet.doubt("limiter", "It would be set to under a twentieth of its top torque, which few limiters can hold.")


def _chart(duty: Duty, units: list[Unit], shown: Unit) -> Chart:
    arrest_type = duty.arrest_type
    bars = [Bar(unit.record.label, unit.rating(arrest_type), "main" if unit is shown else "muted") for unit in units]
    required = levels(("Required torque", duty.working[formulas.REQUIRED_TORQUE], "demand"))
    title = f"{arrest_type.capitalize()} rating of each size"
    return Chart(title, Axis("Torque", TORQUE.key, logarithmic=True), bars=tuple(bars), levels=required)
