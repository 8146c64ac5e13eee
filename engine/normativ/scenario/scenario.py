"""A scenario as written, from a file, a shipped example or a mapping."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from os import PathLike
from os.path import exists
from pathlib import Path

from normativ.errors import Place, refusal
from normativ.reading.files import read_bytes
from normativ.reading.nodes import (
    Node,
    from_python,
    optional_items,
    optional_mapping,
    optional_words,
    require_keys,
)
from normativ.reading.shipped import RULE_FOLDERS, SHIPPED, yaml_files
from normativ.reading.yaml_file import parse_yaml
from normativ.wording.names import in_latin, suggestion
from normativ.wording.text import Text

ScenarioSource = str | PathLike[str] | Mapping[str, object]
EXAMPLES = SHIPPED / "scenarios"
_OWN_KEYS = ("method", "inputs", "assume")
_CALCULATION_KEYS = (*_OWN_KEYS, "title", "note", "date", "want")
_KEYS = (*_CALCULATION_KEYS, "calculations", "rules", "expect")
# The name of the calculation in a scenario that has only one.
ONLY = ""


@dataclass(frozen=True)
class Calculation:
    method: Node
    title: Text
    date: Node | None
    inputs: Node
    assume: dict[str, Node]
    want: tuple[Node, ...]


@dataclass(frozen=True)
class Scenario:
    title: Text
    date: Node | None
    overlays: tuple[Path, ...]
    calculations: dict[str, Calculation]
    # In a chain, each of these begins with the name of its calculation.
    want: tuple[Node, ...]
    expect: dict[str, Node]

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
        root, folder = parse_yaml(read_bytes(path), str(path)), path.parent
    else:
        root, folder = from_python(source, "scenario"), Path()
    fields = _filled(root, _KEYS)
    return Scenario(
        optional_words(fields, "title"),
        fields.get("date"),
        tuple(folder / node.text() for node in optional_items(fields, "rules")),
        _calculations(fields, root.place),
        names_in(optional_items(fields, "want")),
        optional_mapping(fields, "expect"),
    )


def _filled(node: Node, keys: Collection[str]) -> dict[str, Node]:
    return {key: value for key, value in node.fields(keys).items() if value.value is not None}


def _calculations(fields: dict[str, Node], place: Place) -> dict[str, Calculation]:
    own = {key: node for key, node in fields.items() if key in _OWN_KEYS}
    chain = optional_mapping(fields, "calculations")
    if not chain:
        return {ONLY: _calculation(own, place)}
    for key, node in own.items():
        raise refusal("key_out_of_place", node.place, key=key, where="calculations:")
    for name, node in chain.items():
        if not name.isidentifier():
            raise refusal("bad_name", node.place, name=name)
    return {name: _calculation(_filled(node, _CALCULATION_KEYS), node.place) for name, node in chain.items()}


def _calculation(fields: dict[str, Node], place: Place) -> Calculation:
    require_keys(fields, ["method"], place)
    return Calculation(
        fields["method"],
        optional_words(fields, "title"),
        fields.get("date"),
        fields.get("inputs", Node(None, place)),
        optional_mapping(fields, "assume"),
        names_in(optional_items(fields, "want")),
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
    return {path.relative_to(EXAMPLES).with_suffix("").as_posix(): path for path in scenario_files(EXAMPLES)}


def _located(source: str | PathLike[str]) -> Path:
    """Only a name with no extension may be a shipped example, so a mistyped path never runs one."""
    path = Path(source)
    if path.suffix or exists(path):
        return path
    shipped = examples()
    if path.as_posix() not in shipped:
        raise refusal("unknown_scenario", Place(str(path)), hint=suggestion(path.as_posix(), shipped))
    return shipped[path.as_posix()]
