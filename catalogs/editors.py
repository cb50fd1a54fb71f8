"""The ready-made group that may edit ratings, and nothing else."""

from typing import Any

from django.contrib.auth.models import Group, Permission, User
from django.contrib.contenttypes.models import ContentType

from catalogs.tables import tables

EDITORS = "Catalogue editors"


def provide_editors_group() -> None:
    """Give the group every catalogue permission but deleting: editors retire rows, and admins delete them."""
    types = ContentType.objects.get_for_models(*(table.model for table in tables().values())).values()
    permissions = Permission.objects.filter(content_type__in=types).exclude(codename__startswith="delete_")
    Group.objects.get_or_create(name=EDITORS)[0].permissions.add(*permissions)


def admit_editors(instance: User | Group, action: str, pk_set: set[int] | None, **_: Any) -> None:
    """Make new editors staff. The admin only lets staff in, so the group alone would do nothing."""
    if action == "post_add":
        added = {instance.pk} if isinstance(instance, User) else pk_set
        User.objects.filter(pk__in=added or (), groups__name=EDITORS).update(is_staff=True)
