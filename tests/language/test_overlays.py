"""Overlays and dated editions."""

import shutil
from pathlib import Path

import pytest

import normativ
from cases import LAB_CM, refusal, stack, values

ROOT = Path(__file__).parents[2]
DOUBLED = pytest.approx(2 * 0.2234, abs=0.0002)


def entry(text):
    return f"method: air.stack\nquantities:\n  {text}\n"


def fingerprint(**keywords):
    return stack(["Cm"], **keywords).to_dict()["rules"]["fingerprint"]


def overlaid_steps(result):
    return [step["name"] for step in result.to_dict()["steps"] if step["overlay"]]


def test_three_lines_replace_one_entry_and_the_derivation_says_so(overlay):
    folder = overlay(entry("n: {formula: 2}"))
    result = stack(["Cm"], rules=[folder])
    step = next(step for step in result.to_dict()["steps"] if step["name"] == "n")
    assert (values(result)["Cm"], overlaid_steps(result)) == (DOUBLED, ["n"])
    assert (step["title"], step["ref"], step["overlay"]) == (
        "Exit coefficient n",
        "",
        f"{folder / 'formulas' / '0.yaml'}:3",
    )
    assert values(stack(["Cm"]))["Cm"] == LAB_CM


def test_a_later_overlay_wins(overlay):
    rules = [overlay(entry("n: {formula: 5}")), overlay(entry("n: {formula: 2}"))]
    assert values(stack(["Cm"], rules=rules))["Cm"] == DOUBLED


def test_a_new_default_keeps_the_inputs_limits(overlay):
    rules = overlay(entry("eta: {default: 2}"))
    assert values(stack(["Cm"], rules=rules))["Cm"] == DOUBLED
    assert "eta > 0" in refusal(["Cm"], rules=rules, eta=-1)


def test_a_new_default_is_used_but_keeps_the_routes(overlay):
    rules = overlay(entry("A: {default: 160}\n  F: {default: 2}"))
    for inputs, A, F in (({}, 160, 2), ({"region": "Tula", "state": "gas"}, 140, 1)):
        result = stack(["A", "F"], rules=rules, base=inputs)
        assert (result["A"], result["F"]) == (A, F)


def test_a_new_formula_keeps_its_condition_and_its_route(overlay):
    rules = overlay(entry("vm: {formula: 1 m/s}\n  dT: {formula: T_gas - T_air + 1 K}"))
    assert "does not apply" in refusal(["vm"], rules=rules, dT="-10 K")
    assert "131 K from T_gas" in stack(["dT"], rules=rules, T_gas="150 °C", T_air="20 °C").warnings[0]


def test_a_whole_new_entry_keeps_the_guard_until_it_is_replaced(overlay):
    assert "H > 0" in refusal(rules=overlay(entry("H: {title: Height, unit: m}")), H="-5 m")
    assert stack(["H"], rules=overlay(entry("H: {valid: true}")), H="-5 m")["H"].magnitude == -5


def test_a_new_reference_keeps_the_calculation(overlay):
    assert (
        values(stack(["Cm"], rules=overlay(entry("Cm: {note: Checked}\n  n: {ref: ond-86}"))))["Cm"] == LAB_CM
    )


def test_cobalt_can_stand_beside_carbon_monoxide(overlay):
    rules = overlay("table: air.substances\nrows: [{substance: Co, title: Кобальт, once: 0.001}]")
    assert [values(stack(["PDK"], rules=rules, substance=name))["PDK"] for name in ("Co", "CO")] == [0.001, 5]
    assert "may mean" in refusal(rules=rules, substance="co")


def test_a_new_limit_keeps_the_calculation(overlay):
    assert "n comes to 1" in refusal(["Cm"], rules=overlay(entry("n: {valid: n > 1}")))


@pytest.mark.parametrize("title", ["", "title: New n, "])
def test_a_dated_entry_leaves_other_dates_alone(overlay, title):
    rules = overlay(entry(f"n: {{{title}from: 2030-01-01, formula: 2}}"))
    assert [values(stack(["Cm"], date=day, rules=rules))["Cm"] for day in ("2029-12-31", "2030-01-01")] == [
        LAB_CM,
        DOUBLED,
    ]


