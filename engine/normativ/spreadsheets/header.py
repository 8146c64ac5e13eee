"""Finds a table's header among its first rows: below a title, and of one row or several."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from normativ.frozen import frozen
from normativ.spreadsheets.columns import Match, match_columns
from normativ.spreadsheets.heading_units import has_unit, is_unit
from normativ.spreadsheets.headings import Fields
from normativ.spreadsheets.sheet import Row, Sheet, tidied

SEARCHED_ROWS = 40
_TALLEST = 5
_NUMERAL = re.compile(r"[-+−]? ?[.,]?\d(?! ?/ ?[^\W\d])")


@frozen
class Header:
    # Where it begins and ends among the sheet's filled rows.
    start: int
    stop: int
    line: int
    # For each column, the texts of its rows from the top.
    headings: tuple[tuple[str, ...], ...]
    match: Match

    @property
    def is_sure(self) -> bool:
        """Whether too many of its headings are known for it to be a title."""
        return len(self.match.columns) > max(2, sum(map(bool, self.headings)) // 2)


def find_header(sheet: Sheet, first_rows: Sequence[Row], fields: Fields) -> Header | None:
    """The rows that name the most fields; None if none names any."""
    rows = [[tidied(cell) for cell in row.cells] for row in first_rows[:SEARCHED_ROWS]]
    best: tuple[tuple[int, ...], Header] | None = None
    for start, stop in _spans(rows, {f.choice.partition(" ")[0] for f in fields.fields if f.choice}):
        if best and best[1].is_sure and stop > best[1].stop + _TALLEST:
            break
        headings, line = _headings(rows[start:stop]), first_rows[stop - 1].line
        worded = [() if all(map(is_numeral, parts)) else parts for parts in headings]
        match = match_columns(worded, fields, sheet.place(line))
        columns = match.columns.values()
        # A last row that adds nothing to the used headings is not the header's.
        is_last_used = any(rows[stop - 1][column.index : column.index + 1] > [""] for column in columns)
        if not (is_last_used or match.faults) or any(_goes_on(row, match) for row in rows[stop : stop + 1]):
            continue
        score = (len(columns), -len(match.faults), sum(bool(c.unit) for c in columns))
        if not best or score > best[0] or (score == best[0] and start == best[1].start):
            best = (score, Header(start, stop, line, headings, match))
    return best[1] if best else None


def is_numeral(text: str) -> bool:
    """Whether the text begins as a number does."""
    return bool(_NUMERAL.match(text))


def numbers_the_columns(row: Row, header: Header) -> bool:
    """Official forms put 1, 2, 3 … under their headings. Deleted columns leave gaps."""
    texts = [
        tidied(row.cells[at]) if at < len(row.cells) else "" for at, h in enumerate(header.headings) if h
    ]
    if not all(re.fullmatch(r"[1-9]\d{0,2}", text) for text in texts) or texts[0] != "1":
        return False
    numbers = list(map(int, texts))
    if numbers[-1] == len(numbers):
        has_text = any(column.field.unit is None for column in header.match.columns.values())
        return numbers == sorted(set(numbers)) and len(numbers) >= (3 if has_text else 4)
    return len(numbers) >= 8 and all(0 < after - before <= 4 for before, after in pairwise(numbers))


def _goes_on(below: list[str], match: Match) -> bool:
    """Whether the next row has units under the headings. Those must count, even if one of them cannot be."""
    numeric = {column.index for column in match.columns.values() if column.field.unit is not None}
    return not any(map(is_numeral, below)) and any(
        has_unit(text) for at, text in enumerate(below) if at in numeric
    )


def _spans(rows: list[list[str]], choices: set[str]) -> Iterator[tuple[int, int]]:
    """The rows that may be a header, the lowest first for each last row."""
    # Numbers are data, but for those that head a column for each choice.
    numerals = [[*filter(is_numeral, row)] if len(choices.intersection(row)) < 3 else [] for row in rows]
    for stop in range(1, len(rows) + 1):
        if len(numerals[stop - 1]) == sum(map(bool, rows[stop - 1])):
            continue
        yield stop - 1, stop
        for start in range(stop - 2, max(stop - _TALLEST, 0) - 1, -1):
            is_title = (
                not any(rows[start][1:]) and len(rows[start + 1]) > 1 and not _is_units(rows[start + 1])
            )
            if is_title or numerals[start + 1]:
                break
            yield start, stop


def _is_units(row: list[str]) -> bool:
    return all(is_unit(cell) for cell in row if cell)


def _headings(rows: list[list[str]]) -> tuple[tuple[str, ...], ...]:
    """A heading that is merged over several columns is written only in the first of them."""
    columns: list[list[str]] = []
    before = [""] * len(rows)
    for index in range(max(map(len, rows))):
        own = [row[index] if index < len(row) else "" for row in rows]
        first = next((level for level, text in enumerate(own) if text), 0)
        # The neighbour's upper rows head a group only if it has a heading of its own beneath them.
        if first and any(text and text != before[first - 1] for text in before[first:]):
            own[:first] = before[:first]
        columns.append(before := own)
    return tuple(tuple(dict.fromkeys(text for text in column if text)) for column in columns)
