"""Sizes a drive train for a shaft, a moving mass or a pull. See docs/methods/gearmotor.md."""

import math

from calculators.core.builder import SheetBuilder
from calculators.core.checks import not_above
from calculators.core.headroom import VariedLoad
from calculators.core.kinds import FORCE, INERTIA, MASS, POWER, TORQUE
from calculators.drive_train import reducer
from calculators.drive_train.charts import loss_chart, torque_chart
from calculators.drive_train.method import Drive, size_drive
from calculators.drive_train.pair import Pair
from calculators.drive_train.rows import DriveCatalogue
from calculators.gearmotor import formulas, inertia, load
from calculators.gearmotor.form import Machine

STEEPEST_BELT = math.radians(45)  # assumed; a steeper track is that of a lift or an elevator
# Headroom is that of the first of these that is given and is not zero.
_LOADS = {
    "mass": ("moving mass", MASS),
    "pull": ("pull", FORCE),
    "load_power": ("load power", POWER),
    "load_torque": ("load torque", TORQUE),
    "load_inertia": ("load inertia", INERTIA),
}


def size(machine: Machine, catalogue: DriveCatalogue, held: Drive | None = None) -> SheetBuilder:
    if held is None:
        load.refuse_unusable(machine)
    work = load.work_out(machine)
    sheet = SheetBuilder(work)
    drive = size_drive(machine, load.demand_of(machine, work), catalogue, held)
    drive.add_to(sheet)
    if held:
        return sheet

    _doubt_inputs(sheet, machine)
    inertia.doubt_a_belts_inertia(sheet, machine)
    inertia.limit_a_blank(sheet, machine, drive)
    if drive.pair:
        _describe(sheet, machine, drive.pair)
    name = next(name for name in _LOADS if getattr(machine, name))
    label, kind = _LOADS[name]
    sheet.load = VariedLoad(name, label, getattr(machine, name), kind, drive)
    return sheet


def _doubt_inputs(sheet: SheetBuilder, machine: Machine) -> None:
    if machine.mass and sheet.working[formulas.TORQUE_OUT] == 0:
        sheet.doubt("friction_factor", "With no friction, unbalance or force, nothing resists the motion.")
    is_a_lift = machine.holds_load or not_above(STEEPEST_BELT, machine.slope)
    if machine.control == "inverter" and machine.reverses is False and is_a_lift:
        sheet.doubt("reverses", "Most drives that lift a load must lower it too, which takes a far larger resistor.")
    if machine.counterweight and not machine.slope:
        sheet.doubt("counterweight", "On a level track it balances nothing. Enter the slope: 90° for a lift.")
    elif machine.counterweight and not not_above(machine.counterweight, machine.mass or 0):
        sheet.doubt("counterweight", "It is heavier than the full moving mass.")


def _describe(sheet: SheetBuilder, machine: Machine, pair: Pair) -> None:
    work = sheet.working
    work.section("The machine with this drive")
    work.take(formulas.OUTPUT_SPEED, pair.work[reducer.OUTPUT_SPEED], "From the drive train")
    work.compute(formulas.REAL_SHAFT_SPEED)
    if machine.is_linear:
        work.compute(formulas.REAL_SPEED)
    if machine.load_exponent:
        work.compute(formulas.FASTER_TORQUE)
    inertia.add_coasting(sheet, machine, pair)
    inertia.limit_a_long_ramp(sheet, machine, pair)
    motor = pair.motor.order_name
    if pair.gearbox == "direct":
        sheet.headline = f"{motor}, driving directly"
    else:
        sheet.headline = f"{motor} with {pair.row.record.label if pair.row else 'a reducer to specification'}"
    if inverter := sheet.selection.get("inverter"):
        sheet.headline += f", on a {inverter}"
    sheet.charts += [torque_chart(pair), loss_chart(pair, machine.machine_efficiency)]
