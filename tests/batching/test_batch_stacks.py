"""Random stacks, good and bad, by every route: the single, batch and compiled paths agree."""

import math
import random

import numpy as np
import pytest
from agreement import assert_agree, columns_of

import normativ
from reference_stack import Stack

DATES = ["2016-07-01", "2026-07-01"]
PLAIN = ["Cm", "Xm", "Um", "C", "PDV", "complies", "height_class", "hot"]


def stack(rng):
    def spread(low, high):
        return math.exp(rng.uniform(math.log(low), math.log(high)))

    return {
        "A": rng.choice([140.0, 200.0, 250.0]),
        "M": spread(0.2, 300),
        "H": rng.choice([spread(1, 150)] * 6 + [2.0, 10.0, 50.0]),
        "D": spread(0.1, 5),
        "w0": rng.choice([spread(0.5, 35)] * 9 + [0.0]),
        "dT": rng.choice([spread(0.2, 300)] * 6 + [0.0, 0.5, -5.0]),
        "F": rng.choice([1.0, 1.5, 2.0, 3.0]),
        "eta": rng.choice([1.0, 1.0, 0.9, 1.8, 3.2]),
        "terrain_shift": rng.random() < 0.5,
        "PDK": spread(0.02, 5),
        "x": rng.choice([spread(1, 2e5)] * 9 + [0.0, -10.0]),
        "y": spread(0.1, 500),
    }


def spoilt(row, rng):
    """One row in three gets a value that is not allowed, or that the rules have no answer for."""
    name = rng.choice(["A", "M", "H", "D", "w0", "F", "eta", "PDK"])
    return row | {name: rng.choice([-1.0, 0.0, 3.5, 1e-7, 1e9])} if rng.random() < 1 / 3 else row


def rerouted(row, rng):
    flow = math.pi / 4 * row["D"] ** 2 * row["w0"]
    changes = [
        {"w0": None, "V1": flow},
        {"V1": flow * rng.choice([1, 1.01, 1.5])},
        {"D": None, "mouth_length": row["D"], "mouth_width": 0.7},
        {"mouth_length": row["D"], "mouth_width": rng.choice([None, row["D"], 0.3])},
        {"dT": None, "T_gas": row["dT"] + 20, "T_air": rng.choice([20.0, 20.0, 70.0, None])},
        {"T_gas": 100.0, "T_air": rng.choice([None, 100 - row["dT"], 5.0])},
        {
            "F": None,
            "state": rng.choice(["зола", "gas", "mud"]),
            "cleaning": rng.choice([0, 75, 80, 90, 101]),
        },
        {"F": None, "cleaning": 80.0},
        {"PDK": None, "substance": rng.choice(["SO2", "301", "0328", "Pb", "nonesuch"])},
        {"F": None, "substance": rng.choice(["SO2", "0328", "nonesuch"])},
        {"A": None, "region": rng.choice(["Урал", "Москва", "Atlantis"])},
        {"C_bg": row["PDK"] * rng.choice([0.3, 1, 2])},
        {"u": rng.choice([0.3, 2.0, 9.0]), "terrain_shift": None},
        {rng.choice(["dT", "H", "PDK", "M"]): None},
    ]
    return row | rng.choice(changes)


def stacks(count, seed, *changes):
    rng = random.Random(seed)
    rows = [stack(rng) for _ in range(count)]
    for change in changes:
        rows = [change(row, rng) for row in rows]
    return rows


def test_the_random_stacks_reach_every_regime():
    rows = ({name: row[name] for name in ("A", "M", "H", "D", "w0", "dT")} for row in stacks(200, 1))
    regimes = {(s.hot, (s.v >= 0.5) + (s.v >= 2)) for s in (Stack(**row) for row in rows)}
    assert len(regimes) == 6


def test_formulas_by_every_route(interpreted, settled):
    result = assert_agree("air.stack", stacks(400, 1, rerouted, spoilt), PLAIN, DATES[0], rel=1e-12)
    assert 60 < len(result.errors) < 250 and len(result.warnings) > 60 and len(settled) < 8


def test_formulas_compiled(compiled_loops, settled):
    result = assert_agree("air.stack", stacks(250, 1, spoilt), ["Cm", "C", "complies"], DATES[1], rel=1e-12)
    assert len(result.errors) > 20 and len(settled) < 8


@pytest.mark.parametrize("date", DATES)
@pytest.mark.parametrize("want", ["H_min", "H_iterated", "X_influence"])
def test_solvers(want, date, interpreted, settled):
    assert_agree("air.stack", stacks(60, 2, spoilt), [want], date)
    assert len(settled) < 4


def test_the_compiled_sweep_finds_the_least_height(compiled_sweeps, settled):
    rows = stacks(150, 3, spoilt)
    assert_agree("air.stack", rows, ["H_min"], DATES[1])
    assert len(settled) < 4


def test_the_main_results_that_each_row_allows(interpreted, settled):
    rows = [row | {"C_bg": row["PDK"] * (0.3 if index % 5 else 2)} for index, row in enumerate(stacks(16, 4))]
    rows += [row | {"PDK": None} for row in rows[:3]]
    result = assert_agree("air.stack", rows, date=DATES[1], rel=1e-7)
    assert np.nanmax(result["X_safe_any_wind"]) > 0 and not settled


@pytest.mark.parametrize("path", ["interpreted", "compiled_sweeps"])
def test_a_limit_inside_the_step_at_f_100(path, request):
    """Cm jumps where a release turns hot. A limit within the jump is crossed three times, or at it."""
    request.getfixturevalue(path)
    rows, expected = [], []
    for row in stacks(150, 5):
        source = {name: row[name] for name in ("A", "M", "D", "w0", "dT")}
        if row["dT"] >= 0.5 and 3 < (turning := row["w0"] * math.sqrt(10 * row["D"] / row["dT"])) < 900:
            sides = [Stack(**source, H=turning * side, mrr=True).Cm for side in (1 - 1e-9, 1 + 1e-9)]
            rows.append(row | {"PDK": sum(sides) / 2, "F": 1.0, "eta": 1.0})
            expected.append(Stack(**source, H=turning, PDK=sum(sides) / 2, mrr=True).H_min)
    assert len(rows) > 30
    found = normativ.batch("air.stack", columns_of(rows), ["H_min"], DATES[1])["H_min"]
    assert found == pytest.approx(expected, rel=1e-8)
