"""A report as Markdown, with LaTeX mathematics and its pictures inside it."""

import re
from base64 import b64encode

from normativ.derivation.mathematics import SYMBOL, form_of, items
from normativ.derivation.typeset.breaking import lines
from normativ.derivation.typeset.latex import Latex
from normativ.derivation.typeset.setting import is_prose, printable, prose, spans
from normativ.reporting.document import (
    CENTER,
    DASH,
    ITEM,
    LEFT,
    RIGHT,
    TITLE,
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

_LINE, _TABLE = 40, 60
_RULES = {LEFT: ":--", CENTER: ":-:", RIGHT: "--:"}
# What would begin markup anywhere, and what would only at the start of a line.
_MARKUP = re.compile(r"[\\`*_\[\]|$~#^{}@]|(?<=:)/(?=/)|(?<=www)\.")
_OPENING = re.compile(r"^\s*(\d+(?=[.)](?:\s|$))|(?=[-+=:]))")
_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"})


def written(document: Document) -> bytes:
    # The pictures' data go last, where they do not get in the way of an editor.
    pictures = [
        f"[figure-{block.number}]: data:image/png;base64,{b64encode(block.picture.content).decode()}"
        for block in document.blocks
        if isinstance(block, Illustration)
    ]
    return (
        "\n\n".join([*(_block(block, document.lang) for block in document.blocks), *pictures]) + "\n"
    ).encode()


def _block(block: Block, lang: str) -> str:
    match block:
        case Contents(headings):
            entries = (f"{'  ' * (each.level - 1)}- {_paragraph(each.numbered, lang)}" for each in headings)
            return f"**{say('report_contents')(lang)}**\n\n" + "\n".join(entries)
        case Heading(level):
            return f"{'#' * (level + 1)} {_inline(block.numbered, lang)}"
        case Paragraph(text, role):
            return {TITLE: "# ", ITEM: "- "}.get(role, "") + _paragraph(text, lang)
        case StepTitle(number, text, label, ref):
            cited = " [" + ref + "]" if ref else ""
            return f"**{number} {_inline(text, lang).strip()}**{_inline(label + cited, lang)}"
        case Equation(formula):
            broken = [Latex(lang).set(line).strip() for line in lines(formula, lang, _LINE)]
            body = " {} \\\\\n{} ".join(broken)
            return (
                f"$$\n\\begin{{gathered}}\n{body}\n\\end{{gathered}}\n$$" if broken[1:] else f"$$\n{body}\n$$"
            )
        case Table():
            return "\n\n".join(_table(part, lang) for part in parts(block, lang, _TABLE))
        case Illustration(number, picture):
            name = f"{say('report_figure')(lang)} {number}"
            return f"![{name}][figure-{number}]\n\n{name}{DASH}{_escaped(picture.caption)}"


def _table(part: Part, lang: str) -> str:
    table = part.table
    rows = [[_inline(cell, lang) for cell in row] for row in (table.header, *table.rows)]
    if table.has_total:
        rows[-1] = [f"**{cell}**" for cell in rows[-1]]
    rows.insert(1, [_RULES[align] for align in table.aligns])
    grid = "\n".join(f"| {' | '.join(row)} |" for row in rows)
    return "\n\n".join((_inline(part.caption, lang), grid, *(_paragraph(note, lang) for note in table.notes)))


def _paragraph(text: Text, lang: str) -> str:
    return _OPENING.sub(r"\1\\", _inline(text, lang).strip())


def _inline(text: Text, lang: str) -> str:
    return "".join(
        f"${Latex(lang).set(span).strip()}$" if _needs_latex(span) else _escaped(prose(span, lang))
        for span in spans(text)
    )


def _needs_latex(span: Text) -> bool:
    """A number with its unit reads better as it is."""
    return not is_prose(span) and any(
        form_of(item) == SYMBOL or getattr(item, "parts", ()) for item in items(span)
    )


def _escaped(words: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", printable(words)).translate(_ENTITIES)
