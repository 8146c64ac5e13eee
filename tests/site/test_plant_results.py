"""Groups, background, contributions, allowed emissions, zones and the errors of `air.site`."""

import math
from pathlib import Path

import numpy as np
import pytest
from plants import GRID, STACK, at, reference, refusal, site

import normativ
from cases import all_steps, values
from reference_site import plume, worst

NO2 = STACK | {"substance": "301", "M": 2}
VENT = {"name": "vent", "x": 150, "y": 40, "H": 9, "D": 0.4, "w0": 9, "dT": -4, "substance": "NO2", "M": 0.4}
SOURCES = [STACK, NO2, VENT]
HOUSE = [{"name": "house", "x": 420, "y": 90}]
ROSE = [{"name": name, "P": P} for name, P in zip(["N", "E", "S", "W"], [25, 10, 15, 50], strict=True)]


def rows(result, *path):
    found = result.to_dict()["results"]
    for key in path:
        found = found[key]
    return {row["name"]: row for row in found}


def reach_of(level):
    """How far out the one stack's worst concentration is above a level."""
    x, stack = np.arange(1, 20_000, 0.5), reference(STACK).stack
    return x[np.max([plume(stack, x, 0 * x, u) for u in np.geomspace(0.5, 6, 80)], axis=0) > level][[0, -1]]


def test_rows_carry_the_names_that_the_user_wrote_and_the_tables_groups_follow_the_date():
    for date, names in (("2026-07-01", ["SO2", "301", "6204"]), ("2016-07-01", ["SO2", "301"])):
        assert (
            list(rows(site(date=date, sources=SOURCES, receptors=HOUSE), "receptors", 0, "pollutants"))
            == names
        )
    assert list(rows(site(sources=SOURCES, receptors=HOUSE, groups=[]), "receptors", 0, "pollutants")) == [
        "SO2",
        "301",
    ]


def test_a_group_counts_the_background_of_a_member_that_is_not_emitted():
    inputs = {
        "substances": [{"name": "NO2", "C_bg": 0.05}, {"name": "SO2", "PDK": 0.4, "C_bg": 0.1}],
        "groups": [{"name": "g", "members": ["SO2", "NO2"]}],
    }
    found = values(site(receptors=HOUSE, wind_speeds=[2], **inputs))
    C, *_ = worst([reference(STACK)], {"SO2": 1}, (420, 90), [2])
    assert found["receptors.house.pollutants.q"] == pytest.approx(
        [(C + 0.1) / 0.4, ((C + 0.1) / 0.4 + 0.25) / 1.6]
    )


def test_contributions_are_each_sources_own_under_the_worst_wind():
    result = site(sources=SOURCES, receptors=HOUSE, wind_speeds=[0.5, 2])
    sources = [reference(row) for row in (STACK, NO2 | {"substance": "NO2"}, VENT)]
    total, direction, u = worst(sources, {"SO2": 2, "NO2": 5}, (420, 90), [0.5, 2])
    vent = sources[2].concentration((420, 90), direction, u)[0]
    found = {row["name"]: row for row in rows(result, "receptors", 0, "pollutants")["6204"]["contributions"]}
    assert list(found) == ["stack", "vent"]
    assert found["vent"]["C"]["value"] == pytest.approx(vent)
    assert [row["share"]["value"] for row in found.values()] == pytest.approx(
        [100 - 500 * vent / total, 500 * vent / total]
    )


@pytest.mark.parametrize("name", ["C", "q", "contributions.vent.share"])
def test_a_receptors_figure_is_explained_down_to_each_sources_formulas(name):
    result = site(f"receptors.house.pollutants.301.{name}", sources=SOURCES, receptors=HOUSE)
    steps = {step["name"]: step for step in all_steps(result.to_dict()["steps"])}
    parts = [steps[f"sources.{row}.C"]["value"] for row in (1, 2)]
    assert sum(parts) == pytest.approx(steps["receptors.0.pollutants.1.parts.0.C"]["value"], rel=1e-12)
    assert {"sources.2.S1", "sources.2.S2", "sources.2.r", "sources.2.Cm"} <= set(steps)


