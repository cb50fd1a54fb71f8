"""The torque that the reducer meets at every start or stop, held against its rating for running."""

from msgspec.structs import replace

from calculators.core.checks import Bounds, Check, Figure, not_above
from calculators.core.kinds import NUMBER, TORQUE
from calculators.core.text import amount, say
from calculators.core.working import Working
from calculators.drive_train import brake, cycle, motor, reducer
from calculators.drive_train.book import BREAKAWAY, LOAD_TORQUE, MOTOR, formula, term
from calculators.drive_train.pair import Combination, PartResult
from calculators.drive_train.rating import CAPACITY, FACTOR_CHECK, SPECIFIED, why_unrated
from calculators.drive_train.reducer import MOST_REPEATED, REPEATED_CHECK, REPEATED_RATING, RatingResult

REVERSING_FACTOR = 1.4  # Lenze's, for its g500 gearboxes, where the torque changes sign
BACKLASH_FACTOR = 2.0  # assumed, for the jolt of a start or a stop on the mains

FACTOR = term("f_rp", "Factor on the repeated torque", NUMBER)
REQUIRED_RATING = formula(REPEATED_RATING.name, REPEATED_RATING.label, "T_rd = f_rp * T_r", TORQUE, again=True)
_REPEATED = cycle.REPEATED_TORQUE.name, cycle.REPEATED_TORQUE.label
OF_A_START = formula(*_REPEATED, "T_r = T_p", TORQUE, again=True)
OF_A_START_OR_STOP = formula(*_REPEATED, f"T_r = max(T_p, {brake.PEAK.symbol})", TORQUE, again=True)
# Behind a motor that is far too large, an unknown inertia is taken as less than its class's ratio to that rotor.
_START = "T_out + (T_x * i * eta_r - T_out) * J_l / (eta_r * J_m + J_l), T_bk"
_STOP = "T_h + (T_Bf * i - T_h) * J_l / (J_m + J_l)"
_WITH_LESS_INERTIA = {
    OF_A_START: formula(*_REPEATED, f"T_r = max({_START})", TORQUE, again=True),
    OF_A_START_OR_STOP: formula(*_REPEATED, f"T_r = max({_START}, {_STOP})", TORQUE, again=True),
}

_NO_REDUCER = REPEATED_CHECK.does_not_apply(reducer.DRIVES_DIRECTLY)
_WITHIN_THE_CHART = REPEATED_CHECK.does_not_apply("The service factor covers starts on the mains.")
_REPLACED = FACTOR_CHECK.does_not_apply("The duty is past the maker's chart, so the repeated torque is checked too.")


def check_on_ramps(work: Working, tried: Combination, rated: RatingResult) -> PartResult:
    """Return the checks of the repeated torque and the service factor on an inverter. Direct on line there are none."""
    if not tried.is_inverter:
        return PartResult()
    if tried.gearbox == "direct":
        return PartResult((rated.factor_check, _NO_REDUCER))
    return PartResult((rated.factor_check, _cycle_check(work, tried, rated.capacity)))


def check_on_the_mains(work: Working, tried: Combination, rated: RatingResult) -> PartResult:
    """Return the same checks direct on line, once the brake is set. Past the chart, the first can settle the second."""
    if tried.is_inverter:
        return PartResult()
    if tried.gearbox == "direct":
        return PartResult((rated.factor_check, _NO_REDUCER))
    if rated.factor_check.status != "not_checked" or not _chart_covers_the_hours(work, tried):
        return PartResult((rated.factor_check, _WITHIN_THE_CHART))
    return PartResult(_past_the_chart(work, tried, rated))


def _cycle_check(work: Working, tried: Combination, capacity: Bounds) -> Check:
    if _changes_sign(work, tried):
        work.take(FACTOR, REVERSING_FACTOR, "The torque changes sign. The factor is Lenze's, for its g500 gearboxes")
    else:
        work.take(FACTOR, 1, "The torque keeps its sign")
    work.compute(REQUIRED_RATING)
    if tried.row is None:
        return REPEATED_CHECK.does_not_apply(SPECIFIED)
    required: Figure = work.get(REQUIRED_RATING)
    missing = why_unrated(tried.row)
    if required is None:
        required = Bounds(low=work[FACTOR] * max(work[LOAD_TORQUE], work[BREAKAWAY]))
        missing = say(tried.motor.what_is_lacking)
    elif tried.demand.breakaway is None:
        required, missing = Bounds(low=work[REQUIRED_RATING]), say(motor.UNKNOWN_BREAKAWAY)
    return REPEATED_CHECK.at_most(required, capacity, missing=missing)


def _changes_sign(work: Working, tried: Combination) -> bool:
    """Tell whether the teeth change flanks in a cycle. Friction counts here, since it makes that more likely."""
    demand, running = tried.demand, work[LOAD_TORQUE]
    least_steady = 2 * demand.moving_load - running if demand.is_reversing else running
    return demand.has_counterweight or (work.get(cycle.INERTIA_TORQUE) or 0) > least_steady


def _chart_covers_the_hours(work: Working, tried: Combination) -> bool:
    requirements = tried.requirements
    return requirements.rater.covers_the_hours(tried.gear, requirements.load_class, work.get(motor.INERTIA_RATIO))


def _has_less_inertia(work: Working) -> bool:
    """Tell whether the load's inertia is taken as less than the ratio that the peaks are worked out with."""
    load, rotor, ratio = (work.get(each) for each in (motor.REFERRED_INERTIA, MOTOR.inertia, motor.INERTIA_RATIO))
    return bool(load and rotor and ratio and not not_above(ratio * rotor, load))


def _past_the_chart(work: Working, tried: Combination, rated: RatingResult) -> tuple[Check, Check]:
    of_the_peaks = OF_A_START_OR_STOP if tried.has_brake else OF_A_START
    work.section(
        "Reducer past the chart", _WITH_LESS_INERTIA[of_the_peaks] if _has_less_inertia(work) else of_the_peaks
    )
    work.take(FACTOR, BACKLASH_FACTOR, "Assumed, for backlash")
    work.compute(REQUIRED_RATING)
    undecided = REPEATED_CHECK.does_not_apply("It can only settle the service factor, which is not checked.")
    if (required := work.get(REQUIRED_RATING)) is None:
        return rated.factor_check, undecided
    if tried.gear is None:
        work.take(MOST_REPEATED, required / BACKLASH_FACTOR, "The reducer is ordered for it")
        return _REPLACED, REPEATED_CHECK.does_not_apply(SPECIFIED)
    holds = REPEATED_CHECK.at_most(required, Bounds(low=rated.capacity.low))
    if holds.status != "pass":
        cure = say(" A reducer rated {} would do without that.", amount(required, TORQUE))
        return replace(rated.factor_check, detail=rated.factor_check.detail + cure), undecided
    work.take(MOST_REPEATED, work[CAPACITY] / BACKLASH_FACTOR, "The reducer's capacity over that factor")
    return _REPLACED, holds
