"""A look-up for all rows at once. Each key narrows the table in as many ways as it can, and one is picked."""

from collections.abc import Callable, Mapping, Sequence
from datetime import date
from functools import reduce
from itertools import pairwise
from math import inf, isfinite, nextafter
from typing import NamedTuple

from normativ.kernel.arithmetic import below
from normativ.kernel.cells import Course, Stop
from normativ.kernel.graph import ONE, ZERO, Node, apply, constant, pick, select
from normativ.kernel.terms import Codebook
from normativ.program.calculations import Lookup
from normativ.program.declaration import BOOLEAN, NUMBER, Declaration
from normativ.program.table import EXACT, INTERPOLATE, INTERVAL, SET, Blank, Row
from normativ.program.terms import Value

Rows = tuple[Row, ...]


class _Found(NamedTuple):
    value: Node
    # A kind of stop, or 0.
    stop: Node
    # Differs between any two sets of rows that a value may come from.
    mark: Node


def look_up(
    lookup: Lookup,
    keys: Mapping[str, Node],
    declared: Declaration,
    when: date,
    book: Codebook,
    course: Course,
) -> Node:
    if lookup.table.key_columns(SET):
        raise course.ended(Stop.UNCOVERED)
    finder = _Finder(lookup, keys, declared, when, book)
    found = finder.found()
    for kind in sorted(finder.stops):
        course.stop(kind, apply("==", found.stop, constant(kind)))
    course.mark(found.mark)
    if declared.kind == BOOLEAN:
        return found.value > ZERO
    return found.value * constant(lookup.factor) if declared.kind == NUMBER else found.value


