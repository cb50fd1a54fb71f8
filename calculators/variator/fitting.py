"""One variator against the duty, bare or with one reducer."""

from dataclasses import dataclass, field, replace
from functools import cached_property

from calculators.core.checklist import none_applies
from calculators.core.checks import Check, none_failed, not_above
from calculators.core.kinds import HOURS_A_DAY, SHARE
from calculators.core.quotes import Pin
from calculators.core.rows import Row, in_series
from calculators.core.text import amount, say
from calculators.core.working import Working
from calculators.drive_train import book, rating
from calculators.drive_train.rating import SPECIFIED, Rater, efficiency_of
from calculators.drive_train.rows import Gear
from calculators.variator import checklist, formulas, ratings
from calculators.variator.form import FORM, Duty
from calculators.variator.rows import Band, Catalogue, Reducer, Unit
from calculators.variator.window import take_window, window_text

FALLBACK_CHART = "DARALI DISCO"  # for a series with no service factors of its own

# The unit's own maker's, one from the reducer catalogue, the ratio of one to specify, or none.
Gearbox = Reducer | Gear | float | None


@dataclass(frozen=True)
class Fitting:
    unit: Unit
    gearbox: Gearbox
    work: Working
    checks: list[Check]
    band: Band | None
    rows: list[Row | None] = field(default_factory=list)

    @property
    def passes(self) -> bool:
        return none_failed(self.checks)

    @property
    def covers_the_range(self) -> bool:
        """Whether it reaches both speeds with no tolerance."""
        ratio = self.work[formulas.WORKING_RATIO]
        return not_above(self.work[formulas.MIN_RATIO], ratio) and not_above(ratio, self.work[formulas.MAX_RATIO])


def load_powers(duty: Duty) -> Working:
    work = FORM.start(duty)
    work.part(checklist.UNIT)
    work.section("Load")
    if duty.load_power:
        work.take(formulas.GIVEN_LOW_POWER, duty.load_power, "As entered")
        work.take(formulas.GIVEN_TOP_POWER, duty.load_power, "As entered")
        return work
    if duty.torque_at_min_speed is None:
        work.take(formulas.LOW_TORQUE, duty.torque_at_max_speed, "The same as at top speed")
    work.compute(formulas.LOW_POWER, formulas.TOP_POWER)
    return work


