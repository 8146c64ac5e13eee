"""ODS, streamed from its XML.

odfpy holds a whole file in memory and reads on past damage; calamine drops per cent signs and errors.
"""

from collections.abc import Iterator
from datetime import datetime
from functools import partial
from xml.etree.ElementTree import Element

from normativ.errors import Place, refusal
from normativ.spreadsheets.archive import Archive, damage_refused, elements
from normativ.spreadsheets.sheet import (
    Row,
    Sheet,
    Uncalculated,
    filled_down,
    is_filled,
    require_width,
    stored,
)

# One short element may repeat a cell or a row any number of times.
MOST_CELLS = 20_000_000
_TABLE, _OFFICE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "text", "style")
)
_ERROR_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_SHEET, _ROW = f"{_TABLE}table", f"{_TABLE}table-row"


def ods_sheets(archive: Archive, source: str) -> list[Sheet]:
    sheets: list[Sheet] = []
    hidden_styles, line, length, cells = set(), 0, 0, 0
    merged: list[tuple[int, int, int]] = []
    with archive.open("content.xml") as stream:
        for element in elements(stream, (_ROW, _SHEET, f"{_STYLE}style"), source):
            if element.tag == _ROW:
                filled = list(_filled(element, Place(source, line + 1)))
                merged += [(line + 1, line + _count(cell, "rows-spanned"), at) for at, cell in _tall(filled)]
                line += _count(element, "rows-repeated")
                if filled:
                    length, cells = line, cells + (filled[-1][0] + 1) * _count(element, "rows-repeated")
                if cells > MOST_CELLS:
                    raise refusal("table_too_many_cells", Place(source), limit=MOST_CELLS)
            elif element.tag == _SHEET:
                rows = partial(_rows, archive, len(sheets), merged, source)
                is_hidden = element.get(f"{_TABLE}style-name") in hidden_styles
                sheets.append(Sheet(source, element.get(f"{_TABLE}name", ""), rows, length, is_hidden))
                line, length, merged = 0, 0, []
            elif any(child.get(f"{_TABLE}display") == "false" for child in element):
                hidden_styles.add(element.get(f"{_STYLE}name"))
    return sheets


def _rows(archive: Archive, number: int, merged: list[tuple[int, int, int]], source: str) -> Iterator[Row]:
    with damage_refused(source):
        yield from filled_down(_written_rows(archive, number, source), merged)


def _written_rows(archive: Archive, number: int, source: str) -> Iterator[Row]:
    line = 1
    with archive.open("content.xml") as stream:
        for element in elements(stream, (_ROW, _SHEET), source):
            if element.tag == _SHEET:
                if (number := number - 1) < 0:
                    return
            elif number == 0:
                texts = {column: _text(cell) for column, cell in _filled(element, Place(source, line))}
                first, line = line, line + _count(element, "rows-repeated")
                if is_filled(texts.values()):
                    cells = [texts.get(column, "") for column in range(max(texts) + 1)]
                    is_hidden = element.get(f"{_TABLE}visibility", "visible") != "visible"
                    yield from (Row(at, cells.copy(), is_hidden) for at in range(first, line))


def _filled(row: Element, place: Place) -> Iterator[tuple[int, Element]]:
    column = 0
    for cell in row:
        first, column = column, column + _count(cell, "columns-repeated")
        has_content = len(cell) or cell.get(f"{_OFFICE}value-type") or cell.get(f"{_TABLE}formula")
        if has_content and cell.tag == f"{_TABLE}table-cell":
            require_width(column, place)
            yield from ((at, cell) for at in range(first, column))


def _tall(cells: list[tuple[int, Element]]) -> Iterator[tuple[int, Element]]:
    return ((column, cell) for column, cell in cells if _count(cell, "rows-spanned") > 1)


def _count(element: Element, what: str) -> int:
    return max(1, int(element.get(f"{_TABLE}number-{what}", 1)))


def _text(cell: Element) -> str:
    kind = "" if cell.get(_ERROR_TYPE) == "error" else cell.get(f"{_OFFICE}value-type")
    if kind in ("float", "currency", "percentage") and (value := cell.get(f"{_OFFICE}value")):
        # Only what is shown tells of the zeros that a format puts before a code.
        shown = cell.findtext(f"{_TEXT}p", "")
        plain = "0" * len(shown) if shown.isdecimal() and shown.lstrip("0") == value != shown else "General"
        return stored(float(value), "0.00%" if kind == "percentage" else plain)
    if kind == "date":
        return stored(datetime.fromisoformat(cell.attrib[f"{_OFFICE}date-value"]), "dd.mm.yyyy")
    if kind == "boolean":
        return stored(cell.get(f"{_OFFICE}boolean-value", "").lower() == "true")
    paragraphs = cell.findall(f"{_TEXT}p")
    if not paragraphs and kind != "string" and (formula := cell.get(f"{_TABLE}formula")):
        return Uncalculated(formula.removeprefix("of:"))
    for tag in ("s", "tab", "line-break"):
        for space in cell.iter(_TEXT + tag):
            space.text = " "
    text = "\n".join("".join(paragraph.itertext()) for paragraph in paragraphs)
    return text or cell.get(f"{_OFFICE}string-value", "")
