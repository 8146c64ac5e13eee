"""A whole plant's field, beside plain NumPy. Each plant is timed in a process of its own."""

import json
import os
import sys
import tempfile
from collections.abc import Iterator

import numpy as np

from benchmarks import peer_site
from benchmarks.measuring import Table, best_of, duration, in_a_process, seconds_of, standing, times

SPEEDS = [0.5, 1.0, 1.5, 2.5, 4.0, 6.0]
SIDE = np.linspace(-2500, 2500, 101)
PDK = 0.5


def sources(count: int, kind: str) -> dict[str, np.ndarray]:
    """Scattered over a square kilometre."""
    draw = np.random.default_rng(1).uniform
    place = {"x": draw(-500, 500, count), "y": draw(-500, 500, count), "M": draw(0.1, 3, count)}
    if kind == "area":
        ends = {"x2": place["x"] + draw(20, 120, count), "y2": place["y"] + draw(-40, 40, count)}
        return place | ends | {"width": draw(10, 60, count), "H": draw(2, 8, count)}
    mouth = {"D": draw(0.3, 2, count), "w0": draw(2, 15, count), "dT": draw(-5, 150, count)}
    return place | mouth | {"H": draw(5, 60, count)}


def our_field(count: int, kind: str, date: str = "2026-07-01", **more: object) -> np.ndarray:
    """A whole `normativ.run`: reading and checking the rows is part of it."""
    import normativ

    columns = sources(count, kind)
    rows = [
        {"name": f"s{row}", "kind": kind, "substance": "SO2"} | {k: v[row] for k, v in columns.items()}
        for row in range(count)
    ]
    grid = {"x_min": SIDE[0], "x_max": SIDE[-1], "y_min": SIDE[0], "y_max": SIDE[-1], "step": 50}
    inputs = {"A": 160, "sources": rows, "grid": grid, "wind_speeds": SPEEDS} | more
    result = normativ.run({"method": "air.site", "date": date, "inputs": inputs, "want": ["maxima.q"]})
    return result.evaluations[""].root.outcome("nodes").detail.subject.surfaces[0].found[0][..., 0] * PDK


def _measure(count: int, kind: str, more: dict[str, object]) -> dict[str, float]:
    first = seconds_of(lambda: our_field(count, kind, **more))
    warm = best_of(lambda: our_field(count, kind, **more), 3)
    return {"first": first, "warm": warm}


def _apart(cache: str, count: int, kind: str, **more: object) -> dict[str, float]:
    command = [sys.executable, "-m", "benchmarks.site", json.dumps([count, kind, more])]
    printed, _, peak = in_a_process(command, os.environ | {"NORMATIV_CACHE": cache})
    return json.loads(printed) | {"MiB": peak}


def tables() -> Iterator[Table]:
    xs, ys = (axis.ravel() for axis in np.meshgrid(SIDE, SIDE))
    found = []
    peer = seconds_of(lambda: found.append(peer_site.field(sources(100, "point"), xs, ys, SPEEDS)))
    gap = float(np.max(abs(our_field(100, "point").ravel() / found[0] - 1)))
    assert gap < 1e-3, f"the field differs from NumPy's by {gap}"
    with tempfile.TemporaryDirectory() as cache:
        cold, stacks = (_apart(cache, 100, "point") for _ in range(2))
        other_rules = _apart(cache, 100, "point", date="2016-07-01")
        plants = {
            "100 stacks": stacks,
            "100 stacks, `exhaustive: true`": _apart(cache, 100, "point", exhaustive=True),
            "100 stacks, the method's own speeds, refined": _apart(cache, 100, "point", wind_speeds=None),
            "100 areas": _apart(cache, 100, "area"),
            "1000 stacks": _apart(cache, 1000, "point"),
        }
    ratio = peer / stacks["warm"]
    yield Table(
        "A plant's field against NumPy",
        ("Work", "Normativ", "NumPy", "Times as fast", "Bar 15×, aim 50×"),
        [
            (
                "100 stacks, 101 × 101 points, 360 directions, 6 speeds",
                *(duration(stacks["warm"]), duration(peer), times(ratio), standing(ratio, 15, 50)),
            )
        ],
        f"NumPy uses one core and Normativ all. The two fields differ by at most {gap:.0e} at any point.",
    )
    yield Table(
        "Other plants on the same grid",
        ("Plant", "Once compiled", "Peak memory"),
        [(name, duration(own["warm"]), f"{own['MiB']:.0f} MiB") for name, own in plants.items()],
        f"The first field in a new process takes {duration(cold['first'])} with an empty cache, "
        f"{duration(other_rules['first'])} after the plume's formulas change, "
        f"and {duration(stacks['first'])} otherwise.",
    )


if __name__ == "__main__":
    print(json.dumps(_measure(*json.loads(sys.argv[1]))))
