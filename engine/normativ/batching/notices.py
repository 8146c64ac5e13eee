"""The kernel says which warnings are due in a row. They get their words here, from the evaluator."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from normativ.batching.columns import Array, Columns, Rows
from normativ.batching.execution import Operand
from normativ.evaluate.advice import disagreements_on
from normativ.evaluate.evaluation import root_frame
from normativ.evaluate.failures import RefusedError
from normativ.evaluate.frame import Frame
from normativ.evaluate.notices import filled
from normativ.evaluate.record import Outcome
from normativ.program.method import Advice
from normativ.wording.text import Text, say

LEFT_OUT, STUCK, DISAGREEMENT, PASSED_OVER, ADVICE = range(5)
# Calculates the values in a warning's text for some of the rows in which it is due, and says which rows.
Blanks = Callable[[], tuple[Array, list[Operand]]]
# Once so many rows have been worded, the rest will be too, and their blanks are calculated together.
TOGETHER_FROM = 50


class Notice(NamedTuple):
    kind: int
    name: str
    # The step that a stuck quantity did not follow, or the quantity for which an input was passed over.
    other: str = ""
    # Which of the quantity's own warnings it is.
    number: int = 0


class Notices:
    def __init__(self, columns: Columns, count: int) -> None:
        self._columns, self._count = columns, count
        self._due: dict[Notice, Array] = {}
        self._blanks: dict[Notice, list[Blanks]] = {}
        self._values: dict[Notice, Array] = {}
        self._worded = 0
        self._shown = root_frame(columns.method, columns.request, {}, columns.request.inputs_place)

    def add(self, notice: Notice, rows: Rows, is_due: Operand, blanks: Blanks | None) -> None:
        if notice not in self._due:
            self._due[notice] = np.zeros(self._count, bool)
        self._due[notice][rows] = is_due
        if blanks:
            self._blanks.setdefault(notice, []).append(blanks)

    def worded(self, row: int) -> list[Text]:
        """Only what the words need is calculated."""
        self._worded += 1
        due = [notice for notice, rows in self._due.items() if rows[row]]
        root = None
        texts: list[Text] = []
        if any(notice.kind != ADVICE for notice in due):
            root = self._columns.root(row)
            texts += _of_engine(due, root)
        for notice in (notice for notice in due if notice.kind == ADVICE):
            advice = self._columns.method.quantities[notice.name].warnings[notice.number]
            frame = self._with_blanks(notice, advice, row) or (root := root or self._columns.root(row))
            texts.append(filled(advice.text, advice, frame))
        return list(dict.fromkeys(texts))

    def _with_blanks(self, notice: Notice, advice: Advice, row: int) -> Frame | None:
        """A frame that knows nothing but the values in the text."""
        if self._worded < TOGETHER_FROM:
            return None
        if notice not in self._values:
            self._values[notice] = np.full((self._count, len(advice.blanks)), np.nan)
            for rows, columns in (blanks() for blanks in self._blanks.pop(notice, ())):
                for index, column in enumerate(columns):
                    self._values[notice][rows, index] = column
        frame, quantities = self._shown, self._columns.method.quantities
        values = dict(zip(advice.blanks.values(), self._values[notice][row].tolist(), strict=True))
        frame.outcomes = {name: Outcome(quantities[name], frame, value) for name, value in values.items()}
        return None if any(map(math.isnan, values.values())) else frame


def _of_engine(notices: Sequence[Notice], root: Frame) -> Iterator[Text]:
    """The warnings that are no rule's own."""
    refused: dict[Text, list[str]] = {}
    for name in (name for name in root.run.method.results if Notice(LEFT_OUT, name) in notices):
        try:
            root.outcome(name)
        except RefusedError as error:
            refused.setdefault(error.faults[0].cause, []).append(name)
    yield from (say("left_out", names=", ".join(names), cause=cause) for cause, names in refused.items())
    stuck = [notice for notice in notices if notice.kind == STUCK]
    for name in dict.fromkeys(notice.name for notice in stuck):
        yield say("pin_held", name=name, host=", ".join(n.other for n in stuck if n.name == name))
    for notice in notices:
        if notice.kind == DISAGREEMENT:
            yield from disagreements_on(root, notice.name)
        elif notice.kind == PASSED_OVER:
            yield say("input_passed_over", name=notice.name, other=notice.other)
