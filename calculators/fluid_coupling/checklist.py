"""The checks of a motor with a fluid coupling, and the quotes that feed them."""

from dataclasses import replace
from functools import partial

from calculators.core.checklist import Checklist
from calculators.core.kinds import ENERGY, PER_HOUR, POWER, SHAFT_SPEED, SHARE, TIME, TORQUE
from calculators.core.roles import Role
from calculators.motors import checklist as motors
from calculators.motors.checklist import CURVE_QUOTES, HEATING, START_QUOTES

CHECKLIST = Checklist((HEATING,))

COUPLING = Role("Fluid coupling")
_STRONGER = "Use a larger motor or coupling, or raise the gear ratio."
_LARGER = "Use a larger coupling."

_motor_item = partial(CHECKLIST.item, part=motors.ROLE)
_start_item = partial(_motor_item, asks=(*START_QUOTES, "load_inertia"))
DESIGN_POWER = _motor_item("Design power", POWER)
WORKING_TORQUE = _motor_item("Working torque", TORQUE, _STRONGER, asks=CURVE_QUOTES)
STALL_TIME = _start_item("Time below breakdown speed", TIME, "Use a smaller coupling or a larger motor.")
START_OVERLOAD = _start_item("Overload during the start", TIME, "Use a larger motor, or lessen the inertia.")

_coupling_item = partial(CHECKLIST.item, part=COUPLING)
WORKING_POINT = _coupling_item("Working point", remedy=_STRONGER, asks=CURVE_QUOTES)
OUTPUT_SPEED = _coupling_item("Output speed", SHARE, "Change the gear ratio, or the motor's poles.", asks=CURVE_QUOTES)
SLIP = _coupling_item("Coupling slip", SHARE, _LARGER, asks=CURVE_QUOTES)
COUPLING_POWER = _coupling_item("Coupling power", POWER, _LARGER)
COUPLING_SPEED = _coupling_item("Coupling speed", SHAFT_SPEED, "Use a motor with more poles.")
STARTS = _coupling_item("Starts an hour", PER_HOUR, "Start less often.")
BREAKAWAY = _coupling_item("Breakaway", TORQUE, _STRONGER, asks=CURVE_QUOTES)
RUN_UP = _coupling_item("Run-up", TORQUE, _STRONGER, asks=CURVE_QUOTES)
START_HEAT = _coupling_item(
    "Heat of a start", ENERGY, "Use a larger coupling, or lessen the inertia.", asks=("load_inertia",)
)
MOTOR_FOUND = CHECKLIST.occasional_item("Motors")
COUPLING_FOUND = CHECKLIST.occasional_item("Coupling")
START_SOLVED = CHECKLIST.occasional_item("Start", "Check the inertias.")
SEARCH_LIMIT = CHECKLIST.occasional_item("Search limit", "Pin a motor or a coupling.")

USUAL_POWERS = ("0.05 kW", "5 MW")
_quote = partial(CHECKLIST.quote, part=COUPLING, table="fluid-couplings", named_by=("coupling_series", "coupling"))
_with_motor = partial(
    _quote,
    named_by=("coupling_series", "coupling", "motor"),
    is_for_one_duty=True,
    never_stored="It holds at this motor's speed, or for its start, alone.",
)
QUOTED_POWER_LIMIT = _with_motor(
    "coupling_power_limit", "Coupling's power at this speed", feeds=(COUPLING_POWER,), kind=POWER, usual=USUAL_POWERS
)
QUOTED_SPEED_LIMIT = _quote(
    "coupling_speed_limit",
    "Coupling's top speed",
    feeds=(COUPLING_SPEED,),
    kind=SHAFT_SPEED,
    usual=("700 rpm", "4000 rpm"),
)
QUOTED_STARTS = _quote(
    "coupling_starts_limit",
    "Coupling's starts an hour",
    feeds=(STARTS,),
    kind=PER_HOUR,
    column="max_starts_per_hour",
    is_for_one_duty=True,
    never_stored="It depends on the heat of each start, so it holds for this load alone.",
    usual=("1", "60"),
)
QUOTED_SLIP = _quote(
    "coupling_rated_slip",
    "Coupling's rated slip",
    feeds=(SLIP, OUTPUT_SPEED),
    kind=SHARE,
    column="rated_slip",
    has_no_safe_side=True,  # it depends on the fill and the load, so it only fills a blank cell
    safer=max,
    most=0.5,
    usual=("1 %", "10 %"),
)
QUOTED_STALL_TORQUE = _with_motor(
    "coupling_stall_torque",
    "Coupling's torque at rest",
    "Its stall torque, with the motor at full speed.",
    feeds=(BREAKAWAY, RUN_UP, STALL_TIME, START_OVERLOAD, HEATING),
    has_no_safe_side=True,  # too little leaves the load at rest, and too much drags the motor down
    kind=TORQUE,
    usual=("1 N·m", "50 kN·m"),
)
QUOTED_START_TIME = _with_motor(
    "coupling_start_time",
    "Starting time",
    "The maker's figure for this drive.",
    feeds=(STALL_TIME, START_OVERLOAD, START_HEAT, HEATING),
    safer=max,
    kind=TIME,
    usual=("0.5 s", "300 s"),
)
QUOTED_HEAT_LIMIT = _with_motor(
    "coupling_heat_limit",
    "Coupling's permissible heat per start",
    "From its running temperature.",
    feeds=(START_HEAT,),
    kind=ENERGY,
    usual=("10 kJ", "100000 kJ"),
)

# The motor's quotes, with the checks that they feed here in place of those of a direct start.
_OF_A_START = (STALL_TIME, START_OVERLOAD, HEATING)
_OF_THE_CURVE = (WORKING_POINT, BREAKAWAY, RUN_UP, *_OF_A_START)
_FEEDS = {
    motors.STARTING_RATIO: _OF_THE_CURVE,
    motors.BREAKDOWN_RATIO: _OF_THE_CURVE,
    motors.CURRENT_RATIO: (HEATING,),
    motors.ROTOR_INERTIA: _OF_A_START,
    motors.STALL_TIME: (STALL_TIME, START_OVERLOAD),
}
MOTOR_QUOTES = tuple(replace(quote, feeds=tuple(item.name for item in items)) for quote, items in _FEEDS.items())

NOT_COVERED = (
    "oil temperature during a start",
    "fill level",
    "peak torque into the gearbox",
    "a site above 40 °C or 1,000 m",
)
