"""What to buy. A specification holds every demand on its part."""

import math

from calculators.core.builder import BY_RATING, SheetBuilder
from calculators.core.kinds import (
    CURRENT,
    DISTANCE,
    FORCE,
    LENGTH,
    PER_HOUR,
    POWER,
    SHAFT_SPEED,
    SHARE,
    TEMPERATURE,
    TIME,
    TORQUE,
)
from calculators.core.text import Amount, Text, amount, if_known, joined, say
from calculators.drive_train import formulas as f
from calculators.drive_train.brake import closing_time, top_speed
from calculators.drive_train.demand import Demand
from calculators.drive_train.form import DriveOptions
from calculators.drive_train.pair import Pair
from calculators.drive_train.reducer import efficiency_of
from calculators.drive_train.rows import Brake
from calculators.motors.selection import buy_motor

LIFTING_OVERLOAD = 1.5  # the least for an inverter under a hanging load; ours


def buy(sheet: SheetBuilder, pair: Pair) -> None:
    buy_motor(sheet, pair.motor)
    work = pair.work
    sheet.selection["reducer_ratio"] = work[f.RATIO_TERM]
    if pair.row:
        sheet.selection["reducer"] = pair.row.size
        output = say("{}: {} out", pair.row.record.series, work.amount(f.OUTPUT_SPEED))
        rating = if_known(say(", rated {}", work.amount(f.CAPACITY)))
        sheet.buy("Reducer", pair.row, joined(output + rating, _hanging_load(pair.task.demand)))
    elif pair.gearbox == "own":
        sheet.buy("Reducer", BY_RATING, _reducer(pair))
    if pair.has_brake:
        _buy_brake(sheet, pair, pair.task.brake)
    if pair.is_inverter:
        sheet.buy("Inverter", BY_RATING, _inverter(pair))


def greatest_torque(pair: Pair) -> Amount:
    """At the reducer's output, in a start or with the hardest brake."""
    peaks = [pair.work.get(term) for term in (f.START_PEAK, *[f.HARDEST_PEAK] * pair.has_brake)]
    return amount(None if None in peaks else max(filter(None, peaks), default=0), TORQUE)


def _site(options: DriveOptions) -> Text:
    return say("at {} and {}", amount(options.ambient, TEMPERATURE), amount(options.altitude, DISTANCE))


def _hanging_load(demand: Demand) -> Text:
    """Every reducer's order says this, so that its maker can object."""
    if demand.holding <= 0:
        return ()
    return say("for lifting, with a hanging load of {} at the output", amount(demand.holding, TORQUE))


def _reducer(pair: Pair) -> Text:
    work, options = pair.work, pair.task.options
    overspeed: Text = ()
    if pair.task.demand.holding > 0:
        overspeed = if_known(
            say("{} in for a moment", amount(top_speed(work), SHAFT_SPEED)),
            say("over {} in for a moment", work.amount(f.LOWERING_SPEED)),
        )
    return joined(
        say("Ratio {}", work.amount(f.RATIO_TERM)),
        say("rated {} with {} in", work.amount(f.DESIGN_TORQUE), work.amount(f.MOTOR.rated_speed)),
        if_known(say("peak {}", greatest_torque(pair)), "the peak is still to be worked out from the motor's data"),
        say("{} efficient or more, at rest too", work.amount(f.EFFICIENCY)),
        say("thermal power {} {}", work.amount(f.INPUT_POWER), _site(options)),
        say("radial load {}", amount(options.radial_load, FORCE)) if options.radial_load else "",
        _hanging_load(pair.task.demand),
        overspeed,
    )


