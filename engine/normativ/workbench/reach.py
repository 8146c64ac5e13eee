"""How far a change of the rules reaches: which methods, and which quantities in each."""

from collections.abc import Collection, Iterable
from dataclasses import replace

import networkx as nx

from normativ.workbench.changes import QUANTITY, TABLE, Change, method_changes, table_changes
from normativ.workbench.dependencies import dependencies, table_readings
from normativ.workbench.side import Side
from normativ.workbench.written import entry_data, head_data, header_data, words_in


def changes_and_reach(
    before: Side, after: Side, within: Collection[str] | None = None
) -> tuple[list[Change], set[str]]:
    """The changes with their dependents, and the methods outside which no result can differ.

    Sides on different dates are compared as in force on those; any others by all that they say.
    """
    if before.on == after.on:
        before, after = replace(before, on=None), replace(after, on=None)
    names = [name for name in before.methods | after.methods if within is None or name in within]
    said = {name: (_all_of(name, before), _all_of(name, after)) for name in names}
    # Any mention of a table counts, so that no way of using one can be overlooked.
    mentions = {name: set(words_in(list(both))) for name, both in said.items()}
    wanted = None if within is None else set[str]().union(*mentions.values())
    tables = list(table_changes(before, after, wanted if after.on else None))
    touched = _with_borrowers({change.owner for change in tables}, after)
    reached = [name for name, (old, new) in said.items() if old != new or touched & mentions[name]]
    entries: dict[str, list[Change]] = {}
    for name in reached:
        graph = _graph(name, before, after)
        for change in method_changes(name, before, after):
            if change.kind == QUANTITY:
                change.dependents[name] = _dependents(change, graph)
            # An entry of an included method turns up in each method that includes it.
            title = change.title if change.kind == QUANTITY else None
            entries.setdefault(repr((change.place, title, change.old, change.new)), []).append(change)
        for change in tables:
            if found := _dependents(change, graph):
                change.dependents[name] = found
    changes = [_as_one(alike, after) for alike in entries.values()]
    return [*changes, *(change for change in tables if within is None or change.dependents)], set(reached)


def _with_borrowers(tables: set[str], side: Side) -> set[str]:
    """A table may take its names or its choices from another."""
    heads = {name: set(words_in(head_data(table))) for name, table in side.tables.items()}
    while more := {name for name, words in heads.items() if words & tables} - tables:
        tables = tables | more
    return tables


def _all_of(name: str, side: Side) -> list[object]:
    if (method := side.methods.get(name)) is None:
        return []
    entries = (
        [key, entry_data(entry, side.on), entry.renamed, side.on is None and entry.editions]
        for key, entry in method.entries.items()
    )
    return [header_data(method, side.on), *entries]


def _graph(name: str, before: Side, after: Side) -> "nx.DiGraph[object]":
    """Both sides at once, from what is read to its readers. A table's columns are pairs of names."""
    graph: nx.DiGraph[object] = nx.DiGraph()
    for side in (after, before):
        if method := side.checked_method(name):
            graph.add_nodes_from(method.quantities)
            for key, quantity in method.quantities.items():
                graph.add_edges_from((other, key) for other in dependencies(method, key, side.on))
                readings = table_readings(quantity, side.on)
                graph.add_edges_from(((table.name, column), key) for table, column in readings)
    return graph


def _dependents(change: Change, graph: "nx.DiGraph[object]") -> list[str]:
    if change.status == "reworded":
        return []
    starts: Iterable[object] = [change.name]
    if change.kind == TABLE:
        columns = [node for node in graph if isinstance(node, tuple) and node[0] == change.owner]
        changed = {cell.column for cell in change.cells}
        starts = [node for node in columns if node[1] in changed or not changed]
    found = set[object]().union(*(nx.descendants(graph, start) for start in starts))
    return [str(name) for name in graph if name in found]


def _as_one(alike: list[Change], side: Side) -> Change:
    """Under the name that it has in the method whose file it stands in."""
    files = side.rulebook.library.methods
    own = (c for c in alike if any(file.place.source == c.place.source for file in files.get(c.owner, ())))
    dependents: dict[str, list[str]] = {}
    for change in alike:
        for method, names in change.dependents.items():
            dependents[method] = list(dict.fromkeys([*dependents.get(method, ()), *names]))
    return replace(next(own, alike[0]), dependents=dependents)
