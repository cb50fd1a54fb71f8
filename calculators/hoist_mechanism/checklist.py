"""The checks that a whole hoist adds to those of its drive and its arrester."""

from calculators.core.checklist import Checklist
from calculators.core.kinds import FORCE, LENGTH, SHAFT_SPEED, SHARE
from calculators.core.roles import Role
from calculators.drive_train import checklist as drive
from calculators.hoist import checklist as arrest
from calculators.motors.checklist import ROTOR_INERTIA

CHECKLIST = Checklist(drive.CHECKLIST, arrest.CHECKLIST)
item = CHECKLIST.item

ROPE, DRUM_AND_SHEAVES = Role("Rope"), Role("Drum and sheaves")
DRUM, SHEAVE, EQUALISER = Role("Drum"), Role("Sheave"), Role("Equaliser sheave")
GROUP = item("Mechanism group", remedy="Shorten the life, or lighten the spectrum with a larger hoist.", part=ROPE)
ROPE_STRENGTH = item("Rope strength", FORCE, "Use more falls, or a stronger series.", part=ROPE, is_main=True)
ROTATION = item("Rope against spinning", remedy="Choose a rotation-resistant series, or use two falls.", part=ROPE)
ROPE_PEAK = item("Rope at the hardest start or stop", FORCE, asks=("brake_torque", ROTOR_INERTIA), part=ROPE)
DRUM_DIAMETER = item("Drum diameter", LENGTH, "Use a larger drum, or leave it blank.", part=DRUM_AND_SHEAVES)
_HIGHER_SETTING = "Set the limiter higher, or lengthen the ramp."
LIMITER_STARTS = item("Limiter passes the start", SHARE, _HIGHER_SETTING, asks=(ROTOR_INERTIA,), part=arrest.LIMITER)
TRIPPING = item("Unit speed as the brake closes", SHAFT_SPEED, asks=("brake_delay", ROTOR_INERTIA), part=arrest.UNIT)
_HIGHER_TRIP = "Raise the trip speed, or leave it blank."
TRIP_SETTING = item("Trip speed", SHAFT_SPEED, _HIGHER_TRIP, part=arrest.UNIT, label="Arrester trip speed")
ROPE_FOUND = CHECKLIST.occasional_item("Ropes")

CHECKLIST.quote(
    "rope_breaking_force",
    "Rope's breaking force",
    feeds=(ROPE_STRENGTH,),
    part=ROPE,
    table="ropes",
    named_by=("rope_series", "rope"),
    column="breaking_force",
    kind=FORCE,
    usual=("3 kN", "5 MN"),
)

NOT_COVERED = (
    "strength of drum, shafts, hook and structure",
    "the drum's bearings, which must keep the rope's pull off the reducer",
    "fleet angle, and more than one rope layer",
    "dynamic and test loads, and the shock of an arrest",
    "limit switches and overload protection",
    "dangerous loads, such as molten metal",
    *drive.NOT_COVERED,
)
