"""What a hoist asks of the drive train."""

from dataclasses import dataclass

from calculators.core.working import Working
from calculators.drive_train import book, motor
from calculators.drive_train.demand import ON_THE_MOTOR, Demand, DrivenMachine
from calculators.hoist_mechanism import formulas
from calculators.hoist_mechanism.form import USUAL_TRIP, Mechanism

# A limiter slips at less than the brake's torque, so a brake behind it would let the load go.
BEYOND_THE_LIMITER = "on the reducer's side of the limiter, never on the motor"


@dataclass(frozen=True)
class ArrestedDrum(DrivenMachine):
    """A drum with an arrester, and perhaps a torque limiter between motor and brake."""

    hoist: Mechanism
    work: Working

    def limiter_torque(self, reducer_efficiency: float) -> float | None:
        if not self.hoist.has_limiter:
            return None
        curve_of = self.work.curve_of
        efficiency = curve_of(formulas.DRIVE_EFFICIENCY, formulas.REDUCER_EFFICIENCY)(reducer_efficiency)
        to_lift: float = curve_of(formulas.LIFTING_SETTING, formulas.DRIVE_EFFICIENCY)(efficiency)
        return (self.hoist.limiter_setting or to_lift) * self.work[formulas.HOLDING_TORQUE]

    def highest_limiter_torque(self, drive: Working) -> float | None:
        to_lift = self.limiter_torque(drive[book.EFFICIENCY])
        if to_lift is None or self.hoist.limiter_setting:
            return to_lift
        start = drive.branch()
        start.compute(motor.THROUGH_LIMITER, motor.LEAST_SETTING)
        to_start = formulas.START_MARGIN * (start.get(motor.LEAST_SETTING) or 0)
        return max(to_lift, to_start * self.work[formulas.HOLDING_TORQUE])

    def highest_braking_speed(self, drive: Working) -> float | None:
        """Return the motor speed at which the arrester trips. An inverter stops the drum before the brake closes."""
        if self.hoist.control == "inverter":
            return None
        if self.hoist.trip_speed is None:
            return USUAL_TRIP * drive[motor.LOWERING_SPEED]
        return self.hoist.trip_speed * self.hoist.drum_to_unit_ratio * drive[book.REDUCER_RATIO]


def demand_of(hoist: Mechanism, work: Working) -> Demand:
    return Demand(
        torque=work[formulas.DRUM_TORQUE],
        breakaway=work[formulas.DRUM_TORQUE],
        speed=work[formulas.DRUM_SPEED],
        inertia=work[formulas.LOAD_INERTIA],
        holding=work[formulas.HOLDING_TORQUE],
        travel_per_turn=work[formulas.TRAVEL_PER_TURN],
        stroke=hoist.lift,
        hours_per_day=hoist.hours_per_day,
        machine=ArrestedDrum(hoist, work) if hoist.arrester else None,
        brake_place=BEYOND_THE_LIMITER if hoist.has_limiter else ON_THE_MOTOR,
    )
