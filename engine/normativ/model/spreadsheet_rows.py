"""A table's rows from a spreadsheet, as if they were written in its YAML.

A rule has nobody to warn, so a column or a row that cannot be placed is a fault, never left out.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice

from normativ.errors import Faults, Place, refusal
from normativ.model.library import Document
from normativ.model.spreadsheet_columns import (
    IN_LANGUAGES,
    ORDINAL,
    Columns,
    columns_across,
    fields_of,
    match_of,
)
from normativ.program.table import INTERVAL, SET, Blank
from normativ.reading.nodes import Node
from normativ.reading.rule_files import RuleFile
from normativ.reading.scalars import read_number
from normativ.reading.yaml_file import MOST_VALUES
from normativ.spreadsheets.columns import Column
from normativ.spreadsheets.header import is_numeral, numbers_the_columns
from normativ.spreadsheets.opening import named_sheet, sheets_in
from normativ.spreadsheets.sheet import Row
from normativ.spreadsheets.table import Table, read_table

_BLANKS = {blank.value for blank in Blank}


@lru_cache(maxsize=64)
def spreadsheet_rows(file: RuleFile, sheet: str, head: Document, place: Place) -> tuple[Node, ...]:
    """`head` declares the columns, and `place` is where the spreadsheet is named."""
    columns = {name: node.mapping() for name, node in head.fields["columns"].mapping().items()}
    sheets = sheets_in(file.content, file.source)
    table = read_table(
        [named_sheet(sheets, sheet, place)] if sheet else sheets, fields_of(columns), file.source
    )
    most = MOST_VALUES // table.width
    rows = list(islice(table.sheet.rows(), most + 1))
    if len(rows) > most:
        raise refusal("yaml_too_many", Place(table.sheet.source), limit=MOST_VALUES)
    above, body = rows[: table.header.start], rows[table.header.stop :]
    for row in above:
        if sum(map(bool, row.cells)) >= max(len(table.columns), 2) and any(map(is_numeral, row.cells)):
            raise refusal("rows_file_above", table.sheet.place(row.line), header=table.header.line)
    if numbers_the_columns(body[0], table.header):
        raise refusal("rows_file_numbering", table.sheet.place(body[0].line))
    reader, faults, read = _Reader(table, columns, columns_across(table, columns)), Faults(), []
    table.observe(body)
    for row in body:
        with faults.gathered():
            read.append(reader.row(row))
    faults.raise_if_any()
    return tuple(row for row in read if not row.is_blank)


@dataclass(frozen=True)
class _Reader:
    table: Table
    columns: Columns
    across: dict[str, list[Column]]

    def row(self, row: Row) -> Node:
        table, place = self.table, self.table.sheet.place(row.line)
        row = row._replace(cells=row.cells + [""] * (table.width - len(row.cells)))
        table.require_aligned(row)
        headings = table.headings
        if stray := [
            at for at, cell in enumerate(row.cells) if cell.strip() and not any(headings[at : at + 1])
        ]:
            raise refusal("rows_file_stray", table.sheet.place(row.line, stray[0]))
        fields = dict(self._fields(row))
        for key, _, lang in (name.partition(".") for name in IN_LANGUAGES if name in fields):
            words = fields[key].value if key in fields else {}
            if not isinstance(words, dict):
                raise refusal("duplicate_key", place, key=key, first=fields[key].place)
            fields[key] = Node(words | {lang: fields.pop(f"{key}.{lang}")}, place)
        return Node(fields, place)

    def _fields(self, row: Row) -> Iterator[tuple[str, Node]]:
        for name, column in self.table.columns.items():
            if name != ORDINAL and not (node := self._cell(row, column)).is_blank:
                yield name, node
        for name, columns in self.across.items():
            cells = tuple(self._cell(row, column) for column in columns)
            if not (node := Node(cells, cells[0].place)).is_blank:
                yield name, node

    def _cell(self, row: Row, column: Column) -> Node:
        name, typed = column.field.name, self.table.sheet.node(row, column.index)
        if typed.is_blank or typed.text() in _BLANKS:
            return typed
        match = match_of(self.columns.get(name, {}))
        if match == INTERVAL:
            return _with_unit(typed, column)
        node = self.table.node(row, column)
        if node.is_blank and name in self.columns:
            # To some a dash says that there is no such value, and to others that it does not change.
            raise refusal("rows_file_dash", node.place)
        if not node.is_blank and (match == SET or name == "aliases"):
            items = re.split(r"[;|]|\s\+\s" if match == SET else "[;|]", node.text())
            return Node(tuple(Node(item.strip(), node.place) for item in items if item.strip()), node.place)
        return node


def _with_unit(interval: Node, column: Column) -> Node:
    """The heading's unit is that of each end which has none."""
    text = interval.text()
    if not column.unit:
        return interval
    ends = [Node(end.strip(), interval.place) for end in text[1:-1].split(";" if ";" in text else ",")]
    bare = [is_numeral(end.text()) and not read_number(end, column.field.name).unit for end in ends]
    written = (end.text() + f" {column.unit}" * is_bare for end, is_bare in zip(ends, bare, strict=True))
    return Node(text[0] + "; ".join(written) + text[-1], interval.place)
