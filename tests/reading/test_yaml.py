"""Files as people save them, with a test for each trap that PyYAML sets."""

import pytest

import normativ
from cases import LAB_CM, LAB_YAML, values
from normativ.reading.yaml_file import parse_yaml

TYPED = """# Сохранено в Блокноте
method: air.stack
date: 01.07.2016
inputs:
  А: 240
  M: 12 г/c
  Н: 35м
  D: 1 400 мм
  V1: 38 880 м3/ч
  T_gas: 125 °С
  T_air: 25,0 град
  substance: 0330
"""


def content(text):
    return parse_yaml(text.encode(), "file").content()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"])
@pytest.mark.parametrize(("old", "new"), [("\n", "\r\n"), ("\n", "\r"), (" ", "\u00a0"), ("\n", " \t\n\n")])
def test_any_encoding_and_line_ending(saved, encoding, old, new):
    result = normativ.run(saved(TYPED.replace(old, new).encode(encoding)))
    assert (values(result)["Cm"], values(result)["PDK"], result.warnings) == (LAB_CM, 0.5, [])


def test_scalars_stay_text():
    assert content("[NO, 0301, 2.10, 1e-3, 1:30, 2016-07-01]") == [
        "NO",
        "0301",
        "2.10",
        "1e-3",
        "1:30",
        "2016-07-01",
    ]


def test_nitric_oxide_and_a_clause_number_survive(saved, toy):
    assert values(normativ.run(saved(LAB_YAML.replace("2016", "2026") + "  substance: NO\n")))["PDK"] == 0.4
    assert toy("y: {ref: 2.10, formula: 1e-3}").run("y").to_dict()["steps"][0]["ref"] == "2.10"


def test_a_decimal_comma_in_braces_is_one_value():
    assert content("{D: 1,4 m, x: 2,5, y: 3,y2: 4}") == {"D": "1,4 m", "x": "2,5", "y": "3", "y2": "4"}


def test_aliases_of_a_long_text_are_limited():
    with pytest.raises(normativ.NormativError, match="aliases are expanded"):
        parse_yaml(f"a: &a {'x' * 10**6}\nb: [{'*a, ' * 100}]".encode(), "t")


def test_anchors_and_merges():
    assert content("a: &a {x: 1, y: 2}\nb: {<<: *a, y: 3}")["b"] == {"x": "1", "y": "3"}


LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{i + 1}: &a{i + 1} [{f'*a{i}, ' * 9}x]\n" for i in range(30))
LADDER = "a0: &a0 [x]\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}]\n" for i in range(2000))


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("a: 1\nb: [1,5, 2,5]", 2, "one number or two"),
        ("a: 1\nb: {D: 1, 4 m}", 2, "a comma has split"),
        ("a: {f: max(x, y)}", 1, "in quotes"),
        ("a: 1\nb: 2\na: 3", 3, "given twice; the first is at file:1"),
        (LAUGHS, 7, "aliases are expanded"),
        (LADDER, 40, "nested"),
        ("a: &a [*a]", 1, "no anchor"),
        ("[" * 500 + "]" * 500, 1, "nested"),
        ("a: !!python/object/apply:os.getcwd []", 1, "tag"),
        ("a:\n\tb: 1", 2, "tab"),
        ("a: 1\nb:2\nc: 3", 2, "space after each colon"),
        ("a: [1, 2\nb: 3\nc: 4", 1, "brackets"),
        ("a: 1\n---\nb: 2", 3, "second document"),
        ("# nothing", 1, "empty"),
        ("a: 1\nb: \x07", 2, "not a plain text"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_faults_name_their_line(text, line, words):
    with pytest.raises(normativ.NormativError, match=rf"(?s)^file:{line}: .*{words}"):
        content(text)
