"""The ways in which a motor can fail whatever it drives, and the figures that its maker can quote."""

from functools import partial

from calculators.core.checklist import Checklist, only_if_pinned
from calculators.core.checks import Check, not_above
from calculators.core.kinds import INERTIA, NUMBER, SHARE, TIME, TORQUE
from calculators.core.roles import Role
from calculators.motors.rows import Motor

ROLE = Role("Motor")
CHECKLIST = Checklist()
_item = partial(CHECKLIST.item, part=ROLE)

_LIGHTER_START = "Start with less load or inertia, or more gently."
_FEWER_STARTS = "Start less often, or more gently."
SITE = _item("Site")
PULL_UP = _item("Pull-up torque", TORQUE, _LIGHTER_START)
RUN_UP = _item("Run-up time", TIME, _LIGHTER_START)
TIME_TO_START = _item("Time for the starts", TIME, _FEWER_STARTS, asks=("load_inertia",))
HEATING = _item("Motor heating", SHARE, _FEWER_STARTS, asks=("load_inertia",))

_OF_A_START = (RUN_UP, TIME_TO_START, HEATING)
_quote = partial(CHECKLIST.quote, part=ROLE, table="motors", named_by=("motor",))
# A weaker motor starts its load more gently, and a heavier rotor slows a falling one: these have no safe side.
_of_curve = partial(_quote, feeds=(PULL_UP, *_OF_A_START), has_no_safe_side=True, kind=NUMBER, most=10)
STARTING_RATIO = _of_curve(
    "motor_starting_ratio", "Motor's starting torque ratio", column="starting_ratio", usual=("0.5", "4.5")
)
BREAKDOWN_RATIO = _of_curve(
    "motor_breakdown_ratio", "Motor's breakdown torque ratio", column="breakdown_ratio", least=1, usual=("1.5", "4.5")
)
CURRENT_RATIO = _quote(
    "motor_current_ratio",
    "Motor's starting current ratio",
    feeds=(HEATING,),
    column="starting_current_ratio",
    safer=max,
    kind=NUMBER,
    least=1,
    most=20,
    usual=("2.5", "12"),
)
ROTOR_INERTIA = _quote(
    "motor_inertia",
    "Rotor inertia",
    feeds=_OF_A_START,
    column="inertia",
    safer=max,
    has_no_safe_side=True,
    kind=INERTIA,
    usual=("1 kg·cm²", "100 kg·m²"),
)
STALL_TIME = _quote(
    "motor_stall_time",
    "Motor's hot stall time",
    feeds=_OF_A_START,
    column="hot_stall_time",
    kind=TIME,
    usual=("2 s", "120 s"),
)
QUOTES = CHECKLIST.quotes
CURVE_QUOTES = (STARTING_RATIO.name, BREAKDOWN_RATIO.name)
START_QUOTES = (*CURVE_QUOTES, ROTOR_INERTIA.name, STALL_TIME.name)

PART = ROLE.name  # a released name, kept for plug-ins


def within_reason(check: Check, torque: float | None, motor: Motor) -> Check:
    """Keep a motor that lacks the figure for `check` from being offered for more than its rated torque."""
    lacks = motor.starting_ratio is None or motor.breakdown_ratio is None
    return only_if_pinned(check) if lacks and not not_above(torque or 0, motor.rated_torque) else check
