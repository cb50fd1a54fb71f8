"""Gear reducers and their series."""

from collections.abc import Sequence

from django.db import models

from calculators.core.checks import not_above
from calculators.core.kinds import FORCE, POWER, RATIO, SHAFT_SPEED, SHARE, TORQUE
from catalogs.fields import QuantityField
from catalogs.models.base import (
    Impossibility,
    MatrixLayout,
    SourcedRow,
    are_positive,
    name_field,
    names_missing,
    one_of,
    percent,
    rules,
)
from catalogs.models.drive_factors import DriveServiceFactor, ReducerThermalFactor

KINDS = ("worm", "inline", "bevel", "parallel", "planetary", "industrial")
_KEY = ("series", "size", "ratio", "input_speed")
_RATINGS = ("rated_torque", "efficiency", "static_efficiency", "thermal_power", "radial_load")


class ReducerSeries(SourcedRow):
    table_name = "reducer-series"
    key_fields = ("series",)

    series = name_field()
    kind = one_of(*KINDS, blank=True)
    peak_factor = QuantityField(optional=True, least=1, most=10, help_text="Momentary torque over rated torque.")
    lifts_loads = models.BooleanField(
        null=True, blank=True, help_text="No, if the maker asks to be consulted before it holds a hanging load."
    )
    service_chart = name_field(blank=True, help_text="A chart in drive service factors.")
    thermal_chart = name_field(blank=True, help_text="A chart in reducer thermal factors.")

    class Meta:
        verbose_name_plural = "reducer series"
        constraints = rules("series", positive=("peak_factor",))

    @classmethod
    def doubts_about(cls, new_rows: Sequence["ReducerSeries"]) -> list[str]:
        return [
            *DriveServiceFactor.doubts_about_charts(row.service_chart for row in new_rows),
            *ReducerThermalFactor.doubts_about_charts(row.thermal_chart for row in new_rows),
        ]


class Reducer(SourcedRow):
    table_name = "reducers"
    key_fields = _KEY
    size_field = "ratio"
    compared_within = ("size", "input_speed")
    steady_fields = ("rated_torque", "thermal_power")
    # Makers print rated power and output speed beside these. Rated power taken as thermal would pass a hot reducer.
    charted_field = "rated_torque"
    matrix = MatrixLayout("size", "rated_torque", is_editable=False)

    series = name_field()
    size = name_field()
    ratio = QuantityField(RATIO, least=1)
    input_speed = QuantityField(SHAFT_SPEED, "rpm", help_text="The speed at which the ratings hold.")
    rated_torque = QuantityField(
        TORQUE, "N·m", optional=True, help_text="At the output shaft, for a service factor of 1."
    )
    efficiency = QuantityField(SHARE, optional=True, most=1, help_text="When running, as a fraction or with %.")
    static_efficiency = QuantityField(SHARE, optional=True, most=1, help_text="From rest, as a fraction or with %.")
    thermal_power = QuantityField(
        POWER, "kW", optional=True, help_text="The input power that it can take without overheating."
    )
    thermal_exempt = models.BooleanField(default=False, help_text="The maker says that it needs no thermal check.")
    radial_load = QuantityField(FORCE, "N", optional=True, help_text="At the middle of the output shaft.")

    class Meta:
        constraints = rules(*_KEY, positive=("ratio", "input_speed", *_RATINGS))

    def __str__(self) -> str:
        return f"{super().__str__()} at {self.input_speed * 60:g} rpm"

    @property
    def label(self) -> str:
        return f"{self.size}, {self.ratio:.9g}:1"

    def impossibilities(self) -> list[Impossibility]:
        running, static = self.efficiency, self.static_efficiency
        found = [
            Impossibility(name, f"The {name.replace('_', ' ')} is {percent(share)}: more comes out than goes in.")
            for name, share in (("efficiency", running), ("static_efficiency", static))
            if share and not not_above(share, 1)
        ]
        if are_positive(running, static) and not not_above(static, running):
            sentence = f"The static efficiency, {percent(static)}, is above the running one, {percent(running)}."
            found.append(Impossibility("static_efficiency", sentence))
        return found

    def doubts(self) -> list[str]:
        if self.thermal_exempt and self.thermal_power:
            return ["It has a thermal power, but is marked as needing no thermal check."]
        return []

    @classmethod
    def doubts_about(cls, new_rows: Sequence["Reducer"]) -> list[str]:
        return [
            f"{name} has no row in reducer series, so its kind, factors and fitness for lifting are unknown."
            for name in names_missing(ReducerSeries, "series", (row.series for row in new_rows))
        ]
