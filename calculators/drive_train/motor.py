"""The motor in a drive train: running, starting, the heat of its starts and its energy."""

import math
from dataclasses import replace
from functools import partial

from calculators.core.builder import SheetBuilder
from calculators.core.checklist import Checklist, none_applies
from calculators.core.checks import Bounds, Check, Figure, not_above
from calculators.core.kinds import (
    COUNT,
    HOURS_A_DAY,
    INERTIA,
    METERED_ENERGY,
    NUMBER,
    POWER,
    SHAFT_SPEED,
    SHARE,
    TIME,
    TORQUE,
)
from calculators.core.text import amount, say
from calculators.core.working import Working
from calculators.drive_train import factors
from calculators.drive_train.book import BOOK, EFFICIENCY, MOTOR, formula, term
from calculators.drive_train.pair import HOUR, Combination, DrivePart, Pair, PartResult
from calculators.drive_train.rotor import MOST_ROTOR_INERTIA, WorseIfHeavy
from calculators.drive_train.standard_rows import MOST_BY_ESTIMATE, MOST_TORQUE_RATIO, StandardMotor, heaviest_rotor
from calculators.motors import checklist as any_motor
from calculators.motors.checklist import PULL_UP, ROLE, RUN_UP, within_reason
from calculators.motors.rows import Motor
from calculators.motors.selection import buy_motor
from calculators.motors.site import Site
from calculators.motors.start import StartTerms

USUAL_RAMP = 1.0  # s; assumed where the ramp is blank
LEAST_BELIEVABLE_SHARE = 0.1  # of the hour in motion; assumed

RATED_POWER = term("P_N", "Rated power", POWER)
DERATED_POWER = formula("derated_power", "Power allowed at the site", "P_k = k_s * P_N", POWER)
REQUIRED_POWER = formula("required_power", "Power required", "P_req = 2 * pi * n_w * T_out / eta_r", POWER)
MOTOR_TORQUE = formula("motor_torque", "Torque at the motor", "T_m = T_out / (i * eta_r)", TORQUE)
INPUT_POWER = formula(
    "reducer_input_power", "Power at the motor's shaft", "P_in = 2 * pi * n_N * T_m", POWER, again=True
)
STARTING_DEMAND = formula(
    "required_starting_torque", "Breakaway with the margin", "T_st = f_m * T_bk / (i * eta_s)", TORQUE
)
PULL_UP_DEMAND = formula("required_pull_up_torque", "Running torque with the margin", "T_pu = f_m * T_m", TORQUE)

REFERRED_INERTIA = formula("load_inertia_at_motor", "Load's inertia at the motor", "J_l = J_out / i ** 2", INERTIA)
INERTIA_RATIO = formula("inertia_ratio", "That over the rotor's", "r_J = J_l / J_m", NUMBER)
CLASS_RATIO = term("r_J", "Load's inertia over the rotor's", NUMBER, name="inertia_ratio", again=True)
CLASS_INERTIA = formula("load_inertia_at_motor", "Load's inertia at the motor", "J_l = r_J * J_m", INERTIA, again=True)
ASSUMED_INERTIA = term("J_l", CLASS_INERTIA.label, INERTIA, name=CLASS_INERTIA.name, again=True)
TOTAL_INERTIA = formula("total_inertia", "Inertia to run up", "J = J_m + J_B + J_l / eta_r", INERTIA)
_CLASS_INERTIA, _TOTAL_INERTIA = WorseIfHeavy(CLASS_INERTIA), WorseIfHeavy(TOTAL_INERTIA)
START = StartTerms(BOOK, running="T_m")
DIRECT_TORQUE = formula("most_motor_torque", "Most that the motor gives", "T_x = max(T_A, T_b)", TORQUE)
MOST_TO_ORDER = term("T_x", DIRECT_TORQUE.label, TORQUE, name=DIRECT_TORQUE.name, again=True)
RAMP_TORQUE = formula(
    "most_motor_torque",
    "Torque along the ramp",
    "T_x = max(T_m + 2 * pi * n_N * J / t_r, T_bk / (i * eta_r))",
    TORQUE,
    again=True,
)
RAMP_DEMAND = formula("required_breakdown_torque", "That with the margin", "T_xm = f_m * T_x", TORQUE)
RAMP_CURRENT = formula("", "Current along the ramp, over rated", "c_I = T_x / T_N", NUMBER, again=True)
THROUGH_LIMITER = formula(
    "limiter_start_torque",
    "Torque through the limiter in a start",
    "T_ls = max(T_m + (T_x - T_m) * (J - J_m) / J, T_bk / (i * eta_s))",
    TORQUE,
)
LEAST_SETTING = formula("least_limiter_setting", "That over the hanging load's", "s_min = T_ls * i / T_h", SHARE)
LOWERING_SPEED = formula("lowering_speed", "Motor's speed when lowering", "n_l = 2 * n_s - n_N", SHAFT_SPEED)

