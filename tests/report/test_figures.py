"""Declared figures: their checks, their numbers, and when they are left out."""

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from xml.etree import ElementTree

import pytest

import normativ
from normativ.figures.pictures import pictures
from normativ.figures.plots import plot_of
from normativ.figures.values import subjects
from normativ.reporting.declared import declared_conclusions, declared_tables
from normativ.reporting.report import report_bytes

BOX = """
    side: {unit: m}
    depth: {unit: cm, default: 50 cm}
    most: {unit: l}
    volume: {unit: m^3, formula: side^2 * depth}
    weight: {unit: t, formula: volume * 2 t/m^3}
    walls: {type: list}
    walls.name: {one_of: [N, E, S, W]}
    walls.height: {unit: m}
"""
GROWTH = "curve: {vary: side, between: [1 m, 3 m], of: volume, limits: most, marks: side}"


def box(toy, figure):
    return toy(BOX, f"method: toy\nfigures:\n  one: {{title: Box, {figure}}}")


def plots(result):
    [evaluation] = result.evaluations.values()
    return {
        figure.name: plot_of(figure, frame)
        for figure in evaluation.method.figures
        if figure.kind in ("curve", "isolines", "bars", "rose")
        for frame, _ in subjects(figure, evaluation.root)
    }


def drawn(result, form="svg"):
    return [picture for each in result.evaluations.values() for picture in pictures(each, "en", form)]


def test_a_curve_follows_the_varied_quantity_and_widens_to_its_mark(toy):
    plot = plots(box(toy, GROWTH).run("volume", side="5 m", most="4000 l"))["one"]
    assert plot.xs[0] == 1 and plot.xs[-1] > 5 and 5 in plot.xs
    assert plot.traces[0].values == pytest.approx([x**2 / 2 for x in plot.xs])
    assert set(plot.limits[0].values) == {4}


def test_isolines_vary_two_quantities_column_by_column(toy):
    figure = "isolines: {vary: [side, depth], between: [[1 m, 2 m], [0, 1 m]], of: volume}"
    plot = plots(box(toy, figure).run("volume", side="5 m"))["one"]
    assert plot.traces[0].values == pytest.approx([x**2 * y / 100 for x in plot.xs for y in plot.ys])


def test_a_rose_turns_choices_into_bearings(toy):
    walls = [{"name": "W", "height": "4 m"}, {"name": "N", "height": "1 m"}, {"name": "E", "height": "2 m"}]
    plot = plots(box(toy, "rose: {rows: walls, direction: name, of: height}").run("depth", walls=walls))[
        "one"
    ]
    assert (plot.xs, plot.traces[0].values) == ([0, 90, 270], [1, 2, 4])


def test_what_the_inputs_do_not_allow_is_left_out(toy):
    assert plots(box(toy, GROWTH).run("volume", side="2 m"))["one"].limits == []
    for figure in (
        "curve: {vary: depth, between: [0, 1 m], of: volume}",
        "curve: {vary: depth, of: depth, marks: side}",
        "curve: {vary: side, between: [1 m, 1 m], of: volume}",
        "curve: {vary: side, between: [1 m, 2 m], of: ln(-side / 1 m)}",
        "curve: {vary: side, between: [-1 m, 1 m], of: side * 1.7 * 10^308}",
        "bars: {rows: walls, of: height}",
        "sketch: [{line: [[0, 0], [9, 9]]}, {at: [1, 1], show: volume}]",
        f"when: depth > 1 m, {GROWTH}",
    ):
        assert drawn(box(toy, figure).run("depth")) == [], figure


def test_a_caption_names_a_pinned_value_that_does_not_follow(toy):
    method = box(toy, "curve: {vary: side, between: [1 m, 3 m], of: weight}")
    [picture] = drawn(method.run("weight", {"assume": {"volume": "1 m^3"}}))
    assert picture.caption == "Box, held as given: volume"


