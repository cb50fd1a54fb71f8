"""Fluid couplings."""

from django.db import models

from calculators.core.kinds import DENSITY, LENGTH, POWER, SHAFT_SPEED
from catalogs.fields import QuantityField
from catalogs.models.base import CatalogueRow, SourcedRow, name_field, rules


class FluidCoupling(SourcedRow):
    table_name = "fluid-couplings"
    key_fields = ("series", "size")
    rising_fields = ("diameter",)
    charted_field = "diameter"

    series = name_field()
    size = name_field()
    diameter = QuantityField(LENGTH, "mm", help_text="Of the fluid circuit.")
    torque_coefficient = QuantityField(DENSITY, "kg/m³", help_text="K in T = K d⁵ n² s (1.5 − s), with n in rev/s.")

    class Meta:
        constraints = rules("series", "size", positive=("diameter", "torque_coefficient"))


class FluidCouplingRating(CatalogueRow):
    table_name = "fluid-coupling-ratings"
    key_fields = ("coupling", "speed")
    size_field = "speed"
    rising_fields = ("max_power",)
    charted_field = "max_power"

    coupling = models.ForeignKey(FluidCoupling, models.CASCADE, related_name="ratings")
    speed = QuantityField(SHAFT_SPEED, "rpm")
    max_power = QuantityField(POWER, "kW")

    class Meta:
        constraints = rules("coupling", "speed", positive=("speed", "max_power"))

    @property
    def series_name(self) -> str:
        return self.coupling.series

    @property
    def label(self) -> str:
        return f"{self.coupling.label} at {self.speed * 60:g} rpm"
