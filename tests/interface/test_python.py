"""`normativ.run` and its result. Programs are written against all that is asserted here."""

import datetime
import json
import pickle

import pint
import pytest

import normativ
from cases import LAB, LAB_CM, stack

POINTS = [{"x": "1000 m", "y": "100 m"}, {"name": "school", "x": "300 m"}]


def test_values_are_pint_quantities():
    result = stack(["Cm", "complies", "points.C"], PDK="0.5 mg/m^3", points=POINTS)
    assert isinstance(result["Cm"], pint.Quantity)
    assert result["Cm"].to("ug/m^3").magnitude / 1000 == LAB_CM
    assert result["complies"] is True
    assert list(dict(result)) == ["Cm", "complies", "points"]
    assert result["points.C"].to("mg/m**3").magnitude == pytest.approx([0.119, 0.204], abs=0.001)
    assert result["points.school.C"] == result["points.1.C"] == result["points"][1]["C"]
    assert result["w0"].to("m/s").magnitude == pytest.approx(7.02, abs=0.005)


@pytest.mark.parametrize("name", ["PDV", "Um", "nothing", "points.C", 0])
def test_what_was_not_calculated_is_a_key_error(name):
    result = stack(["Cm"])
    assert name not in result
    with pytest.raises(normativ.NormativError) as caught:
        result[name]
    assert isinstance(caught.value, KeyError)


def test_json():
    data = stack(
        ["Cm", "complies", "cleaning_needed", "points.C"], PDK="0.2 mg/m^3", points=POINTS[:1]
    ).to_dict()
    assert json.loads(json.dumps(data)) == data
    assert (data["method"], data["date"], data["warnings"]) == ("air.stack", "2016-07-01", [])
    assert data["results"] == {
        "Cm": {"value": LAB_CM, "unit": "mg/m^3"},
        "complies": {"value": False},
        "cleaning_needed": {"value": pytest.approx(10.5, abs=0.2), "unit": "%"},
        "points": [
            {
                "x": {"value": 1000, "unit": "m"},
                "y": {"value": 100, "unit": "m"},
                "C": {"value": pytest.approx(0.119, abs=0.001), "unit": "mg/m^3"},
            }
        ],
    }
    names = [step["name"] for step in data["steps"]]
    assert len(set(names)) == len(names) and names.index("f") < names.index("m") < names.index("Cm")
    assert len(data["rules"]["fingerprint"]) == 64


def test_a_step_in_each_language():
    # The textbook's example 1, where v = 1.383 m/s.
    result = normativ.run("air/magnesium-oxide-dust")
    step = next(step for step in result.to_dict()["steps"] if step["name"] == "n")
    assert {key: step[key] for key in ("condition", "formula", "substituted", "unit", "ref")} == {
        "condition": "0.5 ≤ v = 1.383 m/s < 2",
        "formula": "0.532·v² − 2.13·v + 3.13",
        "substituted": "0.532·1.383² − 2.13·1.383 + 3.13",
        "unit": "",
        "ref": "Ulyanov, Sergienko (2016), (2.14)",
    }
    russian = result.explain("n", lang="ru")
    assert "Ульянов, Сергиенко (2016), (2.14)\n" in russian
    assert "так как 0,5 ≤ v = 1,383 м/с < 2\n" in russian
    assert "n = 0,532·v² − 2,13·v + 3,13 = 0,532·1,383² − 2,13·1,383 + 3,13 = 1,202\n" in russian
    assert "Максимальная приземная" not in russian


def test_defaults_conversions_pins_and_bases_are_marked():
    result = stack(["Cm"], date="2026-07-01", D="1400 mm", assume={"n": 2})
    assert result["Cm"].magnitude / 2 == LAB_CM
    for words in ("(by default)", "(converted from 1400 mm)", "assumed: pinned", "[from secondary sources"):
        assert words in " ".join(result.explain().split())
    assert "Assumed, not calculated: n = 2" in str(result)


def test_a_long_list_shows_each_branch_once_and_any_cell_alone():
    result = normativ.run("air/sulphur-dioxide-plume")
    assert [result.explain().count(f", ({number})") for number in ("2.44", "2.45", "2.47", "2.50")] == [
        1,
        1,
        1,
        1,
    ]
    assert "·200²/600² = 0.24" in result.explain("points.8.C")


def test_the_date_is_today_unless_given():
    before = datetime.date.today()
    assert before <= normativ.run({"method": "air.stack", "inputs": LAB}).date <= datetime.date.today()
    assert stack(date=datetime.datetime(2016, 7, 1, 12)).date == datetime.date(2016, 7, 1)


def test_an_error_has_its_parts_and_its_language_and_crosses_processes():
    with pytest.raises(normativ.NormativError, match="недопустимо") as caught:
        normativ.run({"method": "air.stack", "inputs": LAB | {"H": "-1 m"}}, lang="ru")
    assert str(caught.value.faults[0].place) == "scenario.inputs.H"
    assert str(pickle.loads(pickle.dumps(caught.value))) == str(caught.value)
