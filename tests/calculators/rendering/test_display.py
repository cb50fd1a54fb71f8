import re
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculators.core.charts import Axis, Bar, Chart, Line, thinned
from calculators.core.checks import at_most
from calculators.core.kinds import LENGTH, MASS, NUMBER, TORQUE
from calculators.core.numbers import show_number
from calculators.core.sheet import Step
from calculators.core.text import Display, amount
from calculators.rendering import typeset
from calculators.rendering.chart_svg import chart_svg
from calculators.rendering.wording import comparison
from tests.helpers import MARKUP


def plain(markup):
    return re.sub("<[^>]*>", "", str(markup)).replace("\u00a0", " ")


@pytest.mark.parametrize(
    ("number", "point", "comma"),
    [
        (4291.875, "4,292", "4 292"),
        (24525, "24,530", "24 530"),
        (0.029166, "0.02917", "0,02917"),
        (999.96, "1,000", "1 000"),
        (-2.5, "−2.5", "−2,5"),
        (0.00001234, "0.00001234", "0,00001234"),
    ],
)
def test_four_significant_figures(number, point, comma):
    assert (show_number(number), plain(show_number(number, "comma"))) == (point, comma)


def test_a_limit_is_never_rounded_up():
    assert plain(Display().amount(amount(7006.9, MASS, limit=True))) == "7,006 kg"


def test_a_narrow_failure_never_looks_like_a_tie():
    narrow = at_most("Torque", 6100.2, 6100, TORQUE)
    assert plain(comparison(narrow, Display())) == "6,100.2 N·m > 6,100 N·m"
    assert plain(Display().percent(narrow.utilisation)) == "100.1 %"
    assert plain(Display().percent(1 + 1e-12)) == "100 %"


def test_brackets_survive_typesetting():
    operands = {"a": amount(-2, NUMBER), "eta_r": amount(0.5, NUMBER), "d": amount(0.25, LENGTH)}
    step = Step("", expression="(a + 1) / (eta_r * d ** 2) - (a - 1.5)", operands=operands)
    assert plain(typeset.symbolic(step, Display())) == "(a + 1) / (ηr · d2) − (a − 1.5)"
    shown = plain(typeset.substituted(step, Display("si", "comma")))
    assert shown == "((−2) + 1) / (0,5 × (250 mm)2) − ((−2) − 1,5)"


@given(st.text(max_size=30) | st.just(MARKUP) | st.just("{a.__class__}"))
def test_a_stored_expression_is_only_ever_text(expression):
    assert not re.search("<(?!/?(i|sub|sup)>)", typeset.substituted(Step("", expression=expression), Display()))


@given(st.lists(st.floats(-1e40, 1e40), max_size=30), st.booleans())
def test_any_chart_is_well_formed_svg(values, logarithmic):
    axis = Axis(MARKUP, TORQUE.key, logarithmic)
    bars = Chart(MARKUP, axis, bars=tuple(Bar(MARKUP, value) for value in values))
    lines = Chart(MARKUP, axis, axis, lines=(Line(MARKUP, tuple(zip(values, reversed(values), strict=True))),))
    for chart in (bars, lines):
        tags = {element.tag for element in ElementTree.fromstring(chart_svg(chart, Display("us"))).iter()}
        assert tags <= {"svg", "path", "text"}


def test_a_narrow_chart_names_its_bars_in_two_rows():
    names = ["Load", "Motor", "Limiter", "Brake", "Reducer", "Arrester"]
    chart = Chart("Torques", Axis("Torque", TORQUE.key), bars=tuple(Bar(name, 100) for name in names))
    svg = ElementTree.fromstring(chart_svg(chart, Display("si"), width=360))
    heights = [text.get("y") for text in svg.iter("text") if text.text in names]
    assert heights == heights[:2] * 3
    assert heights[0] != heights[1]


def test_thinning_keeps_the_peaks():
    line = [(float(x), {1234: 99.0, 4321: -50.0}.get(x, x % 7)) for x in range(5000)]
    kept = thinned(line, 200)
    assert len(kept) <= 200
    assert {line[0], line[1234], line[4321], line[-1]} <= set(kept)
