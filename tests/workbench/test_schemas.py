import json
from contextlib import redirect_stdout
from io import StringIO
from itertools import product
from pathlib import Path
from types import SimpleNamespace

import pytest
import yaml
from jsonschema import Draft7Validator

from normativ.cli.main import main
from normativ.reading.nodes import Node, optional_mapping
from normativ.reading.yaml_file import parse_yaml
from normativ.rulebook import open_rulebook
from normativ.scenario.scenario import read_scenario
from normativ.scenario.variants import read_variant

ROOT = Path(__file__).parents[2]
# The later rows of a long table show nothing new.
MOST_ITEMS = 8
FILES = sorted(
    path for folder in ("formulas", "tables", "scenarios") for path in ROOT.glob(f"{folder}/**/*.yaml")
)


def kind_of(path):
    parts = path.relative_to(ROOT).parts
    return "rules" if "formulas" in parts else "tables" if "tables" in parts else "scenarios"


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    """Runs `schema -o` over the library and a small overlay, and notes what the loader accepts at each place.

    That is heard from the loader itself, so a key counts whichever list it comes from.
    """
    folder, accepted = tmp_path_factory.mktemp("editor"), {}
    (folder / "mine/formulas").mkdir(parents=True)
    (folder / "mine/formulas/toy.yaml").write_text("{method: toy, title: Toy, quantities: {V: {title: V}}}")

    def listening(method):
        def listen(node, allowed, *rest, **named):
            accepted.setdefault(identity(node), set()).update(allowed)
            return method(node, allowed, *rest, **named)

        return listen

    with pytest.MonkeyPatch.context() as patch, redirect_stdout(StringIO()) as out:
        patch.chdir(folder)
        patch.setenv("NORMATIV_CACHE", "off")
        patch.setattr(Node, "fields", listening(Node.fields))
        patch.setattr(Node, "one_of", listening(Node.one_of))
        assert main(["schema", "-o", "schemas", "--rules", "mine", "--lang", "en"]) == 0
        for scenario in (read_scenario(path) for path in FILES if kind_of(path) == "scenarios"):
            for variant in scenario.variants:
                read_variant(variant, scenario)
    return SimpleNamespace(folder=folder, accepted=accepted, out=out.getvalue())


def identity(node):
    return node.place, tuple(node.value) if isinstance(node.value, dict) else isinstance(
        node.value, str
    ) and node.value


@pytest.fixture(scope="module")
def schemas(written):
    paths = written.folder.glob("schemas/*.schema.json")
    return {path.name.partition(".")[0]: json.loads(path.read_text("utf-8")) for path in paths}


def typed(text):
    """As an editor reads it: with numbers and booleans, but with dates and keys as text."""

    def convert(value):
        if isinstance(value, dict):
            return {key: convert(item) for key, item in value.items()}
        if isinstance(value, list):
            return list(map(convert, value))
        try:
            parsed = json.loads(value)
        except (TypeError, ValueError):
            return value
        return parsed if isinstance(parsed, int | float) else value

    return convert(parse_yaml(text.encode(), "").content())


def complaints(schema, text):
    return [
        f"{error.json_path}: {error.message[:200]}"
        for error in Draft7Validator(schema).iter_errors(typed(text))
    ]


def test_every_shipped_file_is_valid(schemas):
    assert {kind_of(path) for path in FILES} == set(schemas)
    found = {path.name: complaints(schemas[kind_of(path)], path.read_text("utf-8")) for path in FILES}
    assert {name: errors for name, errors in found.items() if errors} == {}


@pytest.mark.parametrize("name", ["formulas/money/fee-common.yaml", "tables/money/indexation.yaml"])
def test_a_reader_that_makes_dates_and_boolean_keys_agrees(schemas, name):
    Draft7Validator(schemas[kind_of(ROOT / name)]).validate(yaml.safe_load((ROOT / name).read_bytes()))


def entry(fields):
    return f"method: air.stack\nquantities:\n  n: {{{fields}}}"


def stack(fields):
    return f"{{method: air.stack, {fields}}}"


