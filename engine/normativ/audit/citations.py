"""Finds what is written without a reference, a basis or a title in each language.

An overlay's entry with no title amends another. It needs none of these: its file is its reference.
"""

from collections.abc import Iterator, Mapping

from normativ.errors import Fault, Place, fault
from normativ.model.entries import CALCULATION_KEYS
from normativ.model.library import Document
from normativ.program.table import Table
from normativ.reading.nodes import Node
from normativ.wording.text import LANGUAGES

_LEVELS = ("editions", "routes", "cases")
# A look-up is cited by the rows of its table.
_CITED = tuple(key for key in CALCULATION_KEYS if key != "lookup")


def half_titles(document: Document) -> Iterator[Fault]:
    titled = {str(document.fields[document.kind].value): document.fields}
    for key in ("editions", "quantities", "columns"):
        titled |= {name: _mapping(node) for name, node in _mapping(document.fields.get(key)).items()}
    for name, fields in titled.items():
        title = fields.get("title")
        for lang in LANGUAGES if title and isinstance(title.value, dict) else ():
            if title and (lang not in title.mapping() or title.mapping()[lang].is_blank):
                yield fault("title_missing", title.place, name=name, lang=lang)


def uncited_entries(document: Document) -> Iterator[Fault]:
    for name, node in _mapping(document.fields.get("quantities")).items():
        if "title" in _mapping(node) or document.layer == 0:
            calculations = list(_calculations(node, {}))
            for key in ("ref", "basis"):
                lacking = [
                    place for fields, place in calculations if key not in fields or fields[key].is_blank
                ]
                if lacking:
                    place = node.place if len(lacking) == len(calculations) else lacking[0]
                    yield fault(f"{key}_missing", place, name=name)


def uncited_rows(table: Table, head: Document) -> Iterator[Fault]:
    rows = [row.provenance for row in table.rows if row.layer == head.layer]
    for key in ("ref", "basis"):
        if lacking := [cited.place for cited in rows if not getattr(cited, key)]:
            yield fault(
                f"{key}_missing", head.place if len(lacking) == len(rows) else lacking[0], name=table.name
            )


def _calculations(node: Node, passed: Mapping[str, Node]) -> Iterator[tuple[Mapping[str, Node], Place]]:
    own = _mapping(node)
    fields = {**passed, **own}
    if any(key in own for key in _CITED):
        yield fields, node.place
    for item in (item for key in _LEVELS if key in own for item in own[key].items()):
        yield from _calculations(item, fields)


def _mapping(node: Node | None) -> dict[str, Node]:
    """Anything else is a fault that the check itself reports."""
    return node.value if node and isinstance(node.value, dict) else {}
