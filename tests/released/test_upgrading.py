"""What today's engine says about files written for version 0.1."""

import pytest
from test_released_overlays import CASES, written

import normativ
from cases import stack, values
from normativ.audit.audit import audit
from normativ.reading.rule_files import gather

HOLE = "{editions: [{until: 2010-12-31, formula: 1}, {from: 2015-01-01, formula: 1}]}"
GAP = "{cases: [{when: F + eta < 7, formula: 1}, {when: F + eta > 7, formula: 1}]}"


@pytest.mark.parametrize("name", [name for name in CASES if "met" in CASES[name]])
def test_a_fault_that_a_run_does_not_meet_is_a_remark_and_fails_check(name, tmp_path):
    scenario, rules = CASES[name]["scenario"], written(CASES[name], tmp_path)
    (remark,) = normativ.run(scenario, rules, lang="en").to_dict()["remarks"]
    faults = audit(gather([rules]), [scenario["method"]]).faults
    assert any(fault.cause("en") in remark for fault in faults)


@pytest.mark.parametrize("fault", [HOLE, GAP])
def test_in_a_built_in_quantity_it_stops_the_run(fault, overlay):
    with pytest.raises(normativ.NormativError, match=r"hole|No case"):
        stack(["Cm"], rules=overlay(f"method: air.stack\nquantities:\n  n: {fault}"))


def test_a_plain_gap_stops_any_run(toy):
    method = toy("a: {}\nk: {cases: [{when: a < 1, formula: 1}, {when: a > 1, formula: 2}]}")
    assert "No case" in method.refusal("k", a=5)


@pytest.mark.parametrize(
    ("keys", "is_changed"), [("", True), ("title: Ours, since: 0.2,", True), ("title: Ours,", False)]
)
def test_a_newer_coefficient_is_changed_only_on_purpose(keys, is_changed, overlay):
    rules = overlay(f"method: air.stack\nquantities:\n  influence_share: {{{keys} formula: 0.5}}")
    result = stack(["C_faint"], rules=rules, PDK="2 mg/m^3")
    assert values(result)["C_faint"] == pytest.approx(1 if is_changed else 0.1)
    assert ("influence_share_builtin" in str(result)) != is_changed


def test_a_newer_quantity_that_does_not_fit_refuses_when_asked_for(tmp_path):
    case = CASES["noisy plant with an include, other units and a choice called grid"]
    grid = {"x_min": "0 m", "x_max": "9 m", "y_min": "0 m", "y_max": "9 m", "step": "3 m"}
    scenario = case["scenario"] | {"inputs": case["scenario"]["inputs"] | {"grid": grid}, "want": ["zone"]}
    with pytest.raises(normativ.NormativError, match=r"receptors\.x"):
        normativ.run(scenario, written(case, tmp_path))


def test_a_newer_method_does_not_replace_a_quantity_that_an_overlay_adds(overlay):
    rules = overlay("method: air.stack\nquantities: {width: {title: W, formula: 2}, n: {formula: width}}")
    assert values(stack(["n"], rules=rules))["n"] == 2
    with pytest.raises(normativ.NormativError, match=r"needs the name sources\.width"):
        normativ.run({"method": "air.site"}, rules, lang="en")
    found = audit(gather([rules]), ["air.site"])
    assert (found.faults, "name_needed" in [warning.key for warning in found.warnings]) == ((), True)
