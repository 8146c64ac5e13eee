"""The shipped scenarios that have no lists, with their numbers scattered and inputs dropped."""

import random

import pytest
from agreement import assert_agree

import normativ
from normativ.scenario.scenario import examples, read_scenario


def _plain(path):
    scenario = read_scenario(path)
    calculation = scenario.calculations.get("")
    if not calculation or scenario.overlays or calculation.assume:
        return False
    inputs = calculation.inputs.mapping().values()
    is_quick = calculation.method.text() not in ("air.stack", "air.site")
    return is_quick and all(isinstance(node.value, str) for node in inputs)


@pytest.mark.parametrize("name", [name for name, path in examples().items() if _plain(path)])
def test_the_batch_agrees_with_the_run(name, interpreted):
    evaluation = normativ.run(name).evaluations[""]
    root, rng = evaluation.root, random.Random(name)
    base = {name: given.value for name, given in root.givens.items()}
    rows = [base]
    for dropped in (None, rng.choice(list(base))):
        for _ in range(6):
            factors = {name: rng.choice([1, 1, 1, rng.uniform(0.3, 3)]) for name in base}
            row = {n: v * factors[n] if isinstance(v, float) else v for n, v in base.items() if n != dropped}
            rows.append(row)
    want = [node.text() for node in read_scenario(name).want]
    result = assert_agree(evaluation.method.name, rows, want, root.run.date)
    assert 0 not in result.errors
