"""Variants of a scenario, and expected warnings and refusals."""

from pathlib import Path

import pytest

from cases import LAB_YAML

BASE = LAB_YAML + "want: [Cm]\nvariants:\n"
# The line of the first variant.
LINE = BASE.count("\n") + 1


@pytest.fixture
def tested(cli, saved):
    def run(*variants, base=BASE):
        status, out, err = cli("test", saved(base + "".join(f"  - {variant}\n" for variant in variants)))
        return status, out + err

    return run


def test_each_variant_starts_from_the_scenario(tested):
    status, out = tested(
        "{inputs: {M: 24 g/s}, expect: {Cm: 0.447}}",
        "{assume: {m: 1, n: 1}, expect: {Cm: 0.229}}",  # 240·12/(35²·∛1080)
        "{expect: {Cm: 0.223}}",
    )
    assert status == 0 and "(3/3)" in out


def test_a_variant_of_a_chain_names_the_calculation(tested):
    chain = "calculations:\n  year: {method: mass.air, inputs: {M: 1 g/s, hours: 1000 h}}\nvariants:\n"
    assert tested("{inputs: {year.M: 2 g/s}, expect: {year.mass: 7.200 t}}", base=chain)[0] == 0


def test_run_leaves_the_variants_alone(cli, saved):
    status, out, _ = cli("run", saved(BASE + "  - {inputs: {H: -1 m}, refused: H}"))
    assert status == 0 and "0.223" in out


@pytest.mark.parametrize(
    "variant",
    [
        "{inputs: {H: -1 m, M: -1 g/s}, refused: [H, M]}",
        "{inputs: {H: -1 m}, refused: недопустимо}",
        "{want: [PDV], refused: PDK}",
        "{inputs: {u: 0.3 m/s}, expect: {warns(u): yes, warns(Cm): no}}",
        "{inputs: {w0: 9 m/s}, expect: {warns(w0): yes}}",
        "{inputs: {points: [{x: 1 km}, {x: 200 km}]}, expect: {warns(points.x): [no, yes]}}",
        "{inputs: {PDK: 0.05 mg/m^3}, expect: {remarks(X_safe): yes, warns(X_safe): no}}",
    ],
)
def test_expectations_that_hold(tested, variant):
    status, out = tested(variant)
    assert status == 0, out


@pytest.mark.parametrize(
    ("variant", "words"),
    [
        ("{inputs: {M: 24 g/s}, expect: {Cm: 0.223}}", "expected 0.223"),
        ("{inputs: {H: 1 m}, refused: H}", "a refusal is expected"),
        ("{inputs: {M: -1 g/s}, refused: H}", 'no mention of "H"'),
        # The start of a longer word, and the remedy's words.
        ("{inputs: {M: -1 g/s}, refused: allow}", "no mention"),
        ("{inputs: {M: -1 g/s}, refused: Give a value}", "no mention"),
        ("{inputs: {H: -1 m}, expect: {Cm: 1}}", "cannot be run"),
        ("{inputs: {u: 0.3 m/s}, expect: {warns(u): no}}", "warns(u) is not expected, but the rules say"),
        ("{expect: {warns(u): yes}}", "the rules say nothing"),
        ("{expect: {warns(u): [no, no]}}", "2 expected values"),
        ("{expect: {warns(Cmm): no}}", "Cmm"),
        ("{expect: {warns(u): perhaps}}", "perhaps"),
    ],
)
def test_a_failure_names_its_line_and_spares_the_next_variant(tested, variant, words):
    status, out = tested(variant, "{expect: {Cm: 0.223}}")
    assert status == 1 and f"scenario.yaml:{LINE}: " in out and words in out and "(1/2)" in out


@pytest.mark.parametrize(
    ("variant", "words"),
    [
        ("{inputs: {H: 9 m}}", "expect, refused"),
        ("{expect: {Cm: 1}, refused: H}", "expect, refused"),
        ("{inputs: {H: -1 m}, refused: ''}", "expect, refused"),
        ("{input: {H: 9 m}, expect: {Cm: 1}}", "inputs"),
    ],
)
def test_a_variant_that_is_written_wrong(tested, variant, words):
    status, out = tested(variant)
    assert status == 1 and f"scenario.yaml:{LINE}: " in out and words in out


def test_the_manuals_example(tested):
    page = (Path(__file__).parents[2] / "docs" / "coverage.md").read_text(encoding="utf-8")
    status, out = tested(base=page.partition("```yaml\n")[2].partition("```")[0])
    assert status == 0 and "(5/5)" in out
