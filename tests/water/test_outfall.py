from dataclasses import fields

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import normativ
from cases import spread, values
from reference_outfall import Outfall

UNITS = {
    **dict.fromkeys(["Q", "q"], "m^3/s"),
    **dict.fromkeys(["depth", "width", "l_fairway", "l_straight", "d0"], "m"),
    **dict.fromkeys(["T_river", "T_waste"], "°C"),
    "v_river": "m/s",
    "O_river": "g/m^3",
}
# The textbook's example 2, where n = 343.
RIVER = {"Q": "3 m^3/s", "q": "30 m^3/h", "v_river": "0.7 m/s", "depth": "1.2 m", "outlet": "bank"}
RIVER |= {
    "l_fairway": "500 m",
    "l_straight": "358 m",
    "use": "drinking",
    "T_river": "22 °C",
    "T_waste": "18 °C",
}
N = 343


def outfall(want=(), base=RIVER, **changes):
    return normativ.run({"method": "water.outfall", "inputs": base | changes, "want": want})


def refusal(*arguments, **keywords):
    with pytest.raises(normativ.NormativError) as caught:
        outfall(*arguments, **keywords)
    return str(caught.value)


def row(name, C_river, **more):
    return {"name": name, "C_river": f"{C_river} g/m^3", **more}


@st.composite
def outfalls(draw):
    n_bed = draw(st.none() | spread(0.025, 0.1))
    return Outfall(
        Q=draw(spread(0.05, 200)),
        q=draw(spread(0.005, 1)),
        v_river=draw(spread(0.03, 1.5)),
        depth=draw(spread(0.3, 15)),
        width=draw(st.none() | spread(3, 200)),
        l_fairway=draw(spread(50, 900)),
        l_straight=draw(spread(50, 500)),
        outlet=draw(st.sampled_from(["bank", "midstream"])),
        n_bed=n_bed,
        n_ice=draw(st.none() | spread(0.01, 0.05)) if n_bed else None,
        d0=draw(st.none() | spread(0.04, 0.4)),
        use=draw(st.sampled_from(["drinking", "recreation", "fishery_1", "fishery_2"])),
        T_river=draw(spread(0.5, 3)),
        T_waste=draw(spread(1, 40)),
        O_river=draw(spread(4, 12)),
        in_settlement=draw(st.integers(0, 5)) == 5,
    )


# A jet that could draw in more water than the brook has.
BROOK = Outfall(
    Q=0.1,
    q=0.05,
    v_river=0.1,
    depth=9,
    l_fairway=500,
    l_straight=500,
    d0=0.1,
    T_river=2,
    T_waste=9,
    O_river=8,
)


@settings(max_examples=200)
@given(outfalls(), spread(0.5, 5))
@example(BROOK, 1)
def test_against_the_reference(source, C_river):
    given_values = {
        f.name: getattr(source, f.name) for f in fields(source) if getattr(source, f.name) is not None
    }
    inputs = {
        name: f"{value} {UNITS[name]}" if name in UNITS else value for name, value in given_values.items()
    }
    kinds = ["conservative", "suspended", "bod"]
    rows = [row(kind, C_river, kind=kind, PDK="3 g/m^3") for kind in kinds]
    names = ["D", "alpha", "gamma", "n_initial", "n_main", "n", "T_allowed"]
    got = values(outfall([*names, "pollutants.C_allowed", "pollutants.NDS"], inputs, pollutants=rows))
    assert [got[name] for name in names] == pytest.approx([getattr(source, name) for name in names], rel=1e-9)
    allowed = [source.C_allowed(kind, C_river, 3) for kind in kinds]
    assert got["pollutants.C_allowed"] == pytest.approx(allowed, rel=1e-9)
    assert got["pollutants.NDS"] == pytest.approx([C * source.q * 3600 for C in allowed], rel=1e-9)
    assert min(got["pollutants.C_allowed"]) > 0
    assert 1 <= got["n_initial"] <= got["n"] <= (source.Q + source.q) / source.q * (1 + 1e-12)


