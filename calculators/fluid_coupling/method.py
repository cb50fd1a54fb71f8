"""Chooses a motor and a fluid coupling. See docs/methods/fluid-coupling.md."""

import math
from dataclasses import replace

from calculators.core.builder import SheetBuilder
from calculators.core.checks import not_above
from calculators.core.headroom import VariedLoad
from calculators.core.kinds import LENGTH, POWER, RATIO, SHAFT_SPEED, TIME, TORQUE
from calculators.core.rows import in_series
from calculators.core.selection import Trial, earliest_finished, keep
from calculators.core.text import amount, say
from calculators.fluid_coupling import checklist, formulas
from calculators.fluid_coupling.balance import Machine, balance
from calculators.fluid_coupling.charts import rating_chart, start_chart, torque_chart
from calculators.fluid_coupling.form import Drive
from calculators.fluid_coupling.pairing import Pairing, demand, power_check
from calculators.fluid_coupling.rows import Catalogue, Coupling
from calculators.fluid_coupling.search import Held, Search
from calculators.motors.fans import doubt_a_fans_inertia
from calculators.motors.rows import Motor
from calculators.motors.selection import buy_motor, motor_contest, note_another_series, offered_motors, pin_of
from calculators.motors.terms import note_assumed_pull_up

SPEED_TOLERANCE = 0.05


def size(drive: Drive, catalogue: Catalogue, held: Held | None = None) -> SheetBuilder:
    work = demand(drive)
    sheet = SheetBuilder(work)
    search = Search(drive, work, in_series(catalogue.couplings, drive.coupling_series), held)

    def first_look(motor: Motor) -> Trial[Motor]:
        return Trial(motor, [power_check(work, motor)], work, complete=False)

    if held:
        sheet.apply_choice(keep(search.finish_motor(first_look(held.motor))), checklist.MOTOR_FOUND)
        return sheet
    offered = drive.quotes.fill_all(offered_motors(catalogue.motors, drive, drive.poles), pin_of)
    selector = motor_contest([first_look(motor) for motor in offered], drive)
    # A larger motor eases a coupling's overload a little, which does not make it the nearer miss.
    motors = selector.finishing(search.finish_motor).decide(earliest_finished)
    sheet.apply_choice(motors, checklist.MOTOR_FOUND)
    if motors.shown:
        note_another_series(sheet, motors.shown.row, drive, drive.poles)
    if search.gave_up and not motors.pick:
        advice = "The search stopped before it had tried the larger motors. Pin one to try it."
        sheet.note("remedy", advice, name="search_limit")
    couplings, pairing = search.found.get(motors.shown.row.record.key if motors.shown else (), (None, None))
    if couplings is None or pairing is None:
        return sheet

    sheet.candidates.append(couplings.listing)
    sheet.use(pairing.coupling)
    _describe(sheet, pairing)
    if motors.pick:
        _order(sheet, pairing.motor, pairing.coupling)
    sheet.load = _varied_load(pairing)
    return sheet


def _order(sheet: SheetBuilder, motor: Motor, coupling: Coupling) -> None:
    buy_motor(sheet, motor)
    sheet.selection["coupling"] = coupling.record.label
    sheet.headline = f"{motor.record.full_name} with coupling {coupling.record.label}"
    circuit = say(", {} circuit", amount(coupling.diameter, LENGTH)) if coupling.diameter else ()
    sheet.buy(checklist.COUPLING, coupling, say("{}{}", coupling.record.series, circuit))


def _varied_load(pairing: Pairing) -> VariedLoad:
    drive = pairing.drive
    steady = Held(pairing.motor, pairing.coupling, with_start=False)
    in_full = steady._replace(with_start=True) if drive.load_inertia else None
    if drive.load_power:
        return VariedLoad("load_power", "load power", drive.load_power, POWER, steady, held_in_full=in_full)
    torque = pairing.work[formulas.LOAD_TORQUE]
    return VariedLoad("load_torque", "load torque", torque, TORQUE, steady, held_in_full=in_full)


def _describe(sheet: SheetBuilder, pairing: Pairing) -> None:
    note_assumed_pull_up(sheet, pairing.motor)
    drive = pairing.drive
    shortest = pairing.shortest_start()
    if drive.quotes.given.get(checklist.QUOTED_START_TIME, math.inf) < shortest:
        why = say("This motor cannot start the inertia in under {}.", amount(shortest, TIME))
        sheet.doubt(checklist.QUOTED_START_TIME.name, why)
    if drive.load_inertia is None:
        assumed = "The load has little inertia. For a fan, a mill or a long conveyor, enter it."
        sheet.note("assumption", assumed, name="load_inertia")
    doubt_a_fans_inertia(sheet, drive.load_exponent, drive.load_speed, drive.load_inertia)
    if pairing.machine is None:
        sheet.charts.append(rating_chart(pairing.coupling, pairing.work))
        return
    stall_speed = pairing.work[formulas.STALL_SPEED]
    sheet.charts.append(torque_chart(pairing.machine, pairing.point, stall_speed))
    if stall_speed < pairing.machine.curve.breakdown_speed:
        held = amount(stall_speed, SHAFT_SPEED)
        text = say("Until the load moves, the coupling holds the motor at {}, below breakdown speed.", held)
        sheet.note("note", text, name="held_below_breakdown")
    if pairing.point:
        _warn_of_missed_speed(sheet, pairing, pairing.machine)
    if pairing.run_up:
        sheet.charts.append(start_chart(pairing.run_up))


def _warn_of_missed_speed(sheet: SheetBuilder, pairing: Pairing, machine: Machine) -> None:
    work = pairing.work
    wanted = pairing.drive.load_speed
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
