"""Reads a table's rows as the inputs of a method, a chunk at a time."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

import numpy as np

from normativ.errors import Fault, NormativError, Place
from normativ.evaluate.record import Given
from normativ.program.declaration import NUMBER, TEXT
from normativ.program.method import Method
from normativ.reading.measures import UNCHANGED, Conversion, conversion, read_unit_for
from normativ.reading.nodes import Node
from normativ.scenario.fields import fields_of, fields_with_row, gives_row
from normativ.scenario.inputs import Inputs
from normativ.scenario.tables import value_in
from normativ.spreadsheets.columns import Column
from normativ.spreadsheets.sheet import Row, Sheet
from normativ.spreadsheets.table import Table, read_table
from normativ.tabulating.continuing import Continuation
from normativ.tabulating.numbers import plain_numbers
from normativ.wording.text import Text, say


@dataclass
class Chunk:
    """Some rows, by column. Faults and doubts go by a row's index here."""

    lines: list[int]
    typed: list[Sequence[str]]
    inputs: dict[str, Any] = field(default_factory=dict)
    faults: dict[int, list[Fault]] = field(default_factory=dict)
    doubts: dict[int, list[Text]] = field(default_factory=dict)

    @contextmanager
    def reading(self, index: int) -> Iterator[None]:
        try:
            yield
        except NormativError as error:
            self.faults.setdefault(index, []).extend(error.faults)


def table_of_cases(method: Method, sheets: Sequence[Sheet], source: str, settled: Collection[str]) -> Table:
    """`settled` are the inputs that the command line gives."""
    if fields := fields_with_row(method, settled):
        table = read_table(sheets, fields, source)
        if gives_row(table.columns.values()):
            return table
    return read_table(sheets, fields_of(method), source)


class Cases:
    def __init__(self, method: Method, table: Table, settled: Collection[str]) -> None:
        self.method, self.table = method, table
        self._overruled = [column for name, column in table.columns.items() if name in settled]
        columns = [column for name, column in table.columns.items() if name not in settled]
        self._own = [column for column in columns if "." not in column.field.name]
        self._members = [column for column in columns if "." in column.field.name]
        # The list of which each case gives one row.
        self.list_name = self._members[0].field.name.partition(".")[0] if self._members else ""
        self._bare: dict[str, Text] = {}

    @property
    def names(self) -> list[str]:
        return [*(column.field.name for column in self._own), *filter(None, [self.list_name])]

    def warnings(self) -> list[Text]:
        headings, source = self.table.headings, self.table.sheet.source
        overruled = (
            say("column_overruled", place=source, heading=headings[c.index]) for c in self._overruled
        )
        return [*self.table.warnings(), *overruled, *self._bare.values()]

    def chunks(self, size: int) -> Iterator[Chunk]:
        rows = self._rows()
        while some := list(islice(rows, size)):
            typed, filled, faults = zip(*some, strict=True)
            by_column: list[Sequence[str]] = list(zip(*(row.cells for row in typed), strict=False))
            chunk = Chunk([row.line for row in typed], by_column[: self.table.width])
            self.table.observe(typed)
            for column in self._own:
                chunk.inputs[column.field.name] = self._column(column, filled, chunk)
            if self._members:
                singles = (self._single_row(row, at, chunk) for at, row in enumerate(filled))
                chunk.inputs[self.list_name] = np.fromiter(singles, object)
            for index in chunk.faults:
                self.table.require_no_header(typed[index])
            chunk.faults |= {index: [*found] for index, found in enumerate(faults) if found}
            yield chunk

    def _rows(self) -> Iterator[tuple[Row, Row, tuple[Fault, ...]]]:
        """Each row as typed and as continued, and why none of its cells can be trusted, if that is so."""
        continuation = Continuation(self.table, self.method.carried_down)
        for row in self.table.rows():
            if row is None:
                continuation.end()
                continue
            try:
                self.table.require_aligned(row)
            except NormativError as error:
                continuation.end()
                yield row, row, error.faults
            else:
                yield row, continuation.filled(row), ()

    def _column(self, column: Column, rows: Sequence[Row], chunk: Chunk) -> Any:
        """Plain numbers are read at once; any other cell goes through the reader of scenarios."""
        at, kind = column.index, self.method.declarations[column.field.name].kind
        cells = [row.cells[at] for row in rows]
        if kind == NUMBER:
            values = plain_numbers(cells, self._conversion(column), self.table.notation.doubted)
            is_plain = ~np.isnan(values)
            # One plain number is read in full too, for the warning that it has no unit.
            unread = [*np.flatnonzero(is_plain)[:1].tolist(), *np.flatnonzero(~is_plain).tolist()]
        else:
            values, unread = np.full(len(cells), None), list(range(len(cells)))
        known: dict[tuple[type, str], Any] = {(str, ""): None}
        for index in unread:
            key = (type(cells[index]), cells[index])
            values[index] = value = (
                known[key] if key in known else self._cell(column, rows[index], index, chunk)
            )
            if index not in chunk.faults and index not in chunk.doubts:
                known[key] = value
        return values

    def _conversion(self, column: Column) -> Conversion:
        if not column.unit or column.field.unit is None:
            return UNCHANGED
        node = Node(column.unit, Place(self.table.sheet.source))
        given = read_unit_for(column.field.unit, column.unit, node.place)
        return conversion(given, column.field.unit, column.field.also_in, node, column.field.name)

    def _cell(self, column: Column, row: Row, index: int, chunk: Chunk) -> Any:
        name = column.field.name
        with chunk.reading(index):
            node = value_in(self.method, self.table, row, column)
            # The batch matches a text to its choice, since that may depend on the row's other cells.
            if node.is_blank or self.method.declarations[name].kind == TEXT:
                return node.value
            given = self._given(name, node, index, chunk)
            return given if self.method.quantities[name].listing else given.value
        return None

    def _single_row(self, row: Row, index: int, chunk: Chunk) -> Given | None:
        place = self.table.sheet.place(row.line)
        with chunk.reading(index):
            cells = {
                self.method.declarations[c.field.name].short_name: value_in(self.method, self.table, row, c)
                for c in self._members
            }
            rows = Node((Node(cells, place),), place)
            return None if rows.is_blank else self._given(self.list_name, rows, index, chunk)
        return None

    def _given(self, name: str, node: Node, index: int, chunk: Chunk) -> Given:
        inputs = Inputs(self.method, {})
        given = inputs.given(self.method.quantities[name], node)
        if inputs.doubts:
            chunk.doubts.setdefault(index, []).extend(inputs.doubts)
        for bare in inputs.bare.keys() - self._bare.keys():
            place, unit = inputs.bare[bare][0][0], self.method.declarations[bare].unit.shown
            self._bare[bare] = say("bare_column", place=place, name=bare, unit=unit)
        return given
