"""Chooses a motor and a fluid coupling. See docs/methods/fluid-coupling.md."""

import math
from dataclasses import replace

from calculators.core.builder import Load, SheetBuilder
from calculators.core.checks import Check, not_above
from calculators.core.kinds import LENGTH, POWER, RATIO, SHAFT_SPEED, TORQUE
from calculators.core.rows import in_series
from calculators.core.selection import Trial
from calculators.core.text import amount, say
from calculators.fluid_coupling import formulas as f
from calculators.fluid_coupling.balance import Machine, balance
from calculators.fluid_coupling.charts import start_chart, torque_chart
from calculators.fluid_coupling.form import Drive
from calculators.fluid_coupling.pairing import Pairing, demand, power_check
from calculators.fluid_coupling.rows import Catalogue
from calculators.fluid_coupling.search import Search
from calculators.motors.selection import buy_motor, choose_motor
from calculators.motors.terms import note_assumed_pull_up

SPEED_TOLERANCE = 0.05


def size(drive: Drive, catalogue: Catalogue) -> SheetBuilder:
    work = demand(drive)
    sheet = SheetBuilder(work)
    search = Search(drive, work, in_series(catalogue.couplings, drive.coupling_series))
    motors = choose_motor(
        sheet,
        catalogue.motors,
        drive,
        lambda motor: Trial(motor, [power_check(work, motor)], work, complete=False),
        drive.poles,
        finish=search.finish_motor,
        # A larger motor eases a coupling's overload a little, which does not make it the nearer miss.
        nearest_by_margin=False,
    )
    sheet.adopt(motors)
    couplings, pairing = search.found.get(motors.shown.row.record.key if motors.shown else (), (None, None))
    if couplings is None or pairing is None:
        return sheet

    sheet.candidates.append(couplings.listing)
    sheet.use(pairing.coupling)
    _describe(sheet, pairing)
    if motors.pick:
        coupling = pairing.coupling
        buy_motor(sheet, pairing.motor)
        sheet.selection["coupling"] = coupling.record.label
        sheet.headline = f"{pairing.motor.record.full_name} with coupling {coupling.record.label}"
        sheet.buy(
            "Fluid coupling", coupling, say("{}, {} circuit", coupling.record.series, amount(coupling.diameter, LENGTH))
        )
    sheet.load = _load(pairing)
    return sheet


def _load(pairing: Pairing) -> Load:
    drive = pairing.drive

    def checks_at(load: float) -> list[Check]:
        work = demand(
            heavier := replace(drive, load_power=load) if drive.load_power else replace(drive, load_torque=load)
        )
        return [power_check(work, pairing.motor), *Pairing(heavier, pairing.motor, pairing.coupling, work).settle()]

    if drive.load_power:
        return Load("load power", drive.load_power, POWER, checks_at)
    return Load("load torque", pairing.work[f.LOAD_TORQUE], TORQUE, checks_at)


def _describe(sheet: SheetBuilder, pairing: Pairing) -> None:
    note_assumed_pull_up(sheet, pairing.motor)
    if not pairing.coupling.series_has_ratings:
        sheet.note("note", "This coupling series has no power table. Its maker must confirm the rating.")
    if pairing.machine is None:
        return
    stall_speed = pairing.work[f.STALL_SPEED]
    sheet.charts.append(torque_chart(pairing.machine, pairing.point, stall_speed))
    if stall_speed < pairing.machine.curve.breakdown_speed:
        held = amount(stall_speed, SHAFT_SPEED)
        sheet.note(
            "note", say("Until the load moves, the coupling holds the motor at {}, below breakdown speed.", held)
        )
    if pairing.point:
        _warn_of_missed_speed(sheet, pairing, pairing.machine)
    if pairing.run_up:
        sheet.charts.append(start_chart(pairing.run_up))
        sheet.note("assumption", "The load's inertia is referred to the turbine without gear loss.")
        sheet.note("note", "The coupling's maker must confirm that it can take the heat of each start.")
        stall_time = pairing.motor.hot_stall_time
        below_breakdown = [
            time for time, speed, _ in pairing.run_up.history if speed < pairing.machine.curve.breakdown_speed
        ]
        if stall_time and below_breakdown[-1] > stall_time:
            sheet.note("warning", "The motor stays below breakdown speed for longer than its hot stall time.")


def _warn_of_missed_speed(sheet: SheetBuilder, pairing: Pairing, machine: Machine) -> None:
    work, wanted = pairing.work, pairing.drive.load_speed
    if not_above(abs(work[f.OUTPUT_SPEED] / wanted - 1), SPEED_TOLERANCE):
        return
    speeds = amount(work[f.OUTPUT_SPEED], SHAFT_SPEED), amount(wanted, SHAFT_SPEED)
    text = say("The output turns at {}, over 5 % away from the load speed of {}.", *speeds)
    # At the load speed the machine takes the design power, whatever the ratio.
    power = work[f.DESIGN_POWER]
    point = balance(replace(machine, load=lambda speed: power / (math.tau * speed)), slowest=0.2).working_point
    if point:
        work.section("Gear ratio")
        equation = "R_L = n_t / n_L at the working point where 2π n_t T_c = P_d"
        work.solved(f.IDEAL_RATIO, point.turbine_speed / wanted, equation, amount(point.residual, TORQUE))
        text = say("{} A gear ratio of {} would give it.", text, amount(work[f.IDEAL_RATIO], RATIO))
    sheet.note("warning", text)
