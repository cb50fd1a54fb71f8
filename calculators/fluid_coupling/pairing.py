"""One motor with one coupling: the working and the checks."""

import math
from dataclasses import dataclass

from calculators.core.checklist import none_applies, none_checked
from calculators.core.checks import Bounds, Check, Figure, not_above
from calculators.core.kinds import ENERGY, SHAFT_SPEED, TORQUE
from calculators.core.text import amount, say
from calculators.core.working import Working
from calculators.fluid_coupling import checklist, formulas
from calculators.fluid_coupling.balance import Machine, State, balance, stall
from calculators.fluid_coupling.form import FORM, Drive
from calculators.fluid_coupling.heat import STARTS_RARELY, heat_checks, repeated_starts
from calculators.fluid_coupling.rating import rating_checks
from calculators.fluid_coupling.rows import Coupling
from calculators.fluid_coupling.transient import Start, run_up
from calculators.motors.checklist import HEATING, within_reason
from calculators.motors.curve import END_OF_START
from calculators.motors.rows import Motor

MOST_SPEED_ERROR = 0.1
_OF_THE_START = (checklist.STALL_TIME, checklist.START_OVERLOAD)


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

    drive: Drive
    motor: Motor
    coupling: Coupling
    work: Working
    machine: Machine | None = None
    point: State | None = None
    run_up: Start | None = None

    def __post_init__(self) -> None:
        self._pin = {"coupling": self.coupling.record.label, "motor": self.motor.record.label}
        self.work.section(f"Coupling {self.coupling.record.label}")
        if self.coupling.size:
            self.work.take(formulas.COEFFICIENT, self.coupling.torque_coefficient, "From the catalogue")
            self.work.compute(formulas.REQUIRED_DIAMETER)
            self.work.take(formulas.DIAMETER, self.coupling.diameter, "From the catalogue")

    def settle(self) -> list[Check]:
        if self.coupling.size is None:
            return self._by_table()
        if self.motor.curve is None:
            return self._without_a_curve()
        load = self.work.curve_of(formulas.LOAD_AT_TURBINE, formulas.TURBINE_SPEED)
        self.machine = Machine(self.motor.curve, self.coupling.size, load)
        self.point, hang = balance(self.machine)
        checks = self._at_working_point(self.point) if self.point else [_no_working_point()]

        held = stall(self.machine)
        self.work.section("Stall point")
        residual = amount(held.residual, TORQUE)
        self.work.solved(formulas.STALL_SPEED, held.motor_speed, "T_m(n_0) = T_c(n_0, 0)", residual)
        self.work.compute(formulas.STALL_TORQUE)
        at_rest, stall_torque = self.work[formulas.REST_TORQUE], self.work[formulas.STALL_TORQUE]
        cause = "The drive stalls: the load never breaks away." if not_above(stall_torque, at_rest) else ""
        checks.append(checklist.BREAKAWAY.at_most(at_rest, stall_torque, strictly=True, detail=cause))
        if hang and not cause:
            speeds = amount(hang.motor_speed, SHAFT_SPEED), amount(hang.turbine_speed, SHAFT_SPEED)
            where = say("The drive hangs part-way, with the motor at {} and the turbine at {}.", *speeds)
            checks.append(checklist.RUN_UP.failed(where))
        elif self.point and not cause:
            checks.append(checklist.RUN_UP.passed("The motor has torque to spare all the way to the working point."))
        if self.drive.load_inertia is None:
            checks += self._unsolved_start(is_light=held.motor_speed >= self.motor.curve.breakdown_speed)
        return checks

    def start(self) -> list[Check]:
        if self.machine is None or self.point is None or self.drive.load_inertia is None:
            return []
        work = self.work
        work.section("Start")
        work.take(formulas.MOTOR.inertia, self.motor.inertia)
        work.compute(formulas.PUMP_INERTIA, formulas.TURBINE_INERTIA)
        if self.motor.inertia is None:
            return self._unsolved_start(is_light=False)
        inertias = work[formulas.PUMP_INERTIA], work[formulas.TURBINE_INERTIA]
        self.run_up = run_up(self.machine, work[formulas.REST_TORQUE], *inertias, self.point.turbine_speed)
        if self.run_up is None:
            return [checklist.START_SOLVED.failed("The integration of the start did not converge.")]
        motion = "J_1 dω/dt = T_m − T_c and J_2 dω_t/dt = T_c − T_l, from rest to 95 % of n_t"
        work.solved(formulas.RUN_UP_TIME, self.run_up.duration, motion)
        residual = amount(self.run_up.unaccounted_energy, ENERGY)
        work.solved(formulas.RUN_UP_HEAT, self.run_up.heat, "Q = ∫ T_c (ω − ω_t) dt; the energy balance", residual)
        return heat_checks(self.drive, self.motor, self.machine.curve, self.run_up, work)

    def _unsolved_start(self, *, is_light: bool) -> list[Check]:
        """Check a start by the maker's starting time, which bounds it. A light start, made rarely, needs none."""
        if quoted := self.drive.quotes.for_part(checklist.QUOTED_START_TIME, self._pin):
            self.work.take(formulas.OVERLOAD_TIME, quoted, "At most the quoted starting time")
            missing = "The start outlasts the hot stall time, or that is unknown. Ask the motor's maker."
            stall_time = self.motor.hot_stall_time
            checks = [item.at_most(Bounds(high=quoted), stall_time, missing=missing) for item in _OF_THE_START]
            return [*checks, repeated_starts(self.drive, self.motor, self.work)]
        if self.coupling.size is None and self.drive.load_inertia:
            missing = "A rating table does not give the start of an inertia. Ask the maker for the starting time."
        else:
            missing = self.motor.what_is_lacking if self.drive.load_inertia else "Give the load's inertia."
        heats = STARTS_RARELY if not_above(self.drive.starts_per_hour, 1) else HEATING.not_checked(missing)
        if is_light:
            return [*none_applies("With no inertia given, the start is taken to be short.", *_OF_THE_START), heats]
        return [*none_checked(missing, *_OF_THE_START), heats]

    def _at_working_point(self, point: State) -> list[Check]:
        work = self.work
        work.section("Working point")
        residual = amount(point.residual, TORQUE)
        work.solved(formulas.MOTOR_SPEED, point.motor_speed, "T_m(n) = T_c(n, n_t) = T_l(n_t)", residual)
        work.take(formulas.TURBINE_SPEED, point.turbine_speed, "From the same solution")
        work.compute(formulas.SLIP, formulas.COUPLING_TORQUE, formulas.LOAD_AT_TURBINE)
        return [checklist.WORKING_POINT.passed("Motor, coupling and load balance."), *self._running_checks()]

    def _running_checks(self) -> list[Check]:
        work = self.work
        work.compute(formulas.OUTPUT_SPEED, formulas.COUPLING_LOSS, formulas.COUPLING_POWER)
        speed = work.get(formulas.OUTPUT_SPEED)
        missing = "The catalogue gives no slip."
        error = speed and abs(speed / self.drive.load_speed - 1)
        wanted = amount(self.drive.load_speed, SHAFT_SPEED)
        detail = say("{} for the {} wanted.", work.amount(formulas.OUTPUT_SPEED), wanted)
        return [
            checklist.WORKING_TORQUE.at_most(work[formulas.COUPLING_TORQUE], self.motor.rated_torque),
            checklist.SLIP.at_most(work.get(formulas.SLIP), self.drive.max_slip, missing=missing),
            checklist.OUTPUT_SPEED.at_most(error, MOST_SPEED_ERROR, missing=missing, detail=detail),
            *rating_checks(self.drive, self.coupling, self._pin, work, work[formulas.COUPLING_POWER]),
        ]

    def _by_table(self) -> list[Check]:
        work, drive = self.work, self.drive
        work.take(formulas.RATED_SPEED, self.motor.rated_speed, "The motor's rated speed")
        work.take(formulas.RATED_SLIP, self.coupling.rated_slip, "The maker's, at the rated power")
        work.compute(formulas.SLIPPED_SPEED, formulas.RUNNING_LOAD, formulas.TOP_TORQUE)
        at_rest = work[formulas.REST_TORQUE]
        quoted = drive.quotes.for_part(checklist.QUOTED_STALL_TORQUE, self._pin)
        capacity: Figure = Bounds(work[formulas.RUNNING_LOAD], self.motor.breakdown_torque)
        if quoted and (curve := self.motor.curve):
            # The quote is at full speed. A strong coupling drags the motor down, and its torque falls with the square.
            held = stall(Machine(curve, 2 * quoted / self.motor.rated_speed**2, float)).motor_speed
            work.solved(formulas.STALL_SPEED, held, "T_m(n_0) = the quoted torque × (n_0 / n_N)²")
            capacity = min(quoted, curve.torque(held))
        elif quoted:
            capacity = Bounds(high=quoted)
        unquoted = "A rating table holds only up to the load torque. Ask the maker for the torque at rest."
        missing = self.motor.what_is_lacking if quoted else unquoted
        breaks_away = checklist.BREAKAWAY.at_most(at_rest, capacity, missing=missing)
        return [
            *none_applies("The series is rated by its table alone.", checklist.WORKING_POINT, checklist.RUN_UP),
            *self._running_checks(),
            within_reason(breaks_away, at_rest, self.motor),
            *self._unsolved_start(is_light=drive.load_inertia is None),
        ]

    def shortest_start(self) -> float:
        """Return the time of a start with the motor's greatest torque all the way, and no load but the inertia."""
        drive, motor = self.drive, self.motor
        inertia = (drive.load_inertia or 0) / drive.gear_ratio**2 + (motor.inertia or 0)
        most = max(motor.breakdown_torque or math.inf, motor.starting_torque or math.inf)
        return inertia * math.tau * END_OF_START * motor.rated_speed * (1 - drive.max_slip) / most

    def _without_a_curve(self) -> list[Check]:
        work = self.work
        why = self.motor.what_is_lacking
        origin = "The rated speed, since no working point can be solved"
        work.take(formulas.STAND_IN_SPEED, self.motor.rated_speed, origin)
        unsolved = checklist.WORKING_POINT, checklist.WORKING_TORQUE, checklist.SLIP, checklist.RUN_UP, *_OF_THE_START
        # With the slip between none and the most allowed, the speed may already be out of reach.
        fastest = self.motor.synchronous_speed / (self.drive.gear_ratio * self.drive.load_speed)
        slowest = fastest * (1 - self.drive.max_slip) * self.motor.rated_speed / self.motor.synchronous_speed
        return [
            *none_checked(why, *unsolved),
            checklist.OUTPUT_SPEED.at_most(Bounds(low=max(1 - fastest, slowest - 1, 0)), MOST_SPEED_ERROR, missing=why),
            within_reason(checklist.BREAKAWAY.not_checked(why), work[formulas.REST_TORQUE], self.motor),
            STARTS_RARELY if not_above(self.drive.starts_per_hour, 1) else HEATING.not_checked(why),
            *rating_checks(self.drive, self.coupling, self._pin, work, work[formulas.DESIGN_POWER]),
        ]


def _no_working_point() -> Check:
    cause = "Motor, coupling and load do not balance at any speed on the stable side of the motor's breakdown."
    return checklist.WORKING_POINT.failed(cause)
