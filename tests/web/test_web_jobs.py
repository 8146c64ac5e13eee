"""What the workers do, called here directly: forms, trails, what-ifs and saved files."""

import io
import zipfile

import pytest
from web_server import STACK, upload

import normativ
from normativ.errors import Place
from normativ.reading.measures import read_measure
from normativ.reading.nodes import Node
from normativ.reading.yaml_file import parse_yaml
from normativ.rulebook import open_rulebook
from normativ.scenario.scenario import examples
from normativ.web.jobs import documents, forms, results, steps, what_if
from normativ.web.jobs.cases import evaluated
from normativ.web.jobs.typesetting import unit_of
from normativ.web.requests import Case, Trail, Upload, WhatIf
from normativ.web.settings import Desk

DESK = Desk((), "en")


def roles(method, want="", date=None):
    return {field.name: field.role for field in forms.method_form(DESK, method, want, date).fields}


def zipped(files):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return Upload(**upload("plant.zip", stream.getvalue()))


def test_a_form_asks_only_for_what_is_wanted():
    assert [roles("air.stack", "Xm")[name] for name in ("H", "M", "PDK")] == ["main", "unneeded", "unneeded"]
    assert [roles("air.stack", "H_min")[name] for name in ("H", "M", "C_bg")] == [
        "unneeded",
        "main",
        "optional",
    ]
    assert [roles("air.stack", "points.C")[name] for name in ("points", "x")] == ["main", "unneeded"]
    assert [roles("air.stack")[name] for name in ("M", "PDK")] == ["main", "further"]
    # The regional coefficient went with the old rates.
    assert [roles("fee.air", date=day)["K_region"] for day in ("2016-07-01", "2026-01-01")] == [
        "main",
        "unneeded",
    ]


def test_every_method_has_a_form_whose_units_read_back():
    rulebook, place = open_rulebook(), Place("test")
    units = set()
    for name in rulebook.library.methods:
        assert "main" in roles(name).values(), name
        units |= {each.unit: each for each in rulebook.method(name, place).declarations.values()}.items()
    for unit, declared in units:
        for spelling in unit_of(declared, "ru").spellings if unit else ():
            assert read_measure(Node(f"2 {spelling}", place), declared.name, unit).value == 2


def test_a_long_table_is_cut_but_keeps_the_rows_that_fail():
    rules = """
        {method: toy, title: Toy, results: [rows.fits], quantities: {
            rows: {title: Rows, type: list}, rows.x: {title: x},
            rows.fits: {title: Fits, type: verdict, formula: x < 1}}}"""
    case = Case(
        scenario={"method": "toy", "inputs": {"rows": [{"x": 0}] * 1200 + [{"x": 3}]}},
        overlays=[{"name": "own", "files": {"formulas/toy.yaml": rules}}],
    )
    [table] = results.results(DESK, case).calculations[0].tables
    assert (len(table.rows), table.left_out) == (1001, 200)
    assert (table.rows[-1].label, table.rows[-1].cells[-1].margin) == ("1201", "out by 2")


def test_every_example_is_saved_and_opened_without_loss():
    for name, path in examples().items():
        case = documents.example(DESK, name)
        written = parse_yaml(path.read_bytes(), name).content()
        assert case.scenario.plain() == {key: value for key, value in written.items() if key != "rules"}
        assert documents.opened(DESK, Upload(**upload("saved", documents.saved(DESK, case)))).case == case


def test_awkward_texts_are_saved_as_they_are():
    texts = [
        "1,4 м",
        "null",
        "~",
        "NO",
        "0301",
        "a: b",
        "# c",
        "[1, 2]",
        "*x",
        "- y",
        "'",
        '"',
        "две\nстроки",
        "<<",
    ]
    inputs = {"points": [{"name": text} for text in texts], "bare": [*texts, None], "H": {"from": "a.H"}}
    case = Case(scenario={"method": "air.stack", "title": "yes: no", "inputs": inputs, "assume": {"n": "1"}})
    assert documents.opened(DESK, Upload(**upload("saved", documents.saved(DESK, case)))).case == case


