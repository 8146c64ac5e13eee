"""The keys that a quantity and a table's column share: what it is, and where it comes from."""

from normativ.check.declarations import CHOICE_KEYS, TYPES
from normativ.model.library import Library
from normativ.program.provenance import BASES
from normativ.units.unit import Unit, definitions
from normativ.wording.text import LANGUAGES
from normativ.workbench.schemas.shapes import (
    DATE,
    FLAG,
    SCALAR,
    Schema,
    by_name,
    choice,
    defined,
    record,
    several,
    suggested,
    words,
)

WORDS, UNIT, NAMES, TABLE_NAME = map(defined, ("words", "unit", "names", "table_name"))


def shared_definitions(library: Library) -> dict[str, Schema]:
    return {
        "words": words(),
        "unit": suggested(str(Unit.named(name)) for name in definitions()),
        "names": several(SCALAR),
        "table_name": suggested(sorted(library.tables)),
        "ref": words() | {"examples": sorted(library.sources)},
    }


def shared_shapes() -> dict[str, Schema]:
    choices = by_name(record("choice", CHOICE_KEYS, dict.fromkeys(LANGUAGES, SCALAR) | {"aliases": NAMES}))
    # Some readers keep these two keys as words, and others make booleans of them.
    readings = record("reads", ("true", "false"), {"true": WORDS, "false": WORDS})
    readings |= {"additionalProperties": WORDS, "propertyNames": {"enum": ["true", "false", True, False]}}
    return {
        **dict.fromkeys(("title", "symbol", "note"), WORDS),
        **dict.fromkeys(("from", "until"), DATE),
        "ref": defined("ref"),
        "basis": choice(BASES),
        "unit": UNIT,
        "type": choice(TYPES),
        "one_of": {"anyOf": [TABLE_NAME, {"type": "array", "items": SCALAR}, choices]},
        "open": FLAG,
        "since": SCALAR,
        "reads": readings | {"minProperties": 2},
    }
