import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import normativ
from cases import spread, values
from reference_money import air_damage

STACK = {"H": "50 m", "T_gas": "160 °C", "T_air": "10 °C", "sigma": 2}
DUST = {"substance": "MgO", "mass": "1 t", "settling": "fast"}


def damage(medium, want=(), date="2016-07-01", **inputs):
    base = STACK | {"pollutants": [DUST]} if medium == "air" else {"beta": 1}
    return normativ.run({"method": f"damage.{medium}", "date": date, "inputs": base | inputs, "want": want})


def refusal(*arguments, **keywords):
    with pytest.raises(normativ.NormativError) as caught:
        damage(*arguments, **keywords)
    return str(caught.value)


@given(
    st.sampled_from([1990, 2015, 2016, 2026]),
    spread(2, 200),
    spread(0.5, 8),
    st.sampled_from(["slow", "medium", "fast"]),
)
def test_air_against_the_reference(year, H, u, settling):
    rows = [{"substance": "SO2", "mass": "7 t", "settling": settling}]
    got = values(damage("air", date=f"{year}-01-01", H=f"{H} m", u=f"{u} m/s", K_prices=1.5, pollutants=rows))
    assert got["damage"] == pytest.approx(1.5 * air_damage(year, H, 160, 10, 2, 22, 7, settling, u))


@pytest.mark.parametrize(
    ("name", "typed"),
    [
        ("cleaning", ["90 %", "70 %", "69.9 %"]),
        ("size", ["0.09 мкм", "100 µm", "0.101 mm"]),
        ("settling_speed", ["0.9 cm/s", "0.2 m/s", "21 cm/s"]),
    ],
)
def test_ways_to_the_settling(name, typed):
    rows = [{"substance": "soot", "mass": "1 t", name: text} for text in typed]
    assert damage("air", pollutants=rows)["pollutants.settling"] == ["slow", "medium", "fast"]


def test_ways_to_the_reduction_coefficient():
    rows = [DUST | {"substance": name} for name in ("ацетон", "NOx", "Ni")]
    rows.append({"a": 11, "alpha": 1, "beta": 2, "mass": "1 t", "settling": "gas"})
    for south, acetone in ((False, 2.22), (True, 5.55)):
        assert values(damage("air", pollutants=rows, south_of_45=south))["pollutants.B"] == [
            acetone,
            41.1,
            5475,
            22,
        ]
    assert "south_of_45 is missing" in refusal("air", pollutants=rows)
    assert "Give B directly" in refusal("air", pollutants=[DUST | {"substance": "toluene"}])


def test_land_by_area_density_and_irrigation():
    land = [
        {"type": "населённые места", "density": "50 чел/га", "area": "700 га"},
        {"type": "orchard", "irrigated": True, "area": "14 км2"},
        {"sigma": 4, "area": "700 ha"},
    ]
    result = damage("air", sigma=None, land=land)
    assert (values(result)["sigma"], result.warnings) == (pytest.approx(5 / 4 + 1 / 2 + 4 / 4), [])
    assert "zone of active pollution covers 2799 ha" in damage("air", sigma=None, land=land[:2]).warnings[0]


def test_shares_that_miss_a_hundred():
    message = refusal("air", sigma=None, land=[{"sigma": 4, "share": "60 %"}, {"sigma": 1, "share": "30 %"}])
    assert (
        message.startswith("scenario.inputs.land.0.share")
        and "total 90 %" in message
        and "Add the land" in message
    )


@pytest.mark.parametrize(
    ("inputs", "hectares"),
    [
        ({}, math.pi * (3000**2 - 300**2) / 1e4),
        ({"source": "highway", "length": "3 km"}, 60),
        ({"source": "high fugitive"}, math.pi * 100),
        ({"source": "low_fugitive", "perimeter": "400 m", "source_area": "1 ha"}, 1 + 40 + math.pi * 100),
    ],
)
def test_the_active_zone(inputs, hectares):
    assert values(damage("air", **inputs))["zone_area"] == pytest.approx(hectares)


def test_water():
    rows = [{"substance": "Fe", "mass": "2 t"}, {"substance": "нафталин", "PDK": "4 мкг/л", "mass": "1 t"}]
    for date, price in (("2015-12-31", 400), ("2016-01-01", 4133)):
        got = values(damage("water", date=date, beta=None, basin="р. Дон, Ростовская обл.", pollutants=rows))
        assert got["pollutants.damage"] == pytest.approx([price * 1.87 * A for A in (2 * 10, 250)])
    assert "Did you mean" in refusal("water", pollutants=[{"substance": "стирал", "mass": "1 t"}])
    assert "Give beta directly" in refusal("water", beta=None, basin="Нижегородская область", pollutants=rows)


def test_a_gas_settles_slowly_whatever_the_cleaning():
    result = damage("air", pollutants=[{"substance": "SO2", "mass": "10 t", "cleaning": "50 %"}])
    # phi = 3, so f = 100/(100 + 150); 24.8 · 2 · 22 · 10 · 0.4
    assert values(result)["damage"] == pytest.approx(4364.8)
    assert "This is a gas" in result.warnings[0]
    assert values(damage("air", pollutants=[DUST | {"settling": None, "cleaning": "50 %"}]))[
        "pollutants.f"
    ] == [10]


def test_land_that_does_not_add_up_is_reported_even_beside_sigma():
    (warning,) = damage("air", land=[{"type": "resort", "share": "50 %"}]).warnings
    assert "land is not used" in warning
    assert "total 50 %" in warning


def test_inputs_that_change_nothing_are_named():
    assert "do not depend on length." in damage("air", length="2 km").summary()
    assert "do not depend" not in damage("air").summary()


@pytest.mark.parametrize("name", ["Медь (Cu)", "Cu2+", "copper (медь)"])
def test_names_of_copper(name):
    assert values(damage("water", pollutants=[{"substance": name, "mass": "1 t"}]))["pollutants.A"] == [1000]


def test_two_names_of_different_things_find_neither():
    assert "give A or PDK" in refusal("water", pollutants=[{"substance": "Медь (Zn)", "mass": "1 t"}])


def test_a_row_that_counts_nitrogen_says_so():
    assert "not of the ion" in " ".join(
        damage("water", pollutants=[{"substance": "NO3", "mass": "1 t"}]).summary().split()
    )
