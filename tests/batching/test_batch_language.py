"""Each mechanism of the rule language, with rows on both sides of every edge."""

import itertools
import math

import numpy as np
import pytest
from agreement import assert_agree

import normativ

pytestmark = pytest.mark.usefixtures("interpreted")


def combinations(**values):
    return [dict(zip(values, row, strict=True)) for row in itertools.product(*values.values())]


def agree(method, rows, *want, **options):
    return assert_agree("toy", rows, want, rules=method.folder, **options)


def test_numbers_within_rounding_are_equal(toy, settled):
    method = toy("""
        x: {}
        y: {}
        side: {cases: [{when: x < 3, formula: 1}, {when: x == 3, formula: 2}, {when: x > 3, formula: 3}]}
        at_most: {type: boolean, formula: x <= y}
        gap: {formula: x - y}
    """)
    near = [3 * (1 + step * 1e-13) for step in (-30, -11, -9, 0, 9, 11, 30)]
    result = agree(method, combinations(x=near, y=[3.0]), "side", "at_most", "gap")
    assert result["side"].tolist() == [1, 1, 2, 2, 2, 3, 3] and not settled


@pytest.mark.parametrize(
    "formula",
    [
        *("1 / (1 / x)", "sqrt(x)", "cbrt(x)", "ln(x)", "lg(x)", "exp(x)", "tanh(1 / x)", "atan(1 / x)"),
        *("x^(1/3)", "x^(-7/3)", "x^(3/4)", "x^0.37", "x^-2", "x^0", "(1 / x)^0", "2^x", "x^x", "x^5"),
        *("min(1 / x, 2)", "max(sqrt(x), 1, 2)", "1 / x^9", "abs(x) - x", "sin(x) + cos(x) * tan(x)"),
    ],
)
def test_what_has_no_value_is_an_error_and_never_a_number(toy, formula):
    method = toy(f'x: {{}}\ny: {{formula: "{formula}"}}\nlarge: {{type: boolean, formula: y > 1}}')
    rows = combinations(x=[-8.0, -0.3, 0.0, 1e-200, 0.3, 8.0, 800.0, 1e200])
    agree(method, rows, "y", rel=1e-12)
    agree(method, rows, "large")


def test_only_the_branch_that_applies_needs_a_value_or_an_input(toy, settled):
    method = toy("""
        x: {}
        extra: {}
        y: {cases: [{when: x > 0, formula: sqrt(x)}, {when: x == 0, formula: extra},
                    {when: x < 0, formula: 1 / x}]}
    """)
    result = agree(method, combinations(x=[-2.0, 0.0, 4.0], extra=[None, 7.0]), "y")
    assert list(result.errors) == [2] and not settled


def test_gaps_and_overlaps_that_only_a_run_meets(toy, settled):
    method = toy("x: {}\ny: {cases: [{when: x^2 < 9, formula: 1}, {when: 1 < x^3 < 100, formula: 2}]}")
    assert list(agree(method, combinations(x=[0.0, 2.0, 4.0, 5.0]), "y").errors) == [1, 3] and not settled


def test_a_result_is_left_out_or_fails_the_row_as_in_a_run(toy):
    method = toy("""
        x: {}
        z: {}
        plain: {formula: x}
        own: {when: x > 1, formula: 2}
        refused: {formula: x, refuse: {when: x > 3, ru: "Нет {x}", en: "No {x}", remedy: Less}}
        needy: {formula: 1 / x + z}
        asked: {cases: [{when: defined(own), formula: own}, {otherwise: true, formula: 0}]}
        through: {when: x < -1 or x > 1, formula: own}
        supplied: {input: true, when: x > 2, formula: 5}
        checked: {formula: x, valid: checked < 5 or checked < z}
    """)
    result = agree(method, combinations(x=[-2.0, 0.0, 1.0, 2.0, 4.0, 6.0], z=[None, 1.0, 9.0]))
    assert len(result.errors) == 7 and result.warnings


def test_warnings_of_the_rules_and_of_held_inputs(toy, monkeypatch):
    monkeypatch.setattr("normativ.batching.notices.TOGETHER_FROM", 3)
    method = toy("""
        x: {warn: {when: 1 / x > limit, ru: "{x}, {twice}", en: "{x}, {twice}, {limit}"}}
        limit: {}
        twice: {input: true, formula: 2 * x, warn: {when: twice > 5, ru: Много, en: Much}}
        y: {cases: [{when: x > 3, formula: twice}, {otherwise: true, with: {x: 9}, formula: twice}]}
    """)
    rows = combinations(x=[0.0, 0.1, 0.2, 3.0, 4.0], limit=[None, 2.0], twice=[None, 8.0])
    assert len(agree(method, rows, "y").warnings) > 10


TABLE = """
    table: toy.losses
    title: Losses
    columns:
      pipe: {key: exact}
      age: {key: interval, hold_edge: %s}
      bore: {key: interpolate}
      speed: {key: interpolate, across: [1, 2, 4], hold_edge: %s}
      loss: {}
    rows:
      - [steel, "[0, 10)", 10, [80, 300, 1100]]
      - [steel, "[0, 10)", 30, [40, 100, none]]
      - [steel, "[10, 50]", 10, [120, 450, unknown]]
      - [steel, "[10, 50]", 30, [70, 250, 900]]
      - [clay, "(0, 20]", 10, [1, 2, 3]]
      - [clay, "(0, 20]", 30, [4, 6, 9]]
"""


