"""Chooses the smallest load arrester. See docs/methods/hoist.md."""

from dataclasses import replace

from calculators.core.builder import Load, SheetBuilder
from calculators.core.charts import Axis, Bar, Chart, levels
from calculators.core.checks import Check, at_most
from calculators.core.form import InputError
from calculators.core.kinds import MASS, TORQUE
from calculators.core.rows import in_series, series_of
from calculators.core.selection import Trial, choose, pin_among, smallest_first
from calculators.core.text import amount, say
from calculators.hoist import formulas as f
from calculators.hoist.duty import Duty, duty_for, loads
from calculators.hoist.form import Hoist
from calculators.hoist.rows import Catalogue, Unit

_LESS_TORQUE = "Lower the torque at the unit: use more rope falls or a smaller drum."


def size(hoist: Hoist, catalogue: Catalogue) -> SheetBuilder:
    if hoist.limiter and not hoist.limiter_possible:
        raise InputError({"limiter": ["A limiter is named, but none can be fitted."]})
    sheet = SheetBuilder(loads(hoist))
    units = in_series(catalogue.units, hoist.series)
    duties = {name: duty_for(hoist, catalogue, name) for name in series_of(units)}
    units.sort(key=lambda unit: _static_capacity(unit, duties[unit.record.series]))
    trials = [_try_unit(hoist, duties[unit.record.series], unit) for unit in units]
    pin = pin_among(units, lambda unit: {"unit": unit.record.label})
    choice = choose("unit", "Arrest units", trials, pin, {"unit": hoist.unit})
    sheet.adopt(choice)
    if choice.shown is None:
        return sheet

    unit = choice.shown.row
    duty = duties[unit.record.series]
    sheet.use(duty.series)
    sheet.selection["arrest_type"] = duty.arrest_type
    _describe_unit(sheet, duty, unit)
    sheet.charts.append(_chart(duty, in_series(units, unit.record.series), unit))
    if duty.limiter:
        sheet.candidates.append(duty.limiter.listing)
    if choice.pick:
        _order(sheet, duty, unit)

    def checks_at(load: float) -> list[Check]:
        heavier = replace(hoist, load=load)
        return _try_unit(heavier, duty_for(heavier, catalogue, unit.record.series), unit).checks

    sheet.load = Load("payload", hoist.load, MASS, checks_at)
    sheet.note("assumption", "The method is static, and takes no credit for friction in the sheaves or the gearbox.")
    sheet.note("note", "The maker specifies the control cabinet and the hand recovery tool.")
    return sheet


def _static_capacity(unit: Unit, duty: Duty) -> float:
    """Ranks units of series whose factors differ."""
    return smallest_first(unit.rating(duty.arrest_type)) / duty.working[f.ARREST_FACTOR]


def _try_unit(hoist: Hoist, duty: Duty, unit: Unit) -> Trial[Unit]:
    work = duty.working
    demands = [("Arrest torque", f.REQUIRED_TORQUE, unit.rating(duty.arrest_type))]
    if hoist.recovery:
        demands.append(("Recovery torque", f.UNIT_TORQUE, unit.recovery_torque))
    if hoist.rupture_safety_factor is not None:
        demands.append(("Rupture torque", f.RUPTURE_DEMAND, unit.rupture_torque))
    checks = [at_most(name, work[demand], rating, TORQUE, remedy=_LESS_TORQUE) for name, demand, rating in demands]
    return Trial(unit, checks + duty.checks, work)


def _describe_unit(sheet: SheetBuilder, duty: Duty, unit: Unit) -> None:
    work = sheet.working
    work.section(f"With {unit.record.label}")
    if duty.arrest_type == "hydraulic":
        work.take(f.PISTON_STROKE, unit.piston_stroke, "From the catalogue")
        work.take(f.WHEEL_DIAMETER, unit.wheel_diameter, "From the catalogue")
        work.compute(f.STOPPING_DISTANCE)
    work.take(f.FORCED_RECOVERY, unit.forced_recovery_torque, "From the catalogue")


def _order(sheet: SheetBuilder, duty: Duty, unit: Unit) -> None:
    sheet.selection["unit"] = unit.record.label
    sheet.headline = f"{unit.record.full_name}, {duty.arrest_type}"
    rating = amount(unit.rating(duty.arrest_type), TORQUE)
    sheet.buy("Load arrester", unit, say("{} type, rated {}", duty.arrest_type.capitalize(), rating))
    if duty.limiter is None:
        return
    setting = amount(sheet.working[f.LIMITER_TORQUE], TORQUE)
    if duty.limiter.pick is None:
        sheet.note("warning", say("No catalogued limiter holds {}. The friction type works without one.", setting))
        return
    limiter = duty.limiter.pick.row
    sheet.selection["limiter"] = limiter.record.label
    sheet.buy("Torque limiter", limiter, say("Set to slip at {}", setting))
    sheet.checks += [
        check for check in duty.limiter.pick.checks if check.status != "pass" and check not in sheet.checks
    ]
    if not duty.limiter.listing.pinned_by:
        sheet.note(
            "note", "The headroom is the unit's. A heavier load needs the limiter reset, and may need a larger one."
        )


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
