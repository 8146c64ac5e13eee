"""The kernel says which warnings are due in a row. They get their words here, from the evaluator."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from normativ.evaluate.advice import disagreements_on, warnings_about
from normativ.evaluate.failures import RefusedError
from normativ.evaluate.frame import Frame
from normativ.evaluate.record import Outcome
from normativ.wording.text import Text, say

LEFT_OUT, STUCK, DISAGREEMENT, PASSED_OVER, ADVICE = range(5)


class Notice(NamedTuple):
    kind: int
    name: str
    # The step that a stuck quantity did not follow, or the quantity for which an input was passed over.
    other: str = ""


def worded(notices: Sequence[Notice], root: Frame) -> list[Text]:
    """Only what the words need is calculated."""
    return list(dict.fromkeys(_words(notices, root)))


def _words(notices: Sequence[Notice], root: Frame) -> Iterator[Text]:
    refused: dict[Text, list[str]] = {}
    stuck: dict[str, list[str]] = {}
    texts: list[Text] = []
    results = root.run.method.results
    for kind, name, other in sorted(
        notices, key=lambda n: results.index(n.name) if n.name in results else -1
    ):
        if kind == LEFT_OUT:
            try:
                root.outcome(name)
            except RefusedError as error:
                refused.setdefault(error.faults[0].cause, []).append(name)
        elif kind == STUCK:
            stuck.setdefault(name, []).append(other)
        elif kind == DISAGREEMENT:
            texts += disagreements_on(root, name)
        elif kind == PASSED_OVER:
            texts.append(say("input_passed_over", name=name, other=other))
        else:
            texts += warnings_about([Outcome(root.run.method.quantities[name], root)])
    yield from (say("left_out", names=", ".join(names), cause=cause) for cause, names in refused.items())
    yield from (say("pin_held", name=name, host=", ".join(hosts)) for name, hosts in stuck.items())
    yield from texts
