import json
import shutil
from pathlib import Path

import pytest

from normativ.chaining import evaluate_scenario
from normativ.scenario.scenario import read_scenario
from normativ.workbench.moves import compare_results

ROOT = Path(__file__).parents[2]
TOLL = """
method: toll
title: Toll
results: [toll, affordable, label]
quantities:
  kind: {title: Kind, one_of: toll.rates}
  mass: {title: Mass, unit: t, valid: mass > 0}
  k:
    title: Multiplier
    editions:
      - {until: 2024-12-31, formula: 2}
      - {from: 2025-01-01, formula: 3}
  rate: {title: Rate, unit: rub/t, lookup: {table: toll.rates, column: rate, where: {kind: kind}}}
  toll: {title: Toll, unit: rub, formula: k * rate * mass}
  affordable: {title: Affordable, type: verdict, formula: toll <= 250 rub}
  label: {title: Label, unit: t, formula: mass / 2}
"""
RATES = """
table: toll.rates
title: Rates
columns:
  kind: {key: exact}
  rate: {unit: rub/t}
  axles: {}
rows:
  - {kind: lorry, until: 2024-12-31, rate: 10, axles: 2}
  - {kind: lorry, from: 2025-01-01, until: 2025-12-31, rate: 12, axles: 2}
  - {kind: bus, rate: 5, axles: 3}
"""
LORRY = "method: toll\ndate: 2024-06-01\ninputs: {kind: lorry, mass: 10 t}"


def entry(line):
    return f"method: toll\nquantities:\n  {line}"


def rows(*lines):
    return "\n  - ".join(["table: toll.rates\nrows:", *lines])


@pytest.fixture
def diff(cli, overlay, saved):
    """Compares the toll with the toll under some more files, on the lorry's scenario."""
    base = overlay(TOLL, RATES)

    def compare(*documents, options=(), scenario=LORRY, as_text=False):
        rules = (
            ["--against", base, "--rules", base, "--rules", overlay(*documents)]
            if documents
            else ["--rules", base]
        )
        status, out, err = cli(
            "diff", saved(scenario), *rules, *options, *([] if as_text else ["--format", "json"])
        )
        assert status == 0, err
        return out if as_text else json.loads(out)

    return compare


def moved(report):
    results = report["scenarios"][0]["results"]
    return {result["name"]: (result["old"], result["new"]) for result in results if result["moved"]}


def cells(change):
    values = ([cell[side] and cell[side]["value"] for side in ("old", "new")] for cell in change["cells"])
    return [
        (*c["row"].values(), c["from"], c["until"], *v) for c, v in zip(change["cells"], values, strict=True)
    ]


def test_an_entry_its_dependents_and_its_results(diff):
    report = diff(entry("toll: {formula: 2 * k * rate * mass}"))
    (change,) = report["changes"]
    assert (change["old"], change["new"]) == (
        {"formula": "k * rate * mass"},
        {"formula": "2 * k * rate * mass"},
    )
    assert change["dependents"] == {"toll": ["affordable"]} and change["place"].endswith("0.yaml:3")
    assert list(moved(report).items()) == [("affordable", (True, False)), ("toll", (200, 400))]
    assert [flip["name"] for flip in report["flipped"]] == ["affordable"]
    assert report["scenarios"][0]["results"][1]["relative_change"] == 1


@pytest.mark.parametrize(
    ("lang", "first", "arrow"),
    [
        ("en", "Verdicts that flip: 1", "200.00 rub  →  400.00 rub  +100 %"),
        ("ru", "Выводы, которые меняются: 1", "200,00 руб.  →  400,00 руб.  +100 %"),
    ],
)
def test_flipped_verdicts_come_first(diff, lang, first, arrow):
    text = diff(entry("k: {formula: 4}"), options=["--lang", lang], as_text=True)
    assert text.splitlines()[3] == first
    assert text.index("affordable") < text.index("+ formula: 4") < text.index(arrow)