def test_a_receptors_figure_is_explained_without_other_substances():
    steps = site("receptors.house.pollutants.SO2.C", sources=SOURCES, receptors=HOUSE).to_dict()["steps"]
    maxima = {step["name"] for step in all_steps(steps) if step["name"].endswith(".Cm")}
    assert maxima == {"sources.0.Cm"}


def test_wanting_the_receptors_gives_their_concentrations():
    C, *_ = worst([reference(STACK)], {"SO2": 1}, (420, 90), [2])
    found = rows(site("receptors", receptors=HOUSE, wind_speeds=[2]), "receptors", 0, "pollutants")
    assert found["SO2"]["C"]["value"] == pytest.approx(C)


def test_an_inventory_runs_as_it_was_saved():
    inventory = Path(__file__).parents[1] / "reading" / "samples" / "inventory.csv"
    point = (2204900, 481400)
    result = site(sources=str(inventory), T_air=24, receptors=at(point), wind_speeds=[2])
    boiler = {"x": 2204510, "y": 481220, "H": 30, "D": 1, "w0": 6.2 / (math.pi / 4), "dT": 136, "M": 1.85}
    yard = {"x": 2204420, "y": 481120, "x2": 2204480, "y2": 481120, "width": 30, "H": 5, "M": 0.021}
    road = {"x": 2204380, "y": 481090, "x2": 2204700, "y2": 481090, "H": 2, "M": 0.008}
    sources = [reference(row | {"substance": "NO2"}) for row in (boiler, yard, road)]
    found = rows(result, "receptors", 0, "pollutants")
    assert list(found) == ["301", "330", "337", "703", "2902", "6204"]
    assert found["301"]["C"]["value"] == pytest.approx(
        worst(sources, {"NO2": 1}, point, [2], spacing=3)[0], rel=1e-3
    )
    assert [row["name"] for row in found["301"]["contributions"]] == ["0001", "6001", "6002"]


def test_one_warning_about_many_sources_is_given_once():
    slow = [STACK | {"name": f"s{index}", "w0": 0.3 + index / 100} for index in range(30)]
    (warning,) = (text for text in site("emissions.Cm", sources=slow).warnings if "exit speed" in text)
    assert "s0" in warning and "0.3 m/s" in warning and "29 in all" in warning


@pytest.mark.parametrize("sources", [[STACK | {"x": 2204510}], [STACK, VENT | {"x": 2204510}]])
def test_coordinates_of_two_systems_are_flagged(sources):
    result = site("complies", sources=sources, grid=GRID | {"step": 400})
    assert any("100 km" in warning for warning in result.warnings)


def test_the_allowed_emissions_just_comply():
    inputs = {"grid": GRID | {"step": 50}, "receptors": HOUSE, "wind_speeds": [0.5, 1.5, 4]}
    inputs["substances"] = [{"name": "NO2", "C_bg": 0.04}]
    clean = STACK | {"substance": "CO", "M": 1}
    allowed = values(site(sources=[*SOURCES, clean], **inputs))["emissions.M_allowed"]
    assert allowed[3] == 1 and allowed[1] / 2 == pytest.approx(allowed[2] / 0.4)
    again = site(
        sources=[row | {"M": M} for row, M in zip([*SOURCES, clean], allowed, strict=True)], **inputs
    )
    assert again["complies"] and values(again)["q_max"] > 0.9


def test_no_emission_is_allowed_where_the_background_alone_is_too_high():
    result = site(
        sources=[STACK, STACK | {"substance": "CO"}],
        receptors=HOUSE,
        substances=[{"name": "SO2", "C_bg": 0.6}],
    )
    assert ["M_allowed" in row for row in result.to_dict()["results"]["emissions"]] == [False, True]
    assert any("background alone" in warning for warning in result.warnings)


def test_the_grid_that_is_chosen_covers_the_zone_of_influence():
    result, stack = site(), reference(STACK).stack
    found, (near, far), (_, farthest) = values(result), reach_of(0.5), reach_of(0.025)
    assert found["maxima.q"] == pytest.approx([stack.Cm / 0.5], rel=3e-3)
    assert math.hypot(*found["maxima.x"], *found["maxima.y"]) == pytest.approx(stack.Xm, rel=0.05)
    assert found["zone"] == pytest.approx(math.pi * (far**2 - near**2), rel=0.02)
    assert found["influence"] == pytest.approx(math.pi * farthest**2, rel=0.01)
    assert not [warning for warning in result.warnings if "edge" in warning]


