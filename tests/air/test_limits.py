"""The substance table, and `air.exposure`."""

import pytest

import normativ
from cases import LAB_CM, refusal, stack, values


def limit(substance, date="2026-07-01"):
    return stack(["PDK"], date=date, substance=substance)


def exposure(date, *rows, **inputs):
    pollutants = [{"name": name, "C": f"{C} mg/m^3"} for name, C in rows]
    return normativ.run(
        {"method": "air.exposure", "date": date, "inputs": {"pollutants": pollutants, **inputs}}
    )


@pytest.mark.parametrize(
    ("code", "once"),
    {
        "0301": 0.2,
        "0304": 0.4,
        "0303": 0.2,
        "0330": 0.5,
        "0333": 0.008,
        "0337": 5,
        "0342": 0.02,
        "0322": 0.3,
        "0328": 0.15,
        "2902": 0.5,
        "2908": 0.3,
        "1071": 0.01,
        "1325": 0.05,
        "0616": 0.2,
        "0621": 0.6,
        "0143": 0.01,
        "0184": 0.001,
        "2704": 5,
        "2754": 1,
    }.items(),
)
def test_limits_from_2021(code, once):
    assert values(limit(code))["PDK"] == once


@pytest.mark.parametrize(
    "name", ["NO2", "no2", "NO₂", "0301", 301, 301.0, "диоксид АЗОТА", "Nitrogen dioxide", "NО2"]
)
def test_a_substance_by_any_name(name):
    assert limit(name)["substance"] == "NO2"


def test_limits_change_on_the_day():
    assert [values(limit("HCHO", day))["PDK"] for day in ("2021-02-28", "2021-03-01")] == [0.035, 0.05]


def test_ten_times_the_daily_limit_stands_in_with_a_warning():
    result = limit("бенз(а)пирен")
    assert values(result)["PDK"] == pytest.approx(1e-5)
    assert "ten times the daily" in result.warnings[0]


@pytest.mark.parametrize(
    ("substance", "date", "words"),
    [
        ("диоксид сер", "2026-07-01", "inputs.substance"),
        ("SO3", "2026-07-01", "Did you mean"),
        ("Co", "2026-07-01", "may mean Carbon monoxide (CO)"),
        ("HCl", "2026-07-01", "is not known"),
        ("NOx", "2026-07-01", "Give PDK directly"),
        ("MgO", "2026-07-01", "only until 2021-02-28"),
        ("H2SO4", "2016-07-01", "Give PDK directly"),
    ],
)
def test_no_limit_is_an_error_even_for_the_default_results(substance, date, words):
    assert words in refusal(date=date, substance=substance)


def test_an_unlisted_substance_is_fine_with_its_own_limit():
    result = stack(["Cm", "complies"], substance="стирол", PDK="0.04 mg/m^3")
    assert (values(result)["Cm"], result["complies"], result.warnings) == (LAB_CM, False, [])


@pytest.mark.parametrize(
    ("date", "rows", "q_sum", "q_limit", "complies"),
    [
        ("2016-07-01", [("NO2", 0.16), ("SO2", 0.3)], 1.4, 1, False),
        ("2021-03-01", [("0330", 0.3), ("азота диоксид", 0.16)], 1.4, 1.6, True),
        ("2021-03-01", [("SO2", 0.55), ("HF", 0.002)], 1.2, 1.8, False),
        ("2021-03-01", [("NO2", 0.24)], 1.2, 1, False),
        ("2021-03-01", [("NO2", 0.1), ("SO2", 0.2), ("H2S", 0.0016)], 1.1, 1, False),
        ("2016-07-01", [("NO2", 0.02), ("SO2", 0.1), ("H2S", 0.0056)], 1, 1, True),
    ],
)
def test_summation(date, rows, q_sum, q_limit, complies):
    got = values(exposure(date, *rows))
    assert (got["q_sum"], got["q_limit"], got["complies"]) == (pytest.approx(q_sum), q_limit, complies)


def test_substances_outside_any_group_are_noted():
    assert "not one whole group" in exposure("2026-07-01", ("CO", 1), ("NO", 0.1)).to_dict()["remarks"][0]


def test_rows_with_their_own_limits_and_measurements():
    rows = [
        {
            "name": "styrene",
            "C": "0.01 mg/m^3",
            "C_bg": "0.01 mg/m^3",
            "PDK": "0.04 mg/m^3",
            "C95": "0.1 mg/m^3",
        },
        {"C": "1 mg/m^3", "PDK": "4 mg/m^3", "C95": "2 mg/m^3"},
    ]
    got = values(exposure("2026-07-01", pollutants=rows))
    assert (got["pollutants.q"], got["pollutants.excess"], got["complies"]) == ([0.5, 0.25], [2.5, 0.5], True)


def test_a_row_without_its_concentration_is_never_zero():
    with pytest.raises(normativ.NormativError, match=r"pollutants\.1: C is missing"):
        exposure("2026-07-01", pollutants=[{"name": "CO", "C": "1 mg/m^3"}, {"name": "NO2"}])
