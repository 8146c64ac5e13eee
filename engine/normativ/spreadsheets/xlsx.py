"""XLSX through openpyxl.

Its own streaming reader tells of neither merged cells, hidden rows nor formulas without a value, so the rows
are handed to its parser one by one.
"""

import re
import warnings
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from functools import partial
from typing import Any
from xml.etree.ElementTree import Element

from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import BUILTIN_FORMATS, BUILTIN_FORMATS_MAX_SIZE, is_date_format
from openpyxl.styles.stylesheet import apply_stylesheet
from openpyxl.utils.cell import range_boundaries
from openpyxl.utils.datetime import from_excel
from openpyxl.worksheet._reader import FORMULA_TAG, ROW_TAG, WorkSheetParser

from normativ.errors import Place, refusal
from normativ.spreadsheets.archive import Archive, damage_refused, elements
from normativ.spreadsheets.sheet import (
    Row,
    Sheet,
    Uncalculated,
    filled_down,
    is_filled,
    require_width,
    stored,
)

# Excel's own limit.
MOST_ROWS = 2**20
_MERGED = re.compile(rb"""mergeCell\s+ref=["']([A-Z]+\d+:[A-Z]+\d+)["']""")
_NEVER_CALCULATED = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)""")
_BLOCK, _OVERLAP = 2**20, 64


def xlsx_sheets(archive: Archive, source: str) -> list[Sheet]:
    book, sheets = _Book(archive, source), []
    for sheet, part in book.parts:
        merged, length = _surveyed(archive, part)
        if length > MOST_ROWS:
            raise refusal("table_too_long", Place(source), limit=MOST_ROWS)
        rows = partial(book.rows, part, merged)
        sheets.append(Sheet(source, sheet.name, rows, length, sheet.state not in (None, "visible")))
    return sheets


class _Book:
    def __init__(self, archive: Archive, source: str) -> None:
        self.archive, self.source = archive, source
        reader = ExcelReader(archive.fp, read_only=True, keep_links=False)
        reader.archive = archive
        with warnings.catch_warnings(action="ignore"):
            reader.read_manifest()
            reader.read_strings()
            reader.read_workbook()
            apply_stylesheet(archive, reader.wb)
            found = list(reader.parser.find_sheets())
        self.parts = [(sheet, link.target) for sheet, link in found if link.Type.endswith("/worksheet")]
        self.strings, self.epoch = reader.shared_strings, reader.wb.epoch
        formats = BUILTIN_FORMATS | dict(enumerate(reader.wb._number_formats, BUILTIN_FORMATS_MAX_SIZE))
        self.formats = [formats.get(style.numFmtId, "General") for style in reader.wb._cell_styles]
        self.dates = set(filter(is_date_format, self.formats))
        # Programs that cannot calculate put 0 for a formula's value, and ask Excel to do it on opening.
        self.has_dummies = bool(_NEVER_CALCULATED.search(archive.read(reader.parser.workbook_part_name)))

    def rows(self, part: str, merged: list[tuple[int, int, int]]) -> Iterator[Row]:
        with damage_refused(self.source):
            yield from filled_down(self._rows(part), merged)

    def _rows(self, part: str) -> Iterator[Row]:
        parser = WorkSheetParser(None, self.strings, data_only=True)
        with self.archive.open(part) as stream:
            for element in elements(stream, (ROW_TAG,), self.source):
                line, parsed = parser.parse_row(element)
                parser.row_dimensions.clear()
                texts = {c["column"]: self._text(c, cell) for c, cell in zip(parsed, element, strict=True)}
                if is_filled(texts.values()):
                    width = max(column for column, text in texts.items() if text)
                    require_width(width, Place(self.source, line))
                    cells = [texts.get(column + 1, "") for column in range(width)]
                    yield Row(line, cells, element.get("hidden") in ("1", "true"))

    def _text(self, cell: dict[str, Any], element: Element) -> str:
        value, formula = cell["value"], element.find(FORMULA_TAG)
        is_lacking = (value is None and element.get("t") != "str") or (value == 0 and self.has_dummies)
        if formula is not None and is_lacking:
            return Uncalculated(f"={formula.text or ''}")
        if not isinstance(value, int | float | datetime):
            # Excel escapes the carriage return of a line break in a cell.
            return "" if value is None else str(value).replace("_x000D_", "")
        number_format = self.formats[cell["style_id"]] if cell["style_id"] < len(self.formats) else "General"
        if number_format in self.dates and cell["data_type"] == "n":
            with suppress(OverflowError, ValueError):
                day = from_excel(value, self.epoch)
                return stored(day, number_format) if isinstance(day, datetime) else str(day)
        return stored(value, number_format)


def _surveyed(archive: Archive, part: str) -> tuple[list[tuple[int, int, int]], int]:
    """The merged cells, which a sheet lists only after its rows, and about how many rows there are."""
    ranges, length, tail = set(), 0, b""
    with archive.open(part) as stream:
        while block := stream.read(_BLOCK):
            ranges.update(_MERGED.findall(tail + block))
            length, tail = length + block.count(b"</row>"), block[-_OVERLAP:]
    corners = (range_boundaries(cells.decode()) for cells in ranges)
    return [(top, bottom, left - 1) for left, top, _, bottom in corners], length
