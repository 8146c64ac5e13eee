"""The tables of a report: single values, and the rows of lists."""

import re
from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import groupby

from normativ.derivation.mathematics import EQUALS, amount, joined, row, said, symbol, unit_of
from normativ.derivation.row_names import described, naming_columns, own_words, telling_choice
from normativ.derivation.rows import (
    NO_CELL,
    Cells,
    Rows,
    crossed,
    is_crossed,
    tabulated,
    the_same,
)
from normativ.evaluate.frame import Frame
from normativ.evaluate.record import Outcome
from normativ.evaluate.tallies import displayed
from normativ.program.declaration import NUMBER, Declaration
from normativ.reporting.document import CENTER, DASH, LEFT, RIGHT, Table
from normativ.reporting.sentences import lowered
from normativ.result.tree import Branch, largest_few
from normativ.wording.text import LANGUAGES, Text, in_both, join, say

# With more columns, headings are symbols, and a note explains them.
_MOST_TITLED = 5
# More inner rows than this go down the page, where a long table can be cut.
_MOST_ACROSS = 12
# In a table with more rows, a column of one value becomes a note.
_FEW_ROWS = 8


def values_table(caption: Text, values: Sequence[tuple[Outcome, Text]]) -> Table:
    """Each value comes with a remark, which may be empty."""
    rows = []
    for outcome, remark in values:
        declared, value = outcome.quantity.declared, displayed(outcome)
        cells = [NO_CELL, declared.show(value)]
        if declared.kind == NUMBER:
            cells = [symbol(declared), declared.number(value)]
        rows.append([declared.title, *cells, unit_of(declared.unit) or NO_CELL, remark])
    count = 5 if any(remark for _, remark in values) else 4
    header = [say(f"report_{key}") for key in ("quantity", "symbol", "value", "unit", "remark")]
    return Table(
        caption, header[:count], [each[:count] for each in rows], (LEFT, CENTER, CENTER, CENTER, LEFT)[:count]
    )


def list_tables(
    caption: str, rows: Rows, starred: Collection[Outcome] = (), notes: Sequence[Text] = ()
) -> list[Table]:
    """One table or, where the same inner rows recur in several outer ones, one for each quantity."""
    kept = _largest(rows)
    columns, cells = tabulated(kept, starred)
    if not cells:
        return []
    notes = [
        *notes,
        *[say("report_largest_rows", shown=len(kept), count=len(rows))] * (len(kept) < len(rows)),
    ]
    title = say(caption, list=list_title(cells[0][0]))
    if _suits_crossing([frame for frame, _ in cells], len(columns)):
        tables = _crossed_tables(title, columns, cells)
    else:
        tables = [_flat_table(title, columns, cells)]
    tables[-1] = replace(tables[-1], notes=[*tables[-1].notes, *notes])
    return [_with_star_explained(table) if starred else table for table in tables]


def list_title(frame: Frame) -> Text:
    return frame.run.method.declarations[frame.positions[-1].list_name].title


def rows_named(frames: Sequence[Frame], beside: Collection[str] = ()) -> list[list[Text]]:
    """A heading, and then the name of each row: a column for each list that the rows lie in."""
    columns = []
    for rows in zip(*(frame.nesting() for frame in frames), strict=True):
        words = {each: own_words(each, beside) for each in set(rows)}
        first = rows[0].twin or rows[0]
        names = sorted(naming_columns(first), key=lambda name: name not in first.givens)
        if all(each.row_name is None for each in words):
            title = say("report_number")
        else:
            title = first.run.method.declarations[names[0]].title if names else list_title(rows[0])
        columns.append([title, *(words[each] for each in rows)])
    return [list(line) for line in zip(*columns, strict=True)]


def align(declared: Declaration) -> str:
    return RIGHT if declared.unit.decimals else CENTER


def heading(declared: Declaration, is_titled: bool = True) -> Text:
    if not is_titled and declared.kind == NUMBER:
        return joined(", ", (symbol(declared), unit_of(declared.unit)))
    return joined(", ", (with_symbol(declared.title, declared), unit_of(declared.unit)))


