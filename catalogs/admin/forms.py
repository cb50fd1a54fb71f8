"""Admin forms whose ratings take typed units, and show in the maker's own."""

from typing import TYPE_CHECKING, Any

from django import forms
from django.utils.text import capfirst

from calculators.core.checks import same
from calculators.core.numbers import NumberFormat, UnreadableError, tidy
from calculators.core.units import Unit
from catalogs.fields import QuantityField
from catalogs.models.base import CatalogueRow
from catalogs.tables import key_part, table_of

if TYPE_CHECKING:
    ModelForm = forms.ModelForm[CatalogueRow]
    InlineFormSet = forms.BaseInlineFormSet[CatalogueRow, CatalogueRow, ModelForm]
else:
    ModelForm = forms.ModelForm
    InlineFormSet = forms.BaseInlineFormSet


class TypedQuantityField(forms.Field):
    def __init__(self, rating: QuantityField, number_format: NumberFormat) -> None:
        super().__init__(required=not rating.blank, label=capfirst(rating.verbose_name))
        self.rating, self.number_format = rating, number_format
        self.unit: Unit | None = None
        self.assume(rating.unit)

    def assume(self, unit: Unit | None) -> None:
        """Set the unit of a bare number, and say so."""
        self.bare_unit = unit
        hints = [str(self.rating.help_text)]
        if unit is None:
            hints.append(f"Give the unit: {', '.join(name for kind in self.rating.kinds for name in kind.menu)}.")
        elif unit.symbol:
            hints.append(f"In {unit.symbol}, unless you type another unit.")
        if not self.required:
            hints.append("Blank means unknown.")
        self.help_text = " ".join(filter(None, hints))

    def to_python(self, value: str | None) -> float | None:
        if not value or not value.strip():
            self.unit = None
            return None
        try:
            number, self.unit = self.rating.read(value, self.number_format, self.bare_unit)
        except UnreadableError as error:
            raise forms.ValidationError(str(error)) from None
        return number

    def has_changed(self, initial: str | None, data: str | None) -> bool:
        return tidy(initial or "") != tidy(data or "")


class CatalogueForm(ModelForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.ratings = {name: field for name, field in self.fields.items() if isinstance(field, TypedQuantityField)}
        for name, field in self.ratings.items():
            if (value := getattr(self.instance, name)) is not None:
                field.assume(self.instance.unit_of(field.rating))
                self.initial[name] = field.rating.write(value, self.instance.unit_of(field.rating), field.number_format)

    def clean(self) -> dict[str, Any]:
        super().clean()
        for name, value in self.cleaned_data.items():
            if field := self.ratings.get(name):
                self.instance.set_unit(field.rating, field.unit)
                stored = getattr(self.instance, name)
                if value is not None and stored is not None and same(value, stored):
                    self.cleaned_data[name] = stored  # no false entry in the history
            elif isinstance(value, str):
                self.cleaned_data[name] = tidy(value)
        self._refuse_twin()
        return self.cleaned_data

    def _refuse_twin(self) -> None:
        """Refuse ms1 beside MS1. The database would allow it, but imports and pins could not tell them apart."""
        table = table_of(type(self.instance))
        if table.link or any(column.name not in self.cleaned_data for column in table.key_columns):
            return
        key = [key_part(column, self.cleaned_data[column.name]) for column in table.key_columns]
        others = table.rows().exclude(pk=self.instance.pk).values_list(*table.model.key_fields)
        if any(list(map(key_part, table.key_columns, values)) == key for values in others):
            self.add_error(table.key_columns[-1].name, "The table already has this row.")


class LabelledRows(InlineFormSet):
    """Inline rows with labels for a screen reader, which the admin's own lack."""

    def add_fields(self, form: ModelForm, index: int | None) -> None:
        super().add_fields(form, index)
        for field in form.fields.values():
            if not field.widget.is_hidden:
                field.widget.attrs["aria-label"] = field.label
