"""A direct-on-line start against a constant torque, and the heat of repeated starts."""

import math

import numpy as np
from scipy.integrate import quad

from calculators.core.checks import Bounds, Check, Figure
from calculators.core.formula import FormulaBook
from calculators.core.kinds import NUMBER, SHAFT_SPEED, SHARE, TIME, TORQUE
from calculators.core.text import amount
from calculators.core.working import Working
from calculators.motors.checklist import HEATING, RUN_UP, TIME_TO_START
from calculators.motors.curve import END_OF_START, Curve
from calculators.motors.rows import Motor

MOST_INTERVALS = 80
COOLING_AT_REST = 1 / 3  # of the cooling at speed, with the fan stopped
_HEAT_BALANCE = "Equivalent current over a cycle with starts and rests; a motor at rest cools a third as well"
# Two Gauss rules on (0, 1) side by side. Their difference is the error.
(_FEW, _FEW_WEIGHTS), (_MANY, _MANY_WEIGHTS) = map(np.polynomial.legendre.leggauss, (40, 64))
_NODES = (np.concatenate((_FEW, _MANY)) + 1) / 2
_WEIGHTS = np.block([[_FEW_WEIGHTS, 0 * _MANY], [0 * _FEW, _MANY_WEIGHTS]]) / 2


def _integral(curve: Curve, load: float) -> tuple[float, float, float]:
    """Return the steady speed, ∫ dω / (T_m − load) to the end of the start, and that integral's error."""
    speed = curve.steady_speed(load)
    end = END_OF_START * speed
    coarse, fine = (_WEIGHTS @ (math.tau * end / (curve.torques(end * _NODES) - load))).tolist()
    if abs(fine - coarse) <= 1e-7 * fine:
        return speed, fine, abs(fine - coarse)
    # A load just under the pull-up torque makes a spike that only an adaptive rule resolves.
    solved = quad(lambda n: math.tau / (curve.torque(n) - load), 0, end, limit=MOST_INTERVALS, full_output=1)
    return speed, solved[0], solved[1]


class StartTerms:
    """Declares a start's symbols in a book that has the rated torque `T_N`, and the working torque `running`.

    `starting` is the time for which each start draws its full current.
    """

    def __init__(self, book: FormulaBook, running: str, starting: str = "t_r") -> None:
        self.steady_speed = book.term("n_e", "Steady speed", SHAFT_SPEED, name="steady_speed")
        self.time = book.term("t_r", "Run-up time", TIME, name="run_up_time")
        self.least_time = book.term("t_L", "Run-up time without the rotor", TIME)
        self.running_time = book.term("t_on", "Time in motion", TIME)
        self.rest_time = book.term("t_off", "Time at rest", TIME)
        self.starts = book.term("z", "Starts in that time", NUMBER)
        self.current_ratio = book.term("c_I", "Starting current over rated", NUMBER)
        self.heating = book.formula(
            "motor_heating",
            "Motor heating",
            f"H = ((({running} / T_N) ** 2 * (t_on - min(z * {starting}, t_on))"
            f" + c_I ** 2 * z * {starting}) / (t_on + t_off / 3)) ** (1 / 2)",
            SHARE,
            source=_HEAT_BALANCE,
        )

    def run_up(self, work: Working, motor: Motor, load: float, inertia: float) -> Check:
        """Solve the start. `load` must be under the pull-up torque; `inertia` holds the rotor's, if that is known."""
        if (curve := motor.curve) is None or not (inertia or motor.inertia):
            return RUN_UP.not_checked(motor.what_is_lacking)
        speed, integral, error = _integral(curve, load)
        residual = amount(abs(curve.torque(speed) - load), TORQUE)
        work.solved(self.steady_speed, speed, "The motor's curve meets the load at n_e", residual)
        if not 0 <= error <= 1e-4 * integral:
            return RUN_UP.failed("The motor barely passes its pull-up point, so the time has no bound.")
        term = self.time if motor.inertia else self.least_time
        equation = f"{term.symbol} = ∫ J dω / (motor's torque − load), from rest to 95 % of n_e"
        work.solved(term, inertia * integral, equation, amount(inertia * error, TIME))
        return RUN_UP.at_most(self.known_time(work), motor.hot_stall_time, missing=motor.what_is_lacking)

    def known_time(self, work: Working) -> Figure:
        return Bounds(low=work.get(self.least_time)) if (time := work.get(self.time)) is None else time

    def heat(self, work: Working, allowed: float, time_for_each: float, missing: str) -> list[Check]:
        """Check the starts that `work` holds, with their times and current. `allowed` is the site's factor."""
        work.compute(self.heating)
        return [
            TIME_TO_START.at_most(
                self.known_time(work), time_for_each, missing=missing, detail="Each start against its run."
            ),
            HEATING.at_most(work.get(self.heating), allowed, missing=missing),
        ]
