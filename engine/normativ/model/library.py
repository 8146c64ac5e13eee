"""Sorts the rule files into methods, tables and sources."""

import re
from collections.abc import Iterator, Mapping, Sequence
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
    "since",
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
    "since",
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
# Added to the name of a built-in rule that makes way for a user's own.
BUILT_IN = "_builtin"
_HEADING = re.compile(rb"(?:#[^\n]*\n)*(method|table): ([a-z][\w.]*)\r?\n")


@dataclass(frozen=True)
class Document:
    """A file of a method or a table. A run parses only those that it needs."""

    file: RuleFile
    kind: str
    place: Place
    # What stands for the file's own fields: rows from a spreadsheet, or entries under other names.
    rewritten: dict[str, Node] = field(default_factory=dict, hash=False)

    @property
    def layer(self) -> int:
        return self.file.layer

    @cached_property
    def fields(self) -> dict[str, Node]:
        fields = _parsed(self.file).fields(METHOD_KEYS if self.kind == "method" else TABLE_KEYS)
        return fields | self.rewritten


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
    if taken := "|".join(map(re.escape, _taken_names(library))):
        name, renamed = re.compile(rf"(?<![\w.])({taken})(?![\w.])".encode()), rf"\1{BUILT_IN}".encode()
        return read_library(
            [f if f.layer else f._replace(content=name.sub(renamed, f.content)) for f in files]
        )
    return library


def is_newer(documents: Sequence[Document]) -> bool:
    """Whether these are the files of a built-in method or table that says `since`."""
    return any("since" in document.fields for document in documents if not document.layer)


def is_another(own: Mapping[str, Node], built_in: Mapping[str, Node]) -> bool:
    """Whether a user's rule only shares its name with a built-in one, which came after it."""
    if "since" not in built_in or "since" in own or "title" not in own:
        return False
    return "title" not in built_in or own["title"].content() != built_in["title"].content()


def _taken_names(library: Library) -> Iterator[str]:
    for name, documents in (*library.methods.items(), *library.tables.items()):
        if documents[-1].layer and not documents[0].layer:
            built_in = {key: node for d in documents if not d.layer for key, node in d.fields.items()}
            if any(is_another(document.fields, built_in) for document in documents if document.layer):
                yield name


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
