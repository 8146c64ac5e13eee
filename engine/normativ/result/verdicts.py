"""The pass-or-fail results, each with its margin."""

from normativ.derivation.mathematics import amount, said
from normativ.derivation.notation import Notation
from normativ.derivation.reasons import reason
from normativ.evaluate.answers import Answer
from normativ.frozen import frozen
from normativ.program.calculations import Formula
from normativ.program.margin import Margin, margin
from normativ.wording.numerals import numeral
from normativ.wording.text import Text, join


@frozen
class Verdict:
    answer: Answer
    reason: Text = Text()
    margin: Margin | None = None

    @property
    def words(self) -> Text:
        outcome = self.answer.outcome
        declared = outcome.quantity.declared
        return join(": ", ("" if declared.readings else declared.title, declared.show(outcome.value)))

    @property
    def spare(self) -> Text:
        """By how much it holds or fails, in words."""
        if not self.margin:
            return Text()
        size = amount(numeral(abs(self.margin.value)), self.margin.unit)
        return said("margin" if self.answer.outcome.value else "shortfall", value=size)


def verdict_of(answer: Answer) -> Verdict:
    case, scope = answer.outcome.case, answer.outcome.scope
    if not (case and scope and isinstance(case.calculation, Formula)):
        return Verdict(answer)
    term = case.calculation.term
    return Verdict(answer, reason(term, scope, Notation(scope.run.method.declarations)), margin(term, scope))
