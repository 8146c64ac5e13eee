"""A report as PDF, set by typst. All text goes in as strings, and the source reads no file or package."""

from collections.abc import Iterable
from pathlib import Path

import matplotlib
import typst

from normativ.derivation.typeset.breaking import lines, pieces
from normativ.derivation.typeset.setting import is_prose, prose, spans
from normativ.derivation.typeset.typst import Typst, quoted
from normativ.reporting.document import (
    DASH,
    NOTE,
    Block,
    Contents,
    Document,
    Equation,
    Heading,
    Illustration,
    Paragraph,
    StepTitle,
    Table,
)
from normativ.reporting.fitting import Part, parts
from normativ.wording.text import Text, say

# The width of the text in report.typ, in ems of the formulas' type and of the tables'.
_LINE, _TABLE = 40, 50


def written(document: Document) -> bytes:
    lang = document.lang
    source = [
        Path(__file__).with_name("report.typ").read_text(encoding="utf-8"),
        f"#show: report.with({quoted(document.title(lang))}, {quoted(lang)})",
        *(_block(block, lang) for block in document.blocks),
    ]
    # Typst has the text and mathematics fonts inside it; matplotlib's serve for the signs that those lack.
    fonts = typst.Fonts(False, font_paths=[Path(matplotlib.get_data_path(), "fonts", "ttf")])
    return bytes(typst.compile("\n".join(source).encode(), font_paths=fonts, ignore_system_fonts=True))


def _block(block: Block, lang: str) -> str:
    match block:
        case Contents():
            return f"#contents({quoted(say('report_contents')(lang))})"
        case Heading(number="", text=text):
            return f"#appendix({_inline(text, lang)})"
        case Heading(level):
            return f"#heading(level: {level}, {_inline(block.numbered, lang)})"
        case Paragraph(text, role):
            return f"#paragraph({quoted(role)}, {_inline(text, lang)})"
        case StepTitle(number, text, label, ref):
            return f"#step{_array(_inline(each, lang) for each in (f'{number} ' + text, label, ref))}"
        case Equation(formula):
            return (
                f"#equation({_array(f'$ {Typst(lang).set(line)} $' for line in lines(formula, lang, _LINE))})"
            )
        case Table():
            return "\n".join(_table(part, lang) for part in parts(block, lang, _TABLE))
        case Illustration(number, picture):
            caption = f"{say('report_figure')(lang)} {number}{DASH}{picture.caption}"
            return f"#illustration(bytes({quoted(picture.content.decode())}), {quoted(caption)})"


def _table(part: Part, lang: str) -> str:
    table = part.table
    arguments = [
        _inline(part.caption, lang),
        _array(f"{share * 100:.2f}fr" for share in part.shares),
        _array(table.aligns),
        _array(_inline(cell, lang) for cell in table.header),
        _array(_array(_inline(cell, lang) for cell in row) for row in table.rows),
        f"total: {str(table.has_total).lower()}",
    ]
    notes = (f"\n#paragraph({quoted(NOTE)}, {_inline(note, lang)})" for note in table.notes)
    return f"#listing({', '.join(arguments)}){''.join(notes)}"


def _inline(text: Text, lang: str) -> str:
    def set_span(span: Text) -> str:
        if is_prose(span):
            return quoted(prose(span, lang))
        return f"${''.join(map(Typst(lang).set, pieces(span, lang, _LINE)))}$"

    return " + ".join(map(set_span, spans(text)))


def _array(entries: Iterable[str]) -> str:
    return "(" + "".join(f"{entry}, " for entry in entries) + ")"
