"""A scenario with a long list, and with one ten times as long."""

from collections.abc import Iterator

import normativ
from benchmarks.measuring import Table, best_of, duration, times

POINTS = (200, 2000)
STACK = {"A": 240, "M": "12 g/s", "H": "35 m", "D": "1.4 m", "w0": "7 m/s", "dT": "100 K"}


def tables() -> Iterator[Table]:
    few, many = map(_seconds, POINTS)
    yield Table(
        "A scenario with ten times the rows",
        ("Call", *(f"{count} points" for count in POINTS), "Growth"),
        [(name, duration(few[name]), duration(many[name]), times(many[name] / few[name])) for name in few],
        "The concentration at each row of a stack's `points`. The least wall time of three.",
    )


def _seconds(count: int) -> dict[str, float]:
    points = [{"x": f"{100 + row} m", "y": f"{row % 50} m"} for row in range(count)]
    scenario = {"method": "air.stack", "inputs": STACK | {"points": points}, "want": ["points.C"]}
    result = normativ.run(scenario)
    calls = {
        "`normativ.run`": lambda: normativ.run(scenario),
        "`summary()`": result.summary,
        "`to_dict()`, with every step": result.to_dict,
    }
    return {name: best_of(call, 3) for name, call in calls.items()}