def test_the_wind_rose_stretches_the_zone_downwind():
    found, (near, far) = values(site(grid=GRID, wind_rose=ROSE)), reach_of(0.5)
    assert found["wind_rose.side"] == ["S", "W", "N", "E"]
    assert found["wind_rose.L_zone"] == pytest.approx([far, far, far, 2 * far], rel=0.005)
    # Over the eastern half the radius runs from 1 to 2 times and back, so its square averages 7/3.
    assert found["zone_stretched"] == pytest.approx(math.pi * (far**2 * (1 + 7 / 3) / 2 - near**2), rel=0.01)


def test_a_zone_that_runs_off_the_grid_is_flagged():
    assert any(
        "(zone) reaches the edge" in text for text in site("zone", grid=GRID | {"x_max": 300}).warnings
    )


def test_a_substance_of_the_users_own_needs_only_its_limit():
    sources, limits = [STACK | {"substance": "410"}], [{"name": "0410", "PDK": 50}]
    found = values(site(sources=sources, substances=limits, receptors=HOUSE))
    assert found["screening.q"] == pytest.approx([reference(STACK).stack.Cm / 50])
    result = site(substances=[{"name": "sulphur", "PDK": 1}], receptors=HOUSE)
    assert any("neither sources nor groups" in warning for warning in result.warnings)


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"sources": [STACK, VENT | {"substance": "0410"}]}, ["sources.1", "410", "no limit"]),
        (
            {"sources": [STACK, VENT | {"substance": "0410"}], "substances": [{"name": "SO2", "C_bg": 0.1}]},
            ["sources.1", "410", "no limit"],
        ),
        ({"want": "emissions.M_allowed", "substances": [{"name": "SO2", "C_bg": 0.6}]}, ["C_bg"]),
        ({"sources": [STACK, NO2 | {"H": 16}]}, ["sources.1", "sources.0", "H"]),
        ({"sources": [STACK, VENT | {"w0": None}]}, ["sources.1", "vent", "V1 or w0"]),
        ({"sources": [STACK | {"H": None}, VENT | {"D": None}]}, ["sources.0", "sources.1", "H", "D"]),
        ({"sources": [STACK | {"x2": 40, "y2": 0}]}, ["no kind"]),
        ({"sources": [STACK | {"kind": "area", "x2": 40, "y2": 0}]}, ["sources.0", "width"]),
        ({"sources": [STACK | {"kind": "line", "x2": 0, "y2": 0}]}, ["same point"]),
        ({"groups": [{"name": "g", "members": ["SO2", "N02 "]}]}, ["groups.0", "no limit"]),
        ({"groups": [{"name": "SO2", "members": ["SO2", "NO2"]}]}, ["name of the substance"]),
        ({"grid": GRID | {"step": 0.01}}, ["160 001 × 160 001", "larger step"]),
        ({"grid": GRID | {"step": 1e-200, "x_max": 1e200}}, ["larger step"]),
        ({"grid": GRID | {"x_max": -900}}, ["x_max"]),
        ({"sources": None}, ["sources"]),
    ],
)
def test_bad_input_is_refused_at_its_row(inputs, words):
    message = refusal(receptors=HOUSE, **inputs)
    assert all(word in message for word in words), message


def test_only_what_is_really_missing_is_asked_for():
    with pytest.raises(normativ.NormativError) as caught:
        site(A=None, sources=[STACK | {"dT": None, "T_gas": 120}, VENT], receptors=HOUSE)
    causes = [fault.cause("en") for fault in caught.value.faults]
    assert len(causes) == 2 and "T_air" in causes[0] + causes[1] and "Stratification" in causes[0] + causes[1]


def test_a_zone_cannot_be_drawn_from_a_bare_number():
    with pytest.raises(normativ.NormativError, match="only a number"):
        normativ.run({"method": "map.zone", "inputs": {"zones": [{"zone": "5 m^2"}]}})
