"""Which spreadsheet holds the rows of which table."""

import re
from collections.abc import Iterator
from os.path import normpath
from pathlib import PurePath
from unicodedata import normalize

from normativ.errors import Fault, Faults, Place, fault, refusal
from normativ.model.library import Document, Library
from normativ.reading.files import LARGEST_MB
from normativ.reading.rule_files import RuleFile
from normativ.wording.names import listed, suggestion

_NAMED = re.compile(r"(?P<file>.+?\.\w{3,4})(?: ?#(?P<sheet>.*))?", re.DOTALL)


def rows_file(document: Document, library: Library) -> tuple[RuleFile, str, Place] | None:
    """The file and sheet that `rows` names or, with no `rows`, the file that has the header's own name.

    Only the gathered files of the same layer are looked at, so a rule cannot reach any other on the disk.
    """
    beside = [file for file in library.spreadsheets if file.layer == document.layer]
    header, rows, sheet = PurePath(document.file.source), document.fields.get("rows"), ""
    if rows is None or rows.value is None:
        place, stem = document.place, _spelt(header.with_suffix(""))
        found = [file for file in beside if _spelt(PurePath(file.source).with_suffix("")) == stem]
    elif isinstance(rows.value, str):
        named = _NAMED.fullmatch(rows.text())
        name, sheet = (named["file"], named["sheet"] or "") if named else (rows.text(), "")
        place, path = rows.place, _spelt(header.parent / name)
        found = [file for file in beside if _spelt(file.source) == path]
        if not found:
            names = [PurePath(file.source).name for file in beside]
            raise refusal(
                "rows_file_missing", place, name=name, hint=suggestion(name, names) if names else ""
            )
    else:
        return None
    if len(found) > 1:
        raise refusal("rows_file_several", place, names=listed(PurePath(file.source).name for file in found))
    if found and not found[0].content:
        raise refusal("rows_file_unreadable", Place(found[0].source), limit=LARGEST_MB)
    return (found[0], sheet, place) if found else None


def unread_spreadsheets(library: Library) -> Iterator[Fault]:
    """Those that no table asks for. One may be a working copy, or rates that were meant to count."""
    if not library.spreadsheets:
        return
    read: set[RuleFile] = set()
    for document in (document for documents in library.tables.values() for document in documents):
        with Faults().gathered():
            read.update((rows_file(document, library) or ())[:1])
    for file in library.spreadsheets:
        if file not in read:
            yield fault("rows_file_unread", Place(file.source), name=PurePath(file.source).name)


def _spelt(path: PurePath | str) -> str:
    """As Windows and macOS find a file, so that an overlay made there works anywhere."""
    return normalize("NFC", normpath(str(path).replace("\\", "/"))).casefold()
