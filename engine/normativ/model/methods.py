"""A method as written: its files joined, its includes drawn in and its overlays laid on top."""

import re
from dataclasses import dataclass, replace

from normativ.errors import Faults, Place, refusal
from normativ.model.citations import PERIOD_KEYS, read_period
from normativ.model.library import Document, Library
from normativ.model.parser import KEYWORDS, NAME
from normativ.program.method import NamedEdition
from normativ.reading.nodes import Node, optional_items, optional_mapping
from normativ.wording.names import suggestion

# What a quantity is, as against how it is calculated.
DESCRIPTION_KEYS = (
    *("title", "symbol", "unit", "type", "one_of", "unless_given", "reads", "input", "tolerance"),
    *("valid", "refuse", "warn", "remark", "varies", "needs", "unique", "for_each", "include"),
)
_CALCULATED = ("formula", "lookup", "solve", "iterate", "cases", "routes", "editions")


@dataclass(frozen=True)
class Entry:
    fields: dict[str, Node]
    place: Place
    editions: dict[str, NamedEdition]
    from_overlay: bool
    # The entry that stays in force outside this one's dates.
    beneath: "Entry | None" = None

    def content(self) -> object:
        return [Node(self.fields, self.place).content(), self.beneath and self.beneath.content()]


@dataclass(frozen=True)
class WrittenMethod:
    name: str
    place: Place
    header: dict[str, Node]
    editions: dict[str, NamedEdition]
    entries: dict[str, Entry]


def written_method(
    library: Library, name: str, place: Place, including: tuple[str, ...] = ()
) -> WrittenMethod:
    if name not in library.methods:
        raise refusal("unknown_method", place, name=name, hint=suggestion(name, library.methods))
    if name in including:
        raise refusal("cycle", place, cycle=" → ".join((*including[including.index(name) :], name)))
    documents = library.methods[name]
    header = _header(documents)
    if "title" not in header:
        others = [other for other in library.methods if other != name]
        raise refusal("untitled_method", documents[0].place, name=name, hint=suggestion(name, others))
    editions = {key: _edition(node) for key, node in optional_mapping(header, "editions").items()}

    included: dict[str, Entry] = {}
    for prefix, node in _includes(header, documents):
        other = written_method(library, node.text(), node.place, (*including, name))
        included |= {prefix + key: entry for key, entry in other.entries.items()}
    entries = _own_entries(documents, editions, included)
    entries = {key: entry for key, entry in included.items() if "." not in key} | entries
    entries |= {key: entry for key, entry in included.items() if key not in entries}
    return WrittenMethod(name, header["title"].place, header, editions, entries)


def _header(documents: list[Document]) -> dict[str, Node]:
    seen: dict[tuple[int, str], Place] = {}
    header: dict[str, Node] = {}
    for document in documents:
        for key, node in document.fields.items():
            if key not in ("method", "quantities"):
                _once_per_layer(seen, document.layer, key, node.place)
                header[key] = node
    return header


def _once_per_layer(seen: dict[tuple[int, str], Place], layer: int, key: str, place: Place) -> None:
    if (layer, key) in seen:
        raise refusal("duplicate_key", place, key=key, first=seen[layer, key])
    seen[layer, key] = place


def _edition(node: Node) -> NamedEdition:
    fields = node.fields(("title", "from", "until"), required=["title"])
    return NamedEdition(fields["title"].words(), read_period(fields, {}))


def _includes(header: dict[str, Node], documents: list[Document]) -> list[tuple[str, Node]]:
    by_prefix = {"": optional_items(header, "include")}
    for document in documents:
        for name, node in optional_mapping(document.fields, "quantities").items():
            if isinstance(node.value, dict) and "include" in node.value:
                by_prefix[f"{name}."] = node.value["include"].items()
    return [(prefix, node) for prefix, nodes in by_prefix.items() for node in nodes]


def _own_entries(
    documents: list[Document], editions: dict[str, NamedEdition], included: dict[str, Entry]
) -> dict[str, Entry]:
    entries: dict[str, Entry] = {}
    seen: dict[tuple[int, str], Place] = {}
    faults = Faults()
    for document in documents:
        for name, node in optional_mapping(document.fields, "quantities").items():
            with faults.gathered():
                _once_per_layer(seen, document.layer, name, node.place)
                if not all(re.fullmatch(NAME, part) and part not in KEYWORDS for part in name.split(".")):
                    raise refusal("bad_name", node.place, name=name)
                entry = Entry(node.mapping(), node.place, editions, document.layer > 0)
                below = entries.get(name) or included.get(name)
                # A misspelt name would add an unused quantity and change nothing.
                if below is None and "title" not in entry.fields:
                    hint = suggestion(name, [*entries, *included])
                    raise refusal("untitled_quantity", node.place, name=name, hint=hint)
                entries[name] = _laid_over(entry, below) if below else entry
    faults.raise_if_any()
    return entries


def _laid_over(entry: Entry, below: Entry) -> Entry:
    """A titled entry stands alone. An untitled one keeps the description and any calculation it lacks."""
    fields = entry.fields
    if "title" not in fields and any(key in fields for key in _CALCULATED):
        kept = {key: node for key, node in below.fields.items() if key in DESCRIPTION_KEYS}
        fields = ({"input": Node("true", below.place)} if takes_input(below.fields) else {}) | kept | fields
    elif "title" not in fields:
        fields = below.fields | fields
        if not entry.from_overlay:
            entry = replace(entry, place=below.place, from_overlay=below.from_overlay)
        entry = replace(entry, editions=below.editions | entry.editions, beneath=below.beneath)
    # In a whole edited copy of the rules, only the edits count as the overlay's.
    if Node(fields, entry.place).content() == Node(below.fields, below.place).content():
        return below
    is_dated = any(key in entry.fields for key in PERIOD_KEYS)
    return replace(entry, fields=fields, beneath=below if is_dated else entry.beneath)


def takes_input(fields: dict[str, Node]) -> bool:
    """Whether an entry that does not say so is one that the user may give."""
    levels = [fields, *(node.mapping() for node in optional_items(fields, "editions"))]
    if any(key in level for level in levels for key in ("default", "given", "routes")):
        return True
    return not any(key in fields for key in (*_CALCULATED, "for_each"))
