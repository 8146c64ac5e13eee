"""Warnings where a piecewise formula steps by more than its entry declares."""

import pytest
from planting import Edit, audited, messages, planted

PLUME = "formulas/air/stack/3-plume.yaml"
GAS, DUST = "t / (3.58 * t^2 - 35.2 * t + 120)", "1 / (0.1 * t^2 + 2.47 * t - 17.8)"
SWAPPED = (
    Edit(PLUME, f"F <= 1.5, formula: {GAS}", f"F > 1.5, formula: {GAS}"),
    Edit(PLUME, f"F > 1.5,  formula: {DUST}", f"F <= 1.5, formula: {DUST}"),
)
SHORT = f"""
    method: air.stack
    quantities:
      S1_far: {{cases: [{{when: F > 1.5, formula: {GAS}}}, {{when: F <= 1.5, formula: {DUST}}}]}}
      p:
        cases:
          - {{when: k <= 0.25, formula: 3}}
          - {{when: 0.25 < k <= 1, formula: 8.43 * (1 - k)^3 + 1}}
          - {{when: k > 1, formula: 0.32 * k + 0.68}}
"""


@pytest.mark.parametrize("form", ["copy", "short overlay"])
def test_the_two_real_misprints(overlay, tmp_path, form):
    cube = Edit(PLUME, "(1 - k)^5", "(1 - k)^3")
    rules = planted(tmp_path, *SWAPPED, cube) if form == "copy" else overlay(SHORT)
    found = audited(rules, "air.stack")
    said = "\n".join(messages(found.warnings))
    assert not found.faults
    assert all(warning.place.source.startswith(str(rules)) for warning in found.warnings)
    # 8.43·0.75³ + 1 = 4.556; 1.13/(0.13·64 + 1) = 0.1212; 8/(3.58·64 − 35.2·8 + 120) = 0.1185.
    assert "p jumps from 3 to 4.556 (34.2 %) at the boundary where k = 0.25" in said
    assert "S1_tall jumps from 0.1212 to 0.1185 (2.28 %) at the boundary where t = 8" in said
    assert {warning.subject for warning in found.warnings} == {"p", "S1_tall", "S1_far"}


def test_a_warning_leaves_the_exit_status_alone_unless_strict(cli, toy, monkeypatch):
    found = audited(stepping(toy).folder)
    monkeypatch.setattr("normativ.cli.checking.audit", lambda files: found)
    status, out, _ = cli("check")
    assert (status, cli("check", "--strict")[0]) == (0, 1)
    assert "0.yaml:6: y jumps from 10 m to 11 m (9.09 %) at the boundary where x = 10 m" in out


def stepping(toy, jump="[]", low="x", high="x + 1 m", more=""):
    cases = f"[{{when: x < 10 m, formula: {low}}}, {{when: x >= 10 m, formula: {high}}}]"
    return toy(
        f"x: {{unit: m}}\nz: {{valid: 1 <= z <= 2}}\n"
        f"y: {{unit: m, ref: r, basis: derived, jump: {jump}, cases: {cases}}}\n{more}"
    )


@pytest.mark.parametrize(
    ("jump", "warns"),
    [
        ("9.1 %", False),
        ("9 %", True),
        ("101 cm", False),
        ("99 cm", True),
        ("any", False),
        ("{up: any}", False),
        ("{down: any}", True),
        ("{at: x == 0.01 km, by: 10 %}", False),
        ("{at: x == 11 m, by: 10 %}", True),
        ("{at: z < 1.5, by: 10 %}", True),
        ("[{at: z < 1.5, by: 1 %}, any]", True),
        ("[{at: z < 1.5, by: 10 %}, 1.1 m]", False),
        ("{from: 2020-01-01, by: any}", True),
    ],
)
def test_what_an_entry_declares(toy, jump, warns):
    found = audited(stepping(toy, jump).folder)
    assert (found.faults, len(found.warnings)) == ((), warns)


@pytest.mark.parametrize(
    "jump", ["-1 %", "3 kg", "much", "{at: x == 1 m}", "{at: w > 0, by: 1 %}", "{bye: 1}"]
)
def test_a_faulty_declaration_fails_the_check_and_changes_no_number(toy, jump):
    method = stepping(toy, jump)
    assert [fault.place.line for fault in audited(method.folder).faults] == [6]
    assert method("y", x="12 m") == 13


@pytest.mark.parametrize(
    ("low", "high"),
    [("x", "10 m"), ("0", "z * (x - 10 m)"), ("0", "cbrt((x - 10 m) * 1 m^2)"), ("x * z", "far")],
)
def test_a_formula_that_meets_itself_gives_no_warning(toy, low, high):
    far = "far: {unit: m, ref: r, basis: derived, when: x >= 10 m, formula: z * x^2 / 10 m}"
    found = audited(stepping(toy, low=low, high=high, more=far).folder)
    assert (found.faults, found.warnings, found.unproved) == ((), (), ())


def test_a_boundary_between_calculated_quantities_is_reached_through_the_inputs(toy):
    method = toy(
        "a: {valid: a > 0}\nb: {valid: b > 0}\nr: {formula: a^2 / b}\n"
        "same: {cases: [{when: r < 4, formula: a}, {when: r >= 4, formula: 2 * sqrt(b)}]}\n"
        "other: {cases: [{when: r < 4, formula: a}, {when: r >= 4, formula: 4 * sqrt(b)}]}"
    )
    (warning,) = messages(audited(method.folder).warnings)
    assert "other jumps" in warning and "(50 %) at the boundary where r = 4" in warning


def test_a_step_that_a_solver_hides_is_said_to_be_unproved(toy):
    solved = "solve: {vary: z, equation: z == x, between: [0, 9]}"
    method = toy(
        f"x: {{}}\nz: {{}}\ny: {{cases: [{{when: x < 1, formula: 1}}, {{otherwise: true, {solved}}}]}}"
    )
    assert [(fault.key, fault.place.line) for fault in audited(method.folder).unproved] == [
        ("jump_unmeasured", 6)
    ]


def test_a_boundary_out_of_reach_is_said_to_be_unproved_unless_no_valid_value_lies_on_it(toy):
    cases = "y: {cases: [{when: x^2 < 1e40, formula: 1}, {otherwise: true, formula: 2}]}"
    assert [fault.key for fault in audited(toy(f"x: {{}}\n{cases}").folder).unproved] == ["jump_unmeasured"]
    assert audited(toy(f"x: {{valid: x < 5}}\n{cases.replace('^2', '')}").folder).unproved == ()


def test_the_older_n_steps_at_both_its_boundaries(overlay):
    found = audited(overlay(OLDER_N), "air.site", "air.stack")
    # 3 − √(0.2·3.86) = 2.121, and 3 − √(1.7·2.36) = 0.997.
    assert [
        text.split(": ")[1].partition(" (")[0] for text in messages(found.warnings) if ": n " in text
    ] == [
        "n jumps from 3 to 2.121",
        "n jumps from 0.997 to 1",
    ]


OLDER_N = """
    method: air.stack
    quantities:
      n:
        numeric: {v: m/s}
        cases:
          - {when: v < 0.5, formula: 3}
          - {when: 0.5 <= v <= 2, formula: 3 - sqrt((v - 0.3) * (4.36 - v))}
          - {when: v > 2, formula: 1}
"""
