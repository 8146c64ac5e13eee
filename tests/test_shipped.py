"""The rules, scenarios and messages that come with the package."""

import ast
import re
import string
from pathlib import Path

import pytest

import normativ
from cases import all_steps, arithmetic
from normativ.errors import Place
from normativ.program.calculations import Lookup
from normativ.rulebook import open_rulebook
from normativ.scenario.scenario import examples
from normativ.wording.text import catalogue

SOURCES = [path.read_text(encoding="utf-8") for path in Path(normativ.__file__).parent.rglob("*.py")]
CYRILLIC = re.compile("[а-яё]", re.IGNORECASE)


@pytest.mark.parametrize("name", examples())
def test_scenario(name, cli):
    status, out, err = cli("test", name)
    assert status == 0, out + err


@pytest.mark.parametrize("name", examples())
def test_scenario_is_explained_in_each_language(name):
    result = normativ.run(name)
    assert not re.search(r"\b(since|the|row|table|default)\b", result.explain(lang="ru"))
    assert "так как" not in result.explain(lang="en")


@pytest.mark.parametrize("name", examples())
def test_each_substitution_of_a_scenario_gives_its_result(name):
    steps = all_steps(normativ.run(name).to_dict(lang="ru")["steps"])
    checked = [step for step in steps if step["substituted"] and isinstance(step["value"], float)]
    assert checked
    for step in checked:
        assert arithmetic(step["substituted"]) == pytest.approx(step["value"], rel=5e-4), step


@pytest.mark.parametrize("name", open_rulebook().library.tables)
def test_no_name_of_a_row_finds_another_row(name):
    for column in open_rulebook().table(name, Place(name)).columns.values():
        vocabulary = column.declared.vocabulary
        for choice in vocabulary.choices if vocabulary else ():
            assert {vocabulary.find(text) for text in choice.names} == {choice.key}, choice


@pytest.mark.parametrize("name", open_rulebook().library.methods)
def test_every_rule_has_both_titles_a_reference_and_a_basis(name):
    for quantity in open_rulebook().method(name, Place(name)).quantities.values():
        title = quantity.declared.title
        assert CYRILLIC.search(title.ru) and not CYRILLIC.search(title.en), title
        routes = [route for edition in quantity.editions for route in edition.routes if not route.is_default]
        for case in (case for route in routes for case in route.cases):
            lookup = case.calculation if isinstance(case.calculation, Lookup) else None
            for cited in [row.provenance for row in lookup.table.rows] if lookup else [case.provenance]:
                assert cited.ref and cited.basis and not cited.from_overlay, cited
                assert cited.note or cited.basis not in ("corrected", "derived"), cited


def test_no_coefficient_of_the_rules_stands_in_python():
    rules = "".join(
        path.read_text(encoding="utf-8") for path in Path(__file__).parents[1].glob("formulas/**/*.yaml")
    )
    coefficients = {float(number) for number in re.findall(r"\d+\.\d\d+|[1-9]\d*\.\d", rules)}
    coefficients = {number for number in coefficients if not number.is_integer()}
    nodes = (node for source in SOURCES for node in ast.walk(ast.parse(source)))
    assert len(coefficients) > 40
    assert not coefficients & {node.value for node in nodes if isinstance(node, ast.Constant)}


def test_messages_have_the_same_blanks_and_shape_in_both_languages():
    for key, message in catalogue().items():
        ru, en = (
            {name for _, name, _, _ in string.Formatter().parse(message[lang]) if name}
            for lang in ("ru", "en")
        )
        assert (ru, message["ru"].count("\n")) == (en, message["en"].count("\n")), key


def test_no_message_hides_another_of_its_name():
    files = Path(__file__).parents[1].glob("engine/normativ/wording/messages/*.yaml")
    keys = [key for file in files for key in re.findall(r"^([\w-]+):", file.read_text("utf-8"), re.MULTILINE)]
    assert sorted(keys) == sorted(catalogue())


def test_every_message_that_the_code_names_exists_and_every_fault_has_a_remedy():
    code = "\n".join(SOURCES)
    assert set(re.findall(r'\bsay\(\s*"(\w+)"', code)) <= set(catalogue())
    faults = set(re.findall(r'(?:\bfault|refusal|_no_row)\(\s*"(\w+)"', code))
    assert len(faults) > 80
    assert [key for key in faults if catalogue()[key]["en"].count("\n") != 1] == []
