import secrets
import time
from hashlib import sha256
from typing import Any

from django.conf import settings
from django.db import models, transaction


class ApiToken(models.Model):
    """A user's token for the API. Only a digest is kept, so a token is seen once, when it is made."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="api_tokens")
    name = models.CharField(max_length=80)
    digest = models.CharField(max_length=64, unique=True, editable=False)
    created = models.DateTimeField(auto_now_add=True)

    class Meta:
        verbose_name = "API token"

    def __str__(self) -> str:
        return self.name

    @classmethod
    def issue(cls, user: Any, name: str) -> str:
        secret = f"tqs_{secrets.token_urlsafe(32)}"
        cls.objects.create(user=user, name=name, digest=_digest(secret))
        return secret

    @classmethod
    def holder_of(cls, secret: str) -> Any:
        token = cls.objects.select_related("user").filter(digest=_digest(secret), user__is_active=True).first()
        return token.user if token else None


def _digest(secret: str) -> str:
    return sha256(secret.encode()).hexdigest()


def this_minute() -> int:
    return int(time.time() // 60)


class RateCount(models.Model):
    """Requests of one kind from one client in one minute. In the database, so that all workers count together."""

    key = models.CharField(max_length=120, primary_key=True)
    minute = models.BigIntegerField(db_index=True)
    count = models.PositiveIntegerField(default=0)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.key

    @classmethod
    @transaction.atomic
    def admit(cls, client: str, most: int) -> bool:
        minute = this_minute()
        counter, is_new = cls.objects.get_or_create(key=f"{minute} {client}", minute=minute)
        if is_new:
            cls.objects.filter(minute__lt=minute - 1).delete()
        return bool(cls.objects.filter(pk=counter.pk, count__lt=most).update(count=models.F("count") + 1))
