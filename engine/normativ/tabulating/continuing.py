"""Rows of a batch that go on with the thing above them, such as a source's further substances."""

from collections.abc import Collection

from normativ.spreadsheets.sheet import Row
from normativ.spreadsheets.table import Table


class Continuation:
    """A row continues the one above if it has no label, and leaves blank all that is carried down."""

    def __init__(self, table: Table, carried_down: Collection[str]) -> None:
        self._table = table
        used = [column.index for column in table.columns.values()]
        self._carried = [column.index for name, column in table.columns.items() if name in carried_down]
        self._own = [at for at in used if at not in self._carried]
        labels = [*range(used[0])] or [*range(used[-1] + 1, table.width)]
        # One blank cell and no label to go by is likelier a gap than a continuation.
        is_told = len(self._carried) > 1 or (self._carried and used[0] > 0)
        self._blank = [*self._carried, *labels] if is_told else []
        self._above: Row | None = None

    def end(self) -> None:
        self._above = None

    def filled(self, row: Row) -> Row:
        cells = row.cells
        for at in self._blank:
            if cells[at].strip():
                self._above = row
                return row
        if not (self._above and any(cells[at].strip() for at in self._own)):
            return row
        cells = cells.copy()
        for at in self._carried:
            cells[at] = self._above.cells[at]
        self._table.note("rows_continued", row)
        return row._replace(cells=cells)
