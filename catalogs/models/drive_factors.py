"""Makers' charts of service and thermal factors. A series names the chart that it follows."""

from collections.abc import Iterable

from calculators.core.kinds import HOURS_A_DAY, PER_HOUR, SHARE, TEMPERATURE
from catalogs.fields import QuantityField
from catalogs.models.base import BAND_TOP, MatrixLayout, SourcedRow, name_field, names_missing, one_of, rules

LOAD_CLASSES = ("uniform", "medium", "heavy")
_SERVICE_KEY = ("chart", "load_class", "max_hours_per_day", "max_starts_per_hour")


class ChartRow(SourcedRow):
    series_attribute = "chart"

    chart = name_field()

    class Meta:
        abstract = True

    @classmethod
    def doubts_about_charts(cls, names: Iterable[str]) -> list[str]:
        return [
            f"There is no chart “{name}” in {cls._meta.verbose_name_plural}, so its factors are unknown."
            for name in names_missing(cls, "chart", names)
        ]


class DriveServiceFactor(ChartRow):
    table_name = "drive-service-factors"
    key_fields = _SERVICE_KEY
    size_field = "max_starts_per_hour"
    rising_fields = ("factor",)
    compared_within = ("load_class", "max_hours_per_day")
    charted_field = "factor"
    matrix = MatrixLayout("max_starts_per_hour", "factor")

    load_class = one_of(*LOAD_CLASSES)
    max_hours_per_day = QuantityField(HOURS_A_DAY, most=24, help_text=BAND_TOP)
    max_starts_per_hour = QuantityField(PER_HOUR, help_text=BAND_TOP)
    factor = QuantityField(most=10, help_text="Required rating over running torque.")

    class Meta:
        constraints = rules(*_SERVICE_KEY, positive=("max_hours_per_day", "max_starts_per_hour", "factor"))

    @property
    def label(self) -> str:
        band = f"{self.max_hours_per_day:g} h and {self.max_starts_per_hour:g} starts an hour"
        return f"service factor, {self.load_class}, to {band}"


class ReducerThermalFactor(ChartRow):
    table_name = "reducer-thermal-factors"
    key_fields = ("chart", "max_ambient", "max_duty")
    size_field = "max_ambient"
    compared_within = ("max_duty",)
    charted_field = "factor"
    matrix = MatrixLayout("max_duty", "factor")

    # The limits catch kelvins, and a factor given in per cent.
    max_ambient = QuantityField(TEMPERATURE, "°C", least=-100, most=200, help_text=BAND_TOP)
    max_duty = QuantityField(SHARE, "%", most=1, help_text=f"The share of an hour in motion. {BAND_TOP}")
    factor = QuantityField(most=10, help_text="It multiplies the thermal power.")

    class Meta:
        constraints = rules("chart", "max_ambient", "max_duty", positive=("max_duty", "factor"))

    @property
    def label(self) -> str:
        return f"thermal factor to {self.max_ambient:g} °C and {self.max_duty * 100:g} % duty"
