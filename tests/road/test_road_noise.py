import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import normativ
from cases import spread, values
from reference_road import CROSSING, CROSSING_SHARES, HEAVY, LIMITS, SURFACE, RoadNoise

ROAD = {"N_day": 17000, "heavy_share": 59, "speed": 90, "surface": "asphalt", "dL_speed": 0}
LOW_SCREEN = {"screen_height": 2, "screen_distance": 3}
UNITS = {
    "%": "heavy_share slope green_share crossing_heavy_share",
    "km/h": "speed",
    "deg": "view_angle",
    "m": "R median green_width screen_height screen_distance h_source h_point stop_line_distance",
}
UNIT_OF = {name: unit for unit, names in UNITS.items() for name in names.split()}


def typed(name, value):
    unit = "dB" if name.startswith(("dL_", "L75_")) else UNIT_OF.get(name)
    return f"{value} {unit}" if unit and value is not None else value


def noise(*want, **changes):
    inputs = {name: typed(name, value) for name, value in (ROAD | changes).items()}
    return normativ.run({"method": "road.noise", "date": "2026-07-01", "inputs": inputs, "want": want})


def value(name, **changes):
    return values(noise(name, **changes))[name]


def warnings(*want, **changes):
    return " ".join(noise(*want, **changes).to_dict(lang="en")["warnings"])


roads = st.fixed_dictionaries(
    {
        "N_day": spread(200, 100000),
        "heavy_share": st.integers(0, 100),
        "speed": st.integers(30, 130),
        "slope": st.sampled_from([0, 0.5, 2, 3, 4]),
        "surface": st.sampled_from(list(SURFACE)),
        "median": spread(1, 30),
        "green_width": st.sampled_from([0, 20]),
        "ground": st.sampled_from(["soft", "hard"]),
        "h_source": st.sampled_from([0.5, 1.5, 3]),
        "h_point": st.sampled_from([1.5, 4, 12]),
        "view_angle": st.sampled_from([60, 180]),
        "territory": st.sampled_from(sorted({territory for territory, _ in LIMITS})),
    }
)
screens = st.just({}) | st.fixed_dictionaries(
    {"screen_height": spread(1, 6), "screen_distance": spread(3, 100)}
)


@settings(max_examples=10)
@given(roads, screens, spread(7.5, 1000))
def test_against_the_reference(road, screen, R):
    got, expected = values(noise(R=R, **road, **screen)), RoadNoise(**road, **screen)
    for kind in ("day", "night", "max"):
        assert got[f"L_{kind}"] == pytest.approx(expected.L(kind, R))
        assert got[f"gap_{kind}"] == pytest.approx(expected.gap_of(kind), rel=1e-6)
    assert got["gap"] == pytest.approx(expected.gap, rel=1e-6)


def test_the_gap_is_the_last_crossing_where_a_screen_raises_the_level():
    far_screen = {"screen_height": 1.6, "screen_distance": 400}
    assert value("gap_night") < 390
    assert value("L_night", R=390, **far_screen) < 45
    expected = RoadNoise(**ROAD, **far_screen).gap_of("night")
    assert expected > 400
    assert value("gap_night", **far_screen) == pytest.approx(expected)


def test_a_gap_can_end_at_the_screen():
    assert value("gap_day", screen_height=6, screen_distance=50) == pytest.approx(50)


def test_a_quiet_road_has_the_least_gap_and_says_so():
    result = noise("gap_day", N_day=20, heavy_share=0, surface="mastic")
    assert values(result)["gap_day"] == 7.5
    assert "or less" in result.summary(lang="en")


def test_bands_include_their_lower_edge():
    for edge, correction in (HEAVY | {60: 1, 64.9: 1, 100: 3}).items():
        assert value("dL_heavy", heavy_share=edge) == correction
    for surface, bands in SURFACE.items():
        for cars, correction in bands.items():
            assert value("dL_surface", surface=surface, heavy_share=100 - cars) == correction


def test_every_cell_of_the_crossing_table():
    for position, row in CROSSING.items():
        place = {"stop_line_distance": abs(position), "stop_line_side": "before" if position < 0 else "after"}
        assert tuple(value("dL_crossing", heavy_share=share, **place) for share in CROSSING_SHARES) == row


