"""A scenario as written, from a file, a shipped example or a mapping."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from os import PathLike
from os.path import exists
from pathlib import Path

from normativ.errors import Place, refusal
from normativ.reading.files import read_bytes
from normativ.reading.nodes import Node, from_python, optional_items, optional_mapping, optional_words
from normativ.reading.shipped import RULE_FOLDERS, SHIPPED, yaml_files
from normativ.reading.yaml_file import parse_yaml
from normativ.wording.names import in_latin, suggestion
from normativ.wording.text import Text

ScenarioSource = str | PathLike[str] | Mapping[str, object]
EXAMPLES = SHIPPED / "scenarios"
_KEYS = ("method", "title", "note", "date", "rules", "inputs", "want", "assume", "expect")


@dataclass(frozen=True)
class Scenario:
    method: Node
    title: Text
    date: Node | None
    overlays: tuple[Path, ...]
    inputs: Node
    assume: dict[str, Node]
    want: tuple[Node, ...]
    expect: dict[str, Node]

    def with_inputs(self, changes: Mapping[str, Node]) -> "Scenario":
        changed = set(map(in_latin, changes))
        kept = {name: node for name, node in self.inputs.mapping().items() if in_latin(name) not in changed}
        return replace(self, inputs=Node(kept | dict(changes), self.inputs.place))


def read_scenario(source: ScenarioSource) -> Scenario:
    if isinstance(source, str | PathLike):
        path = _located(source)
        root, folder = parse_yaml(read_bytes(path), str(path)), path.parent
    else:
        root, folder = from_python(source, "scenario"), Path()
    fields = {key: node for key, node in root.fields(_KEYS).items() if node.value is not None}
    if "method" not in fields:
        raise refusal("missing_key", root.place, key="method")
    return Scenario(
        fields["method"],
        optional_words(fields, "title"),
        fields.get("date"),
        tuple(folder / node.text() for node in optional_items(fields, "rules")),
        fields.get("inputs", Node(None, root.place)),
        optional_mapping(fields, "assume"),
        names_in(optional_items(fields, "want")),
        optional_mapping(fields, "expect"),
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
