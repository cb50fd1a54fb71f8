import pytest

from calculators.core import sweep
from calculators.core.kinds import MASS
from calculators.service import calculators
from tests.helpers import SLUGS, example, page_text

pytestmark = pytest.mark.django_db


def what_if(client, slug, **asked):
    return page_text(client.get(f"/{slug}/what-if/", example(slug) | asked))


def test_changes_are_placed_where_arithmetic_puts_them(size):
    found = sweep.sweep(lambda load: size("hoist", load=f"{load} kg", limiter_possible=False), 1000, 20000, MASS)
    limits = [rating / 1.4 / 0.125 * 2 / 9.81 - 100 for rating in (2400, 6100, 12600)]
    assert [last.value for _, last in found.stretches()[:-1]] == pytest.approx(limits, abs=0.2)
    assert [load for load, _ in found.chart("Load", MASS).lines[-1].points] == pytest.approx(limits, abs=0.2)


@pytest.mark.parametrize("slug", SLUGS)
@pytest.mark.slow
def test_every_input_of_every_calculator_can_be_swept(client, slug, monkeypatch):
    monkeypatch.setattr(sweep, "STEPS", 2)
    monkeypatch.setattr(sweep, "HALVINGS", 1)
    assert "The pick changes" in what_if(client, slug)
    for name in calculators()[slug].form.quantities:
        text = what_if(client, slug, vary=name)
        assert "The pick along the range" in text or "From: Enter a value" in text, name


def test_whole_numbers_and_refused_stretches(client):
    text = what_if(client, "screw-jack", vary="jacks", to="12", **{"from": "1"})
    assert "9 12 Refused Check arrangement efficiency" in text


def test_a_bad_end_is_named(client):
    assert "To: “mm” is a length" in what_if(client, "hoist", vary="load", to="5 mm", **{"from": "1 t"})


def test_running_out_of_time_is_said(client, monkeypatch):
    monkeypatch.setattr(sweep, "MOST_SECONDS", -1)
    assert "Time ran out" in what_if(client, "hoist")
