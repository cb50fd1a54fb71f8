"""The steps that show a motor's fitted curve on a sheet."""

from calculators.core.builder import SheetBuilder
from calculators.core.formula import FormulaBook
from calculators.core.kinds import FREQUENCY, INERTIA, NUMBER, SHAFT_SPEED, SHARE, TORQUE
from calculators.core.text import amount, say
from calculators.core.working import Working
from calculators.motors.curve import ASSUMED_PULL_UP, pull_up_target
from calculators.motors.rows import Motor
from calculators.motors.site import Site

COURSE = "Worked solutions from a machine design course on squirrel-cage motors (author not confirmed)"


class MotorTerms:
    """Declares a motor's symbols in a calculator's book."""

    def __init__(self, book: FormulaBook) -> None:
        self.rated_speed = book.term("n_N", "Rated speed", SHAFT_SPEED)
        self.rated_torque = book.term("T_N", "Rated torque", TORQUE)
        self.starting_torque = book.term("T_A", "Starting torque", TORQUE)
        self.breakdown_torque = book.term("T_b", "Breakdown torque", TORQUE)
        self.synchronous_speed = book.term("n_s", "Synchronous speed", SHAFT_SPEED)
        self.breakdown_slip = book.term("s_b", "Breakdown slip", SHARE, name="breakdown_slip")
        self.a = book.term("a", "First curve constant", NUMBER)
        self.b = book.term("b", "Second curve constant", NUMBER)
        self.pull_up_torque = book.term("T_u", "Pull-up torque", TORQUE, name="pull_up_torque")
        self.inertia = book.term("J_m", "Rotor inertia", INERTIA)
        self.site_factor = book.term("k_s", "Site factor", NUMBER, name="site_factor")
        self.derated_torque = book.formula("derated_torque", "Torque allowed at the site", "T_k = k_s * T_N", TORQUE)

    def take_ratings(self, work: Working, motor: Motor) -> None:
        work.section(f"Motor {motor.record.label}")
        work.take(self.rated_speed, motor.rated_speed, "From the catalogue")
        work.take(self.rated_torque, motor.rated_torque, "From the catalogue")
        for term, torque, ratio in (
            (self.starting_torque, motor.starting_torque, motor.starting_ratio),
            (self.breakdown_torque, motor.breakdown_torque, motor.breakdown_ratio),
        ):
            work.take(term, torque, say("{} × rated torque", amount(ratio, NUMBER)) if ratio else "Not known")

    def derate(self, work: Working, site: Site) -> None:
        work.take(self.site_factor, site.factor, site.remark)
        work.compute(self.derated_torque)

    def take_supply(self, work: Working, motor: Motor) -> None:
        supply = say("{} poles at {}", str(motor.poles), amount(motor.frequency, FREQUENCY))
        work.take(self.synchronous_speed, motor.synchronous_speed, supply)

    def take_curve(self, work: Working, motor: Motor) -> None:
        if motor.curve:
            self.take_supply(work, motor)
            self.take_fit(work, motor)

    def take_fit(self, work: Working, motor: Motor) -> None:
        if (curve := motor.curve) is None:
            return
        if curve.basis == "breakdown slip":
            work.take(self.breakdown_slip, curve.breakdown_slip, "From the catalogue")
        else:
            target = pull_up_target(motor.listed_pull_up_torque, motor.starting_torque or 0, curve.breakdown_torque)
            residual = amount(abs(curve.pull_up_torque - target), TORQUE)
            work.solved(self.breakdown_slip, curve.breakdown_slip, "s_b such that min T_m = T_u", residual)
        work.solved(self.a, curve.a, "a in T_m = T_b / (1 + (s_b − s)² (a / s − b s³)), with s = 1 − n / n_s")
        work.solved(self.b, curve.b, "b such that, with a, the curve meets T_A at rest and T_N at n_N")
        work.take(self.pull_up_torque, curve.pull_up_torque, _PULL_UP_ORIGINS[curve.basis])


_PULL_UP_ORIGINS = {
    "breakdown slip": "The lowest point of the curve",
    "pull-up torque": "From the catalogue",
    "assumed pull-up torque": "Assumed",
}


def note_assumed_pull_up(sheet: SheetBuilder, motor: Motor) -> None:
    if motor.curve and motor.curve.basis == "assumed pull-up torque":
        text = (
            "The catalogue lists no pull-up torque. It is assumed to be {} of the lesser of starting and "
            "breakdown torque: {}."
        )
        figures = amount(ASSUMED_PULL_UP, SHARE), amount(motor.curve.pull_up_torque, TORQUE)
        sheet.note("assumption", say(text, *figures), name="assumed_pull_up")
