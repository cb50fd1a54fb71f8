"""The standing of many selections at once: for the project lists, and for a catalogue editor."""

from collections import Counter, defaultdict
from hashlib import sha256
from typing import Any

from django.db.models import QuerySet
from django.template.defaultfilters import pluralize

from calculators.core.sheet import Sheet
from calculators.projects.models import Selection
from calculators.projects.recheck import RecheckResult, recheck, recheck_revision
from calculators.service import calculators
from catalogs.impact import Impact
from catalogs.models.state import current_stamp

Catalogues = dict[str, Any]
_AT_A_TIME = 200


def _catalogues() -> Catalogues:
    return {slug: calculator.load_catalogue() for slug, calculator in calculators().items()}


def refresh_standings(selections: QuerySet[Selection]) -> None:
    """Run again the selections that have not been since the last change of catalogue or method."""
    versions = [(slug, calculator.full_version) for slug, calculator in calculators().items()]
    basis = sha256(f"{current_stamp()}{versions}".encode()).hexdigest()
    stale = selections.exclude(standing_basis=basis).select_related("latest")
    if not stale.exists():
        return
    catalogues, revisions = _catalogues(), defaultdict(list)
    for selection in stale.iterator(_AT_A_TIME):
        revision = selection.current
        standing = recheck_revision(revision, catalogues.get(selection.calculator))
        revisions[standing.outcome].append(revision.pk)
    for outcome, ids in revisions.items():
        # By revision, so that one saved meanwhile does not inherit the standing of the last.
        Selection.objects.filter(latest__in=ids).update(standing=outcome, standing_basis=basis)


class SelectionWatcher:
    def observe(self) -> Catalogues | None:
        return _catalogues() if Selection.objects.exists() else None

    def describe(self, before: Catalogues, after: Catalogues) -> Impact:
        changed = [slug for slug in before if before[slug] != after[slug]]
        outcomes: Counter[str] = Counter()
        for selection in Selection.objects.filter(calculator__in=changed).select_related("latest").iterator(_AT_A_TIME):
            revision = selection.current
            old, new = (
                recheck(revision.sheet, revision.typed_in, rows[selection.calculator]) for rows in (before, after)
            )
            if _essence(old) != _essence(new):
                outcomes[new.outcome] += 1
        if not (count := outcomes.total()):
            return Impact("This change affects no saved selection.")
        words = {
            "fails": "with a part that fails",
            "withdrawn": "that can no longer be checked",
            "different": "with a different pick",
            "respecified": "with a changed specification",
            "weaker": "now provisional",
            "same": "with the same pick but other figures",
        }
        details = ", ".join(f"{outcomes[outcome]} {words[outcome]}" for outcome in words if outcomes[outcome])
        sentence = f"This change affects {count} saved selection{pluralize(count)}: {details}."
        return Impact(sentence, is_warning=count > outcomes["same"])


def _essence(standing: RecheckResult) -> object:
    def figures(sheet: Sheet | None) -> object:
        return sheet and (sheet.verdict, sheet.selection, sheet.checks, sheet.values())

    return standing.outcome, figures(standing.today), figures(standing.of_saved_parts)
