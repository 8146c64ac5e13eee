"""A sheet read as a table: its columns, its rows of data, and an account of all that was left out."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice

from normativ.errors import NormativError, Place, refusal
from normativ.reading.nodes import Node
from normativ.reading.scalars import read_number
from normativ.spreadsheets.asides import Asides
from normativ.spreadsheets.columns import Column, joined
from normativ.spreadsheets.header import SEARCHED_ROWS, Header, find_header, is_numeral, numbers_the_columns
from normativ.spreadsheets.heading_units import has_unit, is_unit
from normativ.spreadsheets.headings import Fields
from normativ.spreadsheets.notation import Notation
from normativ.spreadsheets.sheet import DASHES, Row, Sheet, Stored, letters, tidied
from normativ.wording.names import MOST_LISTED, listed
from normativ.wording.text import Text, join, say

_SAMPLE_ROWS = 1000
# What text in a foreign code page is full of, when it is read in a Russian one.
_GARBLED = "[§¤¦¬Ђ-Џђ-џ─-▓]"


def read_table(sheets: Sequence[Sheet], fields: Fields, source: str) -> "Table":
    """The table on the visible sheet whose header names the most fields."""
    shown = [sheet for sheet in sheets if not sheet.is_hidden] or sheets
    samples = [(sheet, list(islice(sheet.rows(), _SAMPLE_ROWS))) for sheet in shown]
    if not any(rows for _, rows in samples):
        raise refusal("table_empty", Place(source))
    headers = ((sheet, rows, find_header(sheet, rows, fields)) for sheet, rows in samples)
    tables = [Table(sheet, header, rows) for sheet, rows, header in headers if header]
    if not tables:
        sheet, rows = next(sample for sample in samples if sample[1])
        widest = max(rows[:SEARCHED_ROWS], key=lambda row: sum(not is_numeral(c) for c in row.cells if c))
        found = listed(f'"{text[:40]}"' for text in map(tidied, widest.cells) if text)
        names = listed(field.symbols[0] for field in fields.fields)
        raise refusal("table_no_header", sheet.place(widest.line), found=found, names=names)
    best, *others = sorted(tables, key=lambda table: (table.is_empty, -len(table.columns)))
    # Sheets that are much alike are variants or years, and only the user knows which is meant.
    if rivals := [t for t in others if not t.is_empty and 3 * len(t.columns) > 2 * len(best.columns)]:
        names = listed(table.sheet.name for table in (best, *rivals))
        raise refusal("table_sheets", Place(source), names=names, example=best.sheet.source)
    if best.header.match.faults:
        if re.search(_GARBLED, "".join(best.headings)):
            raise refusal("table_encoding", best.sheet.place(best.header.line), heading=listed(best.headings))
        raise NormativError(*best.header.match.faults)
    if best.is_empty or best.has_split_headings:
        raise refusal(
            "table_no_rows" if best.is_empty else "header_split", best.sheet.place(best.header.line)
        )
    best.require_undivided()
    best.other_sheets = [sheet.name for sheet, rows in samples if rows and sheet is not best.sheet]
    return best


class Table:
    def __init__(self, sheet: Sheet, header: Header, first_rows: list[Row]) -> None:
        self.sheet, self.header, self.columns = sheet, header, header.match.columns
        self.other_sheets: list[str] = []
        self._header_rows = [row.cells for row in first_rows[header.start : header.stop]]
        self._left_out: dict[str, list[int]] = {}
        self._start = header.stop
        for row in first_rows[header.stop : header.stop + 2]:
            if not (numbers_the_columns(row, header) or self._is_units(row)):
                break
            self._start += 1
            self._header_rows.append(row.cells)
        self._under = [row.line for row in first_rows[header.stop : self._start]]
        self._above = [row.line for row in first_rows[: header.start] if _is_like_data(row)]
        body = first_rows[self._start :]
        self._sample = body[:SEARCHED_ROWS]
        self._separator = sheet.dialect.separator if sheet.dialect else ""
        self.width = max([len(header.headings), *(len(row.cells) for row in body if not sheet.dialect)])
        # Some exports end each row, but not the header, with a separator.
        self._usual = min((len(row.cells) for row in self._sample if row.cells[1:]), default=0)
        self._unnamed: set[int] = set()
        self.notation = Notation(self._separator)
        self.observe(body)

    @property
    def headings(self) -> list[str]:
        named = [joined(parts) for parts in self.header.headings]
        return named + [""] * (self.width - len(named))

    def observe(self, rows: Sequence[Row]) -> None:
        for column in self.columns.values():
            if column.field.unit is not None:
                at = column.index
                self.notation.observe([row.cells[at] for row in rows if at < len(row.cells)])

    def rows(self) -> Iterator[Row | None]:
        """The rows of data, each at least `width` cells long. None stands for a total or a caption."""
        self._left_out = {"rows_above_header": self._above, "rows_under_header": self._under}
        width, asides = self.width, Asides(self._sample, self.columns.values())
        unnamed = [at for at, heading in enumerate(self.headings) if not heading]
        for row in islice(self.sheet.rows(), self._start, None):
            cells = row.cells
            # A printed form repeats its header on each page.
            if cells in self._header_rows:
                continue
            if kind := asides.kind(cells):
                self.note(kind, row)
                yield None
                continue
            if len(cells) < width:
                if self.sheet.dialect and any(self.header.headings[len(cells) :]):
                    self.note("rows_short", row)
                cells += [""] * (width - len(cells))
            if unnamed or len(cells) > width:
                self._unnamed.update(at for at in (*unnamed, *range(width, len(cells))) if cells[at].strip())
            if row.is_hidden:
                self.note("rows_hidden", row)
            yield row

    @property
    def is_empty(self) -> bool:
        return not self._sample

    @property
    def has_split_headings(self) -> bool:
        """In `H, m,D, m` over `35,1.4`, every heading after the first stands over the wrong column."""
        names = {column.field.symbols[0] for column in self.columns.values()}
        is_wider = all(any(self.header.headings[len(row.cells) :]) for row in self._sample)
        return (
            self._separator == ","
            and is_wider
            and any(is_unit(h) and h not in names for h in self.headings[1:])
        )

    def require_undivided(self) -> None:
        """With "before" and "after" under one heading, only the user knows which column is meant."""
        row, headings = self._sample[0], self.headings
        texts = [tidied(cell) for cell in row.cells[: self.width]]
        if any(map(is_numeral, texts)):
            return
        for column in self.columns.values():
            at = column.index
            parts = [text for text in texts[at : at + 2] if text]
            if column.field.unit is not None and len(parts) == 2 and not headings[at + 1]:
                words = {"heading": headings[at], "parts": listed(f'"{part}"' for part in parts)}
                place = self.sheet.place(row.line, at)
                raise refusal("heading_divided", place, name=column.field.symbols[0], **words)

    def require_aligned(self, row: Row) -> None:
        """An unquoted decimal comma splits a cell in two, and moves all the cells after it."""
        if len(row.cells) == self.width or not self._separator:
            return
        is_odd = self._separator == "," and len(row.cells) > max(self.width, self._usual)
        if is_odd or "".join(row.cells[self.width :]).strip():
            place = self.sheet.place(row.line)
            raise refusal("row_too_long", place, found=len(row.cells), wanted=self.width)

    def require_no_header(self, row: Row) -> None:
        """For a row that cannot be read: under a second header, the rows would be misread instead."""
        texts = [tidied(cell) for cell in row.cells]
        if not any(map(is_numeral, texts)):
            fields = Fields(tuple(c.field for c in self.columns.values() if c.field.unit is not None))
            like_headings = sum(bool(fields.claims([text])) or has_unit(text) for text in texts)
            if like_headings >= max(min(len(fields.fields), 2), 1):
                raise refusal("header_again", self.sheet.place(row.line), first=self.header.line)

    def node(self, row: Row, column: Column) -> Node:
        """The cell as it would stand in a scenario, with the heading's unit if it has none."""
        node = self.sheet.node(row, column.index)
        if node.value is None or node.value in DASHES:
            return Node(None, node.place)
        if column.field.unit is None:
            return node
        if not isinstance(row.cells[column.index], Stored):
            node = self.notation.settled(node)
        if column.unit and not read_number(node, column.field.symbols[0]).unit:
            return Node(f"{node.text()} {column.unit}", node.place)
        return node

    def unused(self) -> Text:
        """The headings of the columns that were not used, or the letters of those that have none."""
        used = {column.index for column in self.columns.values()}
        named = (f'"{heading}"' for at, heading in enumerate(self.headings) if heading and at not in used)
        return join(", ", (*named, *map(letters, sorted(self._unnamed))))

    def warnings(self) -> list[Text]:
        """What was not used, and what was used but may surprise. Complete once all the rows are read."""
        source = self.sheet.source
        names = {"columns_unused": self.unused(), "sheets_unused": listed(self.other_sheets)}
        warnings = [say(key, place=source, names=found) for key, found in names.items() if found]
        warnings += (
            say(key, place=source, lines=listed(map(str, at))) for key, at in self._left_out.items() if at
        )
        return [*warnings, *self.notation.warnings.values()]

    def note(self, key: str, row: Row) -> None:
        lines = self._left_out.setdefault(key, [])
        if len(lines) <= MOST_LISTED:
            lines.append(row.line)

    def _is_units(self, row: Row) -> bool:
        """A row of units that the headings have no use for. One that they can use is part of the header."""
        texts = {at: text for at, text in enumerate(map(tidied, row.cells)) if text and text not in DASHES}
        used = {column.index for column in self.columns.values()}
        return bool(texts) and all(map(is_unit, texts.values())) and not used & texts.keys()


def _is_like_data(row: Row) -> bool:
    return any(is_numeral(tidied(cell)) for cell in row.cells) and sum(map(bool, row.cells)) > 1
