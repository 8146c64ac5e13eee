"""Reads what an entry says of itself: its reference, basis and note, and the dates it is in force."""

import re
from collections.abc import Mapping
from datetime import date

from normativ.errors import Place, refusal
from normativ.model.library import Source
from normativ.program.method import NamedEdition
from normativ.program.provenance import BASES, Period, Provenance
from normativ.reading.nodes import Node, optional_words
from normativ.reading.scalars import read_date
from normativ.wording.text import Text, in_both, join, say

PROVENANCE_KEYS = ("ref", "basis", "note")
PERIOD_KEYS = ("edition", "from", "until")
_CLAUSE_WORD = re.compile(r"\b(table|example|topic|appendix)\b")


def read_provenance(
    fields: Mapping[str, Node], place: Place, sources: Mapping[str, Source], from_overlay: bool
) -> Provenance:
    return Provenance(
        place,
        _reference(fields["ref"], sources) if "ref" in fields else Text(),
        fields["basis"].one_of(BASES) if "basis" in fields else "",
        optional_words(fields, "note"),
        from_overlay,
    )


def _reference(node: Node, sources: Mapping[str, Source]) -> Text:
    """`source clause; source clause`, each known source by its short title. Other text stays as it is."""
    if not isinstance(node.value, str):
        return node.words()
    parts: list[Text | str] = []
    for part in node.text().split(";"):
        source, _, clause = part.strip().partition(" ")
        parts.append(
            join(", ", (sources[source].short, _clause(clause))) if source in sources else part.strip()
        )
    return join("; ", parts)


def _clause(clause: str) -> Text:
    return in_both(lambda lang: _CLAUSE_WORD.sub(lambda word: say(f"clause_{word[0]}")(lang), clause))


def read_period(fields: Mapping[str, Node], editions: Mapping[str, NamedEdition]) -> Period:
    named = editions[fields["edition"].one_of(editions)].period if "edition" in fields else Period()
    period = Period(_date(fields, "from") or named.first, _date(fields, "until") or named.last)
    if period.first > period.last:
        raise refusal("period_reversed", (fields.get("until") or fields["from"]).place)
    return period


def _date(fields: Mapping[str, Node], key: str) -> date | None:
    return read_date(fields[key]) if key in fields else None
