"""Turns a shaft or a moving mass into a demand on the drive train. See docs/methods/gearmotor.md."""

from dataclasses import dataclass

from calculators.core.builder import SheetBuilder
from calculators.core.form import InputError
from calculators.core.headroom import VariedLoad
from calculators.core.kinds import GRAVITY, MASS, POWER, TORQUE
from calculators.core.working import Working
from calculators.drive_train import reducer
from calculators.drive_train.charts import loss_chart, torque_chart
from calculators.drive_train.demand import Demand, DrivenMachine
from calculators.drive_train.method import Drive, size_drive
from calculators.drive_train.pair import Pair
from calculators.drive_train.rows import DriveCatalogue
from calculators.gearmotor import formulas
from calculators.gearmotor.form import FORM, Machine
from calculators.motors.fans import doubt_a_fans_inertia

_LOADS = {"mass": ("moving mass", MASS), "load_power": ("load power", POWER), "load_torque": ("load torque", TORQUE)}


@dataclass(frozen=True)
class TorqueRisesWithSpeed(DrivenMachine):
    """A fan or a mixer, which takes more torque where the drive runs faster than wanted."""

    work: Working

    def torque_at(self, speed: float) -> float:
        return float(self.work.curve_of(formulas.FASTER_TORQUE, formulas.OUTPUT_SPEED)(speed))


def size(machine: Machine, catalogue: DriveCatalogue, held: Drive | None = None) -> SheetBuilder:
    _refuse_a_mixture(machine)
    work = loads(machine)
    sheet = SheetBuilder(work)
    drive = size_drive(machine, demand_of(machine, work), catalogue, held)
    drive.add_to(sheet)
    if held:
        return sheet

    if work[formulas.TORQUE_OUT] == 0:
        sheet.doubt("friction_factor", "With no friction, slope or force, nothing resists the motion.")
    doubt_a_fans_inertia(sheet, machine.load_exponent, machine.load_speed, machine.load_inertia)
    if drive.pair:
        _describe(sheet, machine, drive.pair)
    for name, (label, kind) in _LOADS.items():
        if load := getattr(machine, name):
            sheet.load = VariedLoad(name, label, load, kind, drive)
    return sheet


def _refuse_a_mixture(machine: Machine) -> None:
    """Refuse an input of the other kind of load, which would be dropped without a word."""
    if machine.mass:
        this, other = "a moving mass", "a shaft"
        needed = ["speed", "diameter", "friction_factor"]
        foreign = ["load_speed", "holds_load"]
    else:
        this, other = "a shaft", "a moving mass"
        needed = ["load_speed"]
        foreign = ["speed", "diameter", "slope", "friction_factor", "external_force"]
    errors = {name: [f"Enter a value: {this} needs it."] for name in needed if getattr(machine, name) is None}
    errors |= {name: [f"This is for {other}. Clear it for {this}."] for name in foreign if getattr(machine, name)}
    if errors:
        raise InputError(errors)


def loads(machine: Machine) -> Working:
    work = FORM.start(machine)
    work.part("Machine")
    work.section("Load")
    if machine.mass:
        work.take(formulas.G, GRAVITY)
        work.compute(formulas.TRAVEL_FORCE, formulas.DRUM_TORQUE, formulas.DRUM_SPEED)
        if machine.load_inertia is None:
            work.take(formulas.TURNING_PARTS, 0, "None is given")
    elif machine.load_power:
        work.compute(formulas.POWER_TORQUE)
    work.section("Referred to the reducer", formulas.TORQUE_OUT, formulas.BREAKAWAY, formulas.SPEED_OUT)
    if machine.mass:
        work.compute(formulas.MASS_INERTIA, formulas.MASS_HOLDING, formulas.TRAVEL_PER_TURN)
        return work
    if machine.load_inertia:
        work.compute(formulas.SHAFT_INERTIA)
    if machine.holds_load:
        work.compute(formulas.SHAFT_HOLDING)
    return work


def demand_of(machine: Machine, work: Working) -> Demand:
    holding = work.get(formulas.MASS_HOLDING) or 0
    return Demand(
        torque=work[formulas.TORQUE_OUT],
        breakaway=max(work[formulas.BREAKAWAY], holding),  # a hanging load weighs no less at rest
        speed=work[formulas.SPEED_OUT],
        inertia=work.get(formulas.MASS_INERTIA),
        holding=holding,
        travel_per_turn=work.get(formulas.TRAVEL_PER_TURN),
        has_chain=machine.extra_ratio != 1,
        machine=TorqueRisesWithSpeed(work) if machine.load_exponent else None,
    )


def _describe(sheet: SheetBuilder, machine: Machine, pair: Pair) -> None:
    work = sheet.working
    work.section("The machine with this drive")
    work.take(formulas.OUTPUT_SPEED, pair.work[reducer.OUTPUT_SPEED], "From the drive train")
    work.compute(formulas.REAL_SHAFT_SPEED)
    if machine.mass:
        work.compute(formulas.REAL_SPEED)
    if machine.load_exponent:
        work.compute(formulas.FASTER_TORQUE)
    motor = pair.motor.record.full_name
    if pair.gearbox == "direct":
        sheet.headline = f"{motor}, driving directly"
    else:
        sheet.headline = f"{motor} with {pair.row.record.label if pair.row else 'a reducer to specification'}"
    sheet.charts += [torque_chart(pair), loss_chart(pair, machine.machine_efficiency)]
