"""The steps of `solve` and `iterate`, with their approximations."""

from dataclasses import replace

from normativ.derivation.mathematics import EQUALS, amount, joined, row, said, symbol, value_of
from normativ.derivation.notation import Notation
from normativ.derivation.reasons import reason
from normativ.derivation.step import ITERATE, SOLVE, Step
from normativ.derivation.substitution import substituted
from normativ.evaluate.frame import Frame
from normativ.evaluate.record import Iteration, Search
from normativ.program.calculations import EQUATION, MAXIMUM, Iterate, Solve
from normativ.program.declaration import with_unit
from normativ.program.terms import Comparison, Converted
from normativ.wording.numerals import SUBSCRIPT, numeral
from normativ.wording.text import Text, say

_TRIAL_DIGITS = 6


def solve_step(step: Step, solver: Solve, search: Search, notation: Notation) -> Step:
    varied = notation.declarations[solver.vary]
    *trials, answer = (_trial(step, solver, frame, notation) for frame in search.approximations)
    searched = say(
        "searched", low=varied.show(search.low), high=varied.show(search.high), trials=search.trials
    )
    return replace(
        step,
        kind=SOLVE,
        formula=said(f"goal_{solver.goal}", vary=symbol(varied), target=notation(solver.target.term)),
        details=(searched, *trials, said("put_back", trial=answer)),
    )


def _trial(step: Step, solver: Solve, frame: Frame, notation: Notation) -> Text:
    varied, target = notation.declarations[solver.vary], solver.target.term
    at = row(symbol(varied), EQUALS, value_of(varied, frame.givens[solver.vary].value, _TRIAL_DIGITS), ": ")
    if solver.goal == MAXIMUM:
        reached = value_of(step.outcome.quantity.declared, target.value(frame), _TRIAL_DIGITS)
        return row(at, notation(target), EQUALS, reached)
    if solver.goal == EQUATION and isinstance(target, Comparison):
        sides = (amount(numeral(side.value(frame), _TRIAL_DIGITS), target.unit) for side in target.operands)
        return row(at, joined(say("against"), sides))
    return row(at, reason(target, frame, notation))


def iterate_step(step: Step, solver: Iterate, iteration: Iteration, notation: Notation) -> Step:
    varied, method = notation.declarations[solver.vary], step.outcome.frame.run.method

    def numbered(number: int) -> Text:
        return symbol(varied, str(number).translate(SUBSCRIPT))

    first = iteration.frames[0]
    initially = (
        row(symbol(method.declarations[name], "₀"), EQUALS, value_of(method.declarations[name], value))
        for name, value in first.previous.items()
    )
    start = dict.fromkeys(
        (numbered(1), notation(solver.start), value_of(varied, first.givens[solver.vary].value))
    )
    details = [joined("; ", (joined(EQUALS, start), *initially))]
    for number, frame in enumerate(iteration.frames, 2):
        numbers = notation.numbers(substituted(solver.next, frame, step.outcome))
        details.append(
            joined(EQUALS, (numbered(number), numbers, value_of(varied, solver.next.value(frame))))
        )
    within = with_unit(numeral(iteration.within), varied.unit.difference)
    last = solver.next if solver.factor == 1 else Converted(solver.next, solver.factor)
    return replace(
        step,
        kind=ITERATE,
        formula=notation(solver.next),
        substituted=notation.numbers(substituted(last, iteration.frames[-1], step.outcome)),
        details=(say("approximations", within=within), *details),
    )
