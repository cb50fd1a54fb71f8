"""A project report and a batch go on by themselves after a step has failed."""

import pytest
from django.contrib.sessions.models import Session
from django.db import connection
from playwright.sync_api import expect

from calculators.batch import models
from calculators.core.text import Display
from calculators.projects import printing
from calculators.projects.models import Project, Selection
from calculators.projects.saving import add_revision
from calculators.service import calculate
from tests.helpers import example

pytestmark = pytest.mark.slow
FAILURES = {
    "no server": lambda route: route.abort("connectionrefused"),
    "a proxy with no server": lambda route: route.fulfill(status=502),
    "too many requests": lambda route: route.fulfill(status=429, headers={"Retry-After": "1"}),
}


@pytest.fixture
def report_address(admin_user, transactional_db, monkeypatch):
    monkeypatch.setattr(printing, "SECONDS_A_STEP", 0)
    project, sheet = Project.objects.create(name="Dock", owner=admin_user), calculate("hoist", example("hoist"))
    for number in range(4):
        add_revision(Selection(project=project, name=str(number), calculator="hoist"), sheet, Display(), admin_user)
    return f"{project.get_absolute_url()}report/?detail=summary"


def fail_second_step(page, pattern, failure):
    steps = []

    def answer(route):
        if "hx-request" in route.request.headers:
            steps.append(route)
            if len(steps) == 2:
                return failure(route)
        return route.continue_()

    page.route(pattern, answer)


@pytest.mark.parametrize("failure", FAILURES)
def test_a_report_goes_on_after_a_step_fails(admin_page, report_address, failure):
    fail_second_step(admin_page, "**/report/?*", FAILURES[failure])
    admin_page.goto(report_address)
    expect(admin_page.get_by_text("This page keeps trying")).to_be_visible()
    with admin_page.expect_download() as download:
        admin_page.get_by_role("link", name="Download PDF").click()
    assert download.value.path().read_bytes().startswith(b"%PDF")


def test_a_user_who_was_signed_out_meanwhile_is_asked_to_sign_in(admin_page, report_address):
    def sign_out(route):
        Session.objects.all().delete()
        connection.close()  # Playwright's callback has one of its own
        route.continue_()

    fail_second_step(admin_page, "**/report/?*", sign_out)
    admin_page.goto(report_address)
    admin_page.get_by_label("Username").fill("admin")
    admin_page.get_by_label("Password").fill("password")
    admin_page.keyboard.press("Enter")
    expect(admin_page.get_by_role("heading", name="All 4 sheets are ready")).to_be_visible()


def test_a_batch_goes_on_after_a_step_fails(page, monkeypatch):
    monkeypatch.setattr(models, "SECONDS_A_STEP", 0)
    fail_second_step(page, "**/batch/*/", FAILURES["no server"])
    cases = b"load [t],reeving,drum_diameter [mm],gearbox_ratio,motor_speed [rpm]\n" + b"5,2,250,60,3000\n" * 4
    page.goto("/hoist/batch/")
    page.get_by_label("CSV or XLSX file").set_input_files({"name": "a.csv", "mimeType": "text/csv", "buffer": cases})
    page.get_by_role("button", name="Run the cases").click()
    expect(page.get_by_text("This page keeps trying")).to_be_visible()
    expect(page.get_by_role("heading", name="4 selected")).to_be_visible()
