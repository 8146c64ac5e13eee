"""The tables and conclusions that a method declares. They show only what the report derives."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace

from normativ.derivation.mathematics import row, value_of
from normativ.derivation.row_names import row_words
from normativ.derivation.rows import NO_CELL, is_rounded
from normativ.evaluate.evaluation import Evaluation
from normativ.evaluate.frame import Frame
from normativ.evaluate.record import Outcome
from normativ.evaluate.tallies import displayed
from normativ.figures.values import chosen_rows, rows_in, subjects, value_and_reads
from normativ.program.declaration import NUMBER
from normativ.program.figures import BLANK, CONCLUSION, TABLE, Figure, Series
from normativ.program.terms import Reference, Value
from normativ.reporting.document import LEFT, Table
from normativ.reporting.sentences import lowered, stopped
from normativ.reporting.tables import align, heading, rows_named
from normativ.wording.numerals import cut, to_places
from normativ.wording.text import Text, as_text, say

Column = tuple[Series, list[Value | None]]


def declared_tables(evaluation: Evaluation) -> Iterator[tuple[Table, set[Outcome]]]:
    """Each with the outcomes that it shows."""
    derived = set(evaluation.outcomes)
    for figure in evaluation.method.figures:
        for frame, caption in subjects(figure, evaluation.root) if figure.kind == TABLE else ():
            rows = rows_in(frame, figure.rows)
            columns = [(series, [_value(series, each, derived) for each in rows]) for series in figure.series]
            # The last column is what the table is for.
            if any(cell is not None for cell in columns[-1][1]):
                filled = [(series, cells) for series, cells in columns if any(c is not None for c in cells)]
                yield _table(caption, rows, filled), _shown(figure, rows)


def declared_conclusions(evaluation: Evaluation, lang: str) -> Iterator[Text]:
    derived = set(evaluation.outcomes)
    for figure in (figure for figure in evaluation.method.figures if figure.kind == CONCLUSION):
        rows, count = chosen_rows(figure, evaluation.root)
        columns = [(series, [_value(series, each, derived) for each in rows]) for series in figure.series]
        told = [
            _filled(
                figure,
                frame,
                {
                    series.declared.short_name: value_of(series.declared, values[at])
                    for series, values in map(_evened, columns)
                },
                lang,
            )
            for at, frame in enumerate(rows)
            if all(values[at] is not None for _, values in columns)
        ]
        yield from told
        if told and count > len(rows):
            yield say("report_more_rows", count=count - len(rows))


def _filled(figure: Figure, frame: Frame, shown: dict[str, Text], lang: str) -> Text:
    words = lowered(figure.title) if frame.positions else figure.title
    # Every second piece is the name in a blank.
    pieces = (shown[piece] if at % 2 else piece for at, piece in enumerate(re.split(BLANK, words(lang))))
    *body, last = map(as_text, pieces)
    sentence = row(row_words(frame), ": " * bool(frame.positions), *body)
    return stopped(sentence) if last(lang) == "." else row(sentence, last)


def _value(series: Series, frame: Frame, derived: set[Outcome]) -> Value | None:
    value, reads = value_and_reads(frame, series.term)
    if value is None or not all(read in derived or read.given for read in reads):
        return None
    if isinstance(series.term, Reference):
        return displayed(reads[0])
    places = series.declared.unit.decimals
    return value if places is None else float(to_places(value, places))


def _shown(figure: Figure, rows: list[Frame]) -> set[Outcome]:
    names = [series.term.name for series in figure.series if isinstance(series.term, Reference)]
    return {outcome for each in rows for name in names if (outcome := each.known(name))}


def _table(caption: Text, rows: list[Frame], columns: list[Column]) -> Table:
    corner, *names = rows_named(rows, [series.declared.name for series, _ in columns])
    has_total = any(series.has_total and None not in cells for series, cells in columns)
    if has_total:
        names.append([say("report_total"), *[NO_CELL] * (len(corner) - 1)])
    lines = zip(names, *(_cells(column, has_total) for column in columns), strict=True)
    return Table(
        caption,
        [*corner, *(heading(replace(series.declared, symbol=Text())) for series, _ in columns)],
        # A row that was not calculated is left out: its dashes would say that it has nothing.
        [[*name, *cells] for name, *cells in lines if set(cells) != {NO_CELL}],
        [*[LEFT] * len(corner), *(align(series.declared) for series, _ in columns)],
        name_columns=len(corner),
        has_total=has_total,
    )


def _cells(column: Column, with_total: bool) -> list[Text]:
    series, values = column
    declared, known = series.declared, [value for value in values if value is not None]
    if with_total:
        # Unknown is never zero, so a column with a gap has no total.
        values = [*values, math.fsum(known) if series.has_total and len(known) == len(values) else None]
    shown = declared.number if declared.kind == NUMBER else declared.show
    return [NO_CELL if value is None else shown(value) for value in _evened((series, values))[1]]


def _evened(column: Column) -> Column:
    """If any value needs rounding, all are rounded alike."""
    series, values = column
    if not any(is_rounded(series.declared, value) for value in values if value is not None):
        return column
    return series, [None if value is None else cut(value) for value in values]
