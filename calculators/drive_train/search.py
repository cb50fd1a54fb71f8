"""The pick: the smallest motor for which some reducer passes, found without trying every pair."""

import math
from collections.abc import Iterable, Iterator, Sequence

from calculators.core.checks import Check, none_failed, not_above
from calculators.core.roles import Role
from calculators.core.working import Working
from calculators.drive_train import brake, rating, train
from calculators.drive_train.checklist import belongs_to
from calculators.drive_train.pair import DIRECT_TOLERANCE, DriveRequirements, Gearbox, Pair, Screening
from calculators.drive_train.rows import Gear
from calculators.motors import checklist as any_motor
from calculators.motors.rows import Motor

LARGER_MOTORS_TRIED = 4  # for another series: enough for a worm that loses over half its input


def is_direct(ratio: float) -> bool:
    return not_above(ratio, 1 + DIRECT_TOLERANCE) and not_above(1 - DIRECT_TOLERANCE, ratio)


def open_checks(screening: Screening) -> int:
    """Count the open checks that another reducer could close."""
    return sum(check.status == "not_checked" and not any_motor.SITE.made(check) for check in screening.checks)


def preference(screening: Screening) -> tuple[float, ...]:
    """Rank the reducers of one motor. A direct drive comes before any reducer that leaves as much open."""
    gear = screening.tried.gear
    return open_checks(screening), gear.bulk if gear else 0, screening.speed_error


def failures_of(pair: Pair, part: Role) -> list[Check]:
    return [check for check in pair.checks if check.status == "fail" and belongs_to(check, part)]


def _ends_the_search(pair: Pair) -> bool:
    """Tell whether motor, reducer and brake pass. The motor is never oversized to ease a failure of another part."""
    return not any(failures_of(pair, part) for part in (any_motor.ROLE, rating.ROLE, brake.ROLE))


