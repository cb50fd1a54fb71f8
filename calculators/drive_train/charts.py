"""The charts of a finished drive."""

import math

from calculators.core.charts import Axis, Bar, Chart, Level, Line, Point, levels, points
from calculators.core.kinds import POWER, SHAFT_SPEED, SHARE, TIME, TORQUE
from calculators.core.text import known, listed
from calculators.drive_train import book, cycle, energy, inverter_rating, motor, phases, rating, reducer
from calculators.drive_train.pair import Pair

_LONGEST_DRAWN = 12  # ramp times; beside a longer run or rest, a ramp could not be seen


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


def cycle_chart(pair: Pair) -> Chart | None:
    """Return speed and motor torque over a move each way, on an inverter. With an unknown inertia there is none."""
    if not pair.is_inverter or not (moves := phases.moves_of(pair)):
        return None
    work, rated = pair.work, pair.motor.rated_torque
    ramp = work[cycle.RAMPS_TIME] / 2
    steady, rest = work[cycle.MOVE_TIME] - 2 * ramp, work[cycle.CYCLE_TIME] - work[cycle.MOVE_TIME]
    longest, top = _LONGEST_DRAWN * ramp, cycle.share_of_top_speed(work)
    speeds: list[Point] = [(0, 0)]
    torques: list[Point] = [(0, 0)]
    time = 0.0
    for move in moves:
        for duration, torque, end_speed in (
            (ramp, move.ramp_up, top),
            (min(steady, longest), move.steady, top),
            (ramp, move.ramp_down, 0),
            (min(rest, longest), 0, 0),
        ):
            if duration > 0:
                torques += [(time, torque / rated), (time + duration, torque / rated)]
                time += duration
                speeds.append((time, move.direction * end_speed))
    shortened = [name for name, length in (("steady run", steady), ("rest", rest)) if length > longest]
    return Chart(
        "Working cycle",
        Axis("Share of the motor's rated speed and torque", SHARE.key),
        Axis(f"Time ({listed(shortened)} drawn shorter)" if shortened else "Time", TIME.key),
        lines=(
            Line("Speed", points(speeds), "second"),
            Line("Motor torque (no friction in a stop or descent)", points(torques), "demand"),
        ),
        levels=_cycle_limits(pair),
    )


def _cycle_limits(pair: Pair) -> tuple[Level, ...]:
    """Return the limits as shares of the rated torque, each less the margin that its check keeps."""
    work, breakdown = pair.work, pair.motor.breakdown_ratio
    most, required = work.get(inverter_rating.MOST_CURRENT), work.get(inverter_rating.REQUIRED_CURRENT)
    return levels(
        ("Motor, continuous", work[book.MOTOR.site_factor], "main"),
        ("Motor, peak with margin", breakdown and breakdown / pair.options.torque_margin, "muted"),
        ("Inverter, peak", most / required if most and required else None, "limit"),
    )
