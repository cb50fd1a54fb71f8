from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

from calculators.chain_lift.checklist import CHECKLIST, QUOTED_CAPACITY, QUOTED_SPEED, QUOTED_STROKE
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
from calculators.drive_train import form as drive

STEEL_DENSITY = 7850.0  # kg/m³


@dataclass(frozen=True, kw_only=True)
class Lift(drive.DriveOptions):
    family: str
    pitch: float | None
    columns: float
    load_sharing: float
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
    strand_density: float = STEEL_DENSITY  # not an input: an unknown strand mass is taken as this × the pitch squared


_zero_or_more = partial(Quantity, least=0)
FORM = Form(
    Group(
        "Load",
        (
            Quantity("load", "Payload", kind=MASS, symbol="m_L", usual=("20 kg", "500 t")),
            _zero_or_more(
                "platform_mass",
                "Platform mass",
                "With its structure.",
                kind=MASS,
                symbol="m_P",
                usual=("10 kg", "500 t"),
            ),
        ),
    ),
    Group(
        "Motion",
        (
            Quantity("stroke", "Stroke", kind=LENGTH, symbol="U", si_unit="m", usual=("0.1 m", "30 m")),
            _zero_or_more(
                "blind_stroke",
                "Blind stroke",
                "From the housing to the load.",
                "0 mm",
                kind=LENGTH,
                symbol="B",
                usual=("10 mm", "10 m"),
            ),
            Quantity("speed", "Lifting speed", kind=LINEAR_SPEED, symbol="v", usual=("0.3 m/min", "60 m/min")),
            Quantity(
                "cycles_per_hour", "Cycles an hour", "A cycle is up and down.", kind=PER_HOUR, usual=("0.01", "300")
            ),
        ),
    ),
    Group(
        "Chain",
        (
            Choice("family", "Family", listed=lambda catalogue: labels_of(catalogue.families)),
            Quantity(
                "pitch",
                "Pitch",
                "Blank chooses among rated models.",
                when_blank="by model",
                kind=LENGTH,
                symbol="p",
                usual=("20 mm", "200 mm"),
            ),
            Quantity("columns", "Columns", kind=COUNT, symbol="N", most=100, usual=("1", "32")),
            Quantity(
                "strand_mass",
                "Strand mass",
                "Of one strand. Over 3 m of total stroke, a blank one is assumed.",
                when_blank="not given",
                kind=MASS_PER_LENGTH,
                symbol="q",
                usual=("2 kg/m", "300 kg/m"),
            ),
        ),
    ),
    Group("The chain maker's quote", (QUOTED_CAPACITY, QUOTED_STROKE, QUOTED_SPEED)),
    Group(
        "Other forces, and the model",
        (
            _zero_or_more(
                "friction_factor",
                "Guide friction factor",
                default="0",
                kind=NUMBER,
                symbol="f",
                most=1,
                usual=("0.001", "0.5"),
            ),
            Quantity(
                "load_sharing",
                "Load sharing",
                "Tsubaki takes 0.83 for two linked chains, and 0.69 for four.",
                "100 %",
                kind=SHARE,
                symbol="s_c",
                most=1,
                usual=("40 %", "100 %"),
            ),
            _zero_or_more(
                "guided_share",
                "Guided share",
                "Of the weight, bearing on the guides.",
                "100 %",
                kind=SHARE,
                symbol="s_g",
                usual=("2 %", "100 %"),
                most=1,
            ),
            _zero_or_more(
                "acceleration",
                "Acceleration",
                default="0 m/s²",
                kind=ACCELERATION,
                symbol="a",
                usual=("0.005 m/s²", "5 m/s²"),
            ),
            _zero_or_more(
                "external_force", "External force", default="0 N", kind=FORCE, symbol="F_e", usual=("50 N", "5 MN")
            ),
            Flag("return_loop", "Return loop", default="no"),
            Choice("model", "Model", when_blank="any", listed=lambda catalogue: labels_of(catalogue.models)),
        ),
        folded=True,
    ),
    *drive.drive_groups(running_share=None, starts_per_hour=None, ramp_time=drive.RAMP_TO_SUIT),
    quotes=(*CHECKLIST.quotes, *drive.QUOTES),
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


def new_model(inputs: Mapping[str, Any]) -> dict[str, dict[str, str]]:
    pitch = f"{(inputs['pitch'] or 0) * 1000:.6g} mm"
    return {"chain-lift-models": {"family": inputs["family"], "name": f"{pitch} pitch", "pitch": pitch}}
