import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import normativ
from cases import values
from reference_noise import FREQUENCIES, GreenBelt, Plant, Screen, Source, indoor_power
from reference_road import LIMITS

LW = [95, 98, 100, 102, 101, 99, 95, 90, 84]


def metres(**lengths):
    return {name: f"{length} m" for name, length in lengths.items()}


FAN = metres(x=0, y=0, z=2) | {"Lw": LW}
SHOP = metres(x=0, y=0, z=2) | {"L_inside": LW, "insulation": [30] * 9, "S": "100 m^2"}
HOUSE = metres(x=100, y=0, z=2)
WALL = metres(x1=10, y1=-50, x2=10, y2=50, height=5)
BELT = metres(x1=50, y1=-50, x2=50, y2=50, width=20)


def plant(want=("receptors.bands.L",), **inputs):
    base = {"sources": [FAN], "receptors": [HOUSE], "time": "night"}
    return normativ.run({"method": "noise.plant", "inputs": base | inputs, "want": list(want)})


def levels(**inputs):
    return values(plant(**inputs))["receptors.bands.L"]


def reduction(**inputs):
    return [free - L for free, L in zip(levels(), levels(**inputs), strict=True)]


@settings(max_examples=15)
@given(
    st.tuples(st.integers(60, 400), st.integers(-150, 150), st.integers(0, 20)),
    st.integers(0, 12),
    st.integers(-20, 20),
    st.sampled_from(["hard", "soft"]),
    st.sampled_from(["ornamental", "dense", "special"]),
    st.booleans(),
)
def test_against_the_reference(at, z, skew, ground, kind, indoors):
    reference = Plant(
        sources=[
            Source(at=(0, 0, z), Lw=LW, Phi1=2, Phi2=0.5, dL_given=-3),
            Source(at=(-30, 20, 1), Lw=LW[::-1], kind="extended"),
        ],
        screens=[Screen(start=(10 - skew, -300), end=(10 + skew, 300), height=6)],
        green_belts=[GreenBelt(start=(35, 300), end=(35 + skew, -300), width=8, kind=kind)],
        ground=ground,
    )
    result = plant(
        ["receptors.bands.L", "receptors.LA"],
        sources=[
            FAN | metres(z=z) | {"directivity": 2, "directivity_image": 0.5, "dL_given": "-3 dB"},
            metres(x=-30, y=20, z=1) | {"Lw": LW[::-1], "kind": "extended"},
        ],
        screens=[metres(x1=10 - skew, y1=-300, x2=10 + skew, y2=300, height=6)],
        green_belts=[metres(x1=35, y1=300, x2=35 + skew, y2=-300, width=8) | {"kind": kind}],
        receptors=[metres(x=at[0], y=at[1], z=at[2]) | {"indoors": indoors}],
        ground=ground,
    )
    assert values(result)["receptors.bands.L"] == pytest.approx(reference.bands(at, indoors))
    assert values(result)["receptors.LA"] == pytest.approx([reference.LA(at, indoors)])


def test_every_limit_against_the_reference():
    names = ["housing", "rest area", "hospital", "hotel", "hospital rest area"]
    territories = list(dict.fromkeys(territory for territory, _ in LIMITS))
    filled = {"bands": [{"band": "2000 Hz", "L_allowed": "1 dB"}]}
    for time in ("day", "night"):
        rows = [
            HOUSE | {"territory": name} | (filled if (name, time) == ("hotel", "night") else {})
            for name in names
        ]
        got = values(plant(["receptors.bands.L_allowed", "receptors.LA_allowed"], receptors=rows, time=time))
        expected = [LIMITS[territory, time] for territory in territories]
        assert got["receptors.LA_allowed"] == [LA for _, LA, _ in expected]
        assert got["receptors.bands.L_allowed"] == [L or 1 for bands, _, _ in expected for L in bands]


def test_one_band_alone_fails_the_verdict():
    hum = FAN | {"Lw": [135] + [50] * 8}
    got = values(plant(["receptors.complies", "receptors.excess"], sources=[hum]))
    assert got["receptors.excess"][0] < 0 and got["receptors.complies"] == [False]


def test_the_best_screen_counts():
    delta = math.hypot(10, 3) + math.hypot(90, 3) - 100
    roots = [math.sqrt(4 * math.pi * delta * f / 340) for f in FREQUENCIES]
    screens = [WALL | metres(x1=50, x2=50), WALL, WALL | metres(x1=-5, x2=-5, height=30)]
    assert reduction(screens=screens) == pytest.approx([20 * math.log10(x / math.tanh(x)) + 5 for x in roots])


