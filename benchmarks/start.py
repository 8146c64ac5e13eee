"""`normativ run` as a whole process, beside `python -c "import numpy"`."""

import itertools
import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import numpy as np

from benchmarks.measuring import Table, duration, seconds_of, standing, times
from benchmarks.openfisca_process import AGREEMENT, ROOT, openfisca_python

ROUNDS, SLOW_ROUNDS = 15, 3
BAR, AIM = 2, 1
STACK = {"A": 240, "M": 12, "F": 1, "H": 35, "D": 1.4, "w0": 7, "dT": 100, "eta": 1}
SCENARIO = """method: air.stack
date: 2026-07-01
inputs: {{A: {A}, M: {M} g/s, F: {F}, H: {H} m, D: {D} m, w0: {w0} m/s, dT: {dT} K, eta: {eta}}}
want: [Cm]
""".format(**STACK)
_COLUMNS = f"{{name: numpy.array([value], float) for name, value in {STACK}.items()}}"
BY_HAND = f"import numpy; from benchmarks.peer_numpy import cm; print(cm(**{_COLUMNS})[0])"
IN_OPENFISCA = (
    f"import numpy; from benchmarks.peer_openfisca import from_arrays; print(from_arrays({_COLUMNS})[0])"
)
YARDSTICK = '`python -c "import numpy"`'


def tables() -> Iterator[Table]:
    with tempfile.TemporaryDirectory() as folder:
        yield _table(Path(folder))


def _table(folder: Path) -> Table:
    # Every program has its bytecode, as after `pip install`.
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    environment |= {"PYTHONPYCACHEPREFIX": str(folder / "bytecode"), "NORMATIV_CACHE": str(folder / "cache")}
    scenario, rule, numbers = folder / "stack.yaml", folder / "rules/formulas/eta.yaml", itertools.count(2)
    scenario.write_text(SCENARIO)
    rule.parent.mkdir(parents=True)

    def python(*arguments: object, program: object = sys.executable, **changes: str) -> bytes:
        command = list(map(str, (program, *arguments)))
        return subprocess.check_output(command, env=environment | changes, cwd=ROOT)

    def after_an_edit() -> bytes:
        rule.write_text(f"method: air.stack\nquantities:\n  eta: {{default: {next(numbers)}}}\n")
        return run(scenario, "--rules", rule.parents[1])

    run = partial(python, "-m", "normativ", "run")
    peers = {
        YARDSTICK: partial(python, "-c", "import numpy"),
        "Hand-written NumPy, Cm": partial(python, "-c", BY_HAND),
        "OpenFisca, Cm": partial(python, "-c", IN_OPENFISCA, program=openfisca_python()),
    }
    cached = {
        "`normativ run`, Cm": partial(run, scenario),
        "`normativ run air/boiler-house`: six results, one by a solver": partial(run, "air/boiler-house"),
        "`normativ run air/open-yard`: all main results, with a solver within a solver": partial(
            run, "air/open-yard"
        ),
        "The same with `--format json`, which holds the derivation": partial(
            run, "air/open-yard", "--format", "json"
        ),
    }
    first = {
        "`normativ run`, Cm, first run after a rule changes": after_an_edit,
        "The same with no cache at all": partial(run, scenario, NORMATIV_CACHE="off"),
    }
    ours = json.loads(run(scenario, "--format", "json"))["results"]["Cm"]["value"]
    np.testing.assert_allclose([float(peer()) for peer in list(peers.values())[1:]], ours, rtol=AGREEMENT)

    seconds = _in_turns(peers | cached, ROUNDS) | _in_turns(first, SLOW_ROUNDS)
    ratios = {name: taken / seconds[YARDSTICK] for name, taken in seconds.items()}
    return Table(
        "One stack, whole process",
        ("Command", "Time", "Ratio", f"Bar {BAR}×, aim {AIM}×"),
        [
            (name, duration(seconds[name]), times(ratio), standing(ratio, BAR, AIM) if name in cached else "")
            for name, ratio in ratios.items()
        ],
        f"The least wall time of {ROUNDS} runs taken in turns ({SLOW_ROUNDS} for the last two rows). "
        f"The three values of Cm agree within {AGREEMENT:g}.",
    )


def _in_turns(commands: dict[str, Callable[[], bytes]], rounds: int) -> dict[str, float]:
    """In turns, a busy moment slows all alike. A first round, which is not timed, fills the caches."""
    timed = [{name: seconds_of(command) for name, command in commands.items()} for _ in range(rounds + 1)]
    return {name: min(each[name] for each in timed[1:]) for name in commands}