def test_an_archive_brings_its_tables_and_rules():
    scenario = """
        {method: air.stack, rules: ../own, want: [n, points.C],
         inputs: {A: 240, M: 12 g/s, H: 35 m, D: 1.4 m, V1: 10.8 m^3/s, dT: 100 K, points: точки.csv}}"""
    files = {
        "plant/a.yaml": scenario,
        "plant/точки.csv": "name;x, km;colour\nschool;1;red\n",
        "own/formulas/n.yaml": "method: air.stack\nquantities: {n: {formula: 2}}",
        "__MACOSX/plant/._a.yaml": "",
    }
    opened = documents.opened(DESK, zipped(files))
    assert opened.case.scenario.inputs["points"] == [{"name": "school", "x": "1 km"}]
    assert "colour" in opened.warnings[0]
    assert results.run(DESK, opened.case, False)["results"]["n"]["value"] == 2
    with pytest.raises(normativ.NormativError, match="one scenario"):
        documents.opened(DESK, zipped(files | {"b.yaml": scenario}))


@pytest.mark.parametrize(
    "name", ["air/older-n", "money/dust-cleaning", "road/noise-corrected", "transport/depot-ramp"]
)
def test_every_adjustable_rule_is_replaced_by_its_overlay_and_nothing_else_is(name):
    case = documents.example(DESK, name)
    rules = what_if.comparison(DESK, WhatIf(**dict(case))).adjustable
    same = what_if.comparison(DESK, WhatIf(**dict(case), changes={rule.id: rule.value for rule in rules}))
    assert same.moves and not any(move.has_moved for move in same.moves) and not same.notes
    laid = Case(scenario=case.scenario, overlays=[*case.overlays, same.overlay])
    derived = results.run(DESK, laid, False)["steps"]
    numbers = [
        step for step in derived if type(step["value"]) is float and step["kind"] in ("formula", "lookup")
    ]
    assert numbers and [step["name"] for step in numbers if "what-if/" not in (step["overlay"] or "")] == []


def test_a_changed_cell_formula_or_date():
    inputs = STACK["inputs"] | {"substance": "SO2"}
    case = {"scenario": STACK | {"inputs": inputs, "want": ["Cm", "complies"]}}
    rules = what_if.comparison(DESK, WhatIf(**case)).adjustable
    [limit] = [rule for rule in rules if rule.kind == "cell"]
    [formula] = [rule for rule in rules if rule.id.startswith("air.stack:Cm:")]

    def compared(changes, date=None):
        return what_if.comparison(DESK, WhatIf(**case, changes=changes, date=date))

    verdict, concentration = compared({limit.id: "200 мкг/м3"}).moves
    assert (verdict.name, verdict.is_flipped, concentration.has_moved) == ("complies", True, False)
    assert compared({formula.id: f"2 * {formula.value}"}).moves[0].change == "+100 %"
    assert [fault.place for fault in compared({formula.id: "A * H"}).faults] == [f"changes.{formula.id}"]
    assert [fault.place for fault in compared({}, "1950-01-01").faults] == ["date"]
    assert "air.stack gone" in compared({"air.stack:gone:formula": "1"}).notes[0]


def test_a_formula_that_an_alias_repeats_is_changed_in_the_edition_in_force():
    case = dict(documents.example(DESK, "money/boiler-house-fee"))
    [rule] = [
        each for each in what_if.comparison(DESK, WhatIf(**case)).adjustable if ":K_protected:" in each.id
    ]
    fee = what_if.comparison(DESK, WhatIf(**case, changes={rule.id: "3"})).moves[0]
    assert (fee.name, fee.change) == ("fee", "+200 %")


def test_another_date_takes_the_other_rates():
    row = {"substance": "SO2", "mass": "10 t", "mass_norm": "10 t"}
    scenario = {"method": "fee.air", "date": "2018-06-01", "inputs": {"pollutants": [row]}, "want": ["fee"]}
    [move] = what_if.comparison(DESK, WhatIf(scenario=scenario, date="31.12.2026")).moves
    # 10 t at 45.4 and at 78.8 rub/t.
    assert (move.before, move.after) == ("454.00 rub", "788.00 rub")


@pytest.mark.parametrize("name", ["air/boiler-house", "money/boiler-house-fee"])
def test_every_step_can_be_reached_from_a_result(name):
    case = documents.example(DESK, name)
    [evaluation] = evaluated(DESK, case).values()
    pending, reached = [[answer.path] for answer in evaluation.answers], set()
    while pending:
        step = steps.steps(DESK, Trail(**dict(case), trail=(trail := pending.pop()))).steps[len(trail) - 1]
        assert step.html
        pending += [[*trail, read.key] for read in step.reads if (read.key, read.shown) not in reached]
        reached |= {(read.key, read.shown) for read in step.reads} | {(step.key, "")}
    behind = {each.frame.path(each.name) for each in evaluation.outcomes if not each.quantity.listing}
    assert behind <= {key for key, _ in reached}
