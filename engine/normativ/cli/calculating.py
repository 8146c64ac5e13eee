"""`normativ run` and `normativ explain`."""

from argparse import Namespace

from normativ.cli.arguments import Parser
from normativ.cli.changes import changed, chosen_scenario, opened, scenario_options
from normativ.cli.console import as_json, write
from normativ.errors import Place
from normativ.reading.nodes import Node
from normativ.reading.scalars import is_range
from normativ.running import run_scenario


def run_options(parser: Parser) -> None:
    _printing_options(parser)
    parser.option("-o", "--output", key="sweep_output", metavar="FILE")


def explain_options(parser: Parser) -> None:
    _printing_options(parser)
    parser.option("name", nargs="?", metavar="NAME")


def _printing_options(parser: Parser) -> None:
    scenario_options(parser)
    parser.option("--format", choices=("text", "json"), default="text")


def run_command(options: Namespace, lang: str) -> int:
    scenario, settings = opened(options)
    if options.output is not None or any(map(is_range, settings.values())):
        from normativ.cli.sweeping import sweep_command

        return sweep_command(scenario, settings, options, lang)
    result = run_scenario(changed(scenario, options, settings), lang, strict=options.strict)
    write(as_json(result.to_dict()) if options.format == "json" else result.summary())
    return 0


def explain_command(options: Namespace, lang: str) -> int:
    named = [Node(options.name, Place("NAME"))] if options.name else []
    result = run_scenario(chosen_scenario(options, named), lang, strict=options.strict)
    write(as_json(result.to_dict()) if options.format == "json" else result.explain())
    return 0
