"""The drive train's inputs. A calculator's own inputs extend `DriveOptions`, and its form takes `drive_groups`."""

from dataclasses import dataclass
from functools import partial

from calculators.core.form import Group
from calculators.core.inputs import Choice, Input, Quantity, Reduction
from calculators.core.kinds import (
    COUNT,
    ENERGY,
    FORCE,
    HOURS_A_DAY,
    INERTIA,
    NUMBER,
    PER_HOUR,
    POWER,
    SHAFT_SPEED,
    SHARE,
    TIME,
    TORQUE,
)
from calculators.core.quotes import NO_QUOTES, Quote, Quotes
from calculators.core.rows import labels_of, series_of
from calculators.motors import checklist as motors
from calculators.motors.selection import MOTOR, POLES, series_input
from calculators.motors.site import ALTITUDE, AMBIENT, RATED_ALTITUDE, RATED_AMBIENT

LOAD_CLASSES = {"uniform": "uniform", "medium": "medium shock", "heavy": "heavy shock"}
REDUCER_KINDS = ("worm", "inline", "bevel", "parallel", "planetary", "industrial")


@dataclass(frozen=True, kw_only=True)
class Service:
    """What rates a reducer. A form fills these; the defaults serve a calculator that does not ask."""

    hours_per_day: float
    load_class: str
    running_share: float = 1
    starts_per_hour: float = 1
    ambient: float = RATED_AMBIENT
    altitude: float = RATED_ALTITUDE
    service_factor: float | None = None
    reducer_kind: str | None
    reducer_series: str | None
    reducer: str | None
    reducer_ratio: float | None
    reducer_efficiency: float | None
    quotes: Quotes = NO_QUOTES

    @property
    def narrows_the_catalogue(self) -> bool:
        return bool(self.reducer or self.reducer_series or self.reducer_kind)

    @property
    def has_own_reducer(self) -> bool:
        return bool(self.reducer_ratio or self.reducer_efficiency) and not self.narrows_the_catalogue


@dataclass(frozen=True, kw_only=True)
class DriveOptions(Service):
    days_per_year: float
    control: str
    ramp_time: float
    speed_tolerance: float
    torque_margin: float
    radial_load: float | None
    poles: float
    motor_series: str
    motor: str | None
    brake_factor: float
    brake_torque: float | None
    brake_delay: float | None
    brake_inertia: float | None
    brake_series: str | None
    brake: str | None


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
        Choice("load_class", "Load class", "At least medium where a load hangs.", "uniform", options=LOAD_CLASSES),
        AMBIENT,
        ALTITUDE,
        Quantity("days_per_year", "Days a year", "For the energy.", "250", kind=COUNT, most=366, usual=("1", "366")),
    ),
    "Motor and reducer": (
        CONTROL,
        Quantity("ramp_time", "Ramp time", "With an inverter.", "1 s", kind=TIME, usual=("0.1 s", "120 s")),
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
    "Brake": (
        Quantity(
            "brake_factor",
            "Brake factor",
            "Over the holding torque.",
            "2",
            kind=NUMBER,
            symbol="f_B",
            least=1.5,
            usual=("1.5", "4"),
        ),
        Quantity("brake_torque", "Brake torque", when_blank="the least", kind=TORQUE, usual=("0.5 N·m", "30 kN·m")),
        Quantity("brake_delay", "Brake delay", when_blank="0.1 s", kind=TIME, least=0, usual=("5 ms", "1 s")),
        Quantity(
            "brake_inertia",
            "Brake's inertia",
            "Of a wheel on the motor's shaft.",
            when_blank="by wheel",
            kind=INERTIA,
            least=0,
            usual=("1 kg·cm²", "100 kg·m²"),
        ),
        Choice(
            "brake_series",
            "Brake series",
            when_blank="on the motor",
            listed=lambda catalogue: series_of(catalogue.brakes),
        ),
        Choice("brake", "Brake", when_blank="any", listed=lambda catalogue: labels_of(catalogue.brakes)),
    ),
}

_of_reducer = partial(Quote, table="reducers", named_by=("reducer_series", "reducer"), row_named_by=("reducer_ratio",))
_torque = partial(_of_reducer, is_for_one_duty=True, kind=TORQUE, usual=("5 N·m", "500 kN·m"))
RATED_TORQUE = _torque(
    "reducer_rated_torque", "Reducer's torque at this speed", never_stored="It holds for this input speed alone."
)
THERMAL_POWER = _of_reducer(
    "reducer_thermal_power",
    "Reducer's thermal power",
    "Past its chart, the figure for this site.",
    is_for_one_duty=True,
    never_stored="It depends on the site, the input speed and the ratio, so it holds for this duty alone.",
    kind=POWER,
    usual=("0.05 kW", "1 MW"),
)
PEAK_FACTOR = _of_reducer(
    "reducer_peak_factor",
    "Reducer's peak factor",
    never_stored="It is for one size, but the catalogue holds one figure for the whole series.",
    kind=NUMBER,
    least=1,
    most=10,
    usual=("1", "3.5"),
)
LIFTING_TORQUE = _torque(
    "reducer_lifting_torque", "Reducer's torque for lifting", never_stored="It is the maker's word for this lift alone."
)
STATIC_EFFICIENCY = _of_reducer(
    "reducer_static_efficiency",
    "Reducer's efficiency at rest",
    column="static_efficiency",
    same_for_every=("input_speed",),
    kind=SHARE,
    most=1,
    usual=("15 %", "99 %"),
)
TOP_SPEED = Quote(
    "motor_top_speed",
    "Safe speed of motor and reducer",
    table="motors",
    named_by=("motor",),
    never_stored="It holds for this motor with this reducer alone.",
    kind=SHAFT_SPEED,
    usual=("900 rpm", "6000 rpm"),
)
REDUCER_QUOTES = (RATED_TORQUE, THERMAL_POWER)
QUOTES = (
    *REDUCER_QUOTES,
    PEAK_FACTOR,
    LIFTING_TORQUE,
    STATIC_EFFICIENCY,
    _of_reducer(
        "reducer_radial_limit",
        "Reducer's radial load",
        column="radial_load",
        is_for_one_duty=True,
        never_stored="It depends on the output speed and the direction of the pull, so it holds for this duty alone.",
        kind=FORCE,
        usual=("200 N", "1 MN"),
    ),
    Quote(
        "brake_energy_limit",
        "Brake's energy a stop",
        "At this many stops an hour.",
        table="brakes",
        named_by=("brake_series", "brake"),
        column="max_stop_energy",
        is_for_one_duty=True,
        never_stored="It holds for this many stops an hour alone.",
        kind=ENERGY,
        usual=("0.1 kJ", "5000 kJ"),
    ),
    TOP_SPEED,
    *motors.QUOTES,
)


def drive_groups(**changed: Input | None) -> list[Group]:
    """The folded groups, with some inputs replaced, or left out by None."""
    return [
        Group(title, tuple(filter(None, (changed.get(item.name, item) for item in inputs))), folded=True)
        for title, inputs in _GROUPS.items()
    ]


SYMBOLS = {
    item.symbol: item.kind
    for inputs in _GROUPS.values()
    for item in inputs
    if isinstance(item, Quantity) and item.symbol
}
