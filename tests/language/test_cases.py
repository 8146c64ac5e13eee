import pytest


def with_cases(toy, *conditions, x="{}"):
    cases = ", ".join(f"{{when: {when}, formula: {index}}}" for index, when in enumerate(conditions))
    return toy(f"x: {x}\nz: {{}}\ny: {{cases: [{cases}]}}")


def test_only_the_branch_that_applies_is_evaluated_or_needs_inputs(toy):
    method = toy("x: {}\nz: {}\ny: {cases: [{when: x == 0, formula: 7}, {otherwise: true, formula: z / x}]}")
    assert method("y", x=0) == 7
    assert "z is missing" in method.refusal("y", x=1)


def test_a_condition_stops_at_the_operand_that_decides_it(toy):
    assert with_cases(toy, "x <= 0 or z <= 0", "x > 0 and z > 0")("y", x=-1) == 0


@pytest.mark.parametrize(
    ("conditions", "words"),
    [
        (("x < 1", "x > 1"), "No case of y applies when x = 1"),
        (("x <= 1", "x >= 1"), "Two cases of y apply when x = 1"),
        (("x < 1", "2 <= x", "1 <= x < 1.5"), "No case of y applies when x = 1.5"),
        (("x < z", "z < x"), "No case"),
        (("x <= 0", "x > 0 and given(z)"), "No case"),
    ],
)
def test_gaps_and_overlaps_are_found_at_load(toy, conditions, words):
    assert words in with_cases(toy, *conditions).refusal("x", x=-5)


def test_the_check_knows_units_and_valid_ranges(toy):
    assert with_cases(toy, "0 < x < 1 km", "x >= 1000 m", x="{unit: m, valid: x > 0}")("y", x="1 km") == 1


def test_a_choice_is_checked_on_either_side(toy):
    assert toy('s: {one_of: [gas, dust]}\ny: {type: boolean, formula: ("Gas" == s)}')("y", s="gas") is True


@pytest.mark.parametrize(("listed", "typed"), [("<5", ">5"), ("1.2.3", "3.2.1"), ("1-2", "2-1"), ("5", "-5")])
def test_signs_and_numbers_tell_choices_apart(toy, listed, typed):
    method = toy(f"s: {{one_of: ['{listed}']}}")
    assert method("s", s=listed) == listed
    assert "not one of" in method.refusal("s", s=typed)


def test_every_choice_needs_a_case(toy):
    method = toy(
        "kind: {one_of: [a, b, c]}\n"
        "y: {cases: [{when: kind == a, formula: 1}, {when: kind == b, formula: 2}]}"
    )
    assert "kind = c" in method.refusal("y", kind="a")


def test_what_cannot_be_proved_is_caught_when_it_happens(toy):
    method = with_cases(toy, "x^2 < 1", "x^2 > 4", "x^2 > 9")
    assert method("y", x=0) == 0
    assert "No case of y applies when x = 1.5" in method.refusal("y", x=1.5)
    assert "Two cases of y apply when x = 4" in method.refusal("y", x=4)


def test_float_noise_does_not_choose_a_branch(toy):
    assert with_cases(toy, "x + 0.2 <= 0.3", "x + 0.2 > 0.3")("y", x=0.1) == 0


def test_a_printed_condition_has_the_digits_that_make_it_true(toy):
    step = with_cases(toy, "x / 3 < 2", "x / 3 >= 2").run("y", x=5.99999).to_dict()["steps"][0]
    assert step["condition"] == "x/3 = 1.999997 < 2"


def test_a_quantity_outside_its_when_is_undefined(toy):
    method = toy("x: {}\ny: {when: x > 0, formula: ln(x)}\nhas: {type: boolean, formula: defined(y)}")
    assert (method("has", x=1), method("has", x=0)) == (True, False)
    assert 'x = 0. Its condition is "x > 0"' in method.refusal("y", x=0)


def test_warnings_refusals_and_invalid_results(toy):
    method = toy(
        """
        x: {unit: m, warn: {when: x > 5 m, en: "{x} is {x.__class__} far", ru: "{x} далеко"}}
        y: {unit: m, formula: 9 m - x, valid: y > 0, refuse: {when: x == 0, en: "No {x}.", remedy: Move.}}
        """
    )
    assert method.run("y", x="6 m").warnings == ["6 m is {x.__class__} far"]
    assert method.run("y", x="6 m").to_dict(lang="ru")["warnings"] == ["6 м далеко"]
    assert method.refusal("y", x="0 m") == "scenario.inputs.x: No 0 m.\n  Move."
    assert "y comes to −1 m" in method.refusal("y", x="10 m")


def test_a_verdict_has_its_margin(toy):
    method = toy("x: {unit: m}\nfits: {type: verdict, formula: 1 m <= x <= 0.01 km}")
    verdicts = [method.run("fits", x=f"{x} m").to_dict()["verdicts"][0] for x in (8, 0.5)]
    assert [(v["value"], v["margin"]) for v in verdicts] == [
        (True, {"value": 2, "unit": "m"}),
        (False, {"value": -0.5, "unit": "m"}),
    ]


def test_a_verdict_on_several_limits_reports_each_that_fails(toy):
    method = toy("""
        a: {unit: m}
        b: {unit: m}
        fits: {type: verdict, formula: a <= 1 m and b <= 1 m}
    """)
    for inputs, margins in (({"a": "2 m", "b": "8 m"}, [-1, -7]), ({"a": "2 m"}, [-1])):
        result = method.run("fits", **inputs)
        (verdict,) = result.to_dict()["verdicts"]
        assert [ground["margin"]["value"] for ground in (verdict, *verdict["further"])] == margins
        assert f"out by {-margins[-1]} m" in result.summary()
