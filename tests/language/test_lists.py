import math

import pytest

FLEET = """
fleet: {type: list}
fleet.name: {type: text}
fleet.mass: {unit: kg}
fleet.count: {default: 1}
fleet.level: {unit: dB, default: 60 dB}
fleet.total: {unit: t, formula: mass * count}
"""
ROWS = [{"name": "a", "mass": "2 t", "count": 3}, {"name": "b", "mass": "500 kg"}]


@pytest.mark.parametrize(
    ("entry", "value"),
    [
        ("unit: kg, formula: sum(fleet.total)", 6500),
        ("unit: kg, formula: sum(fleet.mass * fleet.count where fleet.mass < 1 t)", 500),
        ("unit: kg, formula: max(fleet.mass) - min(fleet.mass)", 1500),
        ("unit: kg, formula: mean(fleet.mass)", 1250),
        ("unit: kg, formula: mean(fleet.mass; fleet.count)", 1625),
        ("unit: dB, formula: energy_sum(fleet.level)", 60 + 10 * math.log10(2)),
        ('formula: count(fleet) + count(fleet where fleet.name == "b")', 3),
        ("type: boolean, formula: any(given(fleet.count)) and not all(fleet.count > 1)", True),
    ],
)
def test_functions_of_rows(toy, entry, value):
    result = toy(FLEET + f"y: {{{entry}}}").run("y", fleet=ROWS)
    assert result.to_dict()["results"]["y"]["value"] == pytest.approx(value)
    assert result.to_dict()["steps"][-1]["substituted"]


def test_inside_a_row_a_plain_name_is_that_rows_even_within_a_sum(toy):
    method = toy(FLEET + "fleet.rank: {formula: count(fleet where fleet.mass >= mass)}")
    assert method("fleet.rank", fleet=ROWS) == [1, 2]


def test_rows_keep_their_order_names_and_inputs(toy):
    assert toy(FLEET).run("fleet.total", fleet=ROWS).to_dict()["results"]["fleet"][1] == {
        "name": "b",
        "mass": {"value": 500, "unit": "kg"},
        "total": {"value": 0.5, "unit": "t"},
    }


def test_a_missing_cell_names_its_row(toy):
    message = toy(FLEET + "y: {unit: t, formula: sum(fleet.total)}").refusal(
        "y", fleet=[{"count": 2}, ROWS[0], {"count": 1}]
    )
    assert "fleet.0: mass is missing" in message and "fleet.2: mass is missing" in message


def test_an_empty_list_is_missing_and_not_a_sum_of_zero(toy):
    assert "fleet is missing" in toy(FLEET + "y: {unit: t, formula: sum(fleet.total)}").refusal("y", fleet=[])


def test_lists_within_lists(toy):
    method = toy(
        FLEET
        + "fleet.trips: {type: list}\nfleet.trips.n: {}\nfleet.trips.load: {unit: t, formula: n * total}\n"
        "fleet.moved: {unit: t, formula: sum(trips.load)}\nall: {unit: t, formula: sum(fleet.trips.load)}"
    )
    rows = [ROWS[0] | {"trips": [{"n": 1}, {"n": 2}]}, ROWS[1] | {"trips": [{"n": 4}]}]
    assert (method("fleet.moved", fleet=rows), method("all", fleet=rows)) == ([18, 2], 20)
    assert method("fleet.a.trips.1.load", fleet=rows) == 12


def test_a_product_of_lists(toy):
    method = toy(
        FLEET
        + """
periods: {type: list}
periods.days: {}
periods.fleet: {type: list, for_each: fleet}
periods.fleet.moved: {unit: t, formula: total * days}
year: {unit: t, formula: sum(periods.fleet.moved)}
"""
    )
    result = method.run(["year", "periods.fleet.moved"], fleet=ROWS, periods=[{"days": 10}, {"days": 100}])
    assert result["year"].magnitude == 715
    assert result.to_dict()["results"]["periods"][1]["fleet"][1] == {
        "name": "b",
        "moved": {"value": 50, "unit": "t"},
    }
    assert [step["name"] for step in result.to_dict()["steps"]].count("fleet.0.total") == 1


def test_rows_and_solvers_vary_what_other_lists_depend_on(toy):
    method = toy(
        """
        R: {}
        sources: {type: list}
        sources.q: {}
        sources.C: {formula: q / R}
        sources.gap: {solve: {vary: R, least_from_which: C <= 1, between: [1, 100]}}
        total: {formula: sum(sources.C)}
        gap: {solve: {vary: R, least_from_which: total <= 1, between: [1, 100]}}
        points: {type: list, varies: [R]}
        points.sources: {type: list, for_each: sources}
        """
    )
    inputs = {"R": 1000, "sources": [{"q": 8}, {"q": 12}], "points": [{"R": 2}, {"R": 4}]}
    want = ["total", "points.total", "points.sources.C", "sources.gap", "gap"]
    result = method.run(want, **inputs)
    assert [result[name].magnitude.tolist() for name in want[1:4]] == [[10, 5], [4, 6, 2, 3], [8, 12]]
    assert (result["total"], result["gap"]) == (0.02, 20)


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("fleet.count", "has a value in every row"),
        ("fleet", "stands where one value is due"),
        ("sum(3)", "must run over the rows"),
        ("sum(fleet.count * other.x)", "must run over the rows of one list"),
        ("sum(fleet.count * sum(other.x))", "not inside another"),
    ],
)
def test_misused_lists(toy, formula, words):
    assert words in toy(FLEET + f"other: {{type: list}}\nother.x: {{}}\ny: {{formula: {formula}}}").refusal(
        "y"
    )