@pytest.mark.parametrize(("holds", "optional"), [("true", "false"), ("false", "true")])
def test_look_ups_by_name_interval_and_interpolation(toy, holds, optional, settled):
    where = "{pipe: pipe, age: age, bore: bore, speed: v}"
    method = toy(
        f"""
        pipe: {{type: text}}
        age: {{}}
        bore: {{}}
        v: {{}}
        loss: {{lookup: {{table: toy.losses, column: loss, where: {where}, optional: {optional}}}}}
        y: {{cases: [{{when: defined(loss), formula: loss}}, {{otherwise: true, formula: -1}}]}}
        """,
        TABLE % (holds, holds),
    )
    rows = combinations(
        pipe=["steel", "Clay", "glass"],
        age=[0.0, 10.0, 60.0],
        bore=[10.0, 17.0, 31.0],
        v=[0.5, 1.3, 2.0, 3.0, 5.0],
    )
    result = agree(method, rows, "y", rel=1e-12)
    assert result.errors and (result["y"] == -1).any() and len(set(result["y"])) > 12 and not settled


def solving(toy, goal, function="x", between="[1, 100]"):
    return toy(f"""
        x: {{}}
        a: {{}}
        f: {{{function}}}
        answer: {{solve: {{vary: x, {goal}, between: {between}, samples: 30}}}}
    """)


STEPS = """cases: [{when: x < 20, formula: 100 / x}, {when: 20 <= x < 20.3, formula: 9},
            {when: 20.3 <= x < 60, formula: 60 / x}, {when: x >= 60, formula: 120 / x}]"""
DIP = "formula: 100 / x + 5 * exp(-(x - 50)^2 / 30)"
LEVELS = combinations(a=[0.5, 1.1, 1.5, 2.0, 2.5, 4.0, 6.9, 7.1, 9.0, 30.0, 100.0, 200.0])


@pytest.mark.parametrize("function", [STEPS, DIP], ids=["steps", "dip"])
@pytest.mark.parametrize(
    "goal",
    [
        "least_from_which: f <= a",
        "greatest_up_to_which: f >= a",
        "least_from_which: f <= a and x > 3 or x > 99",
        "equation: f == a",
        "maximum_of: f * min(x, a)",
    ],
)
def test_solvers_with_steps_and_several_crossings(toy, goal, function, settled):
    agree(solving(toy, f'{goal.partition(": ")[0]}: "{goal.partition(": ")[2]}"', function), LEVELS, "answer")
    assert not settled


def test_the_compiled_sweep_finds_a_narrow_step_and_leaves_a_dip_to_the_survey(toy, compiled_sweeps, settled):
    function = STEPS.replace("60 / x}", "60 / x + b * exp(-(x - 50)^2 / 30)}")
    method = toy(f"""
        x: {{}}
        a: {{}}
        b: {{}}
        f: {{{function}}}
        answer: {{solve: {{vary: x, least_from_which: f <= a and b <= 9, between: [1, 100 + b],
                         samples: 30}}}}
    """)
    rows = [row | {"b": b} for b in (0.0, 5.7) for row in LEVELS]
    result = agree(method, rows, "answer")
    assert result["answer"][[3, 6, 8]] == pytest.approx([30, 20.3, 100 / 9]) and not settled


def test_a_range_from_zero_and_a_sample_with_no_value(toy):
    method = solving(toy, "least_from_which: f <= 1", "formula: a / sqrt(x - a + 3)", "[0, 50]")
    result = agree(method, combinations(a=[-1.0, 1.0, 2.5, 3.0, 4.0, 20.0, 60.0]), "answer")
    assert result["answer"][2] == pytest.approx(2.5**2 + 2.5 - 3) and 6 in result.errors


def test_iterations_that_converge_and_that_do_not(toy, settled):
    method = toy("""
        x: {}
        a: {}
        root: {iterate: {vary: x, start: 1, next: (x + a / x) / 2, within: 0.000001, at_most: 12}}
    """)
    result = agree(method, combinations(a=[2.0, 49.0, -3.3, 1e12]), "root")
    assert result["root"][:2] == pytest.approx([math.sqrt(2), 7]) and list(result.errors) == [2, 3]
    assert not settled


def test_rows_with_lists_are_left_to_the_evaluator(toy):
    method = toy("""
        k: {}
        items: {type: list, optional: true}
        items.m: {}
        items.twice: {formula: 2 * m}
        total: {formula: k + sum(items.m)}
    """)
    lists = [[{"m": 1}, {"m": 2}], None, [{"m": "x"}], [{"m": 5}]]
    result = normativ.batch("toy", {"k": 10, "items": lists}, ["total", "items.twice"], rules=method.folder)
    np.testing.assert_array_equal(result["total"], [13, 10, np.nan, 15])
    np.testing.assert_array_equal(result["items.1.twice"], [4, np.nan, np.nan, np.nan])
    assert list(result.errors) == [2]
