"""A solver's probe as one Python function, for the thousands of trials whose record nobody would read."""

from collections.abc import Callable

from normativ.evaluate.frame import Frame
from normativ.evaluate.source import CLOSE, Source
from normativ.evaluate.survey import Sample
from normativ.program.calculations import MAXIMUM, Solve
from normativ.program.terms import Comparison, Reference, Term, Value


def shortcut(solver: Solve, target: Term, trial: Frame) -> Callable[[float], Sample]:
    """Whatever does not follow the varied quantity is read from this trial, once."""
    source, bound = trial.run.prepared.get(id(solver), (None, None))
    # In another row, other inputs may be given.
    if source is None or not source.suits(trial):
        source = Source(trial, solver.vary)
        bound = source.compiled(_sampling(source, solver.goal, target), Sample)
        trial.run.prepared[id(solver)] = source, bound

    def read(number: int) -> Value:
        with trial.run.reading():
            return source.fixed[number].value(trial)

    probe: Callable[[float], Sample] = bound(read)
    return probe


def _sampling(source: Source, goal: str, target: Term) -> list[str]:
    """The fields of a sample, as `solving` finds them with frames."""
    match target:
        case _ if goal == MAXIMUM:
            return [f"return result(at, False, {source.term(target)}, marks)"]
        case Comparison(operands, (("<" | "<=" | ">" | ">=") as sign,)):
            return [
                f"left, right = {', '.join(map(source.term, operands))}",
                "if not isfinite(left - right): give_up()",
                f"if {CLOSE.format('left', 'right')}: left = right",
                f"holds = left {sign} right",
                "spare = right - left" if "<" in sign else "spare = left - right",
                "return result(at, holds, spare, marks | holds)",
            ]
        case Reference():
            return [f"return result(at, {source.term(target)}, None, marks)"]
    return ["give_up()"]
