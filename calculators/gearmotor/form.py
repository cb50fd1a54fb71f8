from dataclasses import dataclass, replace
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
from calculators.drive_train.factors import MOST_INERTIA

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
    pull: float | None
    counterweight: float | None
    empty_mass: float | None
    load_inertia: float | None
    extra_ratio: float
    machine_efficiency: float
    breakaway_share: float
    load_exponent: float
    reverses: bool | None

    @property
    def is_linear(self) -> bool:
        """Whether the load moves along a line, as against a shaft that turns."""
        return bool(self.mass or self.pull)


_optional = partial(Quantity, when_blank="not given")
# A blank inertia is bounded only by a class that the user chose.
_LOAD_CLASS = replace(
    drive.LOAD_CLASS,
    help=(
        "With no inertia given, it stands for up to so many times the rotor's. A long belt is not uniform. "
        "At least medium where a load hangs."
    ),
    default=None,
    when_blank="not given",
    hints={name: f"{times:g} × rotor" for name, times in MOST_INERTIA.items()},
)
FORM = Form(
    Group(
        "A turning shaft",
        (
            _optional(
                "load_torque",
                "Load torque",
                "Or give the power. 0 for an inertia alone.",
                kind=TORQUE,
                symbol="T_L",
                least=0,
                usual=("1 N·m", "200 kN·m"),
            ),
            _optional("load_power", "Load power", kind=POWER, symbol="P_L", least=0, usual=("0.02 kW", "1 MW")),
            _optional("load_speed", "Load speed", kind=SHAFT_SPEED, symbol="n_L", usual=("0.2 rpm", "3600 rpm")),
            Flag("holds_load", "A load hangs on it", "If so, it gets a brake.", "no"),
        ),
        folded=True,
        opens_when_used=True,
    ),
    Group(
        "Or a linear load",
        (
            _optional(
                "mass", "Moving mass", "Load, belt or carriage.", kind=MASS, symbol="m", usual=("20 kg", "2000 t")
            ),
            _optional(
                "pull",
                "Pull",
                "A belt or chain pull that only resists motion. With a mass, it is added.",
                kind=FORCE,
                symbol="F_p",
                usual=("10 N", "2 MN"),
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
                "With a mass, type it, even as 0.",
                kind=NUMBER,
                symbol="mu",
                least=0,
                most=2,
                usual=("0.001", "1"),
            ),
            Quantity(
                "external_force",
                "External force",
                "It also acts at rest, so a brake holds it.",
                default="0 N",
                kind=FORCE,
                symbol="F_e",
                least=0,
                usual=("10 N", "2 MN"),
            ),
            _optional(
                "counterweight",
                "Counterweight",
                "It goes down as the mass goes up.",
                kind=MASS,
                symbol="m_c",
                usual=("20 kg", "2000 t"),
            ),
            _optional(
                "empty_mass",
                "Empty mass",
                "With a counterweight: the moving mass with no load.",
                kind=MASS,
                symbol="m_0",
                least=0,
                usual=("5 kg", "2000 t"),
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
                "Turning parts, at the machine's shaft. With a pull and no mass, add the belt and its load. "
                "If it is not known, choose a load class.",
                when_blank="not given",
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
            Flag(
                "reverses",
                "Reverses",
                "If so, a load that it holds is lowered on every other move.",
                when_blank="only if it holds a load",
            ),
        ),
        folded=True,
    ),
    *drive.drive_groups(load_class=_LOAD_CLASS, ramp_time=drive.RAMP_TO_SUIT),
    one_of=(("load_torque", "load_power", "mass", "pull"),),
    together=("mass", "pull"),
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
        "reverses": "no",
        "hours_per_day": "16",
    },
    "Trolley": {
        "mass": "6000 kg",
        "speed": "20 m/min",
        "diameter": "200 mm",
        "friction_factor": "0.015",
        "machine_efficiency": "90 %",
        "reverses": "yes",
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
