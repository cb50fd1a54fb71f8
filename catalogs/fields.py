"""A model field for a rating: a float in coherent SI that knows its kind."""

from collections.abc import Sequence
from typing import Any

from django.core.exceptions import ValidationError
from django.db import models

from calculators.core.checks import not_above
from calculators.core.inputs import LARGEST, SMALLEST
from calculators.core.kinds import NUMBER, RATIO, SHARE
from calculators.core.numbers import NumberFormat, UnreadableError, show_number, write_number
from calculators.core.typed import Reading, as_reduction, read_quantity, read_unit
from calculators.core.units import Kind, Unit


class QuantityField(models.FloatField):  # type: ignore[type-arg]
    """A rating of `kind` or `or_kind`. `unit` is the column's unit in files; without one, each cell names its own."""

    def __init__(
        self,
        kind: Kind = NUMBER,
        unit: str = "",
        *,
        or_kind: Kind | None = None,
        optional: bool = False,
        least: float = SMALLEST,
        most: float = LARGEST,
        **options: Any,
    ) -> None:
        self.kinds = (kind, or_kind) if or_kind else (kind,)
        self.unit = kind.unit(unit) if kind.has(unit) else None
        self.least, self.most = least, most
        if optional:
            options.update(null=True, blank=True)
        super().__init__(**options)

    def deconstruct(self) -> tuple[str, str, Sequence[Any], dict[str, Any]]:
        # Migrations see a plain float, so that they never depend on the unit tables.
        name, _, args, options = super().deconstruct()
        return name, "django.db.models.FloatField", args, options

    def kind_of(self, unit: Unit | None) -> Kind:
        return next((kind for kind in self.kinds if unit in kind.units), self.kinds[0])

    def unit_named(self, spelling: str) -> Unit:
        found = (kind.find(spelling) for kind in self.kinds)
        return next(filter(None, found), None) or read_unit(spelling, self.kinds[0])

    def read(self, text: str, number_format: NumberFormat, default_unit: Unit | None) -> Reading:
        if self.kinds[0] is NUMBER and (text.endswith("%") or default_unit == SHARE.unit("%")):
            # US sheets give a starting torque of 2.3 times rated as 230 %.
            return Reading(read_quantity(text, SHARE, number_format, default_unit).value, NUMBER.units[0])
        if self.kinds[0] is RATIO and self.least >= 1:
            text = as_reduction(text)
        try:
            return read_quantity(text, self.kinds[0], number_format, default_unit)
        except UnreadableError as error:
            if len(self.kinds) == 1:
                raise
            try:
                return read_quantity(text, self.kinds[1], number_format, default_unit)
            except UnreadableError:
                raise error from None

    def write(self, value: float, unit: Unit, number_format: NumberFormat = "point") -> str:
        return f"{write_number(unit.from_si(value), number_format, within=1e-13)} {unit.symbol}".strip()

    def validate(self, value: float | None, model_instance: models.Model | None) -> None:
        super().validate(value, model_instance)
        if value is None:
            return
        if not not_above(self.least, value):
            bound = "above zero" if self.least == SMALLEST else f"of {self._limit(self.least)} or more"
            hint = " Leave it blank if it is unknown." if self.blank else ""
            raise ValidationError(f"Enter a value {bound}.{hint}")
        if not not_above(value, self.most):
            message = "That is too large." if self.most == LARGEST else f"Enter {self._limit(self.most)} or less."
            raise ValidationError(message)

    def _limit(self, value: float) -> str:
        """Show a limit in the column's unit, or an efficiency of 120 % would be told to be 1 or less."""
        if self.unit is None:
            return show_number(value)
        return f"{show_number(self.unit.from_si(value))} {self.unit.symbol}".strip()
