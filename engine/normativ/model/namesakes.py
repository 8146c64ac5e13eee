"""Keeps what the library has gained apart from what users had already given the same name.

A built-in method, table or quantity with `since` is newer than some of their files. One of theirs that has
its name and another title is a different thing, so the built-in one is renamed wherever the library uses it.
"""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace

from normativ.errors import Fault, NormativError, fault
from normativ.model.inclusion import PROSE, SENTENCES, read_inclusion
from normativ.model.library import BUILT_IN, Document, Library, is_another, is_newer
from normativ.reading.nodes import Node, optional_items, optional_mapping
from normativ.wording.names import in_latin


def apart_from_namesakes(library: Library, method: str) -> tuple[Library, list[Fault]]:
    """The library as this method is to see it, and a remark on each quantity that made way."""
    if not any(documents[-1].layer for documents in library.methods.values()):
        return library, []
    family = _family(library, method)
    entries = [(d, *entry) for name in family for d in library.methods[name] for entry in _entries(d)]
    built_in = [(name, node) for document, name, node in entries if not document.layer]
    newer = {in_latin(name): (name, node) for name, node in built_in if "since" in node.mapping()}
    # An overlay on a newer method was written with the newer names in view.
    informed = [d for name in family if is_newer(library.methods[name]) for d in library.methods[name]]
    remarks: dict[str, Fault] = {}
    for document, name, node in entries:
        owner, _, short = name.rpartition(".")
        if document.layer and in_latin(short) in newer and document not in informed:
            taken, entry = newer[in_latin(short)]
            if is_another(node.mapping(), entry.mapping()) and _can_meet(owner, taken, built_in):
                remarks.setdefault(taken, fault("name_taken", node.place, name=taken, other=taken + BUILT_IN))
    if not remarks:
        return library, []
    renamed = {
        name: [d if d.layer else _renamed_in(d, "|".join(remarks)) for d in library.methods[name]]
        for name in family
    }
    return replace(library, methods=library.methods | renamed), list(remarks.values())


def _family(library: Library, method: str) -> list[str]:
    """The method and all that it includes. A faulty file is reported when the method is put together."""
    family = [method] if method in library.methods else []
    for name in family:
        for document in library.methods[name]:
            holders = [document.fields, *(node.mapping() for _, node in _entries(document))]
            for node in (node for fields in holders for node in optional_items(fields, "include")):
                with suppress(NormativError):
                    other = read_inclusion(node, "").method.text()
                    family += [other] if other in library.methods and other not in family else []
    return family


def _entries(document: Document) -> Iterator[tuple[str, Node]]:
    entries = optional_mapping(document.fields, "quantities").items()
    return ((name, node) for name, node in entries if isinstance(node.value, dict))


def _can_meet(owner: str, name: str, built_in: list[tuple[str, Node]]) -> bool:
    """In a built-in list, a user's column is in the way only if the rules of those rows read the name."""
    rows = [node for other, node in built_in if other.startswith(f"{owner}.")]
    return not rows or any(_renamed(node, name).content() != node.content() for node in rows)


def _renamed_in(document: Document, names: str) -> Document:
    fields = {key: _under(key, node, names) for key, node in document.fields.items() if key != "method"}
    for key in fields.keys() & {"quantities", "headings"}:
        by_name = document.fields[key].mapping().items()
        renamed = {_in_text(name, names): _renamed(node, names) for name, node in by_name}
        fields[key] = replace(fields[key], value=renamed)
    return replace(document, rewritten=fields)


def _renamed(node: Node, names: str) -> Node:
    if isinstance(node.value, Mapping):
        return replace(node, value={key: _under(key, item, names) for key, item in node.value.items()})
    if isinstance(node.value, tuple):
        return replace(node, value=tuple(_renamed(item, names) for item in node.value))
    return replace(node, value=node.value and _in_text(node.value, names))


def _under(key: str, node: Node, names: str) -> Node:
    if key in SENTENCES:
        return replace(node, value=re.sub(rf"\{{({names})\}}", rf"{{\1{BUILT_IN}}}", node.text()))
    return node if key in PROSE else _renamed(node, names)


def _in_text(text: str, names: str) -> str:
    return re.sub(rf"(?<![\w.])({names})\b", rf"\1{BUILT_IN}", text)
