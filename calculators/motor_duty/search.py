"""Puts the motors of a series through a cycle."""

from dataclasses import dataclass, field, replace
from functools import cached_property

from calculators.core.selection import Choice, Trial
from calculators.motor_duty import formulas
from calculators.motor_duty.blanks import run_up_torque_to_check
from calculators.motor_duty.cycle import Cycle
from calculators.motor_duty.demand import Demand
from calculators.motor_duty.form import MotorDuty
from calculators.motor_duty.load import Load
from calculators.motor_duty.start import is_described, start_checks
from calculators.motors.rows import Motor
from calculators.motors.selection import motor_contest
from calculators.motors.site import Site


@dataclass
class Search:
    duty: MotorDuty
    load: Load
    site: Site
    motors: list[Motor]  # smallest first
    _demands: dict[Cycle, Demand] = field(default_factory=dict, init=False)

    def demand_on(self, motor: Motor | None) -> Demand:
        cycle = self.load.cycle_for(motor)
        if self.duty.peak is not None:
            cycle = cycle.scaled(self.duty.peak / self.load.peak)
        if cycle not in self._demands:
            self._demands[cycle] = Demand(self.duty, cycle, self.site, self.load.origin)
        return self._demands[cycle]

    @cached_property
    def choice(self) -> Choice[Motor]:
        trials = [self._first_look(motor) for motor in self.motors]
        return motor_contest(trials, self.duty).finishing(lambda trial: self.finished(trial.row)).decide()

    def _first_look(self, motor: Motor) -> Trial[Motor]:
        demand = self.demand_on(motor)
        is_complete = not is_described(demand) and motor.record.label != self.duty.motor
        return Trial(motor, demand.checks(demand.working, motor), demand.working, complete=is_complete)

    def finished(self, motor: Motor) -> Trial[Motor]:
        return self.in_full(motor, run_up_torque_to_check(self.demand_on(motor), motor))

    def in_full(self, motor: Motor, assumed_run_up: float | None) -> Trial[Motor]:
        """Make every check. With `assumed_run_up`, a single start is checked although its inertia is blank."""
        demand = self.demand_on(motor)
        work = demand.working.branch()
        formulas.MOTOR.take_ratings(work, motor)
        if self.load.has_power:
            work.take(formulas.RATED_POWER, motor.rated_power, "From the catalogue")
        formulas.MOTOR.derate(work, demand.site)
        work.compute(formulas.EQUIVALENT_OF_POWERS if self.load.has_power else formulas.EQUIVALENT_POWER)
        return Trial(motor, demand.checks(work, motor) + start_checks(demand, motor, work, assumed_run_up), work)

    def with_exponent(self, exponent: float) -> "Search":
        duty = replace(self.duty, exponent=exponent)
        return Search(duty, Load(duty), self.site, self.motors)
