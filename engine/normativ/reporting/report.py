"""A result as a report, in bytes or in a file."""

from importlib import import_module
from os import PathLike
from pathlib import Path

from normativ.errors import NormativError, Place, refusal
from normativ.reading.nodes import Node
from normativ.result.result import Result
from normativ.scenario.files import input_files
from normativ.wording.text import LANGUAGES
from normativ.writing import replaced

MEDIA_TYPES = {
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "pdf": "application/pdf",
    "html": "text/html; charset=utf-8",
    "md": "text/markdown; charset=utf-8",
}
# Each format's module, imported only when it is chosen, and the kind of picture that it takes.
_WRITERS = {
    "docx": ("word", "png"),
    "pdf": ("pdf", "svg"),
    "html": ("page", "svg"),
    "md": ("markdown", "png"),
}
File = str | PathLike[str]


def report(
    result: Result,
    path: File,
    *,
    lang: str | None = None,
    template: File | None = None,
    all_rows: bool = False,
) -> None:
    """Writes the report of a result: .docx, .pdf, .html or .md, by the path's ending.

    `template` is a Word file whose styles, page layout and text a .docx report takes.
    With `all_rows`, the appendix has every long table whole.
    """
    lang = Node(lang or result.lang, Place("lang")).one_of(LANGUAGES)
    model = None if template is None else Path(template)
    try:
        form = form_of(Path(path), model)
        with replaced(Path(path), inputs=[*input_files(result.scenario), *filter(None, [model])]) as draft:
            draft.write_bytes(report_bytes(result, form, lang, model, all_rows))
    except NormativError as error:
        error.lang = lang
        raise


def form_of(path: Path, template: Path | None = None) -> str:
    form = path.suffix.lower().removeprefix(".")
    form = {"htm": "html", "markdown": "md"}.get(form, form)
    if form not in MEDIA_TYPES:
        raise refusal("report_format", Place(str(path)))
    if template and form != "docx":
        raise refusal("template_needs_word", Place(str(template)))
    return form


def report_bytes(
    result: Result, form: str, lang: str, template: Path | None = None, all_rows: bool = False
) -> bytes:
    from normativ.reporting.contents import composed

    module, picture_form = _WRITERS[form]
    write = import_module(f"normativ.reporting.{module}").written
    document = composed(result, lang, picture_form, all_rows)
    return bytes(write(document, template) if template else write(document))
