import math

import pytest


def solving(toy, goal, y="{formula: x}", between="[0, 100]"):
    return toy(
        f"x: {{}}\nk: {{default: 1}}\ny: {y}\nanswer: {{solve: {{vary: x, {goal}, between: {between}}}}}"
    )


SPIKE = "{cases: [{when: 61.3 < x < 61.31, formula: 9}, {otherwise: true, formula: 10 - x}]}"
STEP = "{cases: [{when: x < 40, formula: 5}, {when: x >= 40, formula: -5}]}"
# Above 1 only within 0.001 of 70.3, between two samples.
BUMP = "{formula: 1.000001 - (x - 70.3)^2}"


@pytest.mark.parametrize(
    ("goal", "y", "answer"),
    [
        ("least_from_which: y^2 >= 2", "{formula: x}", math.sqrt(2)),
        ("least_from_which: y >= 0", "{formula: (x - 1) * (x - 2) * (x - 3)}", 3),
        ("least_from_which: y <= 1", SPIKE, 61.31),
        ("least_from_which: y <= 1", BUMP, 70.301),
        ("least_from_which: y <= 0", STEP, 40),
        ("least_from_which: y >= 0", "{formula: x}", 0),
        ("greatest_up_to_which: y <= 1", BUMP, 70.299),
        ("greatest_up_to_which: y <= 500", "{formula: x}", 100),
        ("equation: y == 2", "{formula: x^3}", 2 ** (1 / 3)),
        ("equation: y == 0", "{formula: x - 100}", 100),
        ("equation: y == 0", "{formula: x}", 0),
        ("maximum_of: y", "{formula: x * exp(-x / 7)}", 7 / math.e),
        ("maximum_of: y", "{formula: x * exp(-x * 5)}", 0.2 / math.e),
        ("maximum_of: y", "{cases: [{when: x <= 33.3, formula: x}, {otherwise: true, formula: 1}]}", 33.3),
    ],
)
def test_solve(toy, goal, y, answer):
    assert solving(toy, goal, y)("answer") == pytest.approx(answer, rel=2e-7)


def test_an_answer_at_an_open_step_is_on_the_side_that_holds(toy):
    answer = solving(toy, "least_from_which: y <= 0", STEP.replace("x < 40", "x <= 40").replace(">=", ">"))(
        "answer"
    )
    assert 40 < answer < 40.000001


@pytest.mark.parametrize(
    ("goal", "y", "between", "words"),
    [
        ("least_from_which: y <= 1", "{formula: x}", "[0, 100]", "fails even at x = 100"),
        ("equation: y == 0", STEP, "[0, 100]", "no x from 0 to 100"),
        ("equation: y == 0", "{formula: 1 / (x - 33.3)}", "[0, 100]", "y has no finite value"),
        ("equation: y == 0", "{formula: tan(x)}", "[1, 2]", "no x from 1 to 2"),
        ("equation: y == 4", "{formula: x^2}", "[-5, 5]", "more than one x: −2, 2"),
        ("equation: y == 4", "{formula: x}", "[5, k]", "is empty"),
        ("equation: y == 4 m", "{formula: x}", "[0, 5]", "meets"),
    ],
)
def test_no_answer_is_an_error_and_never_a_number(toy, goal, y, between, words):
    assert words in solving(toy, goal, y, between).refusal("answer")


def test_a_solver_shows_its_approximations_and_its_check(toy):
    step = solving(toy, "least_from_which: y >= 2", "{formula: x^2}").run("answer").to_dict()["steps"][-1]
    assert step["formula"] == "the least x from which y ≥ 2"
    assert step["details"][-1] == "the answer put back in, x = 1.41421: y = 2 ≥ 2"
    assert len(step["details"]) > 4 and [inner["name"] for inner in step["steps"]] == ["y"]


def test_a_pin_that_a_solver_cannot_move_is_reported(toy):
    result = solving(toy, "least_from_which: x >= y", "{formula: x / 2}").run("answer", {"assume": {"y": 7}})
    assert result["answer"] == 7
    assert "y is given or pinned" in result.warnings[0]


def iterating(toy, step, more=""):
    return toy(
        "x: {}\ng: {formula: x}\n"
        f"y: {{iterate: {{vary: x, start: 1, next: {step}, within: 0.01, {more}}}}}"
    )


def test_iterate_shows_each_approximation(toy):
    # Heron's method for √2: 1, 3/2, 17/12, 577/408.
    step = iterating(toy, "(x + 2 / x) / 2").run("y").to_dict()["steps"][-1]
    assert step["value"] == pytest.approx(577 / 408, rel=1e-14)
    assert step["details"][1:4] == ["x₁ = 1", "x₂ = (1 + 2/1)/2 = 1.5", "x₃ = (1.5 + 2/1.5)/2 = 1.417"]


def test_iterate_remembers_the_previous_approximation(toy):
    # Each is the mean of the last two, from 0 and 1: 1/2, 3/4, 5/8, … 85/128.
    assert iterating(toy, "(g + previous(g)) / 2", "initially: {g: 0}")("y") == 85 / 128
    assert "initially" in iterating(toy, "previous(g)").refusal("y")


@pytest.mark.parametrize("step", ["-x", "x + 1", "x * 1e99"])
def test_no_convergence_is_an_error(toy, step):
    assert "do not settle" in iterating(toy, step).refusal("y")
