"""What the three schemas are built of."""

from collections.abc import Collection, Iterable, Mapping
from typing import Any

from normativ.wording.text import LANGUAGES, Text, catalogue, say

# A description in it is a Text until `finished` picks the language.
Schema = dict[str, Any]

# An editor's YAML reader makes numbers, dates and booleans of what the loader reads as text.
SCALAR: Schema = {"not": {"type": ["object", "array"]}}
FLAG = SCALAR | {"examples": [True, False]}
DATE = SCALAR | {"pattern": r"^\s*(\d{4}[-./]\d\d?[-./]\d\d?|\d\d?\.\d\d?\.\d{4})"}
_MAPPING = ["object", "null"]


def record(
    subject: str, keys: Iterable[str], shapes: Mapping[str, Schema], required: Iterable[str] = ()
) -> Schema:
    """A mapping with these keys and no others. A key whose shape is not known here may hold anything."""
    properties = {key: described(shapes.get(key, {}), _about(subject, key)) for key in keys}
    needs = {"required": names} if (names := list(required)) else {}
    return {
        "type": "object" if needs else _MAPPING,
        "properties": properties,
        "additionalProperties": False,
    } | needs


def _about(subject: str, key: str) -> Text:
    known = (name for name in (f"key_{subject}_{key}", f"key_{key}") if name in catalogue())
    return next(map(say, known), Text())


def described(schema: Schema, about: Text) -> Schema:
    # Whatever stands beside a reference is ignored.
    return ({"allOf": [schema]} if "$ref" in schema else schema) | ({"description": about} if about else {})


def by_name(item: Schema) -> Schema:
    return {"type": _MAPPING, "additionalProperties": item}


def several(item: Schema) -> Schema:
    """A list, or its one item without the list around it."""
    return {"if": {"type": "array"}, "then": {"items": item}, "else": {"anyOf": [item, {"type": "null"}]}}


def scalar_or(mapping: Schema) -> Schema:
    return {"if": {"type": "object"}, "then": mapping, "else": SCALAR}


def choice(words: Collection[str]) -> Schema:
    """Editors throw a whole schema away for one list that is empty or has a word twice."""
    return {"enum": list(dict.fromkeys(words))} if words else {"not": {}}


def suggested(words: Iterable[str]) -> Schema:
    """Any text, with these offered."""
    return SCALAR | {"examples": list(words)}


def at_most_one(keys: Iterable[str]) -> Schema:
    keys = list(keys)
    return {
        "dependencies": {
            key: {"properties": {other: False for other in keys if other != key}} for key in keys
        }
    }


def where(key: str, value: str, properties: Mapping[str, Schema]) -> Schema:
    """Narrows the other keys of a mapping in which this one has this value."""
    return {
        "if": {"properties": {key: {"const": value}}, "required": [key]},
        "then": {"properties": dict(properties)},
    }


def defined(name: str) -> Schema:
    return {"$ref": f"#/definitions/{name}"}


def words() -> Schema:
    return scalar_or(record("words", LANGUAGES, dict.fromkeys(LANGUAGES, SCALAR)))


def finished(schema: Schema, title: Text, lang: str) -> Schema:
    def spoken(part: Any) -> Any:
        if isinstance(part, dict):
            return {key: spoken(value) for key, value in part.items()}
        if isinstance(part, list):
            return list(map(spoken, part))
        return part(lang) if isinstance(part, Text) else part

    return {"$schema": "http://json-schema.org/draft-07/schema#", "title": title(lang), **spoken(schema)}
