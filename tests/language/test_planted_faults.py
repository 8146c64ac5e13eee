"""Each kind of fault that `normativ check` promises to find, planted in a copy of the shipped rules."""

import re
from typing import NamedTuple

import pytest
from planting import Edit, audited, messages, planted

import normativ
from cases import LAB_CM, stack, values
from normativ.audit.audit import audit
from normativ.reading.rule_files import gather

MAXIMUM, PLUME = "formulas/air/stack/2-maximum.yaml", "formulas/air/stack/3-plume.yaml"
LIMIT, BANDS = "formulas/air/limit.yaml", "formulas/money/fee-bands.yaml"
SETTLING, RATES = "tables/air/settling.yaml", "tables/money/air-rates.yaml"


class Plant(NamedTuple):
    edit: Edit
    # What the message says, and what stands on the line that it names.
    words: str
    line: str


STOPPING = {
    "unit": Plant(Edit(MAXIMUM, "/ 4 * d * H_calc", "/ 4 * d * H_calc^2"), "gives m², but m", "H_calc^2"),
    "unknown unit": Plant(
        Edit(PLUME, "unit: m\n    default: 0", "unit: mile\n    default: 0"), "mile", "mile"
    ),
    "unknown name": Plant(Edit(MAXIMUM, "1.47 / cbrt(f)", "1.47 / cbrt(ff)"), "ff", "cbrt(ff)"),
    "unknown key": Plant(Edit(PLUME, "formula: p * Xm", "formla: p * Xm"), "mean formula", "formla"),
    "cycle": Plant(Edit(PLUME, "formula: u / Um", "formula: r * u / Um"), "k → r → k", "k:"),
    "second cycle": Plant(Edit(MAXIMUM, "800 * vm_prime^3", "800 * vm_prime^3 * m"), "fe → m → fe", "fe:"),
    "gap": Plant(Edit(MAXIMUM, "v >= 2,  ", "v > 2,   "), "No case of n applies when v = 2 m/s", "v < 0.5"),
    "overlap": Plant(
        Edit(PLUME, "k <= 0.25,", "k <= 0.30,"), "Two cases of p apply when k = 0.3", "0.25 < k"
    ),
    "fault in an included method": Plant(
        Edit(LIMIT, "{otherwise: true,", "{when: C_bg > 0,"), "Two cases of PDK apply", "C_bg > 0"
    ),
    "no case in an included method": Plant(
        Edit(
            "formulas/money/fee-common.yaml", "when: federal_city,     formula: 0", "when: false, formula: 0"
        ),
        "No case of fee_local applies when it is a federal city",
        "not federal_city",
    ),
    "table gap": Plant(Edit(SETTLING, "[75, 90)", "[76, 90)"), "such as cleaning = 75 %", "[76, 90)"),
    "table overlap": Plant(Edit(SETTLING, "[75, 90)", "[75, 92)"), "such as cleaning = 90 %", "[90, 100"),
    "table too short": Plant(Edit(SETTLING, "[90, 100]", "[90, 100)"), "no row for cleaning = 100 %", "[90,"),
    "editions overlap": Plant(
        Edit(BANDS, "until: 2019-12-31, formula: 5}", "until: 2020-01-01, formula: 5}"),
        "in force at once: from 2020-01-01 until 2020-01-01",
        "formula: 25",
    ),
    "editions hole": Plant(
        Edit("formulas/money/fee-waste.yaml", "from: 2020-01-01", "from: 2021-01-01"),
        "k_over leave a hole from 2020-01-01 until 2020-12-31",
        "from: 2021-01-01",
    ),
    "dated rows overlap": Plant(
        Edit(RATES, "until: 2024-12-31, rate: 45.4", "until: 2025-01-31, rate: 45.4"),
        "from 2025-01-01 until 2025-01-31",
        "rate: 68.55",
    ),
    "dated rows hole": Plant(
        Edit(
            RATES,
            "from: 2027-01-01, until: 2027-12-31, rate: 294.9",
            "from: 2027-02-01, until: 2027-12-31, rate: 294.9",
        ),
        "leave a hole from 2027-01-01 until 2027-01-31",
        "rate: 294.9",
    ),
    "invariant": Plant(Edit(RATES, "rate: 1.6,", "rate: -1.6,"), "invariant rate > 0", "rate: -1.6"),
}
UNCITED = {
    "reference": Plant(Edit(MAXIMUM, "    ref: itmo-2016 (2.24)\n", ""), "K has no reference", "K:"),
    "one case's reference": Plant(
        Edit(MAXIMUM, "ref: itmo-2016 (2.36)", ""), "Um has no reference", "2.2 * v"
    ),
    "basis": Plant(Edit(PLUME, "(2.37)\n    basis: printed", "(2.37)"), "Cmu has no basis", "Cmu:"),
    "title": Plant(Edit(MAXIMUM, ", en: Buoyancy parameter", ""), 'vm has no "en"', "Параметр нагретого"),
    "table's basis": Plant(Edit("tables/air/regions.yaml", "basis: printed\n", ""), "has no basis", "table:"),
}


