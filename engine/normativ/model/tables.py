"""A table as written, with the rows that overlays add to it."""

from dataclasses import dataclass

from normativ.errors import Place, refusal
from normativ.model.library import Document, Library
from normativ.reading.nodes import Node, optional_items
from normativ.wording.names import suggestion


@dataclass(frozen=True)
class WrittenTable:
    name: str
    # The file that declares the columns, then the files that only add rows.
    documents: tuple[Document, ...]

    @property
    def head(self) -> Document:
        return self.documents[0]

    def rows(self) -> list[tuple[Node, Document]]:
        return [
            (row, document) for document in self.documents for row in optional_items(document.fields, "rows")
        ]

    def content(self) -> object:
        return [_content(document) for document in self.documents]


def written_table(library: Library, name: str, place: Place) -> WrittenTable:
    if name not in library.tables:
        raise refusal("unknown_table", place, name=name, hint=suggestion(name, library.tables))
    kept: list[Document] = []
    in_order = sorted(library.tables[name], key=lambda file: (file.layer, "columns" not in file.fields))
    for document in in_order:
        if any(_content(document) == _content(other) and other.layer < document.layer for other in kept):
            continue
        if "columns" not in document.fields:
            if not kept:
                others = [other for other in library.tables if other != name]
                raise refusal(
                    "table_without_columns", document.place, name=name, hint=suggestion(name, others)
                )
            Node(document.fields, document.place).fields(("table", "rows", "ref", "basis", "note"))
            kept.append(document)
        elif kept and kept[0].layer == document.layer:
            raise refusal("duplicate_key", document.place, key=name, first=kept[0].place)
        else:
            kept = [document]
    return WrittenTable(name, tuple(kept))


def _content(document: Document) -> object:
    return Node(document.fields, document.place).content()
