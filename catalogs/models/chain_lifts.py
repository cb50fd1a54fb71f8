"""Rigid-chain lifts."""

from django.core.validators import MinValueValidator
from django.db import models

from calculators.core.kinds import FORCE, LENGTH, LINEAR_SPEED, MASS_PER_LENGTH
from catalogs.fields import QuantityField
from catalogs.models.base import SourcedRow, name_field, one_of, rules


class ChainLiftFamily(SourcedRow):
    table_name = "chain-lift-families"
    key_fields = ("family",)
    series_attribute = "family"

    family = name_field()
    housing_links = models.PositiveSmallIntegerField(help_text="Links that stay in the drive housing.")
    return_links = models.PositiveSmallIntegerField(help_text="Links that a return loop adds.")
    pinion_teeth = models.PositiveSmallIntegerField(validators=[MinValueValidator(3)])
    efficiency = QuantityField(most=1, help_text="Of the whole system, as a fraction.")

    class Meta:
        verbose_name_plural = "chain lift families"
        constraints = [
            *rules("family", positive=("efficiency",)),
            models.CheckConstraint(
                condition=models.Q(efficiency__lte=1, pinion_teeth__gte=3), name="chainliftfamily_possible"
            ),
        ]


class ChainLiftModel(SourcedRow):
    table_name = "chain-lift-models"
    key_fields = ("family", "name")
    series_attribute = "family.family"
    size_field = "pitch"
    rising_fields = ("capacity",)
    charted_field = "capacity"

    family = models.ForeignKey(ChainLiftFamily, models.CASCADE, related_name="lift_models")
    name = name_field()
    pitch = QuantityField(LENGTH, "mm")
    capacity = QuantityField(FORCE, "kN", optional=True, help_text="Of one column.")
    stroke = QuantityField(LENGTH, "m", optional=True, help_text="The longest, blind stroke included.")
    speed = QuantityField(LINEAR_SPEED, "m/min", optional=True, help_text="The highest.")
    strand_mass = QuantityField(MASS_PER_LENGTH, "kg/m", optional=True)
    duty = one_of(
        "standard", "heavy", blank=True, help_text="The duty that the model is built for. Blank means unknown."
    )

    class Meta:
        constraints = rules("family", "name", positive=("pitch", "capacity", "stroke", "speed", "strand_mass"))
