"""What to order where no motor is chosen, and the duty of the shafts after the reducer."""

import math

from calculators.core.builder import ORDER_TO_SPECIFICATION, SheetBuilder
from calculators.core.kinds import PER_HOUR, POWER, SHAFT_SPEED, TORQUE
from calculators.core.text import Amount, Text, amount, joined, say
from calculators.drive_train import brake, motor, rating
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
    duty = joined(shaft_duty(running, starting, speed), hanging_load_text(demand))
    sheet.buy(rating.ROLE, ORDER_TO_SPECIFICATION, duty)
    if demand.hangs:
        holds = say("Spring-applied, {}: to hold {} at the reducer's output", demand.brake_place, held)
        sheet.buy(brake.ROLE, ORDER_TO_SPECIFICATION, holds)
    return wanted


def greatest_torque(pair: Pair) -> Amount:
    """Return `pair.greatest_torque`. This is its released form, kept for plug-ins."""
    return pair.greatest_torque
