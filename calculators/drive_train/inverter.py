"""The inverter: the power that comes back to it, and its specification."""

from calculators.core.builder import ORDER_TO_SPECIFICATION, SheetBuilder
from calculators.core.checklist import Checklist
from calculators.core.kinds import CURRENT, POWER, SHARE
from calculators.core.roles import Role
from calculators.core.text import amount, if_known, joined, say
from calculators.core.working import Working
from calculators.drive_train.book import formula
from calculators.drive_train.brake import STOPPED_INERTIA
from calculators.drive_train.motor import RAMP_TORQUE, START, STARTING_DEMAND
from calculators.drive_train.pair import Combination, DrivePart, Pair, PartResult
from calculators.drive_train.rotor import WorseIfHeavy

LIFTING_OVERLOAD = 1.5  # the least for an inverter under a hanging load; ours
ROLE = Role("Inverter")

RETURNED_POWER = formula(
    "returned_power", "Power sent back, at most", "P_r = 2 * pi * n_s * (T_h / i + 2 * pi * n_s * J_s / t_r)", POWER
)
_RETURNED_POWER = WorseIfHeavy(RETURNED_POWER)


def check(work: Working, tried: Combination) -> PartResult:
    """Work out the power that comes back. The inverter is bought to a specification, so it has no checks."""
    if tried.is_inverter:
        if not tried.has_brake:  # a brake's stop has worked it out already
            work.compute(STOPPED_INERTIA)
        work.compute(_RETURNED_POWER.suited_to(work))
    return PartResult()


def _overload(pair: Pair) -> float | None:
    ramp, rated = pair.work.get(RAMP_TORQUE), pair.motor.rated_torque
    if not ramp:
        return ramp
    overload = max(ramp, pair.work[STARTING_DEMAND] / pair.options.torque_margin, rated) / rated
    return max(overload, LIFTING_OVERLOAD) if pair.demand.hangs else overload


def buy(sheet: SheetBuilder, pair: Pair) -> None:
    if not pair.is_inverter:
        return
    work, motor = pair.work, pair.motor
    current = amount(motor.rated_current, CURRENT) if motor.rated_current else "the motor's rated current"
    duty = joined(
        say("{} torque for {}", amount(_overload(pair), SHARE), work.amount(START.time)),
        say("with a resistor or a supply that takes {} back", work.amount(RETURNED_POWER)),
    )
    specification = joined(
        say("For {} {}", current, pair.options.site_text),
        if_known(duty, "its overload and its braking resistor are still to be worked out from the rotor's inertia"),
        "proving its torque at rest before it opens the brake" if pair.demand.hangs else "",
    )
    sheet.buy(ROLE, ORDER_TO_SPECIFICATION, specification)


PART = DrivePart(role=ROLE, checklist=Checklist(), buy=buy, check=check)
