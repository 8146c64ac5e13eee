"""Overlays that version 0.1 ran. These tests pass against its engine as well."""

import json
from pathlib import Path

import pytest
import yaml

import normativ

CASES = yaml.load(Path(__file__).with_name("overlays.yaml").read_bytes(), yaml.BaseLoader)


def written(case, folder):
    for path, text in case["files"].items():
        (folder / path).parent.mkdir(exist_ok=True)
        (folder / path).write_text(text, encoding="utf-8")
    return folder


@pytest.mark.parametrize("name", CASES)
def test_it_still_gives_its_numbers(name, tmp_path, saved, cli):
    rules, scenario = written(CASES[name], tmp_path), saved(yaml.safe_dump(CASES[name]["scenario"]))
    status, out, err = cli("test", scenario, "--rules", rules)
    assert (status, err) == (0, ""), out
    assert cli("run", scenario, "--rules", rules, "--strict")[::2] == (0, "")


@pytest.mark.parametrize("name", [name for name in CASES if "met" in CASES[name]])
def test_a_run_that_meets_the_fault_gives_no_number(name, tmp_path):
    with pytest.raises(normativ.NormativError):
        normativ.run(CASES[name]["scenario"] | CASES[name]["met"], written(CASES[name], tmp_path))


@pytest.mark.parametrize("command", ["run", "explain"])
@pytest.mark.parametrize("text", ["1..5 step 2", "10…20 мм", "plan.xlsx"])
def test_a_text_is_set_as_typed(command, text, tmp_path, saved, cli):
    case = CASES["text that looks like a sweep"]
    arguments = (saved(yaml.safe_dump(case["scenario"])), "--rules", written(case, tmp_path))
    status, out, _ = cli(command, *arguments, "--set", f"label={text}", "--want", "label", "--format", "json")
    assert (status, json.loads(out)["results"]) == (0, {"label": {"value": text}})


def test_every_row_is_named_in_the_warnings(toy):
    method = toy(
        "rows: {type: list}\nrows.x: {warn: {when: x > 0, en: 'It is {x}.'}}\ny: {formula: sum(rows.x)}"
    )
    assert len(method.run("y", rows=[{"x": x} for x in range(1, 31)]).warnings) == 30
    (shared,) = method.run("y", rows=[{"x": 1}] * 30).warnings
    assert shared.count(",") == 29
