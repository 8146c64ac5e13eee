"""A report as a Word file. Its body is written as XML, since python-docx has no equations."""

import io
from collections.abc import Iterator, Sequence
from itertools import count
from pathlib import Path
from xml.sax.saxutils import escape

from docx.document import Document as WordFile
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.oxml.section import CT_SectPr
from docx.shared import Emu, Mm, Pt
from lxml.etree import tostring

from normativ.derivation.mathematics import row
from normativ.derivation.typeset.breaking import lines
from normativ.derivation.typeset.omml import omml
from normativ.derivation.typeset.setting import printable
from normativ.figures.pictures import Picture
from normativ.reporting import document as model
from normativ.reporting.document import DASH, Document, Table
from normativ.reporting.fitting import Part, parts
from normativ.reporting.word_runs import runs
from normativ.reporting.word_template import GRID, REFERENCE, word_file
from normativ.wording.text import Text, as_text, say

# A template's paragraph with only this in it is where the report goes.
PLACEHOLDER = "{{report}}"
_ROLES = {
    model.TITLE: "Title",
    model.SUBTITLE: "Subtitle",
    model.ITEM: "Report Item",
    model.DETAIL: "Report Detail",
    model.STATEMENT: "Report Detail",
    model.REMARK: "Report Remark",
    model.NOTE: "Report Note",
}
_WITH_NEXT = "<w:keepNext/>"
# A table with no more rows than this stays on one page.
_FEW_ROWS = 8


def written(document: Document, template: Path | None = None) -> bytes:
    file = word_file(template, document.lang)
    marked = [each._p for each in file.paragraphs if each.text.strip() == PLACEHOLDER]
    # Word leaves one empty paragraph in a template that has only styles.
    placeholder = next(iter(marked or file.element.body.xpath("w:p[count(../*) = 2][not(.//w:r)]")), None)
    anchor = file.element.body.sectPr if placeholder is None else placeholder
    writer = _Writer(file, document.lang, anchor.xpath("(self::w:sectPr|following::w:sectPr)[1]")[0])
    body = "".join(xml for block in document.blocks for xml in writer.block(block))
    for element in list(parse_xml(f"<w:body {nsdecls('w', 'm')}>{body}</w:body>")):
        anchor.addprevious(element)
    if placeholder is not None:
        file.element.body.remove(placeholder)
    file.core_properties.title = printable(document.title(document.lang))[:255]
    stream = io.BytesIO()
    file.save(stream)
    return stream.getvalue()


