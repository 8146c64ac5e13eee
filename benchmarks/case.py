"""`normativ.run` on one case after another in a warm process, beside OpenFisca and hand-written NumPy."""

from collections.abc import Iterator

import numpy as np

import normativ
from benchmarks import peer_numpy
from benchmarks.measuring import Table, duration, per_call, standing, times
from benchmarks.openfisca_process import AGREEMENT, in_openfisca

ROUNDS, CASES = 5, 400
BAR, AIM = 1, 5
UNITS = {"M": "g/s", "H": "m", "D": "m", "w0": "m/s", "dT": "K"}
OURS = '`normativ.run(mapping)["Cm"]`'


def tables() -> Iterator[Table]:
    columns = peer_numpy.stacks(ROUNDS * CASES)
    stacks = [{name: float(column[row]) for name, column in columns.items()} for row in range(ROUNDS * CASES)]
    rounds = [_round(stacks[start : start + CASES]) for start in range(0, len(stacks), CASES)]
    seconds = {name: min(each[name] for each in rounds) for name in rounds[0]}
    rows = []
    for name, taken in seconds.items():
        ratio = taken / seconds[OURS]
        verdict = standing(ratio, BAR, AIM) if name.startswith("OpenFisca") else ""
        rows.append((name, duration(taken), times(ratio), verdict))
    yield Table(
        "One case, warm",
        ("Call", "Time", "Ratio to `normativ.run`", f"Bar {BAR}×, aim {AIM}×"),
        rows,
        f"The mean over {CASES} stacks of mixed regimes, in the best of {ROUNDS} rounds taken in turns. "
        f"No stack occurs in two rounds. Cm agrees within 1e-12 with NumPy, and within {AGREEMENT:g} with "
        "OpenFisca, which calculates in float32.",
    )


def _round(stacks: list[dict[str, float]]) -> dict[str, float]:
    scenarios = [_scenario(stack) for stack in stacks]
    arrays = [{name: np.array([value]) for name, value in stack.items()} for stack in stacks]
    timed = {
        OURS: per_call(lambda scenario: normativ.run(scenario)["Cm"].magnitude, scenarios),
        "OpenFisca, from a mapping": in_openfisca("from_situation", stacks),
        "OpenFisca, arrays set directly": in_openfisca("from_arrays", arrays),
        "Hand-written NumPy": per_call(lambda columns: peer_numpy.cm(**columns), arrays),
    }
    for name, (values, _) in timed.items():
        tolerance = AGREEMENT if name.startswith("OpenFisca") else 1e-12
        np.testing.assert_allclose(np.ravel(values), timed[OURS][0], rtol=tolerance, err_msg=name)
    explained = per_call(lambda scenario: normativ.run(scenario).explain("Cm"), scenarios[: CASES // 10])
    return {name: seconds for name, (_, seconds) in timed.items()} | {
        '`normativ.run(mapping).explain("Cm")`': explained[1]
    }


def _scenario(stack: dict[str, float]) -> dict[str, object]:
    inputs = {name: f"{value} {UNITS[name]}" if name in UNITS else value for name, value in stack.items()}
    return {"method": "air.stack", "date": "2026-07-01", "inputs": inputs, "want": ["Cm"]}
