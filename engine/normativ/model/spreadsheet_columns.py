"""Which column of a spreadsheet holds which cell of a table's row."""

from collections.abc import Mapping
from contextlib import suppress

from normativ.errors import NormativError, Place, refusal
from normativ.program.table import EXACT, SET
from normativ.reading.nodes import Node, optional_items, optional_words
from normativ.reading.scalars import read_number
from normativ.spreadsheets.columns import Column
from normativ.spreadsheets.headings import Field, Fields
from normativ.spreadsheets.table import Table
from normativ.units.spelling import read_unit
from normativ.units.unit import PLAIN
from normativ.wording.names import suggestion
from normativ.wording.text import LANGUAGES, say

# What a row may say of itself. Each has its usual headings in the catalogue.
_ABOUT_ROW = ("from", "until", "title", "aliases", "ref", "basis", "note", "exempt")
IN_LANGUAGES = tuple(f"{key}.{lang}" for key in ("title", "note") for lang in LANGUAGES)
ORDINAL = "№"
Columns = Mapping[str, Mapping[str, Node]]


def fields_of(columns: Columns) -> Fields:
    about = (Field(key, (key,), _spellings(key)) for key in _ABOUT_ROW)
    own = (_field(name, column) for name, column in columns.items() if "across" not in column)
    others = (Field(key, (key,)) for key in IN_LANGUAGES)
    return Fields((*own, *about, *others, Field(ORDINAL, (ORDINAL,), _spellings("ordinal"))))


def _spellings(key: str) -> tuple[str, ...]:
    return tuple(spelling for lang in LANGUAGES for spelling in say(f"row_heading_{key}")(lang).split(", "))


def _field(name: str, column: Mapping[str, Node]) -> Field:
    title, symbol = (optional_words(column, key) for key in ("title", "symbol"))
    is_text = "one_of" in column or match_of(column) in (EXACT, SET)
    is_number = column["type"].text() == "number" if "type" in column else not is_text
    written = column.get("unit")
    unit = read_unit(written.text(), written.place) if written and written.value else PLAIN
    symbols, titles = (
        tuple(filter(None, texts)) for texts in ((name, symbol.ru, symbol.en), (title.ru, title.en))
    )
    return Field(name, symbols, titles, unit if is_number else None)


def match_of(column: Mapping[str, Node]) -> str:
    return column["key"].text() if "key" in column else ""


def columns_across(table: Table, columns: Columns) -> dict[str, list[Column]]:
    """Where a key runs across the page, a value has a column for each point: `loss 1`, `loss 2`.

    Any heading that is neither one of these nor a field's is refused here.
    """
    points = [item.text() for column in columns.values() for item in optional_items(column, "across")]
    values = [name for name, column in columns.items() if points and "key" not in column]
    wanted = {(name, _sense(point)): f"{name} {point}" for name in values for point in points}
    taken = {column.index for name, column in table.columns.items() if name not in values}
    found: dict[tuple[str, object], int] = {}
    for index, heading in enumerate(map(" ".join, table.header.headings)):
        if heading and index not in taken:
            key = _value_and_point(heading, values)
            if key not in wanted or key in found:
                names = [field.name for field in fields_of(columns).fields if field.name not in values]
                hint = suggestion(heading, [*names, *wanted.values()])
                place = table.sheet.place(table.header.line, index)
                raise refusal("rows_file_column", place, heading=heading, hint=hint)
            found[key] = index
    given = {name for name, _ in found}
    if lacking := [heading for key, heading in wanted.items() if key[0] in given and key not in found]:
        raise refusal("missing_key", table.sheet.place(table.header.line), key=lacking[0])
    return {
        name: [Column(found[name, _sense(point)], _field(name, columns[name]), "") for point in points]
        for name in values
        if name in given
    }


def _value_and_point(heading: str, values: list[str]) -> tuple[str, object]:
    """With one column of values, its name may be left out."""
    name, _, point = heading.partition(" ")
    return (values[0], _sense(heading)) if len(values) == 1 and name not in values else (name, _sense(point))


def _sense(heading: str) -> object:
    with suppress(NormativError):
        typed = read_number(Node(heading, Place("")), "")
        return typed.number, typed.unit
    return heading.casefold()
