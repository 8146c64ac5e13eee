"""Which quantities of a method rest on which, and the constants that each is compared with."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from functools import cached_property
from itertools import pairwise

from normativ.check.logic import Effort
from normativ.check.signs import SignRules
from normativ.program.calculations import Edition, Route
from normativ.program.declaration import NUMBER
from normativ.program.method import Quantity
from normativ.program.terms import (
    Comparison,
    Converted,
    Reference,
    Term,
    Values,
    is_constant,
    unconverted,
)

_MOST_LETTERS = 8_000_000


class Dependencies:
    """Over all editions at once."""

    def __init__(self, quantities: Mapping[str, Quantity]) -> None:
        self.quantities = quantities
        self.signs = SignRules(quantities)
        # Spent by the trials, in letters of the conditions that they evaluate.
        self.effort = Effort(_MOST_LETTERS)
        self._reads: dict[str, list[str]] = {}
        self._resting: dict[str, set[str]] = {}

    def reads(self, name: str) -> list[str]:
        if name not in self._reads:
            editions = self.quantities[name].editions
            terms = [term for edition in editions for term in terms_of(edition, edition.routes)]
            given = [other for edition in editions for route in edition.routes for other in route.given]
            self._reads[name] = [*(other for term in terms for other in term.names()), *given]
        return self._reads[name]

    def behind(self, names: Iterable[str], up_to: Collection[str] = ()) -> set[str]:
        """The names and all that they rest on, looking no further back than `up_to`."""
        return _reached(names, lambda name: () if name in up_to else self.reads(name))

    def resting_on(self, name: str) -> set[str]:
        """The name and each quantity whose value or validity may change with it."""
        if name not in self._resting:
            self._resting[name] = _reached([name], lambda other: self._readers.get(other, ()))
        return self._resting[name]

    @cached_property
    def _readers(self) -> dict[str, list[str]]:
        readers: dict[str, list[str]] = {}
        for name, quantity in self.quantities.items():
            guards = (quantity.valid, *(advice.when for advice in quantity.refusals))
            for other in (*self.reads(name), *(n for guard in guards if guard for n in guard.term.names())):
                readers.setdefault(other, []).append(name)
        return readers

    def independent(self, candidates: Iterable[str], roots: Collection[str]) -> frozenset[str]:
        """The numbers that can take any value whatever the rest are: some input acts through them alone."""
        free: set[str] = set()
        for name in candidates:
            own = self.behind([name], free) - self.behind(roots, {*free, name})
            if self.is_number(name) and any(self.quantities[n].is_input and self.is_number(n) for n in own):
                free.add(name)
        return frozenset(free)

    def is_number(self, name: str) -> bool:
        return self.quantities[name].declared.kind == NUMBER

    @cached_property
    def landmarks(self) -> dict[str, list[float]]:
        found: dict[str, set[float]] = {}
        for quantity in self.quantities.values():
            terms = [term for edition in quantity.editions for term in terms_of(edition, edition.routes)]
            for sides in links((*terms, *([quantity.valid.term] if quantity.valid else ()))):
                for side, other in (sides, sides[::-1]):
                    if isinstance(name := unconverted(side), Reference) and is_constant(other):
                        scale = side.factor if isinstance(side, Converted) else 1
                        found.setdefault(name.name, set()).add(other.value(Values()) / scale)
        return {name: sorted(values) for name, values in found.items()}


def terms_of(edition: Edition, routes: Iterable[Route]) -> Iterator[Term]:
    yield from [edition.applies.term] if edition.applies else ()
    for case in (case for route in routes for case in route.cases):
        yield from (*case.outer_terms(), *case.held_terms())
        if varied := case.varied():
            yield varied[1]


def links(terms: Iterable[Term]) -> Iterator[tuple[Term, Term]]:
    """Each two numbers that the terms compare."""
    for part in (part for term in terms for part in term.walk()):
        if isinstance(part, Comparison) and part.is_numeric:
            yield from pairwise(part.operands)


def _reached(names: Iterable[str], neighbours: Callable[[str], Iterable[str]]) -> set[str]:
    found, pending = set(), list(names)
    while pending:
        if (name := pending.pop()) not in found:
            found.add(name)
            pending += neighbours(name)
    return found
