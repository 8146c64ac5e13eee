"""The rows of a list as plain-text tables."""

from collections.abc import Callable, Collection, Sequence

from normativ.evaluate.frame import Frame
from normativ.evaluate.record import Outcome
from normativ.evaluate.tallies import displayed
from normativ.program.declaration import NUMBER, Declaration
from normativ.program.method import ROW_NAME
from normativ.wording.columns import in_blocks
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
    cells = [
        (frame, {outcome.name: _cell(outcome)(lang) + "*" * (outcome in starred) for outcome in outcomes})
        for frame, outcomes in rows
    ]
    first, corner = rows[0][0], say("row_heading")(lang)
    declarations = first.run.method.declarations
    if not _is_crossed([frame for frame, _ in rows]):
        table = [[_heading(f.nesting()), *(row.get(name, "") for name in headings)] for f, row in cells]
        title = declarations[first.positions[-1].list_name].title(lang)
        return [indent + title, *in_blocks([[corner, *headings.values()], *table], indent + "  ")]
    lines = []
    for name, words in headings.items():
        table = _crossed([(frame, row[name]) for frame, row in cells if name in row], corner)
        lines += ["", f"{indent}{declarations[name].title(lang)}: {words}", *in_blocks(table, indent + "  ")]
    return lines[1:]


def _columns(rows: Rows) -> dict[str, Declaration]:
    """What is given, then what is calculated. A column that only repeats the row headings is left out."""
    columns = {outcome.name: outcome.quantity.declared for _, outcomes in rows for outcome in outcomes}
    given = {outcome.name for _, outcomes in rows for outcome in outcomes if outcome.given}
    first = rows[0][0]
    label = first.run.method.listing(first.positions[-1].list_name).named_by
    if label and all(label not in f.givens or f.givens[label].written == f.row_name for f, _ in rows):
        columns.pop(label, None)
    in_order = sorted(columns, key=lambda name: name not in given)
    return {name: columns[name] for name in in_order if columns[name].short_name != ROW_NAME}


def _is_crossed(frames: list[Frame]) -> bool:
    """Whether the same inner rows recur in several outer ones, as pollutants do in each group of vehicles."""
    listing = frames[0].run.method.listing(frames[0].positions[-1].list_name)
    outer_rows = {frame.positions[:-1] for frame in frames}
    return bool(listing.every) and len(outer_rows) > 1 and len(frames) >= _LEAST_CROSSED


def _crossed(cells: list[tuple[Frame, str]], corner: str) -> list[list[str]]:
    """One quantity, with the outer rows down the page and the inner ones across."""
    across = dict(sorted({frame.positions[-1].index: _heading([frame]) for frame, _ in cells}.items()))
    down = {frame.positions[:-1]: _heading(frame.nesting()[:-1]) for frame, _ in cells}
    found = {(frame.positions[:-1], frame.positions[-1].index): cell for frame, cell in cells}
    body = ([name, *(found.get((outer, index), "–") for index in across)] for outer, name in down.items())
    return [[corner, *across.values()], *body]


def _cell(outcome: Outcome) -> Text:
    declared = outcome.quantity.declared
    return declared.number(displayed(outcome)) if declared.kind == NUMBER else declared.show(outcome.value)


def _heading(nesting: list[Frame]) -> str:
    return " / ".join(row.row_name or str(row.positions[-1].index + 1) for row in nesting)
