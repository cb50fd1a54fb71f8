"""The checks of a variator and its maker's reducer, and the quotes that feed them."""

from functools import partial

from calculators.core.checklist import Checklist
from calculators.core.kinds import POWER, SHAFT_SPEED, TORQUE
from calculators.core.roles import Role
from calculators.drive_train import rating

CHECKLIST = Checklist(rating.CHECKLIST)
item = CHECKLIST.item

UNIT = Role("Variator")
_RANGE = "Narrow the speed range, or change the reducer ratio."
LOW_SPEED = item("Reaches the lowest speed", SHAFT_SPEED, _RANGE, part=UNIT)
TOP_SPEED = item("Reaches the top speed", SHAFT_SPEED, _RANGE, part=UNIT)
LOW_POWER = item("Power at lowest speed", POWER, part=UNIT, is_main=True)
TOP_POWER = item("Power at top speed", POWER, part=UNIT, is_main=True)
TOP_RATING = item("Power against the top rating", POWER, part=UNIT, is_main=True)
_STRONGER = "Choose a reducer series, or enter the ratio of a stronger one."
REDUCER = item("Reducer", TORQUE, _STRONGER, asks=("reducer_ratio",), part=rating.ROLE)
UNIT_FOUND = CHECKLIST.occasional_item("Variators")

USUAL_POWERS = ("0.02 kW", "200 kW")
_rating = partial(
    CHECKLIST.quote,
    feeds=(LOW_POWER, TOP_POWER, TOP_RATING),
    part=UNIT,
    table="variators",
    named_by=("series", "size"),
    kind=POWER,
    usual=USUAL_POWERS,
)
QUOTED_LOW_RATING = _rating(
    "quoted_power_at_min_speed", "Rating at the unit's lowest speed", stored_as="rating_at_min_speed"
)
QUOTED_TOP_RATING = _rating(
    "quoted_power_at_max_speed", "Rating at the unit's top speed", stored_as="rating_at_max_speed"
)
QUOTED_REDUCER_TORQUE = CHECKLIST.quote(
    "quoted_reducer_torque",
    "Rated torque of the maker's reducer",
    feeds=(REDUCER,),
    part=rating.ROLE,
    table="variator-reducers",
    named_by=("series", "size", "reducer_ratio"),
    column="rated_torque",
    row_named_by=("reducer_ratio",),
    kind=TORQUE,
    usual=("5 N·m", "100 kN·m"),
)

NOT_COVERED = (
    "overhung load",
    "the variator's heat",
    "a site above 40 °C or 1,000 m",
    "peaks at the start",
    "a load that peaks between the two speeds",
    "a brake for a hanging load",
)
