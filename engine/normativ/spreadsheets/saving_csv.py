"""CSV in a given dialect."""

import codecs
import csv
import re
import unicodedata
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from normativ.spreadsheets.layout import Block, Heading, Kind
from normativ.spreadsheets.sheet import FORMULA_STARTS, Dialect, Stored

_MAY_BE_FORMULA = re.compile(rf"\n *[{re.escape(''.join(FORMULA_STARTS))}]")
_NEGATIVE = re.compile(r" *-\d[\d \xa0]*(?:[.,]\d*)?(?:[eE][-+]?\d+)?")
# For the signs in our own messages that a code page may lack.
_SIMPLER = {"−": "-", "≤": "<=", "≥": ">=", "≠": "<>", "×": "x", "≈": "~", "→": "->", "√": "sqrt"}
_SIMPLER |= {"«": "<<", "»": ">>", "—": "-", "–": "-", "·": "*"}


def save_csv(
    path: Path, headings: Sequence[Heading], blocks: Iterable[Block], dialect: Dialect, mark: str
) -> None:
    codecs.register_error("normativ.simpler", _simpler)
    with path.open("w", encoding=dialect.encoding, errors="normativ.simpler", newline="") as file:
        file.write("\ufeff" * dialect.has_mark)
        file.write(f"sep={dialect.separator}{dialect.line_end}" * dialect.names_separator)
        writer = csv.writer(file, delimiter=dialect.separator, lineterminator=dialect.line_end)
        writer.writerow(_inert([heading.text for heading in headings], dialect))
        for block in blocks:
            columns = (_texts(cells, h.kind, dialect, mark) for cells, h in zip(block, headings, strict=True))
            writer.writerows(zip(*columns, strict=True))


def _texts(cells: Sequence[Any], kind: Kind, dialect: Dialect, mark: str) -> Sequence[str]:
    if kind == Kind.NUMBERS:
        text = "\n".join(map(repr, cells)) + "\n"
        return text.replace("nan", "").replace(".0\n", "\n").replace(".", mark).split("\n")[:-1]
    if mark != "." and Stored in map(type, cells):
        cells = [cell.replace(".", mark) if isinstance(cell, Stored) else cell for cell in cells]
    return _inert(cells, dialect)


def _inert(cells: Sequence[str], dialect: Dialect) -> Sequence[str]:
    """An apostrophe keeps a spreadsheet from running a text as a formula. A negative number needs none."""
    text = "\n".join(("", *cells))
    if "\r" in text or text.count("\n") > len(cells):
        # The writer quotes only the line ends of its own dialect.
        cells = [re.sub(r"\r\n?|\n", dialect.line_end[-1], cell) for cell in cells]
    if not _MAY_BE_FORMULA.search(text):
        return cells
    return [
        f"'{cell}"
        if cell.lstrip(" \n").startswith(FORMULA_STARTS) and not _NEGATIVE.fullmatch(cell)
        else cell
        for cell in cells
    ]


def _simpler(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    signs = error.object[error.start : error.end]
    # 10⁻⁶ must not become 10-6, nor 10⁵ 105.
    signs = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", r"^\g<0>", signs)
    plain = "".join(_SIMPLER.get(sign) or _spelt(sign) for sign in unicodedata.normalize("NFKC", signs))
    return plain.encode("ascii", "replace").decode(), error.end


def _spelt(sign: str) -> str:
    name = unicodedata.name(sign, "")
    if not name.startswith("GREEK"):
        return sign
    return name.split()[-1].title() if sign.isupper() else name.split()[-1].lower()
