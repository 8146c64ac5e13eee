"""The pass-or-fail results, each with its margin."""

from contextlib import suppress
from dataclasses import replace

from normativ.derivation.mathematics import amount, said
from normativ.derivation.notation import Notation
from normativ.derivation.reasons import reason
from normativ.errors import NormativError
from normativ.evaluate.answers import Answer
from normativ.evaluate.failures import NO_VALUE, MissingError
from normativ.evaluate.frame import Frame
from normativ.frozen import frozen
from normativ.program.calculations import Formula
from normativ.program.margin import Margin, margin
from normativ.program.terms import Junction, Term
from normativ.wording.numerals import numeral
from normativ.wording.text import Text, join


@frozen
class Verdict:
    answer: Answer
    reason: Text = Text()
    margin: Margin | None = None
    # The other limits that fail, after the one that decided.
    further: tuple["Verdict", ...] = ()

    @property
    def words(self) -> Text:
        outcome = self.answer.outcome
        declared = outcome.quantity.declared
        return join(": ", ("" if declared.readings else declared.title, declared.show(outcome.value)))

    @property
    def spare(self) -> Text:
        """By how much it holds or fails, in words."""
        own = Text()
        if self.margin:
            size = amount(numeral(abs(self.margin.value)), self.margin.unit)
            own = said("margin" if self.answer.outcome.value else "shortfall", value=size)
        rest = [part for other in self.further for part in (other.reason, other.spare)]
        return join("; ", (own, *rest)) if rest else own


def verdict_of(answer: Answer) -> Verdict:
    first, *further = grounds_of(answer)
    return replace(first, further=tuple(further))


def grounds_of(answer: Answer) -> list[Verdict]:
    """The first limit that fails decides a verdict, but a later one may fail by more: each is a ground."""
    case, scope = answer.outcome.case, answer.outcome.scope
    if not (case and scope and isinstance(case.calculation, Formula)):
        return [Verdict(answer)]
    term, notation = case.calculation.term, Notation(scope.run.method.declarations)
    parts = [term]
    if isinstance(term, Junction) and term.name == "and" and not answer.outcome.value:
        parts = [part for part in term.operands if _fails(part, scope)]
    return [Verdict(answer, reason(part, scope, notation), margin(part, scope)) for part in parts]


def _fails(limit: Term, scope: Frame) -> bool:
    """One that the verdict did not need may lack its inputs."""
    with scope.run.reading(), suppress(MissingError, NormativError, *NO_VALUE):
        return not limit.value(scope)
    return False
