from dataclasses import dataclass, field
from functools import partial

from calculators.core.form import Form, Group
from calculators.core.inputs import Choice, Falls, Flag, Quantity, Reduction
from calculators.core.kinds import LENGTH, LINEAR_SPEED, MASS, NUMBER, RATIO, SHAFT_SPEED, SHARE
from calculators.core.quotes import Quotes
from calculators.core.rows import labels_of, series_of
from calculators.hoist.checklist import CHECKLIST


@dataclass(frozen=True)
class Hoist:
    load: float
    dead_weight: float
    reeving: float
    drum_diameter: float
    gearbox_ratio: float | None
    motor_speed: float | None
    hook_speed: float | None = field(default=None, kw_only=True)
    limiter_possible: bool
    inertia_after_limiter: bool
    arrest_type: str
    drum_to_unit_ratio: float
    limiter_setting: float
    drive_efficiency: float | None
    recovery: bool
    rupture_safety_factor: float | None
    series: str | None
    unit: str | None
    limiter: str | None
    quotes: Quotes


USUAL_HOOK_SPEED = ("0.1 m/min", "250 m/min")
LOAD = Quantity("load", "Payload", kind=MASS, symbol="m_L", usual=("50 kg", "1000 t"))
DEAD_WEIGHT = Quantity(
    "dead_weight",
    "Dead weight",
    "Hook block and tackle.",
    "0 kg",
    kind=MASS,
    symbol="m_D",
    least=0,
    usual=("1 kg", "200 t"),
)
LIMITER_POSSIBLE = Flag("limiter_possible", "Torque limiter can be fitted", default="yes")
INERTIA_AFTER_LIMITER = Flag("inertia_after_limiter", "Much inertia beyond it", default="no")
_ARREST_TYPES = {"auto": "automatic", "friction": "friction", "hydraulic": "hydraulic"}
ARREST_TYPE = Choice("arrest_type", "Arrest type", default="auto", options=_ARREST_TYPES)
LIMITER_SETTING = Quantity(
    "limiter_setting",
    "Limiter setting",
    "Slip torque over static torque.",
    "110 %",
    kind=SHARE,
    symbol="s_l",
    least=1,  # any lower, and the limiter slips under the hanging load
    most=10,
    usual=("105 %", "150 %"),
)
UNIT_OPTIONS = (
    Quantity(
        "drum_to_unit_ratio",
        "Drum to unit ratio",
        "Drum speed over unit speed.",
        "1",
        kind=RATIO,
        symbol="k",
        usual=("0.1", "10"),
    ),
    Flag("recovery", "Recovery drive", "The unit's own drive must lift the load.", "no"),
    Quantity(
        "rupture_safety_factor",
        "Rupture safety factor",
        when_blank="none",
        kind=NUMBER,
        symbol="f_r",
        least=1,
        usual=("1", "10"),
    ),
    Choice("series", "Series", when_blank="any", listed=lambda catalogue: series_of(catalogue.units)),
    Choice("unit", "Unit", when_blank="any", listed=lambda catalogue: labels_of(catalogue.units)),
    Choice("limiter", "Limiter", when_blank="any", listed=lambda catalogue: labels_of(catalogue.limiters)),
)


_optional = partial(Quantity, when_blank="not given")
FORM = Form(
    Group(
        "Load",
        (
            LOAD,
            DEAD_WEIGHT,
            Falls(
                "reeving",
                "Reeving",
                "Falls over driven rope ends, as in 4/2.",
                kind=RATIO,
                symbol="i_r",
                least=1,
                usual=("1", "16"),
                with_word="The falls are taken to be on one rope end. With two ends on the drum, write 4/2.",
            ),
        ),
    ),
    Group(
        "Drive",
        (
            Quantity("drum_diameter", "Drum pitch diameter", kind=LENGTH, symbol="D", usual=("40 mm", "4 m")),
            Reduction(
                "gearbox_ratio",
                "Gearbox ratio",
                "Motor to drum.",
                when_blank="not given",
                symbol="i_g",
                usual=("4", "1500"),
            ),
            _optional("motor_speed", "Top motor speed", kind=SHAFT_SPEED, symbol="n_m", usual=("300 rpm", "6000 rpm")),
            _optional(
                "hook_speed",
                "Hook speed",
                "In place of ratio and motor speed.",
                kind=LINEAR_SPEED,
                symbol="v",
                usual=USUAL_HOOK_SPEED,
            ),
            LIMITER_POSSIBLE,
            INERTIA_AFTER_LIMITER,
        ),
    ),
    Group(
        "Arrester options",
        (
            ARREST_TYPE,
            LIMITER_SETTING,
            _optional(
                "drive_efficiency",
                "Drive efficiency",
                "From the limiter to the hook.",
                kind=SHARE,
                symbol="eta_d",
                most=1,
                usual=("30 %", "99 %"),
            ),
            *UNIT_OPTIONS,
        ),
        folded=True,
    ),
    quotes=CHECKLIST.quotes,
)

EXAMPLE = {
    "load": "4900 kg",
    "dead_weight": "100 kg",
    "reeving": "2/1",
    "drum_diameter": "250 mm",
    "gearbox_ratio": "60",
    "motor_speed": "3000 rpm",
}
