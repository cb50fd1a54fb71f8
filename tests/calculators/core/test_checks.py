import math

import pytest

from calculators.core.checks import at_most, failed
from calculators.core.formula import FormulaBook, whole_up
from calculators.core.headroom import MOST_TRIALS, find_limit
from calculators.core.kinds import LENGTH, NUMBER, TORQUE


@pytest.mark.parametrize(
    ("demand", "capacity", "status"),
    [
        (100, 100, "pass"),
        (100 * (1 + 1e-10), 100, "pass"),
        (100 * (1 + 1e-8), 100, "fail"),
        (1, None, "not_checked"),
        (None, 1, "not_checked"),
        (math.nan, 1, "fail"),
        (math.nan, None, "fail"),
        (1, math.nan, "fail"),
        (1, math.inf, "fail"),
        (0, 0, "fail"),
    ],
)
def test_only_a_known_demand_within_a_known_capacity_passes(demand, capacity, status):
    assert at_most("Torque", demand, capacity, TORQUE).status == status


def test_a_strict_check_fails_a_tie():
    assert at_most("Breakaway", 100, 100, TORQUE, strictly=True).status == "fail"


@pytest.mark.parametrize(
    ("expression", "a"), [("1 / a", 0), ("a ** 0.5", -1), ("10 ** a", 999), ("min(1, a)", math.nan)]
)
def test_arithmetic_with_no_answer_is_nan(expression, a):
    formula = FormulaBook("", {"a": NUMBER}).formula("y", "Y", f"y = {expression}", NUMBER)
    assert math.isnan(formula.evaluate({"a": float(a)}))


def test_a_symbol_must_be_declared_and_keep_its_kind():
    book = FormulaBook("", {"a": NUMBER})
    with pytest.raises(KeyError):
        book.formula("y", "Y", "y = a * b", NUMBER)
    with pytest.raises(ValueError, match="already"):
        book.term("a", "A", LENGTH)


def test_rounding_up_leaves_a_converted_whole_number():
    assert [whole_up(45.00000000000001), whole_up(45.001), whole_up(44.2)] == [45, 46, 45]


@pytest.mark.parametrize(
    ("checks_at", "limit", "governing"),
    [
        (lambda x: [at_most("linear", 2 * x + 10, 110, NUMBER), at_most("fixed", 99, 100, NUMBER)], 50, "linear"),
        (lambda x: [at_most("cubic", x**3, 8000, NUMBER), at_most("linear", x, 21, NUMBER)], 20, "cubic"),
        (lambda x: [at_most("root", x**0.5, 9, NUMBER), at_most("full", 1, 1, NUMBER)], 81, "root"),
        (lambda x: [failed("stall", "") if x > 33 else at_most("linear", x, 100, NUMBER)], 33, "stall"),
        (lambda x: [at_most("on the limit", x, 10, NUMBER)], 10, "on the limit"),
    ],
)
def test_headroom_is_the_last_load_that_passes(checks_at, limit, governing):
    found = find_limit(checks_at, 10, checks_at(10), 0.5)
    assert found.load == pytest.approx(limit, rel=3e-5)
    assert found.load <= limit * (1 + 1e-9)
    assert found.governing == governing


def test_a_load_that_nothing_limits_has_no_headroom_and_bounded_work():
    tried = []

    def checks_at(load):
        tried.append(load)
        return [at_most("unknown", load, None, NUMBER)]

    assert find_limit(checks_at, 1, [], 1) is None
    assert len(tried) <= MOST_TRIALS
