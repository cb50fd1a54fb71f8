"""Screw jacks."""

import math
from contextlib import suppress
from itertools import combinations
from typing import Self

from django.db import models

from calculators.core.checks import not_above
from calculators.core.kinds import FORCE, LENGTH, POWER, RATIO, SHAFT_SPEED, TORQUE
from calculators.core.numbers import UnreadableError
from calculators.core.typed import read_quantity
from catalogs.fields import QuantityField
from catalogs.models.base import (
    CatalogueRow,
    Impossibility,
    MatrixLayout,
    SourcedRow,
    are_positive,
    name_field,
    percent,
    refuse,
    rules,
)

_RATINGS = ("capacity", "static_torque", "no_load_torque", "root_diameter", "max_input_power")
_TRAVELS = ("turns_per_inch", "travel_per_turn", "lead")
_NO_TRAVEL = "Give the turns per inch, the travel per turn or the lead."
_ROUNDING = 0.03  # how far two of those may disagree: a sixth of a millimetre is printed as 0.17


class ScrewJack(SourcedRow):
    table_name = "screw-jacks"
    key_fields = ("series", "model", "ratio")
    rising_fields = ("capacity", "no_load_torque", "root_diameter")
    charted_field = "capacity"
    judged_with = ("torques",)
    alternative_fields = (*_TRAVELS, "full_load_torque", "includes_no_load", "max_input_speed")

    series = name_field()
    model = name_field()
    ratio = name_field(help_text="The worm ratio as the maker prints it, such as 6:1.")
    turns_per_inch = QuantityField(
        optional=True, help_text="Input turns for one inch of travel. Or give the travel per turn, or the lead."
    )
    travel_per_turn = QuantityField(LENGTH, "mm", optional=True, help_text="For one turn of the input shaft.")
    lead = QuantityField(
        LENGTH, "mm", optional=True, help_text="Travel for one turn of the screw: its pitch times its starts."
    )
    capacity = QuantityField(FORCE, "lbf")
    static_torque = QuantityField(TORQUE, "lbf·in", optional=True, help_text="To start the full capacity.")
    no_load_torque = QuantityField(TORQUE, "lbf·in", optional=True)
    root_diameter = QuantityField(LENGTH, "in", optional=True, help_text="Of the lifting screw.")
    max_input_power = QuantityField(POWER, "hp", optional=True)
    full_load_torque = QuantityField(
        TORQUE, "lbf·in", optional=True, help_text="Running at full capacity, for a jack with no torque for each speed."
    )
    includes_no_load = models.BooleanField(
        "includes no-load torque",
        default=False,
        help_text="The maker says that the running or full-load torques include the no-load torque.",
    )
    max_input_speed = QuantityField(SHAFT_SPEED, "rpm", optional=True)

    class Meta:
        constraints = [
            *rules("series", "model", "ratio", positive=(*_TRAVELS, *_RATINGS, "full_load_torque", "max_input_speed")),
            models.CheckConstraint(
                condition=models.Q(turns_per_inch__isnull=False)
                | models.Q(travel_per_turn__isnull=False)
                | models.Q(lead__isnull=False),
                name="screwjack_travel_known",
                violation_error_message=_NO_TRAVEL,
            ),
        ]

    @property
    def label(self) -> str:
        return f"{self.model}, {self.ratio}"

    @property
    def travels(self) -> dict[str, float]:
        """Return the travel for one input turn, by each column that gives it. The first counts."""
        found = {}
        if are_positive(self.turns_per_inch):
            found["turns_per_inch"] = LENGTH.unit("in").to_si(1 / self.turns_per_inch)
        if are_positive(self.travel_per_turn):
            found["travel_per_turn"] = self.travel_per_turn
        if are_positive(self.lead) and (reduction := self._reduction()):
            found["lead"] = self.lead / reduction
        return found

    def _reduction(self) -> float | None:
        with suppress(UnreadableError):
            if (ratio := read_quantity(self.ratio, RATIO, "unknown").value) > 0:
                return max(ratio, 1 / ratio)  # some makers print 1:6
        return None

    def clean(self) -> None:
        faults = {}
        if all(getattr(self, name) is None for name in _TRAVELS):
            faults["turns_per_inch"] = _NO_TRAVEL
        elif self.lead and not self.travels:
            faults["lead"] = "A lead needs a ratio that is a number, such as 6:1. Or give the travel per turn."
        refuse(self.refusals() | faults)

    def impossibilities(self) -> list[Impossibility]:
        found = self._travel_gaps() + self.too_little("static_torque", "The static torque", self.static_torque)
        found += self.too_little_running("full_load_torque", "The full-load torque", self.full_load_torque)
        for row in sorted(self.torques.all() if self.pk else (), key=lambda row: row.speed):
            if not row.retired and str(row.pk) not in self.children_judged_apart:
                found += self.too_little_running("capacity", row.subject, row.running_torque)
        return found

    def _travel_gaps(self) -> list[Impossibility]:
        return [
            Impossibility(name, f"The {_words(name)} and the {_words(first)} disagree by {percent(gap)}.")
            for (first, travel), (name, other) in combinations(self.travels.items(), 2)
            if not not_above(gap := abs(other / travel - 1), _ROUNDING)
        ]

    def too_little_running(self, field: str, subject: str, torque: float | None) -> list[Impossibility]:
        """Refuse a running torque that is too low. Only what is left after the no-load torque lifts the load."""
        if torque is None or not (self.includes_no_load and are_positive(torque, self.no_load_torque)):
            return self.too_little(field, subject, torque)
        if not_above(torque, self.no_load_torque):
            return [Impossibility(field, f"{subject} is not above the no-load torque that it includes.")]
        return self.too_little(field, f"{subject}, less the no-load torque,", torque - self.no_load_torque)

    def too_little(self, field: str, subject: str, torque: float | None) -> list[Impossibility]:
        """Refuse a torque that is too low: a turn takes 2π × torque of work, and gives out capacity × travel."""
        if torque is None or not are_positive(torque, self.capacity) or not (travels := self.travels):
            return []
        name, travel = next(iter(travels.items()))
        if not_above(efficiency := self.capacity * travel / (math.tau * torque), 1):
            return []
        cause = f"the jack would give out {percent(efficiency)} of the work that it takes"
        return [Impossibility(field, f"{subject} is too low for the capacity and {_words(name)}: {cause}.")]


