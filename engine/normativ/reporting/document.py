"""What a report is made of, in no particular format. Any text in it may hold mathematics."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from normativ.derivation.mathematics import row
from normativ.figures.pictures import Picture
from normativ.reporting.sentences import stopped
from normativ.wording.text import Text, Words, as_text, join, say

# The roles of paragraphs. A lead must stay on the page with what follows, and a note belongs to a table.
TITLE, SUBTITLE, BODY, LEAD, ITEM, NOTE = "title", "subtitle", "body", "lead", "item", "note"
# Inside a step: the lines before its result, a result in words, and what is said of its basis.
DETAIL, STATEMENT, REMARK = "detail", "statement", "remark"
LEFT, CENTER, RIGHT = "left", "center", "right"
DASH = " – "
# A longer table shows only its first rows in the text. The appendix has it whole, up to a length.
_WHOLE_IN_TEXT, _FIRST_ROWS, _WHOLE_IN_APPENDIX = 60, 15, 600
_NEW_PARAGRAPH = re.compile(r"\n\s*\n|\n *(?=[-–] |\d+[.)] )")
# A report with more blocks than this, about ten pages of them, has a table of contents.
_SHORT = 250


@dataclass(frozen=True)
class Heading:
    level: int
    # The appendix has none, and starts a page.
    number: str
    text: Text

    @property
    def numbered(self) -> Text:
        return join(" ", (self.number, self.text))

    @property
    def anchor(self) -> str:
        return f"s{self.number}" if self.number else "appendix"


@dataclass(frozen=True)
class Paragraph:
    text: Text
    role: str = BODY


@dataclass(frozen=True)
class StepTitle:
    number: str
    text: Text
    # Which row of a list it is worked for.
    row: Text
    ref: Text


@dataclass(frozen=True)
class Equation:
    formula: Text


@dataclass(frozen=True)
class Table:
    caption: Text
    header: Sequence[Text]
    rows: Sequence[Sequence[Text]]
    aligns: Sequence[str]
    notes: Sequence[Text] = ()
    # How many columns on the left say which row it is.
    name_columns: int = 1
    has_total: bool = False
    number: str = ""


@dataclass(frozen=True)
class Illustration:
    number: int
    picture: Picture


@dataclass(frozen=True)
class Contents:
    headings: Sequence[Heading]


Block = Contents | Heading | Paragraph | StepTitle | Equation | Table | Illustration


@dataclass
class Document:
    """Numbers its sections, tables and figures as they are added."""

    title: Text
    lang: str
    has_all_rows: bool = False
    blocks: list[Block] = field(default_factory=list)
    _appendix: list[Table] = field(default_factory=list)
    _section: tuple[int, ...] = ()

    @property
    def section(self) -> str:
        return ".".join(map(str, self._section))

    def heading(self, text: Text, level: int = 1) -> None:
        *outer, own = (*self._section, 0)[:level]
        self._section = (*outer, own + 1)
        self.blocks.append(Heading(level, self.section, text))

    def paragraph(self, text: Text, role: str = BODY) -> None:
        if text:
            self.blocks.append(Paragraph(text, role))

    def free_text(self, words: Text) -> None:
        """As its author typed it: a blank line or an item of a list starts a paragraph."""
        for part in _NEW_PARAGRAPH.split(words(self.lang)):
            is_item = part.startswith(("- ", "– "))
            self.paragraph(as_text(part[2 * is_item :].strip()), ITEM if is_item else BODY)

    def enumeration(self, lead: Text, entries: Sequence[Text], are_sentences: bool = False) -> None:
        if entries:
            self.paragraph(lead, LEAD)
        for count, entry in enumerate(entries, 1):
            closed = row(entry, ";") if count < len(entries) else stopped(entry)
            self.paragraph(entry if are_sentences else closed, ITEM)

    def tables(
        self, introduction: str, tables: Sequence[Table], are_working: bool = False, **blanks: Words
    ) -> None:
        """After the sentence that refers to them, as ГОСТ 2.105 asks."""
        first, last = self._next(Table), self._next(Table) + len(tables) - 1
        if tables:
            which = say("report_in_tables" if last > first else "report_in_table", numbers=_span(first, last))
            self.paragraph(say(introduction, tables=which, **blanks), LEAD)
        for number, table in enumerate(tables, first):
            self.blocks.append(replace(self._shortened(table, are_working), number=str(number)))

    def illustrations(self, pictures: Sequence[Picture]) -> None:
        first, last = self._next(Illustration), self._next(Illustration) + len(pictures) - 1
        if pictures:
            key = "report_figures_are" if last > first else "report_figure_is"
            self.paragraph(say(key, numbers=_span(first, last)), LEAD)
        self.blocks += (Illustration(number, picture) for number, picture in enumerate(pictures, first))

    def appended(self, table: Table) -> Text | None:
        """Puts a table into the appendix, unless it is too long even for that, and says where it is."""
        if len(table.rows) > _WHOLE_IN_APPENDIX and not self.has_all_rows:
            return None
        number = say("report_appendix_table", number=len(self._appendix) + 1)(self.lang)
        self._appendix.append(replace(table, number=number))
        return say("report_whole_in", number=number)

    def add_appendix(self) -> None:
        if self._appendix:
            self.blocks += (Heading(1, "", say("report_appendix")), *self._appendix)

    def add_contents(self) -> None:
        """Before the first section, if the report is long."""
        headings = [block for block in self.blocks if isinstance(block, Heading)]
        if len(self.blocks) > _SHORT:
            self.blocks.insert(self.blocks.index(headings[0]), Contents(headings))

    def _shortened(self, table: Table, is_working: bool) -> Table:
        count = len(table.rows) - table.has_total
        if count <= _WHOLE_IN_TEXT:
            return table
        whole = (None if is_working and not self.has_all_rows else self.appended(table)) or say(
            "report_all_counted"
        )
        note = say("report_first_rows", shown=_FIRST_ROWS, count=count, whole=whole)
        return replace(
            table, rows=[*table.rows[:_FIRST_ROWS], *table.rows[count:]], notes=[*table.notes, note]
        )

    def _next(self, kind: type[Table | Illustration]) -> int:
        return next((int(block.number) for block in reversed(self.blocks) if isinstance(block, kind)), 0) + 1


def _span(first: int, last: int) -> Text:
    return join(say("and") if last == first + 1 else "–", dict.fromkeys(map(str, (first, last))))