def test_a_whole_copy_counts_only_its_edits_and_each_edit_counts_at_once(tmp_path):
    for folder in ("formulas", "tables"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    file = tmp_path / "formulas/air/stack/2-maximum.yaml"
    file.write_bytes(b"# a comment\r\n" + file.read_bytes().replace(b"\n", b"\r\n"))
    assert fingerprint(rules=tmp_path) == fingerprint()
    assert overlaid_steps(normativ.run("air/summation", tmp_path)) == []
    file.write_bytes(file.read_bytes().replace(b"(5 - F) / 4", b"(5 - F) / 8"))
    result = stack(["Xm", "PDK"], rules=tmp_path, substance="SO2")
    assert (values(result)["Xm"], overlaid_steps(result)) == (pytest.approx(430 / 2, abs=1), ["Xm"])
    assert fingerprint(rules=tmp_path) != fingerprint()


def test_one_table_cell_from_a_date(overlay):
    rules = overlay("table: air.substances\nrows:\n  - {substance: 301, from: 2030-01-01, once: 0.15}")
    before, after = (
        stack(["PDK", "PDK_daily"], date=day, rules=rules, substance="NO2")
        for day in ("2029-12-31", "2030-01-01")
    )
    assert [values(before)["PDK"], values(after)["PDK"], values(after)["PDK_daily"]] == [0.2, 0.15, 0.1]
    assert (overlaid_steps(before), overlaid_steps(after)) == ([], ["PDK_once"])
    assert fingerprint(rules=rules) != fingerprint()


def test_a_new_table_row(overlay):
    rules = overlay(
        "table: air.substances\nrows:\n  - {substance: styrene, title: Стирол, code: 0620, once: 0.04}"
    )
    assert values(stack(["PDK"], rules=rules, substance="620"))["PDK"] == 0.04


@pytest.mark.parametrize(
    ("document", "words"),
    [
        (entry("nn: {formula: 2}"), "0.yaml:3: There is no quantity nn"),
        (entry("n: {formla: 2}"), "Did you mean formula"),
        (entry("n: {formula: 2 m}"), "gives m"),
        (entry("n: {formula: Cm / 1 mg/m^3}"), "n → Cm → n"),
        (entry("n: {formula: 2, basis: guessed}"), "printed"),
        (
            entry("n: {formula: 2, cases: [{otherwise: true, formula: 1}]}"),
            '"formula" does not go with cases',
        ),
        (entry("n: {cases: [{otherwise: true}]}"), "Exactly one of these is needed"),
        (
            entry("n: {editions: [{until: 2020-01-01, formula: 1}, {from: 2020-01-01, formula: 2}]}"),
            "at once",
        ),
        (
            entry("n: {editions: [{from: 2020-01-01, formula: 1}]}"),
            "date: No edition of n is in force on 2016-07-01",
        ),
        (entry("n: {formula: 2}").replace("stack", "stak"), "Did you mean air.stack"),
        ("table: air.substance\nrows: [{substance: NO2, once: 1}]", "Did you mean air.substances"),
        ("table: air.substances\nrows: [{substance: N02, once: 1}]", "Did you mean"),
        ("table: air.substances\nrows: [{substance: NO2, once: 0.02}]", "daily <= once"),
        ("table: air.substances\nrows: [{substance: co, title: Cobalt, once: 4}]", "looks like CO"),
        (entry("Сm: {title: Cyrillic, formula: 1}"), "looks like Cm"),
        (entry("H: {from: 2020-01-01, valid: H > 50 m}"), "does not go with from"),
        ("n: {formula: 2}", "does not say what it holds"),
    ],
)
def test_a_slip_in_an_overlay_never_passes_in_silence(overlay, document, words):
    assert words in refusal(["Cm"], rules=overlay(document))


def test_an_entry_in_two_files_of_one_overlay(overlay):
    assert "given twice" in refusal(rules=overlay(entry("n: {formula: 2}"), entry("n: {formula: 3}")))


def test_a_misspelt_folder_beside_a_right_one(overlay):
    folder = overlay(entry("n: {formula: 2}"), "table: air.substances\nrows: [{substance: NO2, once: 1}]")
    (folder / "tables").rename(folder / "table")
    assert "Rename it to tables" in refusal(rules=folder)


@pytest.mark.parametrize("rules", [5, [None], object()], ids=type)
def test_rules_that_are_no_folder(rules):
    assert refusal(rules=rules)


def test_a_folder_that_would_change_nothing(tmp_path):
    assert "no such folder" in refusal(rules=tmp_path / "nowhere")
    assert "would change nothing" in refusal(rules=tmp_path)
