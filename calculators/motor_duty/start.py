"""The start of a motor that carries a cycle, once or after every rest."""

from calculators.core.checklist import none_applies, none_checked
from calculators.core.checks import Check
from calculators.core.working import Working
from calculators.motor_duty import formulas
from calculators.motor_duty.demand import Demand
from calculators.motors.checklist import HEATING, PULL_UP, RUN_UP, TIME_TO_START, within_reason
from calculators.motors.rows import Motor


def restarts(demand: Demand) -> bool:
    return demand.duty.stops_at_rest and demand.cycle.rest_time > 0 and demand.cycle.loaded_time > 0


def is_described(demand: Demand) -> bool:
    """Tell whether the inputs say anything of a start."""
    return restarts(demand) or demand.duty.load_inertia is not None or bool(demand.duty.run_up_torque)


def start_checks(demand: Demand, motor: Motor, work: Working) -> list[Check]:
    duty = demand.duty
    once = [] if restarts(demand) else none_applies("The motor starts only once.", TIME_TO_START, HEATING)
    if not is_described(demand):
        return none_applies("With no inertia or run-up torque, it is taken to start unloaded.", PULL_UP, RUN_UP) + once

    formulas.MOTOR.take_curve(work, motor)
    work.section("Start")
    if duty.run_up_torque is None:
        peak = work[formulas.PEAK_TORQUE]
        work.take(formulas.RUN_UP_TORQUE, demand.mean_share * peak, "Assumed: the mean of the loaded segments")
        if restarts(demand):
            work.take(formulas.RESTART_TORQUE, demand.cycle.restart_share() * peak, "The greatest in the cycle")
    else:
        work.take(formulas.RUN_UP_TORQUE, duty.run_up_torque, "As entered")
    work.compute(formulas.PULL_UP_DEMAND if work.get(formulas.RESTART_TORQUE) is None else formulas.RESTART_DEMAND)
    load = work[formulas.RUN_UP_TORQUE]
    needed = work[formulas.PULL_UP_DEMAND]
    pulls_up = PULL_UP.at_most(needed, motor.known_pull_up, strictly=True, missing=motor.what_is_lacking)
    checks = [within_reason(pulls_up, load, motor), *once]
    if pulls_up.status == "fail":
        return checks
    if duty.load_inertia is None:
        if once:
            return [*checks, RUN_UP.does_not_apply("With no inertia given, the one start is taken to be short.")]
        return checks + none_checked("Give the load's inertia.", RUN_UP, TIME_TO_START, HEATING)

    work.take(formulas.MOTOR.inertia, motor.inertia)
    work.compute(formulas.TOTAL_INERTIA)
    checks.append(formulas.START.run_up(work, motor, load, duty.load_inertia + (motor.inertia or 0)))
    return checks if once else checks + _heat_of_starts(demand, motor, work)


def _heat_of_starts(demand: Demand, motor: Motor, work: Working) -> list[Check]:
    cycle = demand.cycle
    runs = cycle.runs()
    work.section("Heat of the starts")
    work.take(formulas.START.running_time, cycle.loaded_time, "The loaded segments")
    work.take(formulas.START.rest_time, cycle.rest_time, "The segments at zero torque")
    work.take(formulas.START.starts, len(runs), "One after each rest")
    work.take(formulas.START.current_ratio, motor.starting_current_ratio)
    work.compute(formulas.LOADED_TORQUE)
    return formulas.START.heat(work, demand.site.factor, float(runs.min()), motor.what_is_lacking)
