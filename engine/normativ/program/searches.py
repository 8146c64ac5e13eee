"""A call of a search: geometry that no formula can state, with the formulas that the rules hand to it."""

from collections.abc import Iterator

from normativ.frozen import frozen
from normativ.program.table import Table
from normativ.program.terms import Reference, Term


@frozen
class Arguments:
    # Calculated before the search begins.
    values: dict[str, Term | tuple[Term, ...]]
    # Calculated by the search itself, again and again, as it sets the quantities in `varied`.
    formulas: dict[str, Term]
    varied: dict[str, str]
    # Results of other searches.
    findings: dict[str, str]
    # The columns that it fills, or that it reads from the table.
    columns: dict[str, str]
    # From the unit in which it finds a number to that of the column.
    factors: dict[str, float]
    groups: dict[str, "Arguments"]
    # A group may stand once for each row of a list, and only where a condition holds.
    rows: str | None = None
    when: Term | None = None
    table: Table | None = None

    def walk(self) -> Iterator["Arguments"]:
        yield self
        for group in self.groups.values():
            yield from group.walk()


@frozen
class Routine:
    name: str
    arguments: Arguments
    # Which of the things that it finds is the result, and the factor to the result's unit.
    gives: str = ""
    factor: float = 1.0

    def terms(self) -> Iterator[Term]:
        for group in self.arguments.walk():
            yield from (group.when,) if group.when else ()
            for value in (*group.values.values(), *group.formulas.values()):
                yield from value if isinstance(value, tuple) else (value,)
            yield from map(Reference, group.findings.values())

    def varied(self) -> list[str]:
        return [name for group in self.arguments.walk() for name in group.varied.values()]
