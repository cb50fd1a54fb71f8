"""The published and independently computed cases, through the API.

A case's `origin` is a list of lines that say how its answer was reached. It opens with "Published:" where a document
gives the answer. Each expected value has a line "name = sum = figure", in the API's units; one that is read has no sum.
"""

import re

import pytest

from tests.helpers import examples

EXPECTATIONS = {
    *("verdict", "not_verdict", "not_selected", "most_to_confirm", "refused"),
    *("selection", "not_selection", "parts", "no_parts", "values", "at_least", "at_most"),
}
OTHER_KEYS = {"name", "origin", "inputs", "tolerance"}

for_each_example = pytest.mark.parametrize(
    ("slug", "case"), [pytest.param(slug, case, id=f"{slug}-{case['name']}") for slug, case in examples()]
)


def worked_figures(origin):
    """Return the figure after the last equals sign of each line that opens with a value's name."""
    matches = (re.match(r"(\w+) = (?:.* = )?(\d[\d,]*(?:\.\d+)?)", line) for line in origin)
    return {match[1]: float(match[2].replace(",", "")) for match in matches if match}


@for_each_example
def test_example(api, slug, case):
    response = api(slug, case["inputs"])
    reply = response.json()
    if "refused" in case:
        assert (response.status_code, list(reply["errors"])) == (422, [case["refused"]])
        return
    assert response.status_code == 200, reply
    if "not_selected" in case:
        assert reply["verdict"] != "selected"
    if "verdict" in case:
        assert reply["verdict"] == case["verdict"]
    assert reply["verdict"] != case.get("not_verdict")
    if "most_to_confirm" in case:
        assert reply["verdict"] != "none"
        assert len(reply["to_confirm"]) <= case["most_to_confirm"], reply["to_confirm"]
    roles = " ".join(part["role"] for part in reply["parts"]).lower()
    for word in case.get("parts", ()):
        assert word in roles
    for word in case.get("no_parts", ()):
        assert word not in roles
    for role, unwanted in case.get("not_selection", {}).items():
        assert reply["selection"][role] not in (unwanted, None), role
    for name, least in case.get("at_least", {}).items():
        assert reply["values"][name]["value"] >= least, name
    for name, most in case.get("at_most", {}).items():
        assert reply["values"][name]["value"] <= most, name
    for role, expected in case.get("selection", {}).items():
        assert reply["selection"][role] == expected, role
    for name, expected in case.get("values", {}).items():
        assert reply["values"][name]["value"] == pytest.approx(expected, rel=case["tolerance"]), name


@for_each_example
def test_an_example_expects_something_and_none_of_it_is_ignored(slug, case):
    expectations = case.keys() - OTHER_KEYS
    assert expectations, "It expects nothing."
    assert expectations <= EXPECTATIONS, "No test reads this key."
    assert all(case[key] for key in expectations), "An empty expectation checks nothing."
    assert ("tolerance" in case) == ("values" in case)
    if "refused" in case:
        assert expectations == {"refused"}, "A refusal has no result to check."


@for_each_example
def test_an_example_says_how_its_answer_was_reached(slug, case):
    assert isinstance(case["origin"], list)
    text = " ".join(case["origin"])
    assert re.search(r"\d", text), "It gives no figure."

    figures = worked_figures(case["origin"])
    for name, expected in case.get("values", {}).items():
        assert figures.get(name) == pytest.approx(expected, rel=case["tolerance"]), name

    outcomes = [case.get("verdict"), case.get("refused"), *case.get("selection", {}).values(), *case.get("parts", ())]
    if "not_selected" in case:
        outcomes.append("cannot be selected")
    for outcome in outcomes:
        if outcome is not None:
            assert str(outcome) in text
