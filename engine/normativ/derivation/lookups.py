"""The step of a table look-up: its rows and any interpolation."""

from dataclasses import replace

from normativ.derivation.mathematics import EQUALS, joined, said, symbol, value_of
from normativ.derivation.notation import Notation
from normativ.derivation.step import LOOKUP, Step
from normativ.derivation.substitution import number
from normativ.evaluate.record import Match
from normativ.program.calculations import Lookup
from normativ.program.declaration import Declaration
from normativ.program.provenance import BASES, Provenance
from normativ.program.table import Column, Row
from normativ.program.terms import Converted, Operation, Reference, Term, Value
from normativ.wording.text import Text, join, say

# Weights of opposite sign can cancel, so they are shown more finely than results.
_WEIGHT_DIGITS = 7


def lookup_step(step: Step, lookup: Lookup, match: Match, notation: Notation) -> Step:
    table = lookup.table
    details = [
        said("table_row", row=_row(lookup, row, step.outcome.quantity.declared, notation))
        for row, _ in match.rows
    ]
    if len(match.rows) > 1 or match.held_edge:
        axes = [name for name in table.key_columns() if isinstance(match.keys[name], float)]
        at = joined(", ", (_key(table.columns[name].declared, match.keys[name]) for name in axes))
        details.append(said("table_edge_held" if match.held_edge else "table_interpolated", at=at))
    return replace(
        step,
        kind=LOOKUP,
        provenance=_provenance(step.provenance, [row.provenance for row, _ in match.rows]),
        substituted=_weighted(lookup, match, notation),
        details=(say("from_table", title=table.title, name=table.name), *details),
    )


def _key(column: Declaration, value: float) -> Text:
    # A column is no quantity of the method.
    return joined(EQUALS, (replace(symbol(column), quantity=""), value_of(column, value)))


def _row(lookup: Lookup, row: Row, sought: Declaration, notation: Notation) -> Text:
    columns = lookup.table.columns

    def worded(name: str, quantity: Declaration | None) -> Text:
        """A cell that the table has no words for takes those of the quantity that gave or takes it."""
        cell, shown = row.cells[name], _cell(columns[name], row.cells[name])
        return quantity.show(cell) if quantity and shown.ru == shown.en == cell else shown

    def key(name: str) -> Text:
        term = lookup.keys[name]
        return worded(name, notation.declarations[term.name] if isinstance(term, Reference) else None)

    keys = joined(", ", map(key, lookup.table.key_columns()))
    found = worded(lookup.column, sought)
    return joined(" → ", (joined(", ", (keys, row.period.shown)), found))


def _cell(column: Column, cell: Value) -> Text:
    return value_of(column.declared, cell) if isinstance(cell, float) else column.show(cell)


def _weighted(lookup: Lookup, match: Match, notation: Notation) -> Text:
    if len(match.rows) == 1 and lookup.factor == 1:
        return Text()
    cells = [number(row.cells[lookup.column], _WEIGHT_DIGITS) for row, _ in match.rows]
    total: Term = cells[0]
    if len(cells) > 1:
        weights = [number(weight, _WEIGHT_DIGITS) for _, weight in match.rows]
        total = Operation(tuple(Operation(pair, "*") for pair in zip(weights, cells, strict=True)), "+")
    return notation.numbers(total if lookup.factor == 1 else Converted(total, lookup.factor))


def _provenance(rule: Provenance, rows: list[Provenance]) -> Provenance:
    """A look-up is as certain as the least certain of its rule and its rows."""
    sources = [*rows, rule]
    overlay = next((source for source in sources if source.from_overlay), None)
    return Provenance(
        (overlay or rule).place,
        join("; ", dict.fromkeys(row.ref for row in rows)) or (Text() if overlay in rows else rule.ref),
        max((source.basis for source in sources), key=("printed", "", *BASES[1:]).index),
        join(" ", dict.fromkeys(source.note for source in sources)),
        overlay is not None,
    )