MOTOR_EFFICIENCY = term("eta_m", "Motor's efficiency at full load", SHARE)
YEARLY_TIME = term("t_y", "Time in motion a year", TIME)
SUPPLY_POWER = formula("supply_power", "Power from the supply", "P_e = P_in / eta_m", POWER)
YEARLY_ENERGY = formula("yearly_energy", "Energy a year", "E_y = P_e * t_y", METERED_ENERGY)

# The load's inertia is known or bounded here, so only the motor's figures can be lacking.
OF_ANY_MOTOR = Checklist(
    any_motor.CHECKLIST,
    (replace(any_motor.TIME_TO_START, asks=(any_motor.CURRENT_RATIO.name,)), replace(any_motor.HEATING, asks=())),
)
CHECKLIST = Checklist(OF_ANY_MOTOR)
_item = partial(CHECKLIST.item, part=ROLE)
_LARGER = "Use a larger motor, or run more slowly."
POWER_CHECK = _item("Motor power", POWER, _LARGER)
TORQUE_CHECK = _item("Motor running torque", TORQUE, _LARGER)
BREAKAWAY_CHECK = _item("Motor starting torque", TORQUE, _LARGER, asks=(any_motor.STARTING_RATIO,))
RAMP_CHECK = _item(
    "Torque along the ramp", TORQUE, "Lengthen the ramp.", asks=(any_motor.BREAKDOWN_RATIO, any_motor.ROTOR_INERTIA)
)
FOUND = CHECKLIST.occasional_item("Motors")


def take_ratings(work: Working, motor: Motor) -> None:
    MOTOR.take_ratings(work, motor)
    work.take(RATED_POWER, motor.rated_power, "From the catalogue")
    if isinstance(motor, StandardMotor) and motor.most_inertia:
        work.take(MOTOR.inertia, motor.inertia, "The minimum to order")
        work.take(MOST_ROTOR_INERTIA, motor.most_inertia, say("That of the {}", motor.reference))
    else:
        work.take(MOTOR.inertia, motor.inertia)


def derate(work: Working, motor: Motor, site: Site) -> None:
    MOTOR.take_supply(work, motor)
    MOTOR.derate(work, site)
    work.compute(DERATED_POWER)


def check_running(work: Working, tried: Combination) -> PartResult:
    """Check the power and the torques, which need no solver."""
    work.compute(REQUIRED_POWER, MOTOR_TORQUE, INPUT_POWER, STARTING_DEMAND)
    if tried.demand.inertia is None:
        _take_class_inertia(work, tried)
    else:
        work.compute(REFERRED_INERTIA, INERTIA_RATIO)
    work.compute(_TOTAL_INERTIA.suited_to(work))
    site = tried.requirements.site
    checks = (
        POWER_CHECK.at_most(work[REQUIRED_POWER], work[DERATED_POWER]),
        TORQUE_CHECK.at_most(work[MOTOR_TORQUE], work[MOTOR.derated_torque]),
        _breakaway_check(work, tried),
        site.check,
        *(_ramp_checks(work, tried) if tried.is_inverter else _direct_checks(work, tried.motor)),
    )
    return PartResult(checks, (tried.motor, site.row))


