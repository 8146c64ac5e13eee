"""A report as one HTML file that needs nothing else."""

from base64 import b64encode
from html import escape
from pathlib import Path

from normativ.derivation.typeset.breaking import lines
from normativ.derivation.typeset.mathml import html
from normativ.derivation.typeset.setting import printable
from normativ.reporting.document import (
    DASH,
    NOTE,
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
from normativ.wording.text import say

# In ems of their own type, on an A4 page.
_LINE, _TABLE = 40, 50


def written(document: Document) -> bytes:
    lang, style = document.lang, Path(__file__).with_name("report.css").read_text(encoding="utf-8")
    page = [
        f'<!DOCTYPE html>\n<html lang="{lang}">\n<head>\n<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>{escape(printable(document.title(lang)))}</title>\n<style>\n{style}</style>\n</head>\n<body>",
        *(_block(block, lang) for block in document.blocks),
        "</body>\n</html>\n",
    ]
    return "\n".join(page).encode()


def _block(block: Block, lang: str) -> str:
    match block:
        case Contents(headings):
            links = (
                f'<a class="level{each.level}" href="#{each.anchor}">{html(each.numbered, lang)}</a>'
                for each in headings
            )
            return f"<nav><b>{say('report_contents')(lang)}</b>{''.join(links)}</nav>"
        case Heading(level):
            return f'<h{level + 1} id="{block.anchor}">{html(block.numbered, lang)}</h{level + 1}>'
        case Paragraph(text, role):
            return (
                f"<h1>{html(text, lang)}</h1>"
                if role == TITLE
                else f'<p class="{role}">{html(text, lang)}</p>'
            )
        case StepTitle(number, text, label, ref):
            cited = f" <cite>[{html(ref, lang)}]</cite>" if ref else ""
            title = f"<b>{number} {html(text, lang)}</b>{html(label, lang)}"
            return f'<p class="step" id="s{number}">{title}{cited}</p>'
        case Equation(formula):
            broken = (f"<div>{html(line, lang, _LINE)}</div>" for line in lines(formula, lang, _LINE))
            return f'<div class="equation">{"".join(broken)}</div>'
        case Table():
            return "\n".join(_table(part, lang) for part in parts(block, lang, _TABLE))
        case Illustration(number, picture):
            caption, source = escape(printable(picture.caption)), b64encode(picture.content).decode()
            return (
                f'<figure><img alt="{caption}" src="data:image/svg+xml;base64,{source}">'
                f"<figcaption>{say('report_figure')(lang)} {number}{DASH}{caption}</figcaption></figure>"
            )


def _table(part: Part, lang: str) -> str:
    table = part.table
    header = "".join(f'<th scope="col">{html(cell, lang)}</th>' for cell in table.header)
    rows = [
        "".join(
            f'<td class="{to}">{html(cell, lang)}</td>' for cell, to in zip(row, table.aligns, strict=True)
        )
        for row in table.rows
    ]
    return "\n".join(
        [
            f'<div class="table"><table{" class=totalled" * table.has_total}>',
            f"<caption>{html(part.caption, lang)}</caption>",
            *(f'<col style="width: {share:.1%}">' for share in part.shares),
            f"<thead><tr>{header}</tr></thead>\n<tbody>",
            *(f"<tr>{row}</tr>" for row in rows),
            "</tbody></table></div>",
            *(f'<p class="{NOTE}">{html(note, lang)}</p>' for note in table.notes),
        ]
    )
