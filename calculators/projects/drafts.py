"""Drafts of what was typed, kept until it is saved. Anyone can press Save, so what strangers may store is bounded."""

import json
import secrets
from datetime import timedelta
from typing import Any

from django.db.models import Q
from django.utils import timezone

from calculators.projects.models import Draft

KEPT_FOR = timedelta(days=14)
MOST_A_USER = 40  # one for each open tab, within reason
# For all who are not signed in together, so that no number of addresses can fill the disk.
ANONYMOUS_KEPT_FOR = timedelta(days=1)
MOST_ANONYMOUS_BYTES = 100_000
MOST_ANONYMOUS_A_MINUTE = 30
MOST_ANONYMOUS = 1000


class SignInFirstError(Exception):
    def __init__(self, cause: str, status: int) -> None:
        super().__init__(cause)
        self.status = status


def keep_draft(user: Any, calculator: str, parameters: dict[str, str]) -> Draft:
    """Store a draft, or raise `SignInFirstError`."""
    Draft.objects.filter(_expired()).delete()
    draft = Draft(key=secrets.token_urlsafe(24), calculator=calculator, parameters=json.dumps(parameters))
    if user.is_authenticated:
        draft.user = user
        own = Draft.objects.filter(user=user).order_by("-created").values_list("pk", flat=True)
        Draft.objects.filter(pk__in=list(own[MOST_A_USER - 1 :])).delete()
    else:
        _admit_anonymous(draft)
    draft.save(force_insert=True)
    return draft


def claim_draft(user: Any, key: str) -> Draft | None:
    """Return the user's draft. An anonymous one goes to the first who opens its secret address, signed in."""
    draft = Draft.objects.filter(Q(user=user) | Q(user=None), pk=key).exclude(_expired()).first()
    if draft and draft.user_id is None and not Draft.objects.filter(pk=key, user=None).update(user=user):
        return Draft.objects.filter(pk=key, user=user).first()
    return draft


def _expired() -> Q:
    now = timezone.now()
    return Q(created__lt=now - KEPT_FOR) | Q(user=None, created__lt=now - ANONYMOUS_KEPT_FOR)


def _admit_anonymous(draft: Draft) -> None:
    if len(draft.parameters) > MOST_ANONYMOUS_BYTES:
        raise SignInFirstError("These inputs are too large to keep for someone who is not signed in.", 413)
    waiting = Draft.objects.filter(user=None)
    recent = waiting.filter(created__gt=timezone.now() - timedelta(minutes=1))
    if recent.count() >= MOST_ANONYMOUS_A_MINUTE or waiting.count() >= MOST_ANONYMOUS:
        raise SignInFirstError("Too many drafts are waiting for someone to sign in.", 429)
