"""A quantity for all rows at once: its value, and in which rows the evaluator would have stopped instead."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property

from normativ.kernel.arithmetic import any_holds
from normativ.kernel.graph import FALSE, TRUE, ZERO, Node, constant, either, select
from normativ.kernel.logic import simplified

# A stop's code is its kind times this, plus the number of the place that raised it.
KIND_STEP = 2**20


class Stop(IntEnum):
    """The exceptions of the evaluator that its callers tell apart, and two kinds of our own."""

    MISSING = 1
    UNDEFINED = 2
    REFUSED = 3
    FAILED = 4
    # Only the evaluator can say what becomes of the row.
    DOUBTFUL = 5
    UNCOVERED = 6


_DOUBT = constant(Stop.DOUBTFUL * KIND_STEP)


class StoppedError(Exception):
    """Every row that comes this way stops, so there is no more to translate."""


@dataclass(frozen=True)
class Halt:
    """The rows that stop at one place, unless they have stopped before."""

    where: Node
    code: Node
    kinds: frozenset[Stop]
    # The branch and the condition that make up `where`. None if it adds no rows to the other stops.
    own: tuple[Node, Node] | None


@dataclass(frozen=True)
class Read:
    cell: "Cell"
    where: Node
    # The rows that had stopped before they came to it.
    stopped: Node
    # The rows in which the result rests on it: none for what `valid` and `refuse` look at.
    shown: Node
    is_caught: bool = False


@dataclass(frozen=True, eq=False)
class Cell:
    # None if it has a value in no row.
    value: Node | None
    halts: tuple[Halt, ...] = ()
    reads: tuple[Read, ...] = ()
    # Each comparison and look-up with the rows that make it. A solver finds steps where these change.
    marks: tuple[tuple[Node, Node], ...] = ()
    # The rows in which the quantity's own `when` does not hold.
    inapplicable: Node = FALSE
    # Empty for a formula that is no quantity.
    name: str = ""
    # The step that holds values for it; empty in the scenario itself.
    host: str = ""
    # The solver's trial that it belongs to; 0 outside any.
    trial: int = 0

    @cached_property
    def stopped(self) -> Node:
        return TRUE if self.value is None else either(halt.where for halt in self.halts)

    @cached_property
    def stops(self) -> Node:
        """Equal to `stopped`, but cheaper to calculate: each test is made once, for all that rest on it."""
        branches: dict[Node, list[Node]] = {}
        for condition, (where, _) in self._tests.items():
            branches.setdefault(where, []).append(condition)
        stops = either(where & any_holds(conditions) for where, conditions in branches.items())
        return TRUE if self.value is None else stops

    @cached_property
    def _tests(self) -> dict[Node, tuple[Node, frozenset[Stop]]]:
        """Each condition that can stop a row, with the rows in which it is tested and how it stops them."""
        tests: dict[Node, tuple[Node, frozenset[Stop]]] = {}
        for cell, demanded in demands(self, lambda read: constant(not read.is_caught)).items():
            for halt in cell.halts:
                if halt.own and simplified((where := demanded & halt.own[0]) & halt.own[1]) is not FALSE:
                    earlier, kinds = tests.get(halt.own[1], (FALSE, frozenset()))
                    tests[halt.own[1]] = simplified(earlier | simplified(where)), kinds | halt.kinds
        return tests

    @cached_property
    def code(self) -> Node:
        """That of the row's first stop, or 0."""
        code = ZERO
        for halt in reversed(self.halts):
            code = select(halt.where, halt.code, code)
        return code

    @cached_property
    def kinds(self) -> frozenset[Stop]:
        return frozenset().union(*(halt.kinds for halt in self.halts))

    @cached_property
    def certain(self) -> frozenset["Cell"]:
        """The cells that have a value wherever this one has."""
        sure = (read.cell for read in self.reads if read.where is TRUE and read.cell.halts)
        halted = {(halt.where, halt.code) for halt in self.halts}
        return frozenset([self]).union(*(c.certain for c in sure if (c.stopped, c.code) in halted))

    def stopped_by(self, *kinds: Stop) -> Node:
        if self.kinds.isdisjoint(kinds):
            return FALSE
        possible = self.kinds.intersection([Stop.DOUBTFUL]).union(*(own for _, own in self._tests.values()))
        if possible <= set(kinds):
            return self.stops
        return either(
            ~(self.code < constant(kind * KIND_STEP)) & (self.code < constant((kind + 1) * KIND_STEP))
            for kind in sorted(possible.intersection(kinds))
        )


