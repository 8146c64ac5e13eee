"""Refuses cycles, and works out what must be calculated anew when a quantity is varied."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from datetime import date

import networkx as nx

from normativ.check.periods import stretches
from normativ.errors import Fault, NormativError, fault
from normativ.program.calculations import Edition
from normativ.program.method import Method, Quantity
from normativ.program.provenance import Period
from normativ.program.searches import Routine
from normativ.program.terms import Question, Reference, Term

Graph = nx.DiGraph


def planned(method: Method) -> Method:
    if found := cycles(method):
        raise NormativError(*found)
    graph = _everything(method)
    affected = {name: _affected(graph, method, name) for name in _variable(method)}
    return replace(method, affected=affected)


def cycles(method: Method) -> list[Fault]:
    """One cycle for each knot of quantities that depend on each other."""
    graph = _everything(method)
    for name, quantity in method.quantities.items():
        if listing := quantity.listing:
            graph.add_edges_from((other, name) for other in (listing.for_each, *listing.distinct) if other)
    tangled = set().union(*_knots(graph))
    suspects = {name: quantity for name, quantity in method.quantities.items() if name in tangled}
    found = (
        names for when in _turning_dates(suspects.values()) for names in _cycles_on(method, suspects, when)
    )
    return [_cycle(method, list(names)) for names in dict.fromkeys(map(tuple, found))]


def _knots(graph: "Graph[str]") -> list[set[str]]:
    groups = nx.strongly_connected_components(graph)
    return [group for group in groups if len(group) > 1 or graph.has_edge(*group, *group)]


def _turning_dates(quantities: Iterable[Quantity]) -> list[date]:
    """Two editions may depend on each other in opposite ways, so each stretch of time has its own graph."""
    periods = {edition.period for quantity in quantities for edition in quantity.editions}
    return [stretch.first for stretch in stretches(periods, Period())]


def _cycles_on(method: Method, suspects: dict[str, Quantity], when: date) -> Iterator[list[str]]:
    """An edge runs from a quantity to one that it needs."""
    plain: Graph[str] = nx.DiGraph()
    solvers: list[tuple[str, set[str], list[str]]] = []
    for name, quantity in suspects.items():
        plain.add_node(name)
        if edition := quantity.edition_on(when):
            for held, terms, given in _needs(method, quantity, edition):
                needed = [other for other in _evaluated(terms) if other not in given]
                if held:
                    solvers.append((name, held, needed))
                else:
                    plain.add_edges_from((name, other) for other in needed)
        if listing := quantity.listing:
            plain.add_edges_from((name, other) for other in (listing.for_each, *listing.distinct) if other)
            plain.add_edges_from((name, other) for other in _evaluated(listing.terms()))
    knots = _knots(plain)
    for knot in knots:
        first = _likeliest(method, knot)
        ways_back = (nx.shortest_path(plain, other, first) for other in plain[first] if other in knot)
        yield [first, *min(ways_back, key=len)[:-1]]
    if knots:
        return

    # A quantity that is held needs nothing, and that is how a declared solver breaks a cycle.
    whole = plain.copy()
    whole.add_edges_from(
        (name, other) for name, held, needed in solvers for other in needed if other not in held
    )
    for name, held, needed in solvers:
        rest = whole.subgraph(set(whole) - held)
        for other in needed:
            if name in rest and other in rest and nx.has_path(rest, other, name):
                yield [name, *nx.shortest_path(rest, other, name)[:-1]]
                break


def _needs(
    method: Method, quantity: Quantity, edition: Edition
) -> Iterator[tuple[set[str], list[Term], set[str]]]:
    """Groups of terms, each with the names that are held for it and those that the user has given."""
    conditions = [edition.applies, *(advice.when for advice in quantity.refusals)]
    yield set(), [condition.term for condition in conditions if condition], set()
    for route in edition.routes:
        # A route is taken when its inputs are given, so they need nothing, unless a route of theirs governs.
        # With several inputs, only one is sure to be given.
        given = {name for name in route.given if len(route.given) == 1 and not _governed(method, name)}
        for case in route.cases:
            yield set(), list(case.outer_terms()), given
            yield set(case.holding), list(case.held_terms()), given
            if varied := case.varied():
                yield {*case.holding, varied[0]}, [varied[1]], given


def _governed(method: Method, name: str) -> bool:
    return any(route.governs for edition in method.quantities[name].editions for route in edition.routes)


def _evaluated(terms: Iterable[Term]) -> Iterator[str]:
    """The names that the terms read. Asking whether one is given evaluates nothing."""
    for part in (part for term in terms for part in term.walk()):
        if isinstance(part, Reference) or (isinstance(part, Question) and part.question != "given"):
            yield part.name


def _cycle(method: Method, names: list[str]) -> Fault:
    first = names.index(_likeliest(method, names))
    cycle = " → ".join((*names[first:], *names[: first + 1]))
    return fault("cycle", method.declarations[names[first]].place, cycle=cycle)


def _likeliest(method: Method, names: Collection[str]) -> str:
    """The entry to blame for a cycle: an overlay's if there is one, or else the first."""
    entries = [name for name in method.quantities if name in names]
    return next((name for name in entries if method.quantities[name].provenance.from_overlay), entries[0])


def _everything(method: Method) -> "Graph[str]":
    """Every dependency of every edition. An edge runs from a quantity to one that depends on it."""
    graph: Graph[str] = nx.DiGraph()
    graph.add_nodes_from(method.quantities)
    for name, quantity in method.quantities.items():
        graph.add_edges_from((other, name) for term in method.listing(name).terms() for other in term.names())
        for edition in quantity.editions:
            for _, terms, _ in _needs(method, quantity, edition):
                graph.add_edges_from((other, name) for term in terms for other in term.names())
            graph.add_edges_from((other, name) for route in edition.routes for other in route.given)
    return graph


def _variable(method: Method) -> set[str]:
    names = {name for figure in method.figures for name in figure.varied}
    for name, quantity in method.quantities.items():
        names.update(method.listing(name).varies)
        for case in quantity.cases():
            names.update(case.holding)
            if varied := case.varied():
                names.add(varied[0])
            if isinstance(case.calculation, Routine):
                names.update(case.calculation.varied())
    return names


def _affected(graph: "Graph[str]", method: Method, name: str) -> frozenset[str]:
    """The quantity, all that depends on it, and the lists that those read, whose rows are made anew."""
    names = {name} | nx.descendants(graph, name)
    lists = {
        other for reader in names for other in graph.predecessors(reader) if method.quantities[other].listing
    }
    lists |= {around for other in (*names, *lists) for around in method.scoping.scopes(other)[1:] if around}
    repeats = method.scoping.repeats
    return frozenset(names | lists | {repeats[other] for other in lists if other in repeats})