@pytest.mark.parametrize(
    "change",
    [metres(height=2), metres(y1=1), metres(x1=110, x2=110), metres(x1=10, y1=5, x2=90, y2=5)],
    ids=["grazing", "aside", "behind", "parallel"],
)
def test_a_screen_in_line_of_sight_does_nothing(change):
    assert reduction(screens=[WALL | change]) == [0] * 9


@pytest.mark.parametrize(
    ("change", "depth"),
    [
        ({}, 20),
        (metres(x1=0, x2=100), 20 * math.sqrt(2)),
        (metres(x1=105, x2=105), 5),
        (metres(x1=20, y1=3, x2=70, y2=3), 50),
        (metres(x1=20, y1=30, x2=70, y2=30), 0),
        (metres(y1=1), 0),
        (metres(height=4), 0),
    ],
    ids=["square", "slanted", "receptor inside", "lengthwise", "parallel", "aside", "low trees"],
)
def test_the_depth_of_a_belt(change, depth):
    expected = [0.08 * depth * math.cbrt(f) / 8 for f in FREQUENCIES]
    assert reduction(green_belts=[BELT | change]) == pytest.approx(expected)


def test_given_terms():
    assert reduction(dL_given="3 dB", dL_screen="7 dB", dL_green="2 dB") == pytest.approx([6] * 9)
    own = HOUSE | {"dL_given": "-1 dB", "dL_window": "25 dB"}
    assert reduction(dL_given="3 dB", receptors=[own]) == pytest.approx([26] * 9)


def test_a_source_in_a_building():
    def same(shop, powers):
        return levels(sources=[shop]) == pytest.approx(levels(sources=[FAN | {"Lw": powers}]))

    assert same(SHOP, [L + 20 - 30 - 6 for L in LW])
    glazed = SHOP | {"S_windows": "25 m^2"}
    assert same(glazed, [indoor_power(L, 100, 30, 25) for L in LW])
    through = 10 * math.log10(75 / 1000 + 20 / 10 + 5)
    assert same(glazed | {"insulation_windows": [10] * 9}, [L + through - 6 for L in LW])


def test_geometry_is_worked_once_for_all_bands():
    names = [step["name"] for step in plant(screens=[WALL]).to_dict()["steps"]]
    assert sum(name.endswith((".r1", ".delta")) for name in names) == 2


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"receptors": [metres(x=0, y=0, z=2)]}, "on top of a source"),
        ({"sources": [FAN | {"Lw": LW[1:]}]}, "takes 9"),
        ({"sources": [metres(x=0, y=0, z=2)]}, "Lw"),
        ({"sources": [SHOP | {"insulation": None}]}, "no insulation"),
        ({"sources": [FAN | SHOP]}, "both Lw and L_inside"),
        ({"sources": [FAN | {"S": "10 m^2"}]}, "does not apply to Lw"),
        ({"sources": [SHOP | {"S_windows": "101 m^2"}]}, "S_windows"),
        ({"screens": [WALL | metres(y2=-50)]}, "length"),
        ({"territory": "hotel"}, "L_allowed"),
    ],
)
def test_refusals(inputs, words):
    with pytest.raises(normativ.NormativError, match=words):
        plant(["receptors.complies"], **inputs)


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"receptors": [HOUSE | {"indoors": True}]}, "outdoor limits"),
        ({"receptors": [metres(x=0, y=0, z=2.5)]}, "So near"),
        ({"sources": [SHOP]}, "counts as blind"),
        ({"screens": [WALL | metres(y1=-1)]}, "round an end"),
        ({"screens": [WALL | metres(x1=0, x2=0)]}, "in the screen itself"),
        ({"screens": [WALL], "dL_screen": "5 dB"}, "not used"),
        ({"green_belts": [BELT], "dL_green": "5 dB"}, "not used"),
        ({"green_belts": [BELT | metres(height=4)]}, "lower than 5 m"),
        ({"green_belts": [BELT], "sources": [FAN | metres(z=30)]}, "above trees"),
    ],
)
def test_warnings(inputs, words):
    (warning,) = plant(["receptors.complies"], **inputs).warnings
    assert words in warning


def test_an_ordinary_case_has_no_warnings():
    assert not plant([], screens=[WALL], green_belts=[BELT]).warnings


def test_the_hotels_doubtful_night_cell_is_marked():
    result = plant(["receptors.0.bands.0.L_allowed"], territory="hotel")
    assert '"8%"' in result.explain(lang="en")


def test_alpha_that_disagrees_with_the_ground_is_a_warning():
    assert "disagree" in " ".join(map(str, plant(alpha=0.5, ground="soft").warnings))
    assert not plant(alpha=0.5).warnings
