"""A formula's terms as nodes."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from normativ.kernel.arithmetic import compared, finite, hidden, operated
from normativ.kernel.cells import Course, Stop
from normativ.kernel.graph import FALSE, TRUE, ZERO, Node, constant, either
from normativ.program.terms import (
    Aggregate,
    Comparison,
    Converted,
    Junction,
    Literal,
    Operation,
    Question,
    Reference,
    Term,
    Value,
)

if TYPE_CHECKING:
    from normativ.kernel.translation import Frame, Translation

_OF_NO_ROWS = {"sum": ZERO, "count": ZERO, "all": TRUE, "any": FALSE}


class Codebook:
    """Numbers for texts, so that a kernel holds none of a user's words."""

    def __init__(self) -> None:
        # Never empty, so that there is always an option to pick.
        self.codes = {"": 0}

    def code(self, text: str) -> int:
        return self.codes.setdefault(text, len(self.codes))

    def constant(self, value: Value) -> Node:
        return constant(self.code(value) if isinstance(value, str) else value)


def require_finite(value: Node, course: Course) -> Node:
    """A division by zero or an overflow shows as NaN or infinity, and the evaluator must look at the row."""
    course.stop(Stop.DOUBTFUL, ~finite(value))
    return value


@dataclass(frozen=True)
class Terms:
    translation: "Translation"
    frame: "Frame"
    course: Course

    def value(self, term: Term) -> Node:
        if supplied := self.translation.supplied(term, self.frame, self.course):
            return supplied
        match term:
            case Literal(value):
                return self.translation.codebook.constant(value)
            case Reference(name):
                return self.course.read(self.translation.cell(name, self.frame))
            case Converted(operand, factor):
                return self.value(operand) * constant(factor)
            case Operation(operands, name):
                values = self._values(operands)
                for value in hidden(name, values):
                    require_finite(value, self.course)
                return operated(name, values)
            case Question(question, name):
                return self._answer(question, name)
            case Junction():
                return self._junction(term)
            case Comparison():
                return self._comparison(term)
            case Aggregate():
                return self._aggregate(term)
        raise self.course.ended(Stop.UNCOVERED)

    def _values(self, terms: Sequence[Term]) -> list[Node]:
        course = self.course
        values: list[Node] = []
        for term in terms:
            position = len(course.halts)
            try:
                value = self.value(term)
            finally:
                # An earlier operand that has no value stops the evaluator first, and in another way.
                if any(halt.kinds - {Stop.DOUBTFUL, Stop.FAILED} for halt in course.halts[position:]):
                    course.doubt_before(position, either(~finite(earlier) for earlier in values))
            values.append(value)
        return values

    def _answer(self, question: str, name: str) -> Node:
        if question == "given":
            return self.translation.given(name, self.frame)
        if question == "previous":
            if name not in self.frame.previous:
                raise self.course.ended(Stop.DOUBTFUL)
            return self.frame.previous[name]
        cell = self.translation.cell(name, self.frame)
        defined = ~self.course.catch(cell, Stop.UNDEFINED)
        self.course.mark(defined)
        with self.course.branch(defined):
            require_finite(cell.value or ZERO, self.course)
        return defined

    def _junction(self, junction: Junction) -> Node:
        undecided = TRUE
        for operand in junction.operands:
            if undecided is not FALSE:
                with self.course.branch(undecided):
                    value = self.value(operand)
                    undecided &= ~value if junction.deciding else value
        return ~undecided if junction.deciding else undecided

    def _comparison(self, comparison: Comparison) -> Node:
        values = self._values(comparison.operands)
        for value in values if comparison.is_numeric else ():
            require_finite(value, self.course)
        holds = TRUE
        for sign, left, right in zip(comparison.signs, values, values[1:], strict=False):
            link = compared(sign, left, right)
            with self.course.branch(holds):
                self.course.mark(link)
            holds &= link
        return holds

    def _aggregate(self, aggregate: Aggregate) -> Node:
        """Only over a list that has no rows."""
        stop = self.translation.lack_of_rows(aggregate.lists[0])
        if stop or aggregate.name not in _OF_NO_ROWS:
            raise self.course.ended(stop or Stop.UNCOVERED)
        return _OF_NO_ROWS[aggregate.name]