@pytest.mark.parametrize(
    ("kind", "right", "slip"),
    [
        ("rules", entry("formula: 1"), ("formula", "formla")),
        ("rules", entry("formula: 1"), ("quantities", "quantity")),
        ("rules", entry("formula: 1"), ("method", "title")),
        ("rules", entry("formula: 1"), ("{formula: 1}", "1")),
        ("rules", entry("formula: 1, basis: printed"), ("printed", "print")),
        ("rules", entry("jump: [3 %, {at: v == 1, by: any}]"), ("by", "size")),
        ("rules", entry("type: verdict"), ("verdict", "check")),
        ("rules", entry("formula: 1, from: 2030-01-01"), ("-01-01", " year")),
        ("rules", entry("title: {ru: а, en: a}"), ("ru", "rus")),
        ("rules", entry("ref: 1, cases: [{when: a, formula: 1}]"), ("ref", "formula")),
        ("rules", entry("cases: [{when: a, formula: 1}]"), ("when", "if")),
        ("rules", entry("cases: [{when: a, formula: 1}]"), ("when", "until")),
        ("rules", entry("lookup: {table: a, column: b, where: {c: d}}"), ("column: b,", "")),
        ("rules", entry("solve: {vary: H, equation: a == b, between: [1, 2]}"), ("1, 2", "1")),
        ("rules", entry("solve: {vary: H, equation: a == b, between: [1, 2]}"), ("equation", "samples")),
        ("rules", entry("refuse: {when: a, en: b, remedy: c}"), (", remedy: c", "")),
        ("rules", "sources: {a: {short: b}}", ("short", "title")),
        ("tables", "{table: a, title: b, columns: {x: {key: exact}}, rows: [[1]]}", ("exact", "equal")),
        ("tables", "{table: a, title: b, columns: {x: {key: exact}}, rows: a.csv}", ("title: b,", "")),
        ("tables", "{table: a, title: b, columns: {x: {unit: m}}, rows: [[1]]}", ("unit", "units")),
        ("tables", "{table: fee.air_rates, rows: [{substance: NO, rate: 1}]}", ("rate:", "rates:")),
        ("tables", "{table: fee.air_rates, note: a, rows: []}", ("note", "invariants")),
        ("scenarios", stack("inputs: {H: 35 m}"), ("H:", "Hh:")),
        ("scenarios", stack("inputs: {H: 35 m}"), ("H:", "Cm:")),
        ("scenarios", stack("inputs: {H: 35 m}"), ("35 m", "[35, 40]")),
        ("scenarios", stack("inputs: {H: 35 m}"), ("inputs", "input")),
        ("scenarios", stack("inputs: {}"), ("stack", "stak")),
        ("scenarios", "{method: toy, inputs: {V: 1}}", ("V", "W")),
        ("scenarios", stack("inputs: {}"), ("method", "title")),
        ("scenarios", stack("inputs: {points: [{x: 1 m, name: a}]}"), ("x:", "X:")),
        ("scenarios", stack("inputs: {points: points.csv}"), ("points:", "point:")),
        ("scenarios", stack("assume: {n: 1}"), ("n:", "nn:")),
        ("scenarios", stack("rules: mine, inputs: {new: 1}"), ("rules", "note")),
        ("scenarios", f"calculations: {{a: {stack('inputs: {M: {from: b.M}}')}}}", ("{M:", "{mass:")),
        ("scenarios", f"calculations: {{a: {stack('inputs: {M: {from: b.M}}')}}}", ("from", "form")),
    ],
)
def test_a_slip_is_marked(schemas, kind, right, slip):
    assert complaints(schemas[kind], right) == []
    assert complaints(schemas[kind], right.replace(*slip))


def parts_for(schema, part):
    """The schema's part, and every part that may apply along with it."""
    if not isinstance(part, dict):
        return
    yield part
    inner = [part.get("then"), part.get("else"), *part.get("allOf", ()), *part.get("anyOf", ())]
    if "$ref" in part:
        inner.append(schema["definitions"][part["$ref"].rpartition("/")[2]])
    for each in inner:
        yield from parts_for(schema, each)


def offered(schema, parts, node):
    """For the node and each one inside it, the keys or the words that the schema offers there."""
    parts = list({id(each): each for part in parts for each in parts_for(schema, part)}.values())
    words = {word for part in parts for word in (*part.get("properties", ()), *part.get("enum", ()))}
    yield node, words
    if isinstance(node.value, tuple):
        for item in node.value[:MOST_ITEMS]:
            yield from offered(schema, [part.get("items") for part in parts], item)
    for key, item in node.value.items() if isinstance(node.value, dict) else ():
        inner = [part.get("properties", {}).get(key, part.get("additionalProperties")) for part in parts]
        yield from offered(schema, inner, item)


def test_whatever_the_loader_accepts_at_a_place_the_schema_offers_there(schemas, written):
    # The names of columns and editions are the authors' own, and no part of the language.
    own = {"columns": set(), "editions": set()}
    library = open_rulebook().library
    for documents in (*library.tables.values(), *library.methods.values()):
        for document, key in product(documents, own):
            own[key].update(optional_mapping(document.fields, key))
    compared, lacking = 0, {}
    for path in FILES:
        kind = kind_of(path)
        source = str(path) if kind == "scenarios" else path.relative_to(ROOT).as_posix()
        for node, words in offered(schemas[kind], [schemas[kind]], parse_yaml(path.read_bytes(), source)):
            wanted = written.accepted.get(identity(node), set())
            compared += bool(wanted)
            columns = own["columns"] if kind == "tables" or not words else set()
            if missing := wanted - words - columns - own["editions"]:
                lacking[frozenset(missing)] = node.place
    assert compared > 3000 and lacking == {}


@pytest.mark.parametrize("kind", ["rules", "tables", "scenarios"])
def test_each_key_has_a_shape_and_a_description(schemas, kind):
    def bare(part):
        if isinstance(part, dict) and part.get("additionalProperties") is False:
            yield from (
                key
                for key, inner in part["properties"].items()
                if "description" not in inner or len(inner) < 2
            )
        items = part.items() if isinstance(part, dict) else enumerate(part) if isinstance(part, list) else ()
        # A search's arguments are described with the search.
        yield from (key for name, inner in items if name != "search" for key in bare(inner))

    Draft7Validator.check_schema(schemas[kind])
    assert set(bare(schemas[kind])) == set()


def test_no_list_of_choices_is_one_that_an_editor_refuses(schemas):
    found = []
    json.loads(json.dumps(schemas), object_hook=lambda part: found.append(part.get("enum")) or part)
    lists = [words for words in found if words is not None]
    assert len(lists) > 50 and all(0 < len(words) == len(set(words)) for words in lists)


def test_the_printed_setting_names_the_files(written):
    setting = json.loads(written.out.partition("\n")[2])["yaml.schemas"]
    assert setting["schemas/rules.schema.json"] == "**/formulas/**/*.yaml"
    assert [(written.folder / path).is_file() for path in setting] == [True] * 3


def test_one_schema(cli, tmp_path):
    status, out, _ = cli("schema", "tables", "--lang", "ru")
    assert status == 0 and json.loads(out)["properties"]["table"]["description"].startswith("Имя таблицы")
    file = tmp_path / "one.json"
    assert cli("schema", "tables", "--lang", "ru", "-o", file)[0] == 0 and file.read_text("utf-8") == out
    assert cli("schema")[0] == 2
