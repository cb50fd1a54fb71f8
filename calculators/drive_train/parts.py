"""What to order where no motor is chosen, and the duty of the shafts after the reducer."""

import math

from calculators.core.builder import ORDER_TO_SPECIFICATION, SheetBuilder
from calculators.core.checks import Bounds
from calculators.core.kinds import ELECTRIC_POWER, PER_HOUR, POWER, SHAFT_SPEED, TORQUE, VOLTAGE
from calculators.core.text import Amount, Text, amount, joined, say
from calculators.drive_train import book, brake, inverter, motor, rating, reducer, resistor
from calculators.drive_train.demand import Demand, hanging_load_text
from calculators.drive_train.options import DriveOptions
from calculators.drive_train.pair import Pair


def shaft_duty(running: Amount, starting: Amount, speed: Amount) -> Text:
    """Return what a shaft must carry. The text names each torque that is not known yet."""
    if running.value is None:
        return say("For {}, at torques that the machine's maker has still to give", speed)
    if starting.value is None:
        return say("For {} running at {}; the machine's maker has still to give the starting torque", running, speed)
    return say("For {} running and {} starting, at {}", running, starting, speed)


def unknown_peak(least: float) -> Text:
    """Return what an order says of a peak of which only a lower bound is known."""
    text = "the peak of a start or stop is at least {}, and is still to be worked out from the motor's data"
    return say(text, amount(least, TORQUE))


def peak_of(pair: Pair) -> Bounds:
    """Return the greatest torque at the reducer's output, in a start or a stop, or else what is known of it."""
    work = pair.work
    torques = book.LOAD_TORQUE, book.BREAKAWAY, book.HOLDING_TORQUE, reducer.START_PEAK, brake.HARDEST_PEAK
    least = max(pair.greatest_torque.value or 0, *(work.get(torque) or 0 for torque in torques))
    if pair.greatest_torque.value is not None:
        return Bounds(least, least)
    # No more can reach the shaft than all that the motor and the brake have.
    starting = None if pair.is_inverter else work.get(motor.DIRECT_TORQUE)
    braking = work.get(brake.MAX_ORDERED_BRAKE_TORQUE) if pair.has_brake else 0
    if starting is None or braking is None:
        return Bounds(low=least)
    return Bounds(least, max(least, max(starting, braking) * work[book.REDUCER_RATIO]))


def output_shaft_duty(pair: Pair) -> Text:
    """Return the order for a shaft, a mitre box or a coupling that the reducer's output drives."""
    work, (least, most) = pair.work, peak_of(pair)
    starting = amount(None if pair.demand.breakaway is None else work[book.BREAKAWAY], TORQUE)
    duty = shaft_duty(work.amount(book.LOAD_TORQUE), starting, work.amount(reducer.OUTPUT_SPEED))
    if most is None:
        return joined(duty, unknown_peak(least or 0))
    return joined(duty, say("peak {}" if least == most else "peak up to {}", amount(most, TORQUE)))


def specify_without_a_motor(
    sheet: SheetBuilder, options: DriveOptions, demand: Demand, *, is_known: bool = True
) -> Text:
    """Order motor, reducer and brake by what they must do at the reducer's output, and return the motor's text."""
    speed, held = amount(demand.speed, SHAFT_SPEED), amount(options.brake_factor * demand.holding, TORQUE)
    running, starting = (amount(torque if is_known else None, TORQUE) for torque in (demand.torque, demand.breakaway))
    power = amount(math.tau * demand.speed * demand.torque / rating.efficiency_of(None, options)[0], POWER)
    size = say("of at least {}", power) if is_known else say("whose power is still to be worked out")
    at_speed = say(" at {}", amount(options.reducer_ratio * demand.speed, SHAFT_SPEED)) if options.reducer_ratio else ()
    starts = amount(options.starts_per_hour, PER_HOUR)
    wanted = say("motor {}{}, for {} starts an hour {}", size, at_speed, starts, options.site_text)
    sheet.buy(motor.PART.role, ORDER_TO_SPECIFICATION, say("A {}", wanted))
    least_peak = max(demand.torque, demand.breakaway or 0, demand.holding)
    peak = unknown_peak(least_peak) if least_peak else ()
    duty = joined(shaft_duty(running, starting, speed), peak, hanging_load_text(demand))
    sheet.buy(rating.ROLE, ORDER_TO_SPECIFICATION, duty)
    if demand.hangs:
        holds = say("Spring-applied, {}: to hold {} at the reducer's output", demand.brake_place, held)
        sheet.buy(brake.ROLE, ORDER_TO_SPECIFICATION, holds)
    if options.control == "inverter":
        _specify_inverter(sheet, options, demand)
    return wanted


def _specify_inverter(sheet: SheetBuilder, options: DriveOptions, demand: Demand) -> None:
    supply = say("For the motor that is ordered, on a {} supply", amount(options.supply_voltage, VOLTAGE))
    sheet.buy(
        inverter.PART.role, ORDER_TO_SPECIFICATION, joined(supply, inverter.PROVES_ITS_TORQUE if demand.hangs else "")
    )
    if demand.lowers:
        power = amount(math.tau * demand.speed * demand.holding, ELECTRIC_POWER)
        duty = say("For {} when lowering; its peak is still to be worked out from the motor's data", power)
        sheet.buy(resistor.ROLE, ORDER_TO_SPECIFICATION, duty)


def greatest_torque(pair: Pair) -> Amount:
    """Return `pair.greatest_torque`. This is its released form, kept for plug-ins."""
    return pair.greatest_torque
