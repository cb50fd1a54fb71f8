"""The charts of a finished drive."""

import math

from calculators.core.charts import Axis, Bar, Chart, Line, levels, points
from calculators.core.kinds import POWER, SHAFT_SPEED, TORQUE
from calculators.core.text import known
from calculators.drive_train import book, energy, motor, rating, reducer
from calculators.drive_train.pair import Pair


def torque_chart(pair: Pair) -> Chart:
    work = pair.work
    ratio, speed, torque = work[book.REDUCER_RATIO], work[reducer.OUTPUT_SPEED], work[book.LOAD_TORQUE]
    gain, capacity = ratio * work[book.EFFICIENCY], work.get(rating.CAPACITY)
    if pair.motor.curve and not pair.is_inverter:
        gives = Line("Motor", points((n / ratio, each * gain) for n, each in pair.motor.curve.plot()))
    else:
        gives = Line("Motor, rated", points((n, work[book.MOTOR.derated_torque] * gain) for n in (0, speed)))
    demands = points([(0, work[book.BREAKAWAY]), (speed, torque)])
    return Chart(
        "Torque at the output, against speed",
        Axis("Torque", TORQUE.key),
        Axis("Output speed", SHAFT_SPEED.key),
        lines=(gives, Line("", demands, "demand", "dashed"), Line("Breakaway and running", demands, "demand", "dots")),
        levels=levels(
            ("Reducer, running", capacity and capacity / work[rating.SERVICE_FACTOR], "second"),
            ("Peak that gets past the rotor", work.get(reducer.START_PEAK), "muted"),
            ("Reducer, peak", work.get(reducer.PEAK_CAPACITY), "limit"),
        ),
    )


def loss_chart(pair: Pair, machine_efficiency: float) -> Chart:
    work = pair.work
    output = math.tau * work[reducer.OUTPUT_SPEED] * work[book.LOAD_TORQUE]
    bars = (
        Bar("Supply", work.amount(energy.SUPPLY_POWER).value),
        Bar("Motor shaft", work.amount(motor.INPUT_POWER).value),
        Bar("Reducer output", known(output)),
        Bar("Load", known(output * machine_efficiency), "main"),
    )
    return Chart("Power from supply to load", Axis("Power", POWER.key), bars=bars)