class Search:
    """The search for one set of requirements. It keeps what it has worked out, for the lists of candidates."""

    def __init__(self, requirements: DriveRequirements, series: Sequence[Motor]) -> None:
        """Prepare a search of `series`, which holds the motors, smallest first."""
        self.requirements, self.series = requirements, series
        self.options, self.demand = requirements.options, requirements.demand
        self.motors = [motor for motor in series if self.options.motor in (None, motor.record.label)]
        self.named = requirements.rater.named_gears() if self.options.reducer else None
        self._workings: dict[int, Working] = {}
        self._screenings: dict[tuple[int, Gearbox], Screening] = {}
        self._pairs: dict[Screening, Pair] = {}

    def run(self) -> Pair | None:
        """Return the pick, or else the nearest miss."""
        pair = None if self.options.has_own_reducer else self._catalogued()
        if not (pair and pair.passes) and not self.options.reducer:
            pair = self._with_own_reducer(refused=pair)
        return pair or self._nearest_miss()

    def screened(self, motor: Motor, gearbox: Gearbox) -> Screening:
        if (key := (id(motor), gearbox)) not in self._screenings:
            if id(motor) not in self._workings:
                self._workings[id(motor)] = train.working_with(self.requirements, motor)
            self._screenings[key] = train.screen(self.requirements, motor, gearbox, self._workings[id(motor)])
        return self._screenings[key]

    def finished(self, screening: Screening) -> Pair:
        if screening not in self._pairs:
            self._pairs[screening] = train.finish(screening)
        return self._pairs[screening]

    def most_known_of(self, motor: Motor, gearbox: Gearbox) -> Screening | Pair:
        """Return the finished pair, unless the quick checks ruled it out and the search went no further."""
        screening = self.screened(motor, gearbox)
        return self.finished(screening) if none_failed(screening.checks) or screening in self._pairs else screening

    def gears_near_speed(self, motor: Motor) -> list[Gear]:
        rater, tolerance = self.requirements.rater, self.options.speed_tolerance
        exact = motor.rated_speed / self.demand.speed
        gears = rater.gearing.between(exact / (1 + tolerance), exact / (1 - tolerance))
        return [gear for gear in gears if (gear in self.named if self.named else rater.admits(gear))]

    def own_gearbox(self, motor: Motor) -> Gearbox:
        return "direct" if is_direct(self.options.reducer_ratio or motor.rated_speed / self.demand.speed) else "own"

    def best_of_series(self, series: str, pick: Motor) -> Pair | None:
        first = next(index for index, motor in enumerate(self.motors) if motor is pick)
        for motor in self.motors[first : first + 1 + LARGER_MOTORS_TRIED]:
            if (best := self._best_of(motor, self._hopeful(motor, series))) and best.passes:
                return best
        return None

    def _catalogued(self) -> Pair | None:
        for motor in self._strong_enough():
            gearboxes: list[Gearbox] = [*self._hopeful(motor)]
            if not self.options.narrows_the_catalogue and self.own_gearbox(motor) == "direct":
                gearboxes.insert(0, "direct")
            if best := self._best_of(motor, gearboxes):
                return best
        return None

    def _with_own_reducer(self, refused: Pair | None) -> Pair | None:
        """Try a reducer to specification. `refused` is a pair that ended the search: no larger motor is tried."""
        for motor in self._strong_enough():
            pair = self._best_of(motor, [self.own_gearbox(motor)])
            if pair and pair.passes:
                return pair
            refused = refused or pair
            if refused and motor.rated_power >= refused.motor.rated_power:
                break
        return refused

    def _nearest_miss(self) -> Pair | None:
        """Return the first motor with no fault of its own, or the least bad, with the named reducer or an own one."""
        misses = []
        for motor in list(self._strong_enough()) or self.motors[-1:]:
            exact = motor.rated_speed / self.demand.speed
            nearest = min(self.named, key=lambda gear: abs(math.log(gear.ratio / exact))) if self.named else None
            pair = self.finished(self.screened(motor, nearest or self.own_gearbox(motor)))
            if not failures_of(pair, any_motor.ROLE) and not self._needs_a_pin(pair.checks):
                return pair
            if not pair.passes:
                misses.append(pair)
        return min(misses, key=lambda pair: len(failures_of(pair, any_motor.ROLE)), default=None)

    def _strong_enough(self) -> Iterator[Motor]:
        """Yield the motors that would have the power if nothing were lost."""
        power = math.tau * self.demand.speed * self.demand.torque
        return (motor for motor in self.motors if not_above(power, self.requirements.site.factor * motor.rated_power))

    def _hopeful(self, motor: Motor, series: str | None = None) -> list[Gear]:
        """Return the gears that are not sure to fail on torque, the smallest and nearest in speed first."""
        exact, allowed = motor.rated_speed / self.demand.speed, self.requirements.site.factor * motor.rated_torque

        def may_pass(gear: Gear) -> bool:
            row = gear.row_for(motor.rated_speed)
            driven = allowed * gear.ratio * rating.efficiency_of(row, self.options)[0]
            return not_above(self.demand.torque, min(driven, row.rated_torque or math.inf))

        gears = (gear for gear in self.gears_near_speed(motor) if series in (None, gear.series_name))
        return sorted(filter(may_pass, gears), key=lambda gear: (gear.bulk, abs(exact / gear.ratio - 1)))

    def _best_of(self, motor: Motor, gearboxes: Iterable[Gearbox]) -> Pair | None:
        """Return the best pair that passes, or else the best that only the machine or a later part refuses."""
        refused = None
        for pair in map(self.finished, self._offered(motor, gearboxes)):
            if pair.passes:
                return pair
            if refused is None and _ends_the_search(pair):
                refused = pair
        return refused

    def _offered(self, motor: Motor, gearboxes: Iterable[Gearbox]) -> Iterator[Screening]:
        """Yield those that pass the quick checks, best first. One with nothing open need not wait for the rest."""
        with_gaps = []
        for gearbox in gearboxes:
            screening = self.screened(motor, gearbox)
            if not none_failed(screening.checks) or self._needs_a_pin(screening.checks):
                continue
            if open_checks(screening):
                with_gaps.append(screening)
            else:
                yield screening
        yield from sorted(with_gaps, key=preference)

    def _needs_a_pin(self, checks: Iterable[Check]) -> bool:
        pins = {any_motor.ROLE: self.options.motor, rating.ROLE: self.options.reducer}
        unrated = (check for check in checks if check.needs_pin)
        return any(not any(pin and belongs_to(check, part) for part, pin in pins.items()) for check in unrated)
