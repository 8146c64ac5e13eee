"""The Word file that a report is written into: ours, or the user's own with the styles that it lacks."""

import io
import zipfile
import zlib
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

import docx
from docx.document import Document as WordFile
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH as ALIGN
from docx.opc.exceptions import OpcError
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt

from normativ.errors import Place, refusal
from normativ.reading.files import read_bytes

_INDENT = 12.5
_MOST_UNPACKED = 200 * 2**20
_FONT = "Times New Roman"


@dataclass(frozen=True)
class _Style:
    """Sizes and spaces are in points, indents in millimetres. With no size, it has that of Normal."""

    size: float | None = None
    bold: bool = False
    align: ALIGN = ALIGN.LEFT
    first_line: float = 0
    left: float = 0
    before: float = 0
    after: float = 0
    with_next: bool = False
    level: int | None = None
    starts_page: bool = False


STYLES = {
    "Title": _Style(16, True, ALIGN.CENTER, after=4, with_next=True),
    "Subtitle": _Style(align=ALIGN.CENTER, after=6),
    "Heading 1": _Style(14, True, first_line=_INDENT, before=14, after=8, with_next=True, level=0),
    "Heading 2": _Style(None, True, first_line=_INDENT, before=12, after=6, with_next=True, level=1),
    "Report Appendix": _Style(14, True, ALIGN.CENTER, after=8, with_next=True, level=0, starts_page=True),
    "TOC Heading": _Style(14, True, ALIGN.CENTER, before=14, after=8, with_next=True),
    "toc 1": _Style(before=3),
    "toc 2": _Style(left=5),
    "Body Text": _Style(align=ALIGN.JUSTIFY, first_line=_INDENT, before=6, after=3),
    "Report Item": _Style(align=ALIGN.JUSTIFY, first_line=_INDENT),
    "Report Step": _Style(left=_INDENT, before=9, after=2, with_next=True),
    "Report Detail": _Style(left=_INDENT),
    "Report Remark": _Style(10, left=_INDENT, before=2),
    "Report Equation": _Style(align=ALIGN.CENTER, before=3, after=3),
    "Report Note": _Style(10, before=2, after=2),
    "Report Figure": _Style(align=ALIGN.CENTER, before=10, with_next=True),
    "Caption": _Style(align=ALIGN.CENTER, before=2, after=10),
    "Table Caption": _Style(before=10, after=3, with_next=True),
    "Table Heading": _Style(10, align=ALIGN.CENTER, before=1, after=1, with_next=True),
    "Table Text": _Style(10, before=1, after=1),
    "Footer": _Style(10, align=ALIGN.CENTER),
}
REFERENCE, GRID = "Report Reference", "Report Table"
_SIDES = ("top", "left", "bottom", "right", "insideH", "insideV")
_BORDERS = "".join(f'<w:{side} w:val="single" w:sz="4" w:color="auto"/>' for side in _SIDES)
_GRID = f"""<w:tblPr {nsdecls("w")}>
  <w:tblBorders>{_BORDERS}</w:tblBorders>
  <w:tblCellMar><w:left w:w="60" w:type="dxa"/><w:right w:w="60" w:type="dxa"/></w:tblCellMar>
</w:tblPr>"""


def word_file(template: Path | None, lang: str) -> WordFile:
    file = _opened(template) if template else _blank(lang)
    # Word 2010's second copy of the styles, and the picture of the first page, would be out of date.
    for relations, kind in ((file.part.rels, "stylesWithEffects"), (file.part.package.rels, "thumbnail")):
        for key in [key for key, relation in relations.items() if relation.reltype.endswith(kind)]:
            del relations[key]
    known = {(style.name or "").lower() for style in file.styles}
    for name, style in STYLES.items():
        if name.lower() not in known:
            _add(file, name, style)
    if REFERENCE.lower() not in known:
        file.styles.add_style(REFERENCE, WD_STYLE_TYPE.CHARACTER).font.size = Pt(10)
    if "strong" not in known:
        file.styles.add_style("Strong", WD_STYLE_TYPE.CHARACTER, builtin=True).font.bold = True
    if GRID.lower() not in known:
        file.styles.add_style(GRID, WD_STYLE_TYPE.TABLE).element.append(parse_xml(_GRID))
    if not template:
        footer = file.sections[0].footer.paragraphs[0]
        footer.style = file.styles["Footer"]
        page = f'<w:fldSimple {nsdecls("w")} w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple>'
        footer._p.append(parse_xml(page))
    return file


def _blank(lang: str) -> WordFile:
    file = docx.Document()
    for style in list(file.styles):
        if not style.element.default:
            style.delete()
    # With an older one, Word opens the file in its compatibility mode.
    [mode] = file.settings.element.xpath("//w:compatSetting[@w:name = 'compatibilityMode']")
    mode.set(qn("w:val"), "15")
    section, normal = file.sections[0], file.styles["Normal"]
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin, section.right_margin = Mm(25), Mm(15)
    section.top_margin = section.bottom_margin = Mm(20)
    section.footer_distance = Mm(10)
    normal.font.name, normal.font.size = _FONT, Pt(12)
    normal.paragraph_format.space_after, normal.paragraph_format.line_spacing = Pt(0), 1
    normal.paragraph_format.widow_control = True
    language = "ru-RU" if lang == "ru" else "en-GB"
    normal.element.rPr.append(parse_xml(f'<w:lang {nsdecls("w")} w:val="{language}"/>'))
    file.core_properties.author = file.core_properties.comments = ""
    file.core_properties.created = file.core_properties.modified = datetime.now(UTC)
    return file


def _add(file: WordFile, name: str, style: _Style) -> None:
    added = file.styles.add_style(
        name, WD_STYLE_TYPE.PARAGRAPH, builtin=not name.startswith(("Report", "Table"))
    )
    added.base_style, added.quick_style = file.styles.default(WD_STYLE_TYPE.PARAGRAPH), True
    added.font.size, added.font.bold = Pt(style.size) if style.size else None, style.bold or None
    layout = added.paragraph_format
    layout.alignment, layout.keep_with_next = style.align, style.with_next
    layout.first_line_indent, layout.left_indent = Mm(style.first_line), Mm(style.left)
    layout.space_before, layout.space_after = Pt(style.before), Pt(style.after)
    layout.page_break_before = style.starts_page or None
    if style.size == 10 or name in ("Report Equation", "Report Figure"):
        layout.line_spacing = 1
    if style.level is not None:
        added.element.pPr.append(parse_xml(f'<w:outlineLvl {nsdecls("w")} w:val="{style.level}"/>'))


def _opened(template: Path) -> WordFile:
    content, copy = read_bytes(template), io.BytesIO()
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as package, zipfile.ZipFile(copy, "w") as as_document:
            if sum(entry.file_size for entry in package.infolist()) > _MOST_UNPACKED:
                raise ValueError
            for name in package.namelist():
                part = package.read(name)
                # A .dotx differs from a .docx only in this word.
                is_index = name == "[Content_Types].xml"
                as_document.writestr(
                    name, part.replace(b"template.main", b"document.main") if is_index else part
                )
        file = docx.Document(copy)
        file.element.body.get_or_add_sectPr()
        return file
    except (
        zipfile.BadZipFile,
        zlib.error,
        OpcError,
        KeyError,
        ValueError,
        SyntaxError,
        RuntimeError,
        AttributeError,
    ):
        raise refusal("template_unreadable", Place(str(template))) from None
