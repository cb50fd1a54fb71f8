from collections.abc import Mapping
from dataclasses import dataclass

from calculators.core.form import Form, Group
from calculators.core.inputs import Choice, Quantity
from calculators.core.kinds import COUNT, FORCE, LENGTH, RATIO, SHAFT_SPEED, SHARE, SLOW_SPEED
from calculators.core.rows import series_of
from calculators.motors.selection import MOTOR, series_input

END_FIXINGS = {"fixed-free": 0.25, "pinned-pinned": 1.0, "fixed-guided": 2.0, "fixed-fixed": 4.0}


@dataclass(frozen=True)
class JackSystem:
    running_load: float
    static_load: float | None
    jacks: float
    load_direction: str
    travel_speed: float | None
    input_speed: float | None
    stroke: float | None
    unsupported_length: float | None
    end_fixing: str | None
    screw_root_diameter: float | None
    arrangement_efficiency: float | None
    reducer_ratio: float | None
    reducer_efficiency: float | None
    series: str | None
    model: str | None
    jack_ratio: str | None
    motor_series: str
    motor: str | None


class RatioChoice(Choice):
    def match(self, text: str, choices: Mapping[str, str]) -> str | None:
        return super().match(text, choices) or super().match(f"{text}:1", choices)


FORM = Form(
    Group(
        "Load",
        (
            Quantity("running_load", "Running load", "On the whole system.", kind=FORCE, symbol="F_r"),
            Quantity("static_load", "Static load", when_blank="the same", kind=FORCE, symbol="F_s"),
            Quantity("jacks", "Number of jacks", kind=COUNT, symbol="N", most=100),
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
            ),
            Quantity(
                "input_speed", "Input speed", "At each jack.", when_blank="not given", kind=SHAFT_SPEED, symbol="n"
            ),
            Quantity("stroke", "Stroke", when_blank="none", kind=LENGTH, symbol="h"),
        ),
    ),
    Group(
        "Buckling, in compression",
        (
            Quantity("unsupported_length", "Unsupported length", when_blank="unknown", kind=LENGTH, symbol="L"),
            Choice("end_fixing", "End fixing", when_blank="unknown", options={name: name for name in END_FIXINGS}),
            Quantity("screw_root_diameter", "Screw root diameter", when_blank="catalogue", kind=LENGTH, symbol="d"),
        ),
    ),
    Group(
        "Drive and jack options",
        (
            Quantity(
                "arrangement_efficiency",
                "Arrangement efficiency",
                "Shafts and mitre boxes.",
                when_blank="by number of jacks",
                kind=SHARE,
                symbol="e_1",
                most=1,
            ),
            Quantity("reducer_ratio", "Reducer ratio", when_blank="to suit the motor", kind=RATIO, symbol="R"),
            Quantity(
                "reducer_efficiency",
                "Reducer efficiency",
                when_blank="90 %, or 100 % direct",
                kind=SHARE,
                symbol="e_2",
                most=1,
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
            series_input("NEMA design B"),
            MOTOR,
        ),
        folded=True,
    ),
    one_of=(("travel_speed", "input_speed"),),
)

EXAMPLE = {
    "running_load": "24000 lbf",
    "jacks": "4",
    "load_direction": "tension",
    "travel_speed": "37.5 in/min",
    "stroke": "24 in",
}
