"""Rows of a batch that go on with the thing above them, such as a source's further substances."""

import re
from collections.abc import Collection

from normativ.spreadsheets.sheet import Row, is_blank
from normativ.spreadsheets.table import Table

# It counts the rows, those that continue too, and so is no label.
_SERIAL = re.compile(r"(?i)\bп ?[/.\\]? ?п\b")


class Continuation:
    """A row continues the one above if it has no new label, and leaves blank all that is carried down."""

    def __init__(self, table: Table, carried_down: Collection[str]) -> None:
        self._table = table
        used = [column.index for column in table.columns.values()]
        self._carried = [column.index for name, column in table.columns.items() if name in carried_down]
        self._own = [at for at in used if at not in self._carried]
        labels = [*range(used[0])] or [*range(used[-1] + 1, table.width)]
        self._labels = [at for at in labels if not _SERIAL.search(table.headings[at])] or labels
        # One blank cell and no label to go by is likelier a gap than a continuation.
        self._is_told = len(self._carried) > 1 or bool(self._carried and used[0] > 0)
        self._above: Row | None = None

    def end(self) -> None:
        self._above = None

    def filled(self, row: Row) -> Row:
        cells, above = row.cells, self._above
        if not self._is_told:
            return row
        for at in self._carried:
            if not is_blank(cells[at]):
                self._above = row
                return row
        if not above or any(not is_blank(cells[at]) and cells[at] != above.cells[at] for at in self._labels):
            self._above = None
            return row
        if all(is_blank(cells[at]) for at in self._own):
            return row
        cells = cells.copy()
        for at in self._carried:
            cells[at] = above.cells[at]
        self._table.note("rows_continued", row)
        return row._replace(cells=cells)
