"""Fluid couplings."""

from django.db import models

from calculators.core.kinds import DENSITY, LENGTH, PER_HOUR, POWER, SHAFT_SPEED, SHARE
from catalogs.fields import QuantityField
from catalogs.models.base import CatalogueRow, MatrixLayout, SourcedRow, name_field, refuse, rules

_BOTH_OR_NEITHER = "Give both the diameter and the torque coefficient, or neither for a coupling rated by table alone."


class FluidCoupling(SourcedRow):
    table_name = "fluid-couplings"
    key_fields = ("series", "size")
    rising_fields = ("diameter",)
    charted_field = "diameter"

    series = name_field()
    size = name_field()
    diameter = QuantityField(LENGTH, "mm", optional=True, help_text="Of the fluid circuit.")
    torque_coefficient = QuantityField(
        DENSITY, "kg/m³", optional=True, help_text="K in T = K d⁵ n² s (1.5 − s), with n in rev/s."
    )
    rated_slip = QuantityField(SHARE, "%", optional=True, most=0.5, help_text="At the rated power.")
    max_starts_per_hour = QuantityField(PER_HOUR, optional=True)

    class Meta:
        constraints = [
            *rules("series", "size", positive=("diameter", "torque_coefficient", "rated_slip", "max_starts_per_hour")),
            models.CheckConstraint(
                condition=models.Q(diameter__isnull=True, torque_coefficient__isnull=True)
                | models.Q(diameter__isnull=False, torque_coefficient__isnull=False),
                name="fluidcoupling_circuit_whole",
                violation_error_message=_BOTH_OR_NEITHER,
            ),
        ]

    def clean(self) -> None:
        if (self.diameter is None) != (self.torque_coefficient is None):
            refuse({"diameter" if self.diameter is None else "torque_coefficient": _BOTH_OR_NEITHER})


class FluidCouplingRating(CatalogueRow):
    table_name = "fluid-coupling-ratings"
    key_fields = ("coupling", "speed")
    series_attribute = "coupling.series"
    size_field = "speed"
    rising_fields = ("max_power",)
    charted_field = "max_power"
    matrix = MatrixLayout("speed", "max_power")

    coupling = models.ForeignKey(FluidCoupling, models.CASCADE, related_name="ratings")
    speed = QuantityField(SHAFT_SPEED, "rpm")
    max_power = QuantityField(POWER, "kW")

    class Meta:
        constraints = rules("coupling", "speed", positive=("speed", "max_power"))

    @property
    def label(self) -> str:
        return f"{self.coupling.label} at {self.speed * 60:g} rpm"
