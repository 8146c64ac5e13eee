"""Sorts rows by which of their cells are filled, since that decides the routes that they take."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from normativ.batching.columns import ALL, BLANK, Array, Columns, Rows
from normativ.batching.execution import Operand
from normativ.batching.plan import Pattern
from normativ.errors import NormativError
from normativ.evaluate.record import ASSUMED
from normativ.kernel.terms import Codebook
from normativ.program.declaration import BOOLEAN, NUMBER
from normativ.program.terms import Value


@dataclass(frozen=True)
class Group:
    columns: Columns
    rows: Rows
    count: int
    filled: tuple[str, ...]
    # For each filled column of texts or booleans, what its cells mean, by their code.
    meanings: dict[str, dict[int, Value]]

    def numbers(self, which: Rows = ALL) -> Array:
        """The place of these rows among all."""
        rows = np.arange(self.count) if isinstance(self.rows, slice) else self.rows
        return rows[which]

    @property
    def pattern(self) -> Pattern | None:
        """None where a list is given."""
        method, shared = self.columns.method, self.columns.request.givens
        names = sorted({*shared, *self.filled})
        if any(method.quantities[name].listing for name in names):
            return None
        variables = tuple(n for n in names if n in self.filled or method.declarations[n].kind == NUMBER)
        free = (
            set(meanings.values()).difference(method.declarations[name].choices)
            for name, meanings in self.meanings.items()
            if method.declarations[name].kind != BOOLEAN
        )
        return Pattern(
            variables,
            tuple((name, shared[name].value) for name in names if name not in variables),
            frozenset(name for name in shared if shared[name].origin == ASSUMED and name not in self.filled),
            tuple(sorted(set().union(*free))),
        )

    def operand(self, name: str, codebook: Codebook) -> Operand:
        if name not in self.filled:
            return float(self.columns.request.givens[name].value)
        if name in self.columns.numbers:
            return self.columns.numbers[name][self.rows]
        column, meanings = self.columns.choices[name], self.meanings[name]
        is_boolean = self.columns.method.declarations[name].kind == BOOLEAN
        values = np.zeros(len(column.distinct), bool if is_boolean else float)
        values[list(meanings)] = [
            value if is_boolean else codebook.codes[value] for value in meanings.values()
        ]
        return values[column.codes[self.rows]]


def groups(columns: Columns, count: int) -> Iterator[tuple[Group, dict[str, Array]]]:
    """Each group, and the rows that it has lost to each column's unknown texts."""
    blanks = dict(_blanks(columns))
    for rows in _alike(list(blanks.values())):
        first = 0 if isinstance(rows, slice) else rows[0]
        names = (*columns.numbers, *columns.choices, *columns.lists)
        filled = tuple(name for name in names if name not in blanks or not blanks[name][first])
        beside = [*columns.request.givens, *filled]
        meanings, unknown = {}, {}
        for name in (name for name in filled if name in columns.choices):
            codes = columns.choices[name].codes[rows]
            present = np.flatnonzero(np.bincount(codes)).tolist()
            meanings[name] = dict(_meanings(columns, name, present, beside))
            if len(meanings[name]) < len(present):
                is_known, numbers = np.isin(codes, list(meanings[name])), np.arange(count)[rows]
                rows, unknown[name] = numbers[is_known], numbers[~is_known]
        yield Group(columns, rows, count if isinstance(rows, slice) else len(rows), filled, meanings), unknown


def _meanings(
    columns: Columns, name: str, codes: list[int], beside: list[str]
) -> Iterator[tuple[int, Value]]:
    for code in codes:
        try:
            yield (
                code,
                columns.choice(name, columns.choices[name].distinct[code], columns.place(0), beside).value,
            )
        except NormativError:
            continue


def _blanks(columns: Columns) -> Iterator[tuple[str, Array]]:
    """For the columns that have any."""
    for name, numbers in columns.numbers.items():
        # The least of them is NaN if any is, and is found without a column of answers.
        if np.isnan(numbers.min()):
            yield name, np.isnan(numbers)
    for name, coded in columns.choices.items():
        if coded.codes.min() == BLANK:
            yield name, coded.codes == BLANK
    for name, cells in columns.lists.items():
        yield name, np.array([cell is None for cell in cells])


def _alike(blanks: list[Array]) -> list[Rows]:
    blanks = [blank for blank in blanks if not blank.all()]
    if not blanks:
        return [ALL]
    keys = np.packbits(blanks, axis=0)
    order = np.lexsort(keys)
    return list(np.split(order, 1 + np.flatnonzero(np.diff(keys[:, order]).any(axis=0))))
