"""A list of a scenario that is kept in a spreadsheet."""

import re
from collections.abc import Sequence
from itertools import islice
from os.path import exists
from pathlib import Path

from normativ.errors import Fault, Faults, NormativError, Place, fault, refusal
from normativ.program.method import Method
from normativ.reading.nodes import Node
from normativ.scenario.fields import fields_of
from normativ.scenario.files import split_sheet
from normativ.scenario.rows import MOST_FAULTY_ROWS
from normativ.scenario.scenario import path_from
from normativ.spreadsheets.columns import Column
from normativ.spreadsheets.opening import named_sheet, sheets_at, sheets_in
from normativ.spreadsheets.sheet import Row, Sheet
from normativ.spreadsheets.table import Table, read_table
from normativ.wording.text import Text

MOST_ROWS = 100_000


def rows_from_file(method: Method, name: str, node: Node, folder: Path | None) -> tuple[Node, Table]:
    """The list at the path that the node gives."""
    file, sheet = split_sheet(node.text())
    path = path_from(folder, Node(file, node.place))
    if not exists(path):
        raise refusal("table_not_found", node.place, name=method.declarations[name].short_name, path=path)
    with sheets_at(path) as sheets:
        return _rows(method, name, [named_sheet(sheets, sheet, node.place)] if sheet else sheets, str(path))


def rows_from_bytes(method: Method, name: str, content: bytes, source: str) -> tuple[Node, list[Text]]:
    """The list's rows as a scenario would write them, and what there is to say about the table."""
    rows, table = _rows(method, name, sheets_in(content, source), source)
    return rows, table.warnings()


def _rows(method: Method, name: str, sheets: Sequence[Sheet], source: str) -> tuple[Node, Table]:
    table = read_table(sheets, fields_of(method, name), source)
    listing, written = method.listing(name), list(islice(table.rows(), MOST_ROWS + 1))
    if len(written) > MOST_ROWS:
        raise refusal("table_too_long", Place(source), limit=MOST_ROWS)
    table.observe([row for row in written if row])
    rows: list[Node] = []
    faults: list[Fault] = []
    above: dict[str, Node] = {}
    for row in written:
        try:
            cells = _cells(method, table, row) if row else {}
        except NormativError as error:
            if len(faults := [*faults, *error.faults]) >= MOST_FAULTY_ROWS:
                break
            continue
        if cells and listing.same_for in above and listing.same_for not in cells:
            cells = {
                n: node for n, node in above.items() if n == listing.same_for or n in listing.same
            } | cells
        if row and not cells:
            table.note("rows_without_values", row)
            continue
        above = cells
        if row:
            named = {method.declarations[member].short_name: node for member, node in cells.items()}
            rows.append(Node(named, table.sheet.place(row.line)))
    if faults or not rows:
        raise NormativError(*faults or [fault("table_no_rows", table.sheet.place(table.header.line))])
    return Node(tuple(rows), table.sheet.place(table.header.line)), table


def _cells(method: Method, table: Table, row: Row) -> dict[str, Node]:
    table.require_aligned(row)
    faults = Faults()
    cells: dict[str, Node] = {}
    for name, column in table.columns.items():
        with faults.gathered():
            if not (node := value_in(method, table, row, column)).is_blank:
                cells |= _with_choice(method, cells, column, node) if column.field.choice else {name: node}
    faults.raise_if_any()
    return cells


def _with_choice(method: Method, cells: dict[str, Node], column: Column, node: Node) -> dict[str, Node]:
    """The row's inner list, with one more row for the choice that the column stands for."""
    name, choice = column.field.name.partition(" ")[0], Node(column.field.choice, node.place)
    listing = method.listing(name)
    key, plain = (method.declarations[member or ""].short_name for member in (listing.every, listing.plain))
    before = cells[name].items() if name in cells else ()
    return {name: Node((*before, Node({key: choice, plain: node}, node.place)), node.place)}


def value_in(method: Method, table: Table, row: Row, column: Column) -> Node:
    """A list of bare values stands in one cell: `SO2 + H2S`, `95; 98; 101`."""
    cell = table.node(row, column)
    if cell.is_blank or column.field.choice:
        return cell
    quantity = method.quantities[column.field.name]
    # A number format has made 2 902 of the code 2902.
    if (choices := quantity.declared.vocabulary) and (
        code := re.fullmatch(r"(\d+)[ ,.](\d{3})", cell.text())
    ):
        is_code = choices.matches(code[1] + code[2]) and not choices.matches(cell.text())
        return Node(code[1] + code[2], cell.place) if is_code else cell
    if not quantity.listing:
        return cell
    items = re.split(";" if ";" in cell.text() else r", | \+ ", cell.text())
    return Node(tuple(Node(item.strip(), cell.place) for item in items), cell.place)
