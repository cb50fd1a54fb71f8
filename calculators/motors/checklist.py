"""The ways in which a motor can fail whatever it drives, and the figures that its maker can quote."""

from functools import partial

from calculators.core.checklist import Item, only_if_pinned
from calculators.core.checks import Check, not_above
from calculators.core.kinds import INERTIA, NUMBER, SHARE, TIME, TORQUE
from calculators.core.quotes import Quote
from calculators.motors.rows import Motor

PART = "Motor"

_quote = partial(Quote, table="motors", named_by=("motor",))
_ratio = partial(_quote, kind=NUMBER, most=10)
QUOTES = (
    # A weaker motor starts its load more gently, and a heavier rotor slows a falling one.
    _ratio(
        "motor_starting_ratio",
        "Motor's starting torque ratio",
        column="starting_ratio",
        has_no_safe_side=True,
        usual=("0.5", "4.5"),
    ),
    _ratio(
        "motor_breakdown_ratio",
        "Motor's breakdown torque ratio",
        column="breakdown_ratio",
        has_no_safe_side=True,
        least=1,
        usual=("1.5", "4.5"),
    ),
    _ratio(
        "motor_current_ratio",
        "Motor's starting current ratio",
        column="starting_current_ratio",
        safer=max,
        least=1,
        most=20,
        usual=("2.5", "12"),
    ),
    _quote(
        "motor_inertia",
        "Rotor inertia",
        kind=INERTIA,
        column="inertia",
        safer=max,
        has_no_safe_side=True,
        usual=("1 kg·cm²", "100 kg·m²"),
    ),
    _quote("motor_stall_time", "Motor's hot stall time", kind=TIME, column="hot_stall_time", usual=("2 s", "120 s")),
)
CURVE_QUOTES = ("motor_starting_ratio", "motor_breakdown_ratio")
START_QUOTES = (*CURVE_QUOTES, "motor_inertia", "motor_stall_time")

_LIGHTER_START = "Start with less load or inertia, or more gently."
_FEWER_STARTS = "Start less often, or more gently."
SITE = Item("Site", part=PART)
PULL_UP = Item("Pull-up torque", TORQUE, _LIGHTER_START, CURVE_QUOTES, PART)
RUN_UP = Item("Run-up time", TIME, _LIGHTER_START, START_QUOTES, PART)
TIME_TO_START = Item("Time for the starts", TIME, _FEWER_STARTS, (*START_QUOTES, "load_inertia"), PART)
HEATING = Item("Motor heating", SHARE, _FEWER_STARTS, (*START_QUOTES, "motor_current_ratio", "load_inertia"), PART)


def within_reason(check: Check, torque: float | None, motor: Motor) -> Check:
    """A motor that lacks the figure for `check` is not offered for more than its rated torque."""
    lacks = motor.starting_ratio is None or motor.breakdown_ratio is None
    return only_if_pinned(check) if lacks and not not_above(torque or 0, motor.rated_torque) else check
