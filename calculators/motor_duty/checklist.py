from dataclasses import replace

from calculators.core.checklist import Checklist
from calculators.core.kinds import TORQUE
from calculators.motors import checklist as any_motor
from calculators.motors.checklist import BREAKDOWN_RATIO, ROLE

CHECKLIST = Checklist(any_motor.CHECKLIST)
item = CHECKLIST.item

_LESS_TORQUE = "Gear the load down, or choose a motor with more poles."
EQUIVALENT = item("Equivalent torque", TORQUE, _LESS_TORQUE, part=ROLE)
RMS = item("RMS torque", TORQUE, _LESS_TORQUE, part=ROLE)
WORST_STRETCH = item("Worst 10 minutes", TORQUE, _LESS_TORQUE, part=ROLE)
PEAK = item("Peak torque", TORQUE, _LESS_TORQUE, asks=(BREAKDOWN_RATIO,), part=ROLE)
MOTOR_FOUND = CHECKLIST.occasional_item("Motors")

# Here the breakdown torque counts against the peak too, whether or not a start is checked.
QUOTES = tuple(
    replace(quote, feeds=(PEAK.name, *quote.feeds)) if quote is BREAKDOWN_RATIO else quote for quote in any_motor.QUOTES
)

NOT_COVERED = (
    "an inverter supply",
    "overspeed or electrical braking under a driving load",
    "a brake for a hanging load",
    "shaft loads",
    "supply and switchgear",
)
