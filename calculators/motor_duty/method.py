"""Chooses the smallest motor for a load cycle. See docs/methods/motor-duty.md."""

from dataclasses import dataclass

from calculators.core.builder import Load, SheetBuilder
from calculators.core.charts import Axis, Chart, Line, levels
from calculators.core.checks import Check, at_most, not_above
from calculators.core.kinds import SHAFT_SPEED, TIME, TORQUE
from calculators.core.selection import Trial
from calculators.core.working import Working
from calculators.motor_duty import formulas as f
from calculators.motor_duty.cycle import Cycle
from calculators.motor_duty.form import FORM, MotorDuty
from calculators.motor_duty.start import start_checks
from calculators.motors.rows import Motor
from calculators.motors.selection import buy_motor, choose_motor
from calculators.motors.terms import note_assumed_pull_up

LONGEST_SHORT_CYCLE = 600.0  # s
_LESS_TORQUE = "Gear the load down, or choose a motor with more poles."


@dataclass(frozen=True)
class Catalogue:
    motors: tuple[Motor, ...]


def size(duty: MotorDuty, catalogue: Catalogue) -> SheetBuilder:
    cycle = Cycle(duty.segments, duty.exponent)
    demand = _demand(duty, cycle, cycle.peak)
    sheet = SheetBuilder(demand, tables=[cycle.table()])
    checks_start = duty.load_inertia is not None or duty.run_up_torque > 0

    def try_motor(motor: Motor) -> Trial[Motor]:
        return Trial(motor, _cycle_checks(demand, motor), demand, complete=not checks_start)

    def with_start(trial: Trial[Motor]) -> Trial[Motor]:
        work = demand.branch()
        f.MOTOR.take_ratings(work, trial.row)
        return Trial(trial.row, trial.checks + start_checks(duty, trial.row, work), work)

    choice = choose_motor(sheet, catalogue.motors, duty, try_motor, duty.poles, finish=with_start)
    sheet.adopt(choice)
    motor = choice.shown.row if choice.shown else None
    sheet.charts.append(_cycle_chart(cycle, demand, motor))
    _add_notes(sheet, duty, cycle)
    if motor is None:
        return sheet

    if sheet.working is demand:
        f.MOTOR.take_ratings(demand, motor)
    if motor.curve:
        sheet.charts.append(_speed_chart(duty, motor, motor.curve.plot()))
        note_assumed_pull_up(sheet, motor)
    if choice.pick:
        buy_motor(sheet, motor)
        sheet.headline = motor.record.full_name
    if cycle.peak:
        of_start = sheet.checks[len(_cycle_checks(demand, motor)) :]
        sheet.load = Load(
            "peak torque", cycle.peak, TORQUE, lambda peak: _cycle_checks(_demand(duty, cycle, peak), motor) + of_start
        )
        sheet.note("note", "The headroom scales every torque of the cycle alike.")
    return sheet


def _demand(duty: MotorDuty, cycle: Cycle, peak: float) -> Working:
    work = FORM.start(duty)
    work.section("Cycle")
    work.solved(f.CYCLE_TIME, cycle.duration, "t_c = Σ t_i")
    work.solved(f.PEAK_TORQUE, peak, "T_p = max |T|")
    work.solved(f.TIME_AT_PEAK, cycle.time_at_peak, "t_m = ∫ |T / T_p|^m dt, the sum of the cycle's last column")
    work.compute(f.EQUIVALENT_TORQUE)
    work.solved(f.RMS_TIME_AT_PEAK, cycle.rms_time_at_peak, "t_2 = ∫ (T / T_p)² dt")
    work.compute(f.RMS_TORQUE, f.BREAKDOWN_DEMAND)
    return work


def _cycle_checks(demand: Working, motor: Motor) -> list[Check]:
    return [
        at_most("Equivalent torque", demand[f.EQUIVALENT_TORQUE], motor.rated_torque, TORQUE, remedy=_LESS_TORQUE),
        at_most(
            "Peak torque",
            demand[f.BREAKDOWN_DEMAND],
            motor.breakdown_torque,
            TORQUE,
            missing="The catalogue gives no breakdown torque.",
            remedy=_LESS_TORQUE,
        ),
    ]


def _add_notes(sheet: SheetBuilder, duty: MotorDuty, cycle: Cycle) -> None:
    sheet.note(
        "assumption", "The cycle is short beside the motor's heating time, and the motor cools alike throughout."
    )
    if not not_above(cycle.duration, LONGEST_SHORT_CYCLE):
        sheet.note("warning", "The cycle lasts over 10 minutes. The motor may overheat in its heaviest part.")
    if duty.exponent < 2:
        sheet.note("warning", "An exponent below 2 understates the heating: compare the RMS torque.")
    if duty.load_inertia is None:
        sheet.note("note", "The run-up time is not checked, since no load inertia is given.")


def _cycle_chart(cycle: Cycle, demand: Working, motor: Motor | None) -> Chart:
    return Chart(
        "Torque through the cycle",
        Axis("Torque", TORQUE.key),
        Axis("Time", TIME.key),
        lines=(Line("Load", cycle.outline()),),
        levels=levels(
            ("Equivalent", demand[f.EQUIVALENT_TORQUE], "demand"),
            ("Rated", motor.rated_torque if motor else None, "second"),
            ("Breakdown", motor.breakdown_torque if motor else None, "limit"),
        ),
    )


def _speed_chart(duty: MotorDuty, motor: Motor, curve: list[tuple[float, float]]) -> Chart:
    return Chart(
        "Torque against speed",
        Axis("Torque", TORQUE.key),
        Axis("Speed", SHAFT_SPEED.key),
        lines=(
            Line(motor.record.label, tuple(curve)),
            Line("Rated point", ((motor.rated_speed, motor.rated_torque),), "second", "dots"),
        ),
        levels=levels(("Run-up torque", duty.run_up_torque or None, "demand")),
    )
