"""Chooses a motor and a fluid coupling. See docs/methods/fluid-coupling.md."""

import math

from calculators.core.blanks import VariedBlank
from calculators.core.builder import SheetBuilder
from calculators.core.headroom import VariedLoad
from calculators.core.kinds import INERTIA, LENGTH, POWER, TORQUE
from calculators.core.selection import Trial, earliest_finished, keep
from calculators.core.text import Text, amount, say
from calculators.drive_train.factors import MOST_INERTIA
from calculators.fluid_coupling import checklist, formulas, notes
from calculators.fluid_coupling.charts import rating_chart, start_chart, torque_chart
from calculators.fluid_coupling.form import Drive
from calculators.fluid_coupling.pairing import Pairing, demand, power_check
from calculators.fluid_coupling.parts import Parts
from calculators.fluid_coupling.rows import Catalogue
from calculators.fluid_coupling.search import Held, Search
from calculators.fluid_coupling.start import is_quoted_too_short
from calculators.motors.rows import Motor
from calculators.motors.selection import buy_motor, motor_contest, note_another_series, offered_motors, pin_of


def size(drive: Drive, catalogue: Catalogue, held: Held | None = None) -> SheetBuilder:
    work = demand(drive)
    sheet = SheetBuilder(work)
    search = Search(drive, work, catalogue, held)

    def first_look(motor: Motor) -> Trial[Motor]:
        return Trial(motor, [power_check(work, motor)], work, complete=False)

    if held:
        sheet.apply_choice(keep(search.finish_motor(first_look(held.motor))), checklist.MOTOR_FOUND)
        if held.keeps_to_quoted_time and is_quoted_too_short(search.parts_of(held.motor, held.coupling)):
            sheet.checks.append(checklist.START_SOLVED.failed("The start cannot be as short as quoted."))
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
    sheet.use(pairing.parts.coupling_on_sheet)
    notes.describe(sheet, pairing)
    _draw_charts(sheet, pairing)
    in_full = Held(pairing.parts.motor, pairing.parts.coupling, with_start=True)
    if motors.pick:
        _order(sheet, pairing.parts)
        if notes.is_oversized(pairing):
            notes.note_oversized_motor(sheet, pairing, search.first_passed_over(pairing.parts))
        _vary_a_blank_inertia(sheet, pairing.parts, in_full)
    sheet.load = _varied_load(pairing, in_full)
    return sheet


def _order(sheet: SheetBuilder, parts: Parts) -> None:
    coupling = parts.coupling_on_sheet
    buy_motor(sheet, parts.motor)
    sheet.selection["coupling"] = coupling.record.label
    sheet.headline = f"{parts.motor.record.full_name} with coupling {coupling.record.label}"
    text: Text = (coupling.record.series,)
    if coupling.diameter and coupling.record.quality != "estimated":
        text = say("{}, {} circuit", text, amount(coupling.diameter, LENGTH))
    if stall_torque := parts.quoted(checklist.QUOTED_STALL_TORQUE):
        text = say("{}, filled for a torque at rest of {}", text, amount(stall_torque, TORQUE))
    sheet.buy(checklist.COUPLING, coupling, text)


def _vary_a_blank_inertia(sheet: SheetBuilder, parts: Parts, held: Held) -> None:
    drive, motor = parts.drive, parts.motor
    start = checklist.START_OVERLOAD.find_in(sheet.checks)
    if drive.load_inertia is not None or start is None:
        return
    if start.status != "pass" and not start.is_estimated:
        return  # no inertia is known to hold, and the open check asks for it
    # With no rotor known, the search for the limit sets out from what the rated torque starts in a second.
    rotor = motor.inertia or motor.rated_torque / (math.tau * motor.rated_speed)
    blank = VariedBlank(
        name="load_inertia",
        kind=INERTIA,
        sentence="By the estimate, the start holds up to {}." if start.is_estimated else "The start holds up to {}.",
        assumed=parts.load_inertia,
        believable=MOST_INERTIA["heavy"] * rotor * drive.gear_ratio**2,
        held=held._replace(keeps_to_quoted_time=True),
        always_decides=True,  # a fluid coupling is bought for the start
    )
    sheet.blanks.append(blank)


def _varied_load(pairing: Pairing, in_full: Held) -> VariedLoad:
    drive = pairing.parts.drive
    steady = in_full._replace(with_start=False)
    if drive.load_power:
        return VariedLoad("load_power", "load power", drive.load_power, POWER, steady, held_in_full=in_full)
    torque = pairing.work[formulas.LOAD_TORQUE]
    return VariedLoad("load_torque", "load torque", torque, TORQUE, steady, held_in_full=in_full)


def _draw_charts(sheet: SheetBuilder, pairing: Pairing) -> None:
    if pairing.machine is None or pairing.quoted_stall:
        sheet.charts.append(rating_chart(pairing.parts.coupling, pairing.work))
        return
    sheet.charts.append(torque_chart(pairing.machine, pairing.point, pairing.work[formulas.STALL_SPEED]))
    if pairing.run_up:
        sheet.charts.append(start_chart(pairing.run_up))
