from collections.abc import Mapping
from dataclasses import dataclass

from calculators.core.form import Form, Group
from calculators.core.inputs import Choice, Quantity
from calculators.core.kinds import COUNT, FORCE, LENGTH, SHAFT_SPEED, SHARE, SLOW_SPEED, STRENGTH
from calculators.core.rows import series_of
from calculators.drive_train import couplings
from calculators.drive_train import form as drive
from calculators.motors.selection import series_input
from calculators.screw_jack.checklist import CHECKLIST, QUOTED_ROOT_DIAMETER

END_FIXINGS = {"fixed-free": 0.25, "pinned-pinned": 1.0, "fixed-guided": 2.0, "fixed-fixed": 4.0}


@dataclass(frozen=True, kw_only=True)
class JackSystem(drive.DriveOptions):
    running_load: float
    static_load: float | None
    jacks: float
    load_direction: str
    travel_speed: float | None
    input_speed: float | None
    stroke: float | None
    unsupported_length: float | None
    end_fixing: str | None
    screw_yield: float
    load_sharing: float | None
    arrangement_efficiency: float | None
    series: str | None
    model: str | None
    jack_ratio: str | None
    coupling_series: str | None
    coupling: str | None


class RatioChoice(Choice):
    def match(self, text: str, choices: Mapping[str, str]) -> str | None:
        return super().match(text, choices) or super().match(f"{text}:1", choices)


_LOADS, _LENGTHS = ("200 N", "10 MN"), ("20 mm", "10 m")
FORM = Form(
    Group(
        "Load",
        (
            Quantity("running_load", "Running load", "On the whole system.", kind=FORCE, symbol="F_r", usual=_LOADS),
            Quantity("static_load", "Static load", when_blank="the same", kind=FORCE, symbol="F_s", usual=_LOADS),
            Quantity("jacks", "Number of jacks", kind=COUNT, symbol="N", most=100, usual=("1", "32")),
            Choice(
                "load_direction",
                "Screws are in",
                default="compression",
                options={"compression": "compression", "tension": "tension"},
            ),
        ),
    ),
    Group(
        "Motion",
        (
            Quantity(
                "travel_speed",
                "Travel speed",
                "Or give the input speed.",
                when_blank="not given",
                kind=SLOW_SPEED,
                symbol="v",
                usual=("5 mm/min", "10 m/min"),
            ),
            Quantity(
                "input_speed",
                "Input speed",
                "At each jack.",
                when_blank="not given",
                kind=SHAFT_SPEED,
                symbol="n",
                usual=("10 rpm", "3600 rpm"),
            ),
            Quantity("stroke", "Stroke", when_blank="none", kind=LENGTH, symbol="h", usual=("5 mm", "10 m")),
        ),
    ),
    Group(
        "Buckling, in compression",
        (
            Quantity(
                "unsupported_length",
                "Unsupported length",
                when_blank="unknown",
                kind=LENGTH,
                symbol="L",
                usual=_LENGTHS,
            ),
            Choice("end_fixing", "End fixing", when_blank="unknown", options={name: name for name in END_FIXINGS}),
            QUOTED_ROOT_DIAMETER,
        ),
    ),
    Group(
        "Jacks and couplings",
        (
            Quantity(
                "arrangement_efficiency",
                "Arrangement efficiency",
                "Shafts and mitre boxes.",
                when_blank="by number of jacks",
                kind=SHARE,
                symbol="e_1",
                most=1,
                usual=("40 %", "100 %"),
            ),
            Quantity(
                "load_sharing",
                "Load sharing",
                "The mean jack's load over the worst one's.",
                when_blank="by number of jacks",
                kind=SHARE,
                symbol="s_j",
                most=1,
                usual=("40 %", "100 %"),
            ),
            Quantity(
                "screw_yield",
                "Screw's yield strength",
                default="350 MPa",
                kind=STRENGTH,
                symbol="sigma_y",
                usual=("170 MPa", "1000 MPa"),
            ),
            Choice("series", "Jack series", when_blank="any", listed=lambda catalogue: series_of(catalogue.jacks)),
            Choice(
                "model",
                "Jack model",
                when_blank="any",
                listed=lambda catalogue: [jack.model for jack in catalogue.jacks],
            ),
            RatioChoice(
                "jack_ratio",
                "Jack ratio",
                when_blank="any",
                listed=lambda catalogue: [jack.ratio for jack in catalogue.jacks],
            ),
            *couplings.INPUTS,
        ),
        folded=True,
    ),
    *drive.drive_groups(motor_series=series_input("NEMA design B")),
    one_of=(("travel_speed", "input_speed"),),
    quotes=(*CHECKLIST.quotes, *drive.QUOTES, *couplings.QUOTES),
)

EXAMPLE = {
    "running_load": "24000 lbf",
    "jacks": "4",
    "travel_speed": "37.5 in/min",
    "stroke": "12 in",
    "unsupported_length": "16 in",
    "end_fixing": "pinned-pinned",
}
