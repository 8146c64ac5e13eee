"""The mutation run finds every constant, and tells a caught one from a survivor."""

from decimal import Decimal

import pytest

from benchmarks.mutation.constants import ADVICE, CONDITION, FORMULA, LIMIT, SOLVER, constants_in
from benchmarks.mutation.mutants import CHECK, NOTHING, SCENARIO, fates_in
from benchmarks.mutation.witnesses import shipped_witnesses

RULES = """
method: demo
editions: {old: {title: Edition 1, until: 2017-12-31}}
quantities:
  S1:
    title: {ru: Площадь 2, en: Area 2}
    unit: m^2
    ref: itmo-2016 (2.8)
    valid: &positive 0 < S1 <= 40 m^2
    warn: {when: S1 > 30 m^2, en: Over 30.}
    cases:
      - {when: 'grade == "AI-93" and x2 > 1.5e3 m', formula: "max(1 m^2, x2^2 / 4)"}
      - when: t < -5 degC
        solve: {vary: x2, maximum_of: 7 * y, between: [2 m, 9 m], samples: 24}
  S2: {valid: *positive, from: 2030-01-01, default: 0.25}
"""


def test_the_constants_of_a_file_and_their_kinds():
    assert [(each.line, each.digits, each.kind) for each in constants_in(RULES)] == [
        (9, "0", LIMIT),
        (9, "40", LIMIT),
        (10, "30", ADVICE),
        (12, "1.5e3", CONDITION),
        *((12, digits, FORMULA) for digits in "124"),
        (13, "5", CONDITION),
        (14, "7", FORMULA),
        *((14, digits, SOLVER) for digits in ("2", "9", "24")),
        (15, "0.25", FORMULA),
    ]


@pytest.mark.parametrize(
    ("digits", "factor", "changed"),
    [("1.5e3", "1.05", "x2 > 1575 m'"), ("5", "0.95", "t < -4.75 degC"), ("24", "1.05", "samples: 26}")],
)
def test_one_constant_is_changed_in_place(digits, factor, changed):
    (constant,) = (each for each in constants_in(RULES) if each.digits == digits)
    assert changed in constant.replaced_in(RULES, constant.scaled(Decimal(factor)))


def test_a_constant_survives_without_the_scenario_that_catches_it(tmp_path):
    source = "formulas/money/mass-water.yaml"
    witnesses = list(shipped_witnesses({source}))

    def catchers(kept):
        return [fate.caught_by for fate in fates_in(source, kept, tmp_path) if fate.caught_by]

    assert catchers(witnesses) == [{"9223.2": SCENARIO, "8344.8": SCENARIO}]
    unguarded = [witness for witness in witnesses if not witness.variant.refused]
    assert catchers(unguarded) == [{"9223.2": NOTHING, "8344.8": SCENARIO}]


def test_the_check_catches_a_changed_power(tmp_path):
    fates = fates_in("formulas/noise/plant/paths.yaml", [], tmp_path)
    distance = next(fate for fate in fates if fate.constant.entry == "receptors.paths.d")
    assert set(distance.caught_by.values()) == {CHECK}
