"""Follows a result's path through the rows of lists."""

from collections.abc import Iterator

from normativ.errors import refusal
from normativ.evaluate.frame import Frame
from normativ.program.method import ROW_NAME
from normativ.program.paths import Path
from normativ.wording.names import listed


def frames_along(root: Frame, path: Path) -> list[Frame]:
    frames = [root]
    for list_name, choice in path.lists:
        frames = [row for frame in frames for row in _chosen(frame.rows(list_name), list_name, choice, path)]
    return frames


def _chosen(rows: list[Frame], list_name: str, choice: str | None, path: Path) -> list[Frame]:
    if choice is None:
        return rows
    by_name, are_numbered = _names(rows) if rows else ({}, False)
    if choice in by_name:
        return by_name[choice]
    is_index = choice.isdecimal() and len(choice) < 10 and int(choice) < len(rows)
    # Among rows that are named 1, 2, 3, an index would be taken for a name.
    if is_index and not are_numbered:
        return [rows[int(choice)]]
    if named := [row for row in rows if _is_called(row, list_name, choice)]:
        return named
    there = listed(row.row_name or str(index) for index, row in enumerate(rows))
    raise refusal("no_such_row", path.place, path=path.written, row=choice, there=there)


def _names(rows: list[Frame]) -> tuple[dict[str | None, list[Frame]], bool]:
    """The rows by name, and whether any name could be a row's number."""
    prepared = rows[0].run.prepared
    if id(rows) not in prepared:
        by_name: dict[str | None, list[Frame]] = {}
        for row in rows:
            by_name.setdefault(row.row_name, []).append(row)
        # The rows are kept as well, so that no other list can come to have their id.
        prepared[id(rows)] = rows, by_name, any(str(number) in by_name for number in range(len(rows) + 1))
    _, by_name, are_numbered = prepared[id(rows)]
    return by_name, are_numbered


def _is_called(row: Frame, list_name: str, text: str) -> bool:
    method = row.run.method
    name = method.listing(list_name).named_by or method.scoping.resolve(ROW_NAME, list_name)
    vocabulary = method.declarations[name].vocabulary if name else None
    return bool(
        vocabulary and row.row_name and vocabulary.find(text) == (vocabulary.find(row.row_name) or "")
    )


def given_frames(frame: Frame) -> Iterator[Frame]:
    """The frame and all the rows that the user wrote inside it."""
    yield frame
    for name in frame.givens:
        if frame.run.method.quantities[name].listing:
            for row in frame.rows(name):
                yield from given_frames(row)
