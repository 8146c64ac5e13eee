"""Makes the frames of a list's rows."""

from collections.abc import Iterable

from normativ.evaluate.frame import Frame, Position
from normativ.evaluate.record import GivenRow, listed_row
from normativ.program.method import ROW_NAME


def _written_rows(frame: Frame, name: str) -> Iterable[GivenRow]:
    """The rows that the user wrote, and those that the rules write for the user."""
    method = frame.run.method
    listing, giver = method.listing(name), frame.giver(name)
    written: tuple[GivenRow, ...] = giver.givens[name].value if giver else ()
    if listing.distinct:
        columns = ((method.declarations[column].list_name, column) for column in listing.distinct)
        texts = [row.outcome(column).value for other, column in columns for row in frame.rows(other)]
        return [listed_row(f"{name}.{ROW_NAME}", text, frame.place) for text in dict.fromkeys(texts)]
    if listing.every:
        choices = method.declarations[listing.every].choices
        rows = {choice: listed_row(listing.every, choice, frame.place) for choice in choices}
        return (rows | {row.values[listing.every].value: row for row in written}).values()
    if giver or listing.is_optional:
        return written
    raise frame.need(name)


def made_rows(frame: Frame, name: str) -> list[Frame]:
    method = frame.run.method
    listing = method.listing(name)
    sources: list[tuple[GivenRow, Frame | None]]
    if listing.for_each:
        sources = [(GivenRow({}, twin.place), twin) for twin in frame.rows(listing.for_each)]
    else:
        sources = [(row, None) for row in _written_rows(frame, name)]
    columns = frozenset(method.members(name).values())
    # From inside a row, its own list and the lists around it are still the outer frame's.
    varied = frame.affected(*listing.varies)
    local = (columns | varied) - {name, *(at.list_name for at in frame.positions)}
    if frame.parent and name not in frame.columns and not listing.for_each:
        # Rows that are made anew share with the first ones whatever has not changed.
        sources = [(given, twin) for (given, _), twin in zip(sources, frame.parent.rows(name), strict=True)]
        local &= frame.varied
    givers = {other: frame.giver(other) for other in listing.varies}
    inherited = {other: giver for other, giver in givers.items() if giver and giver.columns != columns}
    rows = []
    for index, (given, twin) in enumerate(sources):
        row = Frame(frame.run, given.values, given.place, frame, local)
        row.positions = (*frame.positions, Position(name, index))
        row.columns, row.twin, row.inherited, row.varied = columns, twin, inherited, varied
        rows.append(row)
    return rows
