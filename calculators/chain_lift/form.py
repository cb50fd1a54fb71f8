from dataclasses import dataclass

from calculators.core.form import Form, Group
from calculators.core.inputs import Choice, Flag, Quantity
from calculators.core.kinds import (
    ACCELERATION,
    COUNT,
    FORCE,
    LENGTH,
    LINEAR_SPEED,
    MASS,
    MASS_PER_LENGTH,
    NUMBER,
    PER_HOUR,
    SHARE,
)
from calculators.core.rows import labels_of
from calculators.motors.selection import MOTOR, series_input


@dataclass(frozen=True)
class Lift:
    family: str
    pitch: float | None
    columns: float
    column_capacity: float | None
    load: float
    platform_mass: float
    stroke: float
    blind_stroke: float
    speed: float
    cycles_per_hour: float
    friction_factor: float
    guided_share: float
    acceleration: float
    external_force: float
    strand_mass: float | None
    return_loop: bool
    model: str | None
    reducer_efficiency: float
    motor_series: str
    motor: str | None


FORM = Form(
    Group(
        "Load",
        (
            Quantity("load", "Payload", kind=MASS, symbol="m_L"),
            Quantity("platform_mass", "Platform mass", "With its structure.", kind=MASS, symbol="m_P", least=0),
        ),
    ),
    Group(
        "Motion",
        (
            Quantity("stroke", "Stroke", kind=LENGTH, symbol="U", si_unit="m"),
            Quantity(
                "blind_stroke",
                "Blind stroke",
                "From the housing to the load.",
                "0 mm",
                kind=LENGTH,
                symbol="B",
                least=0,
            ),
            Quantity("speed", "Lifting speed", kind=LINEAR_SPEED, symbol="v"),
            Quantity("cycles_per_hour", "Cycles an hour", "A cycle is up and down.", kind=PER_HOUR),
        ),
    ),
    Group(
        "Chain",
        (
            Choice("family", "Family", listed=lambda catalogue: labels_of(catalogue.families)),
            Quantity(
                "pitch", "Pitch", "Blank chooses among rated models.", when_blank="by model", kind=LENGTH, symbol="p"
            ),
            Quantity("columns", "Columns", kind=COUNT, symbol="N", most=100),
            Quantity(
                "column_capacity", "Column capacity", "From the maker's quote.", when_blank="not given", kind=FORCE
            ),
            Quantity(
                "strand_mass",
                "Strand mass",
                "Needed above 3 m of total stroke.",
                when_blank="not given",
                kind=MASS_PER_LENGTH,
                symbol="q",
            ),
        ),
    ),
    Group(
        "Other forces and the drive",
        (
            Quantity("friction_factor", "Guide friction factor", default="0", kind=NUMBER, symbol="f", least=0, most=1),
            Quantity(
                "guided_share",
                "Guided share",
                "Of the weight, bearing on the guides.",
                "100 %",
                kind=SHARE,
                symbol="s_g",
                least=0,
                most=1,
            ),
            Quantity("acceleration", "Acceleration", default="0 m/s²", kind=ACCELERATION, symbol="a", least=0),
            Quantity("external_force", "External force", default="0 N", kind=FORCE, symbol="F_e", least=0),
            Flag("return_loop", "Return loop", default="no"),
            Choice("model", "Model", when_blank="any", listed=lambda catalogue: labels_of(catalogue.models)),
            Quantity("reducer_efficiency", "Reducer efficiency", default="90 %", kind=SHARE, symbol="eta_r", most=1),
            series_input("WEG W22"),
            MOTOR,
        ),
        folded=True,
    ),
)

EXAMPLE = {
    "family": "ChainLift",
    "pitch": "60 mm",
    "load": "3000 kg",
    "platform_mass": "1000 kg",
    "columns": "4",
    "stroke": "2.4 m",
    "blind_stroke": "300 mm",
    "speed": "6 m/min",
    "cycles_per_hour": "8",
    "friction_factor": "0.05",
    "acceleration": "0.2 m/s²",
}
