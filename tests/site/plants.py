"""Plants for the tests, each as the inputs of `air.site` and as the reference's sources."""

import pytest
from hypothesis import strategies as st

import normativ
from reference_site import Source
from reference_stack import Stack

STACK = {"name": "stack", "x": 0, "y": 0, "H": 15, "D": 0.6, "w0": 7, "dT": 90, "substance": "SO2", "M": 9}
GRID = {"x_min": -800, "x_max": 800, "y_min": -800, "y_max": 800, "step": 20}
PDK = {"SO2": 0.5, "NO2": 0.2, "CO": 5.0}


def site(want=(), rules=None, date="2026-07-01", scheduler=None, **inputs):
    inputs = {"A": 160, "sources": [STACK]} | inputs
    scenario = {"method": "air.site", "date": date, "inputs": inputs, "want": want}
    return normativ.run(scenario, rules, scheduler=scheduler)


def refusal(*arguments, **keywords):
    with pytest.raises(normativ.NormativError) as caught:
        site(*arguments, **keywords)
    return str(caught.value)


def at(*points):
    return [{"x": x, "y": y} for x, y in points]


def reference(row, mrr=True):
    stack = Stack(
        A=160, mrr=mrr, w0=row.get("w0", 0), **{k: row[k] for k in ("M", "H", "D", "dT", "F") if k in row}
    )
    end = (row["x2"], row["y2"]) if "x2" in row else None
    return Source(stack, (row["x"], row["y"]), end, row.get("width", 0), row["substance"])


def numbers(low, high):
    return st.floats(low, high).map(lambda number: round(number, 2))


@st.composite
def plants(draw, kinds=("point",), most=6):
    rows = []
    for index in range(draw(st.integers(1, most))):
        x, y, kind = draw(numbers(-400, 400)), draw(numbers(-400, 400)), draw(st.sampled_from(kinds))
        row = {
            "name": f"s{index}",
            "kind": kind,
            "x": x,
            "y": y,
            "H": draw(numbers(2, 60)),
            "M": draw(numbers(0.1, 9)),
        }
        row |= {"substance": draw(st.sampled_from(["SO2", "NO2"])), "F": draw(st.sampled_from([1, 3]))}
        if kind == "point":
            row |= {"D": draw(numbers(0.2, 3)), "w0": draw(numbers(0, 20)), "dT": draw(numbers(-10, 200))}
        else:
            row |= {
                "x2": x + draw(numbers(5, 200)),
                "y2": y + draw(numbers(-100, 100)),
                "H": draw(numbers(2, 15)),
            }
        rows.append(row | ({"width": draw(numbers(1, 80))} if kind == "area" else {}))
    return rows
