"""The drive train's inputs, which a calculator's form takes through `drive_groups`."""

from dataclasses import replace

from calculators.core.form import Group
from calculators.core.inputs import Choice, Input, Quantity, Reduction
from calculators.core.kinds import COUNT, FORCE, HOURS_A_DAY, NUMBER, PER_HOUR, SHARE, TIME
from calculators.drive_train import checklist, options, rating
from calculators.drive_train.train import PARTS
from calculators.motors.selection import MOTOR, POLES, series_input
from calculators.motors.site import ALTITUDE, AMBIENT

# All that a form needs of the drive train is offered from here.
DriveOptions = options.DriveOptions
Service = options.Service
QUOTES, REDUCER_QUOTES = checklist.QUOTES, rating.CHECKLIST.quotes

LOAD_CLASSES = {"uniform": "uniform", "medium": "medium shock", "heavy": "heavy shock"}
REDUCER_KINDS = ("worm", "inline", "bevel", "parallel", "planetary", "industrial")

HOURS = Quantity("hours_per_day", "Hours a day", "In motion.", "8", kind=HOURS_A_DAY, most=24, usual=("0.05", "24"))
RUNNING_SHARE = Quantity(
    "running_share",
    "Running share",
    "Of a working hour, in motion.",
    "100 %",
    kind=SHARE,
    most=1,
    usual=("2 %", "100 %"),
)
STARTS = Quantity("starts_per_hour", "Starts an hour", default="5", kind=PER_HOUR, most=3600, usual=("0.01", "900"))
CONTROL = Choice("control", "Control", default="direct", options={"direct": "direct on line", "inverter": "inverter"})
LOAD_CLASS = Choice("load_class", "Load class", "At least medium where a load hangs.", "uniform", options=LOAD_CLASSES)
RAMP = Quantity("ramp_time", "Ramp time", "With an inverter.", "1 s", kind=TIME, usual=("0.1 s", "120 s"))
# A plug-in may read the ramp as a number, so a form asks for this one in its place.
RAMP_TO_SUIT = replace(RAMP, default=None, when_blank="to suit the load")
REDUCER_INPUTS = (
    Choice("reducer_kind", "Reducer kind", when_blank="any", options={kind: kind for kind in REDUCER_KINDS}),
    Choice(
        "reducer_series", "Reducer series", when_blank="any", listed=lambda catalogue: catalogue.gearing.series_names
    ),
    Choice("reducer", "Reducer", when_blank="any", listed=lambda catalogue: catalogue.gearing.sizes),
    Reduction(
        "reducer_ratio",
        "Reducer ratio",
        "On its own, it asks for a reducer to specification.",
        when_blank="as needed",
        usual=("0.9", "5000"),
    ),
    Quantity(
        "reducer_efficiency", "Reducer efficiency", when_blank="by reducer", kind=SHARE, most=1, usual=("25 %", "100 %")
    ),
)

_GROUPS: dict[str, tuple[Input, ...]] = {
    "Service and site": (
        HOURS,
        RUNNING_SHARE,
        STARTS,
        LOAD_CLASS,
        AMBIENT,
        ALTITUDE,
        Quantity("days_per_year", "Days a year", "For the energy.", "250", kind=COUNT, most=366, usual=("1", "366")),
    ),
    "Motor and reducer": (
        CONTROL,
        RAMP,
        series_input("WEG W22"),
        POLES,
        MOTOR,
        *REDUCER_INPUTS,
        Quantity(
            "radial_load",
            "Radial load",
            "On the output shaft: 2 T / diameter, × 1.4 for a chain or 1.7 for a V-belt.",
            when_blank="none",
            kind=FORCE,
            least=0,
            usual=("50 N", "1 MN"),
        ),
        Quantity(
            "service_factor",
            "Service factor",
            "The maker's, past its chart.",
            when_blank="by chart",
            kind=NUMBER,
            least=1,
            most=10,
            usual=("1", "4"),
        ),
        Quantity("speed_tolerance", "Speed tolerance", default="10 %", kind=SHARE, most=0.5, usual=("0.1 %", "25 %")),
        Quantity(
            "torque_margin",
            "Torque margin",
            "1.25 covers a supply 10 % low.",
            "1.25",
            kind=NUMBER,
            symbol="f_m",
            least=1,
            usual=("1", "3"),
        ),
    ),
    **{part.role.label or part.role.name: part.inputs for part in PARTS if part.inputs},
}


def drive_groups(**changed: Input | None) -> list[Group]:
    """Return the folded groups, with some inputs replaced, or left out by None."""
    return [
        Group(title, tuple(filter(None, (changed.get(item.name, item) for item in inputs))), folded=True)
        for title, inputs in _GROUPS.items()
    ]
