"""Which inputs some results may read on a date, by any route or branch."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date

from normativ.program.calculations import Case
from normativ.program.method import Method
from normativ.program.paths import Path
from normativ.program.searches import Routine
from normativ.program.terms import Aggregate, Term

Supplied = frozenset[str]


@dataclass
class Needs:
    method: Method
    when: date
    # Whether to follow a route that the user need not take, as the rules have another.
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
            return
        if (name, supplied) in self._seen:
            return
        self._seen.add((name, supplied))
        self.asked.add(name)
        quantity = self.method.quantities[name]
        others = [*quantity.unless_given, quantity.declared.list_name]
        terms = [advice.when.term for advice in quantity.refusals]
        if listing := quantity.listing:
            others += [listing.for_each or "", *listing.distinct]
            self._routine(listing.search, supplied)
        if edition := quantity.edition_on(self.when):
            terms += [edition.applies.term] if edition.applies else []
            unaided = [route for route in edition.routes if not route.given]
            for route in edition.routes if self.is_thorough or not unaided else unaided:
                others += route.given
                for case in route.cases:
                    self._case(case, supplied)
        for other in filter(None, others):
            self._visit(other, supplied)
        self._terms(terms, supplied)

    def _case(self, case: Case, supplied: Supplied) -> None:
        self._terms(case.outer_terms(), supplied)
        supplied |= set(case.holding)
        if isinstance(case.calculation, Routine):
            self._routine(case.calculation, supplied)
        else:
            self._terms(case.held_terms(), supplied)
        if varied := case.varied():
            self._terms([varied[1]], supplied | {varied[0]})

    def _routine(self, routine: Routine | None, supplied: Supplied) -> None:
        if routine:
            supplied |= set(routine.varied.values())
            for name in routine.names.values():
                self._visit(name, supplied)
            self._terms(routine.terms(), supplied)

    def _terms(self, terms: Iterable[Term], supplied: Supplied) -> None:
        for term in terms:
            if isinstance(term, Aggregate):
                self._terms(term.parts, self._entered(term.lists, supplied))
            elif term.parts:
                self._terms(term.parts, supplied)
            else:
                for name in term.names():
                    self._visit(name, supplied)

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
