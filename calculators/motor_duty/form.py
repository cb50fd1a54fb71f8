from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calculators.core.form import Form, Group
from calculators.core.inputs import LARGEST, Quantity
from calculators.core.kinds import INERTIA, NUMBER, TIME, TORQUE
from calculators.core.table_input import TableInput
from calculators.motors.selection import MOTOR, POLES, series_input

MOST_SEGMENTS = 5000


@dataclass(frozen=True)
class MotorDuty:
    segments: Sequence[Mapping[str, float]]
    exponent: float
    breakdown_margin: float
    load_inertia: float | None
    run_up_torque: float
    poles: float
    motor_series: str
    motor: str | None


SEGMENTS = TableInput(
    "segments",
    "Cycle",
    "Torques are at the motor shaft, and negative is braking. An end torque makes the segment a ramp.",
    columns=(
        Quantity("duration", "Duration", kind=TIME),
        Quantity("torque", "Torque", kind=TORQUE, least=-LARGEST),
        Quantity("end_torque", "End torque", when_blank="same", kind=TORQUE, least=-LARGEST),
    ),
    most_rows=MOST_SEGMENTS,
)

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
            ),
            Quantity(
                "run_up_torque",
                "Run-up torque",
                "The load during the start.",
                "0 N·m",
                kind=TORQUE,
                symbol="T_r",
                least=0,
            ),
        ),
    ),
    Group("Motor", (series_input("WEG W22"), POLES)),
    Group(
        "Method options",
        (
            Quantity(
                "exponent",
                "Heating exponent",
                "2 gives the RMS torque.",
                "5",
                kind=NUMBER,
                symbol="m",
                least=1,
                most=20,
            ),
            Quantity("breakdown_margin", "Breakdown margin", "", "1", kind=NUMBER, symbol="f_b", least=1),
            MOTOR,
        ),
        folded=True,
    ),
)

EXAMPLE = {
    "segments": "2 s;70 N·m;40 N·m|12 s;35 N·m|2 s;-25 N·m|8 s;0 N·m",
    "load_inertia": "1.5 kg·m²",
    "run_up_torque": "20 N·m",
}
