"""One row of a list at many points at once. Only what depends on the point is worked in arrays.

The rows within the row are the evaluator's own frames, so lists, routes and tables mean what they always do.
"""

from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

from normativ.errors import Place
from normativ.evaluate.failures import RefusedError
from normativ.evaluate.frame import Frame
from normativ.evaluate.record import HELD, Given, GivenRow
from normativ.evaluate.rows import row_frames
from normativ.evaluate.searches.call import Call
from normativ.field.grid import Floats
from normativ.program.calculations import Formula
from normativ.program.declaration import TEXT
from normativ.program.searches import Arguments
from normativ.program.terms import (
    COMPARISONS,
    EQUAL_WITHIN,
    Aggregate,
    AtRow,
    Comparison,
    Converted,
    Junction,
    Operation,
    Question,
    Reference,
    Term,
)

# Numbers, or 1 and 0 for yes and no. NaN where the evaluator would stop.
Values = Any


def _order(left: Values, right: Values) -> Values:
    is_equal = abs(left - right) <= EQUAL_WITHIN * np.maximum(abs(left), abs(right))
    return np.where(is_equal, 0.0, np.sign(left - right))


_OPERATIONS: dict[str, Callable[..., Values]] = {
    **{
        name: getattr(np, name)
        for name in ("sqrt", "cbrt", "exp", "sin", "cos", "tan", "tanh", "abs", "negative")
    },
    "+": lambda *terms: reduce(np.add, terms),
    "-": lambda left, right: np.where(_order(left, right) == 0, 0.0, left - right),
    "*": np.multiply,
    "/": np.divide,
    "^": np.power,
    "not": lambda truth: 1.0 - truth,
    "ln": np.log,
    "lg": np.log10,
    "atan": np.arctan,
    "min": lambda *terms: reduce(np.minimum, terms),
    "max": lambda *terms: reduce(np.maximum, terms),
}
# How each joins its rows, and what it gives over none.
_AGGREGATES: dict[str, tuple[Callable[..., Values], float]] = {
    "sum": (np.add, 0.0),
    "count": (np.add, 0.0),
    "min": (np.minimum, np.inf),
    "max": (np.maximum, -np.inf),
    "all": (np.minimum, 1.0),
    "any": (np.maximum, 0.0),
}


class _PointwiseError(Exception):
    """The rules use something here that arrays cannot follow."""


class Spread:
    def __init__(self, call: Call, row: Arguments, fixed: dict[str, float], place: Place) -> None:
        self._outer, self._fixed, self._place = call.frame, fixed, place
        self._coordinates, self._wanted = (row.varied["x"], row.varied["y"]), row.columns["of"]
        self._varying = call.frame.affected(*self._coordinates)
        self._template = self._row(0.0, 0.0)
        self._known: dict[tuple[Frame, str], Values] = {}

    def at(self, xs: Floats, ys: Floats) -> Floats:
        """NaN where the rules refuse the point, as on top of a source."""
        self._known = {
            (self._template, name): own for name, own in zip(self._coordinates, (xs, ys), strict=True)
        }
        values = np.full(len(xs), np.nan)
        try:
            with np.errstate(all="ignore"):
                values[:] = self._quantity(self._template, self._wanted)
        except _PointwiseError:
            pass
        for point in np.flatnonzero(np.isnan(values)):
            with self._outer.run.reading():
                try:
                    values[point] = self._row(float(xs[point]), float(ys[point])).value(self._wanted)
                except RefusedError:
                    if np.isnan(values).all() and point == len(xs) - 1:
                        raise
        return values

    def _row(self, x: float, y: float) -> Frame:
        values = dict(zip(self._coordinates, (x, y), strict=True)) | self._fixed
        row = GivenRow(
            {name: Given(value, self._place, origin=HELD) for name, value in values.items()}, self._place
        )
        list_name = self._outer.run.method.declarations[self._wanted].list_name
        (frame,) = row_frames(self._outer, list_name, [(row, None)])
        return frame

    def _quantity(self, frame: Frame, name: str) -> Values:
        owner = frame.owner(name)
        if (owner, name) not in self._known:
            self._known[owner, name] = self._calculated(owner, name)
        return self._known[owner, name]

    def _calculated(self, frame: Frame, name: str) -> Values:
        quantity = frame.run.method.quantities[name]
        edition, route = quantity.edition_on(frame.run.date), frame.route(name)
        if not (edition and route):
            return self._plain(Reference(name), frame)
        if quantity.declared.kind == TEXT:
            raise _PointwiseError
        allowed = self._term(edition.applies.term, frame) == 1 if edition.applies else True
        for refusal in quantity.refusals:
            allowed = allowed & (self._term(refusal.when.term, frame) == 0)
        holds = [self._term(case.when.term, frame) if case.when else None for case in route.cases]
        count = sum((truth for truth in holds if truth is not None), 0.0)
        value: Values = np.nan
        for case, truth in zip(route.cases, holds, strict=True):
            taken = allowed & (count == 0 if truth is None else (count == 1) & (truth == 1))
            if np.any(taken):
                if case.holding or not isinstance(case.calculation, Formula):
                    raise _PointwiseError
                value = np.where(taken, self._term(case.calculation.term, frame), value)
        if quantity.valid:
            self._known[frame, name] = value
            value = np.where(self._term(quantity.valid.term, frame) == 1, value, np.nan)
        return value

    def _term(self, term: Term, scope: Any) -> Values:
        if self._varying.isdisjoint(term.names()) or (
            isinstance(term, Question) and term.question == "given"
        ):
            return self._plain(term, scope)
        match term:
            case Reference(name, per_row):
                while isinstance(scope, AtRow):
                    scope = scope.row if per_row else scope.outer
                return self._quantity(scope, name)
            case Converted(operand, factor):
                return self._term(operand, scope) * factor
            case Operation(operands, name):
                parts = [self._term(operand, scope) for operand in operands]
                value = _OPERATIONS[name](*parts)
                return np.where(np.isfinite(reduce(np.add, parts, value)), value, np.nan)
            case Junction(operands):
                value = float(not term.deciding)
                for operand in operands:
                    if np.any(is_open := value == float(not term.deciding)):
                        value = np.where(is_open, self._term(operand, scope), value)
                return value
            case Comparison(operands, signs) if term.is_numeric:
                sides = [self._term(operand, scope) for operand in operands]
                links = (
                    np.isin(_order(*sides[i : i + 2]), COMPARISONS[sign]) for i, sign in enumerate(signs)
                )
                return np.where(np.isnan(reduce(np.add, sides)), np.nan, reduce(np.logical_and, links))
            case Aggregate(name) if name in _AGGREGATES:
                return self._aggregate(term, scope)
        raise _PointwiseError

    def _aggregate(self, term: Aggregate, scope: Any) -> Values:
        join, empty = _AGGREGATES[term.name]
        total: Values = empty
        if any(self._outer.run.method.listing(name).terms() for name in term.lists):
            raise _PointwiseError
        for row in Aggregate(term.name, term.lists, term.operand).rows(scope):
            counts = self._term(term.where, row) if term.where else 1.0
            if np.any(counts != 0):
                value = np.where(counts == 0, empty, self._term(term.operand, row) * counts)
                total = join(total, value)
        return np.where(np.isfinite(total), total, np.nan)

    def _plain(self, term: Term, scope: Any) -> Values:
        value = term.value(scope)
        if not isinstance(value, float | bool):
            raise _PointwiseError
        return np.float64(value)
