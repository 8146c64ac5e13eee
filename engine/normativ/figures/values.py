"""Values for a figure. Whatever cannot be calculated is absent, never an error."""

import math
from collections.abc import Iterator, Mapping, Sequence

from normativ.derivation.mathematics import EQUALS, joined, symbol, value_of
from normativ.derivation.notation import Notation
from normativ.derivation.row_names import row_words
from normativ.errors import NormativError
from normativ.evaluate.failures import NO_VALUE, MissingError
from normativ.evaluate.frame import Frame
from normativ.evaluate.record import Outcome
from normativ.program.figures import Figure, Series
from normativ.program.terms import Term, Value, is_constant
from normativ.wording.text import Text, join, say

_ABSENT = (MissingError, NormativError, RecursionError, *NO_VALUE)
# A long list has figures for only so many of its rows.
_MOST_FIGURES = 8


def value_in(frame: Frame, term: Term) -> Value | None:
    return value_and_reads(frame, term)[0]


def value_and_reads(frame: Frame, term: Term) -> tuple[Value | None, list[Outcome]]:
    try:
        with frame.run.reading() as reads:
            value = term.value(frame)
    except _ABSENT:
        return None, []
    return None if isinstance(value, float) and not math.isfinite(value) else value, reads


def rows_in(frame: Frame, lists: Sequence[str]) -> list[Frame]:
    rows = [frame]
    try:
        for name in lists:
            rows = [row for outer in rows for row in outer.rows(name)]
    except _ABSENT:
        return []
    return rows


def holding(frame: Frame, values: Mapping[str, Value]) -> Frame:
    if not values:
        return frame
    return frame.holding(values, Outcome(frame.run.method.quantities[next(iter(values))], frame))


def chosen_rows(figure: Figure, root: Frame) -> tuple[list[Frame], int]:
    """The frames that it is shown for, and the number of all that it applies to."""
    rows = [
        row for row in rows_in(root, figure.for_each) if figure.when is None or value_in(row, figure.when)
    ]
    if rank := figure.ranked_by:
        ranks = {row: value_in(row, rank) for row in rows}
        rows.sort(key=lambda row: math.inf if (found := ranks[row]) is None else -found)
    return rows[:_MOST_FIGURES], len(rows)


def subjects(figure: Figure, root: Frame) -> Iterator[tuple[Frame, Text]]:
    """Each frame that the figure is drawn in, with its caption."""
    rows, count = chosen_rows(figure, root)
    cut = " (" + say("figure_of_rows", shown=len(rows), count=count) + ")" if count > len(rows) else ""
    for row in rows:
        held = {name: value_in(row, term) for name, term in figure.holding.items()}
        yield holding(row, held), join(": ", (figure.title, row_words(row))) + cut


def named(series: Series, frame: Frame) -> Text:
    """Its symbol, or else its formula."""
    declared = series.declared
    return symbol(declared) if declared.name else Notation(frame.run.method.declarations)(series.term)


def stated(series: Series, frame: Frame, value: Value) -> Text:
    shown = value_of(series.declared, value)
    if is_constant(series.term):
        return series.declared.title or shown
    return joined(EQUALS, (named(series, frame), shown)) if isinstance(value, float) else shown
