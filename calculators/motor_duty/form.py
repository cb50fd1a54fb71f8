from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from calculators.core.form import Form, Group
from calculators.core.inputs import LARGEST, Flag, Quantity, Reduction
from calculators.core.kinds import INERTIA, NUMBER, POWER, SHARE, TIME, TORQUE
from calculators.core.quotes import Quotes
from calculators.core.table_input import TableInput
from calculators.core.trace import Trace
from calculators.motor_duty.checklist import QUOTES
from calculators.motors.selection import MOTOR, POLES, series_input
from calculators.motors.site import ALTITUDE, AMBIENT

MOST_SEGMENTS = 5000


@dataclass(frozen=True)
class MotorDuty:
    segments: Sequence[Mapping[str, float | None]] | Trace
    gear_ratio: float
    gear_efficiency: float
    exponent: float
    breakdown_margin: float
    load_inertia: float | None
    run_up_torque: float | None
    stops_at_rest: bool
    ambient: float
    altitude: float
    poles: float
    motor_series: str
    motor: str | None
    quotes: Quotes
    peak: float | None = None  # no input: for headroom, the cycle is scaled to this peak


_torque = partial(Quantity, kind=TORQUE, least=-LARGEST, usual=("-2000 kN·m", "2000 kN·m"))
_power = partial(Quantity, kind=POWER, least=-LARGEST, usual=("-5 MW", "5 MW"), when_blank="by torque")
_TORQUE, _POWER = _torque("torque", "Torque"), _power("power", "Power")
SEGMENTS = TableInput(
    "segments",
    "Cycle",
    "Negative is braking, and an end torque makes a ramp. For a power, type its unit, as in 20 hp.",
    columns=(
        Quantity("duration", "Duration", kind=TIME, usual=("1 ms", "168 h")),
        _TORQUE,
        _torque("end_torque", "End torque", when_blank="same"),
    ),
    alternatives={"torque": _POWER, "end_torque": _power("end_power", "End power")},
    logs=(_TORQUE, _POWER),
    most_rows=MOST_SEGMENTS,
)

_factor = partial(Quantity, kind=NUMBER, least=1)
FORM = Form(
    Group("Cycle", (SEGMENTS,)),
    Group(
        "Start",
        (
            Quantity(
                "load_inertia",
                "Load inertia",
                "At the motor shaft. Give it to check the start.",
                when_blank="none",
                kind=INERTIA,
                symbol="J_L",
                least=0,
                usual=("1 kg·cm²", "20000 kg·m²"),
            ),
            Quantity(
                "run_up_torque",
                "Run-up torque",
                "During the start, at the motor shaft.",
                when_blank="the mean load",
                kind=TORQUE,
                symbol="T_r",
                least=0,
                usual=("0.01 N·m", "50 kN·m"),
            ),
            Flag("stops_at_rest", "Stops at zero torque", "If not, it idles, and starts only once.", "no"),
        ),
    ),
    Group("Motor", (series_input("WEG W22"), POLES)),
    Group(
        "Gearbox",
        (
            Reduction(
                "gear_ratio", "Gear ratio", "For a cycle at the load shaft.", "1", symbol="R", usual=("0.3", "2000")
            ),
            Quantity(
                "gear_efficiency",
                "Gear efficiency",
                default="100 %",
                kind=SHARE,
                symbol="eta",
                most=1,
                usual=("30 %", "100 %"),
            ),
        ),
        folded=True,
    ),
    Group(
        "Site and method",
        (
            _factor(
                "exponent", "Heating exponent", "2 gives the RMS torque.", "5", symbol="m", most=20, usual=("1", "10")
            ),
            _factor(
                "breakdown_margin",
                "Breakdown margin",
                "1.25 covers a supply 10 % low.",
                "1.25",
                symbol="f_b",
                usual=("1", "3"),
            ),
            AMBIENT,
            ALTITUDE,
            MOTOR,
        ),
        folded=True,
    ),
    quotes=QUOTES,
)

EXAMPLE = {
    "segments": "2 s;70 N·m;40 N·m|12 s;35 N·m|2 s;-25 N·m|8 s;0 N·m",
    "load_inertia": "1.5 kg·m²",
    "run_up_torque": "20 N·m",
}
