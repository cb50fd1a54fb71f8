from datetime import timedelta
from uuid import uuid4

from django.conf import settings
from django.db import models

KEPT_FOR = timedelta(days=1)


class Upload(models.Model):
    """A file between its upload and its import. It is in the database so that any worker can take the next step."""

    id = models.UUIDField(primary_key=True, default=uuid4)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    table = models.CharField(max_length=60)
    name = models.CharField(max_length=255)
    content = models.BinaryField()
    created = models.DateTimeField(auto_now_add=True)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.name
