"""Checks the tables that the rules ask for, each once."""

from normativ.check.declarations import declare
from normativ.check.formulas import Context
from normativ.check.table_names import WrittenRow, with_vocabularies
from normativ.check.table_rows import ROW_KEYS, read_cell, row_fields, unfolded
from normativ.check.table_rules import broken_invariants, interval_gaps, overlapping_rows
from normativ.errors import Faults, NormativError, Place, refusal
from normativ.model.citations import read_period, read_provenance
from normativ.model.library import Document, Library
from normativ.model.tables import WrittenTable, written_table
from normativ.program.declaration import LIST, NUMBER, TEXT
from normativ.program.scoping import Scoping
from normativ.program.table import EXACT, INTERPOLATE, INTERVAL, MATCHES, SET, Column, Row, Table
from normativ.program.vocabulary import Vocabulary
from normativ.reading.nodes import Node, optional_items, require_keys
from normativ.reading.scalars import read_flag
from normativ.wording.text import say

_COLUMN_KEYS = (
    "title",
    "symbol",
    "unit",
    "type",
    "one_of",
    "reads",
    "key",
    "across",
    "hold_edge",
    "names_row",
)


class Tables:
    """The tables of one method. It remembers which were used, for the fingerprint."""

    def __init__(self, library: Library) -> None:
        self.library = library
        self.used: dict[str, WrittenTable] = {}
        self._checked: dict[str, Table] = {}
        self._open: list[str] = []

    def table(self, name: str, place: Place) -> Table:
        if name in self._open:
            raise refusal("cycle", place, cycle=" → ".join([*self._open[self._open.index(name) :], name]))
        if name not in self._checked:
            self.used[name] = written_table(self.library, name, place)
            self._open.append(name)
            try:
                self._checked[name] = self._check(self.used[name])
            finally:
                self._open.pop()
        return self._checked[name]

    def vocabulary(self, node: Node) -> Vocabulary:
        """The names of a table's rows."""
        table = self.table(node.text(), node.place)
        for key in table.key_columns(EXACT):
            if vocabulary := table.columns[key].declared.vocabulary:
                return vocabulary
        raise refusal("table_has_no_names", node.place, name=table.name)

    def _check(self, written: WrittenTable) -> Table:
        head = written.head
        require_keys(head.fields, ("title", "rows"), head.place)
        nodes = {name: node.fields(_COLUMN_KEYS) for name, node in head.fields["columns"].mapping().items()}
        columns = {
            n: self._column(n, nodes[n], node.place) for n, node in head.fields["columns"].mapping().items()
        }
        across = {name: fields["across"].items() for name, fields in nodes.items() if "across" in fields}
        if len(across) > 1 or not any(column.key for column in columns.values()) or not written.rows():
            raise refusal("table_shape", head.fields["columns"].place, name=written.name)

        values = [name for name, column in columns.items() if not column.key]
        rows: list[WrittenRow] = [
            (fields, row.place, document)
            for row, document in written.rows()
            for fields in unfolded(row_fields(row, list(columns), across), values, across)
        ]
        for fields, place, _ in rows:
            require_keys(fields, [name for name in columns if name not in values], place)
        columns = with_vocabularies(written, columns, rows, self.vocabulary)

        faults, checked = Faults(), []
        for row in rows:
            with faults.gathered():
                checked.append(self._row(columns, *row))
        faults.raise_if_any()
        provenance = read_provenance(head.fields, head.place, self.library.sources, head.layer > 0)
        table = Table(written.name, head.fields["title"].words(), columns, tuple(checked), provenance)
        context = Context({n: c.declared for n, c in columns.items()}, Scoping(frozenset(columns), {}))
        invariants = [context.condition(node) for node in optional_items(head.fields, "invariants")]
        if found := [*overlapping_rows(table), *interval_gaps(table), *broken_invariants(table, invariants)]:
            raise NormativError(*found)
        return table

    def _column(self, name: str, fields: dict[str, Node], place: Place) -> Column:
        key = fields["key"].one_of(MATCHES) if "key" in fields else None
        declared = declare(name, fields, place, self.vocabulary, TEXT if key in (EXACT, SET) else NUMBER)
        if name in ROW_KEYS or not name.isidentifier():
            raise refusal("bad_name", place, name=name)
        is_numeric = key in (INTERVAL, INTERPOLATE)
        misplaced = {
            "type": declared.kind == LIST,
            "key": (is_numeric and declared.kind != NUMBER) or (key == SET and declared.kind != TEXT),
            "hold_edge": not is_numeric,
            "across": key is None,
            "names_row": key is not None or declared.kind != TEXT,
        }
        for field in (field for field in fields if misplaced.get(field)):
            raise refusal("key_out_of_place", fields[field].place, key=field, where=say("such_a_column"))
        return Column(declared, key, read_flag(fields, "hold_edge"))

    def _row(
        self, columns: dict[str, Column], fields: dict[str, Node], place: Place, document: Document
    ) -> Row:
        cells = {name: read_cell(fields[name], column) for name, column in columns.items() if name in fields}
        is_exempt = read_flag(fields, "exempt")
        require_keys(fields, ["note"] if is_exempt else [], place)
        cited = document.fields | fields
        # A table's note goes with its rows only where it explains a basis that they share.
        basis = document.fields.get("basis")
        if "note" not in fields and ("basis" in fields or not basis or basis.text() == "printed"):
            cited.pop("note", None)
        provenance = read_provenance(cited, place, self.library.sources, document.layer > 0)
        return Row(cells, read_period(fields, {}), provenance, document.layer, is_exempt)
