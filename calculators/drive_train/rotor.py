"""A rotor that is ordered within a range of inertia. J_m is its light end, and some formulas need the heavy one."""

import re

from calculators.core.formula import Formula
from calculators.core.kinds import INERTIA
from calculators.core.working import Working
from calculators.drive_train.book import formula, term

MOST_ROTOR_INERTIA = term("J_mx", "Maximum rotor inertia to order", INERTIA)


class WorseIfHeavy:
    """A formula whose result is worse with a heavier rotor, beside its form for the heavy end of the range."""

    def __init__(self, plain: Formula) -> None:
        expression = re.sub(r"\bJ_m\b", "J_mx", plain.expression)
        expression = re.sub(r"\bJ_s\b", "(J_s - J_m + J_mx)", expression)
        self._plain = plain
        self._heavy = formula(plain.name, plain.label, f"{plain.symbol} = {expression}", plain.kind, again=True)

    def suited_to(self, work: Working) -> Formula:
        return self._heavy if work.get(MOST_ROTOR_INERTIA) else self._plain
