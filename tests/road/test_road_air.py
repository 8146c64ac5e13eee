from pathlib import Path

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import normativ
from cases import spread, values
from reference_road import FACTORS, PDK, RoadAir

HIGHWAY = yaml.safe_load((Path(__file__).parents[2] / "scenarios/road/highway-gap.yaml").read_bytes())[
    "inputs"
]
AIR = {name: HIGHWAY[name] for name in ("traffic", "V_wind", "wind_angle", "sun", "pollutants")}


def road(method, want=(), **changes):
    inputs = (AIR if method == "air" else HIGHWAY) | changes
    return normativ.run({"method": f"road.{method}", "inputs": inputs, "want": want})


def refusal(*arguments, **keywords):
    with pytest.raises(normativ.NormativError) as caught:
        road(*arguments, **keywords)
    return str(caught.value)


@settings(max_examples=20)
@given(
    st.dictionaries(st.sampled_from(sorted(FACTORS)), spread(100, 30000), min_size=1),
    spread(0.5, 8),
    st.integers(0, 360),
    st.sampled_from(["strong", "weak"]),
    spread(10, 250),
)
def test_against_the_reference(flows, wind, angle, sun, distance):
    reference = RoadAir(
        traffic=[(*kind, n) for kind, n in flows.items()],
        V_wind=wind,
        wind_angle=angle,
        sun=sun,
        C_bg={"NOx": 0.01},
    )
    inputs = {
        "traffic": [{"vehicle": vehicle, "fuel": fuel, "N_day": n} for (vehicle, fuel), n in flows.items()],
        "V_wind": f"{wind} m/s",
        "wind_angle": f"{angle} deg",
        "sun": sun,
        "pollutants": [{"name": "NOx", "C_bg": "0.01 mg/m^3"}],
        "R": f"{distance} m",
    }
    found = values(road("air", ["pollutants.C"], **inputs))["pollutants.C"]
    assert found == pytest.approx([reference.C(name, distance) for name in PDK])
    if any(reference.C(name, 250) > limit for name, limit in PDK.items()):
        assert "table 1 ends there" in refusal("air", **inputs)
    else:
        assert values(road("air", **inputs))["gap"] == pytest.approx(reference.gap, rel=1e-6)


def test_a_quiet_road_has_a_gap_of_10_m_or_less():
    result = road("air", traffic=[{"vehicle": "car", "fuel": "petrol", "N_day": 100}])
    assert (values(result)["gap"], values(result)["pollutants.PM.q"]) == (10, 0)
    assert "10 m or less" in result.summary()


def test_a_vehicle_outside_the_table_needs_its_own_factors():
    diesel_car = {"vehicle": "car", "fuel": "diesel", "N_day": 3600}
    message = refusal("air", traffic=[diesel_car])
    assert "truck diesel; bus petrol" in message
    assert "factors: [{pollutant: CO, m: …}]" in message
    own = diesel_car | {"factors": ["1 g/km", "0 g/km", "2 g/km", "0 g/km", "0 g/km"]}
    assert values(road("air", traffic=[own]))["pollutants.q"] == pytest.approx([0.076, 0, 0.152, 0, 0])


@pytest.mark.parametrize("distance", ["5 m", "300 m"])
def test_a_point_beyond_the_table(distance):
    assert "10 m … 250 m" in refusal("air", points=[{"R": distance}])


@pytest.mark.parametrize(
    ("changes", "gap", "factor"),
    [
        ({}, 133.3, "noise"),
        ({"works_width": "150 m"}, 150, "works"),
        ({"dL_buildings": "30 dB"}, 31.5, "air"),
    ],
)
def test_the_factor_that_governs(changes, gap, factor):
    found = values(road("gap", **changes))
    assert (found["gap"], found["governs"]) == (pytest.approx(gap, abs=0.3), factor)


@pytest.mark.parametrize(
    ("changes", "words"), [({"speed": "60 km/h"}, "for 90 km/h"), ({"N_day": 900}, "17000")]
)
def test_inputs_of_air_and_noise_that_do_not_fit_together(changes, words):
    assert words in " ".join(road("gap", **changes).warnings)


def warned(result):
    return " ".join(map(str, result.warnings))


def test_the_gap_gives_levels_and_concentrations_at_one_distance():
    single = values(road("gap", points=None, R="50 m"))
    rows = values(road("gap", points=[{"R": "50 m"}]))
    assert [single["L_day"]] == rows["points.L_day"]
    assert len(single["pollutants.C"]) == 5


def test_a_point_past_table_1_keeps_the_gap_and_its_noise():
    result = road("gap", points=[{"R": "400 m"}])
    assert values(result)["gap"] == values(road("gap"))["gap"]
    assert len(values(result)["points.L_day"]) == 1
    assert "10 to 250 m" in warned(result)
    assert "10 to 250 m" in refusal("gap", ["points.pollutants.C"], points=[{"R": "400 m"}])


def test_a_crossing_flow_is_said_to_count_for_noise_only():
    assert "noise only" in warned(road("gap", ["gap"], crossing_N_day=5000))


def test_the_factors_are_explained_in_russian():
    text = road("air", ["pollutants.q"]).explain(lang="ru")
    assert "petrol" not in text
    assert "вещество = вещество" not in text
