"""Lays a directed graph out in rows, after Sugiyama: ranks, an order with few crossings, then coordinates.

All the edges of one source share a trunk down the page, so an input that many formulas read is one line.
"""

from bisect import bisect_right, insort
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from statistics import fmean

import networkx as nx

_SWEEPS, _SETTLINGS = 16, 60
_BOX_GAP, _TRUNK_GAP = 16, 7
_MOST_IN_ROW = 8
# How much more a trunk wants to run straight than an edge does.
_TRUNK_PULL = 8


@dataclass(eq=False)
class _Slot:
    """A place in a row: a box, or a trunk on its way past."""

    name: str
    width: float = 0
    x: float = 0
    above: list["_Slot"] = field(default_factory=list)
    below: list["_Slot"] = field(default_factory=list)


@dataclass(frozen=True)
class Layout:
    rank: dict[str, int]
    # The centre of a box in its own row, and of its trunk in each row below that the trunk passes.
    x: dict[tuple[str, int], float]
    width: float


def lay_out(widths: Mapping[str, float], edges: Sequence[tuple[str, str]]) -> Layout:
    """An edge that closes a cycle is laid out as if it ran the other way."""
    graph = _acyclic(list(widths), edges)
    rank = _ranks(graph)
    rows = _rows(graph, rank, widths)
    _untangle(rows)
    _settle(rows)
    slots = [(slot, index) for index, row in enumerate(rows) for slot in row]
    left = min((slot.x - slot.width / 2 for slot, _ in slots), default=0)
    right = max((slot.x + slot.width / 2 for slot, _ in slots), default=0)
    return Layout(rank, {(slot.name, index): slot.x - left for slot, index in slots}, right - left)


def _acyclic(names: list[str], edges: Sequence[tuple[str, str]]) -> "nx.DiGraph[str]":
    """Each cycle is cut at the edge that runs furthest against the order of writing."""
    written = {name: index for index, name in enumerate(names)}
    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_nodes_from(names)
    graph.add_edges_from(edges)
    cut = []
    while not nx.is_directed_acyclic_graph(graph):
        cycle = [(edge[0], edge[1]) for edge in nx.find_cycle(graph)]
        cut.append(max(cycle, key=lambda edge: written[edge[0]] - written[edge[1]]))
        graph.remove_edge(*cut[-1])
    for source, target in cut:
        graph.add_edge(*((target, source) if nx.has_path(graph, target, source) else (source, target)))
    return graph


def _ranks(graph: "nx.DiGraph[str]") -> dict[str, int]:
    """As high as its sources allow; then each box sinks towards its readers where that shortens trunks."""
    order = list(nx.topological_sort(graph))
    rank: dict[str, int] = {}
    for name in order:
        rank[name] = max((rank[source] + 1 for source in graph.pred[name]), default=0)
    for name in reversed(order):
        floor = min((rank[reader] - 1 for reader in graph.succ[name]), default=rank[name])
        # The trunk of a source that is read by nothing else sinks along with the box.
        shared = [s for s in graph.pred[name] if len(graph.succ[s]) > 1 or graph.pred[s]]
        ends = [max((rank[r] for r in graph.succ[s] if r != name), default=0) for s in shared]
        rank[name] = min(
            range(floor, rank[name] - 1, -1), key=lambda to: sum(max(to, end) for end in ends) - to
        )
    return _narrowed(graph, rank)


def _narrowed(graph: "nx.DiGraph[str]", wished: dict[str, int]) -> dict[str, int]:
    """Fills the rows from the bottom. What does not fit moves up, and takes its sources along."""
    rank: dict[str, int] = {}
    filled: dict[int, int] = {}
    position = {name: index for index, name in enumerate(graph)}
    for name in sorted(graph, key=lambda name: (-wished[name], -len(graph.pred[name]), -position[name])):
        row = min([wished[name], *(rank[reader] - 1 for reader in graph.succ[name])])
        while filled.get(row, 0) >= _MOST_IN_ROW:
            row -= 1
        rank[name], filled[row] = row, filled.get(row, 0) + 1
    used = {row: index for index, row in enumerate(sorted(filled))}
    return {name: used[rank[name]] for name in graph}


