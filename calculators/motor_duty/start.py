"""The start of a motor that carries a cycle, once or after every rest."""

import math

from calculators.core.checklist import none_applies, none_checked
from calculators.core.checks import Check, bounds_of, not_above, worst_of
from calculators.core.working import Working
from calculators.motor_duty import formulas
from calculators.motor_duty.demand import Demand
from calculators.motor_duty.stretches import most_stacked_starts
from calculators.motors.checklist import HEATING, PULL_UP, RUN_UP, TIME_TO_START, within_reason
from calculators.motors.rows import Motor

FIRST_SECONDS = 1.0  # after a rest; a log shows the load of a start only after a sample or two
_MOST_WIDENINGS, _SETTLED = 30, 1.0001  # after so many, the cycle's peak is taken


def restarts(demand: Demand) -> bool:
    return demand.duty.stops_at_rest and demand.cycle.rest_time > 0 and demand.cycle.loaded_time > 0


def is_described(demand: Demand) -> bool:
    """Tell whether the inputs say anything of a start."""
    return restarts(demand) or demand.duty.load_inertia is not None or bool(demand.duty.run_up_torque)


def start_checks(demand: Demand, motor: Motor, work: Working, assumed_run_up: float | None = None) -> list[Check]:
    """Check the start. With `assumed_run_up`, a single one is checked against that, although its inertia is blank."""
    duty = demand.duty
    once = [] if restarts(demand) else none_applies("The motor starts only once.", TIME_TO_START, HEATING)
    if not is_described(demand) and assumed_run_up is None:
        return none_applies("With no inertia or run-up torque, it is taken to start unloaded.", PULL_UP, RUN_UP) + once

    formulas.MOTOR.take_curve(work, motor)
    work.section("Start")
    if duty.run_up_torque is None and assumed_run_up is not None:
        work.take(formulas.RUN_UP_TORQUE, assumed_run_up, "Assumed: the cycle's mean, as far as the motor can start it")
    elif duty.run_up_torque is None:
        work.take(formulas.RUN_UP_TORQUE, *_torque_of_the_cycle(demand, motor))
    else:
        work.take(formulas.RUN_UP_TORQUE, duty.run_up_torque, "As entered")
    work.compute(formulas.PULL_UP_DEMAND)
    load = work[formulas.RUN_UP_TORQUE]
    needed = work[formulas.PULL_UP_DEMAND]
    pulls_up = PULL_UP.at_most(needed, motor.known_pull_up, strictly=True, missing=motor.what_is_lacking)
    if motor.breakdown_ratio and not_above(motor.breakdown_ratio, 1):
        pulls_up = PULL_UP.failed("Its breakdown torque is no higher than its rated torque, so it may stall.")
    checks = [within_reason(pulls_up, load, motor), *once]
    if pulls_up.status == "fail":
        return checks
    if duty.load_inertia is None:
        if once and assumed_run_up is None:
            return [*checks, RUN_UP.does_not_apply("With no inertia given, the one start is taken to be short.")]
        if not once and not (motor.inertia and motor.curve):
            return checks + none_checked("Give the load's inertia.", RUN_UP, TIME_TO_START, HEATING)
        work.take(formulas.LOAD_INERTIA, 0, "Not given, so the rotor alone is run up")

    work.take(formulas.MOTOR.inertia, motor.inertia)
    work.compute(formulas.TOTAL_INERTIA)
    checks.append(formulas.START.run_up(work, motor, load, (duty.load_inertia or 0) + (motor.inertia or 0)))
    return checks if once else worst_of(checks + _heat_of_starts(demand, motor, work))


def _torque_of_the_cycle(demand: Demand, motor: Motor) -> tuple[float, str]:
    """Return the torque that a start runs against, and its origin. A restart meets whatever follows the rest."""
    cycle = demand.cycle
    mean = demand.mean_share * cycle.peak
    if not restarts(demand):
        return mean, "Assumed: the mean of the loaded segments"
    inertia = (demand.duty.load_inertia or 0) + (motor.inertia or 0)
    pull_up = bounds_of(motor.known_pull_up).low or 0
    torque = max(mean, cycle.restart_share(FIRST_SECONDS) * cycle.peak)
    # A greater torque lengthens the start, which may then meet a greater one still.
    for _ in range(_MOST_WIDENINGS):
        if torque >= pull_up:
            break
        longest_start = max(inertia * math.tau * motor.rated_speed / (pull_up - torque), FIRST_SECONDS)
        if not_above(met := cycle.restart_share(longest_start) * cycle.peak, torque * _SETTLED):
            torque = max(torque, met)
            break
        torque = met
    else:
        torque = cycle.peak
    return torque, "Assumed: the greatest during a restart, and at least the mean of the loaded segments"


def _heat_of_starts(demand: Demand, motor: Motor, work: Working) -> list[Check]:
    cycle = demand.cycle
    runs = cycle.runs()
    work.section("Heat of the starts")
    work.take(formulas.START.running_time, cycle.loaded_time, "The loaded segments")
    work.take(formulas.START.rest_time, cycle.rest_time, "The segments at zero torque")
    work.take(formulas.START.starts, len(runs), "One after each rest")
    work.take(formulas.START.current_ratio, motor.starting_current_ratio)
    work.compute(formulas.LOADED_TORQUE)
    checks = formulas.START.heat(work, demand.site.factor, float(runs.min()), motor.what_is_lacking)
    if demand.is_long and len(runs) > 1:
        checks += _heat_of_the_hottest_stretch(demand, motor, work)
    if len(runs) > 1:
        checks += _starts_in_close_succession(demand, motor, work)
    return checks


def _heat_of_the_hottest_stretch(demand: Demand, motor: Motor, work: Working) -> list[Check]:
    run_up_time = work.get(formulas.START.time)
    if run_up_time is None or motor.starting_current_ratio is None:
        return []  # the heating of the whole cycle is open for the same reason
    stretches = demand.stretches
    heat_at_peak = (demand.cycle.peak / motor.rated_torque) ** 2
    index = stretches.hottest(heat_at_peak, motor.starting_current_ratio**2 * run_up_time)
    work.section("Starts in the worst 10 minutes")
    work.take(formulas.HOT_STRETCH, float(stretches.lengths[index]), "10 minutes or more; a rest counts a third")
    work.solved(formulas.HOT_STRETCH_AT_PEAK, float(stretches.times_at_peak[index]), "t_y = ∫ (T / T_p)² dt over t_h")
    work.take(formulas.HOT_STRETCH_STARTS, float(stretches.starts[index]), "All but one, which the stall time covers")
    work.compute(formulas.STRETCH_HEATING)
    return [HEATING.at_most(work[formulas.STRETCH_HEATING], demand.site.factor, detail="In the worst 10 minutes.")]


def _starts_in_close_succession(demand: Demand, motor: Motor, work: Working) -> list[Check]:
    """Hold a burst of starts against the hot stall time. No mean over 10 minutes shows it."""
    run_up_time, current = work.get(formulas.START.time), motor.starting_current_ratio
    if run_up_time is None or current is None:
        return []
    heat_at_peak = (demand.cycle.peak / motor.rated_torque) ** 2
    stacked = most_stacked_starts(
        demand.cycle, run_up_time, heat_at_peak / current**2, (demand.site.factor / current) ** 2
    )
    if not_above(stacked, run_up_time):
        return []
    work.solved(
        formulas.STACKED_STARTS, stacked, "t_z = the greatest sum of run-up times, less the cooling between them"
    )
    detail = "Starts in close succession add up."
    return [RUN_UP.at_most(stacked, motor.hot_stall_time, missing=motor.what_is_lacking, detail=detail)]
