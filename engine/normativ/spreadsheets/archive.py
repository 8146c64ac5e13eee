"""XLSX and ODS are zipped XML. A small file may unpack to any size, so that is known first."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from typing import IO, Any, BinaryIO
from xml.etree.ElementTree import Element, XMLPullParser
from zipfile import ZipFile, ZipInfo

from normativ.errors import NormativError, Place, refusal

UNPACKED_MB = 1024
# The parts that are held whole: strings and styles.
HELD_MB = 128
# Real sheets pack 10 to 50 times.
MOST_PACKING = 200
_TRIFLE_MB = 16
_BLOCK = 2**16


class Archive(ZipFile):
    def __init__(self, file: BinaryIO, source: str) -> None:
        super().__init__(file)
        parts = self.infolist()
        unpacked = sum(part.file_size for part in parts) / 2**20
        packed = sum(part.compress_size for part in parts) / 2**20
        held = sum(part.file_size for part in parts if _is_held(part.filename.lower())) / 2**20
        if unpacked > min(UNPACKED_MB, max(_TRIFLE_MB, MOST_PACKING * packed)) or held > HELD_MB:
            raise refusal("workbook_too_large", Place(source), size=round(unpacked))

    def getinfo(self, name: str) -> ZipInfo:
        """1C names a part SharedStrings.xml and refers to it as sharedStrings.xml."""
        return super().getinfo({other.lower(): other for other in self.namelist()}.get(name.lower(), name))


def _is_held(name: str) -> bool:
    return name.endswith((".xml", ".rels")) and name != "content.xml" and "/worksheets/" not in name


def elements(part: IO[bytes], tags: Collection[str], source: str) -> Iterator[Element]:
    """The elements with these tags. Each is emptied after use, so that memory does not grow."""
    parser: Any = XMLPullParser()
    pending = 0
    while block := part.read(_BLOCK):
        parser.feed(block)
        pending += len(block)
        for _, element in parser.read_events():
            if element.tag in tags:
                yield element
                element.clear()
                pending = 0
        if pending > _TRIFLE_MB * 2**20:
            raise refusal("table_line_too_long", Place(source))
    parser.close()


@contextmanager
def damage_refused(source: str) -> Iterator[None]:
    """The libraries meet a damaged workbook with exceptions of every class."""
    try:
        yield
    except NormativError:
        raise
    except Exception:
        raise refusal("workbook_damaged", Place(source)) from None
