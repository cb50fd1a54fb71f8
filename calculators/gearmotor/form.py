from dataclasses import dataclass
from functools import partial

from calculators.core.form import Form, Group
from calculators.core.inputs import Flag, Quantity, Reduction
from calculators.core.kinds import (
    ANGLE,
    FORCE,
    INERTIA,
    LENGTH,
    LINEAR_SPEED,
    MASS,
    NUMBER,
    POWER,
    SHAFT_SPEED,
    SHARE,
    TORQUE,
)
from calculators.drive_train import form as drive

RIGHT_ANGLE = ANGLE.unit("°").to_si(90)


@dataclass(frozen=True, kw_only=True)
class Machine(drive.DriveOptions):
    load_torque: float | None
    load_power: float | None
    load_speed: float | None
    holds_load: bool
    mass: float | None
    speed: float | None
    diameter: float | None
    slope: float
    friction_factor: float | None
    external_force: float
    load_inertia: float | None
    extra_ratio: float
    machine_efficiency: float
    breakaway_share: float
    load_exponent: float


_optional = partial(Quantity, when_blank="not given")
FORM = Form(
    Group(
        "A turning shaft",
        (
            _optional(
                "load_torque",
                "Load torque",
                "Or give the power.",
                kind=TORQUE,
                symbol="T_L",
                usual=("1 N·m", "200 kN·m"),
            ),
            _optional("load_power", "Load power", kind=POWER, symbol="P_L", usual=("0.02 kW", "1 MW")),
            _optional("load_speed", "Load speed", kind=SHAFT_SPEED, symbol="n_L", usual=("0.2 rpm", "3600 rpm")),
            Flag("holds_load", "A load hangs on it", "If so, it gets a brake.", "no"),
        ),
        folded=True,
        opens_when_used=True,
    ),
    Group(
        "Or a moving mass",
        (
            _optional(
                "mass", "Moving mass", "Load, belt or carriage.", kind=MASS, symbol="m", usual=("20 kg", "2000 t")
            ),
            _optional("speed", "Speed", kind=LINEAR_SPEED, symbol="v", usual=("0.3 m/min", "8 m/s")),
            _optional(
                "diameter", "Diameter", "Of the pulley, wheel or drum.", kind=LENGTH, symbol="D", usual=("30 mm", "3 m")
            ),
            Quantity(
                "slope",
                "Slope",
                "90° lifts straight up.",
                "0°",
                kind=ANGLE,
                symbol="alpha",
                least=0,
                most=RIGHT_ANGLE,
                usual=("0.05°", "90°"),
            ),
            _optional(
                "friction_factor",
                "Friction factor",
                "Type it, even as 0.",
                kind=NUMBER,
                symbol="mu",
                least=0,
                most=2,
                usual=("0.001", "1"),
            ),
            Quantity(
                "external_force",
                "External force",
                default="0 N",
                kind=FORCE,
                symbol="F_e",
                least=0,
                usual=("10 N", "2 MN"),
            ),
        ),
        folded=True,
        opens_when_used=True,
    ),
    Group(
        "The machine",
        (
            Quantity(
                "load_inertia",
                "Inertia",
                "Turning parts, at the machine's shaft.",
                when_blank="none",
                kind=INERTIA,
                symbol="J_L",
                usual=("0.001 kg·m²", "5e6 kg·m²"),
            ),
            Reduction(
                "extra_ratio", "Extra ratio", "A chain or belt after the reducer.", "1", symbol="R", usual=("0.3", "30")
            ),
            Quantity(
                "machine_efficiency",
                "Machine efficiency",
                "All losses after the reducer.",
                "100 %",
                kind=SHARE,
                symbol="eta",
                most=1,
                usual=("25 %", "100 %"),
            ),
            Quantity(
                "breakaway_share",
                "Breakaway share",
                "Torque at rest over running.",
                "100 %",
                kind=SHARE,
                symbol="c",
                most=10,
                usual=("10 %", "400 %"),
            ),
            Quantity(
                "load_exponent",
                "Load exponent",
                "2 for a mixer or a fan.",
                "0",
                kind=NUMBER,
                symbol="x",
                least=0,
                most=5,
                usual=("0.1", "3"),
            ),
        ),
        folded=True,
    ),
    *drive.drive_groups(),
    one_of=(("load_torque", "load_power", "mass"),),
    quotes=drive.QUOTES,
)

STARTING_POINTS = {
    "Belt conveyor": {
        "mass": "1500 kg",
        "speed": "0.8 m/s",
        "diameter": "250 mm",
        "friction_factor": "0.2",
        "machine_efficiency": "95 %",
        "breakaway_share": "150 %",
        "hours_per_day": "16",
    },
    "Inclined conveyor": {
        "mass": "2500 kg",
        "speed": "0.6 m/s",
        "diameter": "315 mm",
        "slope": "15 °",
        "friction_factor": "0.1",
        "machine_efficiency": "95 %",
        "hours_per_day": "16",
    },
    "Trolley": {
        "mass": "6000 kg",
        "speed": "20 m/min",
        "diameter": "200 mm",
        "friction_factor": "0.015",
        "machine_efficiency": "90 %",
        "control": "inverter",
        "ramp_time": "3 s",
        "starts_per_hour": "60",
        "running_share": "40 %",
    },
    "Winch": {
        "mass": "800 kg",
        "speed": "12 m/min",
        "diameter": "200 mm",
        "slope": "90 °",
        "friction_factor": "0",
        "machine_efficiency": "95 %",
        "starts_per_hour": "30",
        "running_share": "40 %",
    },
    "Mixer": {"load_power": "3 kW", "load_speed": "60 rpm", "load_exponent": "2", "load_class": "medium"},
}
EXAMPLE = STARTING_POINTS["Inclined conveyor"]
