"""The tables of a report: single values, and the rows of lists."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from normativ.derivation.mathematics import EQUALS, amount, joined, row, said, symbol, unit_of
from normativ.derivation.rows import (
    NO_CELL,
    Cells,
    Rows,
    crossed,
    is_crossed,
    own_words,
    row_words,
    tabulated,
    the_same,
)
from normativ.evaluate.frame import Frame
from normativ.evaluate.record import Outcome
from normativ.evaluate.tallies import displayed
from normativ.program.declaration import NUMBER, Declaration
from normativ.program.method import ROW_NAME
from normativ.reporting.document import CENTER, DASH, LEFT, RIGHT, Table, lowered
from normativ.wording.text import LANGUAGES, Text, join, say

# A table is whole up to the first number of rows; a longer one is cut to the second.
WHOLE_RECORD, WORKING = (600, 50), (60, 20)
Length = tuple[int, int]
# The rows of a ranked list that are shown inside each row around it.
_LARGEST = 5
# With more columns, headings are symbols, and a note explains them.
_MOST_TITLED, _SHORT_TITLE = 5, 20
# More inner rows than this go down the page, where a long table can be cut.
_MOST_ACROSS = 12
# In a table with more rows, a column of one value becomes a note.
_FEW_ROWS = 8


def values_table(caption: Text, values: Sequence[tuple[Outcome, Text]]) -> Table:
    """Each value comes with a remark, which may be empty."""
    rows = []
    for outcome, remark in values:
        declared, value = outcome.quantity.declared, displayed(outcome)
        if declared.kind == NUMBER:
            rows.append(
                [
                    declared.title,
                    symbol(declared),
                    declared.number(value),
                    unit_of(declared.unit) or NO_CELL,
                    remark,
                ]
            )
        else:
            rows.append([declared.title, NO_CELL, declared.show(value), NO_CELL, remark])
    count = 5 if any(remark for _, remark in values) else 4
    header = [say(f"report_{key}") for key in ("quantity", "symbol", "value", "unit", "remark")]
    return Table(
        caption, header[:count], [each[:count] for each in rows], (LEFT, CENTER, CENTER, CENTER, LEFT)[:count]
    )


def list_tables(
    caption: str, rows: Rows, length: Length, starred: Collection[Outcome] = (), notes: Sequence[Text] = ()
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
    return [_cut(_with_star_explained(table) if starred else table, length) for table in tables]


def list_title(frame: Frame) -> Text:
    return frame.run.method.declarations[frame.positions[-1].list_name].title


def corner(frames: Sequence[Frame]) -> Text:
    """The heading over the names of rows."""
    first, listing = frames[0], frames[0].listing
    method = first.run.method
    name = listing.every or listing.named_by or method.members(first.positions[-1].list_name).get(ROW_NAME)
    if all(row_words(frame).en.isdecimal() for frame in frames):
        return say("report_number")
    return method.declarations[name].title if name and len(first.positions) == 1 else say("report_name")


def align(declared: Declaration) -> str:
    return RIGHT if declared.unit.decimals else CENTER


def heading(declared: Declaration, is_titled: bool = True) -> Text:
    if not is_titled and _needs_legend(declared):
        return joined(", ", (symbol(declared), unit_of(declared.unit)))
    # A title such as "Coordinate x" holds its symbol already.
    is_held = any(declared.symbol(lang).lower() in declared.title(lang).lower().split() for lang in LANGUAGES)
    name = symbol(declared) if declared.kind == NUMBER and not is_held else ""
    return joined(", ", (joined(" ", (declared.title, name)), unit_of(declared.unit)))


def _needs_legend(declared: Declaration) -> bool:
    return declared.kind == NUMBER or len(declared.title.ru) > _SHORT_TITLE


def _suits_crossing(frames: list[Frame], column_count: int) -> bool:
    is_one_line = column_count == 1 and len(frames[0].positions) > 1 and bool(frames[0].listing.every)
    return (is_crossed(frames) or is_one_line) and len(
        {frame.positions[-1] for frame in frames}
    ) <= _MOST_ACROSS


def _largest(rows: Rows) -> Rows:
    ranked_by = rows[0][0].listing.ranked_by if rows else None
    if not ranked_by:
        return rows
    groups: dict[object, list[tuple[Frame, Sequence[Outcome]]]] = {}
    for frame, outcomes in rows:
        groups.setdefault(frame.positions[:-1], []).append((frame, outcomes))

    def size(each: tuple[Frame, Sequence[Outcome]]) -> float:
        found = each[0].known(ranked_by) or each[0].givens.get(ranked_by)
        return found.value if found else float("-inf")

    return [each for group in groups.values() for each in sorted(group, key=size, reverse=True)[:_LARGEST]]


def _flat_table(caption: Text, columns: dict[str, Declaration], cells: Cells) -> Table:
    notes = []
    level = _level_columns(columns, cells) if len(cells) > _FEW_ROWS else {}
    if level and len(level) < len(columns):
        notes.append(said("report_in_every_row", values=joined("; ", level.values())))
        columns = {name: declared for name, declared in columns.items() if name not in level}
    is_titled = len(columns) <= _MOST_TITLED
    legend = [row(symbol(d), DASH, lowered(d.title)) for d in columns.values() if _needs_legend(d)]
    if legend and not is_titled:
        notes.insert(0, row(joined("; ", legend), "."))
    return Table(
        caption,
        [corner([frame for frame, _ in cells]), *(heading(d, is_titled) for d in columns.values())],
        [[row_words(frame), *(own.get(name, NO_CELL) for name in columns)] for frame, own in cells],
        [LEFT, *map(align, columns.values())],
        notes,
    )


def _level_columns(columns: dict[str, Declaration], cells: Cells) -> dict[str, Text]:
    found = {name: the_same([own.get(name, NO_CELL) for _, own in cells]) for name in columns}
    return {name: _statement(columns[name], cell) for name, cell in found.items() if cell}


def _statement(declared: Declaration, cell: Text) -> Text:
    if declared.kind != NUMBER:
        return row(lowered(declared.title), DASH, cell)
    return row(lowered(declared.title), " ", symbol(declared), EQUALS, amount(cell, declared.unit))


def _crossed_tables(caption: Text, columns: dict[str, Declaration], cells: Cells) -> list[Table]:
    tables, level = [], []
    for name, declared in columns.items():
        column = [(frame, own[name]) for frame, own in cells if name in own]
        if same := the_same([cell for _, cell in column]):
            level.append(_statement(declared, same))
        else:
            (_, *across), *body = crossed(column, own_words)
            aligns = [LEFT, *[align(declared)] * len(across)]
            tables.append(
                Table(
                    heading(declared),
                    [corner([frame.nesting()[-2] for frame, _ in column]), *across],
                    body,
                    aligns,
                )
            )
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


def _cut(table: Table, length: Length) -> Table:
    whole, shown = length
    if len(table.rows) <= whole:
        return table
    note = say("report_first_rows", shown=shown, count=len(table.rows))
    return replace(table, rows=table.rows[:shown], notes=[*table.notes, note])
