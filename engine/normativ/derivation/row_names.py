"""The names of rows, for a page with room for each choice's full title."""

from collections.abc import Collection

from normativ.evaluate.frame import Frame
from normativ.program.method import ROW_NAME
from normativ.wording.text import Text, join


def row_words(frame: Frame) -> Text:
    return join(" / ", map(own_words, frame.nesting()))


def own_words(row: Frame, beside: Collection[str] = ()) -> Text:
    """Rows that describe one thing are told apart by a choice, unless its column stands beside the name."""
    row = row.nesting()[-1]
    if row.twin:
        return own_words(row.twin, beside)
    method, listing = row.run.method, row.listing
    name = next((name for name in naming_columns(row) if name in row.givens), None)
    words = _given_words(row, name) if name else row.row_heading
    choices = (
        name for name in row.givens if name not in listing.same and method.declarations[name].vocabulary
    )
    choice = next(choices, None) if listing.same_for else None
    return words + ", " + _given_words(row, choice) if choice and choice not in beside else words


def naming_columns(row: Frame) -> list[str]:
    """The quantities that may name a row, the likeliest first."""
    own = row.run.method.members(row.positions[-1].list_name).get(ROW_NAME)
    return [name for name in (own, row.listing.every, row.listing.named_by) if name]


def _given_words(row: Frame, name: str) -> Text:
    given = row.givens[name]
    title = row.run.method.declarations[name].show(given.value)
    is_code = given.written.isdecimal() and not title.en.isdecimal()
    return join(" ", (given.written, title)) if is_code else title
