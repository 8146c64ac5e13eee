"""The rules behind a result that a what-if may change: its coefficients, table cells and formulas."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from normativ.derivation.notation import Notation
from normativ.evaluate.record import Match, Outcome
from normativ.model.entries import DESCRIPTION_KEYS
from normativ.model.library import Library
from normativ.model.tables import written_table
from normativ.program.calculations import Case, Formula, Lookup
from normativ.program.declaration import NUMBER, Declaration
from normativ.program.provenance import Period
from normativ.program.table import Interval, Row
from normativ.program.terms import Value, Values, is_constant
from normativ.reading.nodes import Node, optional_mapping
from normativ.web.jobs.cases import Evaluations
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
    # Many rows and trials share one rule.
    found: dict[object, Adjustable | None] = {}
    for outcome in (outcome for evaluation in evaluations.values() for outcome in evaluation.outcomes):
        case, calculation = outcome.case, outcome.case and outcome.case.calculation
        if case and isinstance(calculation, Formula) and id(case) not in found:
            is_number = outcome.quantity.declared.kind == NUMBER
            found[id(case)] = _formula(outcome, case, calculation, library) if is_number else None
        elif isinstance(calculation, Lookup) and isinstance(outcome.detail, Match):
            for row, _ in outcome.detail.rows:
                key = (id(row), calculation.column)
                if key not in found and isinstance(row.cells.get(calculation.column), float):
                    found[key] = _cell(calculation, row, library)
    rules = sorted(filter(None, found.values()), key=lambda rule: KINDS.index(rule.kind))
    return {rule.id: rule for rule in rules}


def _formula(outcome: Outcome, case: Case, formula: Formula, library: Library) -> Adjustable | None:
    """The change goes to the method where the formula is written, and so to all that include it."""
    if not (found := _where_written(outcome, case, formula, library)):
        return None
    method, name, entry, keys = found
    # All its other cases and editions are restated with it, so that they stay in force.
    kept = {"default"} if keys == ("default",) else set(entry.mapping()) - set(DESCRIPTION_KEYS)
    restated = {key: node.content() for key, node in entry.mapping().items() if key in kept}
    kind, value = FORMULA, as_text(formula.written)
    if is_constant(formula.term) and "implied_unit" not in str(restated):
        kind, value = COEFFICIENT, localised(as_written(formula.term.value(Values())))
    notation = Notation(outcome.frame.run.method.declarations)
    condition = say("web_if", condition=notation(case.when.term)) if case.when else ""
    about = join("; ", (condition, case.provenance.ref))
    return Adjustable(kind, outcome.quantity.declared, about, value, method, name, restated, keys)


def _where_written(
    outcome: Outcome, case: Case, formula: Formula, library: Library
) -> tuple[str, str, Node, Keys] | None:
    """A line is not enough to go by: a YAML alias repeats it in other editions, and even in other entries."""
    found = [
        (method, name, entry, keys)
        for method, name, entry in _entries_in(formula.place.source, library)
        for keys in _ways_to(formula, entry)
    ]
    # An include may have put the entry into a list, or renamed it.
    found = [each for each in found if f".{outcome.name}".endswith(f".{each[1]}")] or found
    twins = [
        id(other)
        for other in outcome.quantity.cases()
        if isinstance(other.calculation, Formula)
        and (other.calculation.place, other.calculation.written) == (formula.place, formula.written)
    ]
    if len(found) == 1:
        return found[0]
    return found[twins.index(id(case))] if len(found) == len(twins) else None


def _entries_in(source: str, library: Library) -> Iterator[tuple[str, str, Node]]:
    for method, documents in library.methods.items():
        for document in (document for document in documents if document.file.source == source):
            for name, entry in optional_mapping(document.fields, "quantities").items():
                yield method, name, entry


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
    restated: dict[str, Any] = {key: as_written(row.cells[key]) for key in down}
    restated |= {"from": str(row.period.first)} if row.period.first > Period().first else {}
    restated |= {"until": str(row.period.last)} if row.period.last < Period().last else {}
    item = " ".join(map(str, restated.values()))
    keys: Keys = (name,)
    restated[name] = as_written(row.cells[name])
    if across:
        # A row that runs across the page is restated whole.
        line = [
            other
            for other in table.rows
            if (other.period, other.layer) == (row.period, row.layer)
            and all(other.cells[key] == row.cells[key] for key in down)
        ]
        restated[name], keys = [as_written(other.cells[name]) for other in line], (name, line.index(row))
    cells = (table.columns[key].show(row.cells[key]) for key in table.key_columns())
    about = table.title + ": " + join(", ", (*cells, row.period.shown))
    value = localised(as_written(row.cells[name]))
    return Adjustable(CELL, table.columns[name].declared, about, value, table.name, item, restated, keys)


def as_written(cell: Value) -> Any:
    if isinstance(cell, Interval):
        ends = f"{as_written(cell.low)}, {as_written(cell.high)}"
        return "(["[cell.includes_low] + ends + ")]"[cell.includes_high]
    if isinstance(cell, frozenset):
        return sorted(cell)
    if isinstance(cell, float):
        return f"{cell:.15g}" if math.isfinite(cell) else str(cell)
    return str(getattr(cell, "value", cell))
