"""The rows of a list as plain-text tables."""

from collections.abc import Callable, Collection, Sequence

from normativ.evaluate.frame import Frame
from normativ.evaluate.record import Outcome
from normativ.evaluate.tallies import displayed
from normativ.program.declaration import NUMBER, Declaration
from normativ.program.method import ROW_NAME
from normativ.wording.columns import in_blocks, wrapped
from normativ.wording.numerals import cut, is_short
from normativ.wording.text import Text, Words, join, say

Rows = Sequence[tuple[Frame, Sequence[Outcome]]]
# With fewer, one table of all the quantities is easier to read than a table for each.
_LEAST_CROSSED = 9


def rows_table(
    rows: Rows,
    heading: Callable[[Declaration], Words],
    indent: str,
    lang: str,
    starred: Collection[Outcome] = (),
) -> list[str]:
    headings = {name: join(", ", (heading(d), d.unit.shown))(lang) for name, d in _columns(rows).items()}
    rounded = {outcome.name for _, outcomes in rows for outcome in outcomes if _is_rounded(outcome)}
    cells = [
        (frame, {o.name: _cell(o, o.name in rounded)(lang) + "*" * (o in starred) for o in outcomes})
        for frame, outcomes in rows
        if any(outcome.name in headings for outcome in outcomes)
    ]
    if not cells:
        return []
    first, corner = rows[0][0], say("row_heading")(lang)
    declarations = first.run.method.declarations
    if not _is_crossed([frame for frame, _ in cells]):
        table = [[f.short_label(lang), *(row.get(name, "") for name in headings)] for f, row in cells]
        title = declarations[first.positions[-1].list_name].title(lang)
        return [indent + title, *in_blocks([[corner, *headings.values()], *table], indent + "  ")]
    lines = []
    for name, words in headings.items():
        column = [(frame, row[name]) for frame, row in cells if name in row]
        title = f"{indent}{declarations[name].title(lang)}: {words}"
        if len({cell for _, cell in column}) == 1 and len(column) > 1:
            lines += [
                "",
                *wrapped(f"{title} = {column[0][1]} ({say('wherever_needed')(lang)})".lstrip(), indent),
            ]
        else:
            lines += ["", title, *in_blocks(_crossed(column, corner, lang), indent + "  ")]
    return lines[1:]


def _columns(rows: Rows) -> dict[str, Declaration]:
    """What is given, then what is calculated. A column that only repeats the row headings is left out."""
    columns = {outcome.name: outcome.quantity.declared for _, outcomes in rows for outcome in outcomes}
    given = {outcome.name for _, outcomes in rows for outcome in outcomes if outcome.given}
    label = rows[0][0].listing.named_by
    if label and all(label not in f.givens or f.givens[label].written == f.row_name for f, _ in rows):
        columns.pop(label, None)
    in_order = sorted(columns, key=lambda name: name not in given)
    return {name: columns[name] for name in in_order if columns[name].short_name != ROW_NAME}


def _is_crossed(frames: list[Frame]) -> bool:
    """Whether the same inner rows recur in several outer ones, as pollutants do in each group of vehicles."""
    listing = frames[0].listing
    outer_rows = {frame.positions[:-1] for frame in frames}
    return bool(listing.every or listing.for_each) and len(outer_rows) > 1 and len(frames) >= _LEAST_CROSSED


def _crossed(cells: list[tuple[Frame, str]], corner: str, lang: str) -> list[list[str]]:
    """One quantity, with the outer rows down the page and the inner ones across."""
    across = dict(sorted({(frame.positions[-1].index, frame.row_heading(lang)) for frame, _ in cells}))
    down = {frame.positions[:-1]: frame.nesting()[-2].short_label(lang) for frame, _ in cells}
    found = {(frame.positions[:-1], frame.positions[-1].index): cell for frame, cell in cells}
    body = [[name, *(found.get((outer, index), "–") for index in across)] for outer, name in down.items()]
    if len(body) > 1 and all(row[1:] == body[0][1:] for row in body):
        body = [[say("every_row")(lang), *body[0][1:]]]
    return [[corner, *across.values()], *body]


def _cell(outcome: Outcome, is_rounded: bool) -> Text:
    declared = outcome.quantity.declared
    if declared.kind != NUMBER:
        return declared.show(outcome.value)
    return declared.number(cut(outcome.value) if is_rounded and not outcome.given else displayed(outcome))


def _is_rounded(outcome: Outcome) -> bool:
    """Short numbers are shown whole, but would stand out in a column where others are rounded."""
    declared = outcome.quantity.declared
    return declared.kind == NUMBER and declared.unit.decimals is None and not is_short(outcome.value)
