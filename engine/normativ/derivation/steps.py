"""Builds the steps of a derivation from the record of a calculation."""

from collections.abc import Iterable
from dataclasses import replace

from normativ.derivation.lookups import lookup_step
from normativ.derivation.mathematics import EQUALS, joined, symbol, value_of
from normativ.derivation.notation import Notation
from normativ.derivation.reasons import reason
from normativ.derivation.searches import search_step, with_workings
from normativ.derivation.solvers import iterate_step, solve_step
from normativ.derivation.step import DEFAULT, FORMULA, GIVEN, PINNED, Derivation, Step
from normativ.derivation.substitution import substituted
from normativ.evaluate.frame import Frame
from normativ.evaluate.record import (
    ASSUMED,
    SUPPLIED,
    Finding,
    Given,
    Iteration,
    Match,
    Outcome,
    Search,
)
from normativ.program.calculations import Case, Formula, Iterate, Lookup, Solve
from normativ.program.declaration import BOOLEAN
from normativ.program.provenance import Provenance
from normativ.program.terms import Literal, Term, is_constant, unconverted
from normativ.wording.text import Text, as_text, say


def derive(outcomes: Iterable[Outcome]) -> Derivation:
    """The outcomes and all that they rest on, each after what it uses."""
    inputs: list[Step] = []
    by_host: dict[Outcome | None, list[Step]] = {}
    notations: dict[str, Notation] = {}
    for outcome in with_workings(outcomes):
        if outcome.given and outcome.given.origin in SUPPLIED:
            continue
        method = outcome.frame.run.method
        step = step_of(outcome, notations.setdefault(method.name, Notation(method.declarations)))
        if step.kind == GIVEN or (step.kind == DEFAULT and not step.formula and not outcome.frame.host):
            inputs.append(step)
        else:
            whole = replace(step, inner=tuple(by_host[outcome])) if outcome in by_host else step
            by_host.setdefault(outcome.frame.host, []).append(whole)
    return Derivation(_in_declared_order(inputs), tuple(by_host.get(None, ())))


def step_of(outcome: Outcome, notation: Notation | None = None) -> Step:
    """One step alone, without those worked again inside it."""
    if outcome.given:
        return _given_step(outcome, outcome.given)
    return _calculated_step(outcome, notation or Notation(outcome.frame.run.method.declarations))


def _in_declared_order(inputs: list[Step]) -> tuple[Step, ...]:
    rank = {
        name: index
        for step in inputs[:1]
        for index, name in enumerate(step.outcome.frame.run.method.quantities)
    }

    def position(step: Step) -> tuple[object, ...]:
        return [(rank[at.list_name], at.index) for at in step.outcome.frame.positions], rank[
            step.outcome.name
        ]

    return tuple(sorted({step.name: step for step in inputs}.values(), key=position))


def _given_step(outcome: Outcome, given: Given) -> Step:
    details = (say("typed_as", text=given.written),) if given.is_converted else ()
    if given.link:
        details = (say("taken_from", path=given.link.path),)
    if given.origin == ASSUMED:
        return Step(
            outcome,
            PINNED,
            Provenance(given.place, as_text(str(given.place))),
            details=(say("pinned"), *details),
        )
    return Step(outcome, GIVEN, Provenance(given.place), details=details)


def _calculated_step(outcome: Outcome, notation: Notation) -> Step:
    case, route, scope = outcome.case, outcome.route, outcome.scope
    assert case and route and scope
    step = Step(
        outcome,
        FORMULA,
        # An overlay that takes a value away has chosen the branch, and must be named.
        replace(case.provenance, place=by.place, from_overlay=True)
        if (by := outcome.undefined_by)
        else case.provenance,
        _condition(outcome, case, notation),
        _holding(case, scope, notation),
    )
    match case.calculation, outcome.detail:
        case Lookup() as lookup, Match() as found:
            return lookup_step(step, lookup, found, notation)
        case Solve() as solver, Search() as search:
            return solve_step(step, solver, search, notation)
        case Iterate() as solver, Iteration() as iteration:
            return iterate_step(step, solver, iteration, notation)
        case _, Finding() as finding:
            return search_step(step, finding)
    assert isinstance(case.calculation, Formula)
    term = case.calculation.term
    if route.is_default:
        step = replace(step, kind=DEFAULT, details=(say("by_default"),))
        if is_constant(term):
            return step
    if outcome.quantity.declared.kind == BOOLEAN and not is_constant(term):
        step = replace(step, grounds=reason(term, scope, notation))
    return replace(
        step,
        formula=notation(term),
        substituted=notation.numbers(substituted(term, scope, outcome)),
    )


def _condition(outcome: Outcome, case: Case, notation: Notation) -> Text:
    assert outcome.route
    chosen = [other.when for other in outcome.route.cases] if case.is_otherwise else [case.when]
    conditions = [condition.term for condition in (outcome.applies, *chosen) if condition]
    return joined(say("and"), dict.fromkeys(reason(term, outcome.frame, notation) for term in conditions))


def _holding(case: Case, scope: Frame, notation: Notation) -> Text:
    def held(name: str, term: Term) -> Text:
        declared = notation.declarations[name]
        value = value_of(declared, scope.givens[name].value)
        formula = "" if isinstance(unconverted(term), Literal) else notation(term)
        return value if declared.readings else joined(EQUALS, (symbol(declared), formula, value))

    return joined(", ", (held(name, term) for name, term in case.holding.items()))