def test_the_example_gives_no_warning():
    assert normativ.run("water/styrene-outfall").warnings == []


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"l_fairway": "600 m"}, "within 500 m"),
        ({"l_straight": "510 m"}, "swapped"),
        ({"q": "0.5 m^3/s"}, "Frolov"),
        ({"n_initial": 400}, "so 361 is used"),
        ({"in_settlement": "да"}, "Inside a settlement"),
        ({"pollutants": [row("iron", 0.4, PDK="0.3 g/m^3")]}, "cannot take the load"),
        ({"pollutants": [row("BOD", 2, kind="БПК", PDK="3 g/m^3")], "O_river": "7 mg/l"}, "not normative"),
        ({"pollutants": [row("взвешенные вещества", 2, PDK="3 g/m^3")]}, "kind: suspended"),
        ({"use": "fishery_1"}, "fish: salmon"),
    ],
)
def test_warnings(changes, words):
    warnings = outfall(**{"pollutants": [row("x", 0, PDK="1 g/m^3")], **changes}).warnings
    assert len(warnings) == 1 and words in warnings[0]


def test_limits_by_name_are_for_fisheries_only():
    rows = [row("Медь", 0), row("Zn", 0)]
    assert values(outfall(["pollutants.PDK"], use="fishery_2", pollutants=rows))["pollutants.PDK"] == [
        0.001,
        0.01,
    ]
    assert "pollutants.0: PDK is missing" in refusal(pollutants=rows)
    assert "Did you mean Медь" in refusal(use="fishery_2", pollutants=[row("мед", 0)])


def test_a_result_for_some_rows_only():
    rows = [row("x", 0, PDK="1 g/m^3"), row("BOD", 2.5, kind="bod", PDK="3 g/m^3")]
    results = outfall(["pollutants.C_decay"], pollutants=rows).to_dict()["results"]["pollutants"]
    assert ["C_decay" in cells for cells in results] == [False, True]
    assert "does not apply" in refusal(["pollutants.x.C_decay"], pollutants=rows)


def test_a_temperature_outside_the_table():
    changes = {
        "T_waste": "45 °C",
        "O_river": "7 g/m^3",
        "pollutants": [row("BOD", 2, kind="bod", PDK="3 g/m^3")],
    }
    message = refusal(**changes)
    assert "inputs.T_waste: T = 45 °C lies outside" in message and "Give k1 directly" in message
    assert values(outfall(**changes, k1="0.8 1/сут"))["pollutants.BOD.C_allowed"] > 3


@pytest.mark.parametrize(
    ("changes", "rise"),
    [
        ({}, 3),
        ({"use": "fishery_1", "T_river": "26 °C"}, 2),
        ({"use": "fishery_1", "fish": "salmon", "T_river": "17 °C"}, 3),
        ({"use": "fishery_1", "fish": "salmon"}, 0),
        ({"use": "fishery_2", "fish": "налим", "season": "зима", "T_river": "1 °C"}, 1),
    ],
)
def test_temperature_caps(changes, rise):
    got = values(outfall(["T_allowed"], **changes))
    assert got["T_allowed"] - got["T_river"] == pytest.approx(N * rise, rel=0.002)


def test_a_diffuser_and_the_end_of_the_initial_dilution():
    rows = [row("x", 1, C_waste="101 g/m^3", PDK="2 g/m^3")]
    want = ["n", "q_mixed", "pollutants.C_allowed", "pollutants.C_peak"]
    got = values(outfall(want, n_initial=10, diffuser=True, pollutants=rows))
    assert [got["n"], got["q_mixed"] * 3600, got["pollutants.x.C_allowed"]] == pytest.approx([10, 300, 11])
    assert got["pollutants.x.C_peak"] == pytest.approx(11 / 0.428)


def test_all_outfalls_share_four_fifths_of_the_basins_limit():
    rows = [row("x", 0, PDK="1 g/m^3", NDV="10 т/год", mass_others="3 t")]
    result = outfall(hours="5000 ч/год", pollutants=rows)
    assert values(result)["pollutants.x.NDS_basin"] == pytest.approx(1000)
    assert "basin's limit" in result.warnings[0]


def test_naming_the_fish_brings_their_cap_whatever_the_use():
    result = outfall(use=None, dT_allowed="5 K", fish="salmon", season="winter", T_river="4 °C")
    assert values(result)["T_allowed"] == pytest.approx(N * 1 + 4, abs=0.5)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"use": "fishery_1", "fish": "burbot", "T_river": "1 °C"}, "The summer cap"),
        ({"diffuser": True}, "without d0 or n_initial"),
        (
            {"O_river": "3 g/m^3", "pollutants": [row("BOD", 2, kind="bod", PDK="3 g/m^3")]},
            "The river's oxygen",
        ),
    ],
)
def test_doubtful_inputs_get_a_warning(changes, words):
    assert words in " ".join(outfall(**changes).warnings)


def test_there_is_no_peak_without_a_jet():
    assert "n_jet > 1" in refusal(["pollutants.C_peak"], pollutants=[row("oil", 0, C_waste="130 g/m^3")])
