"""The search for the worst wind, against brute force and against itself with no shortcuts."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from plants import PDK, STACK, at, numbers, plants, reference, refusal, site

from cases import values
from reference_site import plume, worst

SPEEDS, DENSE = [0.5, 1.7, 6.0], np.geomspace(0.5, 6, 160)
Q, C = "receptors.pollutants.q", "receptors.pollutants.C"
POINTS = st.tuples(numbers(-3000, 3000), numbers(-3000, 3000))
GROUP = [{"name": "both", "members": ["SO2", "NO2"], "limit": 1.6}]
RING = {"x_min": -1500, "x_max": 1500, "y_min": -1500, "y_max": 1500, "step": 375}


def field_of(result):
    field = result.evaluations[""].root.outcome("nodes").detail.subject
    return np.array([surface.found[0][..., 0] for surface in field.surfaces])


@settings(max_examples=15)
@given(plants(), POINTS, st.sampled_from([1, 7, 0.5, 45]), st.booleans())
def test_a_group_is_summed_under_one_wind(rows, point, step, mrr):
    inputs = {"sources": rows, "groups": GROUP, "wind_speeds": SPEEDS, "wind_step": step}
    result = site(Q, date="2026-07-01" if mrr else "2016-07-01", receptors=at(point), **inputs)
    weights = {name: 1 / PDK[name] / 1.6 for name in ("SO2", "NO2")}
    expected, *_ = worst([reference(row, mrr) for row in rows], weights, point, SPEEDS, step)
    assert values(result)["receptors.0.pollutants.both.q"] == pytest.approx(expected, rel=1e-9, abs=1e-25)


@settings(max_examples=15)
@given(
    plants(("point", "line", "area"), most=12), st.sampled_from([1, 1.5, 10]), st.sampled_from([1, 1.1, 2])
)
def test_shortcuts_stay_within_a_thousandth_of_trying_every_wind(rows, step, eta):
    inputs = {"sources": rows, "grid": RING, "wind_step": step, "eta": eta, "terrain_shift": True}
    quick, whole = (field_of(site("nodes", exhaustive=every, **inputs)) for every in (False, True))
    assert quick == pytest.approx(whole, rel=1e-3)


@settings(max_examples=12)
@given(
    plants(("line", "area"), most=1),
    numbers(-0.5, 1.5),
    st.sampled_from([0, 0.2, 0.5, 0.7, 3]),
    numbers(0.5, 6),
)
def test_a_line_or_an_area_is_the_mean_of_its_points_even_on_it(rows, along, across, u):
    (row,), source = rows, reference(rows[0])
    run = np.subtract(source.end, source.start)
    aside = np.array([-run[1], run[0]]) / np.hypot(*run) * (source.width or 10)
    point = tuple(np.round(source.start + along * run + across * aside, 9).tolist())
    found = values(
        site([C, "receptors.pollutants.wind_from"], sources=[row], receptors=at(point), wind_speeds=[u])
    )
    spacing = np.sqrt(np.hypot(*run) * source.width) / 300 or 0.01
    around = np.add(found["receptors.pollutants.wind_from"][0], [0, -1, 1])
    expected = source.concentration(point, around, u, spacing)
    assert found[C][0] == pytest.approx(expected[0], rel=0.03)
    assert found[C][0] == pytest.approx(expected.max(), rel=0.03)


def test_a_point_within_a_vast_area_sees_the_ground_beside_it_in_detail():
    row = {"name": "pit", "kind": "area", "x": -4000, "y": 0, "x2": 4000, "y2": 0, "width": 8000}
    row |= {"H": 2, "substance": "CO", "M": 1}
    found = values(site(C, sources=[row], receptors=at((0, 0)), wind_speeds=[0.5], wind_step=360))
    # The wind is from the north. By symmetry, twice one quarter, in cells that grow away from the point.
    edges = np.append(0, np.geomspace(1e-3, 4000, 400))
    middles, sides = (edges[1:] + edges[:-1]) / 2, np.diff(edges)
    expected = 2 * sides @ plume(reference(row).stack, middles[:, None], middles, 0.5) @ sides / 8000**2
    assert found[C] == pytest.approx([expected], rel=0.02)


@settings(max_examples=10)
@given(plants(), POINTS)
def test_the_methods_own_speeds_find_the_maximum_of_a_dense_sweep(rows, point):
    found = values(site(C, sources=rows, receptors=at(point), groups=[]))[C][0]
    expected, *_ = worst(list(map(reference, rows)), {rows[0]["substance"]: 1}, point, DENSE)
    assert found == pytest.approx(expected, rel=0.01, abs=1e-25)


def test_low_sources_do_not_hide_the_peak_of_a_tall_stack():
    """The vent holds u_mc near 0.5 m/s, and the stack's peak lies between 1.5 u_mc and u_max."""
    tall = STACK | {"H": 40, "D": 2, "w0": 10, "dT": 120, "M": 60}
    vent = {"name": "vent", "x": 1000, "y": 100, "H": 2, "w0": 0, "substance": "SO2", "M": 0.06}
    sources, point = [reference(tall), reference(vent)], (700, 0)
    expected, direction, _ = worst(sources, {"SO2": 1}, point, DENSE)
    assert worst(sources, {"SO2": 1}, point, [0.5, 0.75, 1, 1.5, 6])[0] < 0.85 * expected
    found = values(site([C, "receptors.pollutants.wind_from"], sources=[tall, vent], receptors=at(point)))
    assert found[C] == pytest.approx([expected], rel=3e-3)
    assert found["receptors.pollutants.wind_from"] == [direction]


