"""Reads `jump`: how far an entry's formula may step at a boundary between its cases."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from normativ.check.attempts import each
from normativ.check.formulas import Context
from normativ.errors import refusal
from normativ.model.citations import PERIOD_KEYS, read_period
from normativ.model.entries import Entry
from normativ.program.declaration import NUMBER, Declaration
from normativ.program.provenance import Period
from normativ.program.terms import Term
from normativ.reading.measures import read_measure
from normativ.reading.nodes import Node, optional_items
from normativ.reading.scalars import read_number
from normativ.units.unit import PERCENT
from normativ.wording.numerals import localised
from normativ.wording.text import Text, say

SIZE_KEYS = ("by", "up", "down")
JUMP_KEYS = ("at", *SIZE_KEYS, *PERIOD_KEYS)
ANY = "any"
_ALWAYS = Period()


@dataclass(frozen=True)
class Size:
    limit: float
    # Of the greater of the two values. Otherwise the limit is in the entry's unit.
    is_share: bool
    shown: Text

    def allows(self, before: float, after: float) -> bool:
        return abs(after - before) <= self.limit * (max(abs(before), abs(after)) if self.is_share else 1)


# Coefficients printed to three or four digits seldom meet more closely.
USUAL = Size(1 / 1000, True, localised("0.1 %"))


@dataclass(frozen=True)
class Allowance:
    up: Size = USUAL
    down: Size = USUAL
    at: Term | None = None
    period: Period = _ALWAYS

    @property
    def admits_all(self) -> bool:
        return not self.at and self.period == _ALWAYS and self.up.limit == self.down.limit == math.inf


def allowances(entry: Entry, declared: Declaration, context: Context) -> Iterator[Allowance]:
    """The first that fits a boundary is the one that counts."""
    nodes = optional_items(entry.fields, "jump")
    if nodes and declared.kind != NUMBER:
        raise refusal(
            "key_out_of_place", entry.fields["jump"].place, key="jump", where=say(f"kind_{declared.kind}")
        )
    yield from each(lambda node: _allowance(node, entry, declared, context), nodes)
    if entry.beneath:
        yield from allowances(entry.beneath, declared, context)


def _allowance(node: Node, entry: Entry, declared: Declaration, context: Context) -> Allowance:
    fields = node.fields(JUMP_KEYS) if isinstance(node.value, dict) else {"by": node}
    sizes = {key: _size(fields[key], declared) for key in SIZE_KEYS if key in fields}
    if not sizes:
        raise refusal("missing_key", node.place, key="by")
    is_dated = any(key in fields for key in PERIOD_KEYS)
    return Allowance(
        sizes.get("up") or sizes.get("by") or USUAL,
        sizes.get("down") or sizes.get("by") or USUAL,
        context.condition(fields["at"]).term if "at" in fields else None,
        read_period(fields if is_dated or not entry.beneath else entry.fields, entry.editions),
    )


def _size(node: Node, declared: Declaration) -> Size:
    if node.text() == ANY:
        return Size(math.inf, False, Text())
    is_share = read_number(node, "jump").unit == "%" and declared.unit != PERCENT
    value = read_measure(node, "jump", PERCENT if is_share else declared.unit.difference).value
    if value < 0:
        raise refusal("jump_negative", node.place)
    return Size(value / 100 if is_share else value, is_share, localised(node.text()))
