"""A checked table: one row for each combination of keys and dates."""

import math
from enum import Enum

from normativ.frozen import frozen
from normativ.program.declaration import Declaration
from normativ.program.provenance import Period, Provenance
from normativ.program.terms import Value, order
from normativ.wording.numerals import numeral
from normativ.wording.text import Text, join

MATCHES = EXACT, INTERVAL, INTERPOLATE, SET = "exact", "interval", "interpolate", "set"


class Blank(Enum):
    """A cell with no number. Neither kind is ever zero."""

    NONE = "none"  # the source says there is no such value
    UNKNOWN = "unknown"  # there is one, but it could not be read


@frozen
class Interval:
    low: float
    high: float
    includes_low: bool
    includes_high: bool

    def side(self, value: float) -> int:
        """−1 below the interval, 0 inside it, 1 above it."""
        if order(value, self.low) < (0 if self.includes_low else 1):
            return -1
        return 1 if order(value, self.high) > (0 if self.includes_high else -1) else 0

    def ends_before(self, other: "Interval") -> bool:
        touching = self.includes_high and other.includes_low
        return self.high < other.low or (self.high == other.low and not touching)

    @property
    def is_empty(self) -> bool:
        return self.ends_before(self)

    @property
    def shown(self) -> Text:
        low = numeral(self.low) if math.isfinite(self.low) else "−∞"
        high = numeral(self.high) if math.isfinite(self.high) else "∞"
        return "(["[self.includes_low] + join(Text("; ", ", "), (low, high)) + ")]"[self.includes_high]


@frozen
class Column:
    declared: Declaration
    # How a key column is matched; None for a column of values.
    key: str | None = None
    holds_edge: bool = False

    def show(self, cell: Value) -> Text:
        if isinstance(cell, Blank):
            return Text("—", "—") if cell is Blank.NONE else Text("?", "?")
        if isinstance(cell, Interval):
            return join(" ", (cell.shown, self.declared.unit.shown))
        return self.declared.show(cell)


@frozen
class Row:
    cells: dict[str, Value]
    period: Period
    provenance: Provenance
    # A row hides the rows of earlier layers that have its keys.
    layer: int = 0
    # Printed this way although it breaks the table's invariants.
    is_exempt: bool = False


@frozen
class Table:
    name: str
    title: Text
    columns: dict[str, Column]
    rows: tuple[Row, ...]
    provenance: Provenance

    def key_columns(self, *matches: str) -> list[str]:
        return [name for name, column in self.columns.items() if column.key in (matches or MATCHES)]
