"""Typeset mathematics says what the terminal says: it is read back here and calculated again."""

import math
import re
from itertools import pairwise
from xml.etree import ElementTree

import pytest

import normativ
from normativ.derivation.mathematics import symbol
from normativ.derivation.steps import derive
from normativ.derivation.typeset.breaking import abridged, lines, width
from normativ.derivation.typeset.latex import Latex
from normativ.derivation.typeset.mathml import html
from normativ.derivation.typeset.omml import omml
from normativ.derivation.typeset.typst import Typst
from normativ.reporting.caveats import every_step

FUNCTIONS = {name: getattr(math, name) for name in ("exp", "sin", "cos", "tan", "atan", "tanh", "pi")}
FUNCTIONS |= {"lg": math.log10, "ln": math.log, "min": min, "max": max, "abs": abs}
PYTHON = str.maketrans({"−": "-", "·": "*", "⋅": "*", "×": "*", "π": "pi", "\u200a": "", "\xa0": ""})


def arithmetic(node):
    """MathML or OMML as Python, with brackets wherever the layout groups."""
    tag, parts = (
        node.tag.rpartition("}")[2],
        [arithmetic(child) for child in node if not child.tag.endswith("Pr")],
    )
    if tag in ("mfrac", "f"):
        return f"(({parts[0]})/({parts[1]}))"
    if tag in ("msup", "sSup"):
        return f"{parts[0]}**({parts[1]})"
    if tag in ("msqrt", "mroot", "rad"):
        radicand, degree = parts[::-1] if tag == "rad" else (*parts, "")[:2]
        return f"(({radicand})**(1/{degree or 2}))"
    if tag == "d":
        return ("abs" if "|" in node[0][0].attrib.values() else "") + f"({parts[0]})"
    if tag == "mrow" and parts[0] == parts[-1] == "|":
        return f"abs({parts[1]})"
    return (node.text or "").translate(PYTHON) + "".join(parts)


def from_word(text):
    return arithmetic(ElementTree.fromstring(f'<x xmlns:m="m" xmlns:w="w">{omml(text, "en")}</x>'))


def from_page(text):
    return arithmetic(ElementTree.fromstring(f"<x>{html(text, 'en').replace('<wbr>', '')}</x>"))


def from_narrow_lines(text):
    # The sign at a break stands on both lines, but for a comma.
    return re.sub(r"([-+*/])\n\1|(, )\n", r"\1\2", "\n".join(map(from_word, lines(text, "en", 14))))


def steps_of(result):
    return [step for each in result.evaluations.values() for step in every_step(derive(each.outcomes))]


def last_step(toy, formula, **inputs):
    names = "\n".join(f"{name}: {{}}" for name in inputs).replace("{}", "{input: true}")
    return steps_of(toy(f'{names}\nz: {{formula: "{formula}"}}').run("z", **inputs))[-1]


@pytest.mark.parametrize(
    "example",
    [
        "air/boiler-house-zone",
        "air/cold-vent",
        "water/jet-under-ice",
        "road/highway-gap",
        "noise/plant-workshop",
        "money/dust-cleaning",
    ],
)
def test_each_typeset_substitution_gives_its_result(example):
    steps = [
        s for s in steps_of(normativ.run(example)) if s.substituted and isinstance(s.outcome.value, float)
    ]
    assert len(steps) > 10
    for step in steps:
        for read in (from_word, from_page, from_narrow_lines):
            value = eval(read(step.substituted), {"__builtins__": {}}, FUNCTIONS)  # noqa: S307
            assert value == pytest.approx(step.outcome.value, rel=6e-4, abs=1e-9), (step.name, read.__name__)


def test_fractions_roots_and_powers_drop_only_the_brackets_of_a_plain_line(toy):
    step = last_step(toy, "(a + b) / (a * cbrt(a - b)) * (a / b)^(3/4) - abs(-b)", a=3, b=2)
    assert step.formula.en == "(a + b)/(a·∛(a − b))·(a/b)^(3/4) − abs(−b)"
    assert Latex("en").set(step.formula) == (
        r"\frac{a+b}{a\cdot \sqrt[3]{a-b}}\cdot {\left(\frac{a}{b}\right)}^{3/4}-\left\vert -b\right\vert "
    )
    written = re.sub(r"\\u\{(\w+)\}", lambda code: chr(int(code[1], 16)), Typst("en").set(step.formula))
    assert re.sub(r'words\("(.)"\)', r"\1", written) == (
        "frac(a+b, a⋅root(3, a−b))⋅attach(lr((frac(a, b))), tr: 3/4)−lr(|−b|)"
    )


@pytest.mark.parametrize(
    ("written", "latex"),
    [
        ("V1э", r"{V}_{\text{1э}}"),
        ("v′_м", r"{v}_{\text{м}}^{\prime }"),
        ("ΔL_отр.застр", r"\Delta {L}_{\text{отр.застр}}"),
        ("m_L_Т", r"{m}_{\text{L.Т}}"),
        ("ПДК", r"\text{ПДК}"),
        ("η", r"\eta "),
        ("a$b", r"\text{a}\$\text{b}"),
    ],
)
def test_a_symbol_gets_its_indices(toy, written, latex):
    [step] = steps_of(toy(f'z: {{symbol: "{written}", formula: 1}}').run("z"))
    assert Latex("ru").set(symbol(step.outcome.quantity.declared)) == latex


def test_powers_of_ten_and_of_units_are_raised(toy):
    [step] = steps_of(toy("z: {unit: m^(1/2)/s, formula: 2 / 3000000, implied_unit: m^(1/2)/s}").run("z"))
    assert Latex("ru").set(step.sides("ru")[-1]) == (
        r"6{,}667\cdot {10}^{-7}{\,\text{м}}^{\text{1/2}}\text{/с}"
    )


def test_symbols_and_substituted_numbers_know_their_quantities(toy):
    page = html(last_step(toy, "a * 2 + b", a=3, b=5).equation("en"), "en")
    assert re.findall(r'data-name="(\w+)"><m\w>(\w+)<', page) == [
        *(("z", "z"), ("a", "a"), ("b", "b")),
        *(("a", "3"), ("b", "5")),
    ]


def test_a_long_formula_breaks_with_its_sign_on_both_lines(toy):
    step = last_step(toy, "sqrt(" + " * ".join(["a"] * 12) + ") / (" + " + ".join(["a"] * 12) + ")", a=1.2345)
    broken = lines(step.equation("en"), "en", 30)
    assert len(broken) > 3
    assert max(width(line, "en") for line in broken) <= 30
    assert all(one.en.strip()[-1] == other.en.strip()[0] for one, other in pairwise(broken))
    assert any(line.en.endswith("×") for line in broken)


def test_a_sum_of_many_rows_keeps_its_ends(toy):
    method = toy("rows: {type: list}\nrows.m: {input: true}\nz: {formula: sum(rows.m)}")
    step = steps_of(method.run("z", rows=[{"m": m} for m in range(1, 101)]))[-1]
    assert abridged(step.equation("en")).en == "z = Σm = 1 + 2 + 3 + … + 100 = 5050"
