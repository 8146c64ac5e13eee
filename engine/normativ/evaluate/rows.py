"""Makes the frames of a list's rows."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from normativ.evaluate.frame import Frame, Position
from normativ.evaluate.record import FOUND, LISTED, Given, GivenRow, Outcome, listed_row
from normativ.evaluate.searching import found_rows
from normativ.program.method import ROW_NAME

Sources = Iterable[tuple[GivenRow, Frame | None]]


def made_rows(frame: Frame, name: str) -> list[Frame]:
    listing = frame.run.method.listing(name)
    if listing.for_each:
        return row_frames(
            frame, name, ((GivenRow({}, twin.place), twin) for twin in frame.rows(listing.for_each))
        )
    if listing.search and not frame.giver(name):
        with frame.run.reading() as reads:
            rows = row_frames(frame, name, ((row, None) for row in found_rows(listing.search, frame)))
        for row in rows:
            _rest_on(row, reads)
        return rows
    written = _written_rows(frame, name)
    if frame.parent and name not in frame.columns:
        # Rows that are made anew share with the first ones whatever has not changed.
        return row_frames(frame, name, zip(written, frame.parent.rows(name), strict=True), frame.varied)
    return row_frames(frame, name, ((row, None) for row in written))


def row_frames(frame: Frame, name: str, sources: Sources, only: frozenset[str] | None = None) -> list[Frame]:
    """A frame for each row, with the row that it repeats. With `only`, nothing else may differ from it."""
    method = frame.run.method
    listing = method.listing(name)
    columns = frozenset(method.members(name).values())
    # From inside a row, its own list and the lists around it are still the outer frame's.
    varied = frame.affected(*listing.varies)
    local = (columns | varied) - {name, *(at.list_name for at in frame.positions)}
    if only is not None:
        local &= only
    givers = {other: frame.giver(other) for other in listing.varies}
    inherited = {other: giver for other, giver in givers.items() if giver and giver.columns != columns}
    rows: list[Frame] = []
    for given, twin in sources:
        row = Frame(frame.run, given.values, given.place, frame, local)
        row.positions = (*frame.positions, Position(name, len(rows)))
        row.columns, row.twin, row.inherited, row.varied = columns, twin, inherited, varied
        if listing.where:
            with frame.run.reading():
                if not listing.where.value(row):
                    continue
        rows.append(row)
    return rows


def _rest_on(row: Frame, reads: list[Outcome]) -> None:
    """What a search found has no step of its own, and is explained by what the search read."""
    for name, given in row.givens.items():
        if given.origin == FOUND:
            row.outcomes[name] = Outcome(
                row.run.method.quantities[name], row, given.value, given, reads=reads
            )


def _written_rows(frame: Frame, name: str) -> Iterable[GivenRow]:
    """The rows that the user wrote, and those that the rules write for the user."""
    method = frame.run.method
    listing, giver = method.listing(name), frame.giver(name)
    written: tuple[GivenRow, ...] = giver.givens[name].value if giver else ()
    if listing.distinct:
        return _distinct_rows(frame, name)
    if listing.every:
        choices = method.declarations[listing.every].choices
        rows = {choice: listed_row(listing.every, choice, frame.place) for choice in choices}
        return (rows | {row.values[listing.every].value: row for row in written}).values()
    if giver or listing.is_optional:
        return written
    raise frame.need(name)


def _distinct_rows(frame: Frame, name: str) -> Iterable[GivenRow]:
    method, label = frame.run.method, f"{name}.{ROW_NAME}"
    vocabulary = method.declarations[label].vocabulary
    rows: dict[str, GivenRow] = {}
    for column in method.listing(name).distinct:
        for row in _rows_with(frame, column, method.declarations[name].list_name):
            outcome = row.outcome(column)
            if outcome.value in rows:
                continue
            given = Given(outcome.value, frame.place, outcome.value, LISTED)
            # An open set of names has no spelling of its own for every row, so each keeps the user's.
            if vocabulary and vocabulary.is_open and outcome.given:
                given = replace(given, place=outcome.given.place, written=outcome.given.written)
            rows[outcome.value] = GivenRow({label: given}, given.place)
    return rows.values()


def _rows_with(frame: Frame, name: str, around: str) -> Iterator[Frame]:
    """The rows that hold this quantity, however deep below the list `around`."""
    list_name = frame.run.method.declarations[name].list_name
    if list_name == around:
        yield frame
    else:
        for outer in _rows_with(frame, list_name, around):
            yield from outer.rows(list_name)
