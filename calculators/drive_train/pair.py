"""One motor with one reducer: the working and the checks."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from calculators.core.checklist import Item, none_applies
from calculators.core.checks import Bounds, Check, Figure, none_failed, not_above
from calculators.core.kinds import COUNT, HOURS_A_DAY, SHAFT_SPEED
from calculators.core.rows import Row
from calculators.core.text import amount, say
from calculators.core.working import Working
from calculators.drive_train import brake, factors
from calculators.drive_train import checklist as c
from calculators.drive_train import formulas as f
from calculators.drive_train.demand import Demand
from calculators.drive_train.form import LIFTING_TORQUE, PEAK_FACTOR, DriveOptions
from calculators.drive_train.reducer import SPECIFIED, Rater, efficiency_of
from calculators.drive_train.rows import Brake, Gear, Reducer
from calculators.motors.checklist import PULL_UP, RUN_UP, within_reason
from calculators.motors.rows import Motor
from calculators.motors.site import Site

HOUR = 3600
DIRECT_TOLERANCE = 0.05
PART = "Motor and reducer"
Gearbox = Gear | Literal["own", "direct"]  # a catalogued reducer, one bought to a specification, or none
LIFTING_IS_ASSUMED = say(
    "It is assumed that this reducer series may hold a hanging load. Its maker has not confirmed that for this drive, "
    "so state the hanging load in the order."
)

_NO_REDUCER = none_applies("The motor drives directly.", *c.OF_REDUCER, c.START_PEAK, c.LIFTING)


@dataclass(frozen=True)
class Task:
    """What every pair is tried against."""

    options: DriveOptions
    demand: Demand
    site: Site
    rater: Rater
    brake: Brake | None = None  # a catalogued one; without it, a brake is specified

    @cached_property
    def load_class(self) -> str:
        return factors.worse_class(self.options.load_class, "medium" if self.demand.holding > 0 else "uniform")

    @cached_property
    def working(self) -> Working:
        options, demand = self.options, self.demand
        work = Working({"f_m": options.torque_margin, "f_B": options.brake_factor})
        work.part(PART)
        work.section("At the reducer's output")
        work.take(f.LOAD_TORQUE, demand.torque)
        work.take(
            f.BREAKAWAY, demand.breakaway or demand.torque, "Unknown, and at least this" * (demand.breakaway is None)
        )
        work.take(f.WANTED_SPEED, demand.speed)
        work.take(f.LOAD_INERTIA, demand.inertia)
        work.take(f.HOLDING_TORQUE, demand.holding, "With no credit for friction" * (demand.holding > 0))
        return work

    def with_motor(self, motor: Motor) -> Working:
        work = self.working.branch()
        f.MOTOR.take_ratings(work, motor)
        work.take(f.RATED_POWER, motor.rated_power, "From the catalogue")
        work.take(f.MOTOR.inertia, motor.inertia)
        work.take(f.WHEEL_INERTIA, *brake.wheel_inertia(self.options, self.brake))
        f.MOTOR.take_supply(work, motor)
        f.MOTOR.derate(work, self.site)
        work.compute(f.DERATED_POWER)
        return work


@dataclass(eq=False)
class Pair:
    """Made with the quick checks. `finish` solves the start and the stop, and asks the machine again."""

    task: Task
    motor: Motor
    gearbox: Gearbox
    work: Working  # a branch of `task.with_motor`
    checks: list[Check] = field(default_factory=list)
    rows: list[Row | None] = field(default_factory=list)
    is_complete: bool = False

    def __post_init__(self) -> None:
        self.gear = self.gearbox if isinstance(self.gearbox, Gear) else None
        self.row: Reducer | None = None
        if self.gear:
            self.row = self.task.options.quotes.fill(self.gear.row_for(self.motor.rated_speed), self.gear.pin)
        self._peak_limit = Bounds()
        self._take_gearing()
        self.checks += [self._speed_check(), *self._motor_checks(), *self._reducer_checks(), self._radial_check()]
        self.checks += self._brake_checks()
        self.quick_count = len(self.checks)

    @property
    def passes(self) -> bool:
        return none_failed(self.checks)

    @property
    def is_inverter(self) -> bool:
        return self.task.options.control == "inverter"

    @property
    def has_brake(self) -> bool:
        return brake.is_fitted(self.task.options, self.task.demand)

    @property
    def speed_error(self) -> float:
        return abs(self.work[f.OUTPUT_SPEED] / self.task.demand.speed - 1)

    def finish(self) -> None:
        if self.is_complete:
            return
        self.is_complete, work, options = True, self.work, self.task.options
        if self.has_brake:
            self.checks += brake.take_stop(work, options, self.task.demand, self.motor, self.task.brake)
        work.part(PART)
        self.checks += self._start_checks()
        if self.task.demand.slips_at:
            work.section("What a start asks of the limiter", f.THROUGH_LIMITER, f.LEAST_SETTING)
        work.section("Energy")
        work.take(f.MOTOR_EFFICIENCY, self.motor.efficiency)
        hours = min(options.hours_per_day, 24 * options.running_share)
        year = say("{} h on {} days", amount(hours, HOURS_A_DAY), amount(options.days_per_year, COUNT))
        work.take(f.YEARLY_TIME, hours * HOUR * options.days_per_year, year)
        work.compute(f.SUPPLY_POWER, f.YEARLY_ENERGY)
        if self.is_inverter:
            if not self.has_brake:  # a brake's stop has worked it out already
                work.compute(f.STOPPED_INERTIA)
            work.compute(f.RETURNED_POWER)
        if self.task.demand.recheck:
            self.checks += self.task.demand.recheck(work)

    def _take_gearing(self) -> None:
        work, options, demand, row = self.work, self.task.options, self.task.demand, self.row
        if self.gearbox == "direct":
            work.section("Direct drive")
            work.take(f.RATIO_TERM, 1, "No reducer")
            efficiency, origin = (
                options.reducer_efficiency or 1,
                "As entered" if options.reducer_efficiency else "No reducer",
            )
        else:
            work.section(f"With reducer {row.record.label}" if row else "With a reducer to specification")
            if ratio := row.ratio if row else options.reducer_ratio:
                work.take(f.RATIO_TERM, ratio, "From the catalogue" if row else "As entered")
            else:
                work.compute(f.EXACT_RATIO)
            efficiency, origin = efficiency_of(row, options)
        work.take(f.EFFICIENCY, efficiency, origin)
        at_rest = row and row.static_efficiency
        work.take(f.STATIC_EFFICIENCY, min(at_rest or 1, efficiency), "The maker's" if at_rest else "As when running")
        work.compute(f.OUTPUT_SPEED)
        if demand.torque_at and (torque := demand.torque_at(work[f.OUTPUT_SPEED])) > demand.torque:
            work.take(f.REAL_TORQUE, torque, "The machine takes more at this speed")
        if demand.breakaway_with and (torque := demand.breakaway_with(efficiency)) > work[f.BREAKAWAY]:
            work.take(f.BREAKAWAY, torque, "By the machine maker's rule, with this reducer")
        work.compute(f.REQUIRED_POWER, f.MOTOR_TORQUE, f.INPUT_POWER, f.STARTING_DEMAND)
        if demand.inertia is None:
            load_class = self.task.load_class
            work.take(f.CLASS_RATIO, factors.MOST_INERTIA[load_class], f"Unknown: the most for a {load_class} load")
            work.compute(f.CLASS_INERTIA, f.TOTAL_INERTIA)
        else:
            work.compute(f.REFERRED_INERTIA, f.INERTIA_RATIO, f.TOTAL_INERTIA)

    def _speed_check(self) -> Check:
        options, demand = self.task.options, self.task.demand
        if self.gearbox == "own" and options.reducer_ratio is None:
            return c.OUTPUT_SPEED.does_not_apply("The ratio is made to suit the motor.")
        closer = DIRECT_TOLERANCE if self.gearbox == "direct" else None if self.gear else demand.typed_ratio_tolerance
        detail = say("{} for the {} wanted.", self.work.amount(f.OUTPUT_SPEED), amount(demand.speed, SHAFT_SPEED))
        tolerance = min(closer or 1, options.speed_tolerance)
        # The rounding allowance belongs on the speeds: on their small difference it would be far too tight.
        error = min(self.speed_error, tolerance) if not_above(1 + self.speed_error, 1 + tolerance) else self.speed_error
        return c.OUTPUT_SPEED.at_most(error, tolerance, detail=detail)

    def _motor_checks(self) -> list[Check]:
        work, motor, row = self.work, self.motor, self.row
        breakaway: Figure = work[f.STARTING_DEMAND]
        missing = motor.what_is_lacking
        if self.task.demand.breakaway is None:
            breakaway, missing = Bounds(low=work[f.STARTING_DEMAND]), "The machine's breakaway torque is unknown."
        elif self.gear and self.gear.may_be_a_worm and not (row and row.static_efficiency):
            breakaway, missing = Bounds(low=work[f.STARTING_DEMAND]), "A worm loses far more at rest. Ask how much."
        starts = c.STARTING_TORQUE.at_most(breakaway, motor.starting_torque, missing=missing)
        checks = [
            c.MOTOR_POWER.at_most(work[f.REQUIRED_POWER], work[f.DERATED_POWER]),
            c.MOTOR_TORQUE.at_most(work[f.MOTOR_TORQUE], work[f.MOTOR.derated_torque]),
            within_reason(starts, work[f.STARTING_DEMAND] / self.task.options.torque_margin, motor),
            self.task.site.check,
        ]
        if not self.is_inverter:
            work.compute(f.PULL_UP_DEMAND, f.DIRECT_TORQUE)
            pulls_up = PULL_UP.at_most(
                work[f.PULL_UP_DEMAND], motor.known_pull_up, strictly=True, missing=motor.what_is_lacking
            )
            return [*checks, pulls_up, c.RAMP_TORQUE.does_not_apply("It starts direct on line.")]
        work.take(f.START.time, self.task.options.ramp_time, "The inverter's ramp")
        work.compute(f.RAMP_TORQUE, f.RAMP_DEMAND)
        least = self.task.options.torque_margin * work[f.MOTOR_TORQUE]
        missing = motor.what_is_lacking
        follows = c.RAMP_TORQUE.at_most(
            work.get(f.RAMP_DEMAND) or Bounds(low=least), motor.known_breakdown, missing=missing
        )
        along_a_ramp = none_applies("An inverter starts it along a ramp.", PULL_UP, RUN_UP)
        return [*checks, within_reason(follows, work.get(f.RAMP_TORQUE), motor), *along_a_ramp]

    def _reducer_checks(self) -> list[Check]:
        work, gear, quotes = self.work, self.gear, self.task.options.quotes
        if self.gearbox == "direct":
            work.compute(f.START_PEAK)
            return _NO_REDUCER
        work.section("Reducer's rating")
        rating = self.task.rater.rate(work, gear, self.task.load_class, work.get(f.INERTIA_RATIO))
        self.rows += rating.rows
        if gear:
            listed = gear.series.peak_factor if gear.series else None
            factor = min(filter(None, (listed, quotes.for_part(PEAK_FACTOR, gear.pin))), default=None)
            origin = "From the catalogue" if factor == listed else "As quoted"
            work.take(f.PEAK_FACTOR, factor or 1, origin if factor else "Unknown, and at least this")
            work.compute(f.PEAK_CAPACITY)
            low, high = rating.capacity
            self._peak_limit = Bounds(low and low * (factor or 1), factor and high and factor * high)
        work.compute(f.START_PEAK)
        least = max(work[f.LOAD_TORQUE], work[f.BREAKAWAY])
        most = None if self.is_inverter or not work.get(f.DIRECT_TORQUE) else work[f.DIRECT_TORQUE] * work[f.RATIO_TERM]
        peak = self._peak_check(c.START_PEAK, work.get(f.START_PEAK) or Bounds(least, most and max(most, least)))
        return [*rating.checks, peak, self._lifting_check()]

    def _peak_check(self, item: Item, peak: Figure) -> Check:
        is_known = not isinstance(peak, Bounds)
        lacking = self.motor.what_is_lacking
        if self.gear is None:
            return item.does_not_apply(SPECIFIED) if is_known else item.not_checked(lacking)
        missing = "The catalogue gives no peak rating." if is_known else lacking
        return item.at_most(peak, self._peak_limit, missing=missing)

    def _lifting_check(self) -> Check:
        if self.task.demand.holding <= 0:
            return c.LIFTING.does_not_apply("No load hangs.")
        if self.gear is None:
            return c.LIFTING.does_not_apply(SPECIFIED)
        if quoted := self.task.options.quotes.for_part(LIFTING_TORQUE, self.gear.pin):
            return c.LIFTING.at_most(max(self.work[f.LOAD_TORQUE], self.task.demand.holding), quoted)
        if self.gear.series and self.gear.series.lifts_loads:
            return c.LIFTING.passed(LIFTING_IS_ASSUMED)
        return c.LIFTING.not_checked("Its maker must be asked before this series holds a hanging load.")

    def _radial_check(self) -> Check:
        pull = self.task.options.radial_load
        if not pull and self.task.demand.has_chain:
            return c.RADIAL_LOAD.not_checked("A chain or belt pulls on the output shaft. Give its pull.")
        if not pull:
            return c.RADIAL_LOAD.does_not_apply("None is given.")
        if self.gearbox == "own":
            return c.RADIAL_LOAD.does_not_apply(SPECIFIED)
        missing = (
            "The catalogue gives no limit." if self.row else "With no reducer it bears on the motor. Ask its maker."
        )
        return c.RADIAL_LOAD.at_most(pull, self.row.radial_load if self.row else None, missing=missing)

    def _brake_checks(self) -> list[Check]:
        if not self.has_brake:
            return brake.NO_BRAKE
        work, holding = self.work, self.task.demand.holding
        holds = brake.take_torque(work, self.task.options, self.task.demand, self.task.brake)
        if self.gearbox == "direct":
            return [*holds, c.BRAKE_PEAK.does_not_apply("The motor drives directly.")]
        whole = Bounds(holding, max(holding, work[f.FIRM_BRAKE] * work[f.RATIO_TERM]))
        return [*holds, self._peak_check(c.BRAKE_PEAK, work.get(f.BRAKE_PEAK) or whole)]

    def _start_checks(self) -> list[Check]:
        work, motor, options, checks = self.work, self.motor, self.task.options, []
        if not self.is_inverter:
            if any(check.name == PULL_UP.name and check.status == "fail" for check in self.checks):
                return []
            work.section("Start")
            f.MOTOR.take_fit(work, motor)
            inertia = work.get(f.TOTAL_INERTIA) or (work.get(f.REFERRED_INERTIA) or 0) / work[f.EFFICIENCY]
            checks.append(f.START.run_up(work, motor, work[f.MOTOR_TORQUE], inertia))
        work.section("Heat of the starts")
        running = options.running_share * HOUR
        work.take(f.START.running_time, running, "In an hour")
        work.take(f.START.rest_time, max(HOUR - running, 0), "The rest of it")
        work.take(f.START.starts, options.starts_per_hour)
        if self.is_inverter:
            work.compute(f.RAMP_CURRENT)
        else:
            work.take(f.START.current_ratio, motor.starting_current_ratio)
        missing = motor.what_is_lacking
        return checks + f.START.heat(work, self.task.site.factor, running / options.starts_per_hour, missing)
