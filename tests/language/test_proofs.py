"""What is proved of cases, tables and dates, and what is said to be unproved."""

import itertools
import operator
import random
from fractions import Fraction

import pytest
from planting import audited, messages

from normativ.audit.audit import audit
from normativ.check.inequalities import Inequality, Sum
from normativ.check.logic import AllOf, AnyOf, Effort, satisfied
from normativ.reading.rule_files import gather

CITED = "ref: r, basis: derived, jump: any"


def proof(toy, *conditions, entries="x: {}\nz: {}"):
    cases = ", ".join(f"{{when: '{when}', formula: 1}}" for when in conditions)
    found = audited(toy(f"{entries}\ny: {{{CITED}, cases: [{cases}]}}").folder)
    return messages(fault for fault in found.faults if "missing" not in fault.key), messages(found.unproved)


@pytest.mark.parametrize(
    ("entries", "conditions"),
    [
        ("x: {}\nz: {}", ("x + z < 1", "2 * x >= 2 - 2 * z")),
        ("x: {}", ("abs(x) < 1", "x >= 1", "x <= -1")),
        ("x: {}\nz: {}", ("max(x, z) <= 1", "x > 1 or z > 1")),
        ("x: {}\nz: {}", ("x * z < 1", "1 <= x * z < 2", "x * z >= 2")),
        ("x: {}", ("0 <= x^2 < 1", "x^2 >= 1")),
        ("x: {}", ("-1 <= sin(x) < 0", "0 <= sin(x) <= 1")),
        ("x: {unit: m/s}", ("x < 36 km/h", "x >= 10 m/s")),
        ("x: {}", ("x + 0.2 <= 0.3", "x > 0.1")),
        ("x: {valid: x > 0}\nz: {valid: z > x}", ("0 < z < 5", "z >= 5")),
        ("x: {}\nlow: {formula: 1}\nhigh: {formula: 2}", ("x < low", "low <= x < high", "x >= high")),
        ("x: {}\nbig: {type: boolean, formula: x > 1}", ("big", "x <= 1")),
        ("x: {valid: x > 0}\nz: {valid: z > 0}\nk: {formula: sqrt(x) / z}", ("0 < k <= 1", "k > 1")),
        ("x: {valid: 0 <= x <= 1}\nrest: {formula: 1 - x}", ("0 <= rest < 0.5", "0.5 <= rest <= 1")),
        ("x: {}\nz: {}", ("given(x) == given(z)", "given(x) != given(z)")),
        ("s: {type: text}", ('s == "a"', 's != "a"')),
        ("r: {type: list}\nr.a: {}", ("sum(r.a) < 1", "sum(r.a) >= 1")),
    ],
)
def test_proved(toy, entries, conditions):
    assert proof(toy, *conditions, entries=entries) == ([], [])


@pytest.mark.parametrize(
    ("conditions", "words"),
    [
        (("x + z < 1", "x + z > 1"), "No case of y applies when x = 0, z = 1"),
        (("abs(x) < 1", "x >= 1"), "No case of y applies when x = −1"),
        (("x / 3 < 1", "x >= 2.999"), "Two cases of y apply when x = 2.999"),
        (("x <= 0.001", "x >= 0.002"), "No case of y applies when x = 0.0011"),
        (("x <= 1e20", "x >= 2e20"), "No case of y applies when x = 1.00001·10²⁰"),
        (("x^2 < 1", "x^2 > 1"), "No case of y applies when x = "),
        (("x * z <= 1", "x * z > 0"), "Two cases of y apply when x = "),
    ],
)
def test_refuted_with_an_example(toy, conditions, words):
    faults, unproved = proof(toy, *conditions)
    assert ([words in text for text in faults], unproved) == ([True], [])


@pytest.mark.parametrize(
    ("entries", "conditions"),
    [
        ("x: {}\nz: {}", ("x^3 < 8", "x >= 2")),
        ("r: {type: list}\nr.a: {}", ("count(r) <= 1", "count(r) >= 2")),
    ],
)
def test_true_but_beyond_the_proof_is_listed_and_no_fault(toy, entries, conditions):
    faults, (unproved,) = proof(toy, *conditions, entries=entries)
    assert faults == []
    assert f'0.yaml:6: That exactly one case of y applies: "{conditions[0]}", "{conditions[1]}"' in unproved


