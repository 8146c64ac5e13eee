"""Values put into the words of an error or a warning."""

import re
from collections.abc import Iterable

from normativ.errors import NormativError, refusal
from normativ.evaluate.failures import MissingError
from normativ.evaluate.frame import Frame
from normativ.evaluate.record import Outcome
from normativ.evaluate.tallies import displayed
from normativ.program.method import Advice
from normativ.wording.text import Text, in_both, join, say


def stated(outcomes: Iterable[Outcome]) -> Text:
    """`H = 35 m, dT = 100 K`"""
    pairs = ((outcome.quantity.declared, shown(outcome)) for outcome in dict.fromkeys(outcomes))
    return join(", ", (value if d.readings else f"{d.short_name} = " + value for d, value in pairs))


def shown(outcome: Outcome) -> Text:
    return outcome.quantity.declared.show(displayed(outcome))


def no_value(outcome: Outcome, reads: list[Outcome]) -> NormativError:
    rule = (outcome.case or outcome.quantity).provenance.place
    values = stated(reads) or say("these_inputs")
    return refusal("no_value", outcome.frame.blame(reads[::-1]), name=outcome.name, values=values, rule=rule)


def filled(text: Text, advice: Advice, frame: Frame) -> Text:
    """The rule's own sentence with each {name} replaced by its value. It is no format string."""
    values = {blank: _value_or_name(frame, name) for blank, name in advice.blanks.items()}
    return in_both(lambda lang: re.sub(r"\{(\w+)\}", lambda blank: values[blank[1]](lang), text(lang)))


def _value_or_name(frame: Frame, name: str) -> Text:
    declared = frame.run.method.declarations[name]
    try:
        return shown(frame.outcome(name))
    except (MissingError, NormativError):
        return declared.symbol
