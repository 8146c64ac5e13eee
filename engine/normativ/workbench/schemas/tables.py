"""The schema of a file in tables/."""

from collections.abc import Mapping

from normativ.check.table_rows import DATED_KEYS, ROW_KEYS
from normativ.check.tables import COLUMN_KEYS
from normativ.errors import Place
from normativ.model.library import TABLE_KEYS
from normativ.model.tables import ADDED_ROWS_KEYS
from normativ.program.table import MATCHES, Column
from normativ.rulebook import Rulebook
from normativ.wording.text import join, say
from normativ.workbench.schemas.declarations import NAMES, TABLE_NAME, shared_definitions, shared_shapes
from normativ.workbench.schemas.shapes import (
    FLAG,
    Schema,
    by_name,
    choice,
    defined,
    described,
    finished,
    record,
    several,
    where,
)


def tables_schema(rulebook: Rulebook, lang: str) -> Schema:
    column = shared_shapes() | {"key": choice(MATCHES), "across": NAMES, "hold_edge": FLAG, "names_row": FLAG}
    shapes = shared_shapes() | {
        **dict.fromkeys(("table", "names_from"), TABLE_NAME),
        **dict.fromkeys(("optional_words", "ambiguous", "invariants"), NAMES),
        "columns": by_name(record("column", COLUMN_KEYS, column)),
        # The name of a spreadsheet, or the rows themselves.
        "rows": several({"if": {"type": "object"}, "then": defined("row")}),
    }
    known = {name: rulebook.table(name, Place(name)).columns for name in sorted(rulebook.library.tables)}
    added = {
        "propertyNames": choice(ADDED_ROWS_KEYS),
        "allOf": [
            where("table", name, {"rows": several(_own_keys(columns))}) for name, columns in known.items()
        ],
    }
    schema = record("table", TABLE_KEYS, shapes, ["table"]) | {
        "if": {"required": ["columns"]},
        "then": {"required": ["title"]},
        "else": added,
        "definitions": shared_definitions(rulebook.library) | {"row": _row()},
    }
    return finished(schema, say("schema_tables"), lang)


def _row() -> Schema:
    """Its other keys are the table's columns."""
    shapes = shared_shapes() | {"exempt": FLAG, "aliases": NAMES}
    cells = {"additionalProperties": several(NAMES)}
    return (
        record("row", ROW_KEYS, shapes | {"editions": several(record("row", DATED_KEYS, shapes) | cells)})
        | cells
    )


def _own_keys(columns: Mapping[str, Column]) -> Schema:
    """In a file that adds rows to a known table, a misspelt column shows at once."""
    properties = {
        name: described(
            {"examples": column.declared.choices} if column.declared.choices else {},
            join(", ", (column.declared.title, column.declared.unit.shown)),
        )
        for name, column in columns.items()
    }
    return {"properties": properties, "propertyNames": choice((*columns, *ROW_KEYS))}
