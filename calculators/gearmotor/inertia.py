"""What a machine's inertia means for its sheet: how far a blank one may go, and how far a mass coasts."""

from calculators.core.blanks import BlankLimit, VariedBlank
from calculators.core.builder import SheetBuilder
from calculators.core.checks import not_above, same
from calculators.core.kinds import DISTANCE, GRAVITY, INERTIA, MASS, TIME
from calculators.core.text import amount, if_known, say
from calculators.drive_train import cycle, motor
from calculators.drive_train.book import MOTOR, REDUCER_RATIO, WHEEL_INERTIA
from calculators.drive_train.factors import MOST_INERTIA
from calculators.drive_train.method import Drive
from calculators.drive_train.pair import Pair
from calculators.gearmotor import formulas
from calculators.gearmotor.form import Machine
from calculators.gearmotor.load import longest_usual_ramp
from calculators.motors.fans import SLOWEST_FAN


def limit_a_blank(sheet: SheetBuilder, machine: Machine, drive: Drive) -> None:
    """Have the sheet say up to what inertia it holds, where the user has given neither that nor a class for it."""
    pair = drive.pair
    if pair is None or pair.demand.inertia is not None or not pair.motor.inertia:
        return
    shaft_speed = pair.demand.speed / machine.extra_ratio
    may_be_a_fan = machine.load_exponent > 0 and shaft_speed >= SLOWEST_FAN  # whose inertia is often past every class
    to_the_shaft = (pair.work[REDUCER_RATIO] * machine.extra_ratio) ** 2
    rotor = pair.motor.inertia * to_the_shaft
    of_class = pair.work[motor.CLASS_RATIO] * rotor
    # A large motor is given less than its class's ratio to start, and a standard one may have its lightest rotor.
    assumed = min(pair.work[motor.REFERRED_INERTIA] * to_the_shaft, of_class)
    is_bounded_by_class = machine.load_class is not None and same(assumed, of_class)
    if not may_be_a_fan and (is_bounded_by_class or _is_ramp_free(pair)):
        return
    included = ", the belt and its load included" if machine.pull else ""
    if any(part.row is None for part in sheet.parts):
        # Their figures are worked out from the assumed inertia, so they would not do for more.
        sentence = "The parts ordered to specification are sized for up to {}" + included + "."
        sheet.limit_blank("load_inertia", sentence, amount(assumed, INERTIA, limit=True))
        return
    # A ramp is typed to suit an inertia, and a long one for far more than any class stands for.
    is_on_a_typed_ramp = pair.is_inverter and machine.ramp_time is not None and machine.load_class is None
    lengthened = ", if the ramp is lengthened to suit" if pair.is_inverter and machine.ramp_time is None else ""
    sheet.blanks.append(
        VariedBlank(
            name="load_inertia",
            kind=INERTIA,
            sentence="The start holds up to {}" + included + lengthened + ".",
            assumed=assumed,
            believable=of_class if machine.load_class else MOST_INERTIA["heavy"] * rotor,
            held=drive,
            held_while_blank={"running_share": drive.at_any_allowed_share(pair)},
            always_decides=may_be_a_fan or is_on_a_typed_ramp,
        )
    )


def _is_ramp_free(pair: Pair) -> bool:
    """Tell whether a longer ramp cures any inertia. It does not in a short move, nor for a brake or a resistor."""
    if not pair.is_inverter or pair.options.ramp_time or pair.has_brake or not pair.coasts:
        return False
    return not_above(2 * max(cycle.USUAL_RAMPS), pair.work[cycle.MOVE_TIME])


def limit_a_long_ramp(sheet: SheetBuilder, machine: Machine, pair: Pair) -> None:
    """Ask about a blank ramp that would suit a long belt, but would take a trolley far along its track."""
    if not (pair.is_inverter and pair.passes and machine.speed):
        return
    ramp = pair.work[motor.START.time]
    if not not_above(ramp, longest_usual_ramp(machine)):
        figures = amount(ramp, TIME), amount(machine.speed * ramp / 2, DISTANCE)
        why = say("These parts need a ramp of {}, in which the mass travels {}.", *figures)
        sheet.blank_limits["ramp_time"] = BlankLimit(figures[0], why)


def doubt_a_belts_inertia(sheet: SheetBuilder, machine: Machine) -> None:
    """Doubt an inertia that is too small to include whatever the pull drags along, such as that of the pulley alone."""
    if machine.mass or not (machine.pull and machine.load_inertia and machine.diameter):
        return
    mass = machine.load_inertia / (machine.diameter / 2) ** 2
    if mass * GRAVITY < machine.pull:
        why = "It equals a moving mass of only {}, which weighs less than the pull. Enter the moving mass too."
        sheet.doubt("load_inertia", say(why, amount(mass, MASS)))


def add_coasting(sheet: SheetBuilder, machine: Machine, pair: Pair) -> None:
    """Say how far a mass with no brake runs on once the power is cut."""
    work = sheet.working
    if not machine.mass or pair.has_brake:
        return
    if machine.load_exponent or not work[formulas.TORQUE_OUT]:
        text = "There is no brake, and nothing resists the motion at low speed, so the mass may coast a long way."
        sheet.note("note", text, name="coasting")
        return
    rotor = pair.work.get(MOTOR.inertia)
    at_output = None if rotor is None else (rotor + pair.work[WHEEL_INERTIA]) * pair.work[REDUCER_RATIO] ** 2
    work.take(formulas.DRIVE_INERTIA, at_output, "From the drive train")
    work.compute(formulas.COASTING_TIME, formulas.COASTING_DISTANCE)
    run_out = work.amount(formulas.COASTING_TIME), work.amount(formulas.COASTING_DISTANCE)
    coasts = say("There is no brake. With the power cut, the loaded machine coasts for up to {} and {}.", *run_out)
    sheet.note(
        "note", if_known(coasts, "There is no brake, so the mass coasts when the power is cut."), name="coasting"
    )
