import re
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import normativ
from cases import spread, values
from normativ.errors import Place
from normativ.rulebook import open_rulebook
from reference_money import emission_fee, waste_fee

NO2_RATES = {**dict.fromkeys(range(2015, 2018), 52), **dict.fromkeys(range(2018, 2025), 138.8), 2025: 209.59}
NO2_RATES |= {2026: 219, 2027: 294.9, 2028: 491.5, 2029: 983, 2030: 1965.9}
masses = st.just(0.0) | spread(0.001, 500)


def fee(method, year, want=(), **inputs):
    return normativ.run({"method": f"fee.{method}", "date": f"{year}-12-31", "inputs": inputs, "want": want})


def refusal(*arguments, **keywords):
    with pytest.raises(normativ.NormativError) as caught:
        fee(*arguments, **keywords)
    return str(caught.value)


def permitted(substance, **more):
    return [{"substance": substance, "mass": "1 t", "mass_norm": "1 t", **more}]


@settings(max_examples=150)
@given(
    st.sampled_from(list(NO2_RATES)), masses, masses, masses, st.booleans(), st.booleans(), st.integers(1, 3)
)
def test_emission_fee_against_the_reference(year, mass, norm, extra, city, protected, category):
    rows = [
        {"substance": "NO2", "mass": f"{mass} t", "mass_norm": f"{norm} t", "mass_limit": f"{norm + extra} t"}
    ]
    site = {"K_region": 1.9, "city": city, "category": category}
    got = values(fee("air", year, pollutants=rows, protected_area=protected, **site))
    parts = emission_fee(year, NO2_RATES[year], mass, norm, norm + extra, protected=protected, **site)
    assert [got[f"pollutants.0.fee_{part}"] for part in ("norm", "limit", "over")] == pytest.approx(parts)
    assert [got[f"fee_{budget}"] for budget in ("federal", "regional", "local")] == pytest.approx(
        [sum(parts) * share for share in (0.05, 0.4, 0.55)]
    )


@given(st.integers(2015, 2024), st.integers(1, 4), masses, masses, st.booleans(), st.booleans())
def test_waste_fee_against_the_reference(year, hazard_class, mass, limit, own_site, protected):
    rate = ([1739.2, 745.2, 493, 248.4] if year < 2018 else [4643.7, 1990.2, 1327, 663.2])[hazard_class - 1]
    row = {
        "hazard_class": hazard_class,
        "mass": f"{mass} t",
        "mass_limit": f"{limit} t",
        "own_site": own_site,
    }
    result = fee(
        "waste", year, region="Уральский", protected_area=protected, wastes=[row | {"K_treated": 0.67}]
    )
    assert values(result)["fee"] == pytest.approx(
        waste_fee(year, rate, mass, limit, 1.7, 0.67, own_site, protected)
    )


@pytest.mark.parametrize(
    ("method", "substance", "rate", "index"),
    [
        ("air", "SO2", 21, 2.07),
        ("air", "0330", 21, 2.07),
        ("air", "СЕРНИСТЫЙ ангидрид", 21, 2.07),
        ("air", "sulfuric acid", 21, 2.07),
        ("air", "Озон", 68.3, 2.56),
        ("air", "бенз(а)пирен", 2049801, 2.56),
        ("air", "Алюминий оксид", 205, 2.07),
        ("air", "оксид алюминий (в пересчете на алюминий)", 205, 2.07),
        ("air", "Al2O3", 205, 2.07),
        ("air", "2902", 13.7, 2.56),
        ("water", "кальций", 1.2, 2.56),
        ("water", "nitrate anion", 6.9, 2.07),
        ("water", "Na", 2.5, 2.56),
        ("water", "БПК", 91, 2.56),
        ("water", "сухой остаток", 0.2, 2.56),
    ],
)
def test_rates_of_the_source_by_any_name(method, substance, rate, index):
    got = values(fee(method, 2016, K_region=1, pollutants=permitted(substance)))
    assert got["fee"] == pytest.approx(rate * index)


