"""What each quantity of a method reads, and why."""

from collections.abc import Iterable, Iterator
from datetime import date
from enum import IntEnum

from normativ.program.calculations import Calculation, Case, Edition, Lookup
from normativ.program.method import Method, Quantity
from normativ.program.searches import Routine
from normativ.program.table import Table
from normativ.program.terms import Aggregate, Question, Reference, Term


class Role(IntEnum):
    """Where one quantity is read in several ways, the greatest counts."""

    ROWS = 0  # a list supplies the rows
    CONDITION = 1  # it only chooses a branch
    VALUE = 2


def dependencies(method: Method, name: str, on: date | None = None) -> dict[str, Role]:
    """What the quantity reads on a date, or in any edition."""
    quantity = method.quantities[name]
    found = [*_supplying_rows(method, quantity)]
    found += _named((advice.when.term for advice in quantity.refusals), Role.CONDITION)
    for edition in _editions(quantity, on):
        found += _named([edition.applies.term] if edition.applies else [], Role.CONDITION)
        for route in edition.routes:
            found += [(other, Role.CONDITION) for other in route.given]
            for case in route.cases:
                found += _named([case.when.term] if case.when else [], Role.CONDITION)
                found += _named(calculating_terms(case), Role.VALUE)
                found += _searched_lists(case.calculation)
    if listing := quantity.listing:
        found += [*_named(listing.terms(), Role.VALUE), *_searched_lists(listing.search)]
    roles: dict[str, Role] = {}
    for other, role in found:
        roles[other] = max(role, roles.get(other, role))
    roles.pop(name, None)
    return roles


def table_readings(quantity: Quantity, on: date | None = None) -> list[tuple[Table, str]]:
    """The tables that the quantity reads, each with a column."""
    cases = (case for edition in _editions(quantity, on) for route in edition.routes for case in route.cases)
    calculations = [
        *(case.calculation for case in cases),
        quantity.listing.search if quantity.listing else None,
    ]
    return [reading for calculation in calculations for reading in tables_read_by(calculation)]


def tables_read_by(calculation: Calculation | None) -> list[tuple[Table, str]]:
    if isinstance(calculation, Lookup):
        return [(calculation.table, calculation.column)]
    groups = calculation.arguments.walk() if isinstance(calculation, Routine) else ()
    return [(group.table, column) for group in groups if group.table for column in group.table.columns]


def calculating_terms(case: Case) -> list[Term]:
    """The terms that give the value, as against those that choose the case."""
    varied = case.varied()
    return [*case.holding.values(), *case.held_terms(), *([varied[1]] if varied else [])]


def _editions(quantity: Quantity, on: date | None) -> Iterable[Edition]:
    return quantity.editions if on is None else filter(None, [quantity.edition_on(on)])


def _named(terms: Iterable[Term], role: Role) -> Iterator[tuple[str, Role]]:
    for part in (part for term in terms for part in term.walk()):
        if isinstance(part, Reference):
            yield part.name, role
        elif isinstance(part, Question):
            yield part.name, role if part.question == "previous" else Role.CONDITION
        elif isinstance(part, Aggregate):
            yield from ((name, Role.ROWS) for name in part.lists)


def _searched_lists(calculation: Calculation | None) -> list[tuple[str, Role]]:
    groups = calculation.arguments.walk() if isinstance(calculation, Routine) else ()
    return [(group.rows, Role.ROWS) for group in groups if group.rows]


def _supplying_rows(method: Method, quantity: Quantity) -> Iterator[tuple[str, Role]]:
    name, listing = quantity.declared.name, method.listing(quantity.declared.name)
    varying = (other for other in method.quantities if name in method.listing(other).varies)
    # A row's quantity with no calculation is filled in by the user or by a search.
    is_filled = quantity.is_input or quantity.listing or not any(quantity.cases())
    around = quantity.declared.list_name if is_filled else ""
    for other in (around, listing.for_each, *listing.distinct, *varying):
        if other:
            yield other, Role.ROWS
