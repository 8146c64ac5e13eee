"""The unit check, with a test for each trap that pint sets inside a formula."""

import math

import pytest

INPUTS = """
L: {unit: km, default: 2 km}
h: {unit: m, default: 8 m}
mass: {unit: kg, default: 10 kg}
share: {unit: "%", default: 30 %}
T: {unit: degC, default: 20 degC}
dT: {unit: K, default: 5 K}
level: {unit: dB, default: 60 dB}
loss: {unit: dB/km, default: 5 dB/km}
rate: {unit: rub/reduced_t, default: 24.8 rub/reduced_t}
annual: {unit: t/year, default: 3 t/year}
"""


def with_entry(toy, unit, formula, more=""):
    return toy(INPUTS + f"y: {{unit: '{unit}', formula: '{formula}', {more}}}")


@pytest.mark.parametrize(
    ("unit", "formula", "value"),
    [
        ("m", "L + h", 2008),
        ("km", "max(h, L, 0)", 2),
        ("", "sqrt(L / h / 10)", 5),
        ("kg", "share * mass", 3),
        ("%", "1 - share", 70),
        ("%", "100 % - share", 70),
        ("", "2^share", 2**0.3),
        ("m", "(h^(1/3))^3 + cbrt(h)^2 * h^(1/3) + h^0.1 * h^0.2 * h^0.7", 24),
        ("m^(1/2)", "sqrt(L)", math.sqrt(2000)),
        ("K", "T - -5 degC", 25),
        ("degC", "T + 2 * dT", 30),
        ("dB", "level + level - loss * L", 110),
        ("dB", "loss * h", 0.04),
        ("rub", "rate * mass * 2 reduced_t/t", 0.496),
        ("kg", "annual * 1 year", 3000),
    ],
)
def test_conversions_are_the_engines_job(toy, unit, formula, value):
    assert with_entry(toy, unit, formula)("y") == pytest.approx(value)


@pytest.mark.parametrize(
    ("unit", "formula", "words"),
    [
        ("m", "h + mass", "kg meets m"),
        ("m", "h + 1", "a plain number meets m"),
        ("m", "h * h", "gives m², but m is declared"),
        ("m", "5", "implied_unit"),
        ("", "exp(h)", "needs a plain number"),
        ("m", "h^share", "not a plain fraction"),
        ("m", "h^1000000", "absurd power"),
        ("K", "T", "gives °C, but K"),
        ("degC", "T + T", "as if it were a difference"),
        ("degC", "2 * T", "as if it were a difference"),
        ("degC", "T - T", "gives K"),
        ("dB", "level + 3", "meets dB"),
        ("", "level", "gives dB"),
        ("rub", "rate * mass", "rub"),
        ("%", "15", "fraction or per cent"),
        ("%", "100 - share", "fraction or per cent"),
        ("%", "min(share, 20)", "fraction or per cent"),
        ("kg", "share / 100 * mass", "by 100"),
        ("%", "h / L * 100", "by 100"),
        ("deg", "atan(1)", "a further rad"),
        ("g/s", "annual", "t/year"),
    ],
)
def test_a_wrong_unit_stops_the_load(toy, unit, formula, words):
    message = with_entry(toy, unit, formula).refusal("L")
    assert "0.yaml:14:" in message and words in message


@pytest.mark.parametrize(
    "condition", ["h > 2", "h > mass", "T > dT", "share > 1 m", "share > 90", "0 <= share <= 1"]
)
def test_conditions_are_checked_too(toy, condition):
    assert condition in with_entry(toy, "m", "h", f"when: {condition}").refusal("L")


def test_a_fit_takes_its_arguments_in_the_stated_units(toy):
    assert with_entry(toy, "", "3 + L / 1000 + T", "numeric: {L: m, T: degC}, when: 1 km < L")("y") == 25
    assert "meets" in with_entry(toy, "", "3 + L", "numeric: {L: kg}").refusal("y")
    assert "meets" in with_entry(toy, "", "L + h", "numeric: {L: m}").refusal("y")


def test_two_arguments_of_a_fit_compare_in_their_units(toy):
    assert with_entry(toy, "", "L", "numeric: {L: km, h: m}, when: L > h")("y") == 2


def test_angles(toy):
    assert with_entry(toy, "deg", "atan(1)", "implied_unit: rad")("y") == pytest.approx(45)
    assert toy("a: {unit: deg}\ny: {numeric: {a: deg}, formula: a * sin(a)}")("y", a="30°") == pytest.approx(
        15
    )


def test_an_implied_unit_is_converted_like_any_other(toy):
    assert with_entry(toy, "g", "0.5 * h", "implied_unit: kg/km")("y") == pytest.approx(4)
    assert "is declared" in with_entry(toy, "g", "0.5 * h", "implied_unit: kg").refusal("y")


def test_a_conversion_shows_in_the_substitution_only(toy):
    step = with_entry(toy, "m", "h + L").run("y").to_dict()["steps"][0]
    assert (step["formula"], step["substituted"]) == ("h + L", "8 + 2·1000")
