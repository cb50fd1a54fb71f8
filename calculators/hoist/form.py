from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from calculators.core.form import Form, Group
from calculators.core.inputs import Choice, Falls, Flag, Quantity, Reduction
from calculators.core.kinds import LENGTH, LINEAR_SPEED, MASS, NUMBER, RATIO, SHAFT_SPEED, SHARE, TORQUE
from calculators.core.quotes import Quote, Quotes
from calculators.core.rows import labels_of, series_of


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
ARREST_TYPE = Choice(
    "arrest_type",
    "Arrest type",
    default="auto",
    options={"auto": "automatic", "friction": "friction", "hydraulic": "hydraulic"},
)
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


def _why_a_torque_stays(inputs: Mapping[str, Any]) -> str:
    if any(inputs[quote.name] is not None for quote in QUOTES if quote.table == "arrest-series"):
        return "It was quoted with a factor, speed or setting that the catalogue cannot hold for one unit."
    return ""


_NAMES_A_UNIT = ("series", "unit", "arrest_type")
_of_unit = partial(
    Quote,
    table="arrest-units",
    named_by=_NAMES_A_UNIT[:2],
    stays_if=_why_a_torque_stays,
    kind=TORQUE,
    usual=("200 N·m", "2000 kN·m"),
)
_of_series = partial(
    Quote,
    table="arrest-series",
    needs_no_row=True,
    named_by=_NAMES_A_UNIT[:2],
    never_stored="It is for one unit, but the catalogue holds one figure for the whole series.",
)
_speed = partial(_of_series, kind=SHAFT_SPEED, usual=("5 rpm", "300 rpm"))
# These two differ between the types, so the type is part of the name.
ARREST_TORQUE = _of_unit(
    "quoted_arrest_torque", "Unit's arrest torque", stored_as="{arrest_type}_torque", named_by=_NAMES_A_UNIT
)
ARREST_FACTOR = _of_series(
    "quoted_arrest_factor",
    "Arrest factor",
    named_by=_NAMES_A_UNIT,
    kind=NUMBER,
    least=1,
    usual=("1.2", "5"),
)
QUOTES = (
    ARREST_TORQUE,
    ARREST_FACTOR,
    _of_unit("quoted_recovery_torque", "Unit's recovery torque", column="recovery_torque"),
    _of_unit("quoted_rupture_torque", "Unit's rupture torque", column="rupture_torque"),
    _speed("quoted_unit_speed", "Unit's top speed", column="max_speed"),
    _speed("quoted_hydraulic_speed", "Top speed, hydraulic", column="max_hydraulic_speed"),
    _of_series(
        "quoted_limiter_setting",
        "Highest limiter setting",
        column="max_limiter_setting",
        kind=SHARE,
        least=1,
        most=10,
        usual=("110 %", "200 %"),
    ),
    Quote(
        "quoted_limiter_torque",
        "Limiter's top torque",
        table="torque-limiters",
        named_by=("limiter",),
        column="max_torque",
        kind=TORQUE,
        usual=("2 N·m", "20 kN·m"),
    ),
)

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
            Quantity(
                "motor_speed",
                "Top motor speed",
                when_blank="not given",
                kind=SHAFT_SPEED,
                symbol="n_m",
                usual=("300 rpm", "6000 rpm"),
            ),
            Quantity(
                "hook_speed",
                "Hook speed",
                "In place of ratio and motor speed.",
                when_blank="not given",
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
            Quantity(
                "drive_efficiency",
                "Drive efficiency",
                "From the limiter to the hook.",
                when_blank="not given",
                kind=SHARE,
                symbol="eta_d",
                most=1,
                usual=("30 %", "99 %"),
            ),
            *UNIT_OPTIONS,
        ),
        folded=True,
    ),
    quotes=QUOTES,
)

EXAMPLE = {
    "load": "4900 kg",
    "dead_weight": "100 kg",
    "reeving": "2/1",
    "drum_diameter": "250 mm",
    "gearbox_ratio": "60",
    "motor_speed": "3000 rpm",
}
