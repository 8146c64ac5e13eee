"""Which inputs some results may read on a date, by any route or branch."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import TypeVar

from normativ.program.calculations import Case, Edition, Formula
from normativ.program.method import Method, Quantity
from normativ.program.paths import Path
from normativ.program.searches import Routine
from normativ.program.terms import Aggregate, Junction, Question, Reference, Term

Supplied = frozenset[str]
T = TypeVar("T")


@dataclass
class Needs:
    method: Method
    when: date
    # Whether to follow the routes and branches that open only to an input which the user may leave out.
    is_thorough: bool
    # Quantities that the scenario may have to give, and those that only the rows of a list give.
    asked: set[str] = field(default_factory=set)
    in_rows: set[str] = field(default_factory=set)
    _seen: set[tuple[str, Supplied]] = field(default_factory=set)

    def add(self, path: Path) -> None:
        lists = [name for name, _ in path.lists]
        supplied = self._entered(lists, frozenset())
        for name in [path.name] if path.name else self.method.members(lists[-1]).values():
            self._visit(name, supplied)

    def includes(self, name: str, list_name: str) -> bool:
        return name in self.asked or (bool(list_name) and name in self.in_rows)

    def _visit(self, name: str, supplied: Supplied) -> None:
        """`supplied` are the quantities that a row, a solver or a `with` sets on the way here."""
        if name in supplied:
            self.in_rows.add(name)
        elif (name, supplied) not in self._seen:
            self._seen.add((name, supplied))
            self.asked.add(name)
            self._quantity(self.method.quantities[name], supplied)

    def _quantity(self, quantity: Quantity, supplied: Supplied) -> None:
        others = [quantity.declared.list_name]
        if self.is_thorough:
            others += quantity.unless_given
            self._terms((advice.when.term for advice in quantity.refusals), supplied)
        if listing := quantity.listing:
            others += [listing.for_each or "", *listing.distinct]
            self._terms(listing.terms(), self._within(listing.search, supplied))
        edition = edition_for_form(quantity, self.when)
        if edition and (self.is_thorough or not _is_if_given(edition.applies)):
            self._terms([edition.applies.term] if edition.applies else [], supplied)
            for route in self._taken(edition.routes, lambda route: bool(route.given)):
                others += route.given
                for case in self._taken(route.cases, lambda case: _is_if_given(case.when)):
                    self._case(case, supplied)
        for other in filter(None, others):
            self._visit(other, supplied)

    def _taken(self, ways: Sequence[T], is_voluntary: Callable[[T], bool]) -> Sequence[T]:
        return ways if self.is_thorough else [way for way in ways if not is_voluntary(way)] or ways

    def _case(self, case: Case, supplied: Supplied) -> None:
        self._terms(case.outer_terms(), supplied)
        supplied = self._within(case.calculation, supplied | set(case.holding))
        self._terms(case.held_terms(), supplied)
        if varied := case.varied():
            self._terms([varied[1]], supplied | {varied[0]})

    def _within(self, calculation: object, supplied: Supplied) -> Supplied:
        if not isinstance(calculation, Routine):
            return supplied
        lists = [group.rows for group in calculation.arguments.walk() if group.rows]
        return self._entered(lists, supplied) | set(calculation.varied())

    def _terms(self, terms: Iterable[Term], supplied: Supplied) -> None:
        for term in terms:
            if isinstance(term, Aggregate):
                self._terms(term.parts, self._entered(term.lists, supplied))
            elif isinstance(term, Reference | Question) and (self.is_thorough or not _asks_if_given(term)):
                self._visit(term.name, supplied)
            else:
                self._terms(term.parts, supplied)

    def _entered(self, lists: Iterable[str], supplied: Supplied) -> Supplied:
        for name in lists:
            self._visit(name, supplied)
            listing = self.method.listing(name)
            supplied |= set(listing.varies) & set(listing.needs)
        return supplied


def needs_of(method: Method, when: date, wanted: Iterable[Path], *, is_thorough: bool = False) -> Needs:
    needs = Needs(method, when, is_thorough)
    for path in wanted:
        needs.add(path)
    return needs


def edition_for_form(quantity: Quantity, when: date) -> Edition | None:
    """On a date when none is in force, the latest: a slip in the date must not empty the form."""
    return quantity.edition_on(when) or max(
        quantity.editions, key=lambda each: each.period.last, default=None
    )


def _is_if_given(condition: Formula | None) -> bool:
    return condition is not None and _asks_if_given(condition.term)


def _asks_if_given(term: Term) -> bool:
    """Whether the condition holds only if the user chooses to give something."""
    if isinstance(term, Junction):
        return (any if term.name == "and" else all)(map(_asks_if_given, term.operands))
    return isinstance(term, Question) and term.question == "given"