def test_the_shipped_rules_pass_with_no_warning():
    found = audit(gather([]))
    assert messages((*found.faults, *found.warnings)) == []
    assert found.counts["proved"] == found.counts["cases"] > 100
    assert {fault.key for fault in found.unproved} == {"jump_unmeasured", "table_unproved"}


def test_all_are_reported_at_once_and_once_each_with_file_and_line(cli, tmp_path):
    plants = STOPPING | UNCITED
    # One row of the table has to carry both its gap and its overlap.
    edits = [plant.edit for kind, plant in plants.items() if kind not in ("table gap", "table overlap")]
    planted(tmp_path, *edits, Edit(SETTLING, "[75, 90)", "[76, 92)"), whole=True)
    plants["table gap"] = plants["table gap"]._replace(line="[76, 92)")
    status, _, err = cli("check", "--rules", tmp_path)
    reported = re.findall(r"^(\S.*\.yaml):(\d+): (.*\n.*)", err, re.MULTILINE)
    for kind, plant in plants.items():
        copy = tmp_path / plant.edit.file
        lines = copy.read_text(encoding="utf-8").splitlines()
        named = [lines[int(n) - 1] for file, n, text in reported if file == str(copy) and plant.words in text]
        assert [plant.line in line for line in named] == [True], (kind, err)
    # The overlapping cases of PDK also leave a gap.
    assert (status, len(reported)) == (1, len(plants) + 1), err


@pytest.mark.parametrize("kind", STOPPING)
def test_a_fault_in_an_overlay_stops_a_run(tmp_path, kind):
    with pytest.raises(normativ.NormativError, match=re.escape(STOPPING[kind].words)):
        stack(["Cm"], rules=planted(tmp_path, STOPPING[kind].edit))


def test_what_is_only_uncited_still_runs(tmp_path):
    rules = planted(tmp_path, *(plant.edit for plant in UNCITED.values()))
    assert values(stack(["Cm"], rules=rules))["Cm"] == LAB_CM


@pytest.mark.parametrize(("day", "words"), [("2018-02-01", "leave a hole"), ("2017-12-01", "at once")])
def test_a_methods_own_editions(tmp_path, day, words):
    rules = planted(tmp_path, Edit("formulas/money/fee-common.yaml", "from: 2018-01-01", f"from: {day}"))
    assert any(
        "of fee.common" in text and words in text for text in messages(audited(rules, "fee.common").faults)
    )


def test_a_copy_need_not_restate_the_years_that_are_unknown(tmp_path):
    unknown = "      - {from: 2025-01-01, until: 2025-12-31, rate: unknown, ref: rates-2025}\n"
    assert audited(planted(tmp_path, Edit(RATES, unknown, "")), "fee.air").faults == ()


def test_a_file_that_cannot_be_read_hides_nothing_else_and_blames_nothing_else(overlay):
    rules = overlay(
        "method: toy\ntitle: Toy\nquantities:\n  y: {title: Y, ref: r, basis: derived, formula: x + z}",
        "method: toy\nquantities:\n  x: {title: X\n",
    )
    assert [(fault.key, fault.subject) for fault in audited(rules).faults] == [
        ("unknown_name", "z"),
        ("yaml_syntax", ""),
    ]


def test_every_part_of_an_entry_is_checked_whatever_the_others_do(overlay):
    rules = overlay(
        """
        method: toy
        title: Toy
        results: [nothing]
        quantities:
          x: {title: X, unit: m}
          broken: {title: B, unit: furlong}
          untitled: {formula: 1}
          z: {title: Z, ref: r, basis: derived, formula: broken + untitled + a + b}
          y:
            title: Y
            ref: r
            basis: guessed
            valid: y > c
            cases:
              - {when: x < 1 m, formula: x}
              - {when: x > 1 m, formula: y * x}
        """
    )
    assert sorted((fault.place.line, fault.key) for fault in audited(rules).faults) == [
        (3, "unknown_name"),
        (6, "unit_unknown"),
        (7, "untitled_quantity"),
        (8, "unknown_name"),
        (8, "unknown_name"),
        (9, "cycle"),
        (12, "unknown_key"),
        (13, "unknown_name"),
        (15, "cases_gap"),
        (15, "result_unit"),
        (16, "result_unit"),
    ]
