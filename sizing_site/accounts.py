"""The pages for signing in, and for a user's own password and API tokens."""

from typing import cast

from django import forms
from django.contrib.auth.decorators import login_required
from django.contrib.auth.models import User
from django.contrib.auth.views import LoginView, PasswordChangeView
from django.contrib.messages.views import SuccessMessageMixin
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse_lazy
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.cache import never_cache

from sizing_site.models import ApiToken


class SignIn(LoginView):
    template_name = "accounts/login.html"

    def get_redirect_url(self) -> str:
        # Django drops an address of over 2,048 characters, and a sheet's inputs with it. A query names no host.
        address = self.request.POST.get("next", self.request.GET.get("next", ""))
        place = address.partition("?")[0]
        hosts = self.get_success_url_allowed_hosts()
        return address if url_has_allowed_host_and_scheme(place, hosts, self.request.is_secure()) else ""


class PasswordChange(SuccessMessageMixin, PasswordChangeView):  # type: ignore[type-arg]
    template_name = "accounts/account.html"
    success_url = reverse_lazy("password")
    success_message = "Your password is changed."


class TokenForm(forms.Form):
    name = forms.CharField(label="What the token is for", max_length=80)


@login_required
@never_cache
def tokens(request: HttpRequest) -> HttpResponse:
    own = ApiToken.objects.filter(user=cast(User, request.user)).order_by("created")
    if (revoked := request.POST.get("revoke", "")).isdecimal():
        own.filter(pk=int(revoked[:18])).delete()
        return redirect("tokens")
    form = TokenForm(request.POST if request.method == "POST" else None)
    secret = ""
    if form.is_valid():
        secret = ApiToken.issue(request.user, form.cleaned_data["name"])
        form = TokenForm()
    return render(request, "accounts/tokens.html", {"tokens": own, "form": form, "secret": secret})
