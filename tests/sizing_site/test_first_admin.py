import pytest
from django.contrib.auth.models import User
from django.core.management import call_command

from sizing_site.first_admin import setup_path

pytestmark = pytest.mark.django_db
ACCOUNT = {"username": "chief", "password1": "drum-and-rope-77", "password2": "drum-and-rope-77"}


def test_the_link_creates_one_admin_once(client):
    assert not User.objects.exists()
    link = setup_path()
    assert client.post("/setup/guess/", ACCOUNT).status_code == 404
    assert "too common" in client.post(link, ACCOUNT | {"password1": "password", "password2": "password"}).text
    assert client.post(link, ACCOUNT, follow=True).request["PATH_INFO"] == "/admin/"
    assert User.objects.get().is_superuser
    User.objects.all().delete()
    assert client.get(link).status_code == 404


def test_the_rules_for_a_password_are_a_list_and_not_raw_tags(client, django_user_model):
    first_admin = client.get(setup_path())
    client.force_login(django_user_model.objects.create_user("engineer"))
    for page in (first_admin, client.get("/accounts/password/")):
        assert "<li>Your password must contain at least 8 characters.</li>" in page.text
        assert "&lt;" not in page.text


def test_there_is_no_link_once_an_admin_exists(client, django_user_model):
    link = setup_path()
    django_user_model.objects.create_superuser("chief")
    assert client.get(link).status_code == 404
    assert setup_path() is None


def test_migrations_match_the_models(capsys):
    call_command("makemigrations", "--check", "--dry-run")
    assert "No changes detected" in capsys.readouterr().out
