"""The history of who changed what, and the undoing of a change."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from django.core.exceptions import NON_FIELD_ERRORS, ObjectDoesNotExist, ValidationError
from django.db import transaction

from catalogs.changes import Difference, differences
from catalogs.models.base import CatalogueRow
from catalogs.tables import Table

_VERBS = {"+": "Added", "~": "Changed", "-": "Deleted"}


@dataclass(frozen=True)
class Event:
    record: Any  # a row of the table's history
    before: CatalogueRow | None
    name: str
    differences: list[Difference]

    @property
    def verb(self) -> str:
        return _VERBS[self.record.history_type]

    @property
    def can_be_reverted(self) -> bool:
        return bool(self.differences) or self.record.history_type == "-"


def events(table: Table, records: Sequence[Any]) -> list[Event]:
    previous: dict[int, Any] = {}
    latest: dict[int, Any] = {}
    for record in table.model.history.filter(id__in={record.id for record in records}).order_by("history_id"):
        previous[record.history_id] = latest.get(record.id)
        latest[record.id] = record
    found = []
    for record in records:
        earlier = previous[record.history_id]
        row = record.instance
        before = earlier.instance if earlier and record.history_type == "~" else None
        found.append(Event(record, before, _name(row), differences(table, before, row) if before else []))
    return found


def _name(row: CatalogueRow) -> str:
    try:
        return str(row)
    except ObjectDoesNotExist:
        return "A row of a deleted parent"


@transaction.atomic
def revert(table: Table, record: Any) -> CatalogueRow:
    """Put back what one change replaced, or restore a deleted row. Raises `ValidationError`."""
    event = events(table, [record])[0]
    row: CatalogueRow | None = table.model.objects.filter(pk=record.id).first()
    if record.history_type == "-":
        if row:
            raise ValidationError("The row has already been restored.")
        return _restore(table, record)
    if row is None:
        raise ValidationError("The row has been deleted. Restore it first.")
    if event.before is None:
        raise ValidationError("Retire the row instead.")
    for column, _, _ in event.differences:
        setattr(row, column.name, column.value(event.before))
        if column.quantity:
            row.set_unit(column.quantity, event.before.unit_of(column.quantity))
    return _save(row, "Reverted")


def _restore(table: Table, record: Any) -> CatalogueRow:
    # The database would allow "sew drn" beside a "SEW DRN" that has been added or shipped since.
    if not table.link and table.key(record.instance) in map(table.key, table.rows()):
        raise ValidationError(f"The table already has {record.instance}.")
    row = _save(record.instance, "Restored")
    at_once = (record.history_date - timedelta(seconds=5), record.history_date)
    for child in table.children:  # a jack without its torques would be no restoration
        deleted = child.model.history.filter(history_type="-", history_date__range=at_once, **{child.link: row})
        for child_record in {each.id: each for each in deleted.order_by("history_id")}.values():
            _save(child_record.instance, "Restored")
    return row


def _save(row: CatalogueRow, reason: str) -> CatalogueRow:
    row._state.adding = False  # so that a row's own key is not taken for a duplicate
    try:
        row.full_clean()
    except ValidationError as error:
        raise ValidationError(list(_placed(row, error))) from None
    row._change_reason = reason  # type: ignore[attr-defined]
    row.save()
    return row


def _placed(row: CatalogueRow, error: ValidationError) -> Iterator[str]:
    """Yield each message with its row and field, as there is no form to show it beside the field."""
    for name, causes in error.message_dict.items():
        place = _name(row) if name == NON_FIELD_ERRORS else f"{_name(row)}, {name.replace('_', ' ')}"
        yield f"{place}: {' '.join(causes)}"
