from decimal import Decimal

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from stacks import calculated, inputs_of, stacks

from cases import all_steps, arithmetic, values

# How many of each unit make one of the method's.
SPELLINGS = {
    "m": {"мм": 1000, "cm": 100, "km": "0.001", "м": 1},
    "m/s": {"км/ч": "3.6", "cm/s": 100, "м/сек": 1},
    "mg/m^3": {"мкг/м³": 1000, "g/m3": "0.001", "мг/л": "0.001", "мг/куб.м": 1},
    "g/s": {"кг/ч": "3.6", "mg/s": 1000, "т/сут": "0.0864", "g/min": 60},
    "K": {"°C": 1, "град": 1, "К": 1},
}


@given(stacks(), st.data())
def test_the_units_of_the_inputs_do_not_matter(source, data):
    retyped = {}
    for name, text in inputs_of(source).items():
        if isinstance(text, str):
            number, unit = text.split()
            other, size = data.draw(st.sampled_from(list(SPELLINGS[unit].items())))
            retyped[name] = f"{Decimal(number) * Decimal(size)} {other}"
    want = ["Cm", "Xm", "Um", "PDV", "complies", "height_class"]
    assert (
        calculated(source, want, **retyped).to_dict()["results"]
        == calculated(source, want).to_dict()["results"]
    )


@settings(max_examples=30)
@given(stacks())
def test_each_printed_substitution_gives_its_result(source):
    assume(source.H_min is not None and source.H_iterated is not None)
    want = ["Cm", "Um", "PDV_settlement", "C_mouth", "cleaning_needed", "H_min", "H_iterated", "X_influence"]
    result = calculated(
        source,
        [*want, "points.C", "wind_rose.L_zone"],
        x_settlement="900 m",
        points=[{"x": "30 m", "y": "-4 m"}, {"x": "7 km", "y": "1 km"}],
        wind_rose=[{"name": "N", "P": "35 %"}, {"name": "S", "P": "65 %"}],
    )
    steps = [
        step for step in all_steps(result.to_dict(lang="ru")["steps"]) if isinstance(step["value"], float)
    ]
    checked = [step for step in steps if step["substituted"]]
    assert len(checked) > 40
    assert {step["kind"] for step in steps if not step["substituted"]} <= {"solve", "lookup"}
    for step in checked:
        assert arithmetic(step["substituted"]) == pytest.approx(step["value"], rel=5e-4), step


@given(stacks())
def test_the_permissible_emission_just_meets_the_limit(source):
    permitted = calculated(source, ["PDV"])["PDV"]
    again = values(calculated(source, ["Cm", "complies"], M=permitted))
    assert again["complies"] is True
    assert again["Cm"] + source.C_bg == pytest.approx(source.PDK, rel=1e-12)
    assert calculated(source, ["complies"], M=permitted * (1 + 1e-9))["complies"] is False


@given(stacks())
def test_the_minimum_height_just_meets_the_limit(source):
    assume(source.H_min is not None and source.H_min > 2)
    lowest = calculated(source, ["H_min"], H=None)["H_min"]
    for taller in (1, 1.001, 1.1, 2):
        assert calculated(source, ["complies"], H=lowest * taller)["complies"] is True
    assert calculated(source, ["complies"], H=lowest * (1 - 1e-8))["complies"] is False
