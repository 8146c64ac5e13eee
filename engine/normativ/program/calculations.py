"""The five ways to calculate a quantity, and the cases, routes and editions that choose among them."""

from collections.abc import Iterator

from normativ.errors import Place
from normativ.frozen import frozen
from normativ.program.provenance import Period, Provenance
from normativ.program.searches import Routine
from normativ.program.table import Table
from normativ.program.terms import Term

GOALS = LEAST, GREATEST, EQUATION, MAXIMUM = (
    "least_from_which",
    "greatest_up_to_which",
    "equation",
    "maximum_of",
)


@frozen
class Formula:
    term: Term
    written: str
    place: Place


@frozen
class Lookup:
    table: Table
    column: str
    keys: dict[str, Term]
    factor: float
    # With no matching row the quantity is undefined, where otherwise that is an error.
    optional: bool


@frozen
class Solve:
    vary: str
    goal: str
    target: Formula
    low: Term
    high: Term
    samples: int
    # From the unit of the varied quantity to that of the result.
    factor: float


@frozen
class Iterate:
    vary: str
    start: Term
    next: Term
    # What `previous(x)` gives in the first approximation.
    initially: dict[str, Term]
    within: Term
    at_most: int
    factor: float


Calculation = Formula | Lookup | Solve | Iterate | Routine


@frozen
class Case:
    when: Formula | None
    is_otherwise: bool
    # The calculation is done with these quantities held at other values.
    holding: dict[str, Term]
    calculation: Calculation
    provenance: Provenance
    # Its arguments enter as bare numbers, or its constant carries a unit that is not written in it.
    is_fitted: bool = False

    def outer_terms(self) -> Iterator[Term]:
        """Terms that see the quantities as they are."""
        if self.when:
            yield self.when.term
        yield from self.holding.values()

    def held_terms(self) -> Iterator[Term]:
        """Terms that see the held values."""
        match self.calculation:
            case Formula(term):
                yield term
            case Lookup(keys=keys):
                yield from keys.values()
            case Solve(low=low, high=high):
                yield from (low, high)
            case Iterate(start=start, within=within, initially=initially):
                yield from (start, within, *initially.values())
            case Routine() as routine:
                yield from routine.terms()

    def varied(self) -> tuple[str, Term] | None:
        """The quantity that a solver varies, and the term that sees it vary."""
        match self.calculation:
            case Solve(vary=vary, target=target):
                return vary, target.term
            case Iterate(vary=vary, next=step):
                return vary, step
        return None


@frozen
class Route:
    """One way to a quantity, taken when the user gives the inputs named in `given`."""

    cases: tuple[Case, ...]
    given: tuple[str, ...] = ()
    # Taken even if the quantity itself is given.
    governs: bool = False
    is_default: bool = False


@frozen
class Edition:
    period: Period
    applies: Formula | None
    routes: tuple[Route, ...]
