"""Chooses the smallest motor for a load cycle. See docs/methods/motor-duty.md."""

from dataclasses import dataclass
from typing import NamedTuple

from calculators.core.builder import SheetBuilder
from calculators.core.charts import Axis, Chart, Line, levels
from calculators.core.headroom import VariedLoad
from calculators.core.kinds import COUNT, NUMBER, SHAFT_SPEED, SHARE, TIME, TORQUE
from calculators.core.selection import Trial
from calculators.core.text import amount, say
from calculators.core.trace import Trace
from calculators.core.working import Working
from calculators.motor_duty import checklist, formulas
from calculators.motor_duty import load as given
from calculators.motor_duty.cycle import Cycle
from calculators.motor_duty.demand import Demand
from calculators.motor_duty.form import MotorDuty
from calculators.motor_duty.start import is_described, start_checks
from calculators.motors.rows import Motor, SiteFactor
from calculators.motors.selection import buy_motor, motor_contest, note_another_series, offered_motors, pin_of
from calculators.motors.site import site_of
from calculators.motors.terms import note_assumed_pull_up

STAND_IN_SPEED = 25.0  # rev/s; turns a power into a torque for the sheet where there is no motor to do so
OVERSIZED = 2.5  # times the power that the cycle alone takes
LEAST_USUAL_PEAK = 0.1  # N·m; far under the smallest induction motor of the kind


@dataclass(frozen=True)
class Catalogue:
    motors: tuple[Motor, ...]
    site_factors: tuple[SiteFactor, ...] = ()


class Held(NamedTuple):
    """The motor on a sheet, and the load as it was read, whose integrals serve at any scale."""

    motor: Motor
    load: given.Load


def size(duty: MotorDuty, catalogue: Catalogue, held: Held | None = None) -> SheetBuilder:
    load = held.load if held else given.Load(duty)
    site = site_of(catalogue.site_factors, duty.ambient, duty.altitude)
    demands: dict[Cycle, Demand] = {}

    def demand_on(motor: Motor | None) -> Demand:
        cycle = load.cycle_at(motor.rated_speed if motor else STAND_IN_SPEED)
        if duty.peak is not None:
            cycle = cycle.scaled(duty.peak / load.peak)
        if cycle not in demands:
            demands[cycle] = Demand(duty, cycle, site, _origin(duty, load))
        return demands[cycle]

    def first_look(motor: Motor) -> Trial[Motor]:
        demand = demand_on(motor)
        return Trial(motor, demand.checks(demand.working, motor), demand.working, complete=not is_described(demand))

    if held:
        trial = _in_full(demand_on(held.motor), held.motor)
        return SheetBuilder(trial.working, checks=trial.checks)
    motors = duty.quotes.fill_all(offered_motors(catalogue.motors, duty, duty.poles), pin_of)
    trials = [first_look(motor) for motor in motors]
    choice = motor_contest(trials, duty).finishing(lambda trial: _in_full(demand_on(trial.row), trial.row)).decide()
    motor = choice.shown.row if choice.shown else None
    demand = demand_on(motor)
    sheet = SheetBuilder(demand.working, tables=[demand.cycle.table(duty.exponent)])
    sheet.apply_choice(choice, checklist.MOTOR_FOUND)
    sheet.use(site.row)
    if motor and sheet.working is demand.working:  # it has had only the first look
        shown = _in_full(demand, motor)
        sheet.working, sheet.checks = shown.working, shown.checks

    sheet.charts.append(_cycle_chart(demand.cycle, demand.working, motor))
    _add_notes(sheet, duty, load, demand.cycle)
    if motor is None:
        return sheet

    note_another_series(sheet, motor, duty, duty.poles)
    if motor.curve:
        sheet.charts.append(_speed_chart(sheet.working.get(formulas.RUN_UP_TORQUE), motor, motor.curve.plot()))
        note_assumed_pull_up(sheet, motor)
    if choice.pick:
        _order(sheet, duty, motor, next((trial.row for trial in trials if trial.passes), motor))
    if load.peak:
        sheet.load = VariedLoad("peak", f"peak {load.kind.key}", load.peak, load.kind, Held(motor, load))
        sheet.note("note", "The headroom scales the whole cycle alike.", name="headroom_scales")
    return sheet


