"""The entries in which two states of the rules differ, and the quantities that depend on them."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import Any

import networkx as nx

from normativ.errors import Place
from normativ.model.citations import read_period
from normativ.model.methods import WrittenMethod, written_method
from normativ.model.tables import WrittenTable, written_table
from normativ.program.provenance import Period
from normativ.reading.nodes import optional_mapping, optional_words
from normativ.rulebook import Rulebook, open_rulebook
from normativ.wording.text import Text
from normativ.workbench.cells import CellChange, cell_changes, period_dict
from normativ.workbench.dependencies import dependencies, table_readings
from normativ.workbench.written import (
    Data,
    differing,
    entry_data,
    header_data,
    plain,
    without_wording,
    words_in,
)

METHOD, QUANTITY, TABLE = "method", "quantity", "table"
_HERE = Place("normativ diff")


@dataclass(frozen=True)
class Side:
    """One state of the rules."""

    overlays: tuple[Path, ...] = ()
    # The date at which scenarios are run; None for their own.
    on: date | None = None

    @cached_property
    def rulebook(self) -> Rulebook:
        return open_rulebook(self.overlays)

    @cached_property
    def methods(self) -> dict[str, WrittenMethod]:
        library = self.rulebook.library
        return {name: written_method(library, name, _HERE) for name in library.methods}

    def table(self, name: str) -> WrittenTable | None:
        library = self.rulebook.library
        return written_table(library, name, _HERE) if name in library.tables else None


@dataclass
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


class RuleChanges:
    """Two sides with the same overlays are compared by date; any others by all that they say."""

    def __init__(self, before: Side, after: Side, methods: Collection[str] | None = None) -> None:
        self.before, self.after = before, after
        self.dates = (before.on, after.on) if before.on and after.on and before.on != after.on else None
        self._on = self.dates or (None, None)
        names = dict.fromkeys([*before.rulebook.library.tables, *after.rulebook.library.tables])
        tables = {name: change for name in names if (change := self._table(name))}
        touched = self._with_borrowers(set(tables), names)
        # No result of any other method can differ.
        self.reached = [
            name
            for name in before.methods | after.methods
            if (methods is None or name in methods) and self._is_reached(name, touched)
        ]
        entries: dict[str, Change] = {}
        for name in self.reached:
            self._compare_method(name, entries, tables.values())
        read = [change for change in tables.values() if methods is None or change.dependents]
        self.changes = [*entries.values(), *read]

    def _table(self, name: str) -> Change | None:
        old, new = self.before.table(name), self.after.table(name)
        if not self.dates and old and new and old.content() == new.content():
            return None
        sides = ((self.before, old), (self.after, new))
        checked = [side.rulebook.table(name, _HERE) if written else None for side, written in sides]
        cells = cell_changes(checked[0], checked[1], self.dates)
        if self.dates and not cells:
            return None
        heads = [
            w and {k: v for k, v in plain(w.head.fields).items() if k not in ("table", "rows")}
            for w in (old, new)
        ]
        if old and new and heads[0] and heads[1] and not cells:
            # The figures are the same, so it is the names, references or layout of some rows that differ.
            rows = [[row.content() for row, _ in written.rows()] for written in (old, new)]
            for head, own, other in zip(heads, rows, reversed(rows), strict=True):
                head["rows"] = [row for row in own if row not in other]
        written = new or old
        assert written
        title = written.head.fields["title"].words()
        return Change(TABLE, name, "", title, written.documents[-1].place, *differing(*heads), cells=cells)

    def _with_borrowers(self, touched: set[str], names: Iterable[str]) -> set[str]:
        """A table may take its names or its choices from another."""
        written = (table for name in names if touched and (table := self.after.table(name)))
        heads = {
            t.name: set(words_in([t.head.fields[key].content() for key in t.head.fields if key != "rows"]))
            for t in written
        }
        while more := {name for name, words in heads.items() if words & touched} - touched:
            touched = touched | more
        return touched

    def _is_reached(self, name: str, tables: set[str]) -> bool:
        old, new = (
            _whole(side.methods.get(name), on)
            for side, on in zip((self.before, self.after), self._on, strict=True)
        )
        return old != new or not tables.isdisjoint(words_in(new))

    def _compare_method(self, name: str, found: dict[str, Change], tables: Iterable[Change]) -> None:
        graph: nx.DiGraph[str] = nx.DiGraph()
        readers: dict[str, list[tuple[str, str | None]]] = {}
        for side, on in zip((self.before, self.after), self._on, strict=True):
            if name in side.methods:
                method = side.rulebook.method(name, _HERE)
                graph.add_nodes_from(method.quantities)
                for key, quantity in method.quantities.items():
                    graph.add_edges_from((other, key) for other in dependencies(method, key, on))
                    for table, column in table_readings(quantity, on):
                        readers.setdefault(table.name, []).append((key, column))
        order = [*(self.after.methods.get(name) or self.before.methods[name]).entries]

        def depending(keys: list[str], own: Iterable[str]) -> list[str]:
            reached = set(own).union(*(nx.descendants(graph, key) for key in keys))
            return [key for key in order if key in reached]

        for change in self._entries(name):
            # An entry of an included method turns up in each method that includes it.
            first = found.setdefault(repr((change.place, change.old, change.new, change.title)), change)
            if self._is_own(change) and not self._is_own(first):
                first.owner, first.name = change.owner, change.name
            if change.kind == QUANTITY and change.status != "reworded":
                first.dependents[name] = [*first.dependents.get(name, []), *depending([change.name], [])]
        for change in (change for change in tables if change.status != "reworded"):
            columns = {cell.column for cell in change.cells}
            keys = [
                key
                for key, column in readers.get(change.owner, [])
                if column in (*columns, None) or not columns
            ]
            if keys:
                change.dependents[name] = depending(keys, keys)

    def _is_own(self, change: Change) -> bool:
        libraries = (side.rulebook.library for side in (self.before, self.after))
        documents = (document for library in libraries for document in library.methods.get(change.owner, []))
        return any(document.place.source == change.place.source for document in documents)

    def _entries(self, name: str) -> Iterator[Change]:
        old, new = self.before.methods.get(name), self.after.methods.get(name)
        if old is None or new is None:
            documents = (self.after if new else self.before).rulebook.library.methods[name]
            whole = {
                "quantities": [key for d in documents for key in optional_mapping(d.fields, "quantities")]
            }
            title = (new or old).header["title"].words()
            yield Change(METHOD, name, "", title, documents[0].place, old and whole, new and whole)
            return
        then, now = self._on
        if any(pair := differing(header_data(old, then), header_data(new, now))):
            nodes = (new.header.get(key) for key in pair[1] or ())
            place = next(
                (node.place for node in nodes if node), self.after.rulebook.library.methods[name][-1].place
            )
            yield Change(METHOD, name, "", new.header["title"].words(), place, *pair)
        for key, entry in (old.entries | new.entries).items():
            if any(
                pair := differing(
                    entry_data(old.entries.get(key), then), entry_data(new.entries.get(key), now)
                )
            ):
                period = Period() if self.dates else read_period(entry.fields, entry.editions)
                yield Change(
                    QUANTITY, name, key, optional_words(entry.fields, "title"), entry.place, *pair, period
                )


def _whole(method: WrittenMethod | None, on: date | None) -> object:
    if method is None:
        return None
    entries = [
        [name, entry_data(entry, on), entry.renamed, None if on else entry.editions]
        for name, entry in method.entries.items()
    ]
    return [header_data(method, on), entries]
