"""Finds valid values that a look-up may ask for beyond the intervals of its table."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import pairwise, product

from normativ.check.cases import premises
from normativ.check.inequalities import UnprovableError
from normativ.check.logic import Effort
from normativ.check.prover import Example, Prover, chosen, stated
from normativ.errors import Fault, fault
from normativ.program.calculations import Lookup
from normativ.program.method import Quantity
from normativ.program.table import INTERVAL, Interval, Row
from normativ.program.terms import Comparison, Literal, Term
from normativ.wording.text import Text

Region = dict[str, Interval]
_MOST_TESTS = 200_000
# A key that can lie here has no limit of its own on that side.
_FAR_ABOVE, _FAR_BELOW = Interval(1e30, math.inf, False, False), Interval(-math.inf, -1e30, False, False)


def uncovered_lookups(quantities: Mapping[str, Quantity], effort: Effort) -> Iterator[Fault]:
    """Where `valid` sets no limit, the table's own edge is the limit, and a run refuses to go beyond it."""
    for quantity, lookup, prover, conditions in interval_lookups(quantities, effort):
        with suppress(UnprovableError):
            for region in bare_regions(lookup, lookup.table.rows):
                example = prover.example(*within(lookup, region), *conditions)
                if example is not None and not _is_endless(lookup, region, prover):
                    values = stated(keys_of(lookup, example), quantities) or Text("…", "…")
                    words = {
                        "table": lookup.table.name,
                        "name": quantity.declared.short_name,
                        "values": values,
                    }
                    yield fault("table_falls_short", _nearest(lookup, region).provenance.place, **words)
                    break


def interval_lookups(
    quantities: Mapping[str, Quantity], effort: Effort
) -> Iterator[tuple[Quantity, Lookup, Prover, list[Term]]]:
    """Each look-up that must find an interval, with the conditions under which it is made."""
    for quantity in quantities.values():
        for edition in quantity.editions:
            for route, case in ((one, case) for one in edition.routes for case in one.cases):
                lookup = case.calculation
                if isinstance(lookup, Lookup) and _ranged(lookup) and not (lookup.optional or case.holding):
                    prover = Prover(quantities, edition.period, premises(quantity, edition), effort)
                    yield quantity, lookup, prover, chosen(route, case)


def bare_regions(lookup: Lookup, rows: Sequence[Row]) -> Iterator[Region]:
    """The cells of the grid that the rows' ends draw, in which no row lies."""
    keys = _ranged(lookup)
    boxes = list({tuple(row.cells[key] for key in keys) for row in rows})
    pieces = [_pieces([box[axis] for box in boxes]) for axis in range(len(keys))]
    if len(keys) == 1 and rows[0].layer == rows[-1].layer:
        # What lies between the rows of one layer is proved with the table itself.
        pieces = [[*pieces[0][:2], *pieces[0][2:][-2:]]]
    if math.prod(map(len, pieces)) * len(boxes) > _MOST_TESTS:
        raise UnprovableError
    for cell in product(*pieces):
        if not any(all(map(_covers, box, cell)) for box in boxes):
            yield dict(zip(keys, cell, strict=True))


def within(lookup: Lookup, region: Region) -> Iterator[Term]:
    for key, piece in region.items():
        for end, sign in (
            (piece.low, ">" + "=" * piece.includes_low),
            (piece.high, "<" + "=" * piece.includes_high),
        ):
            if math.isfinite(end):
                yield Comparison((lookup.keys[key], Literal(end, Text())), (sign,))


def keys_of(lookup: Lookup, example: Example) -> Example:
    names = {name for term in lookup.keys.values() for name in term.names()}
    return {term: value for term, value in example.items() if term.name in names}


def _ranged(lookup: Lookup) -> list[str]:
    return [key for key in lookup.table.key_columns(INTERVAL) if not lookup.table.columns[key].holds_edge]


def _pieces(intervals: list[Interval]) -> list[Interval]:
    """The line cut at every end: each end by itself, and the open stretches between and beyond them."""
    ends = sorted(
        {-math.inf, math.inf, *(end for interval in intervals for end in (interval.low, interval.high))}
    )
    pieces = [
        piece
        for low, high in pairwise(ends)
        for piece in (Interval(low, low, True, True), Interval(low, high, False, False))
    ]
    return pieces[1:]


def _covers(interval: Interval, piece: Interval) -> bool:
    return not (interval.ends_before(piece) or piece.ends_before(interval))


def _is_endless(lookup: Lookup, region: Region, prover: Prover) -> bool:
    """Whether the region lies beyond, or at the very edge of, a table whose key has no limit on that side."""
    for key, piece in region.items():
        cells = [row.cells[key] for row in lookup.table.rows]
        is_above, is_below = piece.low >= max(c.high for c in cells), piece.high <= min(c.low for c in cells)
        for is_outside, far in ((is_above, _FAR_ABOVE), (is_below, _FAR_BELOW)):
            if is_outside and prover.example(*within(lookup, {key: far})) is not None:
                return True
    return False


def _nearest(lookup: Lookup, region: Region) -> Row:
    def distance(row: Row) -> float:
        return sum(
            max(piece.low - row.cells[k].high, row.cells[k].low - piece.high, 0)
            for k, piece in region.items()
        )

    return min(lookup.table.rows, key=distance)
