"""What the jacks ask of the drive train, and the catalogue's own steps for the drive."""

from dataclasses import dataclass
from functools import partial

from calculators.core.checks import Check, not_above
from calculators.core.kinds import SHAFT_SPEED
from calculators.core.quotes import Pin
from calculators.core.selection import Trial
from calculators.core.text import amount, say
from calculators.core.working import Working
from calculators.drive_train import book, brake, motor, reducer
from calculators.drive_train.demand import Demand, DrivenMachine
from calculators.drive_train.method import Drive
from calculators.drive_train.pair import DIRECT_TOLERANCE
from calculators.drive_train.rating import efficiency_of
from calculators.drive_train.search import is_direct
from calculators.drive_train.strokes import size_stroking_drive
from calculators.screw_jack import checklist, formulas
from calculators.screw_jack.duty import duty_limit, share_for_the_drive
from calculators.screw_jack.form import JackSystem
from calculators.screw_jack.jack import at_real_speed, column_for, speed_check, top_speed
from calculators.screw_jack.rows import Catalogue, Jack


@dataclass(frozen=True)
class Jacks(DrivenMachine):
    system: JackSystem
    jack: Jack
    pin: Pin
    work: Working

    @property
    def knows_its_breakaway(self) -> bool:
        return bool(self.jack.static_torque and self.jack.no_load_torque)

    def torque_at(self, speed: float) -> float:
        if (column := column_for(self.jack, speed)) is None:
            return 0
        curve_of = self.work.curve_of
        _, net = column
        if self.jack.includes_no_load:
            net = curve_of(formulas.NET_TORQUE, formulas.GROSS_TORQUE)(net)
        of_one_jack = curve_of(formulas.UNIT_TORQUE, formulas.RUNNING_TORQUE)(net)
        return float(curve_of(formulas.SYSTEM_TORQUE, formulas.UNIT_TORQUE)(of_one_jack))

    def breakaway_with(self, reducer_efficiency: float) -> float:
        """Return the maker's starting torque, but never less than running takes, whatever static torque is given."""
        if not self.knows_its_breakaway:
            return 0
        by_the_maker = self.work.curve_of(formulas.STARTING_TORQUE, formulas.REDUCER_EFFICIENCY)(reducer_efficiency)
        return float(max(by_the_maker, self.work.get(formulas.SYSTEM_TORQUE) or 0))

    def highest_braking_speed(self, drive: Working) -> float | None:
        most = top_speed(self.jack)
        return most and most * drive[book.REDUCER_RATIO]

    def checks_with(self, drive: Working) -> list[Check]:
        return driven_checks(self.system, self.jack, self.pin, self.work.branch(), drive)


def demand_of(system: JackSystem, trial: Trial[Jack], pin: Pin) -> Demand:
    """Return the jacks' demand. With an unknown running torque it has none, and serves only to specify a brake."""
    work = trial.working
    jacks = Jacks(system, trial.row, pin, work)
    is_share_unknown = not (system.running_share or system.stroke)
    return Demand(
        torque=work.get(formulas.SYSTEM_TORQUE) or 0,
        breakaway=jacks.breakaway_with(1) if jacks.knows_its_breakaway else None,
        speed=work[formulas.INPUT_SPEED],
        holding=work[formulas.HOLDING_TORQUE],
        holding_in_motion=work[formulas.MOVING_LOAD],
        travel_per_turn=work[formulas.TRAVEL_PER_TURN],
        stroke=system.stroke,
        makes_full_strokes=bool(system.stroke and not system.running_share),
        typed_ratio_tolerance=DIRECT_TOLERANCE,
        may_rest_long=is_share_unknown,
        most_running_share=duty_limit(system) if is_share_unknown else 1,
        machine=jacks,
    )


def choose_drive(system: JackSystem, trial: Trial[Jack], pin: Pin, catalogue: Catalogue) -> Drive:
    share_at = partial(share_for_the_drive, system, trial.working)
    return size_stroking_drive(system, demand_of(system, trial, pin), catalogue, share_at)


def driven_checks(system: JackSystem, jack: Jack, pin: Pin, work: Working, driven: Working) -> list[Check]:
    """Carry `work` on with the drive that `driven` holds, and check the jacks under it."""
    checks = at_real_speed(system, jack, pin, work, driven[reducer.OUTPUT_SPEED])
    if system.lowest_held_speed < 1:
        checks.append(speed_check(jack, system.lowest_held_speed * driven[reducer.OUTPUT_SPEED]))
    lowering = (brake.top_speed(driven) or 0) / driven[book.REDUCER_RATIO]
    most = top_speed(jack)
    if most and not not_above(lowering, most):
        runs = "Lowering may reach {} before the brake bites, and the jack takes {}. "
        if (driven.get(brake.MACHINE_DELAY) or 0) < brake.SHORTEST_DELAY:
            runs += "Few brakes close soon enough: travel more slowly, or ask the jack's manufacturer."
        else:
            runs += "Use a faster brake."
        checks.append(checklist.SPEED.not_checked(say(runs, amount(lowering, SHAFT_SPEED), amount(most, SHAFT_SPEED))))
    take_drive(system, work, driven[book.REDUCER_RATIO], driven[book.EFFICIENCY])
    # The catalogue's step 16 is a little stricter than the balance of energy, and no motor is offered below it.
    by_the_maker = work.get(formulas.MOTOR_RUNNING_TORQUE), driven[book.MOTOR.derated_torque]
    return [*checks, motor.TORQUE_CHECK.at_most(*by_the_maker, detail="By the jack maker's step 16.")]


def take_drive(system: JackSystem, work: Working, ratio: float | None, efficiency: float) -> None:
    work.section("The drive, by the catalogue's steps")
    work.take(formulas.GIVEN_RATIO, ratio)
    work.take(formulas.REDUCER_EFFICIENCY, efficiency)
    if system.reducer_ratio:
        work.compute(formulas.WANTED_SPEED)
    work.compute(formulas.SYSTEM_POWER, *formulas.CORRECTED_TORQUES)


def take_unchosen_drive(system: JackSystem, work: Working) -> None:
    """Take the catalogue's steps with no motor, where only what was typed is known."""
    if system.reducer_ratio and is_direct(system.reducer_ratio):
        take_drive(system, work, 1, system.reducer_efficiency or 1)
    else:
        take_drive(system, work, system.reducer_ratio, efficiency_of(None, system)[0])
