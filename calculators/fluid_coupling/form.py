from dataclasses import dataclass

from calculators.core.form import Form, Group
from calculators.core.inputs import Choice, Quantity
from calculators.core.kinds import INERTIA, NUMBER, POWER, RATIO, SHAFT_SPEED, SHARE, TORQUE
from calculators.core.rows import labels_of, series_of
from calculators.motors.selection import MOTOR, POLES, series_input


@dataclass(frozen=True)
class Drive:
    load_torque: float | None
    load_power: float | None
    load_speed: float
    breakaway_share: float
    load_exponent: float
    load_inertia: float | None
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


FORM = Form(
    Group(
        "Driven machine",
        (
            Quantity(
                "load_torque", "Load torque", "Or give the power.", when_blank="not given", kind=TORQUE, symbol="T_L"
            ),
            Quantity("load_power", "Load power", when_blank="not given", kind=POWER, symbol="P_L"),
            Quantity("load_speed", "Load speed", kind=SHAFT_SPEED, symbol="n_L"),
            Quantity(
                "breakaway_share",
                "Breakaway share",
                "Torque at rest over load torque.",
                kind=SHARE,
                symbol="c",
                least=0,
                most=3,
            ),
            Quantity(
                "load_exponent",
                "Load exponent",
                "0 for a constant torque, 2 for a fan.",
                "2",
                kind=NUMBER,
                symbol="x",
                least=0,
                most=5,
            ),
            Quantity(
                "load_inertia",
                "Load inertia",
                "Give it to solve the start.",
                when_blank="none",
                kind=INERTIA,
                symbol="J_L",
            ),
        ),
    ),
    Group(
        "Gearbox",
        (
            Quantity("gear_ratio", "Gear ratio", default="1", kind=RATIO, symbol="R"),
            Quantity("gear_efficiency", "Gear efficiency", default="100 %", kind=SHARE, symbol="eta", most=1),
        ),
    ),
    Group(
        "Motor and coupling",
        (
            Quantity("design_slip", "Design slip", default="4 %", kind=SHARE, symbol="s_d", most=0.5),
            Quantity("max_slip", "Highest slip", default="6 %", kind=SHARE, most=0.5),
            Quantity(
                "coupling_inertia", "Coupling inertia", "Both halves.", "0 kg·m²", kind=INERTIA, symbol="J_c", least=0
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
)

EXAMPLE = {
    "load_torque": "250 N·m",
    "load_speed": "250 rpm",
    "breakaway_share": "50 %",
    "gear_ratio": "5.75",
    "load_inertia": "60 kg·m²",
}
