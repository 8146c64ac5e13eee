"""A sheet of any format as rows of text."""

import re
from collections.abc import Callable, Iterable, Iterator
from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

from normativ.errors import Place, refusal
from normativ.frozen import frozen
from normativ.reading.files import without_invisibles
from normativ.reading.nodes import Node

MOST_COLUMNS = 2000
# A spreadsheet takes a cell that begins with one of these for a formula.
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
# What stands in a cell that has no value.
DASHES = ("-", "–", "—", "−")
_COLOURS_AND_CONTROLS = re.compile(r"\x1b\[[\d;]*m|[\x00-\x08\x0e-\x1f\x7f-\x9f]")
_ERROR = re.compile(r"#[A-ZА-Я][A-ZА-Я/0_]{2,12}[!?]|#N/A|#Н/Д|#{3,}|(?:Err|Ошибка): ?\d{3}")
_FORMAT_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')


class Stored(str):
    """The text of a cell that a workbook keeps as a number, a date or a truth, and so beyond doubt."""

    value: float | bool | datetime
    number_format: str


class Uncalculated(str):
    """A formula that was saved without its value."""


class Row(NamedTuple):
    line: int
    cells: list[str]
    is_hidden: bool = False


@frozen
class Dialect:
    """How a text file was saved."""

    encoding: str = "utf-8"
    has_mark: bool = False
    separator: str = ","
    line_end: str = "\r\n"
    # Whether a first line, `sep=;`, tells Excel the separator.
    names_separator: bool = False


@frozen
class Sheet:
    # The file, and after # the sheet if it has several.
    source: str
    name: str
    # Reads the rows anew, less those that are empty. A cell merged downwards is in each of its rows.
    rows: Callable[[], Iterator[Row]]
    # About how many lines there are.
    length: int
    is_hidden: bool = False
    # None for a workbook.
    dialect: Dialect | None = None

    def place(self, line: int, column: int | None = None) -> Place:
        return Place(self.source, line, "" if column is None else letters(column))

    def node(self, row: Row, column: int) -> Node:
        """A cell's text. What stands in for a value that the spreadsheet did not have is refused."""
        cell, place = row.cells[column] if column < len(row.cells) else "", self.place(row.line, column)
        if isinstance(cell, Uncalculated):
            raise refusal("cell_uncalculated", place, text=cell[:80])
        text = tidied(cell)
        if _ERROR.fullmatch(text):
            raise refusal("cell_error", place, text=text)
        return Node(text or None, place)


def tidied(cell: str) -> str:
    """The text on one line, without what cannot be seen."""
    if not (cell.isascii() and cell.isprintable()):
        cell = _COLOURS_AND_CONTROLS.sub("", without_invisibles(cell))
    text = " ".join(cell.split())
    return text[1:] if text.startswith("'") and text[1:].startswith(FORMULA_STARTS) else text


def is_blank(cell: str) -> bool:
    return cell.strip().removeprefix("'") in ("", *DASHES)


def is_filled(cells: Iterable[str]) -> bool:
    """A row of dashes is as empty as one of spaces."""
    return bool("".join(cells).strip(" \t\r\n\xa0\x1a\ufeff-–—"))


def letters(column: int) -> str:
    """A for column 0, AA for column 26."""
    before, last = divmod(column, 26)
    return (letters(before - 1) if before else "") + chr(ord("A") + last)


def stored(value: float | bool | datetime, number_format: str = "General") -> Stored:
    """The value with all its digits, however few of them the format shows."""
    if isinstance(value, bool):
        text = str(value).lower()
    elif isinstance(value, datetime):
        text = value.isoformat(" ").removesuffix(" 00:00:00")
    elif "%" in number_format and "%" in _FORMAT_LITERALS.sub("", number_format):
        text = f"{Decimal(repr(value)).scaleb(2).normalize():f} %"
    else:
        text = repr(value).removesuffix(".0")
        if text.isdecimal() and not number_format.strip("0"):
            text = text.zfill(len(number_format))
    cell = Stored(text)
    cell.value, cell.number_format = value, number_format
    return cell


def require_width(columns: int, place: Place) -> None:
    if columns > MOST_COLUMNS:
        raise refusal("table_too_wide", place, limit=MOST_COLUMNS)


def filled_down(rows: Iterator[Row], merged: list[tuple[int, int, int]]) -> Iterator[Row]:
    """Repeats merged cells, each given by its first line, its last line and its column."""
    waiting = sorted((cell for cell in merged if cell[1] > cell[0]), reverse=True)
    repeated: dict[int, tuple[int, str]] = {}
    for row in rows:
        repeated = {column: kept for column, kept in repeated.items() if row.line <= kept[0]}
        for column, (_, cell) in repeated.items():
            row.cells.extend([""] * (column + 1 - len(row.cells)))
            row.cells[column] = cell
        while waiting and waiting[-1][0] <= row.line:
            first, last, column = waiting.pop()
            if first == row.line and column < len(row.cells):
                repeated[column] = (last, row.cells[column])
        yield row
