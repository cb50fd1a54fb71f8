"""The checks of an arrester and its limiter, and the quotes that feed them."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from calculators.core.checklist import Checklist
from calculators.core.kinds import NUMBER, SHAFT_SPEED, SHARE, TORQUE
from calculators.core.roles import Role

CHECKLIST = Checklist()

UNIT, LIMITER = Role("Load arrester"), Role("Torque limiter")
_LESS_TORQUE = "Lower the torque at the unit: use more rope falls or a smaller drum."
_LESS_SPEED = "Slow the unit: raise the gearbox ratio, or gear the unit down from the drum."
_LARGER_LIMITER = "Use a larger limiter, raise the gearbox ratio, or use the friction type with no limiter."
_USE_FRICTION = "Use the friction type."

_unit_item = partial(CHECKLIST.item, part=UNIT)
ARREST_TORQUE = _unit_item("Arrest torque", TORQUE, _LESS_TORQUE, is_main=True)
ARREST_FACTOR = _unit_item("Arrest factor", NUMBER)
RECOVERY = _unit_item("Recovery torque", TORQUE, _LESS_TORQUE)
RUPTURE = _unit_item("Rupture torque", TORQUE, _LESS_TORQUE)
SPEED = _unit_item("Unit speed", SHAFT_SPEED, _LESS_SPEED)
HYDRAULIC_SPEED = _unit_item("Speed for the hydraulic type", SHAFT_SPEED, _USE_FRICTION)
INERTIA = _unit_item("Inertia beyond the limiter", remedy=_USE_FRICTION)
LIMITER_FITTED = _unit_item("Limiter fitted", remedy=_USE_FRICTION)

_limiter_item = partial(CHECKLIST.item, part=LIMITER)
HIGHEST_SETTING = _limiter_item("Limiter setting", SHARE, "Set the limiter lower, or use the friction type.")
LIMITER_TORQUE = _limiter_item("Limiter torque", TORQUE, _LARGER_LIMITER, asks=("gearbox_ratio",), is_main=True)
LIMITER_LIFTS = _limiter_item("Limiter lifts the load", SHARE, "Set the limiter higher.")
UNIT_FOUND = CHECKLIST.occasional_item("Arrest units")


def _why_a_torque_stays(inputs: Mapping[str, Any]) -> str:
    if any(inputs[quote.name] is not None for quote in CHECKLIST.quotes if quote.table == "arrest-series"):
        return "It was quoted with a factor, speed or setting that the catalogue cannot hold for one unit."
    return ""


_quote = partial(CHECKLIST.quote, part=UNIT, named_by=("series", "unit"))
_of_unit = partial(
    _quote, table="arrest-units", stays_if=_why_a_torque_stays, kind=TORQUE, usual=("200 N·m", "2000 kN·m")
)
_FOR_ONE_UNIT = "It is for one unit, but the catalogue holds one figure for the whole series."
_of_series = partial(_quote, table="arrest-series", needs_no_row=True, never_stored=_FOR_ONE_UNIT)
_speed = partial(_of_series, kind=SHAFT_SPEED, usual=("5 rpm", "300 rpm"))
# These two differ between the types, so the type is part of the name.
QUOTED_TORQUE = _of_unit(
    "quoted_arrest_torque",
    "Unit's arrest torque",
    feeds=(ARREST_TORQUE,),
    stored_as="{arrest_type}_torque",
    named_by=("series", "unit", "arrest_type"),
)
QUOTED_FACTOR = _of_series(
    "quoted_arrest_factor",
    "Arrest factor",
    feeds=(ARREST_FACTOR, ARREST_TORQUE),
    named_by=("series", "unit", "arrest_type"),
    safer=max,
    kind=NUMBER,
    least=1,
    usual=("1.2", "5"),
)
_of_unit("quoted_recovery_torque", "Unit's recovery torque", feeds=(RECOVERY,), column="recovery_torque")
_of_unit("quoted_rupture_torque", "Unit's rupture torque", feeds=(RUPTURE,), column="rupture_torque")
_speed("quoted_unit_speed", "Unit's top speed", feeds=(SPEED,), column="max_speed")
_speed("quoted_hydraulic_speed", "Top speed, hydraulic", feeds=(HYDRAULIC_SPEED,), column="max_hydraulic_speed")
_of_series(
    "quoted_limiter_setting",
    "Highest limiter setting",
    feeds=(HIGHEST_SETTING,),
    column="max_limiter_setting",
    kind=SHARE,
    least=1,
    most=10,
    usual=("110 %", "200 %"),
)
QUOTED_LIMITER_TORQUE = CHECKLIST.quote(
    "quoted_limiter_torque",
    "Limiter's top torque",
    feeds=(LIMITER_TORQUE,),
    part=LIMITER,
    table="torque-limiters",
    named_by=("limiter",),
    column="max_torque",
    kind=TORQUE,
    usual=("2 N·m", "20 kN·m"),
)

NOT_COVERED = (
    "rope, drum and brake",
    "upper rope layers",
    "the shock of an arrest on rope, shaft and structure",
    "any gearing to the unit",
)
