"""The rows of a list as a plain-text table."""

from collections.abc import Callable, Collection, Sequence

from normativ.evaluate.frame import ROW_NAME, Frame
from normativ.evaluate.record import Outcome
from normativ.program.declaration import NUMBER, Declaration
from normativ.wording.columns import aligned
from normativ.wording.numerals import numeral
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
    columns = {name: columns[name] for name in in_order if columns[name].short_name != ROW_NAME}
    table = [
        [say("row_heading")(lang), *(join(", ", (heading(d), d.unit.shown))(lang) for d in columns.values())]
    ]
    for frame, outcomes in rows:
        cells = {outcome.name: _cell(outcome)(lang) + "*" * (outcome in starred) for outcome in outcomes}
        table.append([_row_heading(frame), *(cells.get(name, "") for name in columns)])
    title = first.run.method.declarations[first.positions[-1].list_name].title
    return [indent + title(lang), *aligned(table, indent + "  ")]


def _cell(outcome: Outcome) -> Text:
    declared = outcome.quantity.declared
    return numeral(outcome.value) if declared.kind == NUMBER else declared.show(outcome.value)


def _row_heading(frame: Frame) -> str:
    return " / ".join(row.row_name or str(row.positions[-1].index + 1) for row in frame.nesting())