@pytest.mark.parametrize(("table", "last", "removed"), [("air", 225, {13, 90}), ("water", 143, {54})])
def test_the_appendices_are_whole(table, last, removed):
    rows = open_rulebook().table(f"fee.{table}_rates_2003", Place("test")).rows
    assert {row.cells["position"] for row in rows if "position" in row.cells} == set(
        range(1, last + 1)
    ) - removed
    assert not any(row.is_exempt for row in rows)


@pytest.mark.parametrize(
    ("method", "year", "substance", "words"),
    [
        ("air", 2016, "азота диоксит", "Did you mean Азота диоксид"),
        ("air", 2016, "2908", "is not known"),
        ("air", 2016, "Co", "may mean"),
        ("water", 2016, "хром", "may mean"),
        ("air", 2014, "NO2", "No edition"),
        ("air", 2022, "soot", "on 2022-12-31"),
        ("air", 2025, "NO", "Give rate directly"),
        ("air", 2026, "H2SO4", "Give rate directly"),
        ("water", 2025, "oil", "until 2024-12-31"),
    ],
)
def test_no_rate_is_an_error(method, year, substance, words):
    assert words in refusal(method, year, K_region=1, pollutants=permitted(substance))


@pytest.mark.parametrize(("year", "substance"), [(2035, "NO2"), (2026, "стирол"), (2026, "H2S")])
def test_the_refusal_shows_an_overlay_that_works(overlay, year, substance):
    lines = refusal("air", year, pollutants=permitted(substance)).splitlines()[-3:]
    rules = overlay("\n".join(line.removeprefix("    ") for line in lines).replace("…", "70"))
    scenario = {"method": "fee.air", "date": f"{year}-06-01", "inputs": {"pollutants": permitted(substance)}}
    assert values(normativ.run(scenario, rules))["fee"] == 70


def test_looked_up_values_may_be_given():
    own = permitted("unobtainium", rate="100 руб./т")
    assert values(fee("air", 2035, pollutants=own))["fee"] == 100
    result = fee("air", 2016, K_region=1, pollutants=own)
    assert values(result)["fee"] == 256 and "rate_year: 2005" in result.warnings[0]
    assert values(fee("air", 2016, K_region=1, K_index=3, pollutants=permitted("SO2")))["fee"] == 63
    assert values(fee("air", 2026, K_index=3, pollutants=permitted("NO2", K_index=2)))["fee"] == 438


def test_masses_from_rates_and_hours():
    air = [{"substance": "CO", "M": "10 g/s", "PDV": "5 g/s", "hours": "1000 ч/год"}]
    water = [{"substance": "oil", "C": "2 mg/l", "q": "50 m^3/h", "NDS": "40 g/h", "hours": "5000 h"}]
    want = ["pollutants.mass", "pollutants.mass_norm"]
    for method, rows, expected in (("air", air, [36, 18]), ("water", water, [0.5, 0.2])):
        got = values(fee(method, 2020, want, pollutants=rows))
        assert [got[name][0] for name in want] == pytest.approx(expected)


@pytest.mark.parametrize("mass", ["-1 t", "1 g/s"])
def test_a_bad_mass(mass):
    assert "pollutants.0.mass: mass = " in refusal("air", 2026, pollutants=permitted("NO2", mass=mass))


def test_the_factor_for_suspended_matter_touches_no_other_row():
    river = {"dC_suspended": "0.75 g/m^3", "C_river": "9 g/m^3"}
    expected = pytest.approx([366 * 2.56 / 9.75, 2755 * 2.56])
    in_rows = permitted("взвешенные вещества", **river) + permitted("стирол")
    assert values(fee("water", 2016, K_region=1, pollutants=in_rows))["pollutants.fee"] == expected
    plain = permitted("взвешенные вещества") + permitted("стирол")
    assert values(fee("water", 2016, K_region=1, pollutants=plain, **river))["pollutants.fee"] == expected
    assert "needs both" in fee("water", 2016, K_region=1, pollutants=plain, C_river="9 g/m^3").warnings[0]


def test_a_coefficient_that_the_year_does_not_use_is_reported():
    assert "K_region is not used" in fee("air", 2026, K_region=1.9, pollutants=permitted("NO2")).warnings[0]
    assert "K_region is missing" in refusal("air", 2016, pollutants=permitted("NO2"))


