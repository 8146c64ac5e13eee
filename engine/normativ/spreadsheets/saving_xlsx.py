"""A formatted workbook with real numbers, through XlsxWriter."""

import math
import re
from collections.abc import Iterable, Sequence
from datetime import datetime
from functools import cache
from itertools import chain
from pathlib import Path
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError

from normativ.spreadsheets.layout import Block, Heading, Kind, Layout
from normativ.spreadsheets.sheet import FORMULA_STARTS, Stored
from normativ.wording.numerals import DIGITS
from normativ.wording.text import say

_HEADER = {"bold": True, "text_wrap": True, "valign": "vcenter", "align": "center", "border": 1}
_OWN_FILL, _ADDED_FILL = "#E7E6E6", "#DDEBF7"
_NARROWEST, _WIDEST = 11, 60
_MEASURED_ROWS = 200


def save_xlsx(path: Path, layout: Layout, blocks: Iterable[Block]) -> None:
    options = dict.fromkeys(("constant_memory", "use_zip64", "nan_inf_to_errors", "remove_timezone"), True)
    book = Workbook(str(path), {**options, "tmpdir": str(path.parent)})
    try:
        # Closing is also what frees its temporary files.
        with book:
            _Writer(book, layout).write(iter(blocks))
    except FileCreateError as error:
        raise error.args[0] from None


class _Writer:
    def __init__(self, book: Any, layout: Layout) -> None:
        self.book, self.layout = book, layout
        self.sheet = book.add_worksheet(say("sheet_results")(layout.lang))
        self.style = cache(lambda **properties: book.add_format(properties))
        # A code such as 0301, or one longer than a float holds, stays text.
        mark = re.escape(layout.mark)
        whole = r"0|[1-9]\d{0,14}|[1-9]\d{0,2}(?:[ \xa0\u202f]\d{3}){1,4}"
        self.number = re.compile(rf"-?(?:{whole})(?:{mark}\d+)?(?:[eE][-+]?\d\d?)?", re.ASCII)

    def write(self, blocks: Any) -> None:
        headings, first = self.layout.headings, next(blocks)
        self.sheet.set_row(0, 32)
        for at, (heading, cells) in enumerate(zip(headings, first, strict=True)):
            self.sheet.set_column(at, at, _width(heading, cells))
            style = self.style(**_HEADER, bg_color=_ADDED_FILL if heading.is_added else _OWN_FILL)
            self.sheet.write_string(0, at, _not_markup(heading.text), style)
        line = 0
        for line, row in enumerate(
            (r for block in chain([first], blocks) for r in zip(*block, strict=True)), 1
        ):
            for at, (heading, cell) in enumerate(zip(headings, row, strict=True)):
                self._cell(line, at, cell, heading)
        self.sheet.freeze_panes(1, 0)
        self.sheet.autofilter(0, 0, line, len(headings) - 1)
        self.sheet.set_landscape()
        self.sheet.repeat_rows(0)
        notes = self.book.add_worksheet(say("sheet_notes")(self.layout.lang))
        notes.set_column(0, 0, 2 * _WIDEST)
        for line, note in enumerate(self.layout.notes):
            # A note may quote a file name that is in no encoding.
            note = note.encode(errors="replace").decode()
            notes.write_string(line, 0, _not_markup(note), self.style(text_wrap=True, valign="top"))

    def _cell(self, line: int, at: int, cell: Any, heading: Heading) -> None:
        if heading.kind == Kind.NUMBERS:
            if math.isfinite(cell):
                self.sheet.write_number(line, at, cell, self.style(num_format=_shown(cell, heading.decimals)))
        elif isinstance(cell, Stored):
            write = self.sheet.write_datetime if isinstance(cell.value, datetime) else self.sheet.write
            write(line, at, cell.value, self.style(num_format=cell.number_format))
        elif heading.kind == Kind.TYPED and self.number.fullmatch(cell.strip()):
            self.sheet.write_number(line, at, float("".join(cell.split()).replace(",", ".")))
        elif cell:
            style = self.style(
                indent=1, text_wrap=heading.is_added, quote_prefix=cell.startswith(FORMULA_STARTS)
            )
            self.sheet.write_string(line, at, _not_markup(cell), style)


def _shown(value: float, decimals: int | None) -> str:
    """As many digits as the other outputs show. The cell keeps them all."""
    if decimals is None:
        if value.is_integer():
            return "General"
        decimals = max(DIGITS - 1 - math.floor(math.log10(abs(value))), 0)
        if decimals >= 2 * DIGITS:
            return f"0.{'0' * (DIGITS - 1)}E+00"
    return f"#,##0.{'0' * decimals}".rstrip(".")


def _width(heading: Heading, cells: Sequence[Any]) -> int:
    texts = () if heading.kind == Kind.NUMBERS else cells[:_MEASURED_ROWS]
    # A heading has two lines, and shares them with the filter's button.
    longest = max(
        [len(heading.text) // 2 + 4, *(len(word) + 2 for word in heading.text.split()), *map(len, texts)]
    )
    return min(max(longest + 2, _NARROWEST), _WIDEST)


def _not_markup(text: str) -> str:
    """XlsxWriter takes a text between these tags for XML of its own making."""
    return f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text
