"""YAML read from parser events, so that every scalar stays text and keeps its line."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import yaml

from normativ.errors import NormativError, Place, refusal
from normativ.reading.files import decode
from normativ.reading.nodes import DEEPEST, Node
from normativ.wording.text import TEXT_LOADER

MOST_VALUES = 500_000
_NULLS = ("", "~", "null", "Null", "NULL")
_HARMLESS_TAGS = {None, "!", *(f"tag:yaml.org,2002:{t}" for t in ("str", "int", "float", "map", "seq"))}


def parse_yaml(content: bytes, source: str) -> Node:
    text = decode(content, source)
    try:
        return _Composer(yaml.parse(text, TEXT_LOADER), source).document()
    except yaml.YAMLError as error:
        raise _syntax_refusal(error, text, source) from None


def _syntax_refusal(error: yaml.YAMLError, text: str, source: str) -> NormativError:
    lines = text.splitlines() or [""]
    problem = getattr(error, "problem", None) or ""
    # An unclosed bracket or a key with no colon is noticed only lines later; the context is its start.
    at_start = "expected ':'" in problem or "flow" in (getattr(error, "context", None) or "")
    mark = getattr(error, "context_mark" if at_start else "problem_mark", None)
    number = min(mark.line + 1 if mark else 1, len(lines))
    line = lines[number - 1]
    key = "yaml_tab" if re.match(r" *\t", line) else "yaml_syntax"
    return refusal(key, Place(source, number), line=line.strip()[:80])


class _Composer:
    def __init__(self, events: Iterator[Any], source: str) -> None:
        self.events, self.source = events, source
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        self.count = 0
        self.deepest = 0

    def document(self) -> Node:
        documents = []
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                documents.append(self._node(next(self.events), 0))
        filled = [document for document in documents if document.value is not None]
        if len(filled) > 1:
            raise refusal("yaml_documents", filled[1].place)
        if not filled:
            raise refusal("file_empty", Place(self.source, 1))
        return filled[0]

    def _node(self, event: Any, depth: int) -> Node:
        place = self._place(event)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise refusal("yaml_alias", place, name=event.anchor)
            node, size, height = self.anchors[event.anchor]
            self._spend(size, depth + height, place)
            return node
        if event.tag not in _HARMLESS_TAGS:
            raise refusal("yaml_tag", place, tag=event.tag)
        count_before, deepest_before, self.deepest = self.count, self.deepest, 0
        # A long text counts for more, or its aliases could come to gigabytes.
        self._spend(1 + len(getattr(event, "value", "")) // 50, depth, place)
        if isinstance(event, yaml.ScalarEvent):
            node = Node(None if not event.style and event.value in _NULLS else event.value, place)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Node(self._sequence(depth + 1), place)
        else:
            node = Node(self._mapping(depth + 1, bool(event.flow_style)), place)
        if event.anchor:
            self.anchors[event.anchor] = (node, self.count - count_before, self.deepest - depth)
        self.deepest = max(self.deepest, deepest_before)
        return node

    def _spend(self, values: int, depth: int, place: Place) -> None:
        self.count += values
        self.deepest = max(self.deepest, depth)
        if depth > DEEPEST:
            raise refusal("too_deep", place, limit=DEEPEST)
        if self.count > MOST_VALUES:
            raise refusal("yaml_too_many", place, limit=MOST_VALUES)

    def _sequence(self, depth: int) -> tuple[Node, ...]:
        items, previous = [], None
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            if _split_by_comma(previous, event):
                raise refusal(
                    "yaml_comma_in_list", self._place(event), text=f"{_plain(previous)},{event.value}"
                )
            items.append(self._node(event, depth))
            previous = event
        return tuple(items)

    def _mapping(self, depth: int, in_braces: bool) -> dict[str, Node]:
        fields: dict[str, Node] = {}
        inherited: dict[str, Node] = {}
        previous, previous_key = None, ""
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            place, key = self._place(event), self._node(event, depth).text()
            value_event = next(self.events)
            node = replace(self._node(value_event, depth), place=place)
            has_colon = value_event.start_mark.index > event.end_mark.index and _plain(value_event) != ""
            if in_braces and not has_colon and _split_by_comma(previous, event):
                # In {D: 1,4 m} the key "4 m" can only be the rest of a decimal number.
                fields[previous_key] = Node(f"{fields[previous_key].text()},{key}", place)
                previous = None
                continue
            if in_braces and node.value is None and not key.isidentifier():
                raise refusal("yaml_comma_in_braces", place, text=key)
            if key in fields:
                raise refusal("duplicate_key", place, key=key, first=fields[key].place)
            if key == "<<":
                for merged in node.items():
                    inherited = merged.mapping() | inherited
                previous = None
            else:
                fields[key], previous, previous_key = node, value_event, key
        return inherited | fields

    def _place(self, event: Any) -> Place:
        return Place(self.source, event.start_mark.line + 1)


def _plain(event: Any) -> str | None:
    return event.value if isinstance(event, yaml.ScalarEvent) and not event.style else None


def _split_by_comma(before: Any, after: Any) -> bool:
    """Whether only a comma stands between the digits of two scalars."""
    left, right = _plain(before) or "", _plain(after) or ""
    return left[-1:].isdigit() and right[:1].isdigit() and after.start_mark.index == before.end_mark.index + 1
