"""Scenarios in which one calculation takes another's result."""

import json

import pytest

import normativ
from cases import LAB, values

TEXTBOOK = "money/dust-cleaning"


def chain(want=(), **row):
    row = {"substance": {"from": "stack.substance"}, "M": {"from": "stack.PDV"}, "hours": "1000 h"} | row
    calculations = {
        "stack": {"method": "air.stack", "inputs": LAB | {"substance": "SO2"}, "want": ["Cm"]},
        "fee": {"method": "fee.air", "date": "2026-01-01", "inputs": {"pollutants": [row]}},
    }
    return normativ.run({"date": "2016-07-01", "calculations": calculations, "want": want})


def test_a_result_is_taken_with_its_unit_and_each_calculation_has_its_date():
    result = chain()
    # The guide's 12 g/s gives 0.2234 mg/m³, so 26.86 g/s gives the limit; for 1000 h that is 96.7 t.
    assert values(result)["fee.pollutants.SO2.mass"] == pytest.approx(96.7, abs=0.05)
    assert values(result)["fee.pollutants.0.rate"] == 78.8
    assert (result.method, result.date, list(result)[:2]) == (None, None, ["stack.Cm", "fee.fee"])


def test_the_derivation_runs_through_and_leaves_out_the_rest():
    text = normativ.run(TEXTBOOK).explain("gain.fee_saved")
    banners = [line.split()[1].rstrip(":") for line in text.splitlines() if line.startswith("──")]
    assert banners == ["stack", "cleaned", "fee_before", "fee_after", "gain"]
    assert text.index("(2.55)") < text.index("the result cleaned.PDV") < text.index("Fee saved")


def test_only_the_calculations_behind_what_is_wanted_are_made(cli):
    data = json.loads(cli("run", TEXTBOOK, "--want", "fee_after.fee", "--format", "json")[1])
    assert list(data["calculations"]) == ["stack", "cleaned", "fee_after"]
    assert data["calculations"]["fee_after"]["method"] == "fee.air"
    assert data["results"]["fee_after"] == {
        "fee": {"value": pytest.approx(26945.3, rel=0.003), "unit": "rub"}
    }
    assert data["steps"][-1]["name"] == "fee_after.fee"


def test_a_setting_runs_down_the_chain(cli):
    out = cli("run", TEXTBOOK, "--set", "stack.M=488 g/s", "--want", "damage_before", "--format", "json")[1]
    assert json.loads(out)["results"]["damage_before"]["damage"]["value"] == pytest.approx(
        2 * 101498424, abs=2
    )
    assert "does not begin with the name of a calculation" in cli("run", TEXTBOOK, "--set", "M=1 g/s")[2]


def test_a_warning_names_its_calculation():
    assert (
        chain(hours=1000).warnings[0].startswith("fee: scenario.calculations.fee.inputs.pollutants.0.hours")
    )


@pytest.mark.parametrize(
    ("target", "words"),
    [
        ("stack.Cm", "M takes g/s, but stack.Cm is mg/m³"),
        ("stack.n", "stack.n is a number"),
        ("stack.hot", "stack.hot is a condition"),
        ("stak.PDV", "Did you mean stack"),
        ("stack.PVD", "Did you mean PDV"),
        ("stack", "not known"),
        ("fee.fee", "not the result of an earlier calculation"),
        ("stack.points.C", "points is missing"),
    ],
)
def test_a_bad_link(target, words):
    with pytest.raises(normativ.NormativError, match=words):
        chain(M={"from": target})


def test_a_changed_height_reaches_the_cleaned_stack(cli):
    data = json.loads(cli("run", TEXTBOOK, "--set", "stack.H=40 m", "--format", "json")[1])["results"]
    # Cm is proportional to F, which the cleaning takes from 3 to 2.
    assert data["cleaned"]["PDV"]["value"] == pytest.approx(1.5 * data["stack"]["PDV"]["value"])


def test_prices_of_two_years_are_not_compared_in_silence():
    copper = {"method": "damage.water", "inputs": {"beta": 1, "pollutants": [{"A": 1000, "mass": "1 t"}]}}
    links = {"damage_before": {"from": "old.damage"}, "damage_after": {"from": "new.damage"}}
    calculations = {
        "old": copper | {"date": "2015-12-31"},
        "new": copper,
        "gain": {"method": "damage.prevented", "inputs": links},
    }
    warnings = normativ.run({"date": "2016-01-01", "calculations": calculations}).warnings
    assert "prices of 1986; prices of 2016" in " ".join(warnings)
