"""The rules against a calculation that shares neither code nor numerical methods with them."""

from dataclasses import replace

import pytest
from hypothesis import assume, example, given, settings
from hypothesis import strategies as st
from stacks import calculated, stacks

from cases import spread, values
from reference_stack import Stack

# Cm jumps from 1.17 up to 2.21 at 8.66 m, where f passes 100, so heights just under that comply by accident.
STEPPED = Stack(A=200, M=1, H=5, D=0.3, w0=5, dT=1, PDK=1.5)
# The concentration steps up past the limit where the terrain's reach ends, at 1979 m.
SLOPE = Stack(A=200, M=12, H=35, D=1.4, w0=7, dT=100, F=3, eta=3.2, terrain_shift=True, PDK=0.0415)


def agree(source, names, rel=1e-6, **changes):
    got = values(calculated(source, names, **changes))
    for name in names:
        expected = getattr(source, name)
        assert got[name] == (pytest.approx(expected, rel=rel) if isinstance(expected, float) else expected), (
            name
        )


@settings(max_examples=200)
@given(stacks())
def test_closed_forms(source):
    agree(source, ["Cm", "Xm", "Um", "PDV", "C_mouth", "cleaning_needed", "minor", "height_class"], 1e-10)


@given(stacks(), st.lists(st.tuples(spread(1, 90_000), spread(0.001, 0.5)), min_size=3, max_size=6))
def test_points_and_housing(source, places):
    points = [{"x": f"{x} m", "y": f"{x * slope} m"} for x, slope in places]
    got = values(
        calculated(source, ["points.C", "PDV_settlement"], points=points, x_settlement=points[0]["x"])
    )
    assert got["points.C"] == pytest.approx([source.C(x, x * slope) for x, slope in places], rel=1e-9)
    assert got["PDV_settlement"] == pytest.approx(source.PDV_settlement(places[0][0]), rel=1e-9)


@given(stacks())
@example(STEPPED)
def test_minimum_height(source):
    assume(source.H_min is not None)
    agree(source, ["H_min"])


@given(stacks())
@example(STEPPED)
def test_height_by_approximations(source):
    assume(source.H_iterated is not None)
    agree(source, ["H_iterated"])


@given(stacks())
@example(SLOPE)
def test_distances(source):
    agree(source, ["X_safe", "X_influence"])


@settings(max_examples=25)
@given(stacks())
@example(SLOPE)
@example(replace(STEPPED, PDK=STEPPED.Cm / 1.0005))
def test_distance_in_any_wind(source):
    agree(source, ["X_safe_any_wind"], 1e-4)


@given(stacks())
def test_cleaning_across_the_steps_of_F(source):
    agree(replace(source, F=3), ["cleaning_required"], F=None, state="dust")