def _buy_brake(sheet: SheetBuilder, pair: Pair, brake: Brake | None) -> None:
    work, place = pair.work, pair.task.demand.brake_place
    least, most = work.amount(f.BRAKE_TORQUE), work.amount(f.HARDEST_BRAKE)
    stops = amount(pair.task.options.starts_per_hour, PER_HOUR)
    duty = say(
        "{} a stop from {}, {} stops an hour", work.amount(f.STOP_ENERGY), amount(top_speed(work), SHAFT_SPEED), stops
    )
    if work.get(f.STOP_ENERGY) is None:
        duty = say("{} stops an hour from over {}", stops, work.amount(f.LOWERING_SPEED))
    delay = say("closing within {}", amount(closing_time(work), TIME, limit=True))
    if brake is None:
        torque = least if least == most else say("{} to {}", least, most)
        sheet.buy("Brake", BY_RATING, joined(say("Spring-applied, {}: {}", place, torque), duty, delay))
        return
    sheet.selection["brake"] = brake.record.label
    sheet.buy("Brake", brake, joined(say("{}, {}: set to {}", brake.record.series, place, least), delay))
    if brake.max_speed is None:
        size = say("{} across, for ", amount(brake.wheel_diameter, LENGTH)) if brake.wheel_diameter else "For "
        sheet.buy(
            "Brake wheel", BY_RATING, say("{}{}, {}; inertia up to {}", size, least, duty, work.amount(f.WHEEL_INERTIA))
        )


def _inverter(pair: Pair) -> Text:
    work, motor, options = pair.work, pair.motor, pair.task.options
    most = work.get(f.RAMP_TORQUE)
    overload = (
        most and max(most, work[f.STARTING_DEMAND] / options.torque_margin, motor.rated_torque) / motor.rated_torque
    )
    hangs = pair.task.demand.holding > 0
    overload = overload and max(overload, LIFTING_OVERLOAD * hangs)
    current = amount(motor.rated_current, CURRENT) if motor.rated_current else "the motor's rated current"
    return joined(
        say("For {} {}", current, _site(options)),
        if_known(
            joined(
                say("{} torque for {}", amount(overload, SHARE), work.amount(f.START.time)),
                say("with a resistor or a supply that takes {} back", work.amount(f.RETURNED_POWER)),
            ),
            "its overload and its braking resistor are still to be worked out from the rotor's inertia",
        ),
        "proving its torque at rest before it opens the brake" * hangs,
    )


def shaft_duty(running: Amount, starting: Amount, speed: Amount) -> Text:
    """Return what a shaft must carry. The text names each torque that is not known yet."""
    if running.value is None:
        return say("For {}, at torques that the machine's maker has still to give", speed)
    if starting.value is None:
        return say("For {} running at {}; the machine's maker has still to give the starting torque", running, speed)
    return say("For {} running and {} starting, at {}", running, starting, speed)


def specify_without_a_motor(
    sheet: SheetBuilder, options: DriveOptions, demand: Demand, *, is_known: bool = True
) -> Text:
    """All three parts, by what they must do at the reducer's output. Returns the motor's specification."""
    speed, held = amount(demand.speed, SHAFT_SPEED), amount(options.brake_factor * demand.holding, TORQUE)
    running, starting = (amount(torque if is_known else None, TORQUE) for torque in (demand.torque, demand.breakaway))
    power = amount(math.tau * demand.speed * demand.torque / efficiency_of(None, options)[0], POWER)
    rating = say("of at least {}", power) if is_known else say("whose power is still to be worked out")
    at_speed = say(" at {}", amount(options.reducer_ratio * demand.speed, SHAFT_SPEED)) if options.reducer_ratio else ()
    starts = amount(options.starts_per_hour, PER_HOUR)
    motor = say("motor {}{}, for {} starts an hour {}", rating, at_speed, starts, _site(options))
    sheet.buy("Motor", BY_RATING, say("A {}", motor))
    sheet.buy("Reducer", BY_RATING, joined(shaft_duty(running, starting, speed), _hanging_load(demand)))
    if demand.holding > 0:
        sheet.buy(
            "Brake", BY_RATING, say("Spring-applied, {}: to hold {} at the reducer's output", demand.brake_place, held)
        )
    return motor
