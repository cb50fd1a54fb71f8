"""The saving of a plan, whole or not at all."""

import copy
from typing import Any

from django.db import transaction

from catalogs import impact
from catalogs.importing.plan import Plan, Progress, no_progress
from catalogs.models import CatalogueState
from catalogs.models.base import CatalogueRow

_BATCH = 500


class StalePlanError(Exception):
    """The refusal of a plan made before the catalogue last changed: its preview no longer says what would happen."""


@transaction.atomic
def apply_plan(plan: Plan, user: Any = None, reason: str = "", progress: Progress = no_progress) -> None:
    if plan.faults:
        raise ValueError("A plan with faults cannot be applied.")
    if CatalogueState.objects.select_for_update().get().stamp != plan.stamp:
        raise StalePlanError
    model = plan.table.model
    reason = reason[:100]
    fields = [field.name for field in model._meta.concrete_fields if not field.primary_key]
    parents = _save_parents(plan, user, reason)
    done = 0
    for entries, is_update in ((plan.added, False), (plan.changed, True)):
        for start in range(0, len(entries), _BATCH):
            rows: list[CatalogueRow] = [copy.copy(entry.row) for entry in entries[start : start + _BATCH]]
            for row in rows if parents else ():
                parent = getattr(row, plan.table.link)
                setattr(row, plan.table.link, parents.get(id(parent), parent))
            if is_update:  # as an upsert: bulk_update builds a CASE for every cell, and takes many times longer
                model.objects.bulk_create(rows, update_conflicts=True, unique_fields=["id"], update_fields=fields)
            else:
                model.objects.bulk_create(rows)
            model.history.bulk_history_create(rows, update=is_update, default_user=user, default_change_reason=reason)
            done += len(rows)
            progress("Saving", done, len(plan.added) + len(plan.changed))


def _save_parents(plan: Plan, user: Any, reason: str) -> dict[int, CatalogueRow]:
    """Save copies of the new parents, by each planned row's identity: a plan may be rolled back and applied again."""
    saved = {id(row): copy.copy(row) for row in plan.new_parents}
    if saved and plan.table.parent:
        model = plan.table.parent.model
        rows = list(saved.values())
        model.objects.bulk_create(rows, _BATCH)
        model.history.bulk_history_create(rows, _BATCH, default_user=user, default_change_reason=reason)
    return saved


def foresee_impact(plan: Plan) -> list[str]:
    """Say what the plan would do to the catalogue's users, by applying it and rolling back."""
    if plan.faults or not (plan.added or plan.changed) or not (before := impact.observe()):
        return []
    with transaction.atomic():
        apply_plan(plan)
        after = impact.observe()
        transaction.set_rollback(True)
    return impact.describe(before, after)
