"""Fits a table to the width of a page."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from normativ.derivation.mathematics import SIGN, form_of, items, row
from normativ.derivation.typeset.breaking import width
from normativ.reporting.document import DASH, Table
from normativ.wording.text import Text, as_text, say

# In ems: the padding of a cell, the longest word that is kept whole, and the longest line worth room.
_PADDING, _LONGEST_WORD, _LONGEST_LINE = 0.9, 10, 30


@dataclass(frozen=True)
class Part:
    table: Table
    # Each column's share of the width.
    shares: list[float]
    is_continued: bool

    @property
    def caption(self) -> Text:
        if self.is_continued:
            return say("report_table_continued", number=self.table.number)
        return row(say("report_table"), f" {self.table.number}", DASH, self.table.caption)


def parts(table: Table, lang: str, room: float) -> Iterator[Part]:
    """Columns that do not fit in so many ems go on in a further part, beside the names again."""
    needs = [
        _needs(heading, [cells[at] for cells in table.rows], lang) for at, heading in enumerate(table.header)
    ]
    # Names that are squeezed to a word a line would make every row tall.
    needs[0] = (max(needs[0][0], min(needs[0][1], room / 6)), needs[0][1])
    groups = _grouped([least for least, _ in needs], table.name_columns, room)
    for count, columns in enumerate(groups, 1):
        part = replace(
            table,
            header=[table.header[at] for at in columns],
            rows=[[cells[at] for at in columns] for cells in table.rows],
            aligns=[table.aligns[at] for at in columns],
            notes=table.notes if count == len(groups) else (),
        )
        yield Part(part, _shares([needs[at] for at in columns], room), count > 1)


def _needs(heading: Text, cells: list[Text], lang: str) -> tuple[float, float]:
    """The least width of a column, and that at which no cell wraps."""
    distinct = set(cells)
    least = max(_longest_word(text, lang) for text in (heading, *distinct))
    # A heading may take three lines.
    wanted = max([width(heading, lang) * 2 / 5, *(width(cell, lang) for cell in distinct)])
    return least + _PADDING, max(least, min(wanted, _LONGEST_LINE)) + _PADDING


def _longest_word(text: Text, lang: str) -> float:
    sizes = [0.0]
    for item in items(text):
        if form_of(item) in (None, SIGN):
            first, *others = (width(as_text(word), lang) for word in item(lang).split(" "))
            sizes[-1:] = [sizes[-1] + first, *others]
        else:
            sizes[-1] += width(item, lang)
    return min(max(sizes), _LONGEST_WORD)


def _grouped(least: list[float], names: int, room: float) -> list[list[int]]:
    """As few parts as will do, with about as many columns in each."""
    others = range(names, len(least))
    for count in range(1, len(others) + 1):
        groups = [
            [*range(names), *others[len(others) * at // count : len(others) * (at + 1) // count]]
            for at in range(count)
        ]
        if all(sum(least[at] for at in group) <= room for group in groups):
            return groups
    return [list(range(len(least)))]


def _shares(needs: list[tuple[float, float]], room: float) -> list[float]:
    least, wanted = (sum(column) for column in zip(*needs, strict=True))
    granted = min(max(room - least, 0) / (wanted - least), 1) if wanted > least else 1
    widths = [low + (high - low) * granted for low, high in needs]
    return [each / sum(widths) for each in widths]
