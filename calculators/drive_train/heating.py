"""The motor's heating over its starts, runs and rests: direct on line, or over the working cycle of an inverter."""

import math

from calculators.core.checks import Check, not_above
from calculators.core.kinds import SHARE, TIME
from calculators.core.working import Working
from calculators.drive_train import cycle
from calculators.drive_train.book import formula, term
from calculators.drive_train.motor import START
from calculators.drive_train.pair import HOUR, Combination, Pair
from calculators.drive_train.reducer import OUTPUT_SPEED
from calculators.motors.checklist import HEATING, TIME_TO_START

LEAST_BELIEVABLE_SHARE = 0.1  # of the hour in motion; assumed
LEAST_BELIEVABLE_MOVE = 0.25  # of a full stroke; assumed
TEN_MINUTES = 600.0  # s; IEC 60034-1's cycle for intermittent duty. A longer rest must not hide a long ramp

LONGEST_CYCLE = term("t_10", "Longest cycle that is averaged", TIME)
STEADY_TIME = formula("", "Steady time in that cycle", "t_st = max(min(t_on / z, t_10), t_a) - t_a", TIME)
REST_TIME = formula("", "Rest time in that cycle", "t_re = max(min(t_cy, t_10), t_a + t_st) - t_a - t_st", TIME)
CYCLE_HEATING = formula(
    START.heating.name,
    START.heating.label,
    "H = ((t_a * T_a ** 2 + t_st * T_m ** 2) / (2 * t_a / 3 + t_st + t_re / 3)) ** (1 / 2) / T_N",
    SHARE,
    source="Equivalent torque over the cycle; a motor cools two thirds as well on a ramp, and a third as well at rest",
    again=True,
)


def check_heating(work: Working, tried: Combination) -> list[Check]:
    options, lacking = tried.options, tried.motor.what_is_lacking
    of_full_strokes = _time_of_full_strokes(work, tried)
    work.section("Heating over the cycle" if tried.is_inverter else "Heat of the starts")
    work.take(START.starts, options.starts_per_hour)
    if tried.is_inverter:
        running = options.starts_per_hour * work[cycle.MOVE_TIME]
        work.take(LONGEST_CYCLE, TEN_MINUTES)
    else:
        running = of_full_strokes if tried.demand.makes_full_strokes else options.running_share * HOUR
        work.take(START.current_ratio, tried.motor.starting_current_ratio)
    shortest, why = _shortest_running_time(work, tried, running), "Unknown"
    if of_full_strokes < shortest:
        shortest, why = of_full_strokes, "No move outlasts a full stroke"
    if shortest < running and _heating_with(work, tried, shortest) > _heating_with(work, tried, running):
        _take_heating(work, tried, shortest, f"{why}. The shortest is worst, with the fan at rest between the starts")
    else:
        _take_heating(work, tried, running, "In an hour")
    heats = HEATING.at_most(work.get(START.heating), tried.requirements.site.factor, missing=lacking)
    if tried.is_inverter:
        return [heats]
    each_run, detail = min(running, of_full_strokes) / options.starts_per_hour, "Each start against its run."
    return [TIME_TO_START.at_most(START.known_time(work), each_run, missing=lacking, detail=detail), heats]


def _time_of_full_strokes(work: Working, tried: Combination) -> float:
    """Return the time in motion in an hour if every move is a full stroke at the actual speed. None can be longer."""
    demand = tried.demand
    if not (demand.stroke and demand.travel_per_turn):
        return HOUR
    move_time = demand.stroke / (demand.travel_per_turn * work[OUTPUT_SPEED])
    if tried.is_inverter:
        move_time += work[START.time]
    return min(max(tried.options.starts_per_hour, 1) * move_time, HOUR)


def _take_heating(work: Working, tried: Combination, running: float, remark: str) -> None:
    work.take(START.running_time, running, remark)
    if tried.is_inverter:
        work.compute(STEADY_TIME, REST_TIME, CYCLE_HEATING)
    else:
        work.take(START.rest_time, max(HOUR - running, 0), "The rest of it")
        work.compute(START.heating)


def _heating_with(work: Working, tried: Combination, running: float) -> float:
    """Return the heating with another running time in the hour. It rises or falls steadily with that time."""
    trial = work.branch()
    _take_heating(trial, tried, running, "")
    return trial.get(START.heating) or 0


def _shortest_running_time(work: Working, tried: Combination, running: float) -> float:
    if tried.demand.may_rest_long:
        return work[START.starts] * (work.get(cycle.RAMPS_TIME) or work.get(START.time) or 0)
    least_share = tried.requirements.least_running_share
    return HOUR * least_share if least_share else running


def least_running_share(pair: Pair) -> float | None:
    """Return the share under which the starts overheat the motor, if that is a believable one. The fan cools it."""
    heating, work = HEATING.find_in(pair.checks), pair.work
    if heating is None or heating.status != "pass" or not heating.capacity:
        return None
    enough = work[START.running_time]
    of_short_moves = LEAST_BELIEVABLE_MOVE * enough if pair.demand.makes_full_strokes else enough
    too_short = min(LEAST_BELIEVABLE_SHARE * HOUR, of_short_moves)
    if not_above(_heating_with(work, pair, too_short), heating.capacity):
        return None
    while enough - too_short > 0.1:
        middle = (too_short + enough) / 2
        if _heating_with(work, pair, middle) > heating.capacity:
            too_short = middle
        else:
            enough = middle
    return math.ceil(enough / HOUR * 1000) / 1000
