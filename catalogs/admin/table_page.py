"""The permissions, addresses and frame that the admin's extra pages for a table share."""

from typing import Any

from django.contrib import admin
from django.contrib.auth import get_permission_codename
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse

from catalogs.tables import Table


def may(request: HttpRequest, action: str, table: Table) -> bool:
    options = table.model._meta
    return request.user.has_perm(f"{options.app_label}.{get_permission_codename(action, options)}")


def require(request: HttpRequest, table: Table, *any_of: str) -> None:
    if not any(may(request, action, table) for action in any_of):
        raise PermissionDenied


def table_url(table: Table, view: str, *args: object) -> str:
    options = table.model._meta
    return reverse(f"admin:{options.app_label}_{options.model_name}_{view}", args=args)


def render_table_page(request: HttpRequest, table: Table, template: str, title: str, **context: Any) -> HttpResponse:
    frame = {"title": title, "table": table, "opts": table.model._meta, "list_url": table_url(table, "changelist")}
    return render(request, f"admin/catalogs/{template}.html", admin.site.each_context(request) | frame | context)