class Course:
    """Follows the evaluator through one cell. `where` is the rows that take the branch now being followed."""

    def __init__(self, places: Iterator[int]) -> None:
        self._places = places
        self.where = TRUE
        self.stopped = self.inapplicable = FALSE
        self._shown = TRUE
        self.halts: list[Halt] = []
        self.reads: list[Read] = []
        self.marks: list[tuple[Node, Node]] = []
        self._passed: set[tuple[Node, Cell]] = set()

    @contextmanager
    def branch(self, condition: Node) -> Iterator[None]:
        """If all the rows of the branch stop, the others go on."""
        outer, self.where = self.where, self.where & condition
        try:
            yield
        except StoppedError:
            if condition is TRUE:
                raise
        finally:
            self.where = outer

    @contextmanager
    def aside(self) -> Iterator[None]:
        outer, self._shown = self._shown, FALSE
        try:
            yield
        finally:
            self._shown = outer

    def stop(self, kind: Stop, condition: Node) -> None:
        condition = simplified(condition)
        self.halt(condition, constant(kind * KIND_STEP + next(self._places)), [kind])
        if condition is TRUE:
            raise StoppedError

    def ended(self, kind: Stop) -> StoppedError:
        self.halt(TRUE, constant(kind * KIND_STEP + next(self._places)), [kind])
        return StoppedError()

    def halt(self, condition: Node, code: Node, kinds: Iterable[Stop], *, is_own: bool = True) -> None:
        where = self.where & condition
        if where is not FALSE and not any(where is halt.where and halt.own for halt in self.halts):
            self.halts.append(
                Halt(where, code, frozenset(kinds), (self.where, condition) if is_own else None)
            )
            self.stopped |= where

    def doubt_before(self, position: int, condition: Node) -> None:
        """A stop that comes before those added since there were this many."""
        later = self.halts[position:]
        del self.halts[position:]
        # It changes how a row stops, not whether: what has no value is found later in any case.
        self.halt(condition, _DOUBT, [Stop.DOUBTFUL], is_own=False)
        self.halts += later

    def mark(self, outcome: Node) -> None:
        if not outcome.is_constant:
            self.marks.append((self.where, outcome))

    def read(self, cell: Cell) -> Node:
        self.reads.append(Read(cell, self.where, self.stopped, self._shown))
        if not {(TRUE, cell), (self.where, cell)} & self._passed:
            self.halt(cell.stopped, cell.code, cell.kinds, is_own=False)
            self._passed |= {(self.where, other) for other in cell.certain}
        if cell.value is None:
            raise StoppedError
        return cell.value

    def catch(self, cell: Cell, *kinds: Stop, also: Node = FALSE) -> Node:
        """Reads a cell, and gives the rows in which it stops in one of these ways. Those rows go on."""
        caught = cell.stopped_by(*kinds) | also
        is_caught = caught is not FALSE
        self.reads.append(Read(cell, self.where, self.stopped, self._shown & ~caught, is_caught))
        self.halt(cell.stopped & ~caught, cell.code, cell.kinds.difference(kinds), is_own=is_caught)
        return caught

    def consult(self, cell: Cell) -> Node:
        """Whether a warning's condition holds. If it cannot be tested, the evaluator decides what to say."""
        position = len(self.halts)
        with self.aside():
            untested = self.catch(cell, Stop.MISSING, Stop.UNDEFINED)
        for index, halt in enumerate(self.halts[position:], position):
            self.halts[index] = replace(halt, code=_DOUBT, kinds=frozenset([Stop.DOUBTFUL]))
        return self.where & ~untested & (cell.value or FALSE)

    def cell(self, value: Node | None) -> Cell:
        return Cell(value, tuple(self.halts), tuple(self.reads), tuple(self.marks), self.inapplicable)


def demands(top: Cell, counts: Callable[[Read], Node] = lambda read: TRUE) -> dict[Cell, Node]:
    """The rows in which each cell is read on the way to this one, in dependency order."""
    ordered: dict[Cell, Node] = {}

    def visit(cell: Cell) -> None:
        if cell not in ordered:
            for read in cell.reads:
                visit(read.cell)
            ordered[cell] = constant(cell is top)

    visit(top)
    for cell in reversed(ordered):
        ordered[cell] = simplified(ordered[cell])
        for read in cell.reads:
            ordered[read.cell] |= ordered[cell] & read.where & counts(read)
    return {cell: where for cell, where in ordered.items() if where is not FALSE}
