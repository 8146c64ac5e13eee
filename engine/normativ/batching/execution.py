"""Runs a graph over columns: through NumPy, or as one compiled loop if the rows are enough to repay it."""

import sys
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import cached_property
from typing import Any, Protocol

import numpy as np

from normativ.batching.columns import Array
from normativ.cluster import local_cores
from normativ.kernel.graph import MEANINGS, TAKE, Node, in_order
from normativ.kernel.source import Writer, indented

# A column, or one value for all its rows.
Operand = Any
SOLVED = "solved"
# Importing numba and loading a kept kernel takes as long as NumPy does for a few million rows. So a kernel is
# for a long column, or for a shorter one once numba is there anyway.
COMPILE_FROM, COMPILE_FROM_ONCE_LOADED = 200_000, 60_000
# Few enough rows for the intermediate values to stay in the processor's cache.
_BLOCK, _TILE = 8192, 256
_ROWS_FOR_A_THREAD = 50_000


class Solver(Protocol):
    def run(self, operands: Sequence[Operand], count: int) -> list[Array]: ...


class Program:
    """The detail of a `SOLVED` node is a solver and which of its results is meant. Solvers run in between."""

    def __init__(self, inputs: Sequence[Node], outputs: Sequence[Node]) -> None:
        self.inputs, self.outputs = inputs, outputs

    @cached_property
    def _solved(self) -> dict[tuple[Solver, tuple[Node, ...]], list[Node]]:
        """Each solver with its operands and the nodes that it gives, in the order in which they must run."""
        solved: dict[tuple[Solver, tuple[Node, ...]], list[Node]] = {}
        for node in in_order(self.outputs, set(self.inputs)):
            if node.operation == SOLVED and node not in self.inputs:
                solved.setdefault((node.detail[0], node.operands), []).append(node)
        return solved

    @cached_property
    def _loops(self) -> list["_Loop"]:
        """One for the operands of each solver, and the last for the outputs."""
        known = {*self.inputs, *(node for nodes in self._solved.values() for node in nodes)}
        return [*(_Loop(known, operands) for _, operands in self._solved), _Loop(known, self.outputs)]

    @property
    def has_solvers(self) -> bool:
        return bool(self._solved)

    def run(self, operands: Sequence[Operand], count: int) -> list[Operand]:
        """An output that is the same in all rows may come as one value, and one that is an input as that."""
        known = dict(zip(self.inputs, operands, strict=True))
        with np.errstate(all="ignore"):
            for ((solver, _), nodes), loop in zip(self._solved.items(), self._loops, strict=False):
                found = solver.run(loop.run(known, count), count)
                known |= {node: found[node.detail[1]] for node in nodes}
            return self._loops[-1].run(known, count)


