"""A solver's shortcut takes the same trials as its frames would, to the same answers and the same errors."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import normativ
from normativ.evaluate import solving, source
from normativ.program.terms import COMPARISONS, order


def both_ways(run):
    """The JSON or the error with shortcuts, which must be that without, and how many trials needed frames."""
    trials, probe = [], solving._Solving._probe

    def outcome():
        try:
            return run().to_dict()
        except normativ.NormativError as error:
            return str(error)

    def counted(self, at):
        trials.append(at)
        return probe(self, at)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(solving._Solving, "_probe", counted)
        short = outcome()
        with_frames = len(trials)
        patch.setattr(solving, "shortcut", source.give_up)
        assert outcome() == short
    return short, with_frames


@settings(max_examples=20)
@given(
    date=st.sampled_from(["2016-07-01", "2026-07-01"]),
    M=st.floats(1, 1000),
    H=st.floats(1, 120),
    D=st.floats(0.1, 5),
    w0=st.just(0) | st.floats(0.1, 40),
    dT=st.just(0) | st.floats(-5, 300),
    F=st.sampled_from([1, 3]),
    eta=st.sampled_from([1, 2]),
    terrain_shift=st.booleans(),
)
def test_stacks_in_every_regime(date, **inputs):
    inputs |= {"A": 200, "PDK": 0.5}
    scenario = {"method": "air.stack", "date": date, "inputs": inputs, "want": ["H_min", "X_safe"]}
    outcome, with_frames = both_ways(lambda: normativ.run(scenario))
    assert with_frames == 0, outcome


def test_a_solver_within_a_solver():
    outcome, _ = both_ways(lambda: normativ.run("air/magnesium-oxide-dust"))
    assert outcome["results"]["X_safe_any_wind"]["value"] > outcome["results"]["Xm"]["value"]


RULES = """
x: {{}}
k: {{default: 1}}
kind: {{one_of: [low, high], cases: [{{when: x < 50, formula: low}}, {{otherwise: true, formula: high}}]}}
small: {{type: boolean, formula: y <= 1}}
y: {y}
answer: {{solve: {{vary: x, {goal}, between: [0, 100], samples: 12}}}}
"""


@pytest.mark.parametrize("goal", ["least_from_which: y <= 1", "equation: y == 1", "maximum_of: y"])
@pytest.mark.parametrize(
    ("y", "is_plain"),
    [
        ("{formula: 'max(3 - x / 20, sin(x / 9) * k)'}", True),
        ("{cases: [{when: kind == low, formula: 5 - x / 99}, {when: kind != low, formula: 60 / x}]}", True),
        (
            "{cases: [{when: k < x / 9 <= 7 - x / 50, formula: 2}, {otherwise: true, formula: 9 - x / 9}]}",
            True,
        ),
        ("{cases: [{when: given(k) or x >= 40 * k, formula: 40 / x}, {otherwise: true, formula: 3}]}", True),
        ("{formula: ln(x - 30) / 9}", False),
        ("{formula: exp(x * 7) * exp(x * 7) - 2}", False),
        ("{formula: x / 200, valid: y > 0.1}", False),
        ("{formula: x / 200, when: x > 20}", False),
        ("{formula: x / 200, refuse: {when: x < 20, en: Low, remedy: Raise it}}", False),
        ("{cases: [{when: x * k > 30, formula: 0}, {when: x * k < 10, formula: 2}]}", False),
        ("{cases: [{when: x * k > 30, formula: 0}, {when: x * k < 60, formula: 2}]}", False),
        ("{with: {k: x}, formula: 3 - k / 20}", False),
    ],
)
def test_formulas_and_failures(toy, goal, y, is_plain):
    method = toy(RULES.format(y=y, goal=goal))
    _, with_frames = both_ways(lambda: method.run("answer"))
    assert (with_frames == 0) == is_plain


@pytest.mark.parametrize("target", ["small", "y <= 1 and x > 5", "0 <= y <= 1", "1 > y", "1 >= y"])
def test_other_conditions(toy, target):
    method = toy(RULES.format(y="{formula: 40 / (x + 10)}", goal=f"least_from_which: {target}"))
    outcome, _ = both_ways(lambda: method.run("answer"))
    assert outcome["results"]["answer"]["value"] == pytest.approx(30)


def test_rows_that_take_different_routes(toy):
    method = toy("""
        x: {}
        rows: {type: list}
        rows.a: {}
        rows.b: {}
        rows.y: {routes: [{given: [a], formula: a * x}, {given: [b], formula: b + x}]}
        rows.answer: {solve: {vary: x, equation: y == 12, between: [0, 100]}}
    """)
    outcome, with_frames = both_ways(lambda: method.run("rows.answer", rows=[{"a": 2}, {"b": 2}]))
    assert ([row["answer"]["value"] for row in outcome["results"]["rows"]], with_frames) == ([6, 10], 0)


@pytest.mark.parametrize("sign", COMPARISONS)
@pytest.mark.parametrize("constant", [0.0, 0.5, -273.15, 100.0])
def test_comparisons_at_the_very_edge_of_equality(sign, constant):
    values = [constant, math.nan, math.inf, -math.inf]
    for edge in (constant * (1 - 1e-12), constant * (1 + 1e-12)):
        values += [edge + steps * math.ulp(edge) for steps in range(-3, 4)]
    for left, right, arranged in [("x", constant, 1), (constant, "x", -1), ("x", "c", 1)]:
        holds = source._compiled(f"def bound(x, c): return {source._test(sign, left, right)}")
        expected = [order(*(value, constant)[::arranged]) in COMPARISONS[sign] for value in values]
        assert [holds(value, constant) for value in values] == expected