class _Finder:
    def __init__(
        self, lookup: Lookup, keys: Mapping[str, Node], declared: Declaration, when: date, book: Codebook
    ) -> None:
        self.lookup, self.table, self.keys = lookup, lookup.table, keys
        self.declared, self.when, self.book = declared, when, book
        self.stops: set[Stop] = set()
        self._no_row = Stop.UNDEFINED if lookup.optional else Stop.FAILED
        self._numbers = {id(row): number for number, row in enumerate(self.table.rows, 1)}
        self._named = {key: self._names(key) for key in self.table.key_columns(EXACT)}

    def found(self) -> _Found:
        found = self._by_exact(self.table.rows, self.table.key_columns(EXACT))
        # A name that the table does not know is an error before any key is matched.
        for key, names in self._named.items():
            if None in names:
                options = [self._stop(Stop.FAILED) if name is None else found for name in names]
                found = _picked(ZERO if self.keys[key].is_constant else self.keys[key], options)
        return found

    def _names(self, key: str) -> list[Value]:
        """What the table calls each text that the key may be."""
        declared, node = self.table.columns[key].declared, self.keys[key]
        if declared.kind in (NUMBER, BOOLEAN):
            return []
        texts = list(self.book.codes)
        texts = [texts[int(node.detail)]] if node.is_constant else texts
        if not (vocabulary := declared.vocabulary):
            return texts
        return [vocabulary.find(text) or (text if self.lookup.optional else None) for text in texts]

    def _stop(self, kind: Stop) -> _Found:
        self.stops.add(kind)
        return _Found(ZERO, constant(kind), ZERO)

    def _by_exact(self, rows: Rows, keys: Sequence[str]) -> _Found:
        if not self._in_force(rows):
            return self._stop(self._no_row)
        if not keys:
            return self._by_interval(rows, self._in_force(rows), self.table.key_columns(INTERVAL))
        key, node, kind = keys[0], self.keys[keys[0]], self.table.columns[keys[0]].declared.kind

        def narrowed(value: Value) -> _Found:
            return self._by_exact(tuple(row for row in rows if row.cells[key] == value), keys[1:])

        if kind == NUMBER:
            return _by_position(node, [row.cells[key] for row in rows], narrowed)
        if kind == BOOLEAN:
            return _picked(select(node, ONE, ZERO), [narrowed(False), narrowed(True)])
        found = {name: narrowed(name) for name in dict.fromkeys(self._named[key])}
        return _picked(ZERO if node.is_constant else node, [found[name] for name in self._named[key]])

    def _by_interval(self, rows: Rows, in_force: Rows, keys: Sequence[str]) -> _Found:
        if not keys:
            return self._interpolated(in_force, self.table.key_columns(INTERPOLATE))
        key = keys[0]

        def narrowed(value: float) -> _Found:
            # A row that has expired leaves a hole, not a new edge to hold.
            inside = tuple(row for row in rows if _side(row, key, value) == 0)
            sides = {_side(row, key, value) for row in in_force}
            is_outside = 0 not in sides and (len(sides) > 1 or not self.table.columns[key].holds_edge)
            if is_outside or (inside and not self._in_force(inside)):
                return self._stop(self._no_row)
            if 0 in sides:
                kept = tuple(row for row in in_force if _side(row, key, value) == 0)
            else:
                ends = [row.cells[key].high if 1 in sides else -row.cells[key].low for row in in_force]
                kept = tuple(row for row, end in zip(in_force, ends, strict=True) if end == max(ends))
            return self._by_interval(rows, kept, keys[1:])

        ends = [end for row in rows for end in (row.cells[key].low, row.cells[key].high) if isfinite(end)]
        return _by_position(self.keys[key], ends, narrowed)

    def _interpolated(self, rows: Rows, axes: Sequence[str]) -> _Found:
        if not axes:
            return self._cell(rows)
        axis, node = axes[0], self.keys[axes[0]]
        points = sorted({row.cells[axis] for row in rows})
        at = [self._interpolated(tuple(r for r in rows if r.cells[axis] == p), axes[1:]) for p in points]
        ends = (at[0], at[-1]) if self.table.columns[axis].holds_edge else (self._stop(self._no_row),) * 2
        # For each position: the point below it, the width of the gap, and what is found on either side.
        spans = [(0.0, inf, ends[0], ends[0])]
        for (low, lower), (high, upper) in pairwise(zip(points, at, strict=True)):
            spans += [(0.0, inf, lower, lower), (low, high - low, lower, upper)]
        spans += [(0.0, inf, at[-1], at[-1]), (0.0, inf, ends[1], ends[1])]
        position = _position(node, points)
        starts, widths, lowers, uppers = zip(*spans, strict=True)
        start, width = (pick(position, list(map(constant, numbers))) for numbers in (starts, widths))
        lower, upper = _picked(position, lowers), _picked(position, uppers)
        share = (node - start) / width
        return _Found(
            lower.value * (ONE - share) + upper.value * share,
            select(lower.stop > ZERO, lower.stop, upper.stop),
            lower.mark + upper.mark,
        )

    def _cell(self, rows: Rows) -> _Found:
        column, vocabulary = self.lookup.column, self.declared.vocabulary
        if not (filled := [row for row in rows if column in row.cells]):
            return self._stop(self._no_row)
        row = max(filled, key=lambda row: row.layer)
        cell = row.cells[column]
        if isinstance(cell, Blank):
            return self._stop(Stop.UNDEFINED if cell is Blank.NONE else Stop.FAILED)
        if isinstance(cell, str) and vocabulary and (cell := vocabulary.find(cell)) is None:
            return self._stop(Stop.DOUBTFUL)
        value = self.book.code(cell) if isinstance(cell, str) else float(cell)
        return _Found(constant(value), ZERO, constant(self._numbers[id(row)]))

    def _in_force(self, rows: Rows) -> Rows:
        return tuple(row for row in rows if self.when in row.period)


def _side(row: Row, key: str, value: float) -> int:
    side: int = row.cells[key].side(value)
    return side


def _picked(index: Node, options: Sequence[_Found]) -> _Found:
    return _Found(*(pick(index, parts) for parts in zip(*options, strict=True)))


def _position(value: Node, points: Sequence[float]) -> Node:
    """0 below the first point, 1 at it, 2 between it and the next, and so on."""
    passed = (test for p in map(constant, points) for test in (~below(value, p), below(p, value)))
    return reduce(Node.__add__, (select(test, ONE, ZERO) for test in passed), ZERO)


def _by_position(value: Node, points: Sequence[float], narrowed: Callable[[float], _Found]) -> _Found:
    points = sorted(set(points))
    position = _position(value, points)
    # A value that stands for each position.
    examples = [nextafter(-inf, 0)]
    for point, following in pairwise([*points, inf]):
        examples += [point, min((point + following) / 2, nextafter(inf, 0))]
    if position.is_constant:
        return narrowed(examples[int(position.detail)])
    return _picked(position, [narrowed(example) for example in examples])
