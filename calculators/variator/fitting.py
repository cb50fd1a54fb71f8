"""One variator against the duty: its service factor, its reducer and its ratings."""

from dataclasses import dataclass

from calculators.core.checks import TOLERANCE, Check, at_most, failed, not_above, not_checked, same
from calculators.core.kinds import HOURS_A_DAY, POWER, SHAFT_SPEED, TORQUE
from calculators.core.rows import in_series
from calculators.core.text import amount, say
from calculators.core.working import Working
from calculators.variator import formulas as f
from calculators.variator.form import FORM, Duty
from calculators.variator.rows import Band, Catalogue, Reducer, Unit

FALLBACK_CHART = "DARALI DISCO"  # for a series with no service factors of its own


@dataclass(frozen=True)
class Fitting:
    unit: Unit
    work: Working
    checks: list[Check]
    band: Band | None
    has_reducer: bool
    reducer: Reducer | None


def load_powers(duty: Duty) -> Working:
    work = FORM.start(duty)
    work.section("Load")
    if duty.load_power:
        work.take(f.GIVEN_LOW_POWER, duty.load_power, "As entered")
        work.take(f.GIVEN_TOP_POWER, duty.load_power, "As entered")
        return work
    if duty.torque_at_min_speed is None:
        work.take(f.LOW_TORQUE, duty.torque_at_max_speed, "The same as at top speed")
    work.compute(f.LOW_POWER, f.TOP_POWER)
    return work


def fit(duty: Duty, catalogue: Catalogue, load: Working, unit: Unit) -> Fitting:
    work = load.branch()
    band = _band(duty, catalogue, unit)
    if band:
        hours = amount(band.max_hours_per_day, HOURS_A_DAY)
        work.take(
            f.SERVICE_FACTOR,
            band.factor,
            say("{}, {} load, up to {} h a day", band.record.series, band.load_class, hours),
        )
    work.compute(f.LOW_DESIGN_POWER, f.TOP_DESIGN_POWER)

    work.section(f"Speed range of {unit.record.label}")
    work.take(f.UNIT_LOW_SPEED, unit.min_speed, "From the catalogue")
    work.take(f.UNIT_TOP_SPEED, unit.max_speed, "From the catalogue")
    work.compute(f.MIN_RATIO, f.MAX_RATIO)
    has_reducer, reducer, checks = _gear(duty, catalogue, unit, work)
    work.compute(f.OUTPUT_LOW_SPEED, f.OUTPUT_TOP_SPEED, f.WORKING_SPEED)
    remedy = "Narrow the speed range, or change the reducer ratio."
    checks.append(
        at_most("Reaches the lowest speed", work[f.OUTPUT_LOW_SPEED], duty.min_speed, SHAFT_SPEED, remedy=remedy)
    )
    checks.append(
        at_most("Reaches the top speed", duty.max_speed, work[f.OUTPUT_TOP_SPEED], SHAFT_SPEED, remedy=remedy)
    )

    _rate(unit, work)
    if band is None:
        checks.append(failed("Service factor", "The chart has no row for this load class and running time."))
    else:
        checks += _power_checks(unit, work)
    return Fitting(unit, work, checks, band, has_reducer, reducer)


def _band(duty: Duty, catalogue: Catalogue, unit: Unit) -> Band | None:
    chart = in_series(catalogue.bands, unit.record.series) or in_series(catalogue.bands, FALLBACK_CHART)
    bands = (band for band in chart if band.load_class == duty.load_class)
    holding = [band for band in bands if not_above(duty.hours_per_day, band.max_hours_per_day)]
    return min(holding, key=lambda band: band.max_hours_per_day, default=None)


def _gear(duty: Duty, catalogue: Catalogue, unit: Unit, work: Working) -> tuple[bool, Reducer | None, list[Check]]:
    def serves(ratio: float) -> bool:
        return not_above(work[f.MIN_RATIO], ratio) and not_above(ratio, work[f.MAX_RATIO])

    reducers = [reducer for reducer in catalogue.reducers if reducer.fits(unit)]
    if serves(1) or (duty.reducer_ratio is None and not_above(work[f.MAX_RATIO], 1)):
        work.take(f.WORKING_RATIO, 1, "No reducer")
        return False, None, []
    if typed := duty.reducer_ratio:
        work.take(f.WORKING_RATIO, typed, "As entered")
        return True, next((reducer for reducer in reducers if same(reducer.ratio, typed)), None), []
    # The largest ratio runs the unit fastest, where its rating is highest.
    if reducer := max((row for row in reducers if serves(row.ratio)), key=lambda row: row.ratio, default=None):
        work.take(f.WORKING_RATIO, reducer.ratio, "From the catalogue")
        return True, reducer, []
    work.take(f.WORKING_RATIO, work[f.MAX_RATIO], "The largest that serves, since none is catalogued")
    window = work.amount(f.MIN_RATIO), work.amount(f.MAX_RATIO)
    missing = say("None is catalogued between {} and {}. Ask the maker, then enter its ratio.", *window)
    return True, None, [not_checked("Reducer", missing)] if serves(work[f.MAX_RATIO]) else []


def _rate(unit: Unit, work: Working) -> None:
    work.section("Ratings")
    for rating, torque, power in (
        (unit.rating_at_min_speed, f.LOW_RATED_TORQUE, f.LOW_RATING),
        (unit.rating_at_max_speed, f.TOP_RATED_TORQUE, f.TOP_RATING),
    ):
        if rating.kind == TORQUE.key:
            work.take(torque, rating.value, "From the catalogue")
            work.compute(power)
        else:
            work.take(power, rating.value, "From the catalogue")


def _power_checks(unit: Unit, work: Working) -> list[Check]:
    low, top, speed = work[f.LOW_DESIGN_POWER], work[f.TOP_DESIGN_POWER], work[f.WORKING_SPEED]
    checks = [
        at_most("Power at lowest speed", low, work.get(f.LOW_RATING), POWER),
        at_most("Power against the top rating", top, work.get(f.TOP_RATING), POWER, detail="The maker's own check."),
    ]
    # Outside the unit's range there is no rating to interpolate, and a speed check has already failed.
    if not_above(unit.min_speed, speed * (1 + TOLERANCE)) and not_above(speed, unit.max_speed * (1 + TOLERANCE)):
        work.compute(f.WORKING_RATING)
        checks.append(at_most("Power at top speed", top, work.get(f.WORKING_RATING), POWER))
    return checks
