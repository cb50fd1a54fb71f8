from dataclasses import dataclass
from functools import partial

from calculators.core.form import Form, Group
from calculators.core.inputs import Choice, Quantity
from calculators.core.kinds import HOURS_A_DAY, POWER, SHAFT_SPEED, SHARE, TORQUE
from calculators.core.rows import labels_of, series_of
from calculators.drive_train import form as drive
from calculators.variator.checklist import CHECKLIST, USUAL_POWERS


@dataclass(frozen=True, kw_only=True)
class Duty(drive.Service):
    load_class: str
    min_speed: float
    max_speed: float
    speed_tolerance: float
    torque_at_max_speed: float | None
    torque_at_min_speed: float | None
    load_power: float | None
    series: str | None
    input_method: str | None
    output_mounting: str | None
    size: str | None


_INPUT_METHODS = {"c-face": "C-face", "free-shaft": "free shaft"}
_speed = partial(Quantity, kind=SHAFT_SPEED, usual=("0.1 rpm", "4000 rpm"))
_torque = partial(Quantity, kind=TORQUE, usual=("0.3 N·m", "100 kN·m"))
FORM = Form(
    Group(
        "At the output shaft",
        (
            _speed("min_speed", "Lowest speed", symbol="n_min"),
            _speed("max_speed", "Top speed", symbol="n_max"),
            _torque("torque_at_max_speed", "Torque at top speed", when_blank="not given", symbol="T_max"),
            _torque("torque_at_min_speed", "Torque at lowest speed", when_blank="the same", symbol="T_min"),
            Quantity(
                "load_power",
                "Load power",
                "Instead of torques: the same at both speeds.",
                when_blank="not given",
                kind=POWER,
                usual=USUAL_POWERS,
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
                options=drive.LOAD_CLASSES,
            ),
            Quantity("hours_per_day", "Hours a day", kind=HOURS_A_DAY, most=24, usual=("0.1", "24")),
        ),
    ),
    Group(
        "Variator",
        (
            Choice("series", "Series", when_blank="any", listed=lambda catalogue: series_of(catalogue.units)),
            Choice("input_method", "Input", when_blank="not given", options=_INPUT_METHODS),
            Choice("output_mounting", "Output", when_blank="not given", options={"shaft": "shaft", "c-face": "C-face"}),
        ),
    ),
    Group(
        "Reducer and size",
        (
            *drive.REDUCER_INPUTS,
            Quantity(
                "speed_tolerance",
                "Speed tolerance",
                "At each end of the range, where no ratio covers it exactly.",
                "5 %",
                kind=SHARE,
                least=0,
                most=0.5,
                usual=("0.1 %", "15 %"),
            ),
            Choice("size", "Size", when_blank="any", listed=lambda catalogue: labels_of(catalogue.units)),
        ),
        folded=True,
    ),
    one_of=(("torque_at_max_speed", "load_power"),),
    quotes=(*CHECKLIST.quotes, *drive.REDUCER_QUOTES),
)

EXAMPLE = {
    "min_speed": "3 rpm",
    "max_speed": "12 rpm",
    "torque_at_max_speed": "1100 N·m",
    "series": "DARALI DISCO",
    "load_class": "heavy",
    "hours_per_day": "8",
    "input_method": "c-face",
    "output_mounting": "shaft",
}
