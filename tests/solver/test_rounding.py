"""Tolerances, against brute force and against working rounded as a student would."""

import itertools
import math

import pytest

from generator.solver.draw import draw_variants
from generator.solver.variant import solve_all
from tests.support import SHAFT, SHAFT_CASE, load, small, variant

WALL = {
    "T": "P / n | N*m",
    "J": "T * d_o / (2 * tau) | mm^4",
    "d_i": "(d_o^4 - 32 * J / pi)^(1/4) | mm",
    "t": "(d_o - d_i) / 2 | mm",
}
WALL_RANGES = {
    "P": {"range": [60, 160], "step": 5, "unit": "kW"},
    "n": {"range": [900, 1800], "step": 50, "unit": "rpm"},
    "d_o": {"range": [50, 70], "step": 0.5, "unit": "mm"},
    "tau": {"range": [40, 60], "step": 5, "unit": "MPa"},
}


def wall(given, treat):
    torque = treat(0, given["P"] * 1000 / (given["n"] * math.pi / 30))
    polar = treat(1, torque * 1000 * given["d_o"] / (2 * given["tau"]))
    bore = treat(2, (given["d_o"] ** 4 - 32 * polar / math.pi) ** 0.25)
    return treat(3, (given["d_o"] - bore) / 2)


def half_unit(value):
    return 0.5 * 10 ** (math.floor(math.log10(abs(value))) - 2)


@pytest.fixture(scope="module")
def walls():
    return draw_variants(small(WALL_RANGES, WALL), [str(n) for n in range(300)]).variants


def test_the_tolerance_is_the_worst_case_of_every_combination(walls):
    for each in walls:
        right = wall(each.parameters, lambda _, value: value)
        corners = itertools.product((-1, 1), repeat=4)
        worst = max(abs(wall(each.parameters, lambda i, v, c=c: v + c[i] * half_unit(v)) - right) for c in corners)
        assert each.answers[0] == pytest.approx(right, rel=1e-10)
        assert each.tolerances[0] == pytest.approx(max(worst, 0.01 * right), rel=0.02)


def test_three_figure_working_passes_where_a_flat_one_percent_would_fail_it(walls):
    errors = [abs(wall(each.parameters, lambda _, v: float(f"{v:.3g}")) - each.answers[0]) for each in walls]
    assert all(error <= each.tolerances[0] for error, each in zip(errors, walls, strict=True))
    assert any(error > 0.01 * each.answers[0] for error, each in zip(errors, walls, strict=True))


def test_the_least_tolerance_is_one_percent_and_exact_has_none():
    found = variant(load(SHAFT), **SHAFT_CASE)
    assert found.tolerances == pytest.approx((2.046278, 0.2184296, 0))


@pytest.mark.parametrize(("written", "tolerance"), [("2%", 4), ("0.5 MPa", 0.5), ("250 kPa", 0.25), ("exact", 0)])
def test_a_written_tolerance_stands(written, tolerance):
    template = small({"a": "200 MPa"}, {"s": "a | MPa"}, [{"answer": "s", "tolerance": written}])
    assert variant(template).tolerances == (tolerance,)


def test_a_zero_answer_allows_for_the_rounding_before_it():
    found = variant(small({"a": "100 N"}, {"x": "a / 3 | N", "y": "a * 2 / 3 | N", "z": "y - 2 * x | N"}))
    assert (found.answers, found.tolerances) == ((0,), (pytest.approx(0.15),))


def test_a_zero_with_nothing_to_round_has_a_tolerance_small_beside_its_usual_size():
    template = small({"a": {"range": [0, 9], "step": 1, "unit": "mm"}}, {"x": "a | m"})
    assert 0 < variant(template, a=0).tolerances[0] < 1e-5


def test_a_long_solution_adds_up_every_steps_rounding():
    steps = {"s0": "a"} | {f"s{n}": f"s{n - 1} + 1" for n in range(1, 150)}
    template = small({"a": {"range": [100, 800], "step": 1}}, steps)
    found = solve_all(template, [{"a": float(a)} for a in range(100, 800)])
    assert [(each.answers[0], each.tolerances[0]) for each in found] == [(a + 149, 75) for a in range(100, 800)]


def test_working_that_rounds_across_a_power_of_ten_is_accepted():
    found = variant(small({"a": 1.0051}, {"u": "a", "v": "9.87 * u^2", "w": "v - 7"}))  # 1.01, 10.1 and 3.1
    assert found.answers[0] + found.tolerances[0] >= 3.1 - 1e-9


def test_an_answer_that_is_always_zero_is_measured_by_the_problems_other_values():
    assert variant(small({"a": "2 um"}, {"x": "a - a | m"})).tolerances == (pytest.approx(2e-9),)
