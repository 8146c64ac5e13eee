"""What a table must satisfy: no key twice, intervals that meet, and its own invariants."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from fractions import Fraction

from normativ.check.inequalities import round_between
from normativ.check.periods import shared
from normativ.errors import Fault, fault
from normativ.program.calculations import Formula
from normativ.program.table import EXACT, INTERPOLATE, INTERVAL, SET, Blank, Interval, Row, Table
from normativ.program.terms import Value, Values
from normativ.wording.text import Text, join


def overlapping_rows(table: Table) -> Iterator[Fault]:
    ranged = table.key_columns(INTERVAL)

    def reach(row: Row) -> tuple[Value, Value]:
        return (
            (row.cells[ranged[0]].low, row.cells[ranged[0]].high)
            if ranged
            else (row.period.first, row.period.last)
        )

    for rows in grouped(table.rows, table.key_columns(EXACT, SET, INTERPOLATE)):
        # Taken in the order of their starts, a row need only be compared with those that reach it.
        reaching: list[Row] = []
        for row in sorted(rows, key=reach):
            reaching = [other for other in reaching if reach(other)[1] >= reach(row)[0]]
            if other := next((other for other in reaching if _clash(table, other, row)), None):
                first, second = sorted((other, row), key=lambda one: one.provenance.place.line or 0)
                words = {"first": first.provenance.place, "values": _in_both(table, first, second)}
                yield fault("rows_overlap", second.provenance.place, table=table.name, **words)
            else:
                reaching.append(row)


def interval_gaps(table: Table) -> Iterator[Fault]:
    # An overlay's rows lie on top of the others, so they need not meet each other.
    first_layer = [row for row in table.rows if row.layer == table.rows[0].layer]
    for key in table.key_columns(INTERVAL):
        others = [other for other in table.key_columns() if other != key]
        for rows in grouped(first_layer, others):
            for start in sorted({row.period.first for row in rows}):
                in_force = [(row.cells[key], row) for row in rows if start in row.period]
                in_force.sort(key=lambda pair: (pair[0].low, not pair[0].includes_low))
                reached = in_force[0][0]
                for upper, row in in_force[1:]:
                    gap = Interval(reached.high, upper.low, not reached.includes_high, not upper.includes_low)
                    if not gap.is_empty:
                        values = keys_shown(table, {k: row.cells[k] for k in others} | {key: gap})
                        place = row.provenance.place
                        yield fault("interval_gap", place, table=table.name, gap=gap.shown, values=values)
                    reached = max(reached, upper, key=lambda one: (one.high, one.includes_high))


def keys_shown(table: Table, cells: Mapping[str, Value]) -> Text:
    """The keys as a look-up would have them: for an interval, one value inside it."""
    values = {key: inside(cell) if isinstance(cell, Interval) else cell for key, cell in cells.items()}
    return join(
        ", ", (f"{key} = " + table.columns[key].declared.show(value, 6) for key, value in values.items())
    )


def inside(interval: Interval) -> float:
    low, high = (Fraction(repr(end)) if math.isfinite(end) else None for end in (interval.low, interval.high))
    if interval.includes_low and low is not None:
        return interval.low
    return interval.high if interval.includes_high and high is not None else float(round_between(low, high))


def broken_invariants(table: Table, invariants: Sequence[Formula]) -> Iterator[Fault]:
    for rows in grouped(table.rows, table.key_columns()) if invariants else ():
        lower = [row for row in rows if row.layer < rows[-1].layer]
        for row in (row for row in rows if not row.is_exempt):
            # An overlay's row may give one cell; the others then come from the row beneath it.
            beneath = [
                other for other in lower if other.layer < row.layer and other.period.overlaps(row.period)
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


def grouped(rows: Iterable[Row], keys: list[str]) -> Iterable[list[Row]]:
    groups: dict[tuple[object, ...], list[Row]] = {}
    for row in rows:
        groups.setdefault(tuple(row.cells[key] for key in keys), []).append(row)
    return groups.values()


def _clash(table: Table, one: Row, other: Row) -> bool:
    return (
        one.layer == other.layer
        and one.period.overlaps(other.period)
        and meet(table.key_columns(INTERVAL), one, other)
        and _share_a_value(table, one, other)
    )


def meet(ranged: list[str], one: Row, other: Row) -> bool:
    pairs = [(one.cells[key], other.cells[key]) for key in ranged]
    return not any(a.ends_before(b) or b.ends_before(a) for a, b in pairs)


def _in_both(table: Table, one: Row, other: Row) -> Text:
    """Keys and a date that both rows cover."""
    keys = {key: one.cells[key] for key in table.key_columns()}
    for key in table.key_columns(INTERVAL):
        both = one.cells[key], other.cells[key]
        low, excludes_low = max((cell.low, not cell.includes_low) for cell in both)
        high, includes_high = min((cell.high, cell.includes_high) for cell in both)
        keys[key] = Interval(low, high, not excludes_low, includes_high)
    return join(", ", (keys_shown(table, keys), shared(one.period, other.period).shown))


def _share_a_value(table: Table, one: Row, other: Row) -> bool:
    keys = set(table.key_columns())
    values, other_values = set(one.cells) - keys, set(other.cells) - keys
    return bool(values & other_values) or not (values or other_values)
