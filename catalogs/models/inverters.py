"""Frequency inverters, at their heavy-duty rating."""

from django.db import models

from calculators.core.checks import not_above
from calculators.core.kinds import CURRENT, DISTANCE, RESISTANCE, SHARE, TEMPERATURE, TIME, VOLTAGE
from catalogs.fields import QuantityField
from catalogs.models.base import Impossibility, SourcedRow, are_positive, name_field, rules


class Inverter(SourcedRow):
    table_name = "inverters"
    key_fields = ("series", "model")
    size_field = "rated_current"
    charted_field = "rated_current"

    series = name_field()
    model = name_field()
    min_supply = QuantityField(VOLTAGE, "V", optional=True, help_text="The lowest at which these currents hold.")
    max_supply = QuantityField(VOLTAGE, "V", optional=True, help_text="The highest at which these currents hold.")
    rated_current = QuantityField(
        CURRENT, "A", optional=True, verbose_name="heavy-duty current", help_text="Continuous, at 40 °C and 1,000 m."
    )
    overload = QuantityField(
        SHARE, "%", optional=True, least=1, most=3, help_text="The short-time current, over the rated current."
    )
    overload_time = QuantityField(TIME, "s", optional=True, help_text="For which the overload may last.")
    overload_period = QuantityField(TIME, "min", optional=True, help_text="In which it may last that long.")
    has_chopper = models.BooleanField(null=True, blank=True, help_text="Whether a braking chopper is built in.")
    min_resistance = QuantityField(RESISTANCE, "Ω", optional=True, help_text="That the built-in chopper can switch.")
    chopper_voltage = QuantityField(VOLTAGE, "V", optional=True, help_text="The DC voltage at which it switches on.")
    derating_per_kelvin = QuantityField(
        SHARE, "%", optional=True, least=0, most=0.1, help_text="Of the rated current, for each kelvin over 40 °C."
    )
    max_ambient = QuantityField(TEMPERATURE, "°C", optional=True, most=100, help_text="With derating.")
    max_altitude = QuantityField(DISTANCE, "m", optional=True, most=10_000, help_text="With derating.")

    class Meta:
        constraints = rules(
            "series",
            "model",
            positive=(
                "min_supply",
                "max_supply",
                "rated_current",
                "overload",
                "overload_time",
                "overload_period",
                "min_resistance",
                "chopper_voltage",
                "max_altitude",
            ),
        )

    def impossibilities(self) -> list[Impossibility]:
        found = []
        if _is_above(self.min_supply, self.max_supply):
            found.append(Impossibility("min_supply", "The minimum supply voltage is above the maximum."))
        if _is_above(self.overload_time, self.overload_period):
            found.append(Impossibility("overload_time", "The overload time is longer than its period."))
        if _is_above(self.max_supply, self.chopper_voltage):
            found.append(Impossibility("chopper_voltage", "The chopper's voltage is below the supply voltage."))
        return found


def _is_above(figure: float, other: float) -> bool:
    return are_positive(figure, other) and not not_above(figure, other)
