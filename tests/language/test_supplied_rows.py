"""Lists whose rows come from the rules."""

import pytest

from cases import values

BANDS = """
bands: {type: list, every: name, plain: level}
bands.name: {one_of: [low, middle, high]}
bands.level: {unit: dB, default: 10 dB}
total: {unit: dB, formula: sum(bands.level)}
"""
LOADS = """
road: {type: list, optional: true}
road.good: {type: text}
road.mass: {unit: t}
rail: {type: list, optional: true}
rail.good: {type: text}
rail.mass: {unit: t}
goods: {type: list, distinct: [road.good, rail.good]}
goods.name: {type: text}
goods.by_road: {unit: t, formula: sum(road.mass where road.good == name)}
goods.mass: {unit: t, formula: by_road + sum(rail.mass where rail.good == name)}
"""


@pytest.mark.parametrize(
    ("bands", "levels"),
    [(None, [10, 10, 10]), ([{"name": "HIGH", "level": "3 dB"}], [10, 10, 3]), ([1, "2 dB", 3], [1, 2, 3])],
)
def test_there_is_a_row_for_every_choice(toy, bands, levels):
    result = toy(BANDS).run(["bands.level", "total"], bands=bands)
    assert (values(result)["bands.level"], values(result)["total"]) == (levels, sum(levels))
    assert (values(result)["bands.middle.level"], result.warnings) == (levels[1], [])


@pytest.mark.parametrize(
    ("bands", "words"),
    [
        ([1, 2], "takes 3 values, not 2"),
        ("5 dB", "takes 3 values, not 1"),
        ([1, 2, 3, 4], "low, middle, high"),
        ([{"name": "low"}, {"name": "Low"}], "twice"),
        ([{"level": "3 dB"}], "name"),
        ([{"name": "midle"}], "Did you mean middle"),
    ],
)
def test_rows_that_fit_no_choice(toy, bands, words):
    assert words in toy(BANDS).refusal("total", bands=bands)


def test_a_row_for_each_different_text(toy):
    road = [{"good": "coal", "mass": "1 t"}, {"good": "sand", "mass": "2 t"}]
    assert toy(LOADS)("goods.mass", road=road, rail=[{"good": "coal", "mass": "4 t"}]) == [5, 2]
    assert toy(LOADS)("goods.sand.mass", road=road) == 2
    assert "good is missing" in toy(LOADS).refusal("goods.mass", rail=[{"mass": "4 t"}])


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("one_of: [low, middle, high]", "type: text", "one_of"),
        ("plain: level", "optional: true", "optional"),
        ("rail.good]", "rail.mass]", "rail.good"),
    ],
)
def test_a_list_that_is_declared_wrongly(toy, old, new, words):
    assert words in toy((BANDS + LOADS.lstrip()).replace(old, new)).refusal("total")


NESTED = """
x: {default: 1}
k: {default: 1}
points: {type: list, varies: [x]}
bands: {type: list, every: name}
bands.name: {one_of: [low, middle, high]}
bands.size: {default: 2}
bands.fixed: {formula: 5 * size}
bands.near: {formula: fixed * x}
bands.both: {formula: near * k}
bands.parts: {type: list, every: name}
bands.parts.name: {one_of: [a, b]}
bands.parts.y: {formula: size + x}
points.sum: {formula: sum(bands.both + bands.near)}
doubled: {with: {k: 2}, formula: sum(points.sum)}
"""
POINTS = [{"x": 3}, {"x": 7}, {"x": 10}]


def test_rows_worked_again_follow_each_varied_value(toy):
    method = toy(NESTED)
    assert method("points.bands.low.parts.a.y", points=POINTS) == [5, 9, 12]
    # Three bands of 10 x (k + 1), over x that total 20.
    assert values(method.run(["points.sum", "doubled"], points=POINTS))["doubled"] == 3 * 10 * 20 * 3


def test_rows_worked_again_share_their_other_steps_and_are_laid_across(toy):
    result = toy(NESTED).run("points.bands.near", points=POINTS)
    assert sum(step["name"].endswith("fixed") for step in result.to_dict()["steps"]) == 3
    for text in (result.explain(), result.summary()):
        assert "Row low middle high 1 30 30 30 2 70 70 70" in " ".join(text.split())


def test_a_warning_that_many_rows_share_is_given_once(toy):
    method = toy(NESTED.replace("size + x}", "size + x, warn: {when: size > 1, ru: Много., en: Large.}}"))
    (warning,) = method.run("bands.parts.y").warnings
    assert warning == "low / a, low / b, middle / a, middle / b, high / a, high / b: Large."
