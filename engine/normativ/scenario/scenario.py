"""A scenario as written, from a file, a shipped example or a mapping."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from os import PathLike
from os.path import exists
from pathlib import Path

from normativ.errors import Place, refusal
from normativ.frozen import frozen
from normativ.reading.files import read_bytes
from normativ.reading.nodes import (
    Node,
    from_python,
    optional_items,
    optional_mapping,
    optional_words,
    require_keys,
)
from normativ.reading.rule_files import Overlay
from normativ.reading.shipped import RULE_FOLDERS, SHIPPED, yaml_files
from normativ.reading.yaml_file import parse_yaml
from normativ.wording.names import in_latin, suggestion
from normativ.wording.text import Text

ScenarioSource = str | PathLike[str] | Mapping[str, object]
EXAMPLES = SHIPPED / "scenarios"
_OWN_KEYS = ("method", "inputs", "assume")
CALCULATION_KEYS = (*_OWN_KEYS, "title", "note", "date", "want")
SCENARIO_KEYS = (*CALCULATION_KEYS, "calculations", "rules", "expect", "variants")
# The name of the calculation in a scenario that has only one.
ONLY = ""
# Scenarios that are there to test the rules and would teach a reader little.
_BRANCH_TESTS = "branches/"


@frozen
class Calculation:
    method: Node
    title: Text
    date: Node | None
    inputs: Node
    assume: dict[str, Node]
    want: tuple[Node, ...]
    # Where the paths of its tables start; None where no file may be opened.
    folder: Path | None = None
    note: Text = Text()


@frozen
class Scenario:
    title: Text
    date: Node | None
    overlays: tuple[Overlay, ...]
    calculations: dict[str, Calculation]
    # In a chain, each of these begins with the name of its calculation.
    want: tuple[Node, ...]
    expect: dict[str, Node]
    # Changed copies that only `normativ test` runs.
    variants: tuple[Node, ...] = ()
    note: Text = Text()
    file: Path | None = None

    def with_input(self, name: str, node: Node) -> "Scenario":
        owner, name = split_path(name, node.place, self.calculations)
        calculation = self.calculations[owner]
        kept = {
            key: value
            for key, value in calculation.inputs.mapping().items()
            if in_latin(key) != in_latin(name)
        }
        changed = replace(calculation, inputs=Node(kept | {name: node}, calculation.inputs.place))
        return replace(self, calculations=self.calculations | {owner: changed})


def split_path(path: str, place: Place, calculations: Collection[str]) -> tuple[str, str]:
    """The calculation that a path begins with, and the rest of it."""
    if ONLY in calculations:
        return ONLY, path
    name, _, rest = path.partition(".")
    if name not in calculations:
        raise refusal("unknown_calculation", place, path=path, hint=suggestion(name, calculations))
    return name, rest


def read_scenario(source: ScenarioSource) -> Scenario:
    if isinstance(source, str | PathLike):
        path = _located(source)
        return replace(scenario_from(parse_yaml(read_bytes(path), str(path)), path.parent), file=path)
    return scenario_from(from_python(source, "scenario"), Path())


def scenario_from(root: Node, folder: Path | None = None) -> Scenario:
    """Paths start at the folder. With none, the scenario may name no overlay and no table."""
    fields = _filled(root, SCENARIO_KEYS)
    return Scenario(
        optional_words(fields, "title"),
        fields.get("date"),
        tuple(path_from(folder, node) for node in optional_items(fields, "rules")),
        _calculations(fields, root.place, folder),
        names_in(optional_items(fields, "want")),
        optional_mapping(fields, "expect"),
        optional_items(fields, "variants"),
        optional_words(fields, "note"),
    )


def path_from(folder: Path | None, node: Node) -> Path:
    if folder is None:
        raise refusal("path_forbidden", node.place, path=node.text())
    path = folder / node.text()
    # A scenario written on Windows runs elsewhere too.
    return path if exists(path) else folder / node.text().replace("\\", "/")


def _filled(node: Node, keys: Collection[str]) -> dict[str, Node]:
    return {key: value for key, value in node.fields(keys).items() if value.value is not None}


def _calculations(fields: dict[str, Node], place: Place, folder: Path | None) -> dict[str, Calculation]:
    own = {key: node for key, node in fields.items() if key in _OWN_KEYS}
    chain = optional_mapping(fields, "calculations")
    if not chain:
        return {ONLY: _calculation(own, place, folder)}
    for key, node in own.items():
        raise refusal("key_out_of_place", node.place, key=key, where="calculations:")
    for name, node in chain.items():
        if not name.isidentifier():
            raise refusal("bad_name", node.place, name=name)
    return {
        name: _calculation(_filled(node, CALCULATION_KEYS), node.place, folder)
        for name, node in chain.items()
    }


def _calculation(fields: dict[str, Node], place: Place, folder: Path | None) -> Calculation:
    require_keys(fields, ["method"], place)
    return Calculation(
        fields["method"],
        optional_words(fields, "title"),
        fields.get("date"),
        fields.get("inputs", Node(None, place)),
        optional_mapping(fields, "assume"),
        names_in(optional_items(fields, "want")),
        folder,
        optional_words(fields, "note"),
    )


def names_in(nodes: Sequence[Node]) -> tuple[Node, ...]:
    """`[Cm, Xm]` and `Cm, Xm` say the same."""
    return tuple(
        Node(name.strip(), node.place) for node in nodes for name in node.text().split(",") if name.strip()
    )


def scenario_files(folder: Path) -> list[Path]:
    """The YAML files below a folder, less those of the overlays kept among them."""
    return [
        path for path in yaml_files(folder) if not set(path.relative_to(folder).parts) & set(RULE_FOLDERS)
    ]


def examples() -> dict[str, Path]:
    return {name: path for name, path in shipped_scenarios().items() if not name.startswith(_BRANCH_TESTS)}


def shipped_scenarios() -> dict[str, Path]:
    return {path.relative_to(EXAMPLES).with_suffix("").as_posix(): path for path in scenario_files(EXAMPLES)}


def _located(source: str | PathLike[str]) -> Path:
    """Only a name with no extension may be a shipped example, so a mistyped path never runs one."""
    path = Path(source)
    if path.suffix or exists(path):
        return path
    shipped = EXAMPLES / f"{path}.yaml"
    if path.anchor or set(path.parts) & {"..", *RULE_FOLDERS} or not exists(shipped):
        raise refusal("unknown_scenario", Place(str(path)), hint=suggestion(path.as_posix(), examples()))
    return shipped
