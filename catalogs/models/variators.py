"""Disc variators, with their service factors, reducers and part numbers."""

import math
import re
from typing import cast

from django.db import models

from calculators.core.checks import not_above
from calculators.core.kinds import FREQUENCY, HOURS_A_DAY, POWER, RATIO, SHAFT_SPEED, TORQUE
from calculators.core.units import Kind
from catalogs.fields import QuantityField
from catalogs.models.base import (
    BAND_TOP,
    Impossibility,
    MatrixLayout,
    SourcedRow,
    are_positive,
    name_field,
    one_of,
    percent,
    refuse,
    rules,
)

_RATINGS = ("input_power", "rating_at_min_speed", "rating_at_max_speed")


class Variator(SourcedRow):
    table_name = "variators"
    key_fields = ("series", "size")
    size_field = "input_power"
    rising_fields = _RATINGS[1:]
    charted_field = "rating_at_max_speed"

    series = name_field()
    size = name_field()
    input_power = QuantityField(POWER)
    min_speed = QuantityField(SHAFT_SPEED, "rpm")
    max_speed = QuantityField(SHAFT_SPEED, "rpm")
    rating_at_min_speed = QuantityField(POWER, or_kind=TORQUE, optional=True, help_text="A power or a torque.")
    rating_at_max_speed = QuantityField(POWER, or_kind=TORQUE, optional=True, help_text="A power or a torque.")
    frequency = QuantityField(FREQUENCY, "Hz", optional=True, help_text="Of the supply that the speeds assume.")

    class Meta:
        constraints = [
            *rules("series", "size", positive=("min_speed", "frequency", *_RATINGS)),
            models.CheckConstraint(condition=models.Q(max_speed__gt=models.F("min_speed")), name="variator_has_range"),
        ]

    def clean(self) -> None:
        if self.min_speed and self.max_speed and not_above(self.max_speed, self.min_speed):
            refuse({"max_speed": "It must be above the lowest speed."})
        super().clean()

    def impossibilities(self) -> list[Impossibility]:
        return [
            Impossibility(name, f"The rating at the {end} speed is {percent(share)} of the input power.")
            for name, end in (("rating_at_min_speed", "lowest"), ("rating_at_max_speed", "highest"))
            if not not_above(share := self._share_of_input(name), 1)
        ]

    def figure_as(self, name: str, kind: Kind) -> float | None:
        rating = super().figure_as(name, kind)
        field = cast(QuantityField, self._meta.get_field(name))
        if rating is None or field.kind_of(self.unit_of(field)) is kind:
            return rating
        angular_speed = math.tau * self._speed_of(name)
        return rating * angular_speed if kind is POWER else rating / angular_speed

    def _speed_of(self, name: str) -> float:
        return cast(float, self.min_speed if name == "rating_at_min_speed" else self.max_speed)

    def _share_of_input(self, name: str) -> float:
        if not are_positive(getattr(self, name), self._speed_of(name), self.input_power):
            return 0
        return float(self.figure_as(name, POWER) / self.input_power)


class ServiceFactor(SourcedRow):
    table_name = "service-factors"
    key_fields = ("series", "load_class", "max_hours_per_day")
    size_field = "max_hours_per_day"
    rising_fields = ("factor",)
    compared_within = ("load_class",)
    charted_field = "factor"
    matrix = MatrixLayout("max_hours_per_day", "factor")

    series = name_field()
    load_class = one_of("uniform", "medium", "heavy")
    max_hours_per_day = QuantityField(HOURS_A_DAY, most=24, help_text=BAND_TOP)
    factor = QuantityField(most=10)

    class Meta:
        constraints = rules("series", "load_class", "max_hours_per_day", positive=("max_hours_per_day", "factor"))

    @property
    def label(self) -> str:
        return f"service factor, {self.load_class}, to {self.max_hours_per_day:g} h"

    def doubts(self) -> list[str]:
        return ["A service factor below 1 is counted as 1."] if self.factor < 1 else []


class VariatorReducer(SourcedRow):
    table_name = "variator-reducers"
    key_fields = ("variator", "ratio")
    series_attribute = "variator.series"

    variator = models.ForeignKey(Variator, models.CASCADE, related_name="reducers")
    ratio = QuantityField(RATIO, least=1)
    frame = name_field(blank=True)
    rated_torque = QuantityField(TORQUE, "lbf·in", optional=True, help_text="At the output shaft.")

    class Meta:
        constraints = rules("variator", "ratio", positive=("ratio", "rated_torque"))

    @property
    def label(self) -> str:
        return f"{self.ratio:g}:1 reducer for {self.variator.label}"


class VariatorPartNumber(SourcedRow):
    table_name = "variator-part-numbers"
    key_fields = ("series", "with_reducer", "input_method", "output_mounting")

    series = name_field()
    with_reducer = models.BooleanField()
    input_method = one_of("c-face", "free-shaft")
    output_mounting = one_of("shaft", "c-face")
    pattern = name_field(help_text="It may hold {hp}, {kw} and {size}, and with a reducer {frame} and {ratio}.")

    class Meta:
        constraints = rules("series", "with_reducer", "input_method", "output_mounting")

    @property
    def label(self) -> str:
        return f"part number pattern {self.pattern}"

    def clean(self) -> None:
        allowed = "hp|kw|size|frame|ratio" if self.with_reducer else "hp|kw|size"
        if re.search("[{}]", re.sub(rf"\{{({allowed})\}}", "", self.pattern)):
            refuse({"pattern": f"Braces may only hold {allowed.replace('|', ', ')}."})
