"""The rows of a list as tables, and those as plain text."""

from collections import Counter
from collections.abc import Callable, Collection, Sequence

from normativ.derivation.mathematics import joined
from normativ.evaluate.frame import Frame
from normativ.evaluate.record import Outcome
from normativ.evaluate.tallies import displayed
from normativ.program.declaration import NUMBER, Declaration
from normativ.program.method import ROW_NAME
from normativ.program.terms import Value
from normativ.wording.columns import in_blocks, wrapped
from normativ.wording.numerals import cut, is_short
from normativ.wording.text import Text, Words, join, say

Rows = Sequence[tuple[Frame, Sequence[Outcome]]]
Cells = list[tuple[Frame, dict[str, Text]]]
NO_CELL = Text("–", "–")
# With fewer, one table of all the quantities is easier to read than a table for each.
_LEAST_CROSSED = 9


def rows_table(
    rows: Rows,
    heading: Callable[[Declaration], Words],
    indent: str,
    lang: str,
    starred: Collection[Outcome] = (),
) -> list[str]:
    columns, cells = tabulated(rows, starred)
    if not cells:
        return []
    headings = {name: join(", ", (heading(d), d.unit.shown))(lang) for name, d in columns.items()}
    first, corner = rows[0][0], say("row_heading")(lang)
    if not is_crossed([frame for frame, _ in cells]):
        table = [[f.short_label(lang), *(row.get(n, Text())(lang) for n in columns)] for f, row in cells]
        title = first.run.method.declarations[first.positions[-1].list_name].title(lang)
        return [indent + title, *in_blocks([[corner, *headings.values()], *table], indent + "  ")]
    lines = []
    for name, words in headings.items():
        column = [(frame, row[name]) for frame, row in cells if name in row]
        title = f"{indent}{columns[name].title(lang)}: {words}"
        if same := the_same([cell for _, cell in column]):
            lines += [
                "",
                *wrapped(f"{title} = {same(lang)} ({say('wherever_needed')(lang)})".lstrip(), indent),
            ]
        else:
            table = [[cell(lang) for cell in row] for row in crossed(column, lambda frame: frame.row_heading)]
            lines += ["", title, *in_blocks(table, indent + "  ")]
    return lines[1:]


def tabulated(rows: Rows, starred: Collection[Outcome] = ()) -> tuple[dict[str, Declaration], Cells]:
    """The columns by name, and each row that has a cell in any."""
    columns = _columns(rows)
    rounded = {
        outcome.name
        for _, outcomes in rows
        for outcome in outcomes
        if is_rounded(outcome.quantity.declared, outcome.value)
    }

    def cell(outcome: Outcome) -> Text:
        shown = _cell(outcome, outcome.name in rounded)
        return shown + "*" if outcome in starred else shown

    return columns, [
        (frame, {outcome.name: cell(outcome) for outcome in outcomes})
        for frame, outcomes in rows
        if any(outcome.name in columns for outcome in outcomes)
    ]


def the_same(cells: Sequence[Text]) -> Text | None:
    return cells[0] if len(cells) > 1 and len(set(cells)) == 1 else None


def _columns(rows: Rows) -> dict[str, Declaration]:
    """What is given, then what is calculated. A column that only repeats the row headings is left out."""
    columns = {outcome.name: outcome.quantity.declared for _, outcomes in rows for outcome in outcomes}
    given = {outcome.name for _, outcomes in rows for outcome in outcomes if outcome.given}
    label = rows[0][0].listing.named_by
    if label and all(label not in f.givens or f.givens[label].written == f.row_name for f, _ in rows):
        columns.pop(label, None)
    in_order = sorted(columns, key=lambda name: name not in given)
    return {name: columns[name] for name in in_order if columns[name].short_name != ROW_NAME}


def is_crossed(frames: list[Frame]) -> bool:
    """Whether the same inner rows recur in several outer ones, as pollutants do in each group of vehicles."""
    listing = frames[0].listing
    outer_rows = {frame.positions[:-1] for frame in frames}
    recurs = bool(listing.every or listing.for_each) and not listing.ranked_by
    return recurs and len(outer_rows) > 1 and len(frames) >= _LEAST_CROSSED


def crossed(cells: list[tuple[Frame, Text]], words: Callable[[Frame], Text]) -> list[list[Text]]:
    """One quantity, with the outer rows down the page and the inner ones across."""
    # Outer rows may differ in their inner ones, so a column goes by the name, and not by the place.
    named: dict[Frame, tuple[Text, int]] = {}
    namesakes: Counter[object] = Counter()
    for frame, _ in cells:
        namesakes[key := (frame.positions[:-1], words(frame))] += 1
        named[frame] = (key[1], namesakes[key])
    across = list(dict.fromkeys(named[frame] for frame in sorted(named, key=lambda f: f.positions[-1].index)))
    outer = {frame.positions[:-1]: frame for frame, _ in cells}
    found = {(frame.positions[:-1], named[frame]): cell for frame, cell in cells}
    body = [
        [joined(" / ", map(words, frame.nesting()[:-1])), *(found.get((at, key), NO_CELL) for key in across)]
        for at, frame in outer.items()
    ]
    if len(body) > 1 and all(row[1:] == body[0][1:] for row in body):
        body = [[say("every_row"), *body[0][1:]]]
    return [[say("row_heading"), *(name for name, _ in across)], *body]


def _cell(outcome: Outcome, is_cut: bool) -> Text:
    declared = outcome.quantity.declared
    if declared.kind != NUMBER:
        return declared.show(outcome.value)
    return declared.number(cut(outcome.value) if is_cut and not outcome.given else displayed(outcome))


def is_rounded(declared: Declaration, value: Value) -> bool:
    """Short numbers are shown whole, but would stand out in a column where others are rounded."""
    return declared.kind == NUMBER and declared.unit.decimals is None and not is_short(value)
