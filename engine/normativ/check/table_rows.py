"""Reads a table's rows: by name or by position, dated or laid out across, into one row per key and date."""

import math
import re
from collections.abc import Iterator, Mapping

from normativ.errors import refusal
from normativ.model.citations import PROVENANCE_KEYS
from normativ.program.declaration import BOOLEAN, NUMBER
from normativ.program.table import INTERVAL, SET, Blank, Column, Interval
from normativ.program.terms import Value
from normativ.reading.measures import read_measure
from normativ.reading.nodes import Node
from normativ.reading.scalars import read_boolean

DATED_KEYS = (*PROVENANCE_KEYS, "from", "until", "exempt")
ROW_KEYS = (*DATED_KEYS, "title", "aliases", "editions")
_BLANKS = {blank.value: blank for blank in Blank}
_INFINITE = {
    "inf": math.inf,
    "+inf": math.inf,
    "+∞": math.inf,
    "∞": math.inf,
    "-inf": -math.inf,
    "-∞": -math.inf,
    "−∞": -math.inf,
}


def row_fields(row: Node, columns: list[str], across: Mapping[str, tuple[Node, ...]]) -> dict[str, Node]:
    written = [name for name in columns if name not in across]
    if not isinstance(row.value, tuple):
        return row.fields((*written, *ROW_KEYS))
    if len(row.value) != len(written):
        raise refusal("row_length", row.place, found=len(row.value), wanted=len(written))
    return dict(zip(written, row.value, strict=True))


def unfolded(
    fields: dict[str, Node], values: list[str], across: Mapping[str, tuple[Node, ...]]
) -> Iterator[dict[str, Node]]:
    """The row once for each of its editions, and for each heading of a key that runs across the page."""
    editions = fields["editions"].items() if "editions" in fields else None
    for dated in [fields | e.fields((*values, *DATED_KEYS)) for e in editions] if editions else [fields]:
        if not across:
            yield dated
        for key, headings in across.items():
            cells = {name: dated[name].items() for name in values if name in dated}
            for name, items in cells.items():
                if len(items) != len(headings):
                    raise refusal("row_length", dated[name].place, found=len(items), wanted=len(headings))
            for index, heading in enumerate(headings):
                yield dated | {key: heading} | {name: items[index] for name, items in cells.items()}


def read_cell(node: Node, column: Column) -> Value:
    declared = column.declared
    if column.key == INTERVAL:
        return _interval(node, column)
    if column.key == SET:
        return frozenset(read_cell(item, Column(declared)) for item in node.items())
    if column.key is None and node.text() in _BLANKS:
        return _BLANKS[node.text()]
    if declared.kind == NUMBER:
        return read_measure(node, declared.name, declared.unit).value
    if declared.kind == BOOLEAN:
        return read_boolean(node, declared.name)
    if declared.vocabulary:
        return declared.vocabulary.require(node.text(), declared.name, node.place)
    return node.text()


def _interval(node: Node, column: Column) -> Interval:
    text = node.text() if isinstance(node.value, str) else ""
    ends = re.split(";" if ";" in text else ",", text[1:-1])
    if not re.fullmatch(r"[\[(].*[\])]", text) or len(ends) != 2:
        raise refusal("bad_interval", node.place)
    low, high = (
        _INFINITE.get(end.strip()) or read_cell(Node(end, node.place), Column(column.declared))
        for end in ends
    )
    interval = Interval(low, high, text[0] == "[", text[-1] == "]")
    if isinstance(low, Blank) or isinstance(high, Blank) or low > high or interval.is_empty:
        raise refusal("bad_interval", node.place)
    return interval
