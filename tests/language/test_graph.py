"""Routes, cycles and held values."""

import pytest

CIRCLE = """
r: {unit: m, given: [d], formula: d / 2}
d: {unit: m, given: [r], formula: 2 * r}
"""


def test_two_inputs_may_stand_for_each_other(toy):
    method = toy(CIRCLE)
    assert (method("r", d="4 m"), method("d", r="4 m")) == (2, 8)
    assert method.refusal(["r", "d"]) == "scenario.inputs: r is missing: r.\n  Give r (m), or d (m)."


def test_the_first_route_given_is_taken_and_compared_with_the_rest(toy):
    method = toy(
        "a: {}\nb: {}\ny: {routes: [{given: a, formula: a}, {given: b, formula: 2 * b}], default: 9}"
    )
    assert [method("y", **inputs) for inputs in ({}, {"b": 1}, {"a": 3, "b": 1})] == [9, 2, 3]
    assert method.run("y", a=2, b=1).warnings == []
    assert "3 from a, and 2 from b" in method.run("y", a=3, b=1).warnings[0]


def test_half_a_route_is_an_error_and_not_the_default(toy):
    assert "b is missing" in toy("a: {}\nb: {}\ny: {given: [a, b], formula: a * b, default: 1}").refusal(
        "y", a=2
    )


@pytest.mark.parametrize(
    ("entries", "cycle"),
    [
        ("a: {formula: b}\nb: {formula: c}\nc: {formula: a + 1}", "a → b → c → a"),
        ("a: {formula: a}", "a → a"),
        ("a: {default: b}\nb: {formula: a}", "a → b → a"),
        ("a: {when: b > 0, formula: 1}\nb: {formula: a}", "a → b → a"),
        ("x: {}\na: {solve: {vary: x, equation: x == b, between: [0, 1]}}\nb: {formula: a}", "a → b → a"),
        ("r: {type: list}\nr.a: {formula: b}\nb: {formula: sum(r.a)}", "r.a → b → r.a"),
    ],
)
def test_a_cycle_is_printed_at_load(toy, entries, cycle):
    assert cycle in toy("free: {}\n" + entries).refusal("free", free=1)


def test_a_solver_may_close_a_cycle(toy):
    method = toy("x: {solve: {vary: x, equation: x == y, between: [1, 5]}}\ny: {formula: 1 + 1 / x}")
    assert method("y") == pytest.approx((1 + 5**0.5) / 2)


def test_a_held_value_reaches_only_its_own_calculation(toy):
    method = toy(
        "x: {}\nz: {}\ny: {formula: x * z}\n"
        "growth: {formula: doubled - y}\ndoubled: {with: {x: 2 * x}, formula: y}"
    )
    result = method.run(["growth", "y"], x=3, z=5)
    assert (result["growth"], result["y"]) == (15, 15)
    doubled = next(step for step in result.to_dict()["steps"] if step["name"] == "doubled")
    assert (doubled["holding"], doubled["steps"][0]["substituted"]) == ("x = 2·x = 6", "6·5")


def test_a_given_value_that_cannot_follow_its_rows_is_reported(toy):
    method = toy("x: {}\ny: {given: x, formula: 2 * x}\nrows: {type: list, varies: x}")
    assert "y is given or pinned" in method.run("rows.y", y=10, rows=[{"x": 1}, {"x": 3}]).warnings[0]


def test_a_chain_too_long_for_the_stack_is_a_refusal(toy):
    chain = "\n".join(f"a{index + 1}: {{formula: a{index} + 1}}" for index in range(400))
    method = toy("a0: {}\n" + chain)
    assert method("a50", a0=0) == 50
    assert "too long a chain" in method.refusal("a400", a0=0)
