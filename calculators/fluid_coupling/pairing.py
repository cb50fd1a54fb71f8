"""One motor with one coupling: the working and the checks."""

from dataclasses import dataclass

from calculators.core.checks import Check, Figure, none_failed, worst_of
from calculators.core.working import Working
from calculators.fluid_coupling import breakaway, checklist, formulas, running, start
from calculators.fluid_coupling.balance import Balance, Machine, State, balance
from calculators.fluid_coupling.form import FORM, Drive
from calculators.fluid_coupling.heat import heat_checks
from calculators.fluid_coupling.parts import Parts
from calculators.fluid_coupling.transient import Start, run_up
from calculators.motors.rows import Motor


def demand(drive: Drive) -> Working:
    work = FORM.start(drive)
    work.section("Load")
    if drive.load_torque is None:
        work.compute(formulas.LOAD_TORQUE)
    work.compute(formulas.DESIGN_POWER, formulas.REST_TORQUE if drive.load_exponent else formulas.CONSTANT_REST_TORQUE)
    return work


def power_check(work: Working, motor: Motor) -> Check:
    return checklist.DESIGN_POWER.at_most(work[formulas.DESIGN_POWER], motor.rated_power)


@dataclass
class Pairing:
    """One motor with one coupling, sized but not yet solved. `settle` and then `start` add the costlier working."""

    parts: Parts
    work: Working
    machine: Machine | None = None
    point: State | None = None
    running_torque: Figure = None
    quoted_stall: breakaway.Stall | None = None
    run_up: Start | None = None

    def __post_init__(self) -> None:
        coupling = self.parts.coupling
        self.work.section(f"Coupling {coupling.record.label}")
        if self.parts.circuit:
            origin = "Estimated" if coupling.record.is_estimate else "From the catalogue"
            self.work.take(formulas.COEFFICIENT, coupling.torque_coefficient, origin)
            self.work.compute(formulas.REQUIRED_DIAMETER)
            self.work.take(formulas.DIAMETER, coupling.diameter, origin)

    def settle(self) -> list[Check]:
        """Return the checks of the steady states: at speed, and with the load at rest."""
        parts, work = self.parts, self.work
        states = Balance(None, None)
        if parts.circuit and parts.motor.curve:
            load = work.curve_of(formulas.LOAD_AT_TURBINE, formulas.TURBINE_SPEED)
            self.machine = Machine(parts.motor.curve, parts.circuit, load)
            states = balance(self.machine)
            self.point = states.working_point
            if self.point is None:
                return parts.opened_by_estimates(
                    [_no_working_point(), *breakaway.by_circuit(self.machine, states, work)]
                )
            self.running_torque, checks = running.at_working_point(parts, self.point, work)
        else:
            self.running_torque, checks = running.at_rated_speed(parts, work)
        work.compute(formulas.GREATEST_LOAD if parts.drive.load_exponent else formulas.CONSTANT_LOAD)
        return parts.opened_by_estimates([*checks, *self._from_rest(states)])

    def start(self) -> list[Check]:
        """Return the checks of the start, for a pair that has passed those of `settle`."""
        parts, work = self.parts, self.work
        start.take_inertias(parts, work)
        if parts.motor.inertia and self.quoted_stall:
            times = start.by_stall_torque(parts, self.quoted_stall, work)
        elif parts.motor.inertia and self.machine and self.point:
            inertias = work[formulas.PUMP_INERTIA], work[formulas.TURBINE_INERTIA]
            self.run_up = run_up(self.machine, work[formulas.REST_TORQUE], *inertias, self.point.turbine_speed)
            if self.run_up is None:
                return [checklist.START_SOLVED.failed("The integration of the start did not converge.")]
            times = start.by_circuit(parts, self.machine.curve, self.run_up, work)
        else:
            times = start.by_bounds(parts, work)
        return parts.opened_by_estimates(heat_checks(parts, times, self.running_torque, work))

    def _from_rest(self, states: Balance) -> list[Check]:
        parts, work = self.parts, self.work
        quoted = parts.quoted(checklist.QUOTED_STALL_TORQUE)
        if quoted and parts.motor.curve:
            self.quoted_stall = breakaway.quoted_stall(parts, parts.motor.curve, quoted, work)
            checks = breakaway.by_quote(self.quoted_stall, work)
            if self.machine and not parts.coupling.record.is_estimate and none_failed(checks):
                # A quote never raises what a maker's own circuit gives.
                return worst_of([*checks, *breakaway.by_circuit(self.machine, states, work.branch())])
            return checks
        if self.machine:
            return breakaway.by_circuit(self.machine, states, work)
        return breakaway.by_bounds(parts, work)


def _no_working_point() -> Check:
    cause = "Motor, coupling and load do not balance at any speed on the stable side of the motor's breakdown."
    return checklist.WORKING_POINT.failed(cause)