@dataclass
class Bench:
    """A unit set up for the duty, on which any reducer can be tried."""

    duty: Duty
    catalogue: Catalogue
    load: Working
    unit: Unit
    pin: Pin

    @cached_property
    def band(self) -> Band | None:
        bands = self.catalogue.bands
        chart = in_series(bands, self.unit.record.series) or in_series(bands, FALLBACK_CHART)
        of_class = [band for band in chart if band.load_class == self.duty.load_class]
        holding = [band for band in of_class if not_above(self.duty.hours_per_day, band.max_hours_per_day)]
        return min(holding, key=lambda band: band.max_hours_per_day, default=None)

    @cached_property
    def work(self) -> Working:
        work = self.load.branch()
        if band := self.band:
            hours = amount(band.max_hours_per_day, HOURS_A_DAY)
            origin = say("{}, {} load, up to {} h a day", band.record.series, band.load_class, hours)
            work.take(formulas.SERVICE_FACTOR, max(band.factor, 1), origin)
        ratings.take_ratings(self.duty, self.unit, self.pin, work)
        work.compute(formulas.MIN_RATIO, formulas.MAX_RATIO)
        return work

    @cached_property
    def rater(self) -> Rater:
        service = replace(self.duty, service_factor=self.work.get(formulas.SERVICE_FACTOR))
        origin = "The variator's, which is no less than the reducer chart's"
        return Rater(self.catalogue.gearing, service, origin, is_makers_factor=True)

    def window(self, tolerance: float = 0) -> tuple[float, float]:
        """Return the least and the greatest ratio that reach both speeds, each within `tolerance`."""
        return self.work[formulas.MIN_RATIO] / (1 + tolerance), self.work[formulas.MAX_RATIO] / (1 - tolerance)

    def serves(self, ratio: float, tolerance: float = 0) -> bool:
        least, most = self.window(tolerance)
        return not_above(least, ratio) and not_above(ratio, most)

    @property
    def ratio_to_specify(self) -> float:
        """The typed ratio, or the largest that serves. If none serves, the one that misses both speeds alike."""
        least, most = self.window()
        return self.duty.reducer_ratio or max(most, (least + most) / 2)

    def fit(self, gearbox: Gearbox) -> Fitting:
        work = self.work.branch()
        work.section("With no reducer" if gearbox is None else "With the reducer")
        work.take(formulas.WORKING_RATIO, *self._ratio(gearbox))
        work.compute(formulas.OUTPUT_LOW_SPEED, formulas.OUTPUT_TOP_SPEED)
        work.compute(formulas.LOW_WORKING_SPEED, formulas.WORKING_SPEED)
        work.take(formulas.EFFICIENCY, *self._efficiency(gearbox, work))
        work.compute(formulas.LOW_DESIGN_POWER, formulas.TOP_DESIGN_POWER)
        if gearbox:
            torque = formulas.CONSTANT_POWER_TORQUE if self.duty.load_power else formulas.LARGER_TORQUE
            work.compute(torque, formulas.REDUCER_TORQUE)
        checks = self._speed_checks(work)
        if self.band is None:
            no_row = rating.FACTOR_CHECK.failed("The chart has no row for this load class and running time.")
            return Fitting(self.unit, gearbox, work, [*checks, no_row], None)
        checks += ratings.power_checks(work)
        if isinstance(gearbox, Gear):
            return self._with_gear(gearbox, work, checks)
        used: list[Row | None] = [gearbox] if isinstance(gearbox, Reducer) else []
        return Fitting(self.unit, gearbox, work, checks + self._reducer_checks(gearbox, work), self.band, used)

    def _speed_checks(self, work: Working) -> list[Check]:
        duty = self.duty
        tolerance = 0 if self.serves(work[formulas.WORKING_RATIO]) else duty.speed_tolerance
        detail = say("With the speed tolerance of {}.", amount(tolerance, SHARE)) if tolerance else ()
        lowest, top = duty.min_speed * (1 + tolerance), duty.max_speed * (1 - tolerance)
        return [
            checklist.LOW_SPEED.at_most(work[formulas.OUTPUT_LOW_SPEED], lowest, detail=detail),
            checklist.TOP_SPEED.at_most(top, work[formulas.OUTPUT_TOP_SPEED], detail=detail),
        ]

    def _ratio(self, gearbox: Gearbox) -> tuple[float, str]:
        if gearbox is None:
            return 1, "No reducer"
        if isinstance(gearbox, Reducer | Gear):
            return gearbox.ratio, "From the catalogue"
        if self.duty.reducer_ratio:
            return gearbox, "As entered"
        return gearbox, "The largest that serves" if self.serves(gearbox) else "It misses both speeds by the same share"

    def _efficiency(self, gearbox: Gearbox, work: Working) -> tuple[float, str]:
        if isinstance(gearbox, Gear):
            return efficiency_of(gearbox.row_for(work[formulas.WORKING_SPEED]), self.duty)
        if self.duty.reducer_efficiency or not (gearbox is None or isinstance(gearbox, Reducer)):
            return efficiency_of(None, self.duty)
        return 1, "The maker's rule for its own reducer" if gearbox else "No reducer"

    def _reducer_checks(self, gearbox: Reducer | float | None, work: Working) -> list[Check]:
        if gearbox is None:
            return none_applies("The bare unit covers the range.", checklist.REDUCER, *rating.CHECKLIST)
        if isinstance(gearbox, Reducer):
            carries = ratings.reducer_check(gearbox, work[formulas.REDUCER_TORQUE])
            why = "The variator's maker rates its own reducer by torque alone."
            return [carries, *none_applies(why, *rating.CHECKLIST)]
        if self.duty.reducer_ratio and self.duty.has_own_reducer:
            return none_applies(SPECIFIED, checklist.REDUCER, *rating.CHECKLIST)
        if not self.duty.reducer_ratio:
            take_window(work)
        if self.duty.has_own_reducer:
            missing = say("Enter the ratio of your reducer. It must be {}.", window_text(work))
        else:
            missing = say(
                "No catalogued one passes at {}. Enter a ratio alone, to have one specified.", window_text(work)
            )
        return [checklist.REDUCER.not_checked(missing), *none_applies(SPECIFIED, *rating.CHECKLIST)]

    def _with_gear(self, gear: Gear, work: Working, checks: list[Check]) -> Fitting:
        row = gear.row_for(work[formulas.WORKING_SPEED])
        geared = Working({})
        geared.part(rating.ROLE)
        geared.section(f"Reducer {row.record.label}")
        geared.take(book.LOAD_TORQUE, work[formulas.LARGER_TORQUE], "The larger of the two")
        geared.take(rating.INPUT_SPEED, work[formulas.WORKING_SPEED], "For the top output speed")
        power = max(work[formulas.LOW_POWER], work[formulas.TOP_POWER]) / work[formulas.EFFICIENCY]
        power *= max(1, work[formulas.OUTPUT_LOW_SPEED] / self.duty.max_speed)  # where it cannot run as slowly as that
        geared.take(rating.INPUT_POWER, power, "The larger load power, over the efficiency")
        rated = self.rater.rate(geared, gear, self.duty.load_class, inertia_ratio=0)
        work.extend(geared)
        checks.append(checklist.REDUCER.does_not_apply("It comes from the reducer catalogue, and has those checks."))
        checks += rated.checks
        return Fitting(self.unit, gear, work, checks, self.band, [row, gear.series, *rated.rows])
