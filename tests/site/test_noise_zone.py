"""`noise.plant` on a grid."""

import numpy as np
import pytest

import normativ
from reference_noise import GreenStrip, Plant, Screen, Source

LW = [95, 98, 100, 102, 101, 99, 95, 90, 84]
GRID = {"x_min": -200, "x_max": 300, "y_min": -150, "y_max": 150, "step": 50}
INPUTS = {
    "time": "night",
    "sources": [{"x": 3, "y": 4, "z": 2, "Lw": LW}, {"x": 60, "y": 21, "z": 9, "Lw": LW, "kind": "extended"}],
    "screens": [{"x1": 15, "y1": -40, "x2": 17, "y2": 70, "height": 5}],
    "green_belts": [{"x1": 120, "y1": -60, "x2": 125, "y2": 90, "width": 20, "kind": "dense"}],
}
PLANT = Plant(
    sources=[Source(at=(3, 4, 2), Lw=LW), Source(at=(60, 21, 9), Lw=LW, kind="extended")],
    screens=[Screen(start=(15, -40), end=(17, 70), height=5)],
    green_belts=[GreenStrip(start=(120, -60), end=(125, 90), width=20, kind="dense")],
    time="night",
)


def run(rules=None, **inputs):
    return normativ.run({"method": "noise.plant", "inputs": INPUTS | inputs}, rules)


def excess_on(result):
    return result.evaluations[""].root.outcome("nodes").detail.subject.surfaces[0].found[0][..., 0]


def expected(z):
    excesses = [[PLANT.excess((x, y, z)) for x in range(-200, 301, 50)] for y in range(-150, 151, 50)]
    return np.array([[max(*bands, total) for bands, total in row] for row in excesses])


@pytest.mark.parametrize("z", [None, 12])
def test_each_node_is_a_receptor(z):
    assert excess_on(run(grid=GRID | {"z": z})) == pytest.approx(expected(z or 1.5), abs=1e-9)


def test_rules_that_arrays_cannot_follow_are_worked_node_by_node(overlay):
    rules = overlay("""
        method: noise.plant
        quantities:
          receptors.excess_max: {with: {dL_common: 3 dB}, formula: "max(excess, max(bands.excess))"}
    """)
    assert excess_on(run(rules, grid=GRID | {"x_max": -150})) == pytest.approx(
        expected(1.5)[:, :2] + 3, abs=1e-9
    )


def test_a_node_on_a_source_lies_inside_the_zone_and_is_reported():
    grid = {"x_min": -400, "x_max": 400, "y_min": -400, "y_max": 400, "step": 20}
    on, beside = (
        run(sources=[{"x": x, "y": 0, "z": 1.5, "Lw": LW}], screens=None, green_belts=None, grid=grid)
        for x in (0, 0.01)
    )
    assert on["zone"].magnitude == pytest.approx(beside["zone"].magnitude, rel=1e-4)
    assert any("nodes of the grid (1)" in warning for warning in on.warnings)
