"""A method as written: its files joined, its includes drawn in and its overlays laid on top."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import count

from normativ.errors import Fault, Faults, NormativError, Place, refusal
from normativ.model.editions import joined_editions, read_editions
from normativ.model.entries import Entry, laid_over
from normativ.model.inclusion import read_inclusion
from normativ.model.library import Document, Library, is_newer
from normativ.model.namesakes import apart_from_namesakes
from normativ.model.parser import KEYWORDS, NAME
from normativ.program.method import NamedEdition
from normativ.reading.nodes import Node, optional_items, optional_mapping
from normativ.wording.names import in_latin, suggestion
from normativ.wording.text import LANGUAGES

# A method that does not state these has those of the method that it includes.
_INHERITED = ("results", "essential", "carried_down")
MOST_QUANTITIES, MOST_INCLUDES, MOST_LETTERS = 3000, 100, 100_000


@dataclass(frozen=True)
class WrittenMethod:
    name: str
    place: Place
    header: dict[str, Node]
    editions: dict[str, NamedEdition]
    entries: dict[str, Entry]
    headings: dict[str, Node]
    figures: dict[str, Node]
    # The new entries that could not be taken in, and why.
    refused: dict[str, NormativError]
    # Whether it is a user's method, and not a built-in one.
    is_own: bool = False
    # A remark on each built-in quantity that has made way for a user's own.
    namesakes: tuple[Fault, ...] = ()


def written_method(library: Library, name: str, place: Place) -> WrittenMethod:
    faults = Faults()
    written = gathered_method(library, name, place, faults)
    faults.raise_if_any()
    return written


def gathered_method(library: Library, name: str, place: Place, faults: Faults) -> WrittenMethod:
    """The method less its faulty entries, whose faults go into `faults`."""
    library, namesakes = apart_from_namesakes(library, name)
    written = _gathered(library, name, place, faults, (), count())
    return replace(written, is_own=library.methods[name][0].layer > 0, namesakes=tuple(namesakes))


def _gathered(
    library: Library,
    name: str,
    place: Place,
    faults: Faults,
    including: tuple[str, ...],
    drawn: Iterator[int],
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
    # Each of a few short files may include the next twice, and so multiply without bound.
    too_big = partial(
        refusal, "method_too_big", quantities=MOST_QUANTITIES, includes=MOST_INCLUDES, letters=MOST_LETTERS
    )
    if next(drawn) > MOST_INCLUDES:
        raise too_big(place)

    included: dict[str, Entry] = {}
    headings: dict[str, Node] = {}
    figures: dict[str, Node] = {}
    refused: dict[str, NormativError] = {}
    inherited = None
    for prefix, node in _includes(header, documents):
        inclusion = read_inclusion(node, prefix)
        other = _gathered(library, inclusion.method.text(), node.place, faults, (*including, name), drawn)
        names = inclusion.names(other.entries)
        included |= {new: inclusion.adapted(other.entries[old]) for old, new in names.items()}
        headings |= {names[old]: spellings for old, spellings in other.headings.items() if old in names}
        refused |= {prefix + old: error for old, error in other.refused.items()}
        if inclusion.is_whole:
            header = {key: other.header[key] for key in _INHERITED if key in other.header} | header
            figures |= other.figures
        if not prefix:
            inherited = inherited or other.header.get("editions")
    own = [item for document in documents for item in optional_mapping(document.fields, "quantities").items()]
    nodes = [*(node for _, node in own), *(Node(entry.fields, entry.place) for entry in included.values())]
    if len({*dict(own), *included}) > MOST_QUANTITIES or sum(map(_letters, nodes)) > MOST_LETTERS:
        raise too_big(documents[-1].place)
    headings |= _by_name(documents, "headings")
    figures |= _by_name(documents, "figures")
    if joined := joined_editions(inherited, documents):
        header["editions"] = joined
    editions = read_editions(joined)
    entries = _own_entries(documents, editions, included, refused, faults)
    entries = {key: entry for key, entry in included.items() if "." not in key} | entries
    entries |= {key: entry for key, entry in included.items() if key not in entries}
    refused = {key: error for key, error in refused.items() if key not in entries}
    return WrittenMethod(name, header["title"].place, header, editions, entries, headings, figures, refused)


def _letters(node: Node) -> int:
    """The length of the rules, less their prose. Aliases can make it far greater than that of the file."""
    if isinstance(node.value, dict):
        return sum(
            _letters(item) for key, item in node.value.items() if key not in ("title", "note", *LANGUAGES)
        )
    return sum(map(_letters, node.value)) if isinstance(node.value, tuple) else 1 + len(node.value or "")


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


def _includes(header: dict[str, Node], documents: list[Document]) -> list[tuple[str, Node]]:
    stated = optional_items(header, "include")
    # An overlay that restates what a method includes could not know of what was added since.
    written = (node for document in documents for node in optional_items(document.fields, "include"))
    added = [node for node in written if isinstance(node.value, dict) and "since" in node.value]
    by_prefix = {"": (*(node for node in added if node not in stated), *stated)}
    for document in documents:
        for name, node in optional_mapping(document.fields, "quantities").items():
            if isinstance(node.value, dict) and "include" in node.value:
                by_prefix[f"{name}."] = node.value["include"].items()
    return [(prefix, node) for prefix, nodes in by_prefix.items() for node in nodes]


def _own_entries(
    documents: list[Document],
    editions: dict[str, NamedEdition],
    included: dict[str, Entry],
    refused: dict[str, NormativError],
    faults: Faults,
) -> dict[str, Entry]:
    entries: dict[str, Entry] = {}
    seen: dict[tuple[int, str], Place] = {}
    by_look = {in_latin(name): name for name in included}
    for document in documents:
        for name, node in optional_mapping(document.fields, "quantities").items():
            with faults.gathered():
                try:
                    _once_per_layer(seen, document.layer, name, node.place)
                    entry = Entry(node.mapping(), node.place, editions, document.layer > 0)
                    below = entries.get(name) or included.get(name)
                    # A newer method must not replace what an overlay adds to one that it includes.
                    if below and below.is_own and not document.layer and is_newer(documents):
                        raise refusal("name_needed", below.place, name=name, other=entry.place)
                    laid = laid_over(entry, below) if below else _added(name, entry, by_look)
                    entries[name] = replace(laid, is_own=below.is_own if below else entry.from_overlay)
                except NormativError as error:
                    refused[name] = error
                    raise
    return entries


def _added(name: str, entry: Entry, by_look: dict[str, str]) -> Entry:
    if not all(re.fullmatch(NAME, part) and part not in KEYWORDS for part in name.split(".")):
        raise refusal("bad_name", entry.place, name=name)
    # A misspelt name would add an unused quantity and change nothing.
    if "title" not in entry.fields:
        raise refusal("untitled_quantity", entry.place, name=name, hint=suggestion(name, by_look.values()))
    if (twin := by_look.setdefault(in_latin(name), name)) != name:
        raise refusal("lookalike_name", entry.place, name=name, other=twin)
    return entry
