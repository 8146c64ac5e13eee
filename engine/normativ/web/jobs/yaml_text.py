"""Writes YAML as people do: a short row on one line, and no quotes that the reader does not need."""

import re
from typing import Any, ClassVar

import yaml

_LONGEST_ROW = 160
_NULL = "tag:yaml.org,2002:null"


class _Dumper(yaml.SafeDumper):
    # Our reader takes every scalar for text, so only what would read as nothing needs quotes.
    yaml_implicit_resolvers: ClassVar[dict[Any, Any]] = {}  # type: ignore[misc]

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def ignore_aliases(self, data: object) -> bool:
        return True


_Dumper.add_implicit_resolver(_NULL, re.compile(r"^(?:~|null|Null|NULL|)$"), ["~", "n", "N", ""])


def as_yaml(document: dict[str, Any]) -> str:
    return yaml.serialize(_node(document, is_row=False), Dumper=_Dumper, allow_unicode=True, width=10**6)


def _node(data: object, is_row: bool) -> yaml.Node:
    if isinstance(data, dict):
        pairs = [(_node(key, False), _node(value, False)) for key, value in data.items()]
        is_short = (is_row or set(data) == {"from"}) and len(str(data)) <= _LONGEST_ROW
        return yaml.MappingNode("tag:yaml.org,2002:map", pairs, flow_style=is_short)
    if isinstance(data, list):
        is_flat = not any(isinstance(item, dict | list) for item in data)
        return yaml.SequenceNode(
            "tag:yaml.org,2002:seq", [_node(item, True) for item in data], flow_style=is_flat
        )
    if data is None:
        return yaml.ScalarNode(_NULL, "null")
    return yaml.ScalarNode("tag:yaml.org,2002:str", str(data))
