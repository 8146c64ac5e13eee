"""CSV and TSV in any usual encoding, read a line at a time."""

import codecs
import csv
import io
import re
from collections.abc import Callable, Iterator
from functools import partial
from typing import BinaryIO

from normativ.errors import Place, refusal
from normativ.reading.files import likely_encodings
from normativ.spreadsheets.sheet import Dialect, Row, Sheet, is_filled, require_width

MOST_LINES = 10_000_000
_BLOCK = 2**20
_SAMPLE_LINES = 200
_MARKED = {"utf-8-sig": "utf-8", "utf-16": "utf-16-{}", "utf-32": "utf-32-{}"}
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")
_NAMED_SEPARATOR = re.compile(r'"?sep=(.)"?[\r\n]', re.IGNORECASE)


def delimited_sheet(opened: Callable[[], BinaryIO], source: str) -> Sheet:
    encoding, start, lines = _surveyed(opened, source)
    # A stray one is a slip of an export; many mean a picture or a program.
    if len(_CONTROL.findall(start)) > 2 + len(start) // 50 or re.match(r"\s*<[?!a-z]|%PDF", start):
        raise refusal("table_format", Place(source))
    text = start.removeprefix("\ufeff")
    named = _NAMED_SEPARATOR.match(text)
    line_end = re.search(r"\r\n|\n|\r", re.sub(r'"[^"]*"', "", text))
    dialect = Dialect(
        encoding,
        text != start,
        named[1] if named else _separator(text),
        line_end[0] if line_end else "\n",
        bool(named),
    )
    return Sheet(source, "", partial(_rows, opened, dialect, source), lines, dialect=dialect)


def _surveyed(opened: Callable[[], BinaryIO], source: str) -> tuple[str, str, int]:
    """The encoding in which the whole file reads, its first block, and its number of lines."""
    with opened() as file:
        head = file.read(_BLOCK // 8)
    for likely in likely_encodings(head):
        encoding = _MARKED.get(likely, likely).format("le" if head.startswith(b"\xff") else "be")
        encoding = _code_page(head) if encoding == "cp1251" else encoding
        start, lines = "", 0
        with opened() as file:
            try:
                for text in codecs.iterdecode(iter(partial(file.read, _BLOCK), b""), encoding):
                    ends = max(text.count("\n"), text.count("\r"))
                    if start and not ends and file.read(1):
                        raise refusal("table_line_too_long", Place(source, lines + 1))
                    start, lines = start or text[: _BLOCK // 8], lines + ends
                    if lines > MOST_LINES:
                        raise refusal("table_too_long", Place(source), limit=MOST_LINES)
            except UnicodeDecodeError as error:
                before = error.object[: error.start].decode(encoding, "ignore")
                # Words that read well in UTF-8 would be garbled in a code page.
                if encoding == "utf-8" and re.search("[а-яА-Я]{3}", start + before):
                    raise refusal("table_stray_byte", Place(source, lines + before.count("\n") + 1)) from None
                continue
        return encoding, start, lines
    raise refusal("table_format", Place(source))


def _code_page(content: bytes) -> str:
    """Excel also offers CSV for MS-DOS and for Macintosh. The right page gives the most of Russian words."""
    return max(
        ("cp1251", "cp866", "mac_cyrillic"),
        key=lambda page: sum(
            map(len, re.findall("[А-Я]?[а-я]{3,}|[А-Я]{3,}", content.decode(page, "replace")))
        ),
    )


def _separator(text: str) -> str:
    """A comma is tried last, since it also stands in numbers and before units."""
    lines = [line for line in re.sub(r'"[^"]*"', "x", text).splitlines()[:_SAMPLE_LINES] if line.strip()]
    counts = {mark: sum(mark in line for line in lines) for mark in "\t;|,"}
    best = max("\t;|", key=counts.__getitem__)
    if counts[best] and 2 * counts[best] >= counts[","]:
        return best
    # One column: a heading with its unit after a comma, or with none, over numbers.
    is_single = all(re.fullmatch(r"[^,]*(?:\d,\d[^,]*)?", line) for line in lines[1:])
    return ";" if lines and is_single and re.fullmatch(r"[^,]*(?:, [^,]*)?", lines[0]) else ","


def _rows(opened: Callable[[], BinaryIO], dialect: Dialect, source: str) -> Iterator[Row]:
    with io.TextIOWrapper(opened(), dialect.encoding, newline="") as file:
        file.read(dialect.has_mark)
        reader = csv.reader(file, delimiter=dialect.separator, skipinitialspace=dialect.separator != " ")
        if dialect.names_separator:
            next(reader)
        line, width = reader.line_num + 1, 0
        try:
            for cells in reader:
                if len(cells) > width:
                    width = len(cells)
                    require_width(width, Place(source, line))
                if reader.line_num > line and _has_swallowed_rows(cells, dialect.separator, width):
                    raise refusal("table_open_quote", Place(source, line))
                if is_filled(cells):
                    yield Row(line, cells)
                line = reader.line_num + 1
        except csv.Error:
            raise refusal("table_open_quote", Place(source, line)) from None


def _has_swallowed_rows(cells: list[str], separator: str, width: int) -> bool:
    """Whether a quote that was never closed has made one cell of the lines after it."""
    # In a sentence, a space follows a comma.
    between_cells = re.compile(re.escape(separator) + "(?! )")
    return any(
        len(cell.splitlines()) > 1 and len(between_cells.findall(cell)) >= max(width - 1, 1) for cell in cells
    )
