"""The names of rows, for a page with room for each choice's full title."""

from collections.abc import Collection

from normativ.derivation.mathematics import EQUALS, joined, symbol, value_of
from normativ.evaluate.frame import Frame
from normativ.program.declaration import NUMBER
from normativ.program.method import ROW_NAME
from normativ.wording.text import Text, join

_FEW_INPUTS = 2


def row_words(frame: Frame) -> Text:
    return join(" / ", map(own_words, frame.nesting()))


def own_words(row: Frame, beside: Collection[str] = ()) -> Text:
    """Rows that describe one thing are told apart by a choice, unless its column stands beside the name."""
    row = row.nesting()[-1]
    if row.twin:
        return own_words(row.twin, beside)
    name = next((name for name in naming_columns(row) if name in row.givens), None)
    words = _given_words(row, name) if name else row.row_heading
    choice = telling_choice(row)
    return words + ", " + _given_words(row, choice) if choice and choice not in beside else words


def telling_choice(row: Frame) -> str | None:
    """What differs between the rows of one thing, as the substance does between those of a source."""
    row = row.twin or row
    declarations, listing = row.run.method.declarations, row.listing
    choices = (name for name in row.givens if name not in listing.same and declarations[name].vocabulary)
    return next(choices, None) if listing.same_for else None


def described(row: Frame) -> Text:
    """A row with no name is known by its number and, if they are few, by its inputs: 2 (R = 20 m)."""
    row = row.nesting()[-1]
    declarations, givens = row.run.method.declarations, (row.twin or row).givens
    values = [
        joined(EQUALS, (symbol(declarations[name]), value_of(declarations[name], given.value)))
        for name, given in givens.items()
        if declarations[name].kind == NUMBER
    ]
    if row.row_name is not None or not 0 < len(values) <= _FEW_INPUTS:
        return own_words(row)
    return joined("", (own_words(row), " (", joined("; ", values), ")"))


def naming_columns(row: Frame) -> list[str]:
    """The quantities that may name a row, the likeliest first."""
    own = row.run.method.members(row.positions[-1].list_name).get(ROW_NAME)
    return [name for name in (own, row.listing.every, row.listing.named_by) if name]


def _given_words(row: Frame, name: str) -> Text:
    given = row.givens[name]
    title = row.run.method.declarations[name].show(given.value)
    is_code = given.written.isdecimal() and not title.en.isdecimal()
    return join(" ", (given.written, title)) if is_code else title
