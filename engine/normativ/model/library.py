"""Sorts the rule files into methods, tables and sources."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from normativ.errors import Faults, Place, refusal
from normativ.reading.nodes import Node, optional_words
from normativ.reading.rule_files import RuleFile as RuleFile
from normativ.reading.rule_files import gather as gather
from normativ.reading.yaml_file import parse_yaml
from normativ.wording.text import Text

METHOD_KEYS = (
    "method",
    "title",
    "note",
    "misprints",
    "editions",
    "include",
    "results",
    "essential",
    "carried_down",
    "quantities",
    "headings",
    "figures",
)
TABLE_KEYS = (
    "table",
    "title",
    "note",
    "ref",
    "basis",
    "names_from",
    "optional_words",
    "ambiguous",
    "columns",
    "invariants",
    "rows",
)
SOURCE_KEYS = ("short", "citation")
_HEADING = re.compile(rb"(?:#[^\n]*\n)*(method|table): ([a-z][\w.]*)\r?\n")


@dataclass(frozen=True)
class Document:
    """A file of a method or a table. A run parses only those that it needs."""

    file: RuleFile
    kind: str
    place: Place
    # A table's rows, where they are kept in a spreadsheet.
    kept_rows: Node | None = field(default=None, hash=False)

    @property
    def layer(self) -> int:
        return self.file.layer

    @cached_property
    def fields(self) -> dict[str, Node]:
        fields = _parsed(self.file).fields(METHOD_KEYS if self.kind == "method" else TABLE_KEYS)
        return fields | {"rows": self.kept_rows} if self.kept_rows else fields


@dataclass(frozen=True)
class Source:
    short: Text
    citation: Text


@dataclass(frozen=True)
class Library:
    methods: dict[str, list[Document]]
    tables: dict[str, list[Document]]
    sources: dict[str, Source]
    spreadsheets: tuple[RuleFile, ...] = ()


def read_library(files: Sequence[RuleFile]) -> Library:
    library, faults = Library({}, {}, {}, tuple(file for file in files if not file.is_yaml)), Faults()
    for file in (file for file in files if file.is_yaml):
        with faults.gathered():
            _file_into(library, file)
    faults.raise_if_any()
    return library


@lru_cache(maxsize=512)
def _parsed(file: RuleFile) -> Node:
    return parse_yaml(file.content, file.source)


def _file_into(library: Library, file: RuleFile) -> None:
    shelves = {"method": library.methods, "table": library.tables}
    if file.layer == 0 and (heading := _HEADING.match(file.content)):
        kind, place = heading[1].decode(), Place(file.source, heading[0].count(b"\n"))
        shelves[kind].setdefault(heading[2].decode(), []).append(Document(file, kind, place))
        return
    root = _parsed(file)
    top = root.mapping()
    if kind := next((kind for kind in shelves if kind in top), ""):
        document = Document(file, kind, top[kind].place)
        shelves[kind].setdefault(document.fields[kind].text(), []).append(document)
    elif "sources" in top:
        for name, node in root.fields(["sources"])["sources"].mapping().items():
            fields = node.fields(SOURCE_KEYS, required=["short"])
            library.sources[name] = Source(fields["short"].words(), optional_words(fields, "citation"))
    else:
        raise refusal("rule_file_kind", root.place)
