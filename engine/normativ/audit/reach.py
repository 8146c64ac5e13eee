"""Dates and values that the rules may be asked for and do not reach. A run that meets one is refused."""

from collections.abc import Iterator
from contextlib import suppress

from normativ.audit.dependencies import terms_of
from normativ.check.inequalities import UnprovableError
from normativ.check.periods import stretches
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
    quantities = method.quantities
    dated = {name: q for name, q in quantities.items() if any(e.period != Period() for e in q.editions)}
    periods = [edition.period for quantity in dated.values() for edition in quantity.editions]
    for stretch in stretches(periods, span_of(method)) if method.editions else ():
        lapsed = [name for name, quantity in dated.items() if not quantity.edition_on(stretch.first)]
        editions = (quantity.edition_on(stretch.first) for quantity in quantities.values() if lapsed)
        terms = (term for edition in editions if edition for term in terms_of(edition, edition.routes))
        read = {part.name for term in terms for part in term.walk() if isinstance(part, Reference)}
        for name in lapsed:
            if name in read or name in method.results:
                declared = dated.pop(name).declared
                yield fault("edition_lapses", declared.place, name=declared.short_name, period=stretch.shown)


def table_edges(method: Method, seen: set[object]) -> Iterator[Fault]:
    """For each table of intervals, one place where its rows end before the valid values are known to."""
    for _, lookup, prover, conditions in interval_lookups(method.quantities):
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
