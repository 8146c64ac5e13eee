"""What a table to be written holds, whatever its format."""

from collections.abc import Sequence
from enum import Enum, auto
from typing import Any

from normativ.frozen import frozen
from normativ.spreadsheets.sheet import Dialect

# A sequence of cells for each column.
Block = Sequence[Sequence[Any]]


class Kind(Enum):
    # Floats, with NaN for a blank.
    NUMBERS = auto()
    TEXTS = auto()
    # Cells as they were read, among which there may be numbers.
    TYPED = auto()


@frozen
class Heading:
    text: str
    kind: Kind
    # Whether we add the column to the user's own.
    is_added: bool = True
    # The places that a workbook shows, as for money.
    decimals: int | None = None


@frozen
class Layout:
    headings: Sequence[Heading]
    lang: str
    # That of the input, if it was text.
    dialect: Dialect | None = None
    # The decimal mark of the cells that are TYPED.
    mark: str = "."
    # Lines for a second sheet of a workbook.
    notes: Sequence[str] = ()