def _take_class_inertia(work: Working, tried: Combination) -> None:
    """Take the most inertia that the class stands for.

    A machine gets no harder to start because a larger motor is tried. The reducer's peaks keep the class's full ratio.
    """
    load_class, typical = tried.requirements.load_class, tried.requirements.largest_usual_motor
    times = factors.MOST_INERTIA[load_class]
    work.take(CLASS_RATIO, times, f"Unknown: the most for a {load_class} load")
    if typical and tried.motor.rated_power > typical.rated_power and (rotor := heaviest_rotor(typical)):
        work.take(ASSUMED_INERTIA, times * rotor, say("That ratio to the rotor of the {}", typical.record.label))
    else:
        work.compute(_CLASS_INERTIA.suited_to(work))


def _breakaway_check(work: Working, tried: Combination) -> Check:
    motor, least = tried.motor, work[STARTING_DEMAND]
    breakaway: Figure = Bounds(low=least)
    if tried.demand.breakaway is None:
        missing = "The machine's breakaway torque is unknown."
    elif tried.gear and tried.gear.may_be_a_worm and not (tried.row and tried.row.static_efficiency):
        missing = "A worm loses far more at rest. Ask how much."
    else:
        breakaway, missing = least, motor.what_is_lacking
    check = BREAKAWAY_CHECK.at_most(breakaway, motor.starting_torque, missing=missing)
    return within_reason(check, least / tried.options.torque_margin, motor)


def _direct_checks(work: Working, motor: Motor) -> list[Check]:
    work.compute(PULL_UP_DEMAND)
    if isinstance(motor, StandardMotor):
        work.take(MOST_TO_ORDER, MOST_TORQUE_RATIO * motor.rated_torque, "The maximum to order")
    else:
        work.compute(DIRECT_TORQUE)
    pulls_up = PULL_UP.at_most(work[PULL_UP_DEMAND], motor.known_pull_up, strictly=True, missing=motor.what_is_lacking)
    return [pulls_up, RAMP_CHECK.does_not_apply("It starts direct on line.")]


def _ramp_checks(work: Working, tried: Combination) -> list[Check]:
    motor = tried.motor
    work.take(START.time, tried.options.ramp_time or USUAL_RAMP, "The inverter's ramp")
    work.compute(RAMP_TORQUE, RAMP_DEMAND)
    torque = work.get(RAMP_DEMAND) or Bounds(low=tried.options.torque_margin * work[MOTOR_TORQUE])
    follows = RAMP_CHECK.at_most(torque, motor.known_breakdown, missing=motor.what_is_lacking)
    along_a_ramp = none_applies("An inverter starts it along a ramp.", PULL_UP, RUN_UP)
    return [within_reason(follows, work.get(RAMP_TORQUE), motor), *along_a_ramp]


def check_start(work: Working, tried: Combination, quick_checks: tuple[Check, ...]) -> PartResult:
    """Solve the run-up, and check the heat of the starts. A motor that cannot pull the load up has neither."""
    motor, options, checks = tried.motor, tried.options, []
    if not tried.is_inverter:
        if any(PULL_UP.made(check) and check.status == "fail" for check in quick_checks):
            return PartResult()
        work.section("Start")
        MOTOR.take_fit(work, motor)
        inertia = work.get(TOTAL_INERTIA) or (work.get(REFERRED_INERTIA) or 0) / work[EFFICIENCY]
        checks.append(START.run_up(work, motor, work[MOTOR_TORQUE], inertia))
    work.section("Heat of the starts")
    work.take(START.starts, options.starts_per_hour)
    if tried.is_inverter:
        work.compute(RAMP_CURRENT)
    else:
        work.take(START.current_ratio, motor.starting_current_ratio)
    running = options.running_share * HOUR
    shortest = _shortest_running_time(work, tried)
    if shortest < running and _heating_with(work, shortest) > _heating_with(work, running):
        _take_times(work, shortest, "Unknown. The shortest is worst, with the fan at rest between the starts")
    else:
        _take_times(work, running, "In an hour")
    checks += START.heat(work, tried.requirements.site.factor, running / options.starts_per_hour, motor.what_is_lacking)
    return PartResult(tuple(_unless_borrowed(check, tried) for check in checks))


