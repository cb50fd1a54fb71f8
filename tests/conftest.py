import os
from urllib.parse import urlsplit

import pytest
from django.contrib.contenttypes.models import ContentType
from django.db import connection
from django.test import TransactionTestCase
from hypothesis import HealthCheck, settings

from calculators.core.calculator import Calculator
from calculators.service import calculate, calculators
from sizing_site.tuning import tune_interpreter
from tests.catalogs.pristine import keep_copy
from tests.helpers import example

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=60, database=None, suppress_health_check=list(HealthCheck)
)
settings.register_profile("thorough", settings.get_profile("seeded"), derandomize=False, max_examples=600)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "seeded"))


def pytest_collection_finish():
    tune_interpreter()


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("CI"):
        report.outcome = "failed"
        report.longrepr = f"CI allows no skip: {report.longrepr}"
    return report


@pytest.fixture(scope="session")
def django_db_setup(django_db_setup, django_db_blocker):
    """After a transactional test, a copy of the new database is put back in place of Django's flush."""

    def tear_down(_):
        put_back()
        ContentType.objects.clear_cache()  # a restored backup may have had other ids

    with pytest.MonkeyPatch.context() as patch:
        with django_db_blocker.unblock():
            put_back = keep_copy()
        patch.setattr(TransactionTestCase, "_fixture_teardown", tear_down)
        yield


@pytest.fixture(scope="session", autouse=True)
def _every_check_is_on_a_list():
    """Any test fails if one of our calculators gives it a check that is on no list, or a note with no name."""
    ours, run = [calculator.checklist for calculator in calculators().values()], Calculator.run

    def checked_run(calculator, *arguments, **options):
        sheet = run(calculator, *arguments, **options)
        if calculator.checklist in ours:
            governing = (each.governing for listing in sheet.candidates for each in listing.candidates)
            checks = (*sheet.checks, *sheet.not_applicable, *filter(None, governing))
            assert [check.name for check in checks if check not in calculator.checklist] == [], "on no list"
            assert [note.text for note in sheet.notes if not note.name] == [], "with no name"
        return sheet

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Calculator, "run", checked_run)
        yield


@pytest.fixture
def size(db):
    """Runs a calculator's opening example with some inputs changed."""

    def run(slug, **changes):
        return calculate(slug, example(slug) | changes)

    return run


@pytest.fixture
def api(client, db):
    def post(slug, inputs, path="", **extra):
        return client.post(f"/api/v1/calculators/{slug}{path}", {"inputs": inputs, **extra}, "application/json")

    return post


@pytest.fixture
def database_url(transactional_db):
    """Lets another process share this test's database."""
    given = connection.settings_dict
    if connection.vendor == "sqlite":
        return f"sqlite:///{given['NAME']}"
    return urlsplit(os.environ["DATABASE_URL"])._replace(path=f"/{given['NAME']}").geturl()
