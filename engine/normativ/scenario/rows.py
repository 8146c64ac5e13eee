"""The rows of a list: written out from bare values, and held to what the list asks of them."""

import re
from collections.abc import Sequence

from normativ.errors import Faults, Place, refusal
from normativ.evaluate.record import Given, GivenRow
from normativ.program.declaration import Declaration
from normativ.program.listing import Listing
from normativ.program.method import Method
from normativ.reading.nodes import Node
from normativ.wording.text import say

# A file, and perhaps after # one of its sheets.
TABLE_PATH = r"(?is)(?P<file>.*?\.(?:csv|tsv|txt|xls[xm]?|ods))(?: ?#(?P<sheet>[^/\\]*))?"
# Beyond so many, more faults of one list tell nothing new.
MOST_FAULTY_ROWS = 20


def names_a_table(node: Node) -> bool:
    return isinstance(node.value, str) and bool(re.fullmatch(TABLE_PATH, node.text()))


def written_out(method: Method, declared: Declaration, node: Node) -> list[Node]:
    """The rows that are not blank. `[95, 98]` is a value for each choice in turn, or else a row each."""
    listing, items = method.listing(declared.name), node.items()
    if not listing.plain:
        return [item for item in items if not item.is_blank]
    plain = method.declarations[listing.plain].short_name
    if not listing.every:
        return [i if _is_row(i) else Node({plain: i}, i.place) for i in items if not i.is_blank]
    if any(isinstance(item.value, dict) for item in items):
        return [item for item in items if not item.is_blank]
    key = method.declarations[listing.every]
    if len(items) != len(key.choices):
        words = {"found": len(items), "wanted": len(key.choices), "choices": ", ".join(key.choices)}
        raise refusal("plain_count", node.place, name=declared.short_name, **words)
    return [
        Node({key.short_name: Node(choice, item.place), plain: item}, item.place)
        for choice, item in zip(key.choices, items, strict=True)
    ]


def _is_row(item: Node) -> bool:
    return isinstance(item.value, dict) and set(item.value) != {"from"}


def completed(method: Method, listing: Listing, rows: Sequence[GivenRow]) -> list[GivenRow]:
    """The rows with what they inherit, once none lacks what is needed or repeats what must be unique."""
    faults = Faults()
    whole: list[GivenRow] = []
    firsts: dict[object, GivenRow] = {}
    seen: dict[object, Place] = {}
    for count, row in enumerate(rows):
        if count - len(whole) >= MOST_FAULTY_ROWS:
            break
        with faults.gathered():
            if key := row.values.get(listing.same_for or ""):
                row = _like(firsts.setdefault(key.value, row), row, key, method, listing.same)
            for name in (name for name in listing.needs if name not in row.values):
                raise refusal("missing_key", row.place, key=method.declarations[name].short_name)
            if key := row.values.get(listing.unique or ""):
                if key.value in seen:
                    raise refusal("duplicate_key", key.place, key=key.written, first=seen[key.value])
                seen[key.value] = key.place
            whole.append(row)
    faults.raise_if_any()
    return whole


def _like(first: GivenRow, row: GivenRow, key: Given, method: Method, same: Sequence[str]) -> GivenRow:
    """A further row about one thing says either nothing of it or just what the first row says."""
    if not any(name in row.values for name in same):
        return GivenRow({n: given for n, given in first.values.items() if n in same} | row.values, row.place)
    for name in same:
        here, there = row.values.get(name), first.values.get(name)
        if (here and here.value) != (there and there.value):
            found, wanted = (given.written if given else say("nothing_given") for given in (here, there))
            words = {"key": key.written, "found": found, "wanted": wanted, "first": (there or first).place}
            raise refusal(
                "rows_differ", (here or row).place, name=method.declarations[name].short_name, **words
            )
    return row
