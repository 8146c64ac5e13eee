"""Opens a table of any format. Its content tells the format, since exports often bear the wrong suffix."""

import io
import stat
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import BinaryIO

from normativ.errors import Place, refusal
from normativ.reading.files import file_refusal
from normativ.spreadsheets.delimited import delimited_sheet
from normativ.spreadsheets.sheet import Sheet
from normativ.wording.names import suggestion

LARGEST_TEXT_MB = 2048
LARGEST_WORKBOOK_MB = 200
_ZIP, _COMPOUND_FILE = b"PK", b"\xd0\xcf\x11\xe0"


def sheets_in(content: bytes, source: str) -> list[Sheet]:
    """The sheets of a file that is already in memory."""
    return _sheets(io.BytesIO(content), partial(io.BytesIO, content), len(content), source)


@contextmanager
def sheets_at(path: Path) -> Iterator[list[Sheet]]:
    """The sheets of a file, whose rows are read only as they are asked for."""
    try:
        status = path.stat()
        if not (stat.S_ISREG(status.st_mode) or stat.S_ISDIR(status.st_mode)):
            raise refusal("table_not_a_file", Place(str(path)))
        file = path.open("rb")
    except (OSError, ValueError) as error:
        raise file_refusal("file_unreadable", path, error) from None
    with file:
        yield _sheets(file, lambda: path.open("rb"), status.st_size, str(path))


def named_sheet(sheets: list[Sheet], name: str, place: Place) -> Sheet:
    for sheet in sheets:
        if sheet.name.strip().casefold() == name.strip().casefold():
            return sheet
    raise refusal(
        "no_such_sheet", place, name=name, hint=suggestion(name, (s.name for s in sheets if s.name))
    )


def _sheets(file: BinaryIO, opened: Callable[[], BinaryIO], size: int, source: str) -> list[Sheet]:
    start = file.read(4)
    file.seek(0)
    is_workbook = start == _COMPOUND_FILE or (
        start.startswith(_ZIP) and not start.decode("latin-1").isprintable()
    )
    limit = LARGEST_WORKBOOK_MB if is_workbook else LARGEST_TEXT_MB
    if size > limit * 2**20:
        raise refusal("file_too_large", Place(source), limit=limit)
    if not is_workbook:
        return [delimited_sheet(opened, source)]
    sheets = _workbook(file, start, source)
    return [replace(sheet, source=f"{source}#{sheet.name}") for sheet in sheets] if sheets[1:] else sheets


def _workbook(file: BinaryIO, start: bytes, source: str) -> list[Sheet]:
    from normativ.spreadsheets.archive import Archive, damage_refused

    if start == _COMPOUND_FILE:
        from normativ.spreadsheets.xls import xls_sheets

        with damage_refused(source):
            return xls_sheets(file.read(), source)
    with damage_refused(source):
        archive = Archive(file, source)
    if "content.xml" in archive.namelist():
        from normativ.spreadsheets.ods import ods_sheets as read
    else:
        from normativ.spreadsheets.xlsx import xlsx_sheets as read
    with damage_refused(source):
        return read(archive, source)
