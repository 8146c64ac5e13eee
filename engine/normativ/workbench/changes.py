"""The entries in which two states of the rules differ."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from typing import Any

from normativ.errors import Place
from normativ.model.tables import WrittenTable
from normativ.program.provenance import Period
from normativ.reading.nodes import optional_mapping, optional_words
from normativ.wording.text import Text
from normativ.workbench.cells import CellChange, cell_changes
from normativ.workbench.periods import period_dict
from normativ.workbench.side import Side
from normativ.workbench.written import (
    Data,
    differing,
    entry_data,
    head_data,
    header_data,
    span_of_difference,
    without_wording,
)

METHOD, QUANTITY, TABLE = "method", "quantity", "table"


@dataclass(frozen=True)
class Change:
    kind: str
    # The method or the table, and the quantity if it is one.
    owner: str
    name: str
    title: Text
    place: Place
    # The keys that differ. None where there is no such entry, or none in force.
    old: Data | None
    new: Data | None
    period: Period = field(default_factory=Period)
    cells: list[CellChange] = field(default_factory=list)
    # By method, in the order of writing.
    dependents: dict[str, list[str]] = field(default_factory=dict)

    @property
    def status(self) -> str:
        if self.old is None or self.new is None:
            return "added" if self.old is None else "removed"
        is_reworded = not self.cells and without_wording(self.old) == without_wording(self.new)
        return "reworded" if is_reworded else "changed"

    def to_dict(self, lang: str) -> dict[str, Any]:
        return {
            "kind": self.kind,
            "method": None if self.kind == TABLE else self.owner,
            "name": self.name or self.owner,
            "title": self.title(lang),
            "status": self.status,
            "place": str(self.place),
            **period_dict(self.period),
            "old": self.old,
            "new": self.new,
            "cells": [cell.to_dict(lang) for cell in self.cells],
            "dependents": self.dependents,
        }


def table_changes(before: Side, after: Side, within: Collection[str] | None) -> Iterator[Change]:
    dates = (before.on, after.on) if before.on and after.on else None
    for name, written in (before.tables | after.tables).items():
        old, new = before.tables.get(name), after.tables.get(name)
        if within is not None and name not in within:
            continue
        if not dates and old and new and (old == new or old.content() == new.content()):
            continue
        cells = cell_changes(before.checked_table(name), after.checked_table(name), dates)
        if dates and not cells:
            continue
        old_head, new_head = head_data(old), head_data(new)
        if old and new and not cells:
            # The figures are the same, so it is the names or the references of some rows that differ.
            old_head, new_head = _with_own_rows(old, new), _with_own_rows(new, old)
        title, place = written.head.fields["title"].words(), written.documents[-1].place
        yield Change(TABLE, name, "", title, place, *differing(old_head, new_head), cells=cells)


def _with_own_rows(table: WrittenTable, other: WrittenTable) -> Data:
    shared = {repr(row.content()) for row, _ in other.rows()}
    own = [content for row, _ in table.rows() if repr(content := row.content()) not in shared]
    return (head_data(table) or {}) | ({"rows": own} if own else {})


def method_changes(name: str, before: Side, after: Side) -> Iterator[Change]:
    """Those of the method's own entries, and of the entries that it includes."""
    old, new = before.methods.get(name), after.methods.get(name)
    side = after if new else before
    title, documents = side.methods[name].header["title"].words(), side.rulebook.library.methods[name]
    if old is None or new is None:
        own = {
            "quantities": [key for file in documents for key in optional_mapping(file.fields, "quantities")]
        }
        yield Change(METHOD, name, "", title, documents[0].place, own if old else None, own if new else None)
        return
    was, now = differing(header_data(old, before.on), header_data(new, after.on))
    if was or now:
        places = (new.header[key].place for key in now or () if key in new.header)
        yield Change(METHOD, name, "", title, next(places, documents[-1].place), was, now)
    for key, entry in (old.entries | new.entries).items():
        earlier, later = old.entries.get(key), new.entries.get(key)
        was, now = differing(entry_data(earlier, before.on), entry_data(later, after.on))
        if was or now:
            period = Period() if after.on else span_of_difference(earlier, later)
            title = optional_words(entry.fields, "title")
            yield Change(QUANTITY, name, key, title, entry.place, was, now, period)
