"""One jack under its share of the load: speed, torques and buckling."""

import math

from calculators.core.checks import Bounds, Check, Figure, bounds_of, not_above, same
from calculators.core.formula import Formula, Term
from calculators.core.kinds import LENGTH, NUMBER, SHAFT_SPEED
from calculators.core.quotes import Pin
from calculators.core.selection import Trial
from calculators.core.text import Text, amount, listed, say
from calculators.core.working import Working
from calculators.motors.site import RATED_ALTITUDE, RATED_AMBIENT
from calculators.screw_jack import checklist, formulas
from calculators.screw_jack.form import END_FIXINGS, JackSystem
from calculators.screw_jack.rows import Jack

NO_TORQUE = "The jack's running or no-load torque is unknown."
STEEL_MODULUS = 206e9
# Our own rule: the 1725 rpm column serves 60 Hz four-pole motors, which run at 1750 rpm or so.
TOP_COLUMN, TOP_COLUMN_REACH = 1725 / 60, 1800 / 60


def top_speed(jack: Jack) -> float | None:
    """Return the lower of the maker's limit and the end of its table."""
    last = jack.columns[-1][0] if jack.columns else None
    reach = TOP_COLUMN_REACH if last and same(last, TOP_COLUMN) else last
    return min(filter(None, (reach, jack.max_input_speed)), default=None)


def column_for(jack: Jack, speed: float) -> tuple[float, float] | None:
    """Return the fastest column not over `speed`. Torque falls with speed, so this errs on the safe side.

    One full-load torque is a column that starts from rest.
    """
    if not not_above(speed, top_speed(jack) or speed):
        return None
    if not jack.columns:
        return (0, jack.full_load_torque) if jack.full_load_torque else None
    return next((column for column in reversed(jack.columns) if not_above(column[0], speed)), None)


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

    speed = work[formulas.INPUT_SPEED]
    work.take(formulas.STATIC_TORQUE, jack.static_torque)
    work.take(formulas.NO_LOAD_TORQUE, jack.no_load_torque)
    _take_torque(work, jack, speed, formulas.RUNNING_TORQUE, formulas.GROSS_TORQUE, formulas.NET_TORQUE)
    work.compute(formulas.LOAD_FACTOR, formulas.UNIT_TORQUE, formulas.UNIT_POWER, formulas.WORST_POWER)
    work.compute(formulas.SYSTEM_TORQUE, formulas.HOLDING_TORQUE)

    checks = [
        checklist.CAPACITY.at_most(work[formulas.WORST_LOAD], jack.capacity),
        *_running_checks(system, jack, pin, speed, work.get(formulas.WORST_POWER) or _least_power(work, jack, speed)),
        _buckling_check(system, jack, pin, work),
    ]
    return Trial(jack, checks, work)


def at_real_speed(system: JackSystem, jack: Jack, pin: Pin, work: Working, speed: float) -> list[Check]:
    work.section("The jack at its real speed")
    work.take(formulas.REAL_SPEED, speed, "From the drive train")
    _take_torque(work, jack, speed, formulas.REAL_TORQUE, formulas.REAL_GROSS_TORQUE, formulas.REAL_NET_TORQUE)
    work.compute(formulas.REAL_TRAVEL_SPEED, formulas.REAL_POWER)
    return _running_checks(system, jack, pin, speed, work.get(formulas.REAL_POWER))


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
    remark = say("From the column for {}", amount(column[0], SHAFT_SPEED)) if column[0] else "The full-load torque"
    work.take(gross if jack.includes_no_load else plain, column[1], remark)
    if jack.includes_no_load:
        work.compute(net)


def _least_power(work: Working, jack: Jack, speed: float) -> Bounds | None:
    """Bound the power into the worst jack, where only its no-load torque is unknown."""
    column = column_for(jack, speed)
    share = work[formulas.LOAD_FACTOR] / work[formulas.LOAD_SHARING]
    return Bounds(low=math.tau * speed * column[1] * min(share, 1)) if column else None


def _running_checks(system: JackSystem, jack: Jack, pin: Pin, speed: float, power: Figure) -> list[Check]:
    limit = system.quotes.limit(checklist.QUOTED_POWER_LIMIT, jack.max_input_power, pin)
    missing = "The catalogue gives no power limit."
    is_rated_site = not_above(system.ambient, RATED_AMBIENT) and not_above(system.altitude, RATED_ALTITUDE)
    if jack.max_input_power and not is_rated_site and not system.quotes.for_part(checklist.QUOTED_POWER_LIMIT, pin):
        limit = Bounds(high=bounds_of(limit).high)
        missing = "A jack takes less power on a hot or high site. Enter its maker's limit under “Makers' quotes”."
    if not isinstance(power, float):
        missing = NO_TORQUE
    return [_speed_check(jack, speed), checklist.JACK_POWER.at_most(power, limit, missing=missing)]


def _speed_check(jack: Jack, speed: float) -> Check:
    if top_speed(jack) is None:
        lacking = "top speed" if jack.full_load_torque else "running torques"
        return checklist.SPEED.not_checked(f"The catalogue has no {lacking} for this jack.")
    if jack.columns and not not_above(jack.columns[0][0], speed):
        speeds = amount(speed, SHAFT_SPEED), amount(jack.columns[0][0], SHAFT_SPEED)
        return checklist.SPEED.failed(say("{} is below the table's {}: ask the maker.", *speeds), "Travel faster.")
    return checklist.SPEED.at_most(speed, top_speed(jack))


def _buckling_check(system: JackSystem, jack: Jack, pin: Pin, work: Working) -> Check:
    if system.load_direction == "tension":
        return checklist.BUCKLING.does_not_apply("The screws are in tension.")
    least, diameter = bounds_of(system.quotes.limit(checklist.QUOTED_ROOT_DIAMETER, jack.root_diameter, pin))
    needs = {
        "unsupported length": system.unsupported_length,
        "end fixing": system.end_fixing,
        "screw root diameter": diameter,
    }
    lacking = [name for name, given in needs.items() if given is None]
    if system.end_fixing is None or lacking:
        return checklist.BUCKLING.not_checked(f"Give the {listed(lacking)}.")
    work.section("Buckling")
    is_typed = diameter == system.quotes.given.get(checklist.QUOTED_ROOT_DIAMETER)
    work.take(formulas.ROOT_DIAMETER, diameter, "As entered" if is_typed else "From the catalogue")
    work.take(formulas.MODULUS, STEEL_MODULUS)
    work.take(formulas.END_FACTOR, END_FIXINGS[system.end_fixing], system.end_fixing.capitalize())
    work.compute(formulas.BUCKLING_LOAD, formulas.ROOT_AREA, formulas.EULER_STRESS)
    is_slender = work[formulas.EULER_STRESS] <= system.screw_yield / 2
    column = formulas.SLENDER_COLUMN if is_slender else formulas.STOCKY_COLUMN
    work.compute(column, formulas.BUCKLING_DEMAND)
    capacity = work[column] if least else Bounds(high=work[column])
    missing = "Pin the model that the root diameter is for."
    return checklist.BUCKLING.at_most(work[formulas.BUCKLING_DEMAND], capacity, missing=missing)