def _words(name: str) -> str:
    return name.replace("_", " ")


class ScrewJackTorque(CatalogueRow):
    table_name = "screw-jack-torques"
    key_fields = ("jack", "speed")
    series_attribute = "jack.series"
    size_field = "speed"
    charted_field = "running_torque"
    matrix = MatrixLayout("speed", "running_torque")

    jack = models.ForeignKey(ScrewJack, models.CASCADE, related_name="torques")
    speed = QuantityField(SHAFT_SPEED, "rpm")
    running_torque = QuantityField(TORQUE, "lbf·in", help_text="At full capacity.")

    class Meta:
        constraints = rules("jack", "speed", positive=("speed", "running_torque"))

    @property
    def label(self) -> str:
        return f"{self.jack.label} at {self.speed * 60:g} rpm"

    @property
    def subject(self) -> str:
        return f"The running torque at {self.speed * 60:g} rpm" if self.speed else "The running torque"

    @property
    def is_offered(self) -> bool:
        return not self.retired and not self.jack.retired

    def impossibilities(self) -> list[Impossibility]:
        has_jack = hasattr(self, "jack")  # a form may name none
        return self.jack.too_little_running("running_torque", self.subject, self.running_torque) if has_jack else []

    def as_stored(self) -> Self | None:
        stored = super().as_stored()
        if stored and self.retired and stored.jack_id == self.jack_id:
            stored.jack = self.jack  # so that a retired torque does not hold back an edit of its jack
        return stored


class JackArrangement(SourcedRow):
    table_name = "jack-arrangements"
    key_fields = ("min_jacks", "max_jacks")
    charted_field = "efficiency"

    min_jacks = models.PositiveSmallIntegerField()
    max_jacks = models.PositiveSmallIntegerField()
    efficiency = QuantityField(most=1, help_text="Of the shafts and mitre boxes, as a fraction.")

    class Meta:
        constraints = [
            *rules("min_jacks", "max_jacks", positive=("efficiency",)),
            models.CheckConstraint(condition=models.Q(efficiency__lte=1), name="jackarrangement_efficiency_to_one"),
        ]

    @property
    def label(self) -> str:
        count = self.min_jacks if self.min_jacks == self.max_jacks else f"{self.min_jacks} to {self.max_jacks}"
        return f"Arrangement of {count}"

    def clean(self) -> None:
        if self.min_jacks is not None and self.max_jacks is not None and self.max_jacks < self.min_jacks:
            refuse({"max_jacks": "It cannot be below the least number of jacks."})
