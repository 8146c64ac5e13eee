"""Dates and values that the rules may be asked for and do not reach. A run that meets one is refused."""

from collections.abc import Iterator
from contextlib import suppress

from normativ.audit.dependencies import terms_of
from normativ.check.inequalities import UnprovableError
from normativ.check.logic import Effort
from normativ.check.periods import uncovered
from normativ.check.prover import STEPS_FOR_A_METHOD
from normativ.check.table_ranges import bare_regions, interval_lookups, within
from normativ.check.table_rules import grouped, keys_shown
from normativ.errors import Fault, fault
from normativ.program.method import Method
from normativ.program.provenance import Period
from normativ.program.table import EXACT, SET
from normativ.program.terms import Reference


def span_of(method: Method) -> Period:
    periods = [edition.period for edition in method.editions] or [Period()]
    return Period(min(period.first for period in periods), max(period.last for period in periods))


def lapses(method: Method) -> Iterator[Fault]:
    """A quantity with no edition on dates when the method is in force and asks for it."""
    span, demands = span_of(method), {name: [Period()] for name in method.results}
    for edition in (edition for quantity in method.quantities.values() for edition in quantity.editions):
        parts = (part for term in terms_of(edition, edition.routes) for part in term.walk())
        for name in {part.name for part in parts if isinstance(part, Reference)}:
            demands.setdefault(name, []).append(edition.period)
    for name, quantity in method.quantities.items() if method.editions else ():
        own = [edition.period for edition in quantity.editions]
        for period in uncovered(own, span) if own else ():
            if any(period.overlaps(demand) for demand in demands.get(name, ())):
                declared = quantity.declared
                yield fault("edition_lapses", declared.place, name=declared.short_name, period=period.shown)


def table_edges(method: Method, seen: set[object]) -> Iterator[Fault]:
    """For each table of intervals, one place where its rows end before the valid values are known to."""
    for _, lookup, prover, conditions in interval_lookups(method.quantities, Effort(STEPS_FOR_A_METHOD)):
        table, named = lookup.table, lookup.table.key_columns(EXACT, SET)
        ranged = tuple(term for key, term in lookup.keys.items() if key not in named)
        if table.name in seen or (table.name, ranged) in seen:
            continue
        seen.add((table.name, ranged))
        with suppress(UnprovableError):
            bare = {
                tuple(region.items()): rows
                for rows in reversed(list(grouped(table.rows, named)))
                for region in bare_regions(lookup, rows)
            }
            for region, rows in bare.items():
                if prover.example(*within(lookup, dict(region)), *conditions) is not None:
                    values = keys_shown(table, {key: rows[0].cells[key] for key in named} | dict(region))
                    seen.add(table.name)
                    yield fault("table_unproved", table.provenance.place, table=table.name, values=values)
                    break
