"""What the lift asks of the drive train, and what the drive's start and stop ask of the columns."""

from dataclasses import dataclass, replace

from calculators.chain_lift import checklist, formulas
from calculators.chain_lift.form import Lift
from calculators.chain_lift.rows import Catalogue, Model
from calculators.chain_lift.strand import NO_MOTOR_DATA, force_check, speed_check
from calculators.core.checks import Bounds, Check
from calculators.core.kinds import GRAVITY
from calculators.core.working import Working
from calculators.drive_train import book, brake, motor, reducer
from calculators.drive_train.demand import Demand, DrivenMachine
from calculators.drive_train.method import Drive
from calculators.drive_train.pair import HOUR
from calculators.drive_train.strokes import size_stroking_drive


def running_share(lift: Lift, speed: float) -> float:
    """Return the share of the hour in motion. However rare the cycles are, the hour of a start holds its stroke."""
    return min(max(2 * lift.cycles_per_hour, 1) * lift.stroke / speed / HOUR, 1)


def with_its_duty(lift: Lift) -> Lift:
    """Return the lift with the drive train's duty: it starts twice a cycle."""
    return replace(lift, starts_per_hour=2 * lift.cycles_per_hour, running_share=running_share(lift, lift.speed))


@dataclass(frozen=True)
class Columns(DrivenMachine):
    lift: Lift
    model: Model | None
    work: Working

    def highest_brake_torque(self, drive: Working) -> float | None:
        """Return the torque that stops a rising platform as fast as gravity would."""
        if (inertia := drive.get(brake.STOPPED_INERTIA)) is None:
            return None
        ratio, radius = drive[book.REDUCER_RATIO], self.work[formulas.PITCH_RADIUS]
        return GRAVITY / radius * ratio * inertia - self.work[formulas.DRIVE_MOMENT] / ratio

    def checks_with(self, drive: Working) -> list[Check]:
        return driven_checks(self.lift, self.model, self.work.branch(), drive)


def demand_of(lift: Lift, model: Model | None, work: Working) -> Demand:
    return Demand(
        torque=work[formulas.DRIVE_MOMENT],
        breakaway=work[formulas.DRIVE_MOMENT],
        speed=work[formulas.DRIVE_SPEED],
        inertia=work[formulas.LOAD_INERTIA],
        holding=work[formulas.HOLDING_TORQUE],
        travel_per_turn=work[formulas.TRAVEL_PER_TURN],
        stroke=lift.stroke,
        makes_full_strokes=True,
        shortest_blank_ramp=lift.speed / lift.acceleration if lift.acceleration else 0,
        machine=Columns(lift, model, work),
    )


def choose_drive(lift: Lift, model: Model | None, work: Working, catalogue: Catalogue) -> Drive:
    def share_at(drive_speed: float) -> float:
        return running_share(lift, drive_speed * work[formulas.TRAVEL_PER_TURN])

    return size_stroking_drive(lift, demand_of(lift, model, work), catalogue, share_at)


def checks_without_a_motor(lift: Lift, model: Model | None, work: Working) -> list[Check]:
    """Check the columns where start and stop are unknown, so that the steady force is only a lower bound."""
    missing = "The forces of a start and a stop follow from the motor."
    return [
        force_check(checklist.COLUMN_FORCE, lift, model, Bounds(low=work[formulas.WORST_COLUMN]), missing),
        force_check(checklist.BRAKING_FORCE, lift, model, Bounds(), missing),
        checklist.RISING_STOP.not_checked(missing),
    ]


def driven_checks(lift: Lift, model: Model | None, work: Working, driven: Working) -> list[Check]:
    """Carry `work` on with the drive that `driven` holds, and check the columns under it."""
    work.section("The columns with this drive")
    work.take(formulas.REDUCER_EFFICIENCY, driven[book.EFFICIENCY], "From the drive train")
    work.compute(formulas.MOTOR_POWER)
    work.take(formulas.REAL_SPEED, driven[reducer.OUTPUT_SPEED], "From the drive train")
    work.take(formulas.RUN_UP_TIME, driven.get(motor.START.time), "From the drive train")
    work.compute(formulas.REAL_LIFTING_SPEED)
    if lift.control == "inverter":
        work.compute(formulas.MOST_RAMPED_CYCLES, formulas.START_ACCELERATION, formulas.STARTING_FORCE)
    else:  # on its way up the motor passes its greatest torque, and there it accelerates faster than on average
        work.take(formulas.START_PEAK, driven.get(reducer.START_PEAK), "From the drive train")
        work.compute(formulas.MOST_REAL_CYCLES, formulas.DIRECT_START_ACCELERATION, formulas.STARTING_FORCE)
    at_motor = driven.get(brake.BRAKING_SPEED)
    work.take(formulas.BRAKING_SPEED, at_motor and at_motor / driven[book.REDUCER_RATIO], "From the drive train")
    work.take(formulas.STOP_TIME, driven.get(brake.SHORTEST_STOP), "With the hardest brake that may be ordered")
    work.compute(formulas.BRAKING_FORCE)
    starting_force = work.get(formulas.STARTING_FORCE) or Bounds(low=work[formulas.WORST_COLUMN])
    return [
        force_check(checklist.COLUMN_FORCE, lift, model, starting_force),
        force_check(checklist.BRAKING_FORCE, lift, model, work.get(formulas.BRAKING_FORCE) or Bounds()),
        speed_check(lift, model, work[formulas.REAL_LIFTING_SPEED]),
        checklist.CYCLE_RATE.at_most(lift.cycles_per_hour, work[formulas.MOST_REAL_CYCLES]),
        _rising_stop_check(work, driven),
    ]


def _rising_stop_check(work: Working, driven: Working) -> Check:
    """Check a stop on the way up, where brake and weight act together. Past gravity, the payload lifts off."""
    ratio, inertia = driven[book.REDUCER_RATIO], driven.get(brake.STOPPED_INERTIA)
    work.take(formulas.HARDEST_BRAKE, driven[brake.MAX_ORDERED_BRAKE_TORQUE] * ratio, "From the drive train")
    work.take(formulas.STOPPED_INERTIA, inertia and inertia * ratio**2, "From the drive train")
    work.compute(formulas.RISING_DECELERATION)
    if (deceleration := work.get(formulas.RISING_DECELERATION)) is None:
        return checklist.RISING_STOP.not_checked(NO_MOTOR_DATA)
    missing = "A loose payload would leave the platform. Lower the brake factor, or add inertia at the brake."
    return checklist.RISING_STOP.at_most(deceleration, Bounds(low=GRAVITY), missing=missing)
