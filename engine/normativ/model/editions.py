"""A method's named editions, and the one that an overlay adds after them."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date, timedelta

from normativ.errors import Place
from normativ.model.citations import read_period
from normativ.model.library import Document
from normativ.program.method import NamedEdition
from normativ.program.provenance import Period
from normativ.reading.nodes import Node

NAMED_EDITION_KEYS = ("title", "from", "until")


def joined_editions(inherited: Node | None, documents: list[Document]) -> Node | None:
    """An overlay that names only new and later editions adds them. Any other restates them all."""
    editions = inherited
    for document in documents:
        if stated := document.fields.get("editions"):
            if editions and document.layer > documents[0].layer and _follow(stated, editions):
                stated = Node(editions.mapping() | stated.mapping(), stated.place)
            editions = stated
    return editions


def read_editions(node: Node | None) -> dict[str, NamedEdition]:
    return {name: _edition(item) for name, item in node.mapping().items()} if node else {}


def in_force(node: Node | None) -> Iterator[tuple[NamedEdition, Place]]:
    """An edition with no end gives way to one that another file adds, although its rules stay beneath."""
    editions = [(_edition(item), item.place) for item in node.mapping().values()] if node else []
    for edition, place in editions:
        first = edition.period.first
        added = [e.period.first for e, at in editions if at.source != place.source and e.period.first > first]
        if added and edition.period.last == date.max:
            yield replace(edition, period=Period(first, min(added) - timedelta(days=1))), place
        else:
            yield edition, place


def _edition(node: Node) -> NamedEdition:
    fields = node.fields(NAMED_EDITION_KEYS, required=["title"])
    return NamedEdition(fields["title"].words(), read_period(fields, {}))


def _follow(stated: Node, earlier: Node) -> bool:
    new, old = read_editions(stated), read_editions(earlier)
    latest = max((edition.period.first for edition in old.values()), default=date.max)
    return bool(new) and all(
        name not in old and edition.period.first > latest for name, edition in new.items()
    )
