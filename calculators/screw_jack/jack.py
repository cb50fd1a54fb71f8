"""One jack under its share of the load: speed, torques and buckling."""

from calculators.core.checks import Check, at_most, failed, not_above, not_checked, same
from calculators.core.kinds import FORCE, NUMBER, POWER, SHAFT_SPEED
from calculators.core.selection import Trial
from calculators.core.text import amount, say
from calculators.core.working import Working
from calculators.screw_jack import formulas as f
from calculators.screw_jack.form import END_FIXINGS, JackSystem
from calculators.screw_jack.rows import Jack

INCH = 0.0254
STEEL_MODULUS = 206e9
# Our own rule: the 1725 rpm column serves 60 Hz four-pole motors, which run at 1750 rpm or so.
TOP_COLUMN, TOP_COLUMN_REACH = 1725 / 60, 1800 / 60


def top_speed(jack: Jack) -> float:
    last = jack.columns[-1][0]
    return TOP_COLUMN_REACH if same(last, TOP_COLUMN) else last


def column_for(jack: Jack, speed: float) -> tuple[float, float] | None:
    """The fastest column that is not faster than `speed`. Torque falls with speed, so this errs on the safe side."""
    if not jack.columns or not not_above(speed, top_speed(jack)):
        return None
    return next((column for column in reversed(jack.columns) if not_above(column[0], speed)), None)


def try_jack(system: JackSystem, shared: Working, jack: Jack) -> Trial[Jack]:
    work = shared.branch()
    work.section(f"Jack {jack.record.label}")
    work.take(f.CAPACITY, jack.capacity, "From the catalogue")
    turns = ("An inch takes ", amount(jack.turns_per_inch, NUMBER), " turns")
    work.take(f.TRAVEL_PER_TURN, INCH / jack.turns_per_inch, turns)
    if system.input_speed is None:
        work.take(f.GIVEN_TRAVEL_SPEED, system.travel_speed, "As entered")
        work.compute(f.INPUT_SPEED)
    else:
        work.take(f.GIVEN_INPUT_SPEED, system.input_speed, "As entered")
        work.compute(f.TRAVEL_SPEED)
    if system.stroke:
        work.compute(f.TRAVEL_TIME)

    speed = work[f.INPUT_SPEED]
    if column := column_for(jack, speed):
        work.take(f.RUNNING_TORQUE, column[1], ("From the column for ", amount(column[0], SHAFT_SPEED)))
    else:
        work.take(f.RUNNING_TORQUE, None, "The table has no column for this speed")
    work.take(f.STATIC_TORQUE, jack.static_torque, "From the catalogue")
    work.take(f.NO_LOAD_TORQUE, jack.no_load_torque, "From the catalogue")
    work.compute(f.LOAD_FACTOR, f.UNIT_TORQUE, f.UNIT_POWER, f.SYSTEM_TORQUE)

    checks = [
        at_most("Jack capacity", work[f.JACK_LOAD], jack.capacity, FORCE, remedy="Share the load among more jacks."),
        _speed_check(jack, speed),
    ]
    if jack.max_input_power:
        power, missing = work.get(f.UNIT_POWER), "The jack's running torque is unknown."
        checks.append(
            at_most("Jack power", power, jack.max_input_power, POWER, missing=missing, remedy="Travel slower.")
        )
    if system.load_direction == "compression":
        checks.append(_buckling_check(system, jack, work))
    return Trial(jack, checks, work)


def _speed_check(jack: Jack, speed: float) -> Check:
    if not jack.columns:
        return not_checked("Input speed", "The catalogue has no running torques for this jack.")
    if not not_above(jack.columns[0][0], speed):
        speeds = amount(speed, SHAFT_SPEED), amount(jack.columns[0][0], SHAFT_SPEED)
        return failed("Input speed", say("{} is below the table's {}: ask the maker.", *speeds), "Travel faster.")
    return at_most("Input speed", speed, top_speed(jack), SHAFT_SPEED, remedy="Travel slower.")


def _buckling_check(system: JackSystem, jack: Jack, work: Working) -> Check:
    diameter = system.screw_root_diameter or jack.root_diameter
    needs = {
        "unsupported length": system.unsupported_length,
        "end fixing": system.end_fixing,
        "screw root diameter": diameter,
    }
    if system.end_fixing is None or None in needs.values():
        return not_checked("Buckling", f"Give the {', '.join(name for name, given in needs.items() if given is None)}.")
    work.section("Buckling")
    work.take(f.ROOT_DIAMETER, diameter, "As entered" if system.screw_root_diameter else "From the catalogue")
    work.take(f.MODULUS, STEEL_MODULUS)
    work.take(f.END_FACTOR, END_FIXINGS[system.end_fixing], system.end_fixing.capitalize())
    work.compute(f.BUCKLING_LOAD, f.BUCKLING_DEMAND)
    remedy = "Shorten or guide the screw, or put it in tension."
    return at_most("Buckling", work[f.BUCKLING_DEMAND], work[f.BUCKLING_LOAD], FORCE, remedy=remedy)
