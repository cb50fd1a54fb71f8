"""The checks of a screw jack, and the quotes that feed them."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from calculators.core.checklist import Checklist
from calculators.core.checks import not_above, same
from calculators.core.kinds import FORCE, LENGTH, POWER, SHAFT_SPEED, TORQUE
from calculators.core.roles import Role
from calculators.drive_train import checklist as drive
from calculators.drive_train import couplings, motor
from calculators.motors.site import RATED_ALTITUDE, RATED_AMBIENT

CHECKLIST = Checklist(drive.CHECKLIST, couplings.CHECKLIST)

_HOURS_TO_WARM_THROUGH = 8  # assumed
USUAL_DUTY_LIMIT = 0.25  # Nook's, for its machine screw jacks. A catalogued power limit holds up to this running share
JACK = Role("Screw jack")
SHAFTS, SHAFTS_AND_COUPLINGS = Role("Shafting"), Role("Shafting and couplings")
SHAFTS_AND_BOXES = Role("Shafting and mitre boxes")
SHAFTS_BOXES_AND_COUPLINGS = Role("Shafting, mitre boxes and couplings")

item = partial(CHECKLIST.item, part=JACK)
CAPACITY = item("Jack capacity", FORCE, "Share the load among more jacks.")
SPEED = item("Input speed", SHAFT_SPEED, "Travel slower.")
JACK_POWER = item("Jack power", POWER, "Travel slower.", asks=("jack_duty_limit",))
BUCKLING = item(
    "Buckling", FORCE, "Shorten or guide the screw, or put it in tension.", asks=("unsupported_length", "end_fixing")
)
JACK_FOUND = CHECKLIST.occasional_item("Jacks")


def _why_a_power_limit_stays(inputs: Mapping[str, Any]) -> str:
    """Return why the limit is not stored, if so: it is thermal, and holds for one site and running time."""
    is_rated_site = same(inputs["ambient"], RATED_AMBIENT) and not_above(inputs["altitude"], RATED_ALTITUDE)
    quoted_share = inputs["jack_duty_limit"] or inputs["running_share"] or 0  # an assumed share vouches for nothing
    is_long_enough = not_above(_HOURS_TO_WARM_THROUGH, inputs["hours_per_day"])
    if is_rated_site and is_long_enough and not_above(USUAL_DUTY_LIMIT, quoted_share):
        return ""
    return (
        "It depends on the running time and the site. A limit is stored only for 8 hours or more per day at 40 °C, "
        "with an entered cyclic duration factor of 25 % or more."
    )


# A slower worm takes less power, so only the screw's own size is the same for every ratio of a model.
_quote = partial(CHECKLIST.quote, part=JACK, table="screw-jacks", named_by=("series", "model", "jack_ratio"))
_torque = partial(_quote, kind=TORQUE, safer=max, usual=("0.05 N·m", "5 kN·m"))
QUOTED_POWER_LIMIT = _quote(
    "jack_power_limit",
    "Power limit of one jack",
    "For this site and running share.",
    feeds=(JACK_POWER,),
    kind=POWER,
    column="max_input_power",
    is_for_one_duty=True,
    stays_if=_why_a_power_limit_stays,
    caps_any_part=True,
    usual=("0.03 kW", "60 kW"),
)
QUOTED_ROOT_DIAMETER = _quote(
    "screw_root_diameter",
    "Screw root diameter",
    "Under the thread, not over it.",
    feeds=(BUCKLING,),
    when_blank="catalogue",
    named_by=("series", "model"),
    kind=LENGTH,
    column="root_diameter",
    same_for_every=("ratio",),
    usual=("6 mm", "300 mm"),
)
QUOTED_SCREW_DIAMETER = _quote(
    "screw_diameter",
    "Screw diameter",
    "Nominal, over the thread. It gives the root diameter.",
    feeds=(BUCKLING,),
    named_by=("series", "model"),
    never_stored="The catalogue holds only the root diameter that the manufacturer gives.",
    kind=LENGTH,
    usual=("10 mm", "350 mm"),
)
QUOTED_STATIC_TORQUE = _torque(
    "jack_static_torque", "Jack's static torque", feeds=(motor.BREAKAWAY_CHECK,), column="static_torque"
)
_torque("jack_no_load_torque", "Jack's no-load torque", feeds=(JACK_POWER,), column="no_load_torque")

NOT_COVERED = (
    "side load and shock",
    "the heat of one long stroke",
    "critical speed of screw and line shafts",
    "torque passed through the first jack of a line",
    "nut wear",
    *drive.NOT_COVERED,
)
