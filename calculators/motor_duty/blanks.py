"""How far a blank inertia or run-up torque may go before the motor fails to start."""

from dataclasses import replace

from calculators.core.blanks import VariedBlank
from calculators.core.builder import SheetBuilder
from calculators.core.checks import bounds_of, none_failed
from calculators.core.kinds import INERTIA, TORQUE
from calculators.core.text import amount, say
from calculators.drive_train.factors import MOST_INERTIA
from calculators.motor_duty.demand import Demand
from calculators.motor_duty.start import restarts, start_checks
from calculators.motors.rows import Motor

BELIEVABLE_INERTIA = MOST_INERTIA["heavy"]  # times the rotor's
# Assumed. A limit on the run-up torque keeps clear of the pull-up torque, at which a start would never end.
SHARE_OF_PULL_UP = 0.95


def run_up_torque_to_check(demand: Demand, motor: Motor) -> float | None:
    """Return the torque to check a single start against, where its inertia is blank and a believable start fails."""
    duty = demand.duty
    if restarts(demand) or duty.load_inertia is not None:
        return None
    torque = demand.mean_torque if duty.run_up_torque is None else duty.run_up_torque
    believable = replace(duty, load_inertia=BELIEVABLE_INERTIA * (motor.inertia or 0), run_up_torque=torque)
    checks = start_checks(replace(demand, duty=believable), motor, demand.working.branch())
    has_no_curve = motor.curve is None and motor.starting_ratio and motor.breakdown_ratio
    if none_failed(checks) and not has_no_curve:
        return None
    pull_up = bounds_of(motor.known_pull_up).high
    if duty.run_up_torque is None and pull_up:
        return min(torque, SHARE_OF_PULL_UP * pull_up / duty.breakdown_margin)
    return torque


def limit_blanks(sheet: SheetBuilder, demand: Demand, motor: Motor, assumed_run_up: float | None, held: object) -> None:
    """Have the sheet say how far each blank of the start may go, where it decides."""
    duty = demand.duty
    if duty.load_inertia is not None:
        return
    if assumed_run_up is None and not restarts(demand):
        if motor.inertia:
            most = amount(BELIEVABLE_INERTIA * motor.inertia, INERTIA)
            text = say("Assumed: the load's inertia is no more than {}. For a fan or a flywheel, enter it.", most)
            sheet.note("assumption", text, name="load_inertia")
        return
    if duty.run_up_torque is None and assumed_run_up is not None and assumed_run_up < demand.mean_torque:
        limit = amount(assumed_run_up, TORQUE, limit=True)
        sheet.limit_blank("run_up_torque", "The motor starts against up to {}.", limit)
    if motor.inertia and motor.curve:
        blank = VariedBlank(
            name="load_inertia",
            kind=INERTIA,
            sentence="The start holds up to {}.",
            assumed=0,
            believable=BELIEVABLE_INERTIA * motor.inertia,
            held=held,
            always_decides=restarts(demand),  # the heat of repeated starts grows with any inertia
        )
        sheet.blanks.append(blank)
