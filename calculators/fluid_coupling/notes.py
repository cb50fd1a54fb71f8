"""What a sheet says about its pair, beside the checks."""

import math
from dataclasses import replace

from calculators.core.builder import SheetBuilder
from calculators.core.checks import Check, not_above, severity
from calculators.core.kinds import INERTIA, NUMBER, POWER, RATIO, SHAFT_SPEED, TIME, TORQUE
from calculators.core.text import Text, amount, say, uncapitalised
from calculators.fluid_coupling import checklist, formulas
from calculators.fluid_coupling.balance import Machine, balance
from calculators.fluid_coupling.pairing import Pairing
from calculators.fluid_coupling.parts import ASSUMED_INERTIA_RATIO, Parts
from calculators.fluid_coupling.start import is_quoted_too_short, shortest_start
from calculators.motors.checklist import HEATING
from calculators.motors.rows import Motor
from calculators.motors.terms import note_assumed_pull_up

SPEED_TOLERANCE = 0.05
OVERSIZED = 2  # times the power that running takes
SMALL_MOTOR = 100.0  # W; for less, the first motor of every series is oversized

_SOFTER = "Less inertia, or a coupling with a lower torque at rest, would do with less."
_UNLOADED = "Starting unloaded, or an inverter in place of the coupling, would do with less."
_WOULD_DO_WITH_LESS = {
    checklist.STALL_TIME.name: _SOFTER,
    checklist.START_OVERLOAD.name: _SOFTER,
    HEATING.name: "Fewer starts, or a motor that runs on between them, would do with less.",
    checklist.BREAKAWAY.name: _UNLOADED,
    checklist.RUN_UP.name: _UNLOADED,
    checklist.OUTPUT_SPEED.name: "Another gear ratio would do with less.",
    checklist.WORKING_TORQUE.name: "A higher gear ratio would do with less.",
}


def describe(sheet: SheetBuilder, pairing: Pairing) -> None:
    parts = pairing.parts
    note_assumed_pull_up(sheet, parts.motor)
    if is_quoted_too_short(parts):
        why = say("This motor cannot start the inertia in under {}.", amount(shortest_start(parts), TIME))
        sheet.doubt(checklist.QUOTED_START_TIME.name, why)
    if parts.drive.load_inertia is None and parts.load_inertia:
        text = "Assumed for the start's figures and the load reserve: a load inertia of {}, or {} × the rotor's."
        figures = amount(parts.load_inertia, INERTIA), amount(ASSUMED_INERTIA_RATIO, NUMBER)
        sheet.note("assumption", say(text, *figures), name="load_inertia")
    if pairing.quoted_stall:
        assumed = "Assumed: the coupling gives its quoted torque at rest throughout the start."
        sheet.note("assumption", assumed, name="constant_stall_torque")
    if parts.why_circuit_is_estimated and not sheet.passes:
        sheet.note("remedy", parts.why_circuit_is_estimated, name="estimated_circuit")
    _note_a_motor_held_down(sheet, pairing)
    if pairing.machine and pairing.point:
        _warn_of_missed_speed(sheet, pairing, pairing.machine)


def is_oversized(pairing: Pairing) -> bool:
    """Tell whether the search, and not the user, took a motor of over twice the power that running takes."""
    most = OVERSIZED * max(pairing.work[formulas.DESIGN_POWER], SMALL_MOTOR)
    return pairing.parts.drive.motor is None and not not_above(pairing.parts.motor.rated_power, most)


def note_oversized_motor(sheet: SheetBuilder, pairing: Pairing, smaller: tuple[Motor, list[Check]] | None) -> None:
    """`smaller` is the first motor that has the power but was passed over, with its checks."""
    parts = pairing.parts
    running = pairing.work[formulas.DESIGN_POWER]
    cause = _why_passed_over(parts, *smaller) if smaller else ("The series has no smaller motor with that power.",)
    text = say("The motor has over twice the {} that running takes. {}", amount(running, POWER), cause)
    sheet.note("note", text, name="oversized_motor")


def _why_passed_over(parts: Parts, motor: Motor, checks: list[Check]) -> Text:
    worst = max(checks, key=severity)
    if worst.status != "fail":
        return say("The {} lacks a rating. Check that size, and enter its manufacturer's values.", motor.record.label)
    advice = _WOULD_DO_WITH_LESS.get(worst.name, "Another coupling series or gear ratio may do with less.")
    text = say("With this coupling, the {} fails on {}. {}", motor.record.label, uncapitalised(worst.label), advice)
    if parts.why_circuit_is_estimated:
        return say("{} The manufacturer's torque at rest and slip may also allow a smaller motor.", text)
    return text


def _note_a_motor_held_down(sheet: SheetBuilder, pairing: Pairing) -> None:
    speed, curve = pairing.work.get(formulas.STALL_SPEED), pairing.parts.motor.curve
    if speed is None or curve is None or speed >= curve.breakdown_speed:
        return
    if pairing.parts.why_circuit_is_estimated and not pairing.quoted_stall:
        return  # the law says so of nearly every pair, and cannot be trusted at stall
    text = "Until the load moves, the coupling holds the motor at {}, below breakdown speed."
    sheet.note("note", say(text, amount(speed, SHAFT_SPEED)), name="held_below_breakdown")


def _warn_of_missed_speed(sheet: SheetBuilder, pairing: Pairing, machine: Machine) -> None:
    work = pairing.work
    wanted = pairing.parts.drive.load_speed
    if not_above(abs(work[formulas.OUTPUT_SPEED] / wanted - 1), SPEED_TOLERANCE):
        return
    speeds = amount(work[formulas.OUTPUT_SPEED], SHAFT_SPEED), amount(wanted, SHAFT_SPEED)
    text = say("The output turns at {}, over 5 % away from the load speed of {}.", *speeds)
    # At the load speed the machine takes the design power, whatever the ratio.
    power = work[formulas.DESIGN_POWER]
    point = balance(replace(machine, load=lambda speed: power / (math.tau * speed)), slowest=0.2).working_point
    if point:
        work.section("Gear ratio")
        equation = "R_L = n_t / n_L at the working point where 2π n_t T_c = P_d"
        work.solved(formulas.IDEAL_RATIO, point.turbine_speed / wanted, equation, amount(point.residual, TORQUE))
        text = say("{} A gear ratio of {} would give it.", text, amount(work[formulas.IDEAL_RATIO], RATIO))
    sheet.note("warning", text, name="missed_speed")
