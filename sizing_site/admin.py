from django.contrib import admin
from django.http import HttpRequest

from sizing_site.models import ApiToken


@admin.register(ApiToken)
class ApiTokenAdmin(admin.ModelAdmin):  # type: ignore[type-arg]
    """The admin's page for revoking tokens. Users make their own, on their account page."""

    list_display = ("name", "user", "created")

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: ApiToken | None = None) -> bool:
        return False
