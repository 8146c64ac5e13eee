"""The rules behind a result that a what-if may change, and the overlay that changes them."""

import math
from collections.abc import Iterator, Mapping
from copy import deepcopy
from dataclasses import dataclass
from typing import Any

from normativ.derivation.notation import Notation
from normativ.errors import Faults, Place
from normativ.evaluate.record import Match, Outcome
from normativ.model.entries import DESCRIPTION_KEYS
from normativ.model.library import Library
from normativ.model.tables import written_table
from normativ.program.calculations import Formula, Lookup
from normativ.program.declaration import NUMBER, Declaration
from normativ.program.provenance import Period
from normativ.program.table import Interval, Row
from normativ.program.terms import Value, Values, is_constant
from normativ.reading.measures import read_measure
from normativ.reading.nodes import Node, optional_mapping
from normativ.web.jobs.cases import Evaluations
from normativ.web.jobs.yaml_text import as_yaml
from normativ.wording.numerals import localised
from normativ.wording.text import Text, as_text, join, say

KINDS = COEFFICIENT, CELL, FORMULA = "coefficient", "cell", "formula"
Keys = tuple[str | int, ...]


@dataclass(frozen=True)
class Adjustable:
    kind: str
    declared: Declaration
    about: Text
    value: Text
    # The method or table, the entry or row in it, and how an overlay would restate that.
    document: str
    item: str
    restated: dict[str, Any]
    # The way to the value within `restated`.
    keys: Keys

    @property
    def id(self) -> str:
        return ":".join(map(str, (self.document, self.item, *self.keys)))


def adjustable_rules(evaluations: Evaluations, library: Library) -> dict[str, Adjustable]:
    found: list[Adjustable] = []
    seen: set[object] = set()
    for outcome in (outcome for each in evaluations.values() for outcome in each.outcomes if outcome.case):
        match outcome.case and outcome.case.calculation, outcome.detail:
            case Formula() as formula, _ if outcome.quantity.declared.kind == NUMBER and formula not in seen:
                seen.add(formula)
                found += _formulas(outcome, formula, library)
            case Lookup() as lookup, Match(rows=rows):
                fresh = [row for row, _ in rows if (id(row), lookup.column) not in seen]
                seen |= {(id(row), lookup.column) for row in fresh}
                found += (
                    _cell(lookup, row, library)
                    for row in fresh
                    if type(row.cells.get(lookup.column)) is float
                )
    return {each.id: each for each in sorted(found, key=lambda each: KINDS.index(each.kind))}


def overlay_files(rules: Mapping[str, Adjustable], changes: Mapping[str, str]) -> dict[str, str]:
    documents: dict[tuple[bool, str], dict[str, dict[str, Any]]] = {}
    faults = Faults()
    for key, text in changes.items():
        rule = rules[key]
        items = documents.setdefault((rule.kind == CELL, rule.document), {})
        with faults.gathered():
            written = _typed(rule, Node(text, Place(f"changes.{key}")))
            _change(items.setdefault(rule.item, deepcopy(rule.restated)), rule, written)
    faults.raise_if_any()
    return {
        f"{'tables' if is_table else 'formulas'}/{name}.yaml": as_yaml(
            {"table": name, "rows": list(items.values())}
            if is_table
            else {"method": name, "quantities": items}
        )
        for (is_table, name), items in documents.items()
    }


def _typed(rule: Adjustable, node: Node) -> str:
    if rule.kind == FORMULA:
        return node.text()
    number = _written(read_measure(node, rule.declared.short_name, rule.declared.unit).value)
    # A bare 12 in a formula would be twelve wholes, not 12 %.
    return number if rule.kind == CELL else f"{number} {rule.declared.unit}".strip()


