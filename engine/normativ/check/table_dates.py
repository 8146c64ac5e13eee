"""Dates between a table's rows on which none is in force."""

from collections.abc import Iterator
from dataclasses import dataclass

from normativ.check.periods import holes
from normativ.check.table_rules import grouped, keys_shown, meet
from normativ.errors import Fault, fault
from normativ.program.provenance import Period
from normativ.program.table import EXACT, INTERVAL, SET, Blank, Row, Table
from normativ.wording.text import join


@dataclass(frozen=True)
class Hole:
    table: Table
    period: Period
    before: Row
    after: Row

    @property
    def fault(self) -> Fault:
        table = join(", ", (self.table.name, keys_shown(self.table, self._keys)))
        first, place = self.before.provenance.place, self.after.provenance.place
        return fault("rows_hole", place, table=table, period=self.period.shown, first=first)

    def was_known_in(self, original: Table | None) -> bool | None:
        """Whether the table that this one replaces has values for these dates. None if it has no such row."""
        known = [
            Blank.UNKNOWN not in row.cells.values()
            for row in (original.rows if original else ())
            if row.period.overlaps(self.period) and self._keys.items() <= row.cells.items()
        ]
        return any(known) if known else None

    @property
    def _keys(self) -> dict[str, object]:
        return {key: self.after.cells[key] for key in self.table.key_columns(EXACT, SET, INTERVAL)}


def holes_in(table: Table) -> Iterator[Hole]:
    ranged = table.key_columns(INTERVAL)
    # A new edition may interpolate between other points, or draw its intervals elsewhere.
    for rows in grouped(table.rows, table.key_columns(EXACT, SET)):
        for same in grouped(rows, ranged):
            for period, before, after in holes((row.period, row) for row in same):
                others = rows if ranged else ()
                if not any(period.overlaps(other.period) and meet(ranged, other, after) for other in others):
                    yield Hole(table, period, before, after)
