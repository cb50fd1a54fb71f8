"""One motor with one coupling: the working and the checks."""

from dataclasses import dataclass
from itertools import pairwise

from calculators.core.checks import Check, at_most, failed, not_above, not_checked, passed
from calculators.core.kinds import ENERGY, POWER, SHAFT_SPEED, SHARE, TORQUE
from calculators.core.text import amount, say
from calculators.core.working import Working
from calculators.fluid_coupling import formulas as f
from calculators.fluid_coupling.balance import Machine, State, balance, stall
from calculators.fluid_coupling.form import FORM, Drive
from calculators.fluid_coupling.rows import Coupling
from calculators.fluid_coupling.transient import Start, run_up
from calculators.motors.rows import Motor

_STRONGER = "Use a larger motor or coupling, or raise the gear ratio."


def demand(drive: Drive) -> Working:
    work = FORM.start(drive)
    work.section("Load")
    if drive.load_torque is None:
        work.compute(f.LOAD_TORQUE)
    work.compute(f.DESIGN_POWER, f.REST_TORQUE if drive.load_exponent else f.CONSTANT_REST_TORQUE)
    return work


def power_check(work: Working, motor: Motor) -> Check:
    return at_most("Design power", work[f.DESIGN_POWER], motor.rated_power, POWER)


@dataclass
class Pairing:
    """Made with the sizing alone. `settle` and then `start` add the costlier working."""

    drive: Drive
    motor: Motor
    coupling: Coupling
    work: Working
    machine: Machine | None = None
    point: State | None = None
    run_up: Start | None = None

    def __post_init__(self) -> None:
        self.work.section(f"Coupling {self.coupling.record.label}")
        self.work.take(f.COEFFICIENT, self.coupling.torque_coefficient, "From the catalogue")
        self.work.compute(f.REQUIRED_DIAMETER)
        self.work.take(f.DIAMETER, self.coupling.diameter, "From the catalogue")

    def settle(self) -> list[Check]:
        if self.motor.curve is None:
            return self._without_a_curve()
        size = self.coupling.torque_coefficient * self.coupling.diameter**5
        self.machine = Machine(self.motor.curve, size, self.work.curve_of(f.LOAD_AT_TURBINE, f.TURBINE_SPEED))
        self.point, hang = balance(self.machine)
        checks = self._at_working_point(self.point) if self.point else [_no_working_point()]

        held = stall(self.machine)
        self.work.section("Stall point")
        self.work.solved(f.STALL_SPEED, held.motor_speed, "T_m(n_0) = T_c(n_0, 0)", amount(held.residual, TORQUE))
        self.work.compute(f.STALL_TORQUE)
        at_rest, stall_torque = self.work[f.REST_TORQUE], self.work[f.STALL_TORQUE]
        cause = "The drive stalls: the load never breaks away." if not_above(stall_torque, at_rest) else ""
        checks.append(
            at_most("Breakaway", at_rest, stall_torque, TORQUE, strictly=True, detail=cause, remedy=_STRONGER)
        )
        if hang and not cause:
            speeds = amount(hang.motor_speed, SHAFT_SPEED), amount(hang.turbine_speed, SHAFT_SPEED)
            where = say("The drive hangs part-way, with the motor at {} and the turbine at {}.", *speeds)
            checks.append(failed("Run-up", where, _STRONGER))
        elif self.point and not cause:
            checks.append(passed("Run-up", "The motor has torque to spare all the way to the working point."))
        return checks

    def start(self) -> list[Check]:
        if self.machine is None or self.point is None or self.drive.load_inertia is None:
            return []
        work = self.work
        work.section("Start")
        work.take(f.MOTOR.inertia, self.motor.inertia, "From the catalogue")
        work.compute(f.PUMP_INERTIA, f.TURBINE_INERTIA)
        if self.motor.inertia is None:
            return [not_checked("Start", "The catalogue gives no rotor inertia.")]
        inertias = work[f.PUMP_INERTIA], work[f.TURBINE_INERTIA]
        self.run_up = run_up(self.machine, work[f.REST_TORQUE], *inertias, self.point.turbine_speed)
        if self.run_up is None:
            return [failed("Start", "The integration of the start did not converge.", "Check the inertias.")]
        motion = "J_1 dω/dt = T_m − T_c and J_2 dω_t/dt = T_c − T_l, from rest to 95 % of n_t"
        work.solved(f.RUN_UP_TIME, self.run_up.duration, motion)
        residual = amount(self.run_up.unaccounted_energy, ENERGY)
        work.solved(f.RUN_UP_HEAT, self.run_up.heat, "Q = ∫ T_c (ω − ω_t) dt; the energy balance", residual)
        return []

    def _at_working_point(self, point: State) -> list[Check]:
        work = self.work
        work.section("Working point")
        work.solved(f.MOTOR_SPEED, point.motor_speed, "T_m(n) = T_c(n, n_t) = T_l(n_t)", amount(point.residual, TORQUE))
        work.take(f.TURBINE_SPEED, point.turbine_speed, "From the same solution")
        work.compute(f.SLIP, f.COUPLING_TORQUE, f.LOAD_AT_TURBINE, f.OUTPUT_SPEED, f.COUPLING_LOSS, f.COUPLING_POWER)
        return [
            at_most("Working torque", work[f.COUPLING_TORQUE], self.motor.rated_torque, TORQUE, remedy=_STRONGER),
            at_most("Coupling slip", work[f.SLIP], self.drive.max_slip, SHARE, remedy="Use a larger coupling."),
            *self._rating_check(point.motor_speed, work[f.COUPLING_POWER]),
        ]

    def _rating_check(self, speed: float, power: float) -> list[Check]:
        if not self.coupling.series_has_ratings:
            return []
        for slower, faster in pairwise(self.coupling.ratings):
            if not_above(slower[0], speed) and not_above(speed, faster[0]):
                terms = (f.SLOWER, f.SLOWER_RATING, f.FASTER, f.FASTER_RATING)
                for term, value in zip(terms, (*slower, *faster), strict=True):
                    self.work.take(term, value, "From the catalogue")
                self.work.compute(f.RATING_WEIGHT, f.RATING)
                break
        outside = say("The coupling's rating table does not cover {}.", amount(speed, SHAFT_SPEED))
        rating = self.work.get(f.RATING)
        return [at_most("Coupling power", power, rating, POWER, missing=outside, remedy="Use a larger coupling.")]

    def _without_a_curve(self) -> list[Check]:
        self.work.take(
            f.STAND_IN_SPEED, self.motor.rated_speed, "The rated speed, since no working point can be solved"
        )
        screened = self._rating_check(self.motor.rated_speed, self.work[f.DESIGN_POWER])
        return [not_checked("Working point", self.motor.why_no_curve), *screened]


def _no_working_point() -> Check:
    cause = "Motor, coupling and load do not balance at any speed on the stable side of the motor's breakdown."
    return failed("Working point", cause, _STRONGER)
