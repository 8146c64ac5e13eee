"""Follows the evaluator's way through the rules for all rows at once: editions, routes, cases and `with`.

What the rows give, and how solvers run, is for a subclass to say.
"""

import itertools
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from functools import partial

from normativ.kernel.cells import Cell, Course, Stop, StoppedError
from normativ.kernel.graph import FALSE, TRUE, Node, either, select
from normativ.kernel.lookups import look_up
from normativ.kernel.terms import Codebook, Terms, require_finite
from normativ.program.calculations import Case, Edition, Formula, Lookup, Route
from normativ.program.method import Method, Quantity
from normativ.program.terms import Term
from normativ.program.ways import ways_on


@dataclass(eq=False)
class Frame:
    """As in the evaluator: the scenario itself, or a place where some quantities are held."""

    parent: "Frame | None" = None
    held: Mapping[str, Node] = field(default_factory=dict)
    # What may differ here from the frame around.
    local: frozenset[str] = frozenset()
    host: str = ""
    trial: int = 0
    previous: Mapping[str, Node] = field(default_factory=dict)
    cells: dict[str, Cell] = field(default_factory=dict)

    def owner(self, name: str) -> "Frame":
        return self if name in self.local or not self.parent else self.parent.owner(name)

    def holder(self, name: str) -> "Frame | None":
        return self if name in self.held else self.parent and self.parent.holder(name)


