"""Checks, values, parts and notes are known by their names, so new labels change no saved revision and no reply."""

import sys

import pytest

from calculators.core.builder import SheetBuilder
from calculators.core.checklist import Item
from calculators.core.formula import Term
from calculators.core.inputs import Input
from calculators.core.roles import Role
from calculators.core.text import Display, as_text
from calculators.projects.comparison import CHECKS, INPUTS, WORKING, compare
from calculators.projects.models import Revision
from calculators.projects.recheck import recheck_revision
from calculators.service import calculate, calculators
from tests.calculators.projects.test_exchange import upload
from tests.calculators.projects.test_imported import exported
from tests.helpers import SLUGS, example, page_text


@pytest.fixture
def reword(monkeypatch):
    """Puts "New" before the label of every check, part, value and input, and before every note and order."""

    def run():
        modules = [module for name, module in sys.modules.items() if name.startswith("calculators.")]
        declared = [each for module in modules for each in vars(module).values()]
        for calculator in calculators().values():
            declared += [*calculator.checklist, *calculator.form.inputs.values(), *calculator.book.formulas]
        for each in {id(each): each for each in declared}.values():
            if isinstance(each, Role):
                monkeypatch.setitem(vars(each), "label", f"New {each.name}")
            if isinstance(each, Item):
                monkeypatch.setitem(vars(each), "own_label", f"New {each.name}")
            if isinstance(each, Item) and each.part:
                monkeypatch.setitem(vars(each), "part_label", f"New {each.part}")
            if isinstance(each, Term | Input):
                monkeypatch.setitem(vars(each), "label", f"New {each.label}")
        note, buy = SheetBuilder.note, SheetBuilder.buy

        def new_note(sheet, kind, text, **named):
            note(sheet, kind, ("New ", *as_text(text)), **named)

        def new_order(sheet, role, item, specification="", quantity=1):
            buy(sheet, role, item, ("New ", *as_text(specification)), quantity)

        monkeypatch.setattr(SheetBuilder, "note", new_note)
        monkeypatch.setattr(SheetBuilder, "buy", new_order)

    return run


@pytest.mark.parametrize("is_imported", [False, True], ids=["saved", "imported"])
def test_new_labels_leave_a_revision_the_same(owner, save, project, reword, is_imported):
    for slug in SLUGS:
        save(slug)
    if is_imported:
        upload(owner, exported(project))
    reword()
    assert Revision.objects.count() == len(SLUGS)
    for revision in Revision.objects.all():
        found = recheck_revision(revision)
        assert (found.outcome, found.today.checks[0].label) == ("same", f"New {revision.sheet.checks[0].name}")
        assert "Same pick No figure has changed." in page_text(owner.get(revision.get_absolute_url()))


@pytest.mark.parametrize("slug", SLUGS)
def test_two_revisions_are_compared_line_by_line_across_new_labels(db, reword, slug):
    before = calculate(slug, example(slug))
    reword()
    compared = compare(before, calculate(slug, example(slug)), Display())
    assert len(compared[CHECKS]) == len(before.checks)
    assert [fact for title in (INPUTS, CHECKS, WORKING) for fact in compared[title] if fact.differs] == []


def test_people_read_the_labels_and_programs_keep_the_names(client, api, reword):
    def names(reply):
        checks = [(check["name"], check["part"]) for check in reply["checks"]]
        return checks, [part["role"] for part in reply["parts"]], list(reply["values"]), reply["headroom"]

    before = api("screw-jack", example("screw-jack")).json()
    reword()
    assert names(api("screw-jack", example("screw-jack")).json()) == names(before)
    for path in ("", "report/"):
        text = page_text(client.get(f"/screw-jack/{path}"))
        for words in ("New Jack capacity", "New Screw jack", "New Jack power is not checked", "where new "):
            assert words in text
    assert "New Arrest torque" in page_text(client.get("/hoist/what-if/", example("hoist")))
    enquiry = page_text(client.get("/screw-jack/enquiry/", {"part": "Screw jack"}))
    assert "Enquiry: new Screw jack" in enquiry
    assert "New Jack capacity: " in enquiry