def test_a_cell_reaches_only_the_readers_of_its_column(diff):
    rate, axles = (diff(rows(f"{{kind: lorry, {cell}}}"))["changes"][0] for cell in ("rate: 11", "axles: 4"))
    assert cells(rate) == [
        ("lorry", None, "2024-12-31", 10, 11),
        ("lorry", "2025-01-01", "2025-12-31", 12, 11),
        ("lorry", "2026-01-01", None, None, 11),
    ]
    assert cells(axles) == [("lorry", None, "2025-12-31", 2, 4), ("lorry", "2026-01-01", None, None, 4)]
    assert (rate["dependents"], axles["dependents"]) == ({"toll": ["rate", "toll", "affordable"]}, {})


def test_a_row_that_cuts_into_an_interval_shows_what_it_hides(cli, overlay):
    table = """
        table: bands
        title: Bands
        columns: {x: {key: interval}, y: {}}
        rows: [["[0, 10)", 1], ["[10, 20)", 2]]
    """
    base, laid = overlay(table), overlay('table: bands\nrows: [["[12, 15)", 7]]')
    report = json.loads(
        cli("diff", "--against", base, "--rules", base, "--rules", laid, "air/open-yard", "--format", "json")[
            1
        ]
    )
    assert cells(report["changes"][0]) == [("[12, 15)", None, None, 2, 7)]


@pytest.mark.parametrize(
    "change",
    [
        entry("k: {from: 2025-07-01, formula: 5}"),
        entry("k: {editions: [{until: 2024-12-31, formula: 2}, {from: 2025-01-01, formula: 5}]}"),
        rows("{kind: lorry, from: 2025-07-01, rate: 20}"),
    ],
)
def test_a_change_of_another_date_moves_nothing_and_says_so(diff, change):
    report = diff(change)
    assert moved(report) == {} and "--date 202" in report["remarks"][0]
    report = diff(change, options=["--date", "01.07.2025"])
    assert moved(report) == {"toll": (360, 600)} and report["remarks"] == []


def test_two_dates(diff):
    report = diff(options=["--date", "2024-12-31", "--date", "2025-01-01"])
    k, table = report["changes"]
    assert (k["name"], k["old"], k["new"]) == ("k", {"formula": "2"}, {"formula": "3"})
    assert cells(table) == [("lorry", None, None, 10, 12)]
    assert moved(report) == {"affordable": (True, False), "toll": (200, 360)}


def test_two_dates_of_one_edition_run_nothing(diff):
    report = diff(options=["--date", "2023-01-01", "--date", "2024-01-01"])
    assert (report["changes"], report["scenarios"][0]["status"]) == ([], "unreached")


def test_a_calculation_with_a_date_of_its_own_is_named(diff):
    chain = "calculations:\n  a: {method: toll, date: 2024-01-01, inputs: {kind: bus, mass: 1 t}}"
    report = diff(scenario=chain, options=["--date", "2024-12-31", "--date", "2025-01-01"])
    assert moved(report) == {} and "date of its own" in report["remarks"][0]


def test_scenarios_that_begin_or_cease_to_be_refused(diff):
    (effect,) = diff(entry("mass: {valid: mass < 5 t}"))["scenarios"]
    assert effect["status"] == "now_refused" and "mass < 5 t" in effect["refusal"]
    later = LORRY.replace("2024", "2026")
    report = diff(rows("{kind: lorry, from: 2026-01-01, rate: 20}"), scenario=later)
    assert report["scenarios"][0]["status"] == "now_runs" and moved(report)["toll"] == (None, 600)


def test_a_new_warning_is_reported_but_not_one_whose_number_changes(diff, overlay):
    warned = entry('toll: {warn: {when: toll > 100 rub, en: "{toll} is much."}}')
    assert diff(warned)["scenarios"][0]["warnings_gained"] == ["200.00 rub is much."]
    options = ["--rules", overlay(warned), "--date", "2024-12-31", "--date", "2025-01-01"]
    (effect,) = diff(options=options)["scenarios"]
    assert effect["status"] == "moved" and effect["warnings_gained"] == effect["warnings_lost"] == []


def test_a_change_of_unit_is_no_move(diff):
    report = diff(entry("label: {unit: kg}"))
    assert len(report["changes"]) == 1 and moved(report) == {}


def test_a_small_move_is_shown_with_digits_enough(diff):
    assert "5 t  →  5.0000005 t" in diff(entry("label: {formula: 1.0000001 * mass / 2}"), as_text=True)


def test_a_new_reference_has_no_dependents(diff):
    (change,) = diff(entry("toll: {ref: Order 1}"))["changes"]
    assert (change["status"], change["dependents"]) == ("reworded", {"toll": []})


