"""Finds every input that a stopped calculation lacks, so that the user is told once."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from normativ.errors import Fault, NormativError, fault
from normativ.evaluate.failures import NO_VALUE, MissingError, Need
from normativ.evaluate.frame import Frame
from normativ.evaluate.record import Outcome
from normativ.program.calculations import Case, Edition, Route
from normativ.program.declaration import LIST
from normativ.program.method import Method
from normativ.program.searches import Arguments, Routine
from normativ.program.terms import Aggregate, Junction, Scope, Term, Value
from normativ.wording.names import listed
from normativ.wording.text import Text, join, say

_FEW = 5


def needs_of(outcome: Outcome, edition: Edition, route: Route) -> Iterator[Need]:
    """What the route lacks in every case that is not yet ruled out."""
    frame = outcome.frame
    for condition in (edition.applies, *(advice.when for advice in outcome.quantity.refusals)):
        yield from _needs(condition.term, frame) if condition else ()
    verdicts = [_known(case.when.term, frame) if case.when else None for case in route.cases]
    for case, verdict in zip(route.cases, verdicts, strict=True):
        yield from _needs(case.when.term, frame) if case.when else ()
        if verdict or (verdict is None and True not in verdicts):
            yield from _needs_of_case(case, frame, outcome)


def _needs_of_case(case: Case, frame: Frame, outcome: Outcome) -> Iterator[Need]:
    for term in case.holding.values():
        yield from _needs(term, frame)
    if case.holding:
        frame = frame.holding({name: _known(term, frame) for name, term in case.holding.items()}, outcome)
    if isinstance(case.calculation, Routine):
        yield from _needs_of_search(case.calculation.arguments, frame)
        return
    for term in case.held_terms():
        yield from _needs(term, frame)
    if varied := case.varied():
        yield from _needs(varied[1], frame.holding({varied[0]: None}, outcome))


def _needs_of_search(arguments: Arguments, frame: Frame) -> Iterator[Need]:
    """Each group's values are read in its own rows. What the search varies is no input."""
    if arguments.when and _known(arguments.when, frame) is not True:
        yield from _needs(arguments.when, frame)
        return
    try:
        rows = frame.rows(arguments.rows) if arguments.rows else [frame]
    except MissingError as missing:
        yield from missing.needs
        return
    except NormativError:
        return
    for row in rows:
        for value in arguments.values.values():
            for term in value if isinstance(value, tuple) else (value,):
                yield from _needs(term, row)
        for group in arguments.groups.values():
            yield from _needs_of_search(group, row)


def _known(term: Term, scope: Scope) -> Value:
    try:
        return term.value(scope)
    except (MissingError, NormativError, *NO_VALUE):
        return None


def _needs(term: Term, scope: Scope) -> Iterator[Need]:
    try:
        term.value(scope)
        return
    except MissingError as missing:
        yield from missing.needs
    except (NormativError, *NO_VALUE):
        return
    if isinstance(term, Aggregate):
        for row in _rows(term, scope):
            if term.where and (verdict := _known(term.where, row)) is not True:
                yield from _needs(term.where, row) if verdict is None else ()
            else:
                yield from _needs(term.operand, row)
        return
    for part in term.parts:
        yield from _needs(part, scope)
        if isinstance(term, Junction) and _known(part, scope) == term.deciding:
            return


def _rows(aggregate: Aggregate, scope: Scope) -> list[Scope]:
    try:
        return replace(aggregate, where=None).rows(scope)
    except MissingError:
        return []


def missing_refusal(method: Method, needs: Iterable[Need]) -> NormativError:
    faults: dict[object, Fault] = {}
    for need in needs:
        declared = method.declarations[need.name]
        ways = ways_to_give(method, need.name)
        # A flow and a speed that can each stand for the other are one missing input.
        faults.setdefault(
            (need.place, frozenset(ways)),
            fault(
                "missing_input",
                need.place,
                name=declared.short_name,
                title=declared.title,
                ways=in_words(method, ways),
            ),
        )
    return NormativError(*faults.values())


def ways_to_give(method: Method, name: str) -> list[tuple[str, ...]]:
    """The input itself, the inputs of its routes, and any input that would make it unnecessary."""
    ways: list[tuple[str, ...]] = [(name,)]
    for other, quantity in method.quantities.items():
        for route in (route for edition in quantity.editions for route in edition.routes if route.given):
            if other == name:
                ways.append(route.given)
            elif name in route.given and quantity.is_input and not route.governs:
                ways.append((other,))
    return list(dict.fromkeys(ways))


def in_words(method: Method, ways: list[tuple[str, ...]]) -> Text:
    return join(
        say("or_else"), (join(say("and"), (_with_hint(method, name) for name in way)) for way in ways)
    )


def where_to_give(frame: Frame, name: str) -> str:
    """The input's name or, in a row that the rules supply, the row to write for it."""
    method = frame.run.method
    declared = method.declarations[name]
    key = method.listing(declared.list_name).every if declared.list_name else None
    if not (key and (giver := frame.giver(key))):
        return declared.short_name
    rows, label = (method.declarations[other].short_name for other in (declared.list_name, key))
    return f"{rows}: [{{{label}: {giver.givens[key].value}, {declared.short_name}: …}}]"


def _with_hint(method: Method, name: str) -> Text:
    declared = method.declarations[name]
    hint = declared.unit.shown
    if 0 < len(declared.choices) <= _FEW:
        hint = listed(declared.choices)
    if declared.kind == LIST:
        hint = say("rows_of", names=listed(method.inputs_of(name)))
    if declared.list_name and (key := method.listing(declared.list_name).every):
        label = method.declarations[key].short_name
        hint = join("; ", (hint, say("in_rows_of", rows=declared.list_name, label=label)))
    return join(" ", (declared.short_name, "(" + hint + ")" if hint else ""))
