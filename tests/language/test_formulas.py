"""Parsing, with a test for each trap that sympy sets."""

import contextlib

import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st

import normativ
from normativ.check.formulas import Context
from normativ.errors import Place
from normativ.model.parser import parse_formula
from normativ.reading.nodes import Node
from normativ.rulebook import open_rulebook


def with_formula(toy, formula, kind="number"):
    return toy(f"x: {{}}\ny: {{type: {kind}, formula: '{formula}'}}")


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("2 + 3 * x", 14),
        ("10 - x - 3", 3),
        ("10 - (x - 3)", 9),
        ("24 / x / 2", 3),
        ("24 / (x / 2)", 12),
        ("24 / x * 2", 12),
        ("-x^2", -16),
        ("-2^2 + x", 0),
        ("(-2)^2 - -x", 8),
        ("2^-1 * x ** 1.5", 4),
        ("2^3^2", 512),
        ("3·x² − 1e-1", 47.9),
        ("cbrt(-2 * x) + sqrt(x) + abs(-x)", 4),
        ("lg(250 * x) + ln(exp(x))", 7),
        ("max(1, x; 3) - min(x, 2)", 2),
        ("4 * atan(1) / pi + tanh(0) + sin(30 deg) + cos(0) + tan(45°)", 3.5),
    ],
)
def test_arithmetic(toy, formula, value):
    assert with_formula(toy, formula)("y", x=4) == pytest.approx(value)


@pytest.mark.parametrize(
    "code",
    [
        '__import__("os").mkdir("{mark}")',
        'open("{mark}", "w")',
        "x.__class__",
        "[a for a in x]",
        "lambda: 1",
        "x if x else 1",
    ],
)
def test_code_in_a_formula_is_refused_and_not_run(toy, tmp_path, code):
    mark = tmp_path / "mark"
    assert "0.yaml:5:" in with_formula(toy, code.format(mark=mark.as_posix())).refusal("y", x=1)
    assert not mark.exists()


@pytest.mark.parametrize(
    "name", ["E", "I", "S", "N", "Q", "O", "beta", "gamma", "β", "lambda", "ПДК", "pi", "sum"]
)
def test_any_name_is_just_a_name(toy, name):
    assert toy(f"{name}: {{}}\ny: {{formula: {name} * {name}}}")("y", **{name: 3}) == 9


def test_a_formula_is_a_sympy_expression():
    expression = parse_formula(Node("E * (1 + N)", Place("test")))
    assert expression.is_Mul and {sympy.Symbol("E"), sympy.Symbol("N")} <= expression.free_symbols


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        ("2.5*(1+0.28*x)", "2.5·(1 + 0.28·x)"),
        ("3.10 - x + x*x/x", "3.10 − x + x·x/x"),
        ("max(x, 9, 1)", "max(x, 9, 1)"),
        ("1/(2*x) - (x - 1)", "1/(2·x) − (x − 1)"),
        ("(x^2)^3 * -x + sqrt(x)^2", "(x²)³·(−x) + (√x)²"),
    ],
)
def test_a_formula_prints_as_its_author_wrote_it(toy, formula, printed):
    assert with_formula(toy, formula).run("y", x=4).to_dict()["steps"][0]["formula"] == printed


@pytest.mark.parametrize(
    ("condition", "truths"),
    [
        ("x == 1", [False, True, False]),
        ("0.5 <= x < 2", [False, True, False]),
        ("not x != 2 or x < 1 and true", [True, False, True]),
    ],
)
def test_conditions(toy, condition, truths):
    method = with_formula(toy, condition, "boolean")
    assert [method("y", x=x) for x in (0, 1, 2)] == truths


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("9^9^9^9", "no finite value"),
        ("1 / 0", "no finite value"),
        ("(" * 500 + "x" + ")" * 500, "levels"),
        ("-" * 100 + "x", "levels"),
        ("+".join("x" * 5000), "parts"),
        ("0,5 * x", "comma"),
        ("max(1,5, x)", "comma"),
        ("2 x", '"x"'),
        ("x (1 + x)", "no function x"),
        ("(x + 1", "ends too soon"),
        ("sqr(x)", "Did you mean sqrt"),
        ("sqrt(x, 2)", "2 arguments"),
        ("X + 1", "Did you mean x"),
        ("(x > 1) + 1", "a condition stands where a number"),
    ],
)
def test_bad_formulas(toy, formula, words):
    assert words in with_formula(toy, formula).refusal("y", x=1)


@pytest.mark.parametrize("formula", ["1 / x", "sqrt(x - 1)", "ln(x)", "(x - 8)^(1/3)", "9^9^9^(x + 9)"])
def test_no_value_is_an_error_and_never_nan(toy, formula):
    assert "y has no finite value for x = 0" in with_formula(toy, formula).refusal("y", x=0)


PIECES = [
    *"()+-*/^,<",
    " ",
    "==",
    "H",
    "T_gas",
    "state",
    "hot",
    "points",
    "points.x",
    "2",
    "0",
    "1/3",
    "2 m",
    "5 %",
]
PIECES += [
    " and ",
    "not ",
    " where ",
    '"a"',
    "gas",
    "sum(",
    "max(",
    "count(",
    "mean(",
    "given(",
    "sqrt(",
    "each(",
]


@pytest.fixture(scope="module")
def method():
    return open_rulebook().method("air.stack", Place("test"))


@settings(max_examples=1000)
@given(text=st.lists(st.sampled_from(PIECES), max_size=9).map("".join) | st.text(max_size=20))
def test_any_text_is_a_formula_or_a_refusal(method, text):
    with contextlib.suppress(normativ.NormativError):
        assert Context(method.declarations, method.scoping).typed(Node(text, Place("test"))).kind
