"""A rule file may come from anyone. Whatever it holds, the outcome is a result or a NormativError."""

import contextlib
import math
import random
import re

import pytest
from planting import ROOT, audited

import normativ
from normativ.audit.audit import audit
from normativ.check.formulas import Context
from normativ.errors import Place
from normativ.model.parser import FUNCTIONS
from normativ.reading.measures import read_measure
from normativ.reading.nodes import Node
from normativ.reading.rule_files import gather
from normativ.rulebook import open_rulebook
from normativ.units.spelling import read_unit

HERE = Place("fuzz")
NUMBERS = ["0", "1", "2", "9", "0.5", "1e99", "1e-99", "9" * 30, "100", "4/3", "-1", "0.0"]
UNITS = [
    "m",
    "km",
    "m/s",
    "g/s",
    "%",
    "degC",
    "K",
    "dB",
    "deg",
    "m^3",
    "m^(1/3)",
    "m^(1/0)",
    "t/year",
    "м",
    "°С",
]
NAMES = [
    "H",
    "v",
    "dT",
    "T_gas",
    "cleaning",
    "hot",
    "state",
    "gas",
    "points",
    "points.C",
    "pi",
    "true",
    '"a"',
]
LITTER = [*"()[]{},;.\"'^*/+-<>=!_%°·×−²⁻ \t\n\x00٣½𝟙éё", "and", "not", "where", "1e", "**", "\ud800"]


def formula(chance, depth):
    """Mostly grammatical, so that the checks behind the parser are reached too."""
    way = chance.randrange(7 if depth else 3)
    if way < 3:
        return chance.choice([NUMBERS, NAMES, [f"{chance.choice(NUMBERS)} {chance.choice(UNITS)}"]][way])
    left, right = formula(chance, depth - 1), formula(chance, depth - 1)
    if way == 3:
        rest = chance.choice(["", "", f", {right}", f" where {right}"])
        return f"{chance.choice(list(FUNCTIONS))}({left}{rest})"
    sign = chance.choice([*"+-*/^^<", "<=", "==", "!=", "and", "or"])
    return f"({left} {sign} {right})" if way == 4 else f"{left} {sign} {right}"


def littered(chance, text):
    for _ in range(chance.choice([0, 0, 1, 3])):
        at = chance.randint(0, len(text))
        text = text[:at] + chance.choice(LITTER) + text[at + chance.randrange(2) :]
    return text


def passes(texts, read):
    count = 0
    for text in texts:
        with contextlib.suppress(normativ.NormativError):
            try:
                read(Node(text, HERE))
            except Exception as error:
                error.add_note(repr(text))
                raise
            count += 1
    return count


def test_fuzzed_formulas(rounds=2500):
    chance = random.Random(5)
    method = open_rulebook().method("air.stack", HERE)
    texts = (littered(chance, formula(chance, chance.randint(1, 4))) for _ in range(rounds))
    assert rounds / 10 < passes(texts, Context(method.declarations, method.scoping).typed) < rounds


def test_fuzzed_quantities(rounds=4000):
    chance = random.Random(5)
    numbers = [*NUMBERS, "1,5", "1 400,5", "3,7E-06", "3·10⁻⁶", "−4", "1e250", "1e999", ",5"]
    units = [*UNITS, "", "км", "м3/ч", "km^99/m^98", "(m)", "m*m/m", "1/m", "мм²/мм", "m^-1", "m^0"]

    def read(node):
        wanted = read_unit(chance.choice(["m", "m", "%", "degC", "K", "", "m/s"]), HERE)
        assert math.isfinite(read_measure(node, "x", wanted).value)

    texts = (littered(chance, f"{chance.choice(numbers)} {chance.choice(units)}") for _ in range(rounds))
    assert rounds / 20 < passes(texts, read) < rounds


@pytest.mark.parametrize(
    ("file", "method"),
    [("formulas/air/exposure.yaml", "air.exposure"), ("formulas/money/fee-common.yaml", "fee.common")],
)
def test_fuzzed_rule_files(file, method, rounds=20):
    chance, shipped = random.Random(5), gather([])
    text = (ROOT / file).read_text(encoding="utf-8")
    words = [*re.findall(r"[A-Za-z_][\w.]*|[<>=]+|\d+", text), "[]", "{}", "", "[a, [b]]", "1e99"]
    spoilt = 0
    for _ in range(rounds):
        content = re.sub(r"[\w.]+", lambda m: chance.choice(words) if chance.random() < 0.004 else m[0], text)
        copy = shipped[0]._replace(source="copy.yaml", content=content.encode(), layer=1)
        spoilt += bool(audit((*shipped, copy), [method]).faults)
    assert spoilt > rounds / 3


def method(*entries, name="toy"):
    return "\n".join([f"method: {name}", "title: T", "quantities:", *(f"  {entry}" for entry in entries)])


def doubling(level):
    lists = (f"{name}: {{title: L, type: list, include: m{level + 1}}}" for name in "ab")
    return method(*lists, name=f"m{level}" if level else "toy")


SUM = " + ".join(["x"] * 90)
HOSTILE = {
    "code": (
        [method("""y: {title: Y, formula: '__import__("os").system("id")'}""")],
        "unknown_function|formula_syntax",
    ),
    "tag": ([method("y: !!python/object/apply:os.system [id]")], "yaml_tag"),
    "tower": ([method("y: {title: Y, formula: 9^9^9^9}")], "constant_out_of_range"),
    "tower as a power": (
        [method("x: {title: X, unit: m}", "y: {title: Y, valid: x^9^9^9 > 0}")],
        "constant_out",
    ),
    "brackets": (
        [method("y: {title: Y, formula: " + "(" * 5000 + "1" + ")" * 5000 + "}")],
        "formula_too_big",
    ),
    "nesting": ([method("y: " + "[" * 200 + "]" * 200)], "too_deep"),
    "aliases": (
        [method("a0: &a0 [x, x]", *(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}]" for n in range(30)))],
        "yaml_too_many",
    ),
    "aliased formulas": (
        [
            method(
                f"y: {{title: Y, routes: [&r {{cases: [&c {{formula: {SUM}}}{', *c' * 50}]}}{', *r' * 50}]}}"
            )
        ],
        "method_too_big",
    ),
    "includes": ([*map(doubling, range(40)), method("x: {title: X}", name="m40")], "method_too_big"),
    "lenders": (
        [
            method("k: {title: K, one_of: t0}"),
            *(
                f"table: t{n}\ntitle: T\nnames_from: t{n + 1}\ncolumns: {{k: {{key: exact}}}}\nrows: [[a]]"
                for n in range(60)
            ),
        ],
        "too_deep",
    ),
    "faults": ([method(*(f"q{n}: {{formula: 1}}" for n in range(300)))], "too_many_faults"),
}


@pytest.mark.parametrize("kind", HOSTILE)
def test_a_hostile_file_is_refused(overlay, kind):
    documents, key = HOSTILE[kind]
    assert any(re.match(key, fault.key) for fault in audited(overlay(*documents)).faults)
