"""Writes a table as CSV or XLSX, a block of rows at a time."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from normativ.errors import Place, refusal
from normativ.spreadsheets.layout import Block, Layout
from normativ.spreadsheets.sheet import Dialect

# Excel's own limit, less the header.
MOST_XLSX_ROWS = 2**20 - 1
_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx")


def require_savable(path: Path, rows: int = 0) -> None:
    if path.suffix.lower() not in _SUFFIXES:
        raise refusal("output_format", Place(str(path)))
    if path.suffix.lower() == ".xlsx" and rows > MOST_XLSX_ROWS:
        raise refusal("output_too_long", Place(str(path)), limit=MOST_XLSX_ROWS)


def save(path: Path, layout: Layout, blocks: Iterable[Block]) -> None:
    suffix = path.suffix.lower()
    if suffix == ".xlsx":
        from normativ.spreadsheets.saving_xlsx import save_xlsx

        save_xlsx(path, layout, blocks)
        return
    from normativ.spreadsheets.saving_csv import save_csv

    # With no dialect to follow, that of Excel in the user's language.
    separator, mark = (";", ",") if layout.lang == "ru" else (",", ".")
    dialect = layout.dialect or Dialect(has_mark=layout.lang == "ru", separator=separator)
    if suffix == ".tsv":
        dialect = replace(dialect, separator="\t", names_separator=False)
    save_csv(path, layout.headings, blocks, dialect, layout.mark if layout.dialect else mark)
