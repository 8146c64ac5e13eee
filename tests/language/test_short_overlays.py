"""Overlays of three lines: each passes `check`, changes the number, and is named at the steps it touched."""

import pytest
from planting import audited

import normativ
from cases import LAB, all_steps, values

FEE = {"pollutants": [{"substance": "NO2", "mass": "2 t"}]}
# Two tonnes beyond the limit: 2 t · 219 rub/t · 100 in 2026.
THREE_LINES = {
    "coefficient": (
        "method: fee.air\nquantities:\n  k_over_general: {formula: 30}",
        ("fee.air", "2026-12-31", FEE),
        ("fee", 2 * 219 * 30, ["k_over_general"]),
    ),
    "coefficient of an included method": (
        "method: fee.common\nquantities:\n  share_federal: {formula: 10 %}",
        ("fee.air", "2026-12-31", FEE),
        ("fee_local", 2 * 219 * 100 / 2, ["share_federal"]),
    ),
    "table row": (
        "table: fee.air_rates\nrows:\n  - {substance: NO2, from: 2031-01-01, until: 2031-12-31, rate: 2000}",
        ("fee.air", "2031-12-31", FEE),
        ("fee", 2 * 2000 * 100, ["pollutants.0.rate"]),
    ),
    "dated edition": (
        "method: fee.bands\nquantities:\n  k_over: {from: 2026-07-01, formula: 50}",
        ("fee.air", "2026-12-31", FEE),
        ("fee", 2 * 219 * 50, ["k_over"]),
    ),
    "dated edition, before it begins": (
        "method: fee.bands\nquantities:\n  k_over: {from: 2026-07-01, formula: 50}",
        ("fee.air", "2026-06-30", FEE),
        ("fee", 2 * 219 * 100, []),
    ),
    "named edition": (
        "method: fee.air\neditions: {new: {title: New rules, from: 2026-07-01}}\n"
        "quantities: {k_over: {edition: new, formula: 50}}",
        ("fee.air", "2026-12-31", FEE),
        ("fee", 2 * 219 * 50, ["k_over"]),
    ),
    "default": (
        "method: fee.common\nquantities:\n  protected_area: {default: true}",
        ("fee.air", "2026-12-31", FEE),
        ("fee", 2 * 219 * 100 * 2, ["protected_area"]),
    ),
    "default in a row": (
        "method: fee.air\nquantities:\n  pollutants.mass_norm: {default: 5 t}",
        ("fee.air", "2026-12-31", FEE),
        ("fee", 2 * 219, ["pollutants.0.mass_norm"]),
    ),
    "cell taken away": (
        "table: air.substances\nrows:\n  - {substance: NH3, once: none, daily: 0.1}",
        ("air.limit", "2026-12-31", {"substance": "NH3"}),
        ("PDK", 10 * 0.1, ["PDK_daily", "PDK"]),
    ),
    "method": (
        "method: demo.square\ntitle: Area of a square\n"
        "quantities: {a: {title: Side, unit: m}, "
        "S: {title: Area, unit: ha, formula: a^2, ref: Euclid, basis: derived}}",
        ("demo.square", "2026-12-31", {"a": "200 m"}),
        ("S", 4, ["S"]),
    ),
}


@pytest.mark.parametrize("kind", THREE_LINES)
def test_three_lines(overlay, kind):
    text, (method, date, inputs), (name, value, touched) = THREE_LINES[kind]
    folder = overlay(text)
    (file,) = folder.glob("*/0.yaml")
    result = normativ.run({"method": method, "date": date, "inputs": inputs, "want": [name]}, folder)
    record, found = result.to_dict(), audited(folder, method)
    marks = {step["name"]: step["overlay"] for step in all_steps([*record["inputs"], *record["steps"]])}
    assert (len(text.splitlines()), found.faults, found.warnings) == (3, (), ())
    assert values(result)[name] == pytest.approx(value)
    assert {step: mark for step, mark in marks.items() if mark} == dict.fromkeys(touched, f"{file}:3")
    assert (f"{file}:3" in "".join(result.explain().split())) == bool(touched)


def test_an_added_edition_is_named_from_its_first_day(overlay):
    rules = overlay("method: air.stack\neditions: {new: {title: New rules, from: 2030-01-01}}")
    named = [
        normativ.run({"method": "air.stack", "date": day, "inputs": LAB, "want": "Cm"}, rules).to_dict()[
            "edition"
        ]
        for day in ("2029-12-31", "2030-01-01")
    ]
    assert named == ["MRR-2017", "New rules"]


@pytest.mark.parametrize("rows", [2, 30])
def test_the_mark_survives_in_a_long_list(overlay, rows):
    folder = overlay(
        "table: fee.air_rates\nrows:\n  - {substance: CO, from: 2026-01-01, until: 2026-12-31, rate: 5}",
        "method: fee.air\nquantities:\n  pollutants.mass_norm: {default: 5 t}",
    )
    pollutants = [*FEE["pollutants"] * (rows - 1), {"substance": "CO", "mass": "1 t"}]
    scenario = {
        "method": "fee.air",
        "date": "2026-12-31",
        "inputs": {"pollutants": pollutants},
        "want": "fee",
    }
    printed = "".join(normativ.run(scenario, folder).explain().split())
    assert all(f"{file}:3" in printed for file in folder.glob("*/*.yaml"))
