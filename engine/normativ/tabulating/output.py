"""How results stand in a table's columns."""

import math
from collections.abc import Iterable, Sequence
from typing import Any

from normativ.errors import Fault
from normativ.program.declaration import BOOLEAN, NUMBER, Declaration
from normativ.spreadsheets.layout import Heading, Kind
from normativ.wording.text import Text, say

# cp1251 has no raised digits, and people search for м3.
_LOWERED = {"ru": str.maketrans({"²": "2", "³": "3"}), "en": str.maketrans({"²": "^2", "³": "^3"})}


def heading_of(name: str, declared: Declaration, lang: str) -> Heading:
    if declared.kind != NUMBER:
        return Heading(name, Kind.TEXTS)
    unit = declared.unit.shown(lang).translate(_LOWERED[lang])
    return Heading(with_unit(name, unit), Kind.NUMBERS, decimals=declared.unit.decimals)


def with_unit(name: str, unit: str) -> str:
    return f"{name}, {unit}" if unit else name


def cells_of(values: Sequence[Any], declared: Declaration, lang: str) -> Sequence[Any]:
    """A verdict is a plain yes or no, so that a column of them can be filtered."""
    if declared.kind == NUMBER:
        return [math.nan if value is None else float(value) for value in values] if None in values else values
    words = {
        value: (say("yes" if value else "no") if declared.kind == BOOLEAN else declared.show(value))(lang)
        for value in set(values) - {None}
    }
    return [words.get(value, "") for value in values]


def in_one_cell(notices: Iterable[Text | Fault], lang: str) -> str:
    parts = (n.cause + " " + n.remedy if isinstance(n, Fault) else n for n in notices)
    return " ".join(" ".join(part(lang) for part in parts).split())


def message_heading(key: str, lang: str) -> Heading:
    return Heading(say(key)(lang), Kind.TEXTS)
