"""Turns a shaft, a moving mass or a pull into a demand on the drive train."""

import math
from dataclasses import dataclass

from calculators.core.checks import not_above
from calculators.core.form import InputError
from calculators.core.kinds import GRAVITY
from calculators.core.working import Working
from calculators.drive_train.demand import Demand, DrivenMachine
from calculators.gearmotor import formulas
from calculators.gearmotor.form import FORM, Machine

LEAST_UNBALANCE = 0.1  # of the moving mass; assumed, since no counterweight is exact
LOWEST_USUAL_ACCELERATION, RAMP_FOR_ANY_SPEED = 0.1, 5.0  # m/s² and s; both assumed

_OF_A_MASS = ("slope", "friction_factor", "counterweight", "empty_mass")


@dataclass(frozen=True)
class TorqueRisesWithSpeed(DrivenMachine):
    """A fan or a mixer, which takes more torque where the drive runs faster than wanted."""

    work: Working

    def torque_at(self, speed: float) -> float:
        return float(self.work.curve_of(formulas.FASTER_TORQUE, formulas.OUTPUT_SPEED)(speed))


def refuse_unusable(machine: Machine) -> None:
    """Refuse a load that is incomplete, and an input of another kind of load, which would be dropped without a word."""
    if errors := _errors_of_kind(machine) or _errors_of_counterweight(machine) or _errors_of_no_torque(machine):
        raise InputError(errors)


def _errors_of_kind(machine: Machine) -> dict[str, list[str]]:
    shaft, mass = dict.fromkeys(("load_speed", "holds_load"), "a shaft"), dict.fromkeys(_OF_A_MASS, "a moving mass")
    if machine.mass:
        this, needed, foreign = "a moving mass", ["speed", "diameter", "friction_factor"], shaft
    elif machine.pull:
        this, needed, foreign = "a pull alone", ["speed", "diameter"], shaft | mass
    else:
        this, needed = "a shaft", ["load_speed"]
        foreign = mass | dict.fromkeys(("speed", "diameter", "external_force"), "a moving mass")
    errors = {name: [f"Enter a value: {this} needs it."] for name in needed if getattr(machine, name) is None}
    for name, owner in foreign.items():
        if getattr(machine, name):
            errors[name] = [f"This is for {owner}. Clear it for {this}."]
    return errors


def _errors_of_counterweight(machine: Machine) -> dict[str, list[str]]:
    if machine.counterweight is None:
        return (
            {"empty_mass": ["This counts only with a counterweight. Enter one, or clear it."]}
            if machine.empty_mass
            else {}
        )
    if machine.reverses is False:
        return {"reverses": ["A drive with a counterweight goes up and down. Answer yes, or clear it."]}
    if machine.empty_mass is None:
        return {
            "empty_mass": ["Enter a value: with a counterweight, going down empty may take more than going up full."]
        }
    if not not_above(machine.empty_mass, machine.mass or 0):
        return {"empty_mass": ["It cannot be more than the moving mass, which includes it."]}
    return {}


def _errors_of_no_torque(machine: Machine) -> dict[str, list[str]]:
    zero = [name for name in ("load_torque", "load_power") if getattr(machine, name) == 0]
    if zero and machine.holds_load:
        return {zero[0]: ["Enter a value above zero: a hanging load exerts a torque."]}
    if zero and machine.load_inertia is None:
        return {zero[0]: ["Enter a value above zero, or give the inertia that is to be accelerated."]}
    return {}


def work_out(machine: Machine) -> Working:
    """Return the working of the load, referred to the reducer's output."""
    work = FORM.start(machine)
    work.part("Machine")
    work.section("Load")
    if machine.is_linear:
        _take_force(work, machine)
        work.compute(formulas.DRUM_TORQUE, formulas.DRUM_SPEED)
    elif machine.load_power is not None:
        work.compute(formulas.POWER_TORQUE)
    work.section("Referred to the reducer", formulas.TORQUE_OUT, formulas.BREAKAWAY, formulas.SPEED_OUT)
    if machine.counterweight:
        work.compute(formulas.BALANCED_INERTIA, formulas.EMPTY_INERTIA, formulas.BALANCED_HOLDING)
    elif machine.mass:
        work.compute(formulas.MASS_INERTIA, formulas.MASS_HOLDING)
    elif machine.load_inertia:
        work.compute(formulas.SHAFT_INERTIA)
    if machine.holds_load:
        work.compute(formulas.SHAFT_HOLDING)
    elif machine.external_force and not machine.mass:
        work.compute(formulas.FORCE_HOLDING)
    if machine.is_linear:
        work.compute(formulas.TRAVEL_PER_TURN)
    return work


def _take_force(work: Working, machine: Machine) -> None:
    if not machine.mass:
        work.compute(formulas.PULL_FORCE)
        return
    work.take(formulas.G, GRAVITY)
    if machine.pull is None:
        work.take(formulas.PULL, 0, "None is given")
    if machine.load_inertia is None:
        work.take(formulas.TURNING_PARTS, 0, "None is given")
    if machine.counterweight:
        work.take(formulas.LEAST_UNBALANCE, LEAST_UNBALANCE, "Assumed")
        work.compute(formulas.FULL_UP_FORCE, formulas.EMPTY_DOWN_FORCE, formulas.LEAST_FORCE)
        work.compute(formulas.BALANCED_FORCE, formulas.UNBALANCE)
    else:
        work.compute(formulas.TRAVEL_FORCE)


def longest_usual_ramp(machine: Machine) -> float:
    """Return the ramp beyond which a moving mass would gather speed unusually slowly."""
    if not (machine.mass and machine.speed):
        return math.inf
    return max(machine.speed / LOWEST_USUAL_ACCELERATION, RAMP_FOR_ANY_SPEED)


def demand_of(machine: Machine, work: Working) -> Demand:
    holding = work.get(formulas.MASS_HOLDING) or 0  # the ways to it share one symbol, as do those to the inertia
    return Demand(
        torque=work[formulas.TORQUE_OUT],
        breakaway=max(work[formulas.BREAKAWAY], holding),  # a hanging load weighs no less at rest
        speed=work[formulas.SPEED_OUT],
        inertia=work.get(formulas.MASS_INERTIA),
        least_inertia=work.get(formulas.EMPTY_INERTIA),
        holding=holding,
        travel_per_turn=work.get(formulas.TRAVEL_PER_TURN),
        reverses=machine.reverses,
        has_counterweight=bool(machine.counterweight),
        has_constant_torque=holding > 0 or machine.load_exponent < 1,
        longest_blank_ramp=longest_usual_ramp(machine) if machine.reverses else math.inf,
        has_chain=machine.extra_ratio != 1,
        machine=TorqueRisesWithSpeed(work) if machine.load_exponent else None,
    )
