import re

import pytest
from django.test import Client

from calculators.core.text import Display
from calculators.projects.models import Project, Selection
from calculators.projects.saving import add_revision
from calculators.service import calculate
from tests.helpers import example


@pytest.fixture
def people(db, django_user_model):
    """A client for each role, with its `user`."""
    clients = {"anonymous": Client()}
    for role in ("owner", "member", "stranger"):
        clients[role] = Client()
        clients[role].user = django_user_model.objects.create_user(role, password="secret", first_name=role.title())
        clients[role].force_login(clients[role].user)
    return clients


@pytest.fixture
def owner(people):
    return people["owner"]


@pytest.fixture
def project(people):
    made = Project.objects.create(name="Dock 4", client="Port", reference="R-17", owner=people["owner"].user)
    made.members.add(people["member"].user)
    return made


@pytest.fixture
def save(project):
    def saved(slug="hoist", name="Main hoist", **changes):
        selection = Selection(project=project, name=name, calculator=slug)
        add_revision(selection, calculate(slug, example(slug) | changes), Display(), project.owner)
        return selection

    return saved


@pytest.fixture
def submit():
    """Sends the save form of a page that is open."""

    def send(client, page, **fields):
        sheet = re.search(r'name="sheet" value="(\w+)"', page.text)[1]
        return client.post(page.request["PATH_INFO"], {"sheet": sheet, **fields}, follow=True)

    return send