class Translation:
    def __init__(self, method: Method, when: date) -> None:
        self.method, self.when = method, when
        self.ways = ways_on(method, when)
        self.root = Frame()
        self.codebook = Codebook()
        self._places = itertools.count(1)
        self._under_way: set[tuple[Frame, str]] = set()

    def is_given(self, name: str) -> Node:
        """The rows in which the user gives the quantity."""
        raise NotImplementedError

    def is_assumed(self, name: str) -> bool:
        return False

    def as_given(self, name: str, frame: Frame, course: Course) -> Node:
        raise NotImplementedError

    def supplied(self, term: Term, frame: Frame, course: Course) -> Node | None:
        """The term's value, if it comes from outside and is not to be translated."""
        return None

    def solved(self, name: str, case: Case, frame: Frame, course: Course) -> Node:
        """The value of a case that is neither a formula nor a look-up."""
        raise course.ended(Stop.UNCOVERED)

    def lack_of_rows(self, name: str) -> Stop | None:
        """What stops a calculation that needs the list. None if the list is sure to be empty."""
        listing = self.method.listing(name)
        if listing.for_each:
            return self.lack_of_rows(listing.for_each)
        if listing.every or listing.distinct or listing.search or self.is_given(name) is not FALSE:
            return Stop.UNCOVERED
        return None if listing.is_optional else Stop.MISSING

    def given(self, name: str, frame: Frame) -> Node:
        return TRUE if frame.holder(name) else self.is_given(name)

    def holding(self, frame: Frame, held: Mapping[str, Node], host: str) -> Frame:
        local = frozenset().union(*(self.method.affected[name] for name in held))
        return Frame(frame, held, local, host, frame.trial)

    def value(self, term: Term, frame: Frame, course: Course) -> Node:
        return Terms(self, frame, course).value(term)

    def finite_value(self, term: Term, frame: Frame, course: Course) -> Node:
        return require_finite(self.value(term, frame, course), course)

    def attempt(self, follow: Callable[[Course], Node]) -> Cell:
        course = Course(self._places)
        try:
            return course.cell(follow(course))
        except StoppedError:
            return course.cell(None)

    def ended(self, kind: Stop) -> Cell:
        course = Course(self._places)
        course.ended(kind)
        return course.cell(None)

    def formula(self, term: Term, frame: Frame) -> Cell:
        return replace(self.attempt(partial(self.finite_value, term, frame)), trial=frame.trial)

    def cell(self, name: str, frame: Frame) -> Cell:
        frame = frame.owner(name)
        if name in frame.cells:
            return frame.cells[name]
        if (frame, name) in self._under_way:
            # A cycle, but only for the rows that really come this way.
            return self.ended(Stop.UNCOVERED)
        self._under_way.add((frame, name))
        frame.cells[name] = self._calculated(self.method.quantities[name], frame)
        self._under_way.remove((frame, name))
        return frame.cells[name]

    def routes(self, name: str, frame: Frame) -> list[tuple[Node, Route | None]]:
        """The rows that take each route because they have begun to give it: half of one is an error."""
        taken: list[tuple[Node, Route | None]] = []
        for route in self.ways[name].by_inputs:
            rows = either(self.given(other, frame) for other in route.given) & ~either(r for r, _ in taken)
            overrules = route.governs and not self.is_assumed(name)
            taken.append((rows if overrules else rows & ~self.is_given(name), route))
        return taken

    def require_valid(self, quantity: Quantity, frame: Frame, course: Course) -> None:
        if quantity.valid:
            valid = self.formula(quantity.valid.term, frame)
            with course.aside():
                untested = course.catch(valid, Stop.MISSING, Stop.UNDEFINED)
            course.stop(Stop.FAILED, ~untested & ~(valid.value or TRUE))

    def follow(
        self, quantity: Quantity, edition: Edition, route: Route, frame: Frame, course: Course
    ) -> Node:
        name = quantity.declared.name
        if edition.applies:
            outside = ~self.value(edition.applies.term, frame, course)
            course.inapplicable |= course.where & ~course.stopped & outside
            # An input that the rules cannot supply here must be given.
            course.stop(Stop.MISSING if quantity.is_input else Stop.UNDEFINED, outside)
        for advice in quantity.refusals:
            with course.aside():
                course.stop(Stop.REFUSED, self.value(advice.when.term, frame, course))
        tested = [(self.value(case.when.term, frame, course), case) for case in route.cases if case.when]
        some, several = FALSE, FALSE
        for holds, _ in tested:
            some, several = some | holds, several | (some & holds)
        if not route.cases[-1].when:
            some, tested = TRUE, [*tested, (~some, route.cases[-1])]
        course.stop(Stop.FAILED, several | ~some)
        ways = [(holds, partial(self._by_case, name, case, frame, course)) for holds, case in tested]
        return _one_of(ways, course)

    def _calculated(self, quantity: Quantity, frame: Frame) -> Cell:
        name = quantity.declared.name
        if holder := frame.holder(name):
            return Cell(holder.held[name], name=name, host=holder.host)

        def follow(course: Course) -> Node:
            taken = self.routes(name, frame)
            rest, given = ~either(rows for rows, _ in taken), self.is_given(name)
            taken.append((rest & ~given, self.ways[name].unaided))
            ways = [(rows, partial(self._by_route, quantity, route, frame, course)) for rows, route in taken]
            return _one_of([(rest & given, partial(self.as_given, name, frame, course)), *ways], course)

        return replace(self.attempt(follow), name=name, host=frame.host, trial=frame.trial)

    def _by_route(self, quantity: Quantity, route: Route | None, frame: Frame, course: Course) -> Node:
        name, edition = quantity.declared.name, quantity.edition_on(self.when)
        if edition is None or route is None:
            raise course.ended(Stop.MISSING if edition else Stop.FAILED)
        value = self.follow(quantity, edition, route, frame, course)
        if quantity.valid:
            # The condition reads the value before it is known to be valid; nothing else may.
            settled, frame.cells = frame.cells, frame.cells | {name: Cell(require_finite(value, course))}
            try:
                self.require_valid(quantity, frame, course)
            finally:
                frame.cells = settled
        return value

    def _by_case(self, name: str, case: Case, frame: Frame, course: Course) -> Node:
        if held := {other: self.finite_value(term, frame, course) for other, term in case.holding.items()}:
            frame = self.holding(frame, held, name)
        match case.calculation:
            case Formula(term):
                return self.value(term, frame, course)
            case Lookup() as lookup:
                keys = {key: self.finite_value(term, frame, course) for key, term in lookup.keys.items()}
                return look_up(lookup, keys, self.method.declarations[name], self.when, self.codebook, course)
        return self.solved(name, case, frame, course)


def _one_of(ways: Iterable[tuple[Node, Callable[[], Node]]], course: Course) -> Node:
    """Each row that has not stopped meets exactly one of the conditions."""
    found = []
    for condition, follow in ways:
        if course.where & condition is not FALSE:
            with course.branch(condition):
                found.append((condition, follow()))
    if not found:
        raise StoppedError
    value = found.pop()[1]
    for condition, other in reversed(found):
        value = select(condition, other, value)
    return value
