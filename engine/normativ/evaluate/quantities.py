"""Calculates one quantity: picks its edition, route and case, and does only that."""

import math

from normativ.errors import Fault, fault, refusal
from normativ.evaluate.failures import NO_VALUE, InapplicableError, MissingError, RefusedError, UndefinedError
from normativ.evaluate.frame import Frame
from normativ.evaluate.iterating import iterate
from normativ.evaluate.lookups import look_up
from normativ.evaluate.missing import needs_of
from normativ.evaluate.notices import filled, no_value, shown, stated
from normativ.evaluate.record import HELD, Outcome
from normativ.evaluate.searching import search
from normativ.evaluate.solving import solve
from normativ.program.calculations import Case, Edition, Formula, Iterate, Lookup, Route, Solve
from normativ.program.searches import Routine
from normativ.program.terms import Value
from normativ.wording.names import listed
from normativ.wording.numerals import day
from normativ.wording.text import say


def calculate(frame: Frame, name: str) -> Outcome:
    run = frame.run
    ways, route = run.ways[name], frame.route(name)
    outcome, edition = Outcome(ways.quantity, frame), ways.edition
    if route is None and (giver := frame.giver(name)):
        return _as_given(outcome, giver)
    if edition is None:
        periods = listed(edition.period.shown for edition in outcome.quantity.editions)
        raise refusal("no_edition_of", run.date_place, name=name, date=day(run.date), periods=periods)
    if route is None:
        raise frame.need(name)
    outer, run.reads = run.reads, outcome.reads
    try:
        follow(outcome, edition, route)
    except MissingError as missing:
        raise MissingError([*missing.needs, *needs_of(outcome, edition, route)]) from None
    except InapplicableError as error:
        # An input that the rules cannot supply here must be given.
        if error.name == name and outcome.quantity.is_input:
            raise frame.need(name) from None
        raise
    finally:
        run.reads = outer
    if outcome.quantity.valid:
        frame.outcomes[name] = outcome
        require_valid(outcome)
    return outcome


def _as_given(outcome: Outcome, giver: Frame) -> Outcome:
    frame, given = outcome.frame, giver.givens[outcome.name]
    if giver is frame:
        outcome.given, outcome.value = given, given.value
        return outcome
    routes = (route for edition in outcome.quantity.editions for route in edition.routes)
    if given.origin != HELD and outcome.name not in frame.columns and any(not r.is_default for r in routes):
        varied_by = frame.host.name if frame.host and not frame.columns else frame.positions[-1].list_name
        if (outcome.name, varied_by) not in frame.run.stuck:
            frame.run.stuck.append((outcome.name, varied_by))
    return giver.outcome(outcome.name)


def follow(outcome: Outcome, edition: Edition, route: Route) -> None:
    """Fills in the outcome by this route."""
    frame, outcome.route, outcome.applies = outcome.frame, route, edition.applies
    try:
        if edition.applies or outcome.quantity.refusals:
            _require_applicable(outcome)
        outcome.case = case = _case(outcome, route)
        outcome.scope = frame
        if case.holding:
            held = {name: term.value(frame) for name, term in case.holding.items()}
            outcome.scope = frame.holding(held, outcome)
        outcome.value = _value(case, outcome.scope, outcome)
        if isinstance(outcome.value, float) and not math.isfinite(outcome.value):
            raise OverflowError
    except NO_VALUE:
        raise no_value(outcome, frame.run.reads) from None


def _require_applicable(outcome: Outcome) -> None:
    frame, reads = outcome.frame, outcome.frame.run.reads
    if outcome.applies and not outcome.applies.term.value(frame):
        cited = outcome.quantity.provenance
        words = {
            "condition": outcome.applies.written,
            "values": stated(reads) or say("not_all_given"),
            "note": "" if cited.basis in ("corrected", "derived") else cited.note,
        }
        found = fault("not_applicable", frame.blame(reads), name=outcome.name, **words)
        error = InapplicableError(found, by=cited)
        error.name = outcome.name
        raise error
    for advice in outcome.quantity.refusals:
        with frame.run.reading() as asked:
            if advice.when.term.value(frame):
                cause, remedy = filled(advice.text, advice, frame), filled(advice.remedy, advice, frame)
                raise RefusedError(Fault(frame.blame(asked), cause, remedy))


def _case(outcome: Outcome, route: Route) -> Case:
    last = route.cases[-1]
    if len(route.cases) == 1 and not last.when:
        return last
    frame = outcome.frame
    holding = [(case, case.when) for case in route.cases if case.when and case.when.term.value(frame)]
    if len(holding) == 1:
        return holding[0][0]
    if not holding and last.is_otherwise:
        return last
    words = {"name": outcome.name, "values": stated(frame.run.reads)}
    if not holding:
        raise refusal("cases_gap", route.cases[0].provenance.place, **words)
    (_, first), (_, second) = holding[:2]
    raise refusal("cases_overlap", second.place, first=first.written, second=second.written, **words)


def _value(case: Case, scope: Frame, outcome: Outcome) -> Value:
    match case.calculation:
        case Formula() as formula:
            return formula.term.value(scope)
        case Lookup() as lookup:
            return look_up(lookup, scope, outcome)
        case Solve() as solver:
            return solve(solver, scope, outcome)
        case Iterate() as solver:
            return iterate(solver, scope, outcome)
        case Routine() as routine:
            return search(routine, scope, outcome)


def require_valid(outcome: Outcome) -> None:
    valid, frame = outcome.quantity.valid, outcome.frame
    with frame.run.reading() as reads:
        try:
            if valid is None or valid.term.value(frame):
                return
        except (MissingError, UndefinedError):
            return
        except NO_VALUE:
            raise no_value(outcome, reads) from None
    declared = outcome.quantity.declared
    raise refusal(
        "invalid_input" if outcome.given else "invalid_result",
        frame.blame([outcome]),
        name=declared.short_name,
        title=declared.title,
        value=shown(outcome),
        condition=valid.written,
    )
