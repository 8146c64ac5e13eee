"""A method's dependency graph, or the path that one scenario took, before it is drawn."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date

import networkx as nx

from normativ.errors import Place
from normativ.evaluate.evaluation import Evaluation
from normativ.evaluate.notices import shown
from normativ.evaluate.record import HELD, Outcome
from normativ.program.declaration import NUMBER
from normativ.program.method import Method, Quantity
from normativ.program.table import Table
from normativ.wording.numerals import day
from normativ.wording.text import Text, join, say
from normativ.workbench.dependencies import (
    Role,
    calculating_terms,
    dependencies,
    table_readings,
    tables_read_by,
)

KINDS = INPUT, TABLE, LIST, STEP, VERDICT, FAILED = "input", "table", "list", "step", "verdict", "failed"
# A table and a row's quantity may well have one name.
TABLE_MARK = "table:"


@dataclass(frozen=True)
class Vertex:
    name: str
    kind: str
    title: Text
    # The unit or, on a scenario's path, the value.
    detail: Text = Text()
    is_result: bool = False
    from_overlay: bool = False

    @property
    def label(self) -> str:
        return self.name.removeprefix(TABLE_MARK)

    @property
    def classes(self) -> list[str]:
        return [self.kind, *["result"] * self.is_result, *["overlaid"] * self.from_overlay]


@dataclass(frozen=True)
class Edge:
    """From what is read to what reads it."""

    source: str
    target: str
    role: Role


@dataclass(frozen=True)
class Graph:
    title: Text
    vertices: tuple[Vertex, ...]
    edges: tuple[Edge, ...]


def method_graph(method: Method, want: Sequence[str] = (), on: date | None = None) -> Graph:
    """Every branch of every edition, or of those in force `on` a date; with `want`, only what leads there."""
    results = _named_by(method, want or method.results)
    vertices: dict[str, Vertex] = {}
    edges: list[Edge] = []
    for name, quantity in method.quantities.items():
        edges += [Edge(other, name, role) for other, role in dependencies(method, name, on).items()]
        for table in {table.name: table for table, _ in table_readings(quantity, on)}.values():
            vertices[TABLE_MARK + table.name] = _table(table)
            edges.append(Edge(TABLE_MARK + table.name, name, Role.VALUE))
        vertices[name] = Vertex(
            name,
            _kind(quantity, quantity.is_input),
            quantity.declared.title,
            quantity.declared.unit.shown,
            name in results,
            quantity.provenance.from_overlay,
        )
    kept = _leading_to(results | _rows_in(method, want), edges) if want else set(vertices)
    return Graph(
        join(", ", (method.title + f" ({method.name})", day(on) if on else "")),
        tuple(vertex for name, vertex in vertices.items() if name in kept),
        tuple(_without_implied_rows([edge for edge in edges if edge.target in kept])),
    )


def scenario_graph(evaluations: Mapping[str, Evaluation], title: Text = Text()) -> Graph:
    """Only the branches that applied, with their values. Rows and a solver's trials share one vertex."""
    names = {
        outcome: f"{calculation}.{outcome.name}".lstrip(".")
        for calculation, evaluation in evaluations.items()
        for outcome in evaluation.outcomes
    }
    answers = {answer.outcome for evaluation in evaluations.values() for answer in evaluation.answers}
    alike: dict[str, list[Outcome]] = {}
    tables: dict[str, Vertex] = {}
    roles: dict[tuple[str, str], Role] = {}
    for outcome, name in names.items():
        alike.setdefault(name, []).append(outcome)
        for read, role in _reads(outcome):
            if read in names and names[read] != name:
                roles[names[read], name] = max(role, roles.get((names[read], name), role))
        for table, _ in tables_read_by(outcome.case.calculation if outcome.case else None):
            tables[TABLE_MARK + table.name] = _table(table)
            roles[TABLE_MARK + table.name, name] = Role.VALUE
    steps = (_step(name, outcomes, not answers.isdisjoint(outcomes)) for name, outcomes in alike.items())
    methods = {evaluation.method.name: evaluation.method.title for evaluation in evaluations.values()}
    return Graph(
        (title or join("; ", methods.values())) + f" ({', '.join(methods)})",
        (*steps, *tables.values()),
        tuple(Edge(source, target, role) for (source, target), role in roles.items()),
    )


def _named_by(method: Method, written: Iterable[str]) -> set[str]:
    """The quantities that the paths end at. A list stands for its main results."""
    paths = [method.path(text, Place("--want")) for text in written]
    ends = {path.lists[-1][0] for path in paths if not path.name}
    main = (method.path(text, method.place) for text in method.results)
    in_rows = {path.name for path in main if path.name and path.lists and path.lists[-1][0] in ends}
    return {path.name for path in paths if path.name} | (
        in_rows or {name for end in ends for name in method.members(end).values()}
    )


def _rows_in(method: Method, written: Iterable[str]) -> set[str]:
    return {name for text in written for name, _ in method.path(text, Place("--want")).lists}


def _leading_to(names: set[str], edges: Iterable[Edge]) -> set[str]:
    graph: nx.DiGraph[str] = nx.DiGraph((edge.source, edge.target) for edge in edges)
    graph.add_nodes_from(names)
    return names.union(*(nx.ancestors(graph, name) for name in names))


def _without_implied_rows(edges: list[Edge]) -> Iterator[Edge]:
    """A sum over `fleet.mass` needs no second line from `fleet`."""
    implied = {(edge.source.rpartition(".")[0], edge.target) for edge in edges}
    return (edge for edge in edges if edge.role != Role.ROWS or (edge.source, edge.target) not in implied)


def _kind(quantity: Quantity, is_input: bool) -> str:
    if quantity.listing:
        return LIST
    return VERDICT if quantity.declared.is_verdict else INPUT if is_input else STEP


def _table(table: Table) -> Vertex:
    from_overlay = any(row.provenance.from_overlay for row in table.rows)
    return Vertex(TABLE_MARK + table.name, TABLE, table.title, from_overlay=from_overlay)


def _reads(outcome: Outcome) -> Iterator[tuple[Outcome, Role]]:
    if outcome.given and outcome.given.link:
        yield outcome.given.link.outcome, Role.VALUE
    terms = calculating_terms(outcome.case) if outcome.case else []
    calculating = {name for term in terms for name in term.names()}
    for read in outcome.reads:
        yield read, Role.VALUE if read.name in calculating else Role.CONDITION


def _step(name: str, outcomes: list[Outcome], is_result: bool) -> Vertex:
    own = [outcome for outcome in outcomes if outcome.frame.host is None]
    is_given = all(o.given or (o.route and o.route.is_default) for o in own or outcomes)
    is_only_held = all(o.given and o.given.origin == HELD for o in outcomes)
    quantity = outcomes[0].quantity
    has_failed = quantity.declared.is_verdict and not all(outcome.value for outcome in own or outcomes)
    return Vertex(
        name,
        FAILED if has_failed else _kind(quantity, is_given and not is_only_held),
        quantity.declared.title,
        _values(own or outcomes),
        is_result,
        any(outcome.case.provenance.from_overlay for outcome in outcomes if outcome.case),
    )


def _values(outcomes: list[Outcome]) -> Text:
    """The one value or, over several rows, their range."""
    declared = outcomes[0].quantity.declared
    different = list(dict.fromkeys(map(shown, outcomes)))
    if len(different) == 1:
        return different[0]
    if declared.kind != NUMBER:
        return say("graph_differs_by_row")
    values = [outcome.value for outcome in outcomes]
    return declared.number(min(values)) + " … " + declared.show(max(values))