def test_waste_exemptions_origins_and_class_five():
    row = {"hazard_class": "IV", "mass": "1 t", "mass_limit": "1 t"}
    assert values(fee("waste", 2035, category="IV", wastes=[row]))["fee"] == 0
    rows = [row | {"no_impact": True}, row | {"origin": "treated class 3"}]
    assert values(fee("waste", 2018, wastes=rows))["wastes.fee"] == pytest.approx([0, 663.2 * 0.49])
    assert "industry is missing" in refusal("waste", 2016, K_region=1, wastes=[row | {"hazard_class": 5}])
    assert "Give rate" in refusal("waste", 2018, wastes=[row | {"hazard_class": 5, "industry": "mining"}])


def test_a_federal_city_has_no_local_budget():
    got = values(fee("air", 2026, federal_city=True, pollutants=permitted("NO2")))
    assert [got["fee_federal"], got["fee_regional"], got["fee_local"]] == pytest.approx([10.95, 208.05, 0])


@given(st.lists(st.tuples(spread(0.0001, 50), spread(0.0001, 50)), min_size=2, max_size=9))
def test_money_is_shown_to_the_kopeck_and_totals_agree_with_the_rows(amounts):
    rows = [
        {"substance": "CO", "mass": f"{a} t", "mass_norm": f"{b} t", "mass_limit": f"{2 * b} t"}
        for a, b in amounts
    ]
    want = ["fee", "fee_federal", "fee_regional", "fee_local"]
    result = fee(
        "air",
        2025,
        [*want, *(f"pollutants.fee{part}" for part in ("_norm", "_limit", "_over", ""))],
        pollutants=rows,
    )
    text = result.summary()
    total, *budgets = (Decimal(re.search(rf"\n  {name} +(\d+\.\d\d) rub", text)[1]) for name in want)
    table = [
        list(map(Decimal, line.split()[-4:])) for line in text.splitlines() if line.startswith("    CO ")
    ]
    assert len(table) == len(rows) and all(cell.as_tuple().exponent == -2 for row in table for cell in row)
    assert [sum(row[:3]) for row in table] == [row[3] for row in table]
    assert total == sum(row[3] for row in table) == sum(budgets)
    assert float(total) == pytest.approx(values(result)["fee"], abs=0.015 * len(rows))


def test_a_federal_city_is_a_city():
    result = fee("air", 2016, K_region=1.9, federal_city=True, pollutants=permitted("SO2"))
    assert values(result)["fee"] == pytest.approx(21 * 1.9 * 1.2 * 2.07)


def test_suspended_matter_under_a_name_of_the_users_own():
    inputs = {"K_region": 1, "dC_suspended": "0.75 g/m^3", "C_river": "9 g/m^3"}
    own = {"rate": "366 rub/t", "rate_year": 2003}
    assert (
        "suspended: true" in fee("water", 2016, **inputs, pollutants=permitted("solids", **own)).warnings[0]
    )
    marked = fee("water", 2016, **inputs, pollutants=permitted("solids", suspended=True, **own))
    assert (values(marked)["fee"], list(marked.warnings)) == (pytest.approx(366 * 2.56 / 9.75), [])


def test_the_overlay_offered_for_a_new_substance_expires_with_its_year():
    assert "from: 2020-01-01, until: 2020-12-31" in refusal("air", 2020, pollutants=permitted("аммиак"))


def test_one_word_of_a_long_name_is_enough_for_a_suggestion():
    assert "Барий и его соли?" in refusal("air", 2016, K_region=1, pollutants=permitted("барий"))


def test_an_index_is_refused_among_rows_that_are_named_by_numbers():
    rows = [permitted("NO2", name="1")[0], permitted("CO", name="2")[0]]
    assert values(fee("air", 2018, ["pollutants.1.fee"], pollutants=rows))["pollutants.1.fee"] == 138.8
    assert "Choose from: 1, 2" in refusal("air", 2018, ["pollutants.0.fee"], pollutants=rows)
    assert values(fee("air", 2018, pollutants=rows))["pollutants.fee"] == [138.8, 1.6]
