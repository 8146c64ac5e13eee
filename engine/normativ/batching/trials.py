"""Translates `solve` and `iterate`: a program for one trial, and then the answer put back in."""

import itertools
import random
from dataclasses import replace
from functools import partial, reduce

from normativ.batching.execution import SOLVED, Program
from normativ.batching.solving import Iterating, Solving
from normativ.kernel.arithmetic import difference, finite, greater, lesser
from normativ.kernel.cells import Cell, Course, Stop, demands
from normativ.kernel.graph import (
    FALSE,
    INFINITY,
    NAN,
    ONE,
    ZERO,
    Node,
    apply,
    constant,
    invariants,
    node,
    select,
    variable,
)
from normativ.kernel.logic import simplified
from normativ.kernel.translation import Frame, Translation
from normativ.program.calculations import EQUATION, GREATEST, LEAST, MAXIMUM, Iterate, Solve
from normativ.program.terms import Comparison, Junction, Reference, Term
from normativ.units.unit import Unit

_numbers = itertools.count(1)


def solve(translation: Translation, name: str, solver: Solve, frame: Frame, course: Course) -> Node:
    target, goal = solver.target.term, solver.goal
    if goal == EQUATION and isinstance(target, Comparison):
        target = replace(target, signs=("<=",))

    def trial(at: Node) -> Frame:
        return replace(translation.holding(frame, {solver.vary: at}, name), trial=next(_numbers))

    low, high = (translation.finite_value(end, frame, course) for end in (solver.low, solver.high))
    course.stop(Stop.DOUBTFUL, (high < low) | ~finite(high - low))
    # What stops the first sample is known exactly: above all, a missing input.
    with course.aside():
        first = course.read(translation.formula(target, trial(high if goal == LEAST else low)))
    if goal in (LEAST, GREATEST):
        course.stop(Stop.REFUSED, ~first)

    at = variable(next(_numbers))
    is_met, *outputs = _probe(translation, target, trial(at))
    parameters = invariants([*outputs, is_met], [at])
    solving = Solving(name, solver, Program([at, *parameters], outputs), is_met)
    answer = _answer(solving, [low, high, *parameters], course)
    value = course.read(translation.formula(target, trial(answer)))
    if goal in (LEAST, GREATEST):
        course.stop(Stop.DOUBTFUL, ~value)
    return value if goal == MAXIMUM else answer * constant(solver.factor)


def iterate(translation: Translation, name: str, solver: Iterate, frame: Frame, course: Course) -> Node:
    def step(state: list[Node], course: Course) -> list[Node]:
        held = translation.holding(frame, {solver.vary: state[0]}, name)
        held.previous = dict(zip(solver.initially, state[1:], strict=True))
        terms = (solver.next, *map(Reference, solver.initially))
        return [translation.finite_value(term, held, course) for term in terms]

    terms = (solver.start, solver.within, *solver.initially.values())
    start, within, *previous = (translation.finite_value(term, frame, course) for term in terms)
    with course.aside():
        step([start, *previous], course)

    state = [variable(next(_numbers), value.is_boolean) for value in (start, *previous)]
    following = list(state)

    def follow(course: Course) -> Node:
        following[:] = step(state, course)
        return following[0]

    outputs = [translation.attempt(follow).stops, *following]
    parameters = invariants(outputs, state)
    iterating = Iterating(Program([*state, *parameters], outputs), solver.at_most)
    steps = _answer(iterating, [within, start, *previous, *parameters], course)
    course.mark(steps)
    last = [node(SOLVED, steps.operands, (iterating, n), v.is_boolean) for n, v in enumerate(state, 1)]
    return step(last, course)[0] * constant(solver.factor)


def _answer(solver: Solving | Iterating, operands: list[Node], course: Course) -> Node:
    answer = node(SOLVED, [course.where & ~course.stopped, *operands], (solver, 0))
    course.stop(Stop.REFUSED, apply("==", answer, INFINITY))
    course.stop(Stop.DOUBTFUL, ~finite(answer))
    return answer


def _probe(translation: Translation, target: Term, trial: Frame) -> list[Node]:
    """Whether a sample meets the condition, then its state and score, as in `surveys.Samples`."""
    cell = translation.formula(target, trial)
    value, branch = cell.value or FALSE, _branch(cell)
    holds, score = (value, _margin(translation, target, trial)[0]) if value.is_boolean else (FALSE, value)
    return [holds & ~cell.stops, select(cell.stops, ZERO, select(holds, branch, ZERO - branch)), score]


def _branch(target: Cell) -> Node:
    """A positive whole number that differs between two ways through the rules."""
    made: dict[Node, Node] = {}
    for cell, demanded in demands(target).items():
        for where, outcome in cell.marks if cell.trial == target.trial else ():
            made[outcome] = simplified(made.get(outcome, FALSE) | (demanded & where))
    # Whole weights add up exactly, in whatever order.
    weights = random.Random(0)
    branch = ONE
    for outcome, where in made.items():
        weight = constant(weights.getrandbits(32))
        added = branch + weight if outcome.is_boolean else branch + outcome * weight
        branch = select(where & outcome if outcome.is_boolean else where, added, branch)
    return branch


def _margin(translation: Translation, condition: Term, frame: Frame) -> tuple[Node, Unit | None]:
    """As `program.margin`, with NaN for none."""

    def value(term: Term) -> Node | None:
        return translation.attempt(partial(translation.value, term, frame)).value

    if isinstance(condition, Comparison) and not {"==", "!="} & set(condition.signs):
        values = [value(operand) or NAN for operand in condition.operands]
        links = zip(condition.signs, values, values[1:], strict=False)
        spare = [
            difference(right, left) if "<" in sign else difference(left, right) for sign, left, right in links
        ]
        return reduce(lesser, spare), condition.unit.difference
    if not isinstance(condition, Junction):
        return NAN, None
    margin, unit = _margin(translation, condition.operands[0], frame)
    decided = FALSE
    for earlier, operand in itertools.pairwise(condition.operands):
        holds = value(earlier) or FALSE
        decided |= holds if condition.deciding else ~holds
        other, other_unit = _margin(translation, operand, frame)
        both = (greater if condition.deciding else lesser)(margin, other)
        margin = select(decided, margin, select(finite(other), both, NAN) if unit == other_unit else NAN)
    return margin, unit
