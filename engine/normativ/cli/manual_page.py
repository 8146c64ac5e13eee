"""A method's page of the manual, in Markdown, made from its rules."""

import re
from collections.abc import Iterable, Iterator, Sequence

from normativ.cli.describing import case_lines, input_hints, notes_of
from normativ.program.calculations import Lookup
from normativ.program.method import Method
from normativ.program.provenance import Provenance
from normativ.program.table import Row, Table
from normativ.wording.text import Text, Words, join, pick, say


def manual_page(method: Method, lang: str) -> Iterator[str]:
    yield from [f"# {_plain(method.title, lang)}: `{method.name}`", "", say("page_generated")(lang), ""]
    yield from [_plain(method.note, lang), ""] if method.note else ()
    yield from _section("editions", (e.title + ": " + e.period.shown for e in method.editions), lang)

    inputs = [(name, quantity) for name, quantity in method.quantities.items() if quantity.is_input]
    rows = [
        (n, q.declared.unit.shown, q.declared.title, join("; ", input_hints(method, q))) for n, q in inputs
    ]
    yield from _table("inputs", ("page_name", "page_unit", "page_meaning", "page_notes"), rows, lang)
    yield from [f"## {say('main_results')(lang)}", "", ", ".join(f"`{name}`" for name in method.results), ""]

    formulas: list[tuple[Words, ...]] = []
    for name, quantity in method.quantities.items():
        about = join(", ", (quantity.declared.title, quantity.declared.unit.shown))
        for index, line in enumerate(case_lines(method, quantity)):
            formulas.append((name, about, *line) if index == 0 else ("", "", *line))
    headings = ("page_name", "page_meaning", "page_rule", "page_condition", "page_source")
    yield from _table("formulas", headings, formulas, lang)

    tables = _tables(method).values()
    yield from _section(
        "tables",
        (t.title + f" ({t.name})" + (". " + t.provenance.note if t.provenance.note else "") for t in tables),
        lang,
    )
    notes: list[tuple[Words, Provenance]] = [
        (name, cited) for name, quantity in method.quantities.items() for cited in notes_of(quantity)
    ]
    notes += [
        (_row_label(table, row), row.provenance)
        for table in tables
        for row in table.rows
        if row.provenance.note
    ]
    labelled = [(cited.basis, join(": ", (name, cited.note))) for name, cited in notes]
    corrected = [text for basis, text in labelled if basis == "corrected"]
    yield from _section("page_misprints", (*corrected, *method.misprints), lang)
    yield from _section("page_notes", (text for basis, text in labelled if basis != "corrected"), lang)


def _tables(method: Method) -> dict[str, Table]:
    calculations = (case.calculation for quantity in method.quantities.values() for case in quantity.cases())
    return {lookup.table.name: lookup.table for lookup in calculations if isinstance(lookup, Lookup)}


def _row_label(table: Table, row: Row) -> Text:
    return join(", ", (table.name, *(table.columns[key].show(row.cells[key]) for key in table.key_columns())))


def _section(key: str, items: Iterable[Text], lang: str) -> list[str]:
    lines = [f"- {_plain(item, lang)}" for item in dict.fromkeys(items)]
    return [f"## {say(key)(lang)}", "", *lines, ""] if lines else []


def _table(key: str, headings: tuple[str, ...], rows: Sequence[tuple[Words, ...]], lang: str) -> list[str]:
    lines = [[say(heading)(lang) for heading in headings], ["---"] * len(headings)]
    lines += [[f"`{name}`" if name else "", *(_plain(cell, lang) for cell in cells)] for name, *cells in rows]
    return [f"## {say(key)(lang)}", "", *("| " + " | ".join(line) + " |" for line in lines), ""]


def _plain(words: Words, lang: str) -> str:
    """Text that Markdown will leave as it is."""
    return re.sub(r"([\\`*|\[\]]|<(?=\S)|(?<!\w)_|_(?!\w))", r"\\\1", " ".join(pick(words, lang).split()))