def _change(restated: dict[str, Any], rule: Adjustable, written: str) -> None:
    parent: Any = restated
    for key in rule.keys[:-1]:
        parent = parent[key]
    parent[rule.keys[-1]] = written
    if rule.keys[-1] != "default":
        # The source prints the old value, so it must not be cited for the new one.
        cited = restated if rule.kind == CELL else parent
        note = say("web_proposed_note")
        cited |= {"ref": "what-if", "basis": "derived", "note": {"ru": note.ru, "en": note.en}}


def _formulas(outcome: Outcome, formula: Formula, library: Library) -> Iterator[Adjustable]:
    """The change goes to the method where the formula is written, and so to all that include it."""
    documents = ((name, each) for name, files in library.methods.items() for each in files)
    for method, document in ((n, each) for n, each in documents if each.file.source == formula.place.source):
        for name, entry in optional_mapping(document.fields, "quantities").items():
            if keys := next(_ways_to(formula, entry), None):
                content: Any = entry.content()
                kept = ["default"] if keys == ("default",) else set(content) - set(DESCRIPTION_KEYS)
                restated = {key: value for key, value in content.items() if key in kept}
                is_number = is_constant(formula.term) and "implied_unit" not in str(restated)
                value = (
                    localised(_written(formula.term.value(Values())))
                    if is_number
                    else as_text(formula.written)
                )
                assert outcome.case
                when = outcome.case.when
                about = join(
                    "; ",
                    (
                        say("if", condition=Notation(outcome.frame.run.method.declarations)(when.term))
                        if when
                        else "",
                        outcome.case.provenance.ref,
                    ),
                )
                kind = COEFFICIENT if is_number else FORMULA
                yield Adjustable(kind, outcome.quantity.declared, about, value, method, name, restated, keys)
                return


def _ways_to(formula: Formula, node: Node, keys: Keys = ()) -> Iterator[Keys]:
    if isinstance(node.value, dict):
        for key, inner in node.value.items():
            yield from _ways_to(formula, inner, (*keys, key))
    elif isinstance(node.value, tuple):
        for index, inner in enumerate(node.value):
            yield from _ways_to(formula, inner, (*keys, index))
    elif keys[-1] in ("formula", "default") and node.place == formula.place:
        yield from [keys] if node.text().split() == formula.written.split() else []


def _cell(lookup: Lookup, row: Row, library: Library) -> Adjustable:
    table, name = lookup.table, lookup.column
    written = written_table(library, table.name, table.provenance.place).head.fields["columns"].mapping()
    across = [key for key in table.key_columns() if "across" in written[key].mapping()]
    down = [key for key in table.key_columns() if key not in across]
    restated: dict[str, Any] = {key: _written(row.cells[key]) for key in down}
    restated |= {"from": str(row.period.first)} if row.period.first > Period().first else {}
    restated |= {"until": str(row.period.last)} if row.period.last < Period().last else {}
    item = " ".join(map(str, restated.values()))
    keys: Keys = (name,)
    restated[name] = _written(row.cells[name])
    if across:
        # A row that runs across the page is restated whole.
        line = [
            other
            for other in table.rows
            if (other.period, other.layer) == (row.period, row.layer)
            and all(other.cells[key] == row.cells[key] for key in down)
        ]
        restated[name], keys = [_written(other.cells[name]) for other in line], (name, line.index(row))
    cells = (table.columns[key].show(row.cells[key]) for key in table.key_columns())
    about = table.title + ": " + join(", ", (*cells, row.period.shown))
    value = localised(_written(row.cells[name]))
    return Adjustable(CELL, table.columns[name].declared, about, value, table.name, item, restated, keys)


def _written(cell: Value) -> Any:
    if isinstance(cell, Interval):
        return (
            f"{'(['[cell.includes_low]}{_written(cell.low)}, {_written(cell.high)}{')]'[cell.includes_high]}"
        )
    if isinstance(cell, frozenset):
        return sorted(cell)
    if isinstance(cell, float):
        return f"{cell:.15g}" if math.isfinite(cell) else str(cell)
    return str(getattr(cell, "value", cell))
