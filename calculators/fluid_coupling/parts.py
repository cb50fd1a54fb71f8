"""A motor and a coupling in one duty: what is quoted for them, and what is estimated or assumed."""

from dataclasses import dataclass

from calculators.core.checks import Check
from calculators.core.estimates import on_an_estimate, set_estimate_aside, why_estimated
from calculators.core.quotes import Quote
from calculators.core.text import Text, listed, say
from calculators.drive_train.factors import MOST_INERTIA
from calculators.fluid_coupling import checklist
from calculators.fluid_coupling.form import Drive
from calculators.fluid_coupling.rows import Coupling
from calculators.motors.rows import Motor

ASSUMED_INERTIA_RATIO = MOST_INERTIA["uniform"]  # of the rotor's, where the load's inertia is blank
_REPLACE_A_CIRCUIT = {checklist.QUOTED_STALL_TORQUE: "torque at rest", checklist.QUOTED_SLIP: "rated slip"}


@dataclass(frozen=True)
class Parts:
    drive: Drive
    motor: Motor
    coupling: Coupling
    listed_current_ratio: float | None  # the motor's, before any quote

    def quoted(self, quote: Quote) -> float | None:
        pin = {"coupling": self.coupling.record.label, "motor": self.motor.record.label}
        return self.drive.quotes.for_part(quote, pin)

    @property
    def is_circuit_replaced(self) -> bool:
        is_estimated = self.coupling.size is not None and self.coupling.record.quality == "estimated"
        return is_estimated and all(map(self.quoted, _REPLACE_A_CIRCUIT))

    @property
    def circuit(self) -> float | None:
        """The circuit's K d⁵, where it plays a part."""
        return None if self.is_circuit_replaced else self.coupling.size

    @property
    def coupling_on_sheet(self) -> Coupling:
        if self.is_circuit_replaced:
            return set_estimate_aside(self.coupling, "The quoted torque at rest and slip replace its circuit.")
        return self.coupling

    @property
    def load_inertia(self) -> float:
        """The typed inertia, or else a small one, from which the sheet finds how far it may go."""
        return self.drive.load_inertia or ASSUMED_INERTIA_RATIO * (self.motor.inertia or 0) * self.drive.gear_ratio**2

    @property
    def why_circuit_is_estimated(self) -> Text:
        """The one line of all the checks that rest on an estimated circuit. Empty where none does."""
        if not (self.circuit and self.coupling.record.is_estimate):
            return ()
        lacking = listed([words for quote, words in _REPLACE_A_CIRCUIT.items() if not self.quoted(quote)])
        text = "The circuit of {} is estimated. To replace it, ask the manufacturer for the coupling's {}."
        return say(text, self.coupling.record.full_name, lacking)

    def opened_by_estimates(self, checks: list[Check]) -> list[Check]:
        quotes = tuple(quote.name for quote in _REPLACE_A_CIRCUIT) if self.why_circuit_is_estimated else ()
        return [self._opened(check, quotes) for check in checks]

    def _opened(self, check: Check, quotes: tuple[str, ...]) -> Check:
        if checklist.STARTS.made(check) and self.is_circuit_replaced:
            quotes = (checklist.QUOTED_STARTS.name,)
        why = self._estimate_behind(check)
        return on_an_estimate(check, why, quotes) if why else check

    def _estimate_behind(self, check: Check) -> Text:
        """Every check of a pair but that of the starts rests on both the circuit and the motor's figures."""
        if why := self.why_circuit_is_estimated:
            return why
        if not checklist.STARTS.made(check):
            return why_estimated(self.motor.record) if self.motor.record.is_estimate else ()
        if self.is_circuit_replaced and not self.quoted(checklist.QUOTED_STARTS):
            return why_estimated(self.coupling.record)
        return ()
