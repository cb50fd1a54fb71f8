"""The checks of a lifting column, and the quotes that feed them."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from calculators.core.checklist import Checklist
from calculators.core.checks import not_above
from calculators.core.kinds import ACCELERATION, FORCE, LENGTH, LINEAR_SPEED, PER_HOUR
from calculators.core.roles import Role
from calculators.drive_train import checklist as drive
from calculators.motors.checklist import ROTOR_INERTIA

CHECKLIST = Checklist(drive.CHECKLIST)

MOST_STANDARD_CYCLES = 10
COLUMN = Role("Lifting column")

item = partial(CHECKLIST.item, part=COLUMN)
_LESS_FORCE = "Use more columns, a stronger chain, or an inverter for a gentler start."
COLUMN_FORCE = item("Column force", FORCE, _LESS_FORCE, asks=(ROTOR_INERTIA,), is_main=True)
STROKE = item("Stroke", LENGTH, "Shorten the stroke.")
SPEED = item("Speed", LINEAR_SPEED, "Lift more slowly.")
DUTY = item("Duty class", remedy="Use a heavy-duty model, or make fewer cycles.")
BRAKING_FORCE = item(
    "Column force when braking", FORCE, "Enter a brake torque, or use a stronger chain.", asks=(ROTOR_INERTIA,)
)
CYCLE_RATE = CHECKLIST.item("Cycles per hour", PER_HOUR, "Use a faster reducer, or make fewer cycles.")
RISING_STOP = CHECKLIST.item("Deceleration when rising", ACCELERATION, asks=("brake_inertia", ROTOR_INERTIA))
MODEL_FOUND = CHECKLIST.occasional_item("Models")


def _why_a_rating_stays(inputs: Mapping[str, Any]) -> str:
    if inputs["column_capacity"] is None or inputs["quoted_stroke"] is None:
        return "A chain carries less the longer it is, so its ratings are stored only with both capacity and stroke."
    if inputs["quoted_cycles"] is not None:
        return "It was quoted with a limit on the cycles an hour, which the catalogue cannot hold."
    if inputs["model"] is None and not not_above(inputs["cycles_per_hour"], MOST_STANDARD_CYCLES):
        return "It is for a heavy-duty chain. Add that model in the admin, with its duty class."
    return ""


# With no catalogued model, the family and the pitch name the chain.
_quote = partial(
    CHECKLIST.quote, part=COLUMN, table="chain-lift-models", named_by=("family", "pitch", "model"), needs_no_row=True
)
_limit = partial(_quote, caps_any_part=True, stays_if=_why_a_rating_stays)
QUOTED_CAPACITY = _limit(
    "column_capacity",
    "Column capacity",
    feeds=(COLUMN_FORCE, BRAKING_FORCE),
    stored_as="capacity",
    kind=FORCE,
    usual=("1 kN", "1000 kN"),
)
QUOTED_STROKE = _limit(
    "quoted_stroke",
    "Longest stroke",
    "Blind stroke included.",
    feeds=(STROKE,),
    stored_as="stroke",
    kind=LENGTH,
    si_unit="m",
    usual=("0.2 m", "30 m"),
)
QUOTED_SPEED = _limit(
    "quoted_speed",
    "Highest speed",
    feeds=(SPEED,),
    stored_as="speed",
    kind=LINEAR_SPEED,
    usual=("0.5 m/min", "60 m/min"),
)
QUOTED_CYCLES = _quote(
    "quoted_cycles",
    "Most cycles an hour",
    "For a model of unknown duty class.",
    feeds=(DUTY,),
    caps_any_part=True,
    is_for_one_duty=True,
    never_stored="It holds for this load and stroke alone.",
    kind=PER_HOUR,
    usual=("1", "300"),
)

NOT_COVERED = ("guides", "a static load at rest", "line shafts", *drive.NOT_COVERED)
