from dataclasses import dataclass

from calculators.core.form import Form, Group
from calculators.core.inputs import Choice, Quantity
from calculators.core.kinds import HOURS_A_DAY, POWER, RATIO, SHAFT_SPEED, SHARE, TORQUE
from calculators.core.rows import labels_of, series_of


@dataclass(frozen=True)
class Duty:
    min_speed: float
    max_speed: float
    torque_at_max_speed: float | None
    torque_at_min_speed: float | None
    load_power: float | None
    load_class: str
    hours_per_day: float
    series: str | None
    input_method: str | None
    output_mounting: str | None
    reducer_ratio: float | None
    reducer_efficiency: float
    size: str | None


FORM = Form(
    Group(
        "At the output shaft",
        (
            Quantity("min_speed", "Lowest speed", kind=SHAFT_SPEED, symbol="n_min"),
            Quantity("max_speed", "Top speed", kind=SHAFT_SPEED, symbol="n_max"),
            Quantity("torque_at_max_speed", "Torque at top speed", when_blank="not given", kind=TORQUE, symbol="T_max"),
            Quantity(
                "torque_at_min_speed", "Torque at lowest speed", when_blank="the same", kind=TORQUE, symbol="T_min"
            ),
            Quantity(
                "load_power",
                "Load power",
                "Instead of torques: the same at both speeds.",
                when_blank="not given",
                kind=POWER,
            ),
        ),
    ),
    Group(
        "Service",
        (
            Choice(
                "load_class",
                "Load class",
                "Shock, inertia, and how often it starts or reverses.",
                options={"uniform": "uniform", "medium": "medium shock", "heavy": "heavy shock"},
            ),
            Quantity("hours_per_day", "Hours a day", kind=HOURS_A_DAY, most=24),
        ),
    ),
    Group(
        "Variator",
        (
            Choice("series", "Series", when_blank="any", listed=lambda catalogue: series_of(catalogue.units)),
            Choice(
                "input_method",
                "Input",
                when_blank="not given",
                options={"c-face": "C-face", "free-shaft": "free shaft"},
            ),
            Choice("output_mounting", "Output", when_blank="not given", options={"shaft": "shaft", "c-face": "C-face"}),
        ),
    ),
    Group(
        "Reducer and size",
        (
            Quantity("reducer_ratio", "Reducer ratio", when_blank="as needed", kind=RATIO, symbol="R"),
            Quantity("reducer_efficiency", "Reducer efficiency", default="100 %", kind=SHARE, symbol="eta", most=1),
            Choice("size", "Size", when_blank="any", listed=lambda catalogue: labels_of(catalogue.units)),
        ),
        folded=True,
    ),
    one_of=(("torque_at_max_speed", "load_power"),),
)

EXAMPLE = {
    "min_speed": "3 rpm",
    "max_speed": "12 rpm",
    "torque_at_max_speed": "1130 N·m",
    "series": "DARALI DISCO",
    "load_class": "heavy",
    "hours_per_day": "8",
    "input_method": "c-face",
    "output_mounting": "shaft",
}
