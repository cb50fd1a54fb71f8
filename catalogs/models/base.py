"""The base models and fields that every catalogue table shares."""

from collections.abc import Callable, Iterable, Sequence
from functools import wraps
from operator import attrgetter
from typing import Any, ClassVar, NamedTuple, ParamSpec, Self, TypeVar, cast

from django.core.exceptions import ValidationError
from django.db import models, transaction
from simple_history.models import HistoricalRecords

from calculators.core.numbers import show_number
from calculators.core.rows import full_name
from calculators.core.units import Kind, Unit
from catalogs.fields import QuantityField
from catalogs.models.state import mark_changed

BAND_TOP = "The top of the band, which belongs to it."

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


def _changes_catalogue(write: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    @wraps(write)
    def stamped(*args: Arguments.args, **kwargs: Arguments.kwargs) -> Result:
        with transaction.atomic(savepoint=False):
            mark_changed()
            return write(*args, **kwargs)

    return stamped


class CatalogueQuerySet(models.QuerySet[Any]):
    """A query set whose bulk writes renew the stamp themselves, since they skip `save`."""

    update = _changes_catalogue(models.QuerySet.update)
    delete = _changes_catalogue(models.QuerySet.delete)
    bulk_create = _changes_catalogue(models.QuerySet.bulk_create)


class Quality(models.TextChoices):
    PUBLISHED = "published", "published"
    TRANSCRIBED = "transcribed", "transcribed"
    ESTIMATED = "estimated", "estimated"


class Impossibility(NamedTuple):
    field: str  # the one to correct
    sentence: str


class StandIn(NamedTuple):
    """An absolute figure that a file may give in place of a ratio."""

    kind: Kind
    ratio: str  # the field that holds it
    rated: str  # the attribute that it is divided by


class MatrixLayout(NamedTuple):
    across: str  # the key field that heads the columns
    figure: str  # the field in the cells
    is_editable: bool = True  # no, where a row has more figures than its cell shows


class CatalogueRow(models.Model):
    table_name: ClassVar[str]
    key_fields: ClassVar[tuple[str, ...]]  # the natural key; a child's starts with the link to its parent
    series_attribute: ClassVar[str] = ""  # what names a row's series, such as "jack.series", if no field `series` does
    size_field: ClassVar[str] = ""  # orders a series from small to large
    rising_fields: ClassVar[tuple[str, ...]] = ()  # ratings that should not fall as the size rises
    steady_fields: ClassVar[tuple[str, ...]] = ()  # ratings that may rise or fall, but only by a little
    stand_ins: ClassVar[dict[str, StandIn]] = {}
    alternative_fields: ClassVar[tuple[str, ...]] = ()  # other ways to state a rating, so not shown when blank
    charted_field: ClassVar[str] = ""
    matrix: ClassVar[MatrixLayout | None] = None
    compared_within: ClassVar[tuple[str, ...]] = ()  # parts a series into ranges of like rows
    judged_with: ClassVar[tuple[str, ...]] = ()  # the children that `impossibilities` reads
    # The ids of children that are being edited with this row. They answer for themselves, with their new figures.
    children_judged_apart: frozenset[str] = frozenset()

    retired = models.BooleanField(default=False, help_text="A retired row is kept, but is no longer offered.")
    # The maker's own unit for each rating, where that is not the column's.
    entered_units = models.JSONField(default=dict, blank=True, editable=False)

    history = HistoricalRecords(inherit=True)
    objects: ClassVar[models.Manager[Any]] = CatalogueQuerySet.as_manager()

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return full_name(self.series_name, self.label)

    @_changes_catalogue
    def save(self, *args: Any, **kwargs: Any) -> None:
        super().save(*args, **kwargs)

    @_changes_catalogue
    def delete(self, *args: Any, **kwargs: Any) -> tuple[int, dict[str, int]]:
        return super().delete(*args, **kwargs)

    @property
    def series_name(self) -> str:
        return str(attrgetter(self.series_attribute)(self) if self.series_attribute else getattr(self, "series", ""))

    @property
    def label(self) -> str:
        """Return the row's name on a sheet, without the series."""
        return str(getattr(self, self.key_fields[-1]))

    def unit_of(self, field: QuantityField) -> Unit:
        """Return the unit in which the rating was entered."""
        if symbol := self.entered_units.get(field.name):
            return field.unit_named(symbol)
        return field.unit or field.kinds[0].shown_in("si")

    def figure_as(self, name: str, kind: Kind) -> float | None:
        """Return a rating as `kind`. A table with a column that takes two kinds converts between them here."""
        return cast(float | None, getattr(self, name))

    def set_unit(self, field: QuantityField, unit: Unit | None) -> None:
        self.entered_units = {name: symbol for name, symbol in self.entered_units.items() if name != field.name}
        if unit and unit.symbol and unit != field.unit:
            self.entered_units[field.name] = unit.symbol

    @property
    def is_offered(self) -> bool:
        return not self.retired

    def impossibilities(self) -> list[Impossibility]:
        """List what physics forbids in the figures. A form may have left any of them blank or out of range."""
        return []

    @property
    def fault(self) -> str:
        """Say why the figures cannot be true, if they cannot."""
        return next((each.sentence for each in self.impossibilities()), "")

    def as_stored(self) -> Self | None:
        return type(self).objects.filter(pk=self.pk).first() if self.pk else None

    def refusals(self) -> dict[str, str]:
        """Return, by field, the impossibilities that saving would bring in or put back in use.

        One that is already stored is let through, or its row could not be retired or put right in steps.
        """
        found = self.impossibilities()
        stored = self.as_stored() if found else None
        known = stored.impossibilities() if stored and (stored.is_offered or not self.is_offered) else []
        return {each.field: each.sentence for each in reversed(found) if each not in known}

    def clean(self) -> None:
        refuse(self.refusals())

    def faults_in_figures(self, unread: Iterable[str]) -> dict[str, str]:
        """Return the admin's errors by field, without its queries: `clean` covers the constraints, but not the key."""
        try:
            self.full_clean(set(unread), validate_unique=False, validate_constraints=False)
        except ValidationError as error:
            return {name: " ".join(map(_cause, errors)) for name, errors in error.error_dict.items()}
        return {}

    def doubts(self) -> list[str]:
        """List what is allowed, but looks like an entry error."""
        return []

    @classmethod
    def doubts_about(cls, new_rows: Sequence[Any]) -> list[str]:
        """List the doubts about rows that are added together, where finding out takes a query."""
        return []


class SourcedRow(CatalogueRow):
    quality = models.CharField(
        max_length=12,
        choices=Quality.choices,
        default=Quality.TRANSCRIBED,
        help_text="Published: read in the maker's own document. Transcribed: read in a copy. "
        "Estimated: rests on an inference, and makes a verdict provisional.",
    )
    source = models.CharField(max_length=300, blank=True, help_text="The document that the figures come from.")

    class Meta:
        abstract = True


def _cause(error: ValidationError) -> str:
    return "A value is needed." if error.code in ("null", "blank") else error.messages[0]


def refuse(faults: dict[str, str]) -> None:
    if faults:
        raise ValidationError(faults)


def percent(share: float) -> str:
    return f"{show_number(share * 100)} %"


def are_positive(*figures: float | None) -> bool:
    return all(figure is not None and figure > 0 for figure in figures)


def names_missing(model: type[CatalogueRow], field: str, names: Iterable[str]) -> list[str]:
    """Return those of `names` that no row in use has in `field`, letter for letter. A blank names nothing."""
    return sorted(set(names) - {"", *model.objects.filter(retired=False).values_list(field, flat=True)})


def name_field(**options: Any) -> "models.CharField[str, str]":
    return models.CharField(max_length=80, **options)


def one_of(*values: str, **options: Any) -> "models.CharField[str, str]":
    return models.CharField(max_length=20, choices=[(value, value) for value in values], **options)


def rules(*key: str, positive: tuple[str, ...] = ()) -> list[models.BaseConstraint]:
    """Return the constraints for a unique natural key, and for ratings that are unknown or above zero."""
    return [
        models.UniqueConstraint(fields=key, name="%(class)s_key"),
        *(
            models.CheckConstraint(
                condition=models.Q(**{f"{name}__gt": 0}) | models.Q(**{f"{name}__isnull": True}),
                name=f"%(class)s_{name}_positive",
            )
            for name in positive
        ),
    ]
