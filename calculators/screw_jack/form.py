from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial

from calculators.core.form import Form, Group
from calculators.core.inputs import Choice, Quantity
from calculators.core.kinds import COUNT, FORCE, LENGTH, SHAFT_SPEED, SHARE, SLOW_SPEED, STRENGTH
from calculators.core.rows import series_of
from calculators.drive_train import couplings
from calculators.drive_train import form as drive
from calculators.motors.selection import series_input
from calculators.screw_jack.checklist import CHECKLIST, QUOTED_ROOT_DIAMETER, QUOTED_SCREW_DIAMETER

DIRECTIONS = {"compression": "compression", "tension": "tension"}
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
    running_share: float | None  # type: ignore[assignment]  # the drive train gets it filled in, for each jack
    jack_duty_limit: float | None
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


_load = partial(Quantity, kind=FORCE, usual=("200 N", "10 MN"))
_speed = partial(Quantity, when_blank="not given")
_share = partial(Quantity, when_blank="by number of jacks", kind=SHARE, most=1, usual=("40 %", "100 %"))
_pin = partial(Choice, when_blank="any")
FORM = Form(
    Group(
        "Load",
        (
            _load("running_load", "Running load", "On the whole system.", symbol="F_r"),
            _load("static_load", "Static load", when_blank="the same", symbol="F_s"),
            Quantity("jacks", "Number of jacks", kind=COUNT, symbol="N", most=100, usual=("1", "32")),
            Choice("load_direction", "Screws are in", default="compression", options=DIRECTIONS),
        ),
    ),
    Group(
        "Motion",
        (
            _speed(
                "travel_speed",
                "Travel speed",
                "Or give the input speed.",
                kind=SLOW_SPEED,
                symbol="v",
                usual=("5 mm/min", "10 m/min"),
            ),
            _speed(
                "input_speed",
                "Input speed",
                "At each jack.",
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
                usual=("20 mm", "10 m"),
            ),
            Choice("end_fixing", "End fixing", when_blank="unknown", options={name: name for name in END_FIXINGS}),
            QUOTED_ROOT_DIAMETER,
            QUOTED_SCREW_DIAMETER,
        ),
    ),
    Group(
        "Jacks and couplings",
        (
            _share("arrangement_efficiency", "Arrangement efficiency", "Shafts and mitre boxes.", symbol="e_1"),
            _share("load_sharing", "Load sharing", "The mean jack's load over the worst one's.", symbol="s_j"),
            Quantity(
                "screw_yield",
                "Screw's yield strength",
                default="350 MPa",
                kind=STRENGTH,
                symbol="sigma_y",
                usual=("170 MPa", "1000 MPa"),
            ),
            Quantity(
                "jack_duty_limit",
                "Duty factor of the power limit",
                "The cyclic duration factor (% ED) up to which the jack's power limit holds.",
                when_blank="25 %",
                kind=SHARE,
                most=1,
                usual=("5 %", "100 %"),
            ),
            _pin("series", "Jack series", listed=lambda catalogue: series_of(catalogue.jacks)),
            _pin("model", "Jack model", listed=lambda catalogue: [jack.model for jack in catalogue.jacks]),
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
    *drive.drive_groups(
        motor_series=series_input("NEMA design B"),
        running_share=replace(drive.RUNNING_SHARE, default=None, when_blank="by stroke and starts"),
        ramp_time=drive.RAMP_TO_SUIT,
    ),
    one_of=(("travel_speed", "input_speed"),),
    quotes=(*CHECKLIST.quotes, *drive.QUOTES, *couplings.QUOTES),
)

EXAMPLE = {
    "running_load": "24000 lbf",
    "jacks": "4",
    "travel_speed": "37.5 in/min",
    "stroke": "12 in",
    "unsupported_length": "15 in",
    "end_fixing": "pinned-pinned",
}
