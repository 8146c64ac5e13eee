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


def in_blocks(rows: Sequence[Sequence[str]], indent: str = "  ") -> list[str]:
    """A table too wide for the page goes on below, with its first column repeated."""
    first, *columns = zip(*rows, strict=True)
    blocks: list[list[Sequence[str]]] = [[first]]
    for column in columns:
        width = len(indent) + sum(max(map(len, kept)) + 2 for kept in (*blocks[-1], column))
        if width > WIDTH + 2 and len(blocks[-1]) > 1:
            blocks.append([first])
        blocks[-1].append(column)
    return [line for block in blocks for line in ("", *aligned(list(zip(*block, strict=True)), indent))][1:]


def wrapped(text: str, first: str = "", rest: str | None = None) -> list[str]:
    return textwrap.wrap(
        text,
        max(WIDTH, len(first) + 40),
        initial_indent=first,
        subsequent_indent=first if rest is None else rest,
        break_long_words=False,
        break_on_hyphens=False,
    )
