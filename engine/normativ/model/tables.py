"""A table as written, with the rows that overlays add to it."""

from dataclasses import dataclass, replace

from normativ.errors import Place, refusal
from normativ.model.library import Document, Library
from normativ.model.rows_files import rows_file
from normativ.reading.nodes import Node, optional_items
from normativ.wording.names import suggestion

# Those of a file that lays rows over a table.
ADDED_ROWS_KEYS = ("table", "rows", "ref", "basis", "note")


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
        if kept or "columns" in document.fields:
            document = _with_rows(document, document if "columns" in document.fields else kept[0], library)
        if any(_content(document) == _content(other) and other.layer < document.layer for other in kept):
            continue
        if "columns" not in document.fields:
            if not kept:
                others = [other for other in library.tables if other != name]
                raise refusal(
                    "table_without_columns", document.place, name=name, hint=suggestion(name, others)
                )
            Node(document.fields, document.place).fields(ADDED_ROWS_KEYS)
            kept.append(document)
        elif kept and kept[0].layer == document.layer:
            raise refusal("duplicate_key", document.place, key=name, first=kept[0].place)
        else:
            kept = [document]
    return WrittenTable(name, tuple(kept))


def _with_rows(document: Document, head: Document, library: Library) -> Document:
    """From here on, and so in the fingerprint too, a spreadsheet's cells count as written in the file."""
    found = rows_file(document, library)
    if found is None:
        return document
    # Importing the readers takes time, and most tables need none.
    from normativ.model.spreadsheet_rows import spreadsheet_rows

    file, sheet, place = found
    return replace(document, rewritten={"rows": Node(spreadsheet_rows(file, sheet, head, place), place)})


def _content(document: Document) -> object:
    return Node(document.fields, document.place).content()
