"""`normativ new`: a commented scenario to fill in."""

from argparse import Namespace
from collections.abc import Iterator
from datetime import date
from os.path import exists
from pathlib import Path

from normativ.cli.arguments import Parser
from normativ.cli.console import write
from normativ.cli.describing import input_hints
from normativ.errors import Place, refusal
from normativ.program.method import Method
from normativ.rulebook import open_rulebook
from normativ.wording.columns import wrapped
from normativ.wording.text import Text, join, say
from normativ.writing import replaced


def new_options(parser: Parser) -> None:
    parser.option("method", metavar="METHOD")
    parser.option("-o", "--output", metavar="FILE")


def new_command(options: Namespace, lang: str) -> int:
    method = open_rulebook([Path(folder) for folder in options.rules]).method(
        options.method, Place("normativ new")
    )
    text = "\n".join(_template(method, lang))
    if options.output is None:
        write(text)
    else:
        _create(Path(options.output), text + "\n")
        write(say("template_written", file=options.output)(lang))
    return 0


def _template(method: Method, lang: str) -> Iterator[str]:
    for comment in (method.title, say("template_help")):
        yield from _comment(comment, "", lang)
    yield from [f"method: {method.name}", f"date: {date.today()}", "inputs:"]
    yield from _inputs(method, "", "  ", lang)
    yield from _comment(say("template_want", results=", ".join(method.results)), "", lang)
    yield f"# want: [{method.results[0]}]"


def _inputs(method: Method, list_name: str, indent: str, lang: str) -> Iterator[str]:
    for short_name, name in method.members(list_name).items():
        quantity = method.quantities[name]
        if not quantity.is_input:
            continue
        about = join(
            "; ",
            (
                join(", ", (quantity.declared.title, quantity.declared.unit.shown)),
                *input_hints(method, quantity),
            ),
        )
        yield from _comment(about, indent, lang)
        yield f"{indent}{short_name}:"
        if quantity.listing:
            yield f"{indent}  -"
            yield from _inputs(method, name, indent + "    ", lang)


def _comment(text: Text, indent: str, lang: str) -> list[str]:
    return wrapped(text(lang), indent + "# ")


def _create(path: Path, text: str) -> None:
    if exists(path):
        raise refusal("file_exists", Place(str(path)))
    with replaced(path) as draft:
        draft.write_text(text, encoding="utf-8")
