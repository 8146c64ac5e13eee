"""What interval arithmetic proves of a stretch is true at each point of it, for random formulas."""

import random

import numpy as np

from normativ.batching.execution import Program
from normativ.kernel.arithmetic import finite, operated
from normativ.kernel.bounds import holds_throughout
from normativ.kernel.graph import constant, select, variable

X, P, LOW, HIGH = map(variable, ("x", "p", "low", "high"))


def formula(rng, depth):
    if not depth:
        return rng.choice([X, X, P, constant(rng.uniform(-2, 4))])
    name = rng.choice([*"++--***//", "max", "select", "abs", "negative", "sqrt", "cbrt", "ln", "exp"])
    one, other = formula(rng, depth - 1), formula(rng, rng.randrange(depth))
    if name == "select":
        return select(formula(rng, 1) < P, one, other)
    return operated(name, [one, other] if len(name) == 1 or name == "max" else [one])


def test_a_proof_is_never_wrong():
    rng, numbers = random.Random(1), np.random.default_rng(1)
    low = numbers.uniform(-0.5, 4, 100)
    high, p = low + numbers.exponential(0.5, 100), numbers.uniform(-3, 5, 100)
    points = np.linspace(low, high, 30).ravel()
    proved = true = 0
    for _ in range(600):
        value = formula(rng, 3)
        condition = finite(value) & rng.choice([value < P, ~(value < P)])
        (proof,) = Program([LOW, HIGH, P], [holds_throughout(condition, X, LOW, HIGH)]).run(
            [low, high, p], 100
        )
        (holds,) = Program([X, P], [condition]).run([points, np.tile(p, 30)], len(points))
        everywhere = np.broadcast_to(holds, len(points)).reshape(30, 100).all(axis=0)
        assert not np.any(proof & ~everywhere)
        proved, true = proved + np.sum(proof & everywhere), true + everywhere.sum()
    assert proved > true / 2
