"""The names that find a table's rows: keys, titles, aliases, and those lent by another table."""

from collections.abc import Callable
from dataclasses import replace

from normativ.errors import Place, refusal
from normativ.model.library import Document
from normativ.model.tables import WrittenTable
from normativ.program.declaration import TEXT
from normativ.program.table import EXACT, Column
from normativ.program.vocabulary import Choice, Vocabulary
from normativ.reading.nodes import Node, optional_items, optional_words
from normativ.reading.scalars import read_flag
from normativ.wording.text import as_text

WrittenRow = tuple[dict[str, Node], Place, Document]


def with_vocabularies(
    written: WrittenTable,
    columns: dict[str, Column],
    rows: list[WrittenRow],
    vocabulary_of_table: Callable[[Node], Vocabulary],
) -> dict[str, Column]:
    """Gives each text key the names of its rows. A row's title and aliases belong to the first such key."""
    unnamed = [
        name
        for name, column in columns.items()
        if column.key == EXACT and column.declared.kind == TEXT and not column.declared.vocabulary
    ]
    head, named = written.head.fields, dict(columns)
    lender = vocabulary_of_table(head["names_from"]) if "names_from" in head else Vocabulary(())
    optional, ambiguous = (
        tuple(word.text() for word in optional_items(head, key)) for key in ("optional_words", "ambiguous")
    )
    empty = Vocabulary((), optional, written.name, (*ambiguous, *lender.ambiguous))
    for name in unnamed:
        if name == unnamed[0]:
            choices = _titled_choices(written, name, rows, empty, lender)
        else:
            choices = tuple(
                Choice(key, as_text(key)) for key in dict.fromkeys(r[name].text() for r, _, _ in rows)
            )
        declared = replace(columns[name].declared, vocabulary=replace(empty, choices=choices))
        named[name] = replace(columns[name], declared=declared)
    return named


def _titled_choices(
    written: WrittenTable, key: str, rows: list[WrittenRow], empty: Vocabulary, lender: Vocabulary
) -> tuple[Choice, ...]:
    columns = written.head.fields["columns"].mapping()
    naming = ["aliases", *(name for name, node in columns.items() if read_flag(node.mapping(), "names_row"))]
    lent = {choice.key: choice for choice in lender.choices}
    choices: dict[str, Choice] = {}
    beneath, layer, has_titles = empty, written.head.layer, False
    for fields, _, document in rows:
        if document.layer != layer:
            beneath, layer = replace(empty, choices=tuple(choices.values())), document.layer
        text = fields[key].text()
        if beneath.choices and text not in choices:
            text = _overlaid_key(fields[key], "title" in fields, beneath, lender, has_titles)
        has_titles = has_titles or "title" in fields or text in lent
        start = (
            Choice(text, lent[text].title, lent[text].names) if text in lent else Choice(text, as_text(text))
        )
        before = choices.get(text, start)
        aliases = [alias.text() for column in naming for alias in optional_items(fields, column)]
        title = optional_words(fields, "title") or before.title
        choices[text] = Choice(text, title, tuple(dict.fromkeys((*before.aliases, *aliases))))
    return tuple(choices.values())


def _overlaid_key(
    node: Node, is_titled: bool, beneath: Vocabulary, lender: Vocabulary, has_titles: bool
) -> str:
    """The row that an overlay's key means. Among titled rows, an unknown key with no title is a slip."""
    text, same = node.text(), beneath.find(node.text())
    if is_titled and same:
        raise refusal("lookalike_name", node.place, name=text, other=same)
    if is_titled or not has_titles:
        return same or text
    return same or lender.find(text) or beneath.require(text, beneath.table, node.place)