class _Writer:
    def __init__(self, file: WordFile, lang: str, section: CT_SectPr) -> None:
        self.file, self.lang = file, lang
        self.styles = {(style.name or "").lower(): style for style in file.styles}
        margins = (section.left_margin or Mm(25)) + (section.right_margin or Mm(15))
        self.width = Emu((section.page_width or Mm(210)) - margins)
        self.first_picture = file.part.next_id
        self.bookmarks = count(max(map(int, file.element.xpath("//w:bookmarkStart/@w:id")), default=0) + 1)

    def block(self, block: model.Block) -> Iterator[str]:
        match block:
            case model.Contents(headings):
                yield from self._contents(headings)
            case model.Heading(number="", text=text):
                yield self._paragraph("Report Appendix", self._marked(block, text))
            case model.Heading(level, _, text):
                # A template's headings may number themselves.
                is_numbered = self.styles[f"heading {level}"].element.xpath("w:pPr/w:numPr")
                yield self._paragraph(
                    f"Heading {level}", self._marked(block, text if is_numbered else block.numbered)
                )
            case model.Paragraph(text, role):
                words = self._runs(row("–\u00a0", text) if role == model.ITEM else text)
                yield self._paragraph(
                    _ROLES.get(role, "Body Text"), words, _WITH_NEXT * (role in (model.LEAD, model.DETAIL))
                )
            case model.StepTitle(number, text, label, ref):
                cited = runs(" [" + ref + "]", self.lang, self._id(REFERENCE)) if ref else ""
                title = runs(f"{number} " + text, self.lang, self._id("Strong"))
                yield self._paragraph("Report Step", title + self._runs(label) + cited)
            case model.Equation(formula):
                *first, last = lines(formula, self.lang, self._ems("Report Equation"))
                for line, manner in (*((line, _WITH_NEXT) for line in first), (last, "")):
                    yield self._paragraph(
                        "Report Equation", f"<m:oMathPara>{omml(line, self.lang)}</m:oMathPara>", manner
                    )
            case Table():
                for part in parts(block, self.lang, self._ems("Table Text")):
                    yield from self._table(part)
            case model.Illustration(number, picture):
                yield self._paragraph("Report Figure", self._picture(number, picture))
                yield self._paragraph(
                    "Caption", self._caption("report_figure", number, as_text(picture.caption))
                )

    def _contents(self, headings: Sequence[model.Heading]) -> Iterator[str]:
        """Only a word processor knows the pages, so each is a field for it to fill on opening.

        LibreOffice would leave them blank inside a TOC field.
        """
        yield self._paragraph("TOC Heading", self._runs(say("report_contents")))
        tabs = f'<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="{self.width.twips}"/></w:tabs>'
        for heading in headings:
            page = f'<w:fldSimple w:instr=" PAGEREF {_bookmark(heading)} \\h " w:dirty="true"/>'
            entry = f"{self._runs(heading.numbered)}<w:r><w:tab/></w:r>{page}"
            yield self._paragraph(f"TOC {heading.level}", entry, tabs)

    def _marked(self, heading: model.Heading, text: Text) -> str:
        number = next(self.bookmarks)
        start = f'<w:bookmarkStart w:id="{number}" w:name="{_bookmark(heading)}"/>'
        return f'{start}{self._runs(text)}<w:bookmarkEnd w:id="{number}"/>'

    def _table(self, part: Part) -> Iterator[str]:
        table = part.table
        caption = (
            self._runs(part.caption)
            if part.is_continued or not table.number.isdecimal()
            else self._caption("report_table", int(table.number), table.caption)
        )
        yield self._paragraph("Table Caption", caption)
        widths = [round(share * self.width.twips) for share in part.shares]
        yield (
            f'<w:tbl><w:tblPr><w:tblStyle w:val="{self._id(GRID)}"/>'
            f'<w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>'
            + "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
            + "</w:tblGrid>"
        )
        yield _row(
            [self._paragraph("Table Heading", self._runs(cell)) for cell in table.header], widths, True
        )
        for number, cells in enumerate(table.rows, 1):
            left = len(table.rows) - number
            stays = (len(table.rows) <= _FEW_ROWS or number == 1 or left == 1) if left else bool(table.notes)
            style = self._id("Strong") if table.has_total and not left else ""
            paragraphs = [
                self._paragraph(
                    "Table Text", runs(cell, self.lang, style), f'{_WITH_NEXT * stays}<w:jc w:val="{to}"/>'
                )
                for cell, to in zip(cells, table.aligns, strict=True)
            ]
            yield _row(paragraphs, widths)
        yield "</w:tbl>"
        yield from (self._paragraph("Report Note", self._runs(note)) for note in table.notes)

    def _caption(self, key: str, number: int, text: Text) -> str:
        """The number is a field, so that Word can cross-refer to it and renumber it."""
        label = say(key)
        shown = self._runs(as_text(str(number)))
        counter = f'<w:fldSimple w:instr=" SEQ {label(self.lang)} \\* ARABIC ">{shown}</w:fldSimple>'
        return self._runs(label + " ") + counter + self._runs(row(DASH, text))

    def _picture(self, number: int, picture: Picture) -> str:
        inline = self.file.part.new_pic_inline(io.BytesIO(picture.content))
        if inline.extent.cx > self.width:
            inline = self.file.part.new_pic_inline(io.BytesIO(picture.content), self.width)
        inline.docPr.set("id", str(self.first_picture + number))
        inline.docPr.set("descr", printable(picture.caption))
        return f"<w:r><w:drawing>{tostring(inline, encoding='unicode')}</w:drawing></w:r>"

    def _paragraph(self, style: str, content: str, manner: str = "") -> str:
        return f'<w:p><w:pPr><w:pStyle w:val="{self._id(style)}"/>{manner}</w:pPr>{content}</w:p>'

    def _runs(self, text: Text) -> str:
        return runs(text, self.lang)

    def _id(self, name: str) -> str:
        return escape(self.styles[name.lower()].style_id, {'"': "&quot;"})

    def _ems(self, name: str) -> float:
        """The width of the text in the type of a style."""
        style = self.styles[name.lower()]
        size = style.font.size or (style.base_style and style.base_style.font.size) or Pt(12)
        return float(self.width / size)


def _bookmark(heading: model.Heading) -> str:
    return "_Toc_" + heading.anchor.replace(".", "_")


def _row(cells: Sequence[str], widths: Sequence[int], is_header: bool = False) -> str:
    laid = (
        f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/><w:vAlign w:val="center"/></w:tcPr>{cell}</w:tc>'
        for cell, width in zip(cells, widths, strict=True)
    )
    return f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * is_header}</w:trPr>{''.join(laid)}</w:tr>"
