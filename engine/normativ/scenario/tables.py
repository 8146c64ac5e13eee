"""A list of a scenario that is kept in a spreadsheet."""

import re
from collections.abc import Sequence
from itertools import islice
from os.path import exists
from pathlib import Path

from normativ.errors import Fault, Faults, NormativError, Place, fault, refusal
from normativ.program.declaration import NUMBER, TEXT
from normativ.program.method import Method
from normativ.reading.nodes import Node
from normativ.scenario.rows import MOST_FAULTY_ROWS, TABLE_PATH
from normativ.scenario.scenario import path_from
from normativ.spreadsheets.headings import Field, Fields
from normativ.spreadsheets.opening import named_sheet, sheets_at, sheets_in
from normativ.spreadsheets.sheet import Row, Sheet
from normativ.spreadsheets.table import Table, read_table
from normativ.wording.text import Text

MOST_ROWS = 100_000


def fields_of(method: Method, list_name: str = "") -> Fields:
    """What the columns of a table may give: the inputs of a list's row, or the method's own for ""."""
    members, varied = method.members(list_name), method.listing(list_name).varies if list_name else ()
    given = [
        name
        for name in members.values()
        if (method.quantities[name].is_input or name in varied)
        and (not method.quantities[name].listing or method.listing(name).plain)
    ]
    others = [short for short, name in members.items() if name not in given]
    return Fields(tuple(_field(method, name) for name in given), others)


def _field(method: Method, name: str) -> Field:
    quantity = method.quantities[name]
    declared = quantity.declared
    signs = [sign for sign in (declared.symbol.ru, declared.symbol.en) if sign != declared.short_name]
    # A symbol that is a whole word ranks with the titles.
    words = [sign for sign in signs if sign.isalpha() and sign.islower() and len(sign) > 2]
    titles = (declared.title.ru, declared.title.en)
    return Field(
        name,
        (declared.short_name, *(sign for sign in signs if sign not in words)),
        (*method.headings.get(name, ()), *titles, *(title.partition(" (")[0] for title in titles), *words),
        declared.unit if declared.kind == NUMBER else None,
        quantity.also_in,
        declared.kind == TEXT and not declared.vocabulary,
    )


def rows_from_file(method: Method, name: str, node: Node, folder: Path | None) -> tuple[Node, list[Text]]:
    """The list at the path that the node gives."""
    file, sheet = split_sheet(node.text())
    path = path_from(folder, Node(file, node.place))
    if not exists(path):
        raise refusal("table_not_found", node.place, name=method.declarations[name].short_name, path=path)
    with sheets_at(path) as sheets:
        return _rows(method, name, [named_sheet(sheets, sheet, node.place)] if sheet else sheets, str(path))


def rows_from_bytes(method: Method, name: str, content: bytes, source: str) -> tuple[Node, list[Text]]:
    """The list's rows as a scenario would write them, and what there is to say about the table."""
    return _rows(method, name, sheets_in(content, source), source)


def split_sheet(path: str) -> tuple[str, str]:
    found = re.fullmatch(TABLE_PATH, path)
    return (found["file"], found["sheet"] or "") if found else (path, "")


def _rows(method: Method, name: str, sheets: Sequence[Sheet], source: str) -> tuple[Node, list[Text]]:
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
    return Node(tuple(rows), table.sheet.place(table.header.line)), table.warnings()


def _cells(method: Method, table: Table, row: Row) -> dict[str, Node]:
    table.require_aligned(row)
    faults, cells = Faults(), {}
    for name, column in table.columns.items():
        with faults.gathered():
            if not (node := table.node(row, column)).is_blank:
                cells[name] = items_in(node) if method.quantities[name].listing else node
    faults.raise_if_any()
    return cells


def items_in(cell: Node) -> Node:
    """A list of bare values in one cell: `SO2 + H2S`, `95; 98; 101`."""
    items = re.split(";" if ";" in cell.text() else r", | \+ ", cell.text())
    return Node(tuple(Node(item.strip(), cell.place) for item in items), cell.place)
