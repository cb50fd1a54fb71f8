"""The one-time link that creates the first admin, while none exists. There is no default password."""

from pathlib import Path

from django.conf import settings
from django.contrib.auth import login
from django.contrib.auth.forms import UserCreationForm
from django.contrib.auth.models import User
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.crypto import constant_time_compare

from sizing_site.environment import kept_secret


def _token_file() -> Path:
    return Path(settings.HOME, "setup-token")


def _admin_exists() -> bool:
    return User.objects.filter(is_superuser=True, is_active=True).exists()


def setup_path() -> str | None:
    if _admin_exists():
        _token_file().unlink(missing_ok=True)
        return None
    return reverse("first-admin", args=[kept_secret(_token_file())])


def create(request: HttpRequest, token: str) -> HttpResponse:
    if _admin_exists() or not _token_file().exists() or not constant_time_compare(token, kept_secret(_token_file())):
        raise Http404
    admin = User(is_staff=True, is_superuser=True)
    form: UserCreationForm[User] = UserCreationForm(request.POST or None, instance=admin)
    if not form.is_valid():
        return render(request, "accounts/first_admin.html", {"form": form})
    try:
        _token_file().unlink()  # of two requests at once, only one can do this
    except FileNotFoundError:
        raise Http404 from None
    login(request, form.save(), "django.contrib.auth.backends.ModelBackend")
    return redirect("admin:index")