def _rows(graph: "nx.DiGraph[str]", rank: dict[str, int], widths: Mapping[str, float]) -> list[list[_Slot]]:
    rows: list[list[_Slot]] = [[] for _ in set(rank.values())]
    boxes = {name: _Slot(name, widths[name]) for name in graph}
    for name, box in boxes.items():
        last = max((rank[reader] for reader in graph.succ[name]), default=0)
        trunk = [box, *(_Slot(name) for _ in range(rank[name] + 1, last))]
        for row, slot in zip(rows[rank[name] :], trunk, strict=False):
            row.append(slot)
        branches = [(trunk[rank[reader] - rank[name] - 1], boxes[reader]) for reader in graph.succ[name]]
        for upper, lower in (*pairwise(trunk), *branches):
            upper.below.append(lower)
            lower.above.append(upper)
    return rows


def _untangle(rows: list[list[_Slot]]) -> None:
    """Sweeps down and up, sorting each row by where its neighbours stand, and keeps the best order seen."""
    for row in rows:
        _number(row)
    best, fewest = [list(row) for row in rows], _crossings(rows)
    for sweep in range(_SWEEPS):
        for row in rows if sweep % 2 else reversed(rows):
            row.sort(key=lambda slot: fmean(o.x for o in (slot.above if sweep % 2 else slot.below) or [slot]))
            _number(row)
        for row in rows:
            _swap_neighbours(row)
        if (count := _crossings(rows)) < fewest:
            best, fewest = [list(row) for row in rows], count
    rows[:] = best


def _number(row: list[_Slot]) -> None:
    for index, slot in enumerate(row):
        slot.x = (index + 1) / (len(row) + 1)


def _swap_neighbours(row: list[_Slot]) -> None:
    def crossed(left: _Slot, right: _Slot) -> int:
        sides = ((left.above, right.above), (left.below, right.below))
        return sum(one.x > other.x for ones, others in sides for one in ones for other in others)

    # As in an insertion sort, a slot moves left for as long as that helps.
    for start in range(1, len(row)):
        for at in range(start, 0, -1):
            if crossed(row[at], row[at - 1]) >= crossed(row[at - 1], row[at]):
                break
            row[at - 1], row[at] = row[at], row[at - 1]
    _number(row)


def _crossings(rows: list[list[_Slot]]) -> int:
    count = 0
    for row in rows:
        seen: list[float] = []
        for end in (end for slot in row for end in sorted(lower.x for lower in slot.below)):
            count += len(seen) - bisect_right(seen, end)
            insort(seen, end)
    return count


def _settle(rows: list[list[_Slot]]) -> None:
    for row in rows:
        _place(row, [(0, 1)] * len(row))
    for sweep in range(_SETTLINGS):
        for row in rows if sweep % 2 else reversed(rows):
            _place(row, [_wish(slot) for slot in row])


def _wish(slot: _Slot) -> tuple[float, float]:
    """Where the slot's neighbours pull it, and how hard."""
    neighbours = [*slot.above, *slot.below] or [slot]
    pulls = [1 if slot.width or other.width else _TRUNK_PULL for other in neighbours]
    # A slight pull to the middle keeps the drawing from leaning.
    return fmean([0, *(other.x for other in neighbours)], [1 / 4, *pulls]), sum(pulls)


def _place(row: list[_Slot], wishes: list[tuple[float, float]]) -> None:
    """The least-squares positions that keep the order and the gaps: slots that collide move as one."""
    offsets = [0.0]
    for left, right in pairwise(row):
        gap = _BOX_GAP if left.width or right.width else _TRUNK_GAP
        offsets.append(offsets[-1] + (left.width + right.width) / 2 + gap)
    pools: list[tuple[float, float, int]] = []
    for (wished, weight), offset in zip(wishes, offsets, strict=True):
        at, count = wished - offset, 1
        while pools and pools[-1][0] > at:
            before, more, others = pools.pop()
            at, weight, count = (at * weight + before * more) / (weight + more), weight + more, count + others
        pools.append((at, weight, count))
    starts = (at for at, _, count in pools for _ in range(count))
    for slot, start, offset in zip(row, starts, offsets, strict=True):
        slot.x = start + offset