def _take_times(work: Working, running: float, remark: str) -> None:
    work.take(START.running_time, running, remark)
    work.take(START.rest_time, max(HOUR - running, 0), "The rest of it")


def _heating_with(work: Working, running: float) -> float:
    """Return the heating with another running time in the hour. It rises or falls steadily with that time."""
    trial = work.branch()
    _take_times(trial, running, "")
    trial.compute(START.heating)
    return trial.get(START.heating) or 0


def _shortest_running_time(work: Working, tried: Combination) -> float:
    if tried.demand.may_rest_long:
        return work[START.starts] * (work.get(START.time) or 0)
    return HOUR * (tried.requirements.least_running_share or tried.options.running_share)


def least_running_share(pair: Pair) -> float | None:
    """Return the share under which the starts overheat the motor, if that is a believable one. The fan cools it."""
    heating, work = any_motor.HEATING.find_in(pair.checks), pair.work
    if heating is None or heating.status != "pass" or not heating.capacity:
        return None
    too_short, enough = min(LEAST_BELIEVABLE_SHARE * HOUR, work[START.running_time]), work[START.running_time]
    if not_above(_heating_with(work, too_short), heating.capacity):
        return None
    while enough - too_short > 0.1:
        middle = (too_short + enough) / 2
        if _heating_with(work, middle) > heating.capacity:
            too_short = middle
        else:
            enough = middle
    return math.ceil(enough / HOUR * 1000) / 1000


def _unless_borrowed(check: Check, tried: Combination) -> Check:
    """Withdraw a check on another motor's figure, unless it is far out. A standard motor's order states the duty."""
    motor = tried.motor
    if not isinstance(motor, StandardMotor) or tried.is_inverter:
        return check
    if check.utilisation is None or check.utilisation > MOST_BY_ESTIMATE:
        return check
    for item, figure in ((RUN_UP, "hot_stall_time"), (any_motor.HEATING, "starting_current_ratio")):
        if item.made(check) and figure in motor.borrowed:
            return item.does_not_apply("The motor is ordered for these starts.")
    return check


def take_limiter_start(work: Working, tried: Combination) -> None:
    if tried.demand.driven.limiter_torque(work[EFFICIENCY]) is not None:
        work.section("What a start asks of the limiter", THROUGH_LIMITER, LEAST_SETTING)


def take_energy(work: Working, tried: Combination) -> None:
    options = tried.options
    work.section("Energy")
    work.take(MOTOR_EFFICIENCY, tried.motor.efficiency)
    hours = min(tried.demand.hours_per_day or options.hours_per_day, 24 * options.running_share)
    year = say("{} h on {} days", amount(hours, HOURS_A_DAY), amount(options.days_per_year, COUNT))
    work.take(YEARLY_TIME, hours * HOUR * options.days_per_year, year)
    work.compute(SUPPLY_POWER, YEARLY_ENERGY)


def buy(sheet: SheetBuilder, pair: Pair) -> None:
    if isinstance(pair.motor, StandardMotor):  # its order needs the brake too, so it is a part of its own
        sheet.selection["motor"] = pair.motor.record.label
    else:
        buy_motor(sheet, pair.motor)
    if pair.is_inverter:
        for quote in (any_motor.STALL_TIME, any_motor.CURRENT_RATIO):
            sheet.cannot_use(quote, "It holds for a start on the mains, and an inverter starts this motor.")


PART = DrivePart(role=ROLE, checklist=CHECKLIST, buy=buy, selects=("motor", "frame"))
