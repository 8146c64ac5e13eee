"""Reads what a quantity or a column is: its title, kind, unit and choices."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from normativ.errors import Place, refusal
from normativ.program.declaration import BOOLEAN, LIST, NUMBER, TEXT, Declaration
from normativ.program.vocabulary import Choice, Vocabulary
from normativ.reading.nodes import Node, optional_items, optional_words
from normativ.reading.scalars import read_flag
from normativ.units.spelling import read_unit
from normativ.units.unit import CELSIUS, PLAIN
from normativ.wording.text import LANGUAGES, Text, as_text, say

TYPES = {"number": NUMBER, "boolean": BOOLEAN, "verdict": BOOLEAN, "text": TEXT, "list": LIST}
CHOICE_KEYS = (*LANGUAGES, "aliases")


def declare(
    name: str,
    fields: Mapping[str, Node],
    place: Place,
    vocabulary_of_table: Callable[[Node], Vocabulary],
    usual_type: str = "number",
) -> Declaration:
    written = (
        fields["type"].one_of(TYPES) if "type" in fields else "text" if "one_of" in fields else usual_type
    )
    kind = TYPES[written]
    for key, owner in (("unit", NUMBER), ("one_of", TEXT), ("open", TEXT), ("reads", BOOLEAN)):
        if key in fields and kind != owner:
            raise refusal("key_out_of_place", fields[key].place, key=key, where=say(f"kind_{kind}"))
    unit = PLAIN
    if "unit" in fields and fields["unit"].value is not None:
        unit = read_unit(fields["unit"].text(), fields["unit"].place)
        if unit != CELSIUS and "degC" in dict(unit.powers):
            raise refusal("temperature_misused", fields["unit"].place, formula=unit)
    vocabulary = _vocabulary(fields["one_of"], vocabulary_of_table) if "one_of" in fields else None
    if vocabulary and read_flag(dict(fields), "open"):
        vocabulary = replace(vocabulary, is_open=True)
    short_name = name.rpartition(".")[2]
    return Declaration(
        name,
        place,
        optional_words(fields, "title") or as_text(short_name),
        _symbol(fields.get("symbol"), short_name),
        kind,
        unit,
        vocabulary,
        is_verdict=written == "verdict",
        readings=_readings(fields["reads"]) if "reads" in fields else None,
    )


def _symbol(node: Node | None, name: str) -> Text:
    if node is None or not isinstance(node.value, dict):
        return as_text(node.text() if node else name)
    symbols = node.fields(LANGUAGES)
    return Text(*(symbols[lang].text() if lang in symbols else name for lang in LANGUAGES))


def _readings(node: Node) -> tuple[Text, Text]:
    fields = node.fields(("true", "false"), required=("true", "false"))
    return fields["false"].words(), fields["true"].words()


def _vocabulary(node: Node, vocabulary_of_table: Callable[[Node], Vocabulary]) -> Vocabulary:
    if isinstance(node.value, str):
        return vocabulary_of_table(node)
    if isinstance(node.value, tuple):
        return Vocabulary(tuple(Choice(item.text(), as_text(item.text())) for item in node.value))
    choices = []
    for key, item in node.mapping().items():
        fields = item.fields(CHOICE_KEYS)
        title = Text(*(fields[lang].text() if lang in fields else key for lang in LANGUAGES))
        choices.append(Choice(key, title, tuple(alias.text() for alias in optional_items(fields, "aliases"))))
    return Vocabulary(tuple(choices))
