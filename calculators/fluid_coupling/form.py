from dataclasses import dataclass
from functools import partial

from calculators.core.form import Form, Group
from calculators.core.inputs import Choice, Quantity, Reduction
from calculators.core.kinds import INERTIA, NUMBER, PER_HOUR, POWER, SHAFT_SPEED, SHARE, TORQUE
from calculators.core.quotes import Quotes
from calculators.core.rows import labels_of, series_of
from calculators.fluid_coupling.checklist import CHECKLIST, MOTOR_QUOTES, USUAL_POWERS
from calculators.motors.selection import MOTOR, POLES, series_input


@dataclass(frozen=True)
class Drive:
    load_torque: float | None
    load_power: float | None
    load_speed: float
    breakaway_share: float
    load_exponent: float
    load_inertia: float | None
    starts_per_hour: float
    gear_ratio: float
    gear_efficiency: float
    design_slip: float
    max_slip: float
    coupling_inertia: float
    poles: float
    motor_series: str
    motor: str | None
    coupling_series: str
    coupling: str | None
    quotes: Quotes


_optional = partial(Quantity, when_blank="not given")
_slip = partial(Quantity, kind=SHARE, most=0.5, usual=("1 %", "10 %"))
_zero_or_more = partial(Quantity, least=0)
FORM = Form(
    Group(
        "Driven machine",
        (
            _optional(
                "load_torque",
                "Load torque",
                "Or give the power.",
                kind=TORQUE,
                symbol="T_L",
                usual=("0.5 N·m", "2000 kN·m"),
            ),
            _optional("load_power", "Load power", kind=POWER, symbol="P_L", usual=USUAL_POWERS),
            Quantity("load_speed", "Load speed", kind=SHAFT_SPEED, symbol="n_L", usual=("1 rpm", "4000 rpm")),
            _zero_or_more(
                "breakaway_share",
                "Breakaway share",
                "Torque at rest over load torque.",
                kind=SHARE,
                symbol="c",
                most=3,
                usual=("5 %", "300 %"),
            ),
            _zero_or_more(
                "load_exponent",
                "Load exponent",
                "0 for a constant torque, 2 for a fan.",
                "2",
                kind=NUMBER,
                symbol="x",
                most=5,
                usual=("0.1", "3"),
            ),
            Quantity(
                "load_inertia",
                "Load inertia",
                "If blank, the sheet says how much the start can take.",
                when_blank="not given",
                kind=INERTIA,
                symbol="J_L",
                usual=("0.005 kg·m²", "5e6 kg·m²"),
            ),
            _zero_or_more(
                "starts_per_hour", "Starts an hour", default="1", kind=PER_HOUR, most=3600, usual=("0.001", "60")
            ),
        ),
    ),
    Group(
        "Gearbox",
        (
            Reduction("gear_ratio", "Gear ratio", default="1", symbol="R", usual=("0.3", "1000")),
            Quantity(
                "gear_efficiency",
                "Gear efficiency",
                default="100 %",
                kind=SHARE,
                symbol="eta",
                most=1,
                usual=("30 %", "100 %"),
            ),
        ),
    ),
    Group(
        "Motor and coupling",
        (
            _slip("design_slip", "Design slip", default="4 %", symbol="s_d"),
            _slip("max_slip", "Highest slip", default="6 %"),
            _zero_or_more(
                "coupling_inertia",
                "Coupling inertia",
                "Both halves.",
                "0 kg·m²",
                kind=INERTIA,
                symbol="J_c",
                usual=("0.001 kg·m²", "300 kg·m²"),
            ),
            series_input("WEG W22"),
            POLES,
            MOTOR,
            Choice(
                "coupling_series",
                "Coupling series",
                default="Elecon",
                listed=lambda catalogue: series_of(catalogue.couplings),
            ),
            Choice("coupling", "Coupling", when_blank="any", listed=lambda catalogue: labels_of(catalogue.couplings)),
        ),
        folded=True,
    ),
    one_of=(("load_torque", "load_power"),),
    quotes=(*CHECKLIST.quotes, *MOTOR_QUOTES),
)

EXAMPLE = {
    "load_torque": "250 N·m",
    "load_speed": "250 rpm",
    "breakaway_share": "50 %",
    "gear_ratio": "5.75",
    "load_inertia": "60 kg·m²",
}