def test_one_stack_gives_its_own_maximum_downwind():
    stack = reference(STACK).stack
    wanted = [C, "receptors.pollutants.wind_from", "receptors.pollutants.u"]
    found = values(site(wanted, receptors=at((stack.Xm, 0), (0, -stack.Xm), (0, 0))))
    assert found[C] == pytest.approx([stack.Cm, stack.Cm, 0], rel=3e-3)
    assert found["receptors.pollutants.wind_from"][:2] == [270, 0]
    assert found["receptors.pollutants.u"][:2] == pytest.approx([stack.Um] * 2, rel=0.05)


def test_seven_digit_coordinates_change_nothing():
    area = {"name": "yard", "kind": "area", "H": 3, "width": 30, "substance": "SO2", "M": 1}
    near, far = (
        values(
            site(
                C, sources=[area | {"x": x, "y": y, "x2": x + 90, "y2": y + 7}], receptors=at((x + 30, y + 5))
            )
        )[C]
        for x, y in ((0, 0), (7_654_321, 6_543_210))
    )
    assert far == pytest.approx(near, rel=1e-7)


# A plume four times as wide, whose rules refuse to go beyond 5 km.
WIDE = """
method: air.stack
quantities:
  ty:
    formula: y^2 / x^2 / 16
    refuse: {when: x > 5 km, ru: Далеко., en: Too far., remedy: Come closer.}
"""


def test_an_overlay_changes_the_compiled_field(overlay):
    rules, stack = overlay(WIDE), reference(STACK).stack
    inputs = {"wind_speeds": [stack.Um], "wind_step": 360}
    grid = {"x_min": 100, "x_max": 100, "y_min": -stack.Xm, "y_max": -stack.Xm, "step": 1}
    ty = (100 / stack.Xm) ** 2 / 16
    S2 = 1 / (1 + 5 * ty + 12.8 * ty**2 + 17 * ty**3 + 45.1 * ty**4) ** 2
    result = site("maxima.q", rules, grid=grid, **inputs)
    assert values(result)["maxima.q"] == pytest.approx([stack.Cm * S2 / 0.5])
    assert "0.yaml" in result.explain("field")

    several = [STACK, STACK | {"name": "other", "x": 300, "H": 8}]
    quick, whole = (
        field_of(site("nodes", rules, sources=several, grid=RING, exhaustive=e)) for e in (False, True)
    )
    assert quick == pytest.approx(whole, rel=1e-3)
    assert "Too far" in refusal(Q, rules, receptors=at((6000, 0)))
    assert "Too far" in refusal("nodes", rules, grid=RING | {"x_max": 6000})
