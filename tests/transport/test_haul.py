import pytest
from hypothesis import given, settings

import normativ
from cases import spread, values

SHUNTER = {"pollutant": "CO", "g": "0.5 kg/h", "hours_per_day": "6 h", "days": 250, "count": 2}


def haul(**inputs):
    return normativ.run({"method": "transport.haul", "inputs": inputs})


def trip(pollutant):
    return {"pollutant": pollutant, "g": "1 g/km", "distance": "100 km", "count": 10}


@settings(max_examples=15)
@given(spread(0.01, 50), spread(1, 2000), spread(1, 1e5), spread(0.5, 2))
def test_the_four_lists_add_up(g, distance, amount, k):
    row = {"pollutant": "CO", "distance": f"{distance} km"}
    car = row | {"g": f"{g} g/km", "count": amount}
    train = row | {"m": f"{g} g/(t*km)", "cargo": f"{amount} t", "k_speed": k, "k_climate": 1.2}
    got = values(haul(shunting=[SHUNTER], freight=[train], on_site=[car | {"k_mode": k}], on_road=[car]))
    assert got["M_year"] == pytest.approx(1500 + g * distance * amount / 1000 * (1.2 * k + k + 1))


@pytest.mark.parametrize(
    "names",
    [
        ("CO", "co", "оксид углерода", "0337"),
        ("CH", "СН", "углеводороды"),
        ("NOx", "NOX", "оксиды азота"),
        ("NO2", "диоксид азота"),
        ("SO2", "sulfur dioxide"),
        ("soot", "сажа", "C"),
        ("Pb", "lead", "свинец"),
        ("aldehydes", "aldehydes"),
    ],
)
def test_spellings_share_a_row(names):
    got = values(haul(on_site=[trip(names[-1])], on_road=[trip(name) for name in names[:-1]]))
    assert got["pollutants.M_year"] == pytest.approx([len(names)])
    assert got[f"pollutants.{names[0]}.M_year"] == pytest.approx(len(names))


def test_nitrogen_oxides_may_count_twice():
    assert "twice" in str(haul(on_road=[trip("NOx"), trip("NO2")]).warnings)
    assert not haul(on_road=[trip("NO"), trip("NO2")]).warnings


@pytest.mark.parametrize(
    ("inputs", "word"),
    [
        ({}, "shunting"),
        ({"shunting": [SHUNTER | {"days": 367}]}, "366"),
        ({"shunting": [SHUNTER | {"hours_per_day": "25 h"}]}, "24"),
        ({"shunting": [SHUNTER | {"g": "1 g/km"}]}, "kg/h"),
        ({"shunting": [SHUNTER | {"count": None}], "on_road": [trip("CO")]}, "count"),
    ],
)
def test_bad_input(inputs, word):
    with pytest.raises(normativ.NormativError, match=word):
        haul(**inputs)


def test_hours_per_day_may_say_so():
    assert values(haul(shunting=[SHUNTER | {"hours_per_day": "6 h/day"}]))["M_year"] == pytest.approx(1500)


@pytest.mark.parametrize("unit", ["kg/(1000 t*km)", "kg per 1000 t·km", "кг/тыс. т·км", "g/(t*km)"])
def test_the_freight_factor_as_the_source_writes_it(unit):
    row = {"pollutant": "CO", "m": f"0.2 {unit}", "cargo": "500 t", "distance": "100 km"}
    result = normativ.run({"method": "transport.haul", "inputs": {"freight": [row]}})
    assert result["M_year"].to("kg").magnitude == pytest.approx(10)
