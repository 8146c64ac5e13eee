import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import normativ
from cases import spread, values
from reference_noise import K_GROUND, Street
from reference_road import LIMITS, dL_distance

STREET = {"time": "day", "L_eq": "73 dB", "A1": "10 dB"}
WINDOWS = {
    "open vent": (10, 10),
    "single 3": (18, 20),
    "single 6": (21, 23),
    "paired 3+3": (22, 24),
    "paired 6+3": (26, 28),
    "paired 6+4": (27, 29),
    "separate 3+3": (24, 26),
    "separate 6+4": (28, 30),
    "separate 6+3 at 120 mm": (30, 32),
}


def street(want, **changes):
    return normativ.run(
        {"method": "noise.street", "date": "2026-07-01", "inputs": STREET | changes, "want": [want]}
    )


def value(name, **changes):
    return values(street(name, **changes))[name]


@settings(max_examples=25)
@given(
    st.tuples(spread(10, 9000), spread(10, 100), st.integers(0, 100)),
    spread(8, 900),
    st.sampled_from(list(K_GROUND)),
    st.tuples(spread(0.5, 8), spread(3, 30)),
    st.sampled_from(sorted(LIMITS)),
)
def test_against_the_reference(flow, R, cover, screen, row):
    (Q, V, p), (height, distance), (territory, time) = flow, screen, row
    inputs = {"L_eq": None, "Q": Q, "V": f"{V} km/h", "p": f"{p} %", "dL_slope": "1 dB", "dL_surface": "2 dB"}
    inputs |= {"A1": None, "R": f"{R} m", "cover": cover, "green_width": "5 m"}
    inputs |= {"screen_height": f"{height} m", "screen_distance": f"{distance} m"}
    path = {"R": R, "ground": cover, "green_width": 5, "screen_height": height, "screen_distance": distance}
    expected = Street(Q=Q, V=V, p=p, dL_slope=1, dL_surface=2, place=territory, time=time, **path)
    assert value("margin", territory=territory, time=time, **inputs) == pytest.approx(expected.margin)


@pytest.mark.parametrize(
    ("height", "R", "K"),
    [(5, 99, 1.2), (5.1, 99, 1), (10, 100, 1.2), (10.1, 500, 1), (40, 501, 1.2)],
)
def test_the_ground_counts_only_for_a_low_path(height, R, K):
    got = value("A1", A1=None, cover="shrubs", R=f"{R} m", h_point=f"{height} m")
    assert got == pytest.approx(K * dL_distance(R))


def test_a_finite_screen():
    by_difference = {0: 0, 1: 0.4, 2: 0.8, 4: 1.5, 6: 2, 8: 2.4, 10: 2.6, 12: 2.8, 14: 2.9, 16: 3, 20: 3}
    for difference, W in by_difference.items():
        assert value("A2", A2_left=f"{4 + difference} dB", A2_right="4 dB") == pytest.approx(4 + W)


def test_windows():
    for window, reductions in WINDOWS.items():
        assert tuple(value("A4", window=window, sealed=sealed) for sealed in (False, True)) == reductions


@pytest.mark.parametrize(
    ("changes", "limit"),
    [
        ({"A4": "0 dB"}, 55),
        ({"A4": "10 dB"}, 40),
        ({"window": "форточка", "time": "ночь"}, 30),
        ({"dL_allowed": "5 dB"}, 60),
    ],
)
def test_a_window_puts_the_point_in_a_living_room(changes, limit):
    assert value("L_allowed", **changes) == limit


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"A1": None, "R": "20 m"}, "stand-in"),
        ({"A1": None, "R": "20 m", "h_point": "12 m", "cover": "lawn"}, "not applied"),
        ({"time": None}, "day's limit"),
        ({"cover": "lawn"}, "A1 is given"),
        ({"dL_slope": "1 dB"}, "L_eq is given"),
        ({"L_allowed": "50 dB", "dL_allowed": "5 dB"}, "L_allowed is given"),
        ({"A2": "5 dB", "screen_height": "3 m"}, "A2 is given"),
        ({"A2_left": "5 dB", "A2_right": "5 dB", "screen_height": "3 m"}, "long screen"),
        ({"A3": "5 dB", "green_width": "3 m"}, "A3 is given"),
        ({"window": "open vent", "territory": "hospital"}, "living room"),
    ],
)
def test_warning(changes, words):
    assert words in " ".join(street("margin", **changes).to_dict(lang="en")["warnings"])


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"indoors": True}, "no window"),
        ({"indoors": False, "window": "open vent"}, "outdoors"),
        ({"sealed": True}, "window"),
        ({"A2_left": "5 dB"}, "A2_right"),
        ({"window": "paired 3+4"}, "paired"),
        ({"A1": None}, "R"),
    ],
)
def test_refusal(changes, words):
    with pytest.raises(normativ.NormativError, match=words):
        street("margin", **changes)


def test_the_only_separate_6_3_window_needs_no_spacing():
    scenario = {"method": "noise.street", "inputs": {"window": "separate 6+3"}, "want": ["A4"]}
    assert normativ.run(scenario)["A4"].magnitude == 30
