"""The checks of an arrester and its limiter, and the quotes that feed them."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from calculators.core.checklist import Checklist
from calculators.core.kinds import NUMBER, SHAFT_SPEED, SHARE, TORQUE
from calculators.core.roles import Role

CHECKLIST = Checklist()
item = CHECKLIST.item

UNIT, LIMITER = Role("Load arrester"), Role("Torque limiter")
_LESS_TORQUE = "Lower the torque at the unit: use more rope falls or a smaller drum."
_USE_FRICTION = "Use the friction type."

ARREST_TORQUE = item("Arrest torque", TORQUE, _LESS_TORQUE, part=UNIT, is_main=True)
ARREST_FACTOR = item("Arrest factor", NUMBER, part=UNIT)
RECOVERY = item("Recovery torque", TORQUE, _LESS_TORQUE, part=UNIT)
RUPTURE = item("Rupture torque", TORQUE, _LESS_TORQUE, part=UNIT)
SPEED = item(
    "Unit speed", SHAFT_SPEED, "Slow the unit: raise the gearbox ratio, or gear the unit down from the drum.", part=UNIT
)
HYDRAULIC_SPEED = item("Speed for the hydraulic type", SHAFT_SPEED, _USE_FRICTION, part=UNIT)
INERTIA = item("Inertia beyond the limiter", remedy=_USE_FRICTION, part=UNIT)
LIMITER_FITTED = item("Limiter fitted", remedy=_USE_FRICTION, part=UNIT)
HIGHEST_SETTING = item("Limiter setting", SHARE, "Set the limiter lower, or use the friction type.", part=LIMITER)
LIMITER_TORQUE = item(
    "Limiter torque",
    TORQUE,
    "Use a larger limiter, raise the gearbox ratio, or use the friction type with no limiter.",
    asks=("gearbox_ratio",),
    part=LIMITER,
    is_main=True,
)
LIMITER_LIFTS = item("Limiter lifts the load", SHARE, "Set the limiter higher.", part=LIMITER)
UNIT_FOUND = CHECKLIST.occasional_item("Arrest units")


def _why_a_torque_stays(inputs: Mapping[str, Any]) -> str:
    if any(inputs[quote.name] is not None for quote in CHECKLIST.quotes if quote.table == "arrest-series"):
        return "It was quoted with a factor, speed or setting that the catalogue cannot hold for one unit."
    return ""


_NAMES_A_UNIT = ("series", "unit", "arrest_type")
_of_unit = partial(
    CHECKLIST.quote,
    part=UNIT,
    table="arrest-units",
    named_by=_NAMES_A_UNIT[:2],
    stays_if=_why_a_torque_stays,
    kind=TORQUE,
    usual=("200 N·m", "2000 kN·m"),
)
_of_series = partial(
    CHECKLIST.quote,
    part=UNIT,
    table="arrest-series",
    needs_no_row=True,
    named_by=_NAMES_A_UNIT[:2],
    never_stored="It is for one unit, but the catalogue holds one figure for the whole series.",
)
_speed = partial(_of_series, kind=SHAFT_SPEED, usual=("5 rpm", "300 rpm"))
# These two differ between the types, so the type is part of the name.
QUOTED_TORQUE = _of_unit(
    "quoted_arrest_torque",
    "Unit's arrest torque",
    feeds=(ARREST_TORQUE,),
    stored_as="{arrest_type}_torque",
    named_by=_NAMES_A_UNIT,
)
QUOTED_FACTOR = _of_series(
    "quoted_arrest_factor",
    "Arrest factor",
    feeds=(ARREST_FACTOR,),
    named_by=_NAMES_A_UNIT,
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
CHECKLIST.quote(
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
