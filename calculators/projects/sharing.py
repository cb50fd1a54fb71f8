"""Shared links, which last only while whoever made them is in the project."""

from collections.abc import Iterable
from typing import Any

from django.db.models import Q

from calculators.projects.models import Project


def revoke_links_of(user_ids: Iterable[int], project: Project) -> None:
    """Revoke these users' links, but spare any who is still in the project, such as a member who now owns it."""
    if gone := set(user_ids) - {project.owner_id, *project.members.values_list("pk", flat=True)}:
        _revoke(gone, project)


def _revoke(user_ids: Iterable[int], project: Project) -> None:
    # A link whose maker is not known may be theirs.
    project.selections.filter(Q(shared_by__in=user_ids) | Q(shared_by=None)).update(share_token="", shared_by=None)


def before_members_go(instance: Any, action: str, reverse: bool, pk_set: set[Any] | None, **_: Any) -> None:
    if action not in ("pre_remove", "pre_clear"):
        return
    related = instance.shared_projects if reverse else instance.members
    for other in related.all() if pk_set is None else related.filter(pk__in=pk_set):
        user, project = (instance, other) if reverse else (other, instance)
        if user.pk != project.owner_id:
            _revoke([user.pk], project)


def after_user_saved(instance: Any, **_: Any) -> None:
    if not instance.is_active:
        before_user_goes(instance)


def before_user_goes(instance: Any, **_: Any) -> None:
    for project in Project.objects.open_to(instance):
        _revoke([instance.pk], project)
