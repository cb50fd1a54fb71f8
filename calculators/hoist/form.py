from dataclasses import dataclass

from calculators.core.form import Form, Group
from calculators.core.inputs import Choice, Flag, Quantity
from calculators.core.kinds import LENGTH, MASS, NUMBER, RATIO, SHAFT_SPEED, SHARE
from calculators.core.rows import labels_of, series_of


@dataclass(frozen=True)
class Hoist:
    load: float
    dead_weight: float
    reeving: float
    drum_diameter: float
    gearbox_ratio: float
    motor_speed: float
    limiter_possible: bool
    inertia_after_limiter: bool
    arrest_type: str
    drum_to_unit_ratio: float
    limiter_setting: float
    recovery: bool
    rupture_safety_factor: float | None
    series: str | None
    unit: str | None
    limiter: str | None


FORM = Form(
    Group(
        "Load",
        (
            Quantity("load", "Payload", kind=MASS, symbol="m_L"),
            Quantity("dead_weight", "Dead weight", "Hook block and tackle.", "0 kg", kind=MASS, symbol="m_D", least=0),
            Quantity(
                "reeving", "Reeving", "Falls over driven rope ends, as in 4/2.", kind=RATIO, symbol="i_r", least=1
            ),
        ),
    ),
    Group(
        "Drive",
        (
            Quantity("drum_diameter", "Drum pitch diameter", kind=LENGTH, symbol="D"),
            Quantity("gearbox_ratio", "Gearbox ratio", "Motor to drum.", kind=RATIO, symbol="i_g"),
            Quantity("motor_speed", "Top motor speed", kind=SHAFT_SPEED, symbol="n_m"),
            Flag("limiter_possible", "Torque limiter can be fitted", default="yes"),
            Flag("inertia_after_limiter", "Much inertia beyond it", default="no"),
        ),
    ),
    Group(
        "Arrester options",
        (
            Choice(
                "arrest_type",
                "Arrest type",
                default="auto",
                options={"auto": "automatic", "friction": "friction", "hydraulic": "hydraulic"},
            ),
            Quantity(
                "drum_to_unit_ratio", "Drum to unit ratio", "Drum speed over unit speed.", "1", kind=RATIO, symbol="k"
            ),
            Quantity(
                "limiter_setting",
                "Limiter setting",
                "Slip torque over static torque.",
                "110 %",
                kind=SHARE,
                symbol="s_l",
                least=1,  # any lower, and the limiter slips under the hanging load
                most=10,
            ),
            Flag("recovery", "Recovery drive", "The unit's own drive must lift the load.", "no"),
            Quantity(
                "rupture_safety_factor", "Rupture safety factor", when_blank="none", kind=NUMBER, symbol="f_r", least=1
            ),
            Choice("series", "Series", when_blank="any", listed=lambda catalogue: series_of(catalogue.units)),
            Choice("unit", "Unit", when_blank="any", listed=lambda catalogue: labels_of(catalogue.units)),
            Choice("limiter", "Limiter", when_blank="any", listed=lambda catalogue: labels_of(catalogue.limiters)),
        ),
        folded=True,
    ),
)

EXAMPLE = {
    "load": "4900 kg",
    "dead_weight": "100 kg",
    "reeving": "2/1",
    "drum_diameter": "250 mm",
    "gearbox_ratio": "60",
    "motor_speed": "3000 rpm",
}