def with_symbol(title: Text, declared: Declaration) -> Text:
    """A title such as "Coordinate x" holds its symbol already."""
    is_held = all(declared.symbol(lang).lower() in title(lang).lower().split() for lang in LANGUAGES)
    if declared.kind != NUMBER or not declared.symbol or is_held:
        return title
    # A word in a symbol's place would read as the end of the title.
    if re.fullmatch("[a-zа-яё]{4,}", declared.symbol.ru):
        return row(title, " (", symbol(declared), ")")
    return row(
        in_both(lambda lang: title(lang).removesuffix(" " + declared.symbol(lang))), " ", symbol(declared)
    )


def _suits_crossing(frames: list[Frame], column_count: int) -> bool:
    is_one_line = column_count == 1 and len(frames[0].positions) > 1 and bool(frames[0].listing.every)
    return (is_crossed(frames) or is_one_line) and len(set(map(own_words, frames))) <= _MOST_ACROSS


def _largest(rows: Rows) -> Rows:
    """Of a ranked list, the rows that a summary shows."""
    kept = []
    for _, group in groupby(rows, key=lambda each: each[0].positions[:-1]):
        branches = [Branch(frame, {outcome.name: outcome for outcome in own}) for frame, own in group]
        kept += [(branch.frame, list(branch.values.values())) for branch in largest_few(branches)]
    return kept


def _flat_table(caption: Text, columns: dict[str, Declaration], cells: Cells) -> Table:
    notes = []
    level = _level_columns(columns, cells) if len(cells) > _FEW_ROWS else {}
    if level and len(level) < len(columns):
        notes.append(said("report_in_every_row", values=joined("; ", level.values())))
        columns = {name: declared for name, declared in columns.items() if name not in level}
    # It is part of a row's name, so it stands in each part of a table that is too wide.
    telling = {name: columns[name] for name in [telling_choice(cells[0][0])] if name and name in columns}
    columns = telling | columns
    is_titled = len(columns) <= _MOST_TITLED
    legend = [row(symbol(d), DASH, lowered(d.title)) for d in columns.values() if d.kind == NUMBER]
    if legend and not is_titled:
        notes.insert(0, row(joined("; ", legend), "."))
    corner, *names = rows_named([frame for frame, _ in cells], columns)
    header = [*corner, *(heading(declared, is_titled) for declared in columns.values())]
    body = [
        [*name, *(own.get(key, NO_CELL) for key in columns)]
        for name, (_, own) in zip(names, cells, strict=True)
    ]
    aligns = [*[LEFT] * len(corner), *map(align, columns.values())]
    return Table(caption, header, body, aligns, notes, name_columns=len(corner) + len(telling))


def _level_columns(columns: dict[str, Declaration], cells: Cells) -> dict[str, Text]:
    found = {name: the_same([own.get(name, NO_CELL) for _, own in cells]) for name in columns}
    return {name: _statement(columns[name], cell) for name, cell in found.items() if cell}


def _statement(declared: Declaration, cell: Text) -> Text:
    if declared.kind != NUMBER:
        return row(lowered(declared.title), DASH, cell)
    return row(with_symbol(lowered(declared.title), declared), EQUALS, amount(cell, declared.unit))


def _crossed_tables(caption: Text, columns: dict[str, Declaration], cells: Cells) -> list[Table]:
    tables, level = [], []
    for name, declared in columns.items():
        column = [(frame, own[name]) for frame, own in cells if name in own]
        if same := the_same([cell for _, cell in column]):
            level.append(_statement(declared, same))
        else:
            (_, *across), *body = crossed(column, described)
            aligns = [LEFT, *[align(declared)] * len(across)]
            corner = join(" / ", rows_named([frame.nesting()[-2] for frame, _ in column])[0])
            tables.append(Table(heading(declared), [corner, *across], body, aligns))
    if not tables:
        return [_flat_table(caption, columns, cells)]
    if level:
        note = said("report_wherever", list=list_title(cells[0][0]), values=joined("; ", level))
        tables[-1] = replace(tables[-1], notes=[note])
    return tables


def _with_star_explained(table: Table) -> Table:
    texts = (*table.notes, *(cell for each in table.rows for cell in each[1:]))
    if not any("*" in text.en for text in texts):
        return table
    return replace(table, notes=[*table.notes, join(" ", ("*", say("by_default")))])
