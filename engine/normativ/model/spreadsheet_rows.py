"""A table's rows from a spreadsheet, as if they were written in its YAML.

A rule has nobody to warn, so a column or a row that cannot be placed is a fault, never left out.
"""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice

from normativ.errors import Faults, NormativError, Place, refusal
from normativ.model.library import Document
from normativ.program.table import EXACT, INTERVAL, SET, Blank
from normativ.reading.nodes import Node, optional_items, optional_words
from normativ.reading.rule_files import RuleFile
from normativ.reading.scalars import read_number
from normativ.reading.yaml_file import MOST_VALUES
from normativ.spreadsheets.columns import Column
from normativ.spreadsheets.header import is_numeral, numbers_the_columns
from normativ.spreadsheets.headings import Field, Fields
from normativ.spreadsheets.opening import named_sheet, sheets_in
from normativ.spreadsheets.sheet import Row
from normativ.spreadsheets.table import Table, read_table
from normativ.units.spelling import read_unit
from normativ.units.unit import PLAIN
from normativ.wording.names import suggestion
from normativ.wording.text import LANGUAGES, say

# What a row may say of itself. Each has its usual headings in the catalogue.
_ABOUT_ROW = ("from", "until", "title", "aliases", "ref", "basis", "note", "exempt")
_IN_LANGUAGES = tuple(f"{key}.{lang}" for key in ("title", "note") for lang in LANGUAGES)
_ORDINAL = "№"
_BLANKS = {blank.value for blank in Blank}
_Columns = Mapping[str, Mapping[str, Node]]


@lru_cache(maxsize=64)
def spreadsheet_rows(file: RuleFile, sheet: str, head: Document, place: Place) -> tuple[Node, ...]:
    """`head` declares the columns, and `place` is where the spreadsheet is named."""
    columns = {name: node.mapping() for name, node in head.fields["columns"].mapping().items()}
    sheets = sheets_in(file.content, file.source)
    table = read_table(
        [named_sheet(sheets, sheet, place)] if sheet else sheets, _fields(columns), file.source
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
    reader, faults, read = _Reader(table, columns, _across(table, columns)), Faults(), []
    table.observe(body)
    for row in body:
        with faults.gathered():
            read.append(reader.row(row))
    faults.raise_if_any()
    return tuple(row for row in read if not row.is_blank)


def _fields(columns: _Columns) -> Fields:
    about = (Field(key, (key,), _spellings(key)) for key in _ABOUT_ROW)
    own = (_field(name, column) for name, column in columns.items() if "across" not in column)
    others = (Field(key, (key,)) for key in _IN_LANGUAGES)
    return Fields((*own, *about, *others, Field(_ORDINAL, (_ORDINAL,), _spellings("ordinal"))))


def _spellings(key: str) -> tuple[str, ...]:
    return tuple(spelling for lang in LANGUAGES for spelling in say(f"row_heading_{key}")(lang).split(", "))


def _field(name: str, column: Mapping[str, Node]) -> Field:
    title, symbol = (optional_words(column, key) for key in ("title", "symbol"))
    is_text = "one_of" in column or _match(column) in (EXACT, SET)
    is_number = column["type"].text() == "number" if "type" in column else not is_text
    written = column.get("unit")
    unit = read_unit(written.text(), written.place) if written and written.value else PLAIN
    symbols, titles = (
        tuple(filter(None, texts)) for texts in ((name, symbol.ru, symbol.en), (title.ru, title.en))
    )
    return Field(name, symbols, titles, unit if is_number else None)


def _match(column: Mapping[str, Node]) -> str:
    return column["key"].text() if "key" in column else ""


def _across(table: Table, columns: _Columns) -> dict[str, list[Column]]:
    """Where a key runs across the page, a value has a column for each point: `loss 1`, `loss 2`."""
    points = [item.text() for column in columns.values() for item in optional_items(column, "across")]
    values = [name for name, column in columns.items() if points and "key" not in column]
    wanted = {(name, _sense(point)): f"{name} {point}" for name in values for point in points}
    taken = {column.index for name, column in table.columns.items() if name not in values}
    found: dict[tuple[str, object], int] = {}
    for index, parts in enumerate(table.header.headings):
        if parts and index not in taken:
            heading = " ".join(parts)
            name, _, point = heading.partition(" ")
            key = (
                (values[0], _sense(heading))
                if len(values) == 1 and name not in values
                else (name, _sense(point))
            )
            if key not in wanted or key in found:
                known = [
                    *(field.name for field in _fields(columns).fields if field.name not in values),
                    *wanted.values(),
                ]
                place = table.sheet.place(table.header.line, index)
                raise refusal("rows_file_column", place, heading=heading, hint=suggestion(heading, known))
            found[key] = index
    given = {name for name, _ in found}
    for key in (key for key in wanted if key[0] in given and key not in found):
        raise refusal("missing_key", table.sheet.place(table.header.line), key=wanted[key])
    return {
        name: [Column(found[name, _sense(point)], _field(name, columns[name]), "") for point in points]
        for name in values
        if name in given
    }


def _sense(heading: str) -> object:
    with suppress(NormativError):
        typed = read_number(Node(heading, Place("")), "")
        return typed.number, typed.unit
    return heading.casefold()


@dataclass(frozen=True)
class _Reader:
    table: Table
    columns: _Columns
    across: dict[str, list[Column]]

    def row(self, row: Row) -> Node:
        table, place = self.table, self.table.sheet.place(row.line)
        row = row._replace(cells=row.cells + [""] * (table.width - len(row.cells)))
        table.require_aligned(row)
        headings = table.headings
        for index in (
            at for at, cell in enumerate(row.cells) if cell.strip() and not any(headings[at : at + 1])
        ):
            raise refusal("rows_file_stray", table.sheet.place(row.line, index))
        fields = dict(self._fields(row))
        for key, _, lang in (name.partition(".") for name in _IN_LANGUAGES if name in fields):
            words = fields[key].value if key in fields else {}
            if not isinstance(words, dict):
                raise refusal("duplicate_key", place, key=key, first=fields[key].place)
            fields[key] = Node(words | {lang: fields.pop(f"{key}.{lang}")}, place)
        return Node(fields, place)

    def _fields(self, row: Row) -> Iterator[tuple[str, Node]]:
        for name, column in self.table.columns.items():
            if name != _ORDINAL and not (node := self._cell(row, column)).is_blank:
                yield name, node
        for name, columns in self.across.items():
            cells = tuple(self._cell(row, column) for column in columns)
            if not (node := Node(cells, cells[0].place)).is_blank:
                yield name, node

    def _cell(self, row: Row, column: Column) -> Node:
        name, typed = column.field.name, self.table.sheet.node(row, column.index)
        if typed.is_blank or typed.text() in _BLANKS:
            return typed
        match = _match(self.columns.get(name, {}))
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
