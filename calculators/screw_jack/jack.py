"""One jack under its share of the load: its speed, its torques and its checks."""

import math

from calculators.core.checks import Bounds, Check, not_above, same
from calculators.core.formula import Formula, Term
from calculators.core.kinds import LENGTH, NUMBER, SHAFT_SPEED
from calculators.core.quotes import Pin
from calculators.core.selection import Trial
from calculators.core.text import Text, amount, say
from calculators.core.working import Working
from calculators.screw_jack import checklist, formulas
from calculators.screw_jack.buckling import check_buckling
from calculators.screw_jack.duty import check_power, take_share
from calculators.screw_jack.form import JackSystem
from calculators.screw_jack.rows import Jack

# Our own rule: the 1725 rpm column serves 60 Hz four-pole motors, which run at 1750 rpm or so.
TOP_COLUMN, TOP_COLUMN_REACH = 1725 / 60, 1800 / 60


def top_speed(jack: Jack) -> float | None:
    """Return the lower of the maker's limit and the end of its table."""
    last = jack.columns[-1][0] if jack.columns else None
    reach = TOP_COLUMN_REACH if last and same(last, TOP_COLUMN) else last
    return min(filter(None, (reach, jack.max_input_speed)), default=None)


def is_below_the_table(jack: Jack, speed: float) -> bool:
    return bool(jack.columns) and not not_above(jack.columns[0][0], speed)


def column_for(jack: Jack, speed: float) -> tuple[float, float] | None:
    """Return the fastest column not over `speed`. Torque falls with speed, so this errs on the safe side.

    One full-load torque is a column that starts from rest. So is the static torque, below a table's slowest column.
    """
    if not not_above(speed, top_speed(jack) or speed):
        return None
    if not jack.columns:
        return (0, jack.full_load_torque) if jack.full_load_torque else None
    if is_below_the_table(jack, speed):
        if jack.static_torque is None:
            return None
        no_load = (jack.no_load_torque or 0) if jack.includes_no_load else 0  # a static torque never includes it
        return 0, max(jack.static_torque + no_load, jack.columns[0][1])
    return next(column for column in reversed(jack.columns) if not_above(column[0], speed))


def try_jack(system: JackSystem, shared: Working, jack: Jack, pin: Pin) -> Trial[Jack]:
    work = shared.branch()
    work.section(f"Jack {jack.record.label}")
    work.take(formulas.CAPACITY, jack.capacity, "From the catalogue")
    work.take(formulas.TRAVEL_PER_TURN, jack.travel, _travel_remark(jack))
    if system.input_speed is None:
        work.take(formulas.GIVEN_TRAVEL_SPEED, system.travel_speed, "As entered")
        work.compute(formulas.INPUT_SPEED)
    else:
        work.take(formulas.GIVEN_INPUT_SPEED, system.input_speed, "As entered")
        work.compute(formulas.TRAVEL_SPEED)
    if system.stroke:
        work.compute(formulas.TRAVEL_TIME)
    share = take_share(work, system, formulas.STROKING_SHARE)

    speed = work[formulas.INPUT_SPEED]
    work.take(formulas.STATIC_TORQUE, jack.static_torque)
    work.take(formulas.NO_LOAD_TORQUE, jack.no_load_torque)
    _take_torque(work, jack, speed, formulas.RUNNING_TORQUE, formulas.GROSS_TORQUE, formulas.NET_TORQUE)
    work.compute(formulas.LOAD_FACTOR, formulas.UNIT_TORQUE, formulas.UNIT_POWER, formulas.WORST_POWER)
    work.compute(formulas.SYSTEM_TORQUE, formulas.HOLDING_TORQUE, formulas.MOVING_LOAD)

    power = work.get(formulas.WORST_POWER) or _least_power(work, jack, speed)
    # The list of candidates gives a jack's first open check, so those that steer the pick come before the power.
    checks = [
        checklist.CAPACITY.at_most(work[formulas.WORST_LOAD], jack.capacity),
        speed_check(jack, speed),
        check_buckling(system, jack, pin, work),
        check_power(system, jack, pin, power, share),
    ]
    return Trial(jack, checks, work)


def at_real_speed(system: JackSystem, jack: Jack, pin: Pin, work: Working, speed: float) -> list[Check]:
    work.section("The jack at its real speed")
    work.take(formulas.REAL_SPEED, speed, "From the drive train")
    _take_torque(work, jack, speed, formulas.REAL_TORQUE, formulas.REAL_GROSS_TORQUE, formulas.REAL_NET_TORQUE)
    work.compute(formulas.REAL_TRAVEL_SPEED, formulas.REAL_POWER)
    share = take_share(work, system, formulas.REAL_STROKING_SHARE)
    return [speed_check(jack, speed), check_power(system, jack, pin, work.get(formulas.REAL_POWER), share)]


def _travel_remark(jack: Jack) -> Text:
    if jack.turns_per_inch:
        return "An inch takes ", amount(jack.turns_per_inch, NUMBER), " turns"
    if jack.travel_per_turn:
        return ("From the catalogue",)
    return say("The lead of {}, through {}", amount(jack.lead, LENGTH), jack.ratio)


def _take_torque(work: Working, jack: Jack, speed: float, plain: Term, gross: Term, net: Formula) -> None:
    """Take the running torque at capacity without the no-load torque, which the equations add."""
    if (column := column_for(jack, speed)) is None:
        work.take(plain, None, "The table has no column for this speed")
        return
    if column[0]:
        remark = say("From the column for {}", amount(column[0], SHAFT_SPEED))
    elif jack.columns:
        remark = say("Below the table: the static torque, or the slowest column's if that is more")
    else:
        remark = say("The full-load torque")
    work.take(gross if jack.includes_no_load else plain, column[1], remark)
    if jack.includes_no_load:
        work.compute(net)


def _least_power(work: Working, jack: Jack, speed: float) -> Bounds | None:
    """Bound the power into the worst jack, where its no-load or static torque is unknown."""
    column = column_for(jack, speed)
    if column is None and is_below_the_table(jack, speed):
        column = jack.columns[0]
    share = work[formulas.LOAD_FACTOR] / work[formulas.LOAD_SHARING]
    return Bounds(low=math.tau * speed * column[1] * min(share, 1)) if column else None


def speed_check(jack: Jack, speed: float) -> Check:
    if top_speed(jack) is None:
        lacking = "top speed" if jack.full_load_torque else "running torques"
        return checklist.SPEED.not_checked(f"The catalogue has no {lacking} for this jack.")
    if is_below_the_table(jack, speed):
        text = "{} is below the table's {}, so the static torque is used. Ask the manufacturer to confirm this speed."
        return checklist.SPEED.not_checked(
            say(text, amount(speed, SHAFT_SPEED), amount(jack.columns[0][0], SHAFT_SPEED))
        )
    return checklist.SPEED.at_most(speed, top_speed(jack))
