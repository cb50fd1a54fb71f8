"""Squirrel-cage induction motors."""

import math
from typing import cast

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from calculators.core.checks import not_above
from calculators.core.kinds import CURRENT, FREQUENCY, INERTIA, MASS, POWER, SHAFT_SPEED, SHARE, TIME, TORQUE, VOLTAGE
from catalogs.fields import QuantityField
from catalogs.models.base import Impossibility, SourcedRow, StandIn, are_positive, name_field, percent, refuse, rules

# How far rated torque may be from power over speed: rounding explains the first, and nothing explains the second.
AGREEMENT = 0.03
POSSIBLE_GAP = 0.10


class Motor(SourcedRow):
    table_name = "motors"
    key_fields = ("series", "model")
    size_field = "rated_power"
    rising_fields = ("rated_torque",)
    compared_within = ("poles", "frequency")
    charted_field = "rated_torque"
    stand_ins = {
        "starting_torque": StandIn(TORQUE, "starting_ratio", "full_load_torque"),
        "breakdown_torque": StandIn(TORQUE, "breakdown_ratio", "full_load_torque"),
        "pull_up_torque": StandIn(TORQUE, "pull_up_ratio", "full_load_torque"),
        "starting_current": StandIn(CURRENT, "starting_current_ratio", "rated_current"),
    }

    series = name_field()
    model = name_field()
    frame = name_field(blank=True)
    frequency = QuantityField(FREQUENCY, "Hz")
    poles = models.PositiveSmallIntegerField(validators=[MinValueValidator(2), MaxValueValidator(48)])
    rated_power = QuantityField(POWER)
    rated_speed = QuantityField(SHAFT_SPEED, "rpm")
    rated_torque = QuantityField(TORQUE, "N·m", optional=True, help_text="If blank, power over speed is used.")
    starting_ratio = QuantityField(optional=True, most=10, help_text="Starting torque over rated torque.")
    breakdown_ratio = QuantityField(optional=True, most=10, help_text="Breakdown torque over rated torque.")
    pull_up_ratio = QuantityField(optional=True, most=10, help_text="Pull-up torque over rated torque.")
    breakdown_slip = QuantityField(optional=True, most=0.99, help_text="As a fraction.")
    inertia = QuantityField(INERTIA, "kg·m²", optional=True, help_text="Of the rotor.")
    hot_stall_time = QuantityField(TIME, "s", optional=True)
    mass = QuantityField(MASS, "kg", optional=True)
    voltage = QuantityField(VOLTAGE, "V", optional=True, help_text="At which the rated current is given.")
    rated_current = QuantityField(CURRENT, "A", optional=True)
    starting_current_ratio = QuantityField(
        optional=True, least=1, most=20, help_text="Starting current over rated current."
    )
    efficiency = QuantityField(SHARE, "%", optional=True, most=1, help_text="At full load.")

    class Meta:
        constraints = [
            *rules(
                "series",
                "model",
                positive=(
                    "rated_power",
                    "rated_speed",
                    "rated_torque",
                    "starting_ratio",
                    "inertia",
                    "hot_stall_time",
                    "rated_current",
                    "starting_current_ratio",
                    "efficiency",
                ),
            ),
            models.CheckConstraint(
                condition=models.Q(poles__gte=2, frequency__gt=models.F("rated_speed") * models.F("poles") / 2),
                name="motor_below_synchronous_speed",
                violation_error_message="The rated speed must be below the synchronous speed.",
            ),
            models.CheckConstraint(
                condition=models.Q(breakdown_ratio__gte=1) | models.Q(breakdown_ratio__isnull=True),
                name="motor_breakdown_not_below_rated",
                violation_error_message="Breakdown torque cannot be below rated torque.",
            ),
        ]

    @property
    def full_load_torque(self) -> float | None:
        """Return the torque that the torque ratios multiply."""
        if self.rated_torque or not are_positive(self.rated_power, self.rated_speed):
            return cast(float | None, self.rated_torque)
        return self._torque_from_power()

    def clean(self) -> None:
        faults = {}
        if self.poles and self.poles % 2:
            faults["poles"] = "Poles come in pairs."
        elif self.poles and self.frequency and self.rated_speed:
            synchronous = 2 * self.frequency / self.poles
            if not_above(synchronous, self.rated_speed):
                faults["rated_speed"] = f"It must be below the synchronous speed of {synchronous * 60:g} rpm."
            elif self.breakdown_slip and self.breakdown_slip <= 1 - self.rated_speed / synchronous:
                faults["breakdown_slip"] = "It must be above the slip at rated speed."
        if self.breakdown_ratio and self.breakdown_ratio < 1:
            faults["breakdown_ratio"] = "Breakdown torque cannot be below rated torque."
        if (self.pull_up_ratio or 0) > min(self.starting_ratio or math.inf, self.breakdown_ratio or math.inf):
            faults["pull_up_ratio"] = "Pull-up torque cannot be above starting or breakdown torque."
        refuse(self.refusals() | faults)

    def impossibilities(self) -> list[Impossibility]:
        found = []
        if not not_above(abs(gap := self._torque_gap()), POSSIBLE_GAP):
            side = "above" if gap > 0 else "below"
            sentence = f"The rated torque is {percent(abs(gap))} {side} what the rated power and speed give."
            found.append(Impossibility("rated_torque", sentence))
        # A current that is given for another voltage would lead to an inverter that is too small.
        is_rated = are_positive(self.rated_power, self.voltage, self.rated_current)
        if is_rated and self.rated_power > math.sqrt(3) * self.voltage * self.rated_current:
            found.append(Impossibility("rated_current", "At this voltage, the current cannot carry the rated power."))
        return found

    def doubts(self) -> list[str]:
        if not_above(gap := abs(self._torque_gap()), AGREEMENT):
            return []
        expected = self._torque_from_power()
        return [f"Torque, power and speed disagree by {gap * 100:.1f} %: power over speed is {expected:.4g} N·m."]

    def _torque_from_power(self) -> float:
        return float(self.rated_power / (math.tau * self.rated_speed))

    def _torque_gap(self) -> float:
        if not are_positive(self.rated_torque, self.rated_power, self.rated_speed):
            return 0
        return float(self.rated_torque / self._torque_from_power() - 1)
