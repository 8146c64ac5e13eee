"""The XLS of Excel 97 to 2003, through xlrd."""

import io
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from typing import Any

import xlrd

from normativ.spreadsheets.archive import damage_refused
from normativ.spreadsheets.sheet import Row, Sheet, filled_down, is_filled, stored


def xls_sheets(content: bytes, source: str) -> list[Sheet]:
    book = xlrd.open_workbook(
        file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )
    # Old exports name no code page, and xlrd then takes their Cyrillic for Latin-1.
    if book.biff_version < 80 and book.codepage is None:
        book = xlrd.open_workbook(
            file_contents=content, formatting_info=True, encoding_override="cp1251", logfile=io.StringIO()
        )
    return [
        Sheet(source, sheet.name, partial(_rows, sheet, source), sheet.nrows, bool(sheet.visibility))
        for sheet in book.sheets()
    ]


def _rows(sheet: Any, source: str) -> Iterator[Row]:
    hidden = {index for index, row in sheet.rowinfo_map.items() if row.hidden}
    rows = (
        Row(index + 1, [_text(cell, sheet.book) for cell in cells], index in hidden)
        for index, cells in enumerate(sheet.get_rows())
    )
    merged = [(top + 1, bottom, left) for top, bottom, left, _ in sheet.merged_cells]
    with damage_refused(source):
        yield from filled_down((row for row in rows if is_filled(row.cells)), merged)


def _text(cell: Any, book: Any) -> str:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(cell.value, "#N/A"))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return stored(bool(cell.value))
    if cell.ctype not in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        return str(cell.value)
    known = book.format_map.get(book.xf_list[cell.xf_index].format_key)
    number_format = (known and known.format_str) or "General"
    if cell.ctype == xlrd.XL_CELL_DATE:
        with suppress(OverflowError, ValueError):
            return stored(xlrd.xldate_as_datetime(cell.value, book.datemode), number_format)
    return stored(cell.value, number_format)