class _Loop:
    def __init__(self, known: set[Node], outputs: Sequence[Node]) -> None:
        self.outputs = outputs
        self.calculated = [node for node in dict.fromkeys(outputs) if not (node in known or node.is_constant)]
        ordered = in_order(self.calculated, known)
        self.inputs = [node for node in ordered if node in known]
        self.steps = [node for node in ordered if node.operands and node not in known]
        self.constants = {node: node.detail for node in (*ordered, *outputs) if node.is_constant}
        self._kernels: dict[tuple[bool, ...], Callable[..., None]] = {}

    def run(self, known: Mapping[Node, Operand], count: int) -> list[Operand]:
        inputs = [known[node] for node in self.inputs]
        columns = [np.empty(count, bool if node.is_boolean else float) for node in self.calculated]
        if columns and count >= (COMPILE_FROM_ONCE_LOADED if "numba" in sys.modules else COMPILE_FROM):
            kernel = self._kernel(tuple(map(is_column, inputs)))
            in_threads(
                lambda rows: kernel(*(_fixed(i, rows) for i in inputs), *(c[rows] for c in columns)), count
            )
        elif columns:
            for start in range(0, count, _BLOCK):
                self._interpret(inputs, columns, slice(start, start + _BLOCK))
        found = {**known, **self.constants, **dict(zip(self.calculated, columns, strict=True))}
        return [found[node] for node in self.outputs]

    def _interpret(self, inputs: Sequence[Operand], columns: Sequence[Array], rows: slice) -> None:
        values = self.constants | {
            node: of_rows(i, rows) for node, i in zip(self.inputs, inputs, strict=True)
        }
        for node, meaning, spent in self._interpreted:
            values[node] = meaning(*[values[operand] for operand in node.operands])
            for operand in spent:
                del values[operand]
        for node, column in zip(self.calculated, columns, strict=True):
            column[rows] = values[node]

    @cached_property
    def _interpreted(self) -> list[tuple[Node, Callable[..., Operand], list[Node]]]:
        """Each step with what it does, and the operands that no later one needs."""
        last = {operand: node for node in self.steps for operand in node.operands}
        return [
            (
                node,
                _taker(node.detail) if node.operation == TAKE else MEANINGS[node.operation],
                [o for o in set(node.operands) if last[o] is node and o not in self.calculated],
            )
            for node in self.steps
        ]

    def _kernel(self, are_columns: tuple[bool, ...]) -> Callable[..., None]:
        from normativ.kernel.compiling import compiled

        if are_columns not in self._kernels:
            self._kernels[are_columns] = compiled(self._source(are_columns)).rows
        return self._kernels[are_columns]

    def _source(self, are_columns: Sequence[bool]) -> str:
        writer = Writer("rows")
        read = [f"a{n}[row]" if is_column else f"a{n}" for n, is_column in enumerate(are_columns)]
        body, names = writer.body(dict(zip(self.inputs, read, strict=True)), self.calculated)
        arguments = [*(f"a{n}" for n in range(len(read))), *(f"o{n}" for n in range(len(names)))]
        # Results go through one tile: the compiler will not vectorise stores to many arrays that may overlap.
        tile = [f"tile[np.uint64({n * _TILE} + i)]" for n in range(len(names))]
        loop = ["for i in range(size):", "    row = np.uint64(start + i)"]
        stores = [f"{cell} = {name}" for cell, name in zip(tile, names, strict=True)]
        tiled = [f"size = min({_TILE}, len(o0) - start)", *loop, *indented([*body, *stores])]
        for n, node in enumerate(self.calculated):
            tiled += [*loop, f"    o{n}[row] = {tile[n]}{' != 0' * node.is_boolean}"]
        lines = [f"tile = np.empty({len(names) * _TILE})", f"for start in range(0, len(o0), {_TILE}):"]
        lines = ["@kernel", f"def rows({', '.join(arguments)}):", *indented([*lines, *indented(tiled)])]
        return "\n".join([*writer.tables, *lines, ""])


def is_column(operand: Operand) -> bool:
    return isinstance(operand, np.ndarray) and operand.ndim > 0


def of_rows(operand: Operand, rows: slice | Array) -> Operand:
    return operand[rows] if is_column(operand) else operand


def in_threads(work: Callable[[slice], None], count: int, size: int = _ROWS_FOR_A_THREAD) -> None:
    """The first piece runs here, so that it is this thread that compiles and hears Ctrl-C meanwhile."""
    work(slice(0, 1))
    with ThreadPoolExecutor(local_cores()) as threads:
        list(threads.map(work, [slice(start, start + size) for start in range(1, count, size)]))


def _fixed(operand: Operand, rows: slice) -> Operand:
    """numba would compile anew for each mixture of writable and read-only arrays."""
    if not is_column(operand):
        return np.asarray(operand).item()
    view = operand[rows]
    view.flags.writeable = False
    return view


def _taker(cells: Sequence[float]) -> Callable[[Operand], Operand]:
    table = np.array(cells)
    return lambda index: table[np.where((index >= 0) & (index < len(table)), index, 0).astype(np.intp)]
