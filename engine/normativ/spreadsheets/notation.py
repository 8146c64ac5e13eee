"""Which mark a table writes its decimals with, which settles what 1,400 means in it."""

import re
from collections.abc import Iterable

from normativ.errors import refusal
from normativ.reading.nodes import Node
from normativ.spreadsheets.sheet import Stored
from normativ.wording.text import Text, say

# A fraction that cannot be a group of thousands: of other than three digits, or after 0 or many digits.
_DECIMAL = (
    r"^[-+− ]*(?:\d[\d ]*{0}(?:\d\d?|\d{{4,}}|\d+[eE][-+]?\d+)|(?:0|\d{{4,}}|\d+ [\d ]+){0}\d+)(?![\d.,])"
)
_SURELY_GROUPED = r"[-+−]?[1-9]\d{{0,2}}(?:(?:{0}\d{{3}})+{1}\d+|(?:{0}\d{{3}}){{2,}})(?![\d.,])"
_OTHER = {",": ".", ".": ","}
_GROUPED = {m: re.compile(_SURELY_GROUPED.format(re.escape(m), re.escape(_OTHER[m]))) for m in _OTHER}
_EVIDENCE = {
    m: re.compile(rf"{_DECIMAL.format(re.escape(m))}|^{_GROUPED[_OTHER[m]].pattern}", re.MULTILINE)
    for m in _OTHER
}
_DOUBTFUL = re.compile(r"[-+−]? ?[1-9]\d{0,2}([.,])\d{3}(?![\d.,eEеЕ])")


class Notation:
    def __init__(self, separator: str) -> None:
        self._separator = separator
        self._seen: set[str] = set()
        # For each way in which a cell such as 1,400 was read short of certainty, a warning about the first.
        self.warnings: dict[str, Text] = {}

    def observe(self, cells: Iterable[str]) -> None:
        """Learns from a column of numbers."""
        text = "\n".join(cells if self._separator else (c for c in cells if not isinstance(c, Stored)))
        self._seen |= {
            mark for mark in _OTHER.keys() - self._seen if mark in text and _EVIDENCE[mark].search(text)
        }

    @property
    def mark(self) -> str:
        """The decimal mark to write."""
        return next(iter(self._seen)) if len(self._seen) == 1 else "," if self._separator == ";" else "."

    @property
    def doubted(self) -> str:
        """The marks that may be grouping thousands where three digits follow them."""
        if len(self._seen) == 1:
            return _OTHER[self.mark]
        return "" if self._separator == ";" and not self._seen else ","

    def settled(self, node: Node) -> Node:
        """The number as the quantity reader will take it rightly, or a refusal if it may be either of two."""
        text = node.text()
        for mark, pattern in _GROUPED.items():
            if grouped := pattern.match(text):
                return Node(grouped[0].replace(mark, "") + text[grouped.end() :], node.place)
        found = _DOUBTFUL.match(text)
        if not found:
            return node
        mark = found[1]
        if mark not in self.doubted:
            return Node(text.replace(",", ".", 1) if mark == "," else text, node.place)
        if self._seen == {"."} and self._separator == ",":
            # An English spreadsheet saved it, and had to quote it for the sake of that comma.
            return self._warned("comma_read_as_thousands", node, "")
        # A workbook that has such a text among its real numbers has itself failed to read it.
        if len(self._seen) == 1 or self._separator == "," or not (self._separator or self._seen):
            whole = found[0].replace(mark, "")
            raise refusal("cell_thousands", node.place, text=text, whole=whole, fraction=found[0] + "0")
        return self._warned("commas_read_as_decimal", node, ".")

    def _warned(self, key: str, node: Node, comma_as: str) -> Node:
        if key not in self.warnings:
            self.warnings[key] = say(key, place=node.place, text=node.text())
        return Node(node.text().replace(",", comma_as, 1), node.place)
