"""Values put into the words of an error or a warning."""

import re
from collections.abc import Iterable

from normativ.errors import NormativError
from normativ.evaluate.failures import MissingError
from normativ.evaluate.frame import Frame
from normativ.evaluate.record import Outcome
from normativ.program.method import Advice
from normativ.wording.text import Text, in_both, join


def stated(outcomes: Iterable[Outcome]) -> Text:
    """`H = 35 m, dT = 100 K`"""
    return join(", ", (f"{o.quantity.declared.short_name} = " + shown(o) for o in dict.fromkeys(outcomes)))


def shown(outcome: Outcome) -> Text:
    return outcome.quantity.declared.show(outcome.value)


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
