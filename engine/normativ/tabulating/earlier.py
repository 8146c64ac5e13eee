"""A batch's own output, corrected and given to it again. Its old results must not pass for inputs."""

from collections.abc import Iterator
from dataclasses import replace

from normativ.program.method import Method
from normativ.spreadsheets.sheet import Row, Sheet, tidied
from normativ.tabulating.output import heading_of
from normativ.wording.text import LANGUAGES, say


def without_results(sheet: Sheet, method: Method) -> Sheet:
    """The same sheet if it has none. They run from the first calculated quantity to the column of errors."""
    headings = [tidied(cell) for cell in next(sheet.rows(), Row(0, [])).cells]
    for lang in LANGUAGES:
        if (error := say("heading_error")(lang)) in headings:
            added = _added(headings[: headings.index(error)], method, lang)
            return _without(sheet, {*added, headings.index(error)}) if added else sheet
    return sheet


def _added(headings: list[str], method: Method, lang: str) -> list[int]:
    ours = {heading_of(name, declared, lang).text: name for name, declared in method.declarations.items()}
    is_calculated = [text in ours and not method.quantities[ours[text]].is_input for text in headings]
    if not any(is_calculated):
        return []
    after = range(is_calculated.index(True), len(headings))
    return [at for at in after if headings[at] in ours or headings[at] == say("heading_warnings")(lang)]


def _without(sheet: Sheet, columns: set[int]) -> Sheet:
    def rows() -> Iterator[Row]:
        for row in sheet.rows():
            yield row._replace(cells=[cell for at, cell in enumerate(row.cells) if at not in columns])

    return replace(sheet, rows=rows)
