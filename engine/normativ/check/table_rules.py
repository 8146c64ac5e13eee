"""What a table must satisfy: no key twice, intervals that meet, and its own invariants."""

from collections.abc import Iterable, Iterator
from itertools import combinations, pairwise

from normativ.errors import Fault, fault
from normativ.program.calculations import Formula
from normativ.program.table import EXACT, INTERPOLATE, INTERVAL, SET, Blank, Interval, Row, Table
from normativ.program.terms import Values


def overlapping_rows(table: Table) -> Iterator[Fault]:
    for rows in _grouped(table.rows, table.key_columns(EXACT, SET, INTERPOLATE)):
        for one, other in combinations(rows, 2):
            if one.layer == other.layer and _overlap(table, one, other) and _share_a_value(table, one, other):
                yield fault(
                    "rows_overlap", other.provenance.place, table=table.name, first=one.provenance.place
                )


def interval_gaps(table: Table) -> Iterator[Fault]:
    # An overlay's rows lie on top of the others, so they need not meet each other.
    first_layer = [row for row in table.rows if row.layer == table.rows[0].layer]
    for key in table.key_columns(INTERVAL):
        others = [other for other in table.key_columns() if other != key]
        for rows in _grouped(first_layer, others):
            for start in {row.period.first for row in rows}:
                in_force = [(row.cells[key], row) for row in rows if start in row.period]
                in_force.sort(key=lambda pair: (pair[0].low, not pair[0].includes_low))
                for (lower, _), (upper, row) in pairwise(in_force):
                    gap = Interval(lower.high, upper.low, not lower.includes_high, not upper.includes_low)
                    if not gap.is_empty:
                        yield fault("interval_gap", row.provenance.place, table=table.name, gap=gap.shown)


def broken_invariants(table: Table, invariants: list[Formula]) -> Iterator[Fault]:
    for rows in _grouped(table.rows, table.key_columns()):
        for row in (row for row in rows if not row.is_exempt):
            # An overlay's row may give one cell; the others then come from the row beneath it.
            beneath = [
                other for other in rows if other.layer < row.layer and other.period.overlaps(row.period)
            ]
            for cells in [other.cells | row.cells for other in beneath] or [row.cells]:
                known = {name: cell for name, cell in cells.items() if not isinstance(cell, Blank | Interval)}
                for invariant in invariants:
                    if set(invariant.term.names()) <= set(known) and not _holds(invariant, Values(known)):
                        yield fault("invariant_broken", row.provenance.place, invariant=invariant.written)


def _holds(invariant: Formula, row: Values) -> bool:
    try:
        return bool(invariant.term.value(row))
    except (ArithmeticError, ValueError, KeyError):
        return False


def _grouped(rows: Iterable[Row], keys: list[str]) -> Iterable[list[Row]]:
    groups: dict[tuple[object, ...], list[Row]] = {}
    for row in rows:
        groups.setdefault(tuple(row.cells[key] for key in keys), []).append(row)
    return groups.values()


def _overlap(table: Table, one: Row, other: Row) -> bool:
    pairs = [(one.cells[key], other.cells[key]) for key in table.key_columns(INTERVAL)]
    return one.period.overlaps(other.period) and not any(
        a.ends_before(b) or b.ends_before(a) for a, b in pairs
    )


def _share_a_value(table: Table, one: Row, other: Row) -> bool:
    keys = set(table.key_columns())
    values, other_values = set(one.cells) - keys, set(other.cells) - keys
    return bool(values & other_values) or not (values or other_values)
