"""New values for adjustable rules, written as an overlay."""

from collections.abc import Mapping
from copy import deepcopy
from dataclasses import dataclass
from typing import Any

from normativ.errors import Faults, Place
from normativ.reading.measures import read_measure
from normativ.reading.nodes import Node
from normativ.reading.yaml_file import parse_yaml
from normativ.web.jobs.adjustable import CELL, FORMULA, Adjustable, Keys, as_written
from normativ.web.jobs.yaml_text import as_yaml
from normativ.web.requests import Overlay
from normativ.wording.text import say


@dataclass(frozen=True)
class Proposal:
    overlay: Overlay
    # For each line of the overlay that holds a new value: where that value is in the request.
    origins: dict[Place, Place]


def propose(name: str, rules: Mapping[str, Adjustable], changes: Mapping[str, str]) -> Proposal:
    documents: dict[str, dict[str, Any]] = {}
    items: dict[tuple[str, str], Keys] = {}
    ways: dict[Place, tuple[str, Keys]] = {}
    faults = Faults()
    for key, text in changes.items():
        rule, place = rules[key], Place(f"changes.{key}")
        file = f"{'tables' if rule.kind == CELL else 'formulas'}/{rule.document}.yaml"
        document = documents.setdefault(file, {})
        if (file, rule.item) not in items:
            items[file, rule.item] = _restate(rule, document)
        ways[place] = file, (*items[file, rule.item], *rule.keys)
        with faults.gathered():
            _change(_at(document, items[file, rule.item]), rule, _typed(rule, Node(text, place)))
    faults.raise_if_any()
    files = {file: as_yaml(document) for file, document in documents.items()}
    roots = {file: parse_yaml(text.encode(), f"{name}/{file}") for file, text in files.items()}
    origins = {_at(roots[file], keys).place: place for place, (file, keys) in ways.items()}
    return Proposal(Overlay(name=name, files=files), origins)


def _restate(rule: Adjustable, document: dict[str, Any]) -> Keys:
    """Adds the rule's entry or row to the document, and gives the way to it."""
    if rule.kind == CELL:
        document["table"] = rule.document
        document.setdefault("rows", []).append(deepcopy(rule.restated))
        return "rows", len(document["rows"]) - 1
    document["method"] = rule.document
    document.setdefault("quantities", {})[rule.item] = deepcopy(rule.restated)
    return "quantities", rule.item


def _typed(rule: Adjustable, node: Node) -> str:
    if rule.kind == FORMULA:
        return node.text()
    number = as_written(read_measure(node, rule.declared.short_name, rule.declared.unit).value)
    # A bare 12 in a formula would be twelve wholes, not 12 %.
    return str(number) if rule.kind == CELL else f"{number} {rule.declared.unit}".strip()


def _change(item: dict[str, Any], rule: Adjustable, written: str) -> None:
    # A row may be restated already for another of its columns.
    item.setdefault(str(rule.keys[0]), deepcopy(rule.restated[str(rule.keys[0])]))
    parent = _at(item, rule.keys[:-1])
    parent[rule.keys[-1]] = written
    if rule.keys[-1] != "default":
        # The source prints the old value, so it must not be cited for the new one.
        cited, note = item if rule.kind == CELL else parent, say("web_proposed_note")
        cited |= {"ref": "what-if", "basis": "derived", "note": {"ru": note.ru, "en": note.en}}


def _at(tree: Any, keys: Keys) -> Any:
    for key in keys:
        tree = (tree.value if isinstance(tree, Node) else tree)[key]
    return tree