@pytest.mark.parametrize(
    ("figure", "complaint"),
    [
        ("curve: {vary: sid, between: [1 m, 3 m], of: volume}", "side"),
        ("curve: {vary: side, between: [1 m, 3 s], of: volume}", "3 s"),
        ("curve: {vary: side, between: [1 m, 3 m], of: volume, limits: weight}", "t meets m³"),
        ("curve: {vary: side, of: volume, marks: volume}", "m³ meets m"),
        ("curve: {vary: side, of: volume}", "between"),
        ("curve: {vary: side, between: [1 m, 3 m], of: []}", "0 values where 1"),
        ("isolines: {vary: [side], between: [[1 m, 3 m]], of: volume}", "1 values where 2"),
        ("bars: {rows: side, of: volume}", "not a list"),
        ("bars: {rows: walls, of: name}", "a number"),
        ("rose: {rows: walls, direction: height, of: height}", "neither an angle nor a choice"),
        ("table: {rows: walls, of: {formula: height, unit: s}}", "m meets s"),
        ("sketch: [{dot: [1, 200]}]", "off the sketch"),
        ("sketch: [{line: [[1, 2], [3, 4]], text: a}]", "does not go with"),
        ("conclusion: Big", "does not go with"),
        ("pie: {of: volume}", "pie"),
    ],
)
def test_a_faulty_figure_is_refused_when_the_rules_load(toy, figure, complaint):
    message = box(toy, figure).refusal("depth")
    assert complaint in message and "1.yaml:3" in message


def test_an_overlay_may_remove_a_figure_or_leave_one_unfit(overlay):
    folder = overlay("""
        method: water.outfall
        figures:
          needs_none:
        quantities:
          outlet: {title: Outlet, one_of: [left, middle]}
          xi: {formula: 1}
    """)
    result = normativ.run({"method": "water.outfall", "inputs": {"outlet": "left"}, "want": "xi"}, folder)
    kinds = [(figure.name, figure.kind) for figure in result.evaluations[""].method.figures]
    assert kinds == [("outfall", "unfit"), ("needs_treatment", "conclusion")]
    assert "is left out of this report" in report_bytes(result, "md", "en").decode()


def test_the_stack_figures_meet_their_marks():
    result = normativ.run("air/boiler-house-zone")
    before, found = result.to_dict(), plots(result)
    plume, height, zone = found["plume"], found["height"], found["zone"]
    at = dict(zip(plume.xs, plume.traces[0].values, strict=True))
    # The practicum's boiler house: 3.32 mg/m³ at 430 m against a limit of 3, and a stack of 42.2 m.
    assert [(round(x), round(at[x], 2)) for _, x in plume.marks] == [(430, 3.32), (597, 3)]
    assert max(at.values()) == at[plume.marks[0][1]]
    assert height.traces[0].values[height.xs.index(height.marks[1][1])] == pytest.approx(3)
    # The south wind, 18 % of the time, stretches the zone to the north: 600 · 18/12.5.
    assert (zone.xs[0], zone.traces[0].values[0]) == (0, pytest.approx(864))
    assert result.to_dict() == before


@pytest.mark.parametrize(
    ("example", "captions"),
    [
        (
            "air/boiler-house-zone",
            ["along the plume", "from above", "stack height", "Wind rose", "sanitary zone"],
        ),
        ("water/jet-under-ice", ["The outfall"]),
        ("road/highway-gap", ["Concentrations", "Sound levels"]),
        ("noise/plant-two-fans", ["octave spectrum against its limits: house"]),
    ],
)
def test_the_shipped_figures_are_drawn(example, captions):
    for picture, words in zip(drawn(normativ.run(example)), captions, strict=True):
        assert words in picture.caption
        assert len(ElementTree.fromstring(picture.content).findall(".//{*}path")) > 20


def test_threads_draw_the_same_picture(toy):
    result = box(toy, GROWTH).run("volume", side="2 m", most="1000 l")
    with ThreadPoolExecutor(3) as pool:
        contents = {picture.content for found in pool.map(drawn, [result] * 3) for picture in found}
    assert len(contents) == 1


def test_the_manuals_example(overlay):
    manual = (Path(__file__).parents[2] / "docs/reports.md").read_text(encoding="utf-8")
    result = normativ.run("air/boiler-house-zone", overlay(manual.split("```yaml\n")[1].partition("```")[0]))
    [evaluation] = result.evaluations.values()
    assert "plume_from_above" not in (found := plots(result))
    # The concentration is in proportion to the emission: twice the practicum's 3.32 mg/m³.
    assert found["emission"].traces[0].values[-1] == pytest.approx(6.64, abs=0.01)
    assert [table.header[-1].en[-5:] for table, _ in declared_tables(evaluation)] == ["µg/m³"]
    assert [words.en[0] for words in declared_conclusions(evaluation, "en") if "allowed" in words.en] == [
        *"345"
    ]
