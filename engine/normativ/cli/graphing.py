"""`normativ graph`."""

from argparse import Namespace
from os.path import exists
from pathlib import Path

from normativ.chaining import evaluate_scenario
from normativ.cli.arguments import Parser
from normativ.cli.changes import chosen_scenario
from normativ.cli.console import write
from normativ.errors import Place, refusal
from normativ.reading.nodes import Node
from normativ.reading.scalars import read_date
from normativ.rulebook import open_rulebook
from normativ.scenario.scenario import examples, names_in
from normativ.wording.names import suggestion
from normativ.wording.text import join, say
from normativ.workbench.graph import Graph, method_graph, scenario_graph
from normativ.workbench.mermaid import as_mermaid
from normativ.workbench.svg import as_svg
from normativ.writing import replaced

_DRAWINGS = {"svg": as_svg, "mermaid": as_mermaid}
_SUFFIXES = {".svg": "svg", ".mmd": "mermaid", ".mermaid": "mermaid", ".md": "mermaid"}


def graph_options(parser: Parser) -> None:
    parser.option("scenario", key="graph_subject", metavar="METHOD|SCENARIO")
    parser.option("-o", "--output", key="graph_output", metavar="FILE")
    parser.option("--format", key="graph_format", choices=tuple(_DRAWINGS))
    parser.option("--want", key="graph_want", action="append", default=[], metavar="A,B")
    parser.option("--set", action="append", default=[], metavar='"H=40 m"')
    parser.option("--date", metavar="DATE")


def graph_command(options: Namespace, lang: str) -> int:
    path = None if options.output is None else Path(options.output)
    draw = _DRAWINGS[_format(options.format, path)]
    graph = _graph(options)
    text = draw(graph, lang)
    if path is None:
        write(text)
        return 0
    if path.suffix.lower() == ".md":
        text = f"```mermaid\n{text}\n```"
    with replaced(path, inputs=[Path(options.scenario)]) as draft:
        draft.write_text(text + "\n", encoding="utf-8")
    write(say("graph_written", file=path, vertices=len(graph.vertices), edges=len(graph.edges))(lang))
    return 0


def _format(chosen: str | None, path: Path | None) -> str:
    if path is None:
        return chosen or "mermaid"
    implied = _SUFFIXES.get(path.suffix.lower())
    if chosen and implied and chosen != implied:
        raise refusal("graph_format_clash", Place(str(path)), format=chosen, suffix=path.suffix)
    if format := chosen or implied:
        return format
    suffixes = join(say("or"), _SUFFIXES)
    raise refusal("graph_suffix", Place(str(path)), suffix=path.suffix or path.name, suffixes=suffixes)


def _graph(options: Namespace) -> Graph:
    name, place = options.scenario, Place("normativ graph")
    rulebook = open_rulebook([Path(folder) for folder in options.rules])
    if name in rulebook.library.methods:
        if options.set:
            raise refusal("graph_of_method_set", Place("--set"), name=name)
        want = [node.text() for node in names_in([Node(names, Place("--want")) for names in options.want])]
        on = None if options.date is None else read_date(Node(options.date, Place("--date")))
        return method_graph(rulebook.method(name, place), want, on)
    if not (exists(name) or name in examples() or name.lower().endswith((".yaml", ".yml"))):
        hint = suggestion(name, [*rulebook.library.methods, *examples()])
        raise refusal("graph_subject", place, name=name, hint=hint)
    scenario = chosen_scenario(options)
    return scenario_graph(evaluate_scenario(scenario), scenario.title)
