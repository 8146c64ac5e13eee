"""A document as text, lists and mappings, each knowing where it was written."""

import numbers
from collections.abc import Collection, Mapping
from datetime import date
from decimal import Decimal
from os import PathLike

from normativ.errors import Place, refusal
from normativ.frozen import frozen
from normativ.wording.names import suggestion
from normativ.wording.text import LANGUAGES, Text

DEEPEST = 40


@frozen
class Node:
    value: "str | tuple[Node, ...] | dict[str, Node] | None"
    place: Place

    @property
    def is_blank(self) -> bool:
        """Whether nothing at all is written here, at any depth."""
        if isinstance(self.value, dict | tuple):
            return all(
                node.is_blank
                for node in (self.value.values() if isinstance(self.value, dict) else self.value)
            )
        return not (self.value or "").strip()

    def text(self) -> str:
        if not isinstance(self.value, str):
            raise refusal("expected_value", self.place)
        return self.value.strip()

    def items(self) -> "tuple[Node, ...]":
        """The items of a list. A single item may be written without the list around it."""
        if self.value is None:
            return ()
        return self.value if isinstance(self.value, tuple) else (self,)

    def mapping(self) -> "dict[str, Node]":
        if self.value is None:
            return {}
        if not isinstance(self.value, dict):
            raise refusal("expected_mapping", self.place)
        return self.value

    def fields(self, allowed: Collection[str], required: Collection[str] = ()) -> "dict[str, Node]":
        """A mapping with fixed keys, so that a misspelt key is never ignored."""
        fields = self.mapping()
        for key, node in fields.items():
            if key not in allowed:
                raise refusal("unknown_key", node.place, key=key, hint=suggestion(key, allowed))
        require_keys(fields, required, self.place)
        return fields

    def one_of(self, allowed: Collection[str]) -> str:
        if self.text() not in allowed:
            raise refusal("unknown_key", self.place, key=self.text(), hint=suggestion(self.text(), allowed))
        return self.text()

    def words(self) -> Text:
        """`{ru: …, en: …}`, or one text for both languages."""
        if not isinstance(self.value, dict) or not self.value:
            return Text(self.text(), self.text())
        texts = {lang: node.text() for lang, node in self.fields(LANGUAGES).items()}
        return Text(texts.get("ru") or texts.get("en", ""), texts.get("en") or texts.get("ru", ""))

    def content(self) -> object:
        """The value without places, for comparing and hashing."""
        if isinstance(self.value, tuple):
            return [item.content() for item in self.value]
        if isinstance(self.value, dict):
            return {key: node.content() for key, node in self.value.items()}
        return self.value


def require_keys(fields: Mapping[str, Node], keys: Collection[str], place: Place) -> None:
    for key in keys:
        if key not in fields:
            raise refusal("missing_key", place, key=key)


def optional_words(fields: Mapping[str, Node], key: str) -> Text:
    return fields[key].words() if key in fields else Text()


def optional_items(fields: Mapping[str, Node], key: str) -> tuple[Node, ...]:
    return fields[key].items() if key in fields else ()


def optional_mapping(fields: Mapping[str, Node], key: str) -> dict[str, Node]:
    return fields[key].mapping() if key in fields else {}


def from_python(value: object, path: str, depth: int = 0) -> Node:
    """Python data as the document that it stands for. Its path takes the place of a line number."""
    place = Place(path)
    if depth > DEEPEST:
        raise refusal("too_deep", place, limit=DEEPEST)
    if value is None or isinstance(value, str):
        return Node(value, place)
    if hasattr(value, "magnitude") and hasattr(value, "unit_items"):
        unit = "*".join(f"{name}^{power:g}" for name, power in value.unit_items())
        return Node(f"{from_python(value.magnitude, path).text()} {unit.replace('^1*', '*')}", place)
    if hasattr(value, "tolist"):
        return from_python(value.tolist(), path, depth + 1)
    if isinstance(value, Mapping):
        return Node({str(k): from_python(v, f"{path}.{k}", depth + 1) for k, v in value.items()}, place)
    if isinstance(value, list | tuple):
        return Node(tuple(from_python(v, f"{path}.{i}", depth + 1) for i, v in enumerate(value)), place)
    if isinstance(value, int) and value.bit_length() > 1024:
        return Node("inf", place)
    if isinstance(value, numbers.Real | Decimal | date | PathLike):
        return Node(str(value), place)
    raise refusal("unsupported_value", place, type=type(value).__name__)
