from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest
from django.db import connection

from calculators.core.text import Display
from calculators.projects import reporting
from calculators.projects.models import ImmutableError, Revision, Selection, revision_letter
from calculators.projects.saving import add_revision
from calculators.service import calculators
from catalogs.models import ArrestUnit
from tests.helpers import example, page_text, pdf_text

HOIST = example("hoist")


def test_signing_in_keeps_what_was_typed(people, submit):
    visitor = people["anonymous"]
    asked = visitor.post("/hoist/save/", HOIST | {"load": "12,500 t", "numbers": "comma"}, follow=True)
    assert "What you typed is kept" in asked.text
    signing = {"username": "owner", "password": "secret", "next": asked.redirect_chain[0][0]}
    saved = submit(visitor, visitor.post("/accounts/login/", signing, follow=True), name="Main", new_project="Quay")
    assert "Saved as revision A" in saved.text
    revision = Revision.objects.get()
    assert (revision.sheet.typed_inputs()["load"], revision.headline) == ("12,500 t", "MotoSuiveur MS2, friction")
    assert "Same pick" in saved.text  # run again in its own number format


def test_bad_inputs_are_not_saved(owner):
    assert owner.post("/hoist/save/", HOIST | {"load": "x"}).status_code == 422


def test_what_is_saved_is_what_was_shown(owner, submit):
    page = owner.post("/hoist/save/", HOIST, follow=True)
    ArrestUnit.objects.filter(size="MS1").update(friction_torque=4000)
    again = submit(owner, page, name="Main", new_project="Quay")
    assert "catalogue changed" in again.text
    assert not Revision.objects.exists()


def test_two_edits_of_one_revision_both_survive_and_compare(people, save, submit):
    selection = save()
    editing = {"editing": selection.current.pk}
    assert f"editing={selection.current.pk}" in people["owner"].get(f"{selection.current.get_absolute_url()}edit/").url
    pages = {
        role: people[role].post("/hoist/save/", HOIST | editing | {"load": load}, follow=True)
        for role, load in (("owner", "9 t"), ("member", "20 t"))
    }
    assert "required" in submit(people["owner"], pages["owner"]).text
    assert "revision B" in submit(people["owner"], pages["owner"], note="Heavier").text
    assert "You edited revision A" in submit(people["member"], pages["member"], note="Heavier still").text
    compared = page_text(people["owner"].get(f"{selection.get_absolute_url()}compare/", {"left": 1, "right": 3}))
    assert "Payload changed4,900 kg20,000 kg" in compared
    assert "Dead weight100 kg100 kg" in compared


@pytest.mark.django_db(transaction=True)
def test_saves_at_the_same_moment_each_get_a_revision(save, project):
    selection = save()

    def one(number):
        add_revision(Selection.objects.get(), selection.current.sheet, Display(), project.owner, str(number))
        connection.close()

    with ThreadPoolExecutor(6) as pool:
        list(pool.map(one, range(12)))
    assert sorted(Revision.objects.values_list("number", flat=True)) == list(range(1, 14))
    assert Selection.objects.get().current.number == 13


def test_a_revision_cannot_be_altered(save):
    with pytest.raises(ImmutableError):
        save().current.save()
    with pytest.raises(ImmutableError):
        Revision.objects.update(note="x")


def test_letters():
    assert [revision_letter(number) for number in (1, 2, 26, 27, 53)] == ["A", "B", "Z", "AA", "BA"]


def test_it_prints_the_same_after_the_ratings_and_the_method_change(owner, save, monkeypatch):
    here = save().current.get_absolute_url()
    before = pdf_text(owner.get(f"{here}report.pdf").content)
    ArrestUnit.objects.all().delete()
    monkeypatch.setitem(calculators(), "hoist", replace(calculators()["hoist"], method_version=5, title="Renamed"))
    assert "Cannot be checked. Run again on" in pdf_text(owner.get(f"{here}report.pdf").content)
    monkeypatch.setattr(reporting, "stamps_of", lambda *_: ())
    assert pdf_text(owner.get(f"{here}report.pdf", headers={"Accept-Language": "de"}).content) == before
    assert "4,292 N·m ≤ 6,100 N·m" in page_text(owner.get(here))


def test_a_check_shows_in_the_title_block_and_outlives_the_account(people, owner, save):
    here = save().current.get_absolute_url()
    people["member"].post(f"{here}check/")
    people["member"].user.delete()
    assert "Checker and signature Member, 20" in pdf_text(owner.get(f"{here}report.pdf").content)


def test_a_long_cycle_is_saved_and_opens_for_editing(owner, submit):
    page = owner.post("/motor-duty/save/", {"segments": "1\t20\n" * 800}, follow=True)
    submit(owner, page, name="Long", new_project="Quay")
    assert "Read as 800 rows" in owner.get(f"{Revision.objects.get().get_absolute_url()}edit/").text


def test_a_trace_saves_whole_and_still_stands(owner, save):
    line = "time [s];torque [N·m]|" + "|".join(f"{time};{150 if time == 7001 else 20}" for time in range(9000))
    selection = save("motor-duty", segments=line)
    assert selection.current.sheet.typed_inputs()["segments"] == line
    assert "No figure has changed" in owner.get(selection.get_absolute_url()).text
