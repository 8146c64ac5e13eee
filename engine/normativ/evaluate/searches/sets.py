"""The rows of a table whose sets lie wholly within a list."""

from collections.abc import Iterator

from normativ.evaluate.record import LISTED, Given, GivenRow
from normativ.evaluate.searches.call import Call
from normativ.program.method import ROW_NAME
from normativ.program.table import SET, Row


def table_sets(call: Call) -> Iterator[GivenRow]:
    table, columns, run = call.arguments.table, call.arguments.columns, call.frame.run
    assert table
    (key,) = table.key_columns(SET)
    present = list(dict.fromkeys(row["key"] for row in call.rows("within")))
    in_force = sorted((row for row in table.rows if run.date in row.period), key=lambda row: row.layer)
    sets: dict[frozenset[str], list[Row]] = {}
    for row in in_force:
        sets.setdefault(row.cells[key], []).append(row)
    for members, rows in sets.items():
        if members <= set(present):
            ordered, place = [member for member in present if member in members], rows[-1].provenance.place
            names = [name for row in rows if isinstance(name := row.cells.get(columns["named_by"]), str)]
            name = names[-1] if names else " + ".join(ordered)
            label = f"{columns['members']}.{ROW_NAME}"
            inner = tuple(
                GivenRow({label: Given(member, place, member, LISTED)}, place) for member in ordered
            )
            values = {
                columns["name"]: Given(name, place, name, LISTED),
                columns["members"]: Given(inner, place),
            }
            yield GivenRow(values, place)
