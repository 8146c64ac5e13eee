"""The searches that a rule may call on: geometry that no formula can state."""

from collections.abc import Iterator
from dataclasses import dataclass

from normativ.program.table import Table
from normativ.program.terms import Term


@dataclass(frozen=True)
class Routine:
    """One call of a search."""

    name: str
    formulas: dict[str, tuple[Term, ...]]
    # The lists that it runs over, and the columns that it fills.
    names: dict[str, str]
    # The quantities that it sets itself, as a solver does.
    varied: dict[str, str]
    # Which of the things that it finds is the result, and the factor to the result's unit.
    gives: str = ""
    factor: float = 1.0
    table: Table | None = None

    def terms(self) -> Iterator[Term]:
        return (term for terms in self.formulas.values() for term in terms)