def test_a_new_alias_is_listed(diff):
    report = diff(rows("{kind: lorry, aliases: [truck]}"), scenario=LORRY.replace("lorry", "truck"))
    assert report["changes"][0]["new"] == {"rows": [{"kind": "lorry", "aliases": ["truck"]}]}
    assert report["scenarios"][0]["status"] == "now_runs"


def test_rows_are_paired_by_name(toy):
    def evaluated(choices):
        rules = toy(f"""
            rows: {{type: list, every: name}}
            rows.name: {{one_of: [{choices}]}}
            rows.y: {{cases: [{{when: name == b, formula: 2}}, {{otherwise: true, formula: 1}}]}}
        """)
        return evaluate_scenario(
            read_scenario({"method": "toy", "want": "rows.y", "rules": str(rules.folder)})
        )

    moves = compare_results(evaluated("b, c"), evaluated("a, b, c"))
    assert [(move.name, move.has_moved) for move in moves] == [
        ("rows.a.y", True),
        ("rows.b.y", False),
        ("rows.c.y", False),
    ]


def test_an_included_coefficient_is_listed_once_and_the_rest_is_not_run(cli, overlay):
    rules = overlay("method: fee.waste\nquantities:\n  share_federal: {formula: 10 %}")
    report = json.loads(cli("diff", "--rules", rules, "--format", "json")[1])
    statuses = {effect["name"]: effect["status"] for effect in report["scenarios"]}
    assert (statuses["money/waste-fee"], statuses["air/boiler-house"]) == ("moved", "unreached")

    rules = overlay("method: fee.common\nquantities:\n  share_federal: {formula: 10 %}")
    report = json.loads(cli("diff", "--rules", rules, "money/boiler-house-fee", "--format", "json")[1])
    (change,) = report["changes"]
    assert change["method"] == "fee.common" and "fee_federal" in change["dependents"]["fee.water"]
    old, new = moved(report)["fee_federal"]
    assert new == pytest.approx(2 * old)


def test_in_a_whole_copy_only_the_edit_differs(cli, tmp_path):
    for folder in ("formulas/money", "tables/money"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    rates = tmp_path / "tables/money/air-rates.yaml"
    rates.write_text(rates.read_text("utf-8").replace("rate: 3.3,", "rate: 6.6,"), "utf-8")
    report = json.loads(cli("diff", "--rules", tmp_path, "money/boiler-house-fee", "--format", "json")[1])
    assert [cells(change) for change in report["changes"]] == [[("CO", "2026-01-01", "2026-12-31", 3.3, 6.6)]]
    assert moved(report)["pollutants.CO.fee"] == pytest.approx((20.5 * 3.3, 20.5 * 6.6))


def test_a_scenario_that_names_the_overlay_is_compared_without_it(cli):
    rules = ROOT / "scenarios/air/overlays/older-n"
    old, new = moved(json.loads(cli("diff", "--rules", rules, "air/older-n", "--format", "json")[1]))["n"]
    v = 1.4101
    assert old == pytest.approx(0.532 * v**2 - 2.13 * v + 3.13, abs=1e-3)
    assert new == pytest.approx(3 - ((v - 0.3) * (4.36 - v)) ** 0.5, abs=1e-3)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ([], "nothing to compare"),
        (["--date", "2020-01-01"], "nothing to compare"),
        (["--date", "2020-01-01", "--date", "01.01.2020"], "two different dates"),
        (["--date", "2020-01-01", "--date", "soon"], "soon"),
        (["--rules", "nowhere"], "nowhere"),
        (["--date", "2020-01-01", "--date", "2021-01-01", "--want", "Cm"], "Name the scenarios"),
        (["--date", "2020-01-01", "--date", "2021-01-01", "air/boiler"], "air/boiler-house"),
    ],
)
def test_bad_requests(cli, arguments, words):
    status, out, err = cli("diff", *arguments)
    assert (status, out) == (2, "") and words in err


def test_a_named_scenario_that_neither_side_runs_is_bad_input(cli, saved):
    status, _, err = cli("diff", "--date", "2020-01-01", "--date", "2021-01-01", saved("method: air.stak"))
    assert status == 2 and "Did you mean air.stack?" in err
