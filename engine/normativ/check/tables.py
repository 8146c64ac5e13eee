"""Checks the tables that the rules ask for, each once."""

from dataclasses import replace

from normativ.check.attempts import attempt, each, passing, report
from normativ.check.declarations import declare
from normativ.check.formulas import Context
from normativ.check.table_dates import holes_in
from normativ.check.table_names import WrittenRow, with_vocabularies
from normativ.check.table_rows import ROW_KEYS, read_cell, row_fields, unfolded
from normativ.check.table_rules import broken_invariants, interval_gaps, overlapping_rows
from normativ.errors import Fault, Faults, NormativError, Place, refusal
from normativ.model.citations import read_period, read_provenance
from normativ.model.library import Document, Library
from normativ.model.tables import WrittenTable, written_table
from normativ.program.declaration import LIST, NUMBER, TEXT
from normativ.program.scoping import Scoping
from normativ.program.table import EXACT, INTERPOLATE, INTERVAL, MATCHES, SET, Column, Row, Table
from normativ.program.vocabulary import Vocabulary
from normativ.reading.nodes import DEEPEST, Node, optional_items, require_keys
from normativ.reading.scalars import read_flag
from normativ.wording.text import say

COLUMN_KEYS = (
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
    """The tables of one method. It remembers which were used, for the fingerprint.

    Given `faults`, it puts there the faults of a table's rows and goes on with the table, so that the rules
    which read it are checked too.
    """

    def __init__(self, library: Library, faults: Faults | None = None) -> None:
        self.library, self.faults = library, faults
        self.used: dict[str, WrittenTable] = {}
        self._checked: dict[str, Table | NormativError] = {}
        self._open: list[str] = []

    def table(self, name: str, place: Place) -> Table:
        if name in self._open:
            raise refusal("cycle", place, cycle=" → ".join([*self._open[self._open.index(name) :], name]))
        if len(self._open) > DEEPEST:
            raise refusal("too_deep", place, limit=DEEPEST)
        if name not in self._checked:
            self.used[name] = written_table(self.library, name, place)
            self._open.append(name)
            try:
                self._checked[name] = self._check(self.used[name])
            except NormativError as error:
                self._checked[name] = error
            self._open.pop()
        checked = self._checked[name]
        if isinstance(checked, NormativError):
            raise NormativError(*checked.faults)
        return checked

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
        nodes = head.fields["columns"].mapping()
        columns = dict(each(lambda name: (name, self._column(name, nodes[name])), nodes))
        across = {
            n: node.mapping()["across"].items() for n, node in nodes.items() if "across" in node.mapping()
        }
        if len(across) > 1 or not any(column.key for column in columns.values()) or not written.rows():
            raise refusal("table_shape", head.fields["columns"].place, name=written.name)

        faults = Faults()
        unfolded_rows = passing(faults, lambda row: _unfolded(columns, across, *row), written.rows())
        rows = [row for several in unfolded_rows for row in several]
        with faults.gathered():
            columns = with_vocabularies(written, columns, rows, self.vocabulary)
            checked = passing(faults, lambda row: self._row(columns, *row), rows)
            provenance = read_provenance(head.fields, head.place, self.library.sources, head.layer > 0)
            table = Table(written.name, head.fields["title"].words(), columns, checked, provenance)
            context = Context({n: c.declared for n, c in columns.items()}, Scoping(frozenset(columns), {}))
            invariants = passing(faults, context.condition, optional_items(head.fields, "invariants"))
            report(faults, [*overlapping_rows(table), *broken_invariants(table, invariants)])
            # A row that could not be read leaves a gap that is no fault of its own.
            if len(checked) == len(rows) and len(unfolded_rows) == len(written.rows()):
                report(faults, [*interval_gaps(table), *self._opened_holes(table)])
                if self.faults:
                    attempt(self.faults, faults.raise_if_any, None)
                    return table
        faults.raise_if_any()
        return table

    def _opened_holes(self, table: Table) -> list[Fault]:
        """Those where a built-in table had values. Any other stops a run only on a date inside it."""
        holes = [] if self.library.tables[table.name][0].layer else list(holes_in(table))
        original = self.original(table.name) if holes else None
        return [hole.fault for hole in holes if hole.was_known_in(original)]

    def original(self, name: str) -> Table | None:
        """The table that a checked one takes the place of, if it does."""
        head = self.used[name].head
        beneath = [document for document in self.library.tables[name] if document.layer < head.layer]
        if not beneath:
            return None
        tables = Tables(replace(self.library, tables=self.library.tables | {name: beneath}))
        return attempt(Faults(), lambda: tables.table(name, head.place), None)

    def _column(self, name: str, node: Node) -> Column:
        fields, place = node.fields(COLUMN_KEYS), node.place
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


def _unfolded(
    columns: dict[str, Column], across: dict[str, tuple[Node, ...]], row: Node, document: Document
) -> list[WrittenRow]:
    values = [name for name, column in columns.items() if not column.key]
    fields = row_fields(row, list(columns), across)
    # An edition at a time, so that a fault names its own line.
    editions = [(fields | {"editions": one}, one.place) for one in optional_items(fields, "editions")]
    rows = [
        (cells, place, document)
        for dated, place in editions or [(fields, row.place)]
        for cells in unfolded(dated, values, across)
    ]
    for cells, _, _ in rows:
        require_keys(cells, [name for name in columns if name not in values], row.place)
    return rows
