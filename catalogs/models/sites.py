"""The share of its rating that a motor keeps at a high or a hot site."""

from calculators.core.kinds import DISTANCE, TEMPERATURE
from catalogs.fields import QuantityField
from catalogs.models.base import BAND_TOP, MatrixLayout, SourcedRow, rules


class MotorSiteFactor(SourcedRow):
    table_name = "motor-site-factors"
    key_fields = ("max_altitude", "max_ambient")
    size_field = "max_altitude"
    compared_within = ("max_ambient",)
    charted_field = "factor"
    matrix = MatrixLayout("max_ambient", "factor")

    # The limits are wider than any site, and catch kelvins, millimetres and a factor given in per cent.
    max_altitude = QuantityField(DISTANCE, "m", most=10_000, help_text=BAND_TOP)
    max_ambient = QuantityField(TEMPERATURE, "°C", least=-100, most=200, help_text=BAND_TOP)
    factor = QuantityField(most=2, help_text="The share of its rating that a motor keeps, as a fraction.")

    class Meta:
        constraints = rules("max_altitude", "max_ambient", positive=("max_altitude", "factor"))

    @property
    def label(self) -> str:
        return f"Motor site factor to {self.max_altitude:g} m and {self.max_ambient:g} °C"

    def doubts(self) -> list[str]:
        return ["A site factor above 1 would rate a motor above its nameplate."] if self.factor > 1 else []
