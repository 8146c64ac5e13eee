"""`normativ test --coverage` on a user's own rules and scenarios."""

import pytest

TARIFF = """
method: tariff
title: Tariff
results: [cost]
quantities:
  mass: {title: Mass, unit: t, valid: mass >= 0, given: [bags], formula: bags * 0.05 t}
  bags: {title: Bags}
  discount: {title: Discount, default: 1}
  rate:
    title: Rate
    unit: rub/t
    editions:
      - {until: 2019-12-31, formula: 10 rub/t}
      - from: 2020-01-01
        cases:
          - {when: mass <= 5 t, formula: 20 rub/t}
          - {otherwise: true, formula: 15 rub/t}
  cost: {title: Cost, unit: rub, formula: rate * mass * discount}
  heavy: {title: Heavy, type: boolean, formula: mass > 100 t, warn: {when: heavy, en: Too heavy.}}
  most:
    title: Most for 50 rub
    unit: t
    solve: {vary: mass, greatest_up_to_which: cost <= 50 rub, between: [1 t, 50 t]}
"""
SMALL = "method: tariff\ndate: 2026-01-01\ninputs: {mass: 2 t}\n"


@pytest.fixture
def report(cli, overlay, saved):
    """The lines on what is missed, less their folder, and the totals."""

    def run(scenario, *rules, status=0):
        folder = overlay(TARIFF, *rules)
        found, out, err = cli("test", saved(scenario), "--rules", folder, "--coverage")
        assert found == status, out + err
        lines = out.replace("\\", "/").splitlines()
        return [line.rpartition("/formulas/")[2] for line in lines if "/formulas/" in line], lines[-1]

    return run


def test_each_kind_of_branch_is_listed_with_its_line(report):
    missed, totals = report(SMALL + "expect: {cost: 40.00 rub}")
    assert missed == [
        "0.yaml:5: mass: from bags (formula not reached at all)",
        "0.yaml:12: rate: until 2019-12-31",
        "0.yaml:16: rate: from 2020-01-01; otherwise",
        "0.yaml:18: heavy (formula not reached at all)",
        "0.yaml:19: most (formula not reached at all)",
    ]
    assert totals == "Coverage: formulas 3 of 6 (50 %), branches 3 of 8 (37 %)."


def test_what_is_wanted_but_not_expected_is_not_reached(report):
    missed, totals = report(SMALL + "want: [cost]\nexpect: {rate: 20.0 rub/t, warns(heavy): no}")
    assert "0.yaml:7: discount: default (formula not reached at all)" in missed
    assert "branches 1 of 8" in totals


def test_what_is_assumed_is_not_reached(report):
    missed, _ = report(SMALL + "assume: {rate: 1 rub/t}\nexpect: {cost: 2.00 rub}")
    assert "0.yaml:15: rate: from 2020-01-01; when mass <= 5 t (formula not reached at all)" in missed


def test_a_solvers_answer_counts_and_its_trials_do_not(report):
    missed, _ = report(SMALL + "expect: {most: 2.500 t}")
    assert "0.yaml:16: rate: from 2020-01-01; otherwise" in missed
    assert not [line for line in missed if "mass <= 5 t" in line]


def test_variants_reach_the_rest(report):
    variants = """
variants:
  - {date: 2019-01-01, inputs: {mass: null, bags: 40}, expect: {cost: 20.00 rub, heavy: no}}
  - {inputs: {mass: 6 t}, expect: {cost: 90.00 rub, most: 2.500 t}}
"""
    assert report(SMALL + variants) == ([], "Coverage: formulas 6 of 6 (100 %), branches 8 of 8 (100 %).")


def test_a_chain_reaches_back_only_through_the_links_that_are_read(report):
    chain = """
date: 2026-01-01
calculations:
  first: {method: tariff, inputs: {bags: 40}}
  second: {method: tariff, inputs: {mass: {from: first.mass}, discount: {from: first.discount}}}
expect: {second.heavy: no}
"""
    missed, totals = report(chain)
    assert "branches 2 of 8" in totals and not [line for line in missed if " mass:" in line]


def test_an_included_entry_counts_once(report):
    fleet = """
    method: fleet
    title: Fleet
    quantities:
      loads: {title: Loads, type: list, include: tariff}
      total: {title: Total, unit: rub, formula: sum(loads.cost)}
    """
    renamed = "method: other\ntitle: Other\ninclude: [{method: tariff, only: [cost], rename: {rate: price}}]"
    scenario = "method: fleet\ndate: 2026-01-01\ninputs: {loads: [{mass: 2 t}, {mass: 6 t}]}\n"
    _, totals = report(scenario + "expect: {total: 130.00 rub}", fleet, renamed)
    assert totals == "Coverage: formulas 4 of 7 (57 %), branches 5 of 9 (55 %)."


def test_a_failing_scenario_still_counts_and_still_fails(report):
    assert "branches 3 of 8" in report(SMALL + "expect: {cost: 1.00 rub}", status=1)[1]


def test_a_scenario_that_cannot_run_reaches_nothing(report):
    assert "branches 0 of 8" in report("method: tariff\nexpect: {cost: 1.00 rub}", status=1)[1]


def test_an_overlay_is_one_whichever_way_its_folder_is_named(cli, overlay, saved):
    folder = overlay(TARIFF)
    one = saved(f"{SMALL}rules: {folder.name}\nexpect: {{cost: 40.00 rub}}", "one.yaml")
    other = saved(f"{SMALL}rules: {folder.name}/../{folder.name}\nexpect: {{heavy: no}}", "other.yaml")
    assert "branches 4 of 8" in cli("test", one, other, "--coverage")[1]


def test_an_edition_that_an_overlay_hides_is_not_counted(cli, overlay, saved):
    flat = overlay("method: tariff\nquantities:\n  rate: {from: 2020-01-01, formula: 30 rub/t}")
    scenario = saved(SMALL + "expect: {cost: 60.00 rub}")
    assert (
        "branches 3 of 7"
        in cli("test", scenario, "--rules", overlay(TARIFF), "--rules", flat, "--coverage")[1]
    )


def test_given_paths_count_only_the_methods_in_use(cli):
    _, out, _ = cli("test", "air/cold-vent", "--coverage", "--lang", "ru")
    assert "formulas/air/stack/2-maximum.yaml:" in out and "formulas/water" not in out
    assert "air.stack" in out and out.splitlines()[-1].startswith("Покрытие")
