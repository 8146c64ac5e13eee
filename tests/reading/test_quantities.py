"""Numbers and units as people type them, with a test for each trap that pint sets."""

import contextlib
import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import normativ
from cases import LAB_CM, refusal, stack, values
from normativ.errors import Place
from normativ.reading.measures import read_measure
from normativ.reading.nodes import Node
from normativ.units.spelling import read_unit

HERE = Place("test")


def read(text, unit):
    return read_measure(Node(text, HERE), "x", read_unit(unit, HERE)).value


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("1,5 m", "m", 1.5),
        ("35м", "m", 35),
        ("35 м.", "m", 35),
        ("35 М", "m", 35),
        ("1\u00a0400 мм", "m", 1.4),
        ("−4,5 К", "K", -4.5),
        ("3,766E-06 г/с", "g/s", 3.766e-6),
        ("3,7·10⁻⁶ г/сек", "g/s", 3.7e-6),
        ("12 г/c", "g/s", 12),
        ("12 Г/С", "g/s", 12),
        ("38 880 м3/ч", "m^3/s", 10.8),
        ("10.8 m3/s", "m^3/s", 10.8),
        ("10.8 m**3 / s", "m^3/s", 10.8),
        ("10.8 куб.м/с", "m^3/s", 10.8),
        ("500 мкг/м³", "mg/m^3", 0.5),
        ("2 mg·m^-3", "mg/m^3", 2),
        ("100 degC", "K", 100),
        ("125 °С", "degC", 125),
        ("125 С", "degC", 125),
        ("25,0 град", "degC", 25),
        ("300 K", "degC", 26.85),
        ("60 дБА", "dB", 60),
        ("75 %", "", 0.75),
        ("3 руб./усл. т", "rub/reduced_t", 3),
        ("2 t", "kg", 2000),
        ("3,766Е−06 г/сек.", "g/s", 3.766e-6),
        ("36 тыс. м³/час", "m^3/s", 10),
        ("3600 м.куб/ч", "m^3/s", 1),
        ("3600 КУБ.М/Ч", "m^3/s", 1),
        ("7,2 кг в час", "g/s", 2),
        ("1\u202f250,50 руб.", "rub", 1250.5),
        ("1,5 млн руб.", "rub", 1.5e6),
        ("60 дБ(А)", "dB", 60),
        ("60 дба", "dB", 60),
        ("20 ⁰С", "degC", 20),
        ("20 градусов Цельсия", "degC", 20),
        ("5 Кг", "g", 5000),
        ("2 H", "min", 120),
    ],
)
def test_spellings(text, unit, value):
    assert read(text, unit) == value


@pytest.mark.parametrize(
    ("text", "unit", "words"),
    [
        ("1 ton", "kg", '"ton"'),
        ("1 kt", "kg", '"kt"'),
        ("1 Mg", "kg", '"Mg"'),
        ("1 Мг/м3", "mg/m^3", '"Мг"'),
        ("1.05.2024", "m", "is a date"),
        ("5 нм3/ч", "m^3/s", '"нм"'),
        ("29 т/год", "g/s", "operating hours"),
        ("29 т/г", "g/s", "operating hours"),
        ("120 кг/г", "", "takes no unit"),
        ("60 dB", "", "takes no unit"),
        ("1 г/м*с", "g/(m*s)", "below the line"),
        ("1,400.5 m", "m", "not a finite number"),
        ("1 40 m", "m", "not a finite number"),
        ("20-30 m", "m", "not a finite number"),
        ("2*3 m", "m", "unit"),
        ("35 m high", "m", "unit"),
        ("1e999 m", "m", "not a finite number"),
        ("nan m", "m", "not a finite number"),
        (".inf", "m", "not a finite number"),
    ],
)
def test_what_is_never_guessed(text, unit, words):
    with pytest.raises(normativ.NormativError, match=words):
        read(text, unit)


@settings(max_examples=1000)
@given(st.text("0123456789 .,eE-^*/()%°·³mkgsмKC", max_size=14) | st.text(max_size=12))
def test_any_text_is_a_finite_number_or_a_refusal(text):
    with contextlib.suppress(normativ.NormativError):
        assert math.isfinite(read("1" + text, "m"))


def test_a_bare_number_is_taken_in_the_methods_unit_with_a_warning():
    result = stack(["Cm"], H=35)
    assert values(result)["Cm"] == LAB_CM
    assert result.warnings == ["scenario.inputs.H: H has no unit and is taken as 35 m."]


def test_a_comma_that_may_group_thousands_is_reported():
    assert "decimal comma" in stack(["Cm"], D="1,400 m").warnings[0]
    assert stack(["Cm"], D="1,400 м").warnings == []


def test_python_values():
    first = stack(["V1", "T_gas", "M"], T_gas="125 °C")
    changes = {"A": np.float32(240), "M": first["M"].to("kg/hour"), "V1": first["V1"], "dT": None}
    assert values(stack(["Cm"], **changes, T_gas=first["T_gas"].to("K"), T_air="25 °C"))["Cm"] == LAB_CM


@pytest.mark.parametrize(
    "value", [math.nan, math.inf, np.nan, 10**5000, True, 1j, object(), [35], {"m": 35}], ids=type
)
def test_python_values_that_are_no_height(value):
    assert "scenario.inputs.H" in refusal(H=value)
