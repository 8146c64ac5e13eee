"""`normativ list` and `normativ show`."""

from argparse import Namespace
from collections.abc import Iterator
from pathlib import Path

from normativ.cli.arguments import Parser
from normativ.cli.console import write
from normativ.cli.describing import case_lines, input_hints, notes_of
from normativ.cli.manual_page import manual_page
from normativ.errors import Place, refusal
from normativ.program.method import Method, Quantity
from normativ.program.table import Table
from normativ.rulebook import open_rulebook
from normativ.scenario.scenario import examples, read_scenario
from normativ.wording.columns import aligned, wrapped
from normativ.wording.names import suggestion
from normativ.wording.text import Text, join, say


def list_options(parser: Parser) -> None:
    """It has only those that all commands share."""


def show_options(parser: Parser) -> None:
    parser.option("method", key="method_or_table", metavar="METHOD")
    parser.option("name", nargs="?", metavar="NAME")
    parser.option("--markdown", action="store_true")


def list_command(options: Namespace, lang: str) -> int:
    rulebook = open_rulebook([Path(folder) for folder in options.rules])
    sections = {
        "methods": {
            name: rulebook.method(name, Place(name)).title for name in sorted(rulebook.library.methods)
        },
        "tables": {name: rulebook.table(name, Place(name)).title for name in sorted(rulebook.library.tables)},
        "examples": {name: read_scenario(path).title for name, path in examples().items()},
    }
    blocks = (
        "\n".join([say(key)(lang), *aligned([[name, title(lang)] for name, title in titles.items()])])
        for key, titles in sections.items()
    )
    write("\n\n".join(blocks))
    return 0


def show_command(options: Namespace, lang: str) -> int:
    rulebook, place = open_rulebook([Path(folder) for folder in options.rules]), Place("normativ show")
    known = [*rulebook.library.methods, *rulebook.library.tables]
    if options.method not in known:
        raise refusal("unknown_method", place, name=options.method, hint=suggestion(options.method, known))
    if options.method not in rulebook.library.methods:
        lines = _table(rulebook.table(options.method, place), lang)
    elif options.name:
        method = rulebook.method(options.method, place)
        path = method.path(options.name, place)
        lines = _quantity(method, method.quantities[path.name or path.lists[-1][0]], lang)
    else:
        lines = (manual_page if options.markdown else _method)(rulebook.method(options.method, place), lang)
    write("\n".join(lines).rstrip())
    return 0


def _method(method: Method, lang: str) -> Iterator[str]:
    yield f"{method.title(lang)} ({method.name})"
    yield from wrapped(method.note(lang))
    yield from (f"  {edition.title(lang)}: {edition.period.shown(lang)}" for edition in method.editions)
    rows = [
        [name, q.declared.unit.shown(lang), join("; ", (q.declared.title, *input_hints(method, q)))(lang)]
        for name, q in method.quantities.items()
        if q.is_input
    ]
    yield from ["", say("inputs")(lang), *aligned(rows)]
    yield from [
        "",
        say("main_results")(lang),
        *wrapped(", ".join(method.results), "  "),
        "",
        say("formulas")(lang),
    ]
    for quantity in method.quantities.values():
        if any(not route.is_default for edition in quantity.editions for route in edition.routes):
            yield from _quantity(method, quantity, lang)


def _quantity(method: Method, quantity: Quantity, lang: str) -> Iterator[str]:
    declared = quantity.declared
    yield from wrapped(
        join(", ", (f"{declared.name} — " + declared.title, declared.unit.shown))(lang), "  ", "    "
    )
    hints = input_hints(method, quantity) if quantity.is_input else ()
    cases = (
        join("  ", (rule, condition, "[" + cited + "]" if cited else ""))
        for rule, condition, cited in case_lines(method, quantity)
    )
    for line in (*hints, *cases, *(cited.note for cited in notes_of(quantity))):
        yield from wrapped(line(lang), "      ", "          ")
    yield ""


def _table(table: Table, lang: str) -> Iterator[str]:
    yield f"{table.title(lang)} ({table.name})"
    yield from wrapped(table.provenance.note(lang))
    columns = table.columns.values()
    rows = [[*(column.declared.name for column in columns), ""]]
    for row in table.rows:
        cells = [
            column.show(row.cells[n]) if n in row.cells else Text() for n, column in table.columns.items()
        ]
        about = join("; ", (row.period.shown, row.provenance.ref, row.provenance.basis_mark))
        rows.append([text(lang) for text in (*cells, about)])
    yield from ["", *aligned(rows)]
