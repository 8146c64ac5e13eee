"""The cells in which two states of a table differ, as a look-up would find them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import Any

from normativ.errors import Place
from normativ.program.provenance import Period
from normativ.program.table import INTERVAL, Blank, Column, Row, Table
from normativ.program.terms import Value
from normativ.wording.numerals import ALL_DIGITS, numeral
from normativ.wording.text import Text, join, say
from normativ.workbench.periods import period_dict, stretches

_Keys = tuple[tuple[str, Value], ...]
# Enough for any figure that was typed, and short of the noise of a conversion.
_DIGITS = ALL_DIGITS - 3


@dataclass(frozen=True)
class Cell:
    value: Value
    column: Column
    place: Place

    @property
    def shown(self) -> Text:
        if isinstance(self.value, float):
            return join(" ", (numeral(self.value, _DIGITS), self.column.declared.unit.shown))
        return (
            say(f"diff_cell_{self.value.value}")
            if isinstance(self.value, Blank)
            else self.column.show(self.value)
        )

    @property
    def content(self) -> dict[str, Any]:
        value = self.value.value if isinstance(self.value, Blank) else self.value
        return {"value": value, "unit": str(self.column.declared.unit)}


@dataclass(frozen=True)
class CellChange:
    row: dict[str, Text]
    column: str
    period: Period
    old: Cell | None
    new: Cell | None

    def to_dict(self, lang: str) -> dict[str, Any]:
        return {
            "row": {name: key(lang) for name, key in self.row.items()},
            "column": self.column,
            **period_dict(self.period),
            "old": self.old and self.old.content,
            "new": self.new and self.new.content,
            "place": str(self.new.place) if self.new else None,
        }


def cell_changes(
    before: Table | None, after: Table | None, dates: tuple[date, date] | None = None
) -> list[CellChange]:
    """Over all time, each change with its period; or from the first of two dates to the second."""
    old_rows, new_rows = _by_keys(before), _by_keys(after)
    tables = [table for table in (before, after) if table]
    columns = {name: column for table in tables for name, column in table.columns.items()}
    changes: list[CellChange] = []
    for keys in old_rows | new_rows:
        old, new = old_rows.get(keys, []), new_rows.get(keys, [])
        if dates is None and before and new and not old:
            old = _beneath(new, before)
        row = {name: _key(cell, columns[name]) for name, cell in keys}
        for name in (name for name, column in columns.items() if not column.key):
            found: list[CellChange] = []
            for period in [Period()] if dates else stretches([each.period for each in (*old, *new)]):
                then, now = dates or (period.first, period.first)
                found += (
                    CellChange(row, name, period, was, cell)
                    for cell in _in_force(after, new, name, now)
                    for was in _in_force(before, old, name, then)
                    if _meaning(was) != _meaning(cell)
                )
            changes += _joined(found)
    return changes


def _by_keys(table: Table | None) -> dict[_Keys, list[Row]]:
    rows: dict[_Keys, list[Row]] = {}
    keys = table.key_columns() if table else []
    for row in table.rows if table else ():
        rows.setdefault(tuple((key, row.cells[key]) for key in keys), []).append(row)
    return rows


def _beneath(rows: Sequence[Row], table: Table) -> list[Row]:
    """What a row with an interval of its own hides: the rows whose intervals it cuts into."""
    cells = rows[0].cells

    def meets(row: Row, key: str) -> bool:
        if table.columns[key].key != INTERVAL or type(cells.get(key)) is not type(row.cells[key]):
            return bool(row.cells[key] == cells.get(key))
        return not (row.cells[key].ends_before(cells[key]) or cells[key].ends_before(row.cells[key]))

    if not table.key_columns(INTERVAL):
        return []
    return [row for row in table.rows if all(meets(row, key) for key in table.key_columns())]


def _key(cell: Value, column: Column) -> Text:
    """A name as an overlay would write it."""
    return Text(cell, cell) if isinstance(cell, str) else column.show(cell)


def _in_force(table: Table | None, rows: Sequence[Row], name: str, on: date) -> Sequence[Cell | None]:
    """One cell or None, unless the rows are those of several intervals."""
    if table is None:
        return [None]
    filled = [row for row in rows if on in row.period and name in row.cells]
    top = max((row.layer for row in filled), default=0)
    shown = (row for row in filled if row.layer == top)
    return [Cell(row.cells[name], table.columns[name], row.provenance.place) for row in shown] or [None]


def _meaning(cell: Cell | None) -> object:
    return cell and (cell.value, cell.column.declared.unit)


def _joined(changes: Sequence[CellChange]) -> list[CellChange]:
    """One line for a change that goes on from one stretch into the next."""
    joined: list[CellChange] = []
    for change in changes:
        last = joined[-1] if joined else None
        is_next = last and (change.period.first - last.period.last).days == 1
        if (
            last
            and is_next
            and [*map(_meaning, (last.old, last.new))] == [*map(_meaning, (change.old, change.new))]
        ):
            joined[-1] = replace(last, period=Period(last.period.first, change.period.last))
        else:
            joined.append(change)
    return joined
