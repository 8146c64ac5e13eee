"""New values for adjustable rules, written as an overlay."""

from collections.abc import Mapping
from copy import deepcopy
from dataclasses import dataclass
from typing import Any

from normativ.errors import Faults, Place
from normativ.evaluate.record import Match
from normativ.program.calculations import Formula
from normativ.reading.measures import read_measure
from normativ.reading.nodes import Node
from normativ.reading.yaml_file import parse_yaml
from normativ.web.jobs.adjustable import CELL, FORMULA, Adjustable, Keys, as_written
from normativ.web.jobs.cases import Evaluations
from normativ.web.jobs.yaml_text import as_yaml
from normativ.web.requests import Overlay
from normativ.wording.text import say


@dataclass(frozen=True)
class Proposal:
    overlay: Overlay
    # By each change's id: the line of its formula or row in the overlay.
    lines: dict[str, Place]

    def unused(self, evaluations: Evaluations) -> list[str]:
        """The changes that a calculation under the overlay did not meet."""
        met = set()
        for outcome in (outcome for evaluation in evaluations.values() for outcome in evaluation.outcomes):
            if outcome.case and isinstance(outcome.case.calculation, Formula):
                met.add(outcome.case.calculation.place)
            elif isinstance(outcome.detail, Match):
                met |= {row.provenance.place for row, _ in outcome.detail.rows}
        return [key for key, line in self.lines.items() if line not in met]


def propose(name: str, rules: Mapping[str, Adjustable], changes: Mapping[str, str]) -> Proposal:
    documents: dict[str, dict[str, Any]] = {}
    items: dict[tuple[str, str], Keys] = {}
    ways: dict[str, tuple[str, Keys]] = {}
    faults = Faults()
    for key, text in changes.items():
        rule = rules[key]
        file = f"{'tables' if rule.kind == CELL else 'formulas'}/{rule.document}.yaml"
        document = documents.setdefault(file, {})
        if (file, rule.item) not in items:
            items[file, rule.item] = _restate(rule, document)
        with faults.gathered():
            item = _at(document, items[file, rule.item])
            _change(item, rule, _typed(rule, Node(text, place_of(key))))
            # What is restated as it stands is not the overlay's, and so has no line in it.
            if item != rule.restated:
                ways[key] = file, items[file, rule.item] + (() if rule.kind == CELL else rule.keys)
    faults.raise_if_any()
    files = {file: as_yaml(document) for file, document in documents.items()}
    roots = {file: parse_yaml(text.encode(), f"{name}/{file}") for file, text in files.items()}
    lines = {key: _at(roots[file], keys).place for key, (file, keys) in ways.items()}
    return Proposal(Overlay(name=name, files=files), lines)


def place_of(key: str) -> Place:
    """Where a change stands in the request."""
    return Place(f"changes.{key}")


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
        tree = getattr(tree, "value", tree)[key]
    return tree
