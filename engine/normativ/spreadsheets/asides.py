"""The rows among a table's data that are not data: totals, captions and signatures."""

import re
from collections.abc import Collection, Sequence

from normativ.spreadsheets.columns import Column
from normativ.spreadsheets.header import is_numeral
from normativ.spreadsheets.sheet import Row, is_blank, tidied
from normativ.spreadsheets.sums import Sums

TOTAL, SUM, CAPTION = "rows_totals", "rows_sums", "rows_captions"
_MAY_BE_TOTAL = re.compile("итог|всего|сумма|total|sum|в т|[σ∑]|по пред")
_TOTAL = re.compile(
    r"(?:итог[ои]?|всего|сумма(?:рно)?|[σ∑]|(?:в целом )?по предприятию|общий итог|"
    r"в том числе|в т\. ?ч\.|(?:sub|grand )?totals?|sum)"
    r"(?:[ :.]*| (?:по|за|for|by) .*)"
)
# In a row's first cell these suffice; elsewhere they may begin a comment.
_LEADING_TOTAL = re.compile(r"(?:итого|всего)\b.*|.* итог")
# A table of fewer columns may well have rows of one text.
_LEAST_COLUMNS = 3


class Asides:
    def __init__(self, first_rows: Sequence[Row], used: Collection[Column]) -> None:
        self._has_captions = len(used) >= _LEAST_COLUMNS
        # How many more numbers than words each column has.
        self._numbers: dict[int, int] = {}
        for texts in (texts for row in first_rows if len(texts := _texts(row.cells)) > 1):
            for at, text in texts.items():
                self._numbers[at] = self._numbers.get(at, 0) + (1 if is_numeral(text) else -1)
        self._after_total = False
        self._sums = Sums([c.index for c in used if c.field.unit is None and not c.field.is_free])
        # The first cell of the first row of data is its label.
        self._label: int | None = None

    def kind(self, cells: list[str]) -> str | None:
        """None for a row of data. The rows must come in order."""
        if kind := self._kind(cells):
            self._sums.end_section()
        else:
            self._sums.add(cells)
            if self._label is None:
                self._label = min(_texts(cells), default=None)
        self._after_total = kind in (TOTAL, SUM) or (self._after_total and kind == CAPTION)
        return kind

    def _kind(self, cells: list[str]) -> str | None:
        if _MAY_BE_TOTAL.search("".join(cells).lower()) and _is_total(cells):
            return TOTAL
        if len(cells) - cells.count("") < _LEAST_COLUMNS and self._is_caption(_texts(cells)):
            return CAPTION
        if self._label is not None and self._label < len(cells) and is_blank(cells[self._label]):
            filled = {at: tidied(cell) for at, cell in enumerate(cells) if cell and not is_blank(cell)}
            return SUM if self._sums.are_in(filled) else None
        return None

    def _is_caption(self, texts: dict[int, str]) -> bool:
        """The name of a workshop over its rows, a signature beneath them, or the fence of a pasted block."""
        first, text = next(iter(texts.items()), (0, "```"))
        if text.startswith("```"):
            return True
        if not self._has_captions or any(map(is_numeral, texts.values())):
            return False
        return self._after_total or ":" in text or (len(texts) == 1 and self._numbers.get(first, 0) > 0)


def _texts(cells: list[str]) -> dict[int, str]:
    return {at: text for at, text in enumerate(map(tidied, cells)) if text}


def _is_total(cells: list[str]) -> bool:
    texts = [text.lower() for text in _texts(cells).values()]
    return bool(_LEADING_TOTAL.fullmatch(texts[0])) or any(map(_TOTAL.fullmatch, texts))
