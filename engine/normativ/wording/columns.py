"""Plain-text layout: aligned columns and wrapped paragraphs."""

import textwrap
from collections.abc import Sequence

WIDTH = 110


def aligned(rows: Sequence[Sequence[str]], indent: str = "  ") -> list[str]:
    """Rows in columns. The last column wraps, so that a long title cannot ruin the table."""
    if not rows:
        return []
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = []
    for row in rows:
        start = indent + "".join(cell.ljust(width + 2) for cell, width in zip(row[:-1], widths, strict=False))
        lines += wrapped(row[-1], start, " " * len(start)) or [start.rstrip()]
    return lines


def wrapped(text: str, first: str = "", rest: str | None = None) -> list[str]:
    return textwrap.wrap(
        text,
        max(WIDTH, len(first) + 40),
        initial_indent=first,
        subsequent_indent=first if rest is None else rest,
        break_long_words=False,
        break_on_hyphens=False,
    )
