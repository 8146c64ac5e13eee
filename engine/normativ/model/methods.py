"""A method as written: its files joined, its includes drawn in and its overlays laid on top."""

import re
from dataclasses import dataclass

from normativ.errors import Faults, Place, refusal
from normativ.model.citations import read_period
from normativ.model.entries import Entry, laid_over
from normativ.model.inclusion import read_inclusion
from normativ.model.library import Document, Library
from normativ.model.parser import KEYWORDS, NAME
from normativ.program.method import NamedEdition
from normativ.reading.nodes import Node, optional_items, optional_mapping
from normativ.wording.names import in_latin, suggestion

# A method that does not state these has those of the method that it includes.
_INHERITED = ("editions", "results", "essential", "carried_down")


@dataclass(frozen=True)
class WrittenMethod:
    name: str
    place: Place
    header: dict[str, Node]
    editions: dict[str, NamedEdition]
    entries: dict[str, Entry]
    headings: dict[str, Node]
    figures: dict[str, Node]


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

    included: dict[str, Entry] = {}
    headings: dict[str, Node] = {}
    figures: dict[str, Node] = {}
    for prefix, node in _includes(header, documents):
        inclusion = read_inclusion(node, prefix)
        other = written_method(library, inclusion.method.text(), node.place, (*including, name))
        names = inclusion.names(other.entries)
        included |= {new: inclusion.adapted(other.entries[old]) for old, new in names.items()}
        headings |= {names[old]: spellings for old, spellings in other.headings.items() if old in names}
        if inclusion.is_whole:
            header = {key: other.header[key] for key in _INHERITED if key in other.header} | header
            figures |= other.figures
        elif not prefix and "editions" in other.header:
            header.setdefault("editions", other.header["editions"])
    headings |= _by_name(documents, "headings")
    figures |= _by_name(documents, "figures")
    editions = {key: _edition(node) for key, node in optional_mapping(header, "editions").items()}
    entries = _own_entries(documents, editions, included)
    entries = {key: entry for key, entry in included.items() if "." not in key} | entries
    entries |= {key: entry for key, entry in included.items() if key not in entries}
    return WrittenMethod(name, header["title"].place, header, editions, entries, headings, figures)


def _by_name(documents: list[Document], key: str) -> dict[str, Node]:
    seen: dict[tuple[int, str], Place] = {}
    merged = {}
    for document in documents:
        for name, node in optional_mapping(document.fields, key).items():
            _once_per_layer(seen, document.layer, name, node.place)
            merged[name] = node
    return merged


def _header(documents: list[Document]) -> dict[str, Node]:
    seen: dict[tuple[int, str], Place] = {}
    header: dict[str, Node] = {}
    for document in documents:
        for key, node in document.fields.items():
            if key not in ("method", "quantities", "headings", "figures"):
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
                twins = [other for other in (*entries, *included) if in_latin(other) == in_latin(name)]
                if below is None and twins:
                    raise refusal("lookalike_name", node.place, name=name, other=twins[0])
                entries[name] = laid_over(entry, below) if below else entry
    faults.raise_if_any()
    return entries
