"""The rows of a list as a plain-text table."""

from collections.abc import Callable, Collection, Sequence

from normativ.evaluate.frame import Frame
from normativ.evaluate.record import Outcome
from normativ.evaluate.tallies import displayed
from normativ.program.declaration import NUMBER, Declaration
from normativ.program.method import ROW_NAME
from normativ.wording.columns import in_blocks
from normativ.wording.text import Text, Words, join, say


def rows_table(
    rows: Sequence[tuple[Frame, Sequence[Outcome]]],
    heading: Callable[[Declaration], Words],
    indent: str,
    lang: str,
    starred: Collection[Outcome] = (),
) -> list[str]:
    first = rows[0][0]
    columns = {outcome.name: outcome.quantity.declared for _, outcomes in rows for outcome in outcomes}
    given = {outcome.name for _, outcomes in rows for outcome in outcomes if outcome.given}
    in_order = sorted(columns, key=lambda name: name not in given)
    named_by = first.run.method.listing(first.positions[-1].list_name).named_by
    in_order = [name for name in in_order if columns[name].short_name != ROW_NAME]
    # A column that only repeats the row headings is left out.
    if named_by and all(
        named_by not in f.givens or f.givens[named_by].written == f.row_name for f, _ in rows
    ):
        in_order = [name for name in in_order if name != named_by]
    columns = {name: columns[name] for name in in_order}
    table = [
        [say("row_heading")(lang), *(join(", ", (heading(d), d.unit.shown))(lang) for d in columns.values())]
    ]
    for frame, outcomes in rows:
        cells = {outcome.name: _cell(outcome)(lang) + "*" * (outcome in starred) for outcome in outcomes}
        table.append([_row_heading(frame), *(cells.get(name, "") for name in columns)])
    title = first.run.method.declarations[first.positions[-1].list_name].title
    return [indent + title(lang), *in_blocks(table, indent + "  ")]


def _cell(outcome: Outcome) -> Text:
    declared = outcome.quantity.declared
    return declared.number(displayed(outcome)) if declared.kind == NUMBER else declared.show(outcome.value)


def _row_heading(frame: Frame) -> str:
    return " / ".join(row.row_name or str(row.positions[-1].index + 1) for row in frame.nesting())
