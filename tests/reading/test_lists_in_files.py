"""A scenario's lists: kept in files, continued over several rows, or written as bare values."""

from pathlib import Path

import pytest

import normativ
from cases import LAB_CM, LAB_YAML, values
from normativ.errors import Place
from normativ.reading.nodes import from_python
from normativ.rulebook import open_rulebook
from normativ.running import run_scenario
from normativ.scenario.inputs import Inputs
from normativ.scenario.scenario import scenario_from
from workbooks import xlsx

PIPES = """
    pipes: {type: list, needs: [name], same_for: {name: [H, D]}}
    pipes.name: {type: text}
    pipes.H: {unit: m}
    pipes.D: {unit: m, default: 1 m}
    pipes.F: {default: 1}
    pipes.load: {unit: m^2, formula: F * H * D}
"""


def test_a_scenario_as_it_is_typed():
    result = values(normativ.run(Path(__file__).parent / "samples/typed.yaml"))
    assert (result["Cm"], result["Xm"]) == (LAB_CM, pytest.approx(430.7, abs=0.05))


def test_a_path_starts_at_the_scenario_but_on_the_command_line_here(cli, saved, tmp_path, monkeypatch):
    (tmp_path / "data").mkdir()
    saved(xlsx({"a": [["x, км"], [1]], "b": [["x, км", "кто"], [2, "я"]]}), "data/points.xlsx")
    saved("x, м\n3000\n", "data/more.csv")
    scenario = saved(LAB_YAML + "  points: data\\points.xlsx#B\nwant: points.x")
    result = normativ.run(scenario)
    assert values(result)["points.x"] == [2000] and '"кто"' in result.warnings[0]
    monkeypatch.chdir(tmp_path / "data")
    assert "3000" in cli("run", scenario, "--set", "points=more.csv")[1]
    assert "Choose from: a, b" in cli("run", scenario, "--set", "points=points.xlsx#2024")[2]


@pytest.mark.parametrize("more", [{"rules": "."}, {"inputs": {"points": "points.csv"}}])
def test_a_scenario_with_no_folder_opens_no_file(more):
    with pytest.raises(normativ.NormativError, match="may open no file"):
        run_scenario(scenario_from(from_python({"method": "air.stack", **more}, "scenario")), "en")


def test_a_further_row_takes_what_describes_the_thing_and_nothing_else(toy, saved):
    table = saved("name;H, m;D, m;F\na;10;2;3\n;;;2\n;10;;\nb;5;;1\na;;;5\n", "pipes.csv")
    assert toy(PIPES)("pipes.load", pipes=table) == [60, 40, 20, 5, 100]


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ("a;10;2\n;20;\n", ["csv:3 (B3)", "20 m here, but 10 m at", "csv:2 (B2)"]),
        ("a;10;\n;;2\n", ["csv:3 (C3)", "2 m here, but nothing at", "csv:2."]),
        ("a;10;2\na;10;\n", ["csv:3:", "nothing here, but 2 m at", "csv:2 (C2)"]),
        ("a;10;2\nИтого;;\n;10;2\n", ['csv:4: "name" is missing']),
    ],
)
def test_rows_of_one_thing_that_differ(toy, saved, rows, words):
    message = toy(PIPES).refusal("pipes.load", pipes=saved("name;H, m;D, m\n" + rows, "pipes.csv"))
    assert [part for part in words if part not in message] == []


def test_written_rows_of_one_thing_agree_by_value(toy):
    pipes, first = toy(PIPES), {"name": "a", "H": "10 m"}
    rows = [first, {"name": "a", "F": 2}, {"name": "a", "H": "1000 cm", "F": 3}]
    assert pipes("pipes.load", pipes=rows) == [10, 20, 30]
    assert "differ in H" in pipes.refusal("pipes.load", pipes=[first, {"name": "a", "H": "11 m"}])


def test_a_missing_input_names_the_columns_that_were_not_used(toy, saved):
    message = toy(PIPES).refusal("pipes.load", pipes=saved("name;Выс-та;F\na;10;2\n", "pipes.csv"))
    assert "H is missing" in message and '"Выс-та"' in message


def test_bare_values_an_empty_list_and_a_list_in_a_cell(saved, tmp_path):
    def read(**inputs):
        method = open_rulebook().method("air.site", Place("test"))
        return Inputs(method, {}, tmp_path).read(from_python(inputs, "inputs").mapping(), {})

    speeds = read(wind_speeds=["2 m/s", "18 km/h"])["wind_speeds"].value
    assert [row.values["wind_speeds.u"].value for row in speeds] == [2, 5]
    assert read(groups=[])["groups"].value == ()
    assert read(groups=None, receptors=[]) == {}
    saved("Группа;Вещества\n6204;301 + 330\n", "groups.csv")
    (group,) = read(groups="groups.csv")["groups"].value
    members = group.values["groups.members"].value
    assert [row.values["groups.members.name"].value for row in members] == ["NO2", "SO2"]
