"""The tables that a method declares: those that its users file."""

import math
from collections.abc import Iterator
from dataclasses import replace

from normativ.derivation.rows import NO_CELL, is_rounded, own_words
from normativ.evaluate.evaluation import Evaluation
from normativ.evaluate.frame import Frame
from normativ.evaluate.record import Outcome
from normativ.evaluate.tallies import displayed
from normativ.figures.values import rows_in, subjects, value_and_reads
from normativ.program.declaration import NUMBER
from normativ.program.figures import TABLE, Figure, Series
from normativ.program.terms import Reference, Value
from normativ.reporting.document import LEFT, Table
from normativ.reporting.tables import align, corner, heading
from normativ.wording.numerals import cut, to_places
from normativ.wording.text import Text, join, say


def filed_tables(evaluation: Evaluation) -> Iterator[tuple[Table, set[Outcome]]]:
    """Each with the outcomes that it shows. A filed number must have its derivation in the report."""
    derived = set(evaluation.outcomes)
    for figure in evaluation.method.figures:
        for frame, caption in subjects(figure, evaluation.root) if figure.kind == TABLE else ():
            rows = rows_in(frame, figure.rows)
            columns = [(series, [_cell(series, row, derived) for row in rows]) for series in figure.series]
            # The last column is what the table is for.
            if any(cell is not None for cell in columns[-1][1]):
                filled = [(series, cells) for series, cells in columns if any(c is not None for c in cells)]
                yield _table(caption, figure, rows, filled), _shown(figure, rows)


def _cell(series: Series, row: Frame, derived: set[Outcome]) -> Value | None:
    value, reads = value_and_reads(row, series.term)
    if value is None or not all(read in derived or read.given for read in reads):
        return None
    if isinstance(series.term, Reference):
        return displayed(reads[0])
    places = series.declared.unit.decimals
    return value if places is None else float(to_places(value, places))


def _shown(figure: Figure, rows: list[Frame]) -> set[Outcome]:
    names = [series.term.name for series in figure.series if isinstance(series.term, Reference)]
    return {outcome for row in rows for name in names if (outcome := row.known(name))}


def _table(
    caption: Text, figure: Figure, rows: list[Frame], columns: list[tuple[Series, list[Value]]]
) -> Table:
    names = [join(" / ", map(own_words, row.nesting()[-len(figure.rows) :])) for row in rows]
    body = [
        [name, *(_words(series, cells[at], cells) for series, cells in columns)]
        for at, name in enumerate(names)
    ]
    has_total = any(series.has_total for series, _ in columns)
    if has_total:
        body.append([say("report_total"), *(_total(series, cells) for series, cells in columns)])
    header = [corner(rows), *(heading(replace(series.declared, symbol=Text())) for series, _ in columns)]
    return Table(caption, header, body, [LEFT, *(align(s.declared) for s, _ in columns)], has_total=has_total)


def _total(series: Series, cells: list[Value]) -> Text:
    """None where a row has no value: unknown is never zero."""
    return _words(series, math.fsum(cells) if series.has_total and None not in cells else None, cells)


def _words(series: Series, value: Value | None, column: list[Value]) -> Text:
    declared = series.declared
    if value is None or declared.kind != NUMBER:
        return NO_CELL if value is None else declared.show(value)
    return declared.number(
        cut(value) if any(c is not None and is_rounded(declared, c) for c in column) else value
    )