@pytest.mark.parametrize(
    ("changes", "correction"),
    [
        ({"green_share": 40}, 2.5),
        ({"green_share": 70}, 1.75),
        ({"coordinated": True}, 1),
        ({"coordinated": True, "stop_line_distance": 201}, 0),
    ],
)
def test_notes_to_the_crossing_table(changes, correction):
    assert value("dL_crossing", **{"heavy_share": 40, "stop_line_distance": 0} | changes) == correction


def test_crossing_flows_add_by_energy():
    other = RoadNoise(**ROAD | {"N_day": 5000, "heavy_share": 10})
    for kind in ("day", "night"):
        total = 10 * math.log10(sum(10 ** (road.L75(kind) / 10) for road in (RoadNoise(**ROAD), other)))
        assert value(f"L75_{kind}", crossing_N_day=5000, crossing_heavy_share=10) == pytest.approx(total)


@pytest.mark.parametrize(("hourly", "level"), [(50, 65), (1400, 77.5), (3500, 81), (20000, 85)])
def test_the_table_may_replace_the_formula(hourly, level):
    assert value("L_base_day", base_by="table", N_hour_day=hourly) == pytest.approx(level)


def test_design_speeds():
    sections = ("ordinary", "express", "settlement")
    assert [value("speed", speed=None, section=section) for section in sections] == [90, 110, 60]


def test_given_terms_of_the_path():
    level = value("L_day", R=100)
    assert value("L_day", R=100, at_facade=False) == pytest.approx(level - 3)
    assert value("L_day", R=100, dL_buildings=5, dL_buildings_reflection=-1) == pytest.approx(level - 4)
    assert value("dL_ground", R=100, dL_screen=12) == 0


def test_a_plain_road_has_no_warning():
    assert not warnings(R=100)


@pytest.mark.parametrize(
    ("want", "changes", "words"),
    [
        ("L_day", {"R": 200, **LOW_SCREEN}, "less than the ground term"),
        ("gap", LOW_SCREEN, "Without the screen"),
        ("L_day", {"R": 10, "green_width": 20}, "does not fit"),
        ("gap", {"green_width": 110}, "does not fit"),
        ("L_day", {"R": 5}, "extrapolated"),
        ("L_day", {"R": 50, "dL_reflection": 3}, "lowers the level"),
        ("L75_day", {"dL_speed": None}, "Б.3"),
        ("L75_day", {"surface": None}, "No surface"),
        ("L75_max", {"speed": None}, "design speed"),
        ("L75_day", {"slope": 2, "dL_slope": 1}, "dL_slope"),
        ("L75_day", {"N_hour_day": 900, "crossing_N_day": 500}, "N_hour_day"),
        ("L75_day", {"stop_line_distance": 0, "heavy_share": 90}, "nearest column"),
        ("L75_day", {"stop_line_distance": 150, "stop_line_side": "before", "coordinated": True}, "negative"),
    ],
)
def test_warning(want, changes, words):
    assert words in warnings(want, **changes)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"slope": 5}, "Б.4"),
        ({"screen_height": 3}, "screen_distance"),
        ({"screen_distance": 3}, "screen_height"),
        ({"coordinated": True}, "stop_line_distance"),
        ({"stop_line_distance": 50}, "stop_line_side"),
        ({"crossing_heavy_share": 5}, "crossing_N_day"),
        ({"base_by": "table", "N_day": 1000}, "Б.1"),
        ({"heavy_share": 101}, "heavy_share"),
        ({"view_angle": 200}, "view_angle"),
        ({"R": 0}, "R > 0"),
    ],
)
def test_refusal(changes, words):
    with pytest.raises(normativ.NormativError, match=words):
        noise("L_night", **{"R": 50} | changes)


@pytest.mark.parametrize(
    ("want", "changes", "words"),
    [
        ("gap", LOW_SCREEN | {"dL_screen": 5}, "screen_distance are not used"),
        ("L75_day", {"L75_day": 70, "crossing_N_day": 5000}, "not added"),
        ("L75_night", {"L75_night": 70, "crossing_N_day": 5000}, "not added"),
    ],
)
def test_an_overridden_input_is_named(want, changes, words):
    assert words in warnings(want, **changes)


def test_traffic_may_carry_its_unit():
    with_unit = noise("L75_day", N_day="17000 1/day", crossing_N_day="500 1/day")
    assert values(with_unit)["L75_day"] == values(noise("L75_day", crossing_N_day=500))["L75_day"]