def _origin(duty: MotorDuty, load: given.Load) -> str:
    sentences = []
    if duty.gear_ratio * duty.gear_efficiency != 1 and load.kind is TORQUE:
        sentences.append("Each torque given is divided by R η")
    if load.has_power:
        sentences.append("Each power given is divided by η and the motor's rated speed")
    return ". ".join(sentences)


def _in_full(demand: Demand, motor: Motor) -> Trial[Motor]:
    work = demand.working.branch()
    formulas.MOTOR.take_ratings(work, motor)
    formulas.MOTOR.derate(work, demand.site)
    work.compute(formulas.EQUIVALENT_POWER)
    return Trial(motor, demand.checks(work, motor) + start_checks(demand, motor, work), work)


def _order(sheet: SheetBuilder, duty: MotorDuty, motor: Motor, enough_to_run: Motor) -> None:
    buy_motor(sheet, motor)
    sheet.headline = motor.record.full_name
    if not duty.motor and motor.rated_power > OVERSIZED * enough_to_run.rated_power:
        advice = "The load alone takes {}; the start sets this size. An inverter or a clutch would do with far less."
        sheet.note("warning", say(advice, enough_to_run.record.label), name="oversized_motor")


def _add_notes(sheet: SheetBuilder, duty: MotorDuty, load: given.Load, cycle: Cycle) -> None:
    if cycle.peak < LEAST_USUAL_PEAK:
        sheet.doubt("segments", say("Its peak at the motor is only {}.", amount(cycle.peak, TORQUE)))
    if duty.stops_at_rest and cycle.rest_time == 0:
        sheet.doubt("stops_at_rest", "No segment is at zero torque throughout, so the motor is taken never to stop.")
    elif duty.stops_at_rest and isinstance(duty.segments, Trace):
        rule = amount(given.NOISE, SHARE), amount(given.SHORTEST_REST, TIME), amount(len(cycle.runs()), COUNT)
        text = say("Under {} of the peak for {} or more is taken as a rest. Starts found: {}.", *rule)
        sheet.note("assumption", text, name="rests")
    if not duty.stops_at_rest:
        sheet.note("assumption", "The motor is taken to idle at zero torque, and to start only once.", name="idles")
    if duty.run_up_torque is None and sheet.working.get(formulas.RUN_UP_TORQUE) is not None:
        mean = sheet.working.amount(formulas.RUN_UP_TORQUE)
        text = say("The start runs against {}, the mean of the loaded segments.", mean)
        sheet.note("assumption", text, name="run_up_torque")
    if duty.breakdown_margin > 1:
        margin = amount(duty.breakdown_margin, NUMBER)
        text = say("A margin of {} on torque is assumed, for a low supply. The source uses 1.", margin)
        sheet.note_if_blank("breakdown_margin", text)
    if load.is_closed:
        text = say("The trace repeats, so its last sample is joined to its first by one more ramp.")
        sheet.note("assumption", text, name="closed_trace")


def _cycle_chart(cycle: Cycle, demand: Working, motor: Motor | None) -> Chart:
    torques = levels(
        ("Equivalent", demand[formulas.EQUIVALENT_TORQUE], "demand"),
        ("Rated", motor.rated_torque if motor else None, "second"),
        ("Breakdown", motor.breakdown_torque if motor else None, "limit"),
    )
    axes = Axis("Torque", TORQUE.key), Axis("Time", TIME.key)
    return Chart("Torque through the cycle", *axes, lines=(Line("Load", cycle.outline()),), levels=torques)


def _speed_chart(run_up_torque: float | None, motor: Motor, curve: list[tuple[float, float]]) -> Chart:
    rated = Line("Rated point", ((motor.rated_speed, motor.rated_torque),), "second", "dots")
    run_up = levels(("Run-up torque", run_up_torque or None, "demand"))
    axes = Axis("Torque", TORQUE.key), Axis("Speed", SHAFT_SPEED.key)
    return Chart("Torque against speed", *axes, lines=(Line(motor.record.label, tuple(curve)), rated), levels=run_up)
