"""The pass-or-fail results, each with its margin."""

from normativ.derivation.notation import Notation
from normativ.derivation.reasons import reason
from normativ.evaluate.answers import Answer
from normativ.frozen import frozen
from normativ.program.calculations import Formula
from normativ.program.margin import Margin, margin
from normativ.wording.text import Text


@frozen
class Verdict:
    answer: Answer
    reason: Text = Text()
    margin: Margin | None = None


def verdict_of(answer: Answer) -> Verdict:
    case, scope = answer.outcome.case, answer.outcome.scope
    if not (case and scope and isinstance(case.calculation, Formula)):
        return Verdict(answer)
    term = case.calculation.term
    return Verdict(answer, reason(term, scope, Notation(scope.run.method.declarations)), margin(term, scope))
