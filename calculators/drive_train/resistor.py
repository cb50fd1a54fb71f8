"""The braking resistor: the power that comes back to the inverter, and the order for what must take it."""

from calculators.core.builder import ORDER_TO_SPECIFICATION, SheetBuilder
from calculators.core.checklist import Checklist
from calculators.core.checks import not_above
from calculators.core.kinds import ENERGY, POWER, RESISTANCE, SHARE, TIME, VOLTAGE
from calculators.core.roles import Role
from calculators.core.text import Text, amount, if_known, joined, say
from calculators.core.working import Working
from calculators.drive_train import cycle, motor, phases
from calculators.drive_train.book import formula, term
from calculators.drive_train.pair import Combination, DrivePart, Pair, PartResult
from calculators.drive_train.rows import Inverter

RESISTOR_TOLERANCE = 0.1  # assumed
ROLE = Role("Braking resistor")

LOWERING_POWER = formula(
    "lowering_power", "Regenerative power when lowering", f"P_lo = 2 * pi * n_N * {phases.LOAD_ALONE.symbol}", POWER
)
LOWERING_TIME = formula("lowering_time", "Longest time of lowering", "t_lo = t_mv", TIME)
LOWERING_A_STROKE = formula(LOWERING_TIME.name, LOWERING_TIME.label, "t_lo = max(t_sk, t_mv)", TIME, again=True)
LOWERING_SHARE = term("s_lo", "Share of the moves that lower", SHARE)
STOP_POWER = formula("", "Peak power of a stop", "P_J = 2 * pi * n_N * T_J", POWER)
STOP_ENERGY = formula("returned_energy", "Energy of a stop on the ramp", "Q_J = P_J * t_r / 2", ENERGY)
RETURNED_POWER = formula("returned_power", "Peak regenerative power", "P_r = P_lo + P_J", POWER)
MEAN_POWER = formula("mean_braking_power", "Mean braking power", "P_rm = s_lo * s_ED * P_lo + Q_J / t_cy", POWER)
_WITH_NO_LOWERING = (
    formula(RETURNED_POWER.name, RETURNED_POWER.label, "P_r = P_J", POWER, again=True),
    formula(MEAN_POWER.name, MEAN_POWER.label, "P_rm = Q_J / t_cy", POWER, again=True),
)

CHOPPER_VOLTAGE = term("U_c", "Voltage at which the chopper switches on", VOLTAGE)
CHOPPER_RESISTANCE = term("R_c", "Lowest resistance that the chopper can switch", RESISTANCE)
TOLERANCE = term("e_R", "Resistor's tolerance", SHARE)
MAX_RESISTANCE = formula("max_resistance", "Maximum resistance", "R_max = (1 - e_R) * U_c ** 2 / P_r", RESISTANCE)
MIN_RESISTANCE = formula("min_resistance", "Minimum resistance", "R_min = R_c / (1 - e_R)", RESISTANCE)


def take_chopper(work: Working, row: Inverter) -> None:
    """Record what the resistor needs to know of the inverter."""
    if row.chopper_voltage:
        work.take(CHOPPER_VOLTAGE, row.chopper_voltage, "From the catalogue")
    if row.has_chopper and row.min_resistance:
        work.take(CHOPPER_RESISTANCE, row.min_resistance, "From the catalogue")


def check(work: Working, tried: Combination) -> PartResult:
    """Work out the powers and the window of resistance. The resistor is ordered to them, so it has no checks."""
    if not tried.is_inverter or tried.coasts:
        return PartResult()
    work.part(ROLE)
    work.section("Power that comes back", STOP_POWER, STOP_ENERGY)
    if tried.demand.lowers:
        work.compute(LOWERING_POWER, LOWERING_A_STROKE if work.get(cycle.STROKE_TIME) else LOWERING_TIME)
        if tried.demand.has_counterweight:
            work.take(LOWERING_SHARE, 1, "Either the load or the counterweight may drive the motor")
        else:
            work.take(LOWERING_SHARE, 0.5, "Every other move")
        work.compute(RETURNED_POWER, MEAN_POWER)
    else:
        work.compute(*_WITH_NO_LOWERING)
    if work.get(CHOPPER_VOLTAGE):
        work.take(TOLERANCE, RESISTOR_TOLERANCE, "Assumed")
        work.compute(MAX_RESISTANCE)
        if work.get(CHOPPER_RESISTANCE):
            work.compute(MIN_RESISTANCE)
    return PartResult()


def buy(sheet: SheetBuilder, pair: Pair) -> None:
    if not pair.is_inverter:
        return
    if pair.coasts:
        text = "The drive coasts to rest, so it has no braking resistor. For a stop on the ramp, enter the inertia."
        sheet.note("assumption", text, name="no_resistor")
        return
    work, row = pair.work, pair.row_of(Inverter)
    powers = say("{} peak and {} mean", work.amount(RETURNED_POWER), work.amount(MEAN_POWER))
    unknown = "Its peak and mean power are still to be worked out from the rotor's inertia"
    stop = if_known(say("{} in a stop of {}", work.amount(STOP_ENERGY), work.amount(motor.START.time)))
    lowering = if_known(say("up to {} for {} when lowering", work.amount(LOWERING_POWER), work.amount(LOWERING_TIME)))
    specification = joined(if_known(powers, unknown), stop, lowering, _resistance_to_order(work, row))
    sheet.buy(ROLE, ORDER_TO_SPECIFICATION, specification)


def _resistance_to_order(work: Working, row: Inverter | None) -> Text:
    if row is None or row.has_chopper is None:
        return say("with a chopper to suit the inverter, or else a supply that takes this power back")
    least, most = work.get(MIN_RESISTANCE), work.get(MAX_RESISTANCE)
    if not row.has_chopper:
        return say("with an external chopper, since the inverter has none")
    if least and most and not not_above(least, most):
        return say("with an external chopper, since the built-in one cannot take the peak")
    built_in = "on the built-in chopper, whose manufacturer must allow this power for this time"
    at_most = amount(most, RESISTANCE, limit=True)
    if least and most:
        tolerance = work.amount(TOLERANCE)
        return say("{} to {}, within {}, {}", work.amount(MIN_RESISTANCE), at_most, tolerance, built_in)
    return if_known(say("at most {}, {}", at_most, built_in), built_in)


PART = DrivePart(role=ROLE, checklist=Checklist(), check=check, buy=buy)