def test_the_solver_agrees_with_trying_every_point():
    """These lines cut the plane into parts that each hold a point with coordinates in quarters."""
    chance = random.Random(1)
    points = list(itertools.product(range(-14, 15), repeat=2))
    outcomes = set()
    for _ in range(150):
        rows = [
            [[*(chance.randint(-1, 1) for _ in "abc"), chance.random() < 0.5] for _ in "12"] for _ in range(9)
        ]

        def holds(x, y, rows=rows):
            return all(
                any(
                    (operator.gt if strict else operator.ge)(a * x + b * y + 4 * c, 0)
                    for a, b, c, strict in row
                )
                for row in rows
            )

        def inequality(a, b, c, strict):
            return Inequality(
                Sum(tuple((n, Fraction(f)) for n, f in enumerate((a, b)) if f), Fraction(c)), strict
            )

        clauses = AllOf(tuple(AnyOf(tuple(inequality(*one) for one in row)) for row in rows))
        model = satisfied(clauses, Effort(10**6))
        assert (model is not None) == any(holds(*point) for point in points), rows
        assert model is None or holds(*(4 * model.numbers.get(n, 0) for n in (0, 1)))
        outcomes.add(model is None)
    assert outcomes == {True, False}


GRID = """
    table: grid
    title: Grid
    ref: r
    basis: derived
    columns: {a: {key: interval}, b: {key: interval}, y: {}}
    rows:
      - ["[0, 1)", "[0, 1)", 1]
      - ["[0, 1)", "[1, 2]", 2]
      - ["[1, 2]", "[0, 1)", 3]
"""
LOOKUP = "y: {lookup: {table: grid, column: y, where: {a: a, b: b}}}"


def test_a_table_must_reach_as_far_as_valid_says(toy):
    def found(a, b):
        return audited(toy(f"a: {{valid: {a}}}\nb: {{valid: {b}}}\n{LOOKUP}", GRID).folder)

    assert "no row for a = 1, b = 1" in messages(found("0 <= a <= 2", "0 <= b <= 2").faults)[0]
    assert "no row for a = 3" in messages(found("a <= 3 and not 1 <= a <= 2", "0 <= b < 1").faults)[0]
    triangle = found("0 <= a <= 2", "0 <= b < 2 - a")
    assert (triangle.faults, triangle.unproved) == ((), ())
    endless = found("0 <= a < 1", "b >= 0")
    assert (endless.faults, [fault.key for fault in endless.unproved]) == ((), ["table_unproved"])


def test_an_overlays_interval_must_meet_the_others(toy, overlay):
    table = "table: t\ntitle: T\nref: r\nbasis: derived\ncolumns: {a: {key: interval}, y: {}}\n"
    method = toy("a: {}\ny: {lookup: {table: t, column: y, where: {a: a}}}", table + 'rows: [["[0, 1)", 1]]')
    found = audit(gather([method.folder, overlay('table: t\nrows: [["[2, 3)", 1]]')]), ["toy"])
    assert "no row for a = 1" in messages(found.faults)[0]


def test_a_year_added_after_unknown_ones_is_a_warning_and_a_hole_between_added_years_a_fault(overlay):
    def found(*years):
        rows = ", ".join(f"{{substance: NO2, from: {y}-01-01, until: {y}-12-31, rate: 9}}" for y in years)
        result = audited(overlay(f"table: fee.air_rates\nrows: [{rows}]"), "fee.air")
        return [[fault.key for fault in faults] for faults in (result.faults, result.warnings)]

    assert [found(2031), found(2033), found(2031, 2033)] == [
        [[], []],
        [[], ["rows_hole"]],
        [["rows_hole"], []],
    ]


def test_an_entry_that_lapses_while_its_method_is_in_force(overlay):
    rules = overlay("method: fee.waste\nquantities:\n  k_over: {editions: [{until: 2030-12-31, formula: 5}]}")
    (warning,) = messages(audited(rules, "fee.waste").warnings)
    assert "0.yaml:3: No edition of k_over is in force from 2031-01-01" in warning


def test_fitted_formulas_are_counted(toy):
    method = toy(
        "v: {unit: m/s}\nplain: {unit: m, formula: v * 2 s}\ncarried: {formula: 2 * v, implied_unit: s/m}\n"
        "n: {numeric: {v: m/s}, cases: [{when: v < 1, formula: v}, {when: v >= 1, formula: carried / 2}]}"
    )
    counts = audited(method.folder).counts
    assert (counts["fitted"], counts["formulas"]) == (2, 4)
