"""`normativ run` and `normativ explain`."""

from argparse import Namespace
from collections.abc import Sequence
from dataclasses import replace

from normativ.cli.arguments import Parser
from normativ.cli.console import write
from normativ.errors import Place, refusal
from normativ.reading.nodes import Node
from normativ.result.result import Result
from normativ.running import run_scenario, with_overlays
from normativ.scenario.scenario import Scenario, names_in, read_scenario


def scenario_options(parser: Parser) -> None:
    """What every command that calculates one scenario takes."""
    parser.option("scenario", metavar="SCENARIO")
    parser.option("--want", action="append", default=[], metavar="A,B")
    parser.option("--set", action="append", default=[], metavar='"H=40 m"')
    parser.option("--date", metavar="DATE")
    parser.option("--strict", action="store_true")


def run_options(parser: Parser) -> None:
    scenario_options(parser)
    parser.option("--format", choices=("text", "json"), default="text")


def explain_options(parser: Parser) -> None:
    run_options(parser)
    parser.option("name", nargs="?", metavar="NAME")


def run_command(options: Namespace, lang: str) -> int:
    result = run_scenario(chosen_scenario(options), lang, strict=options.strict)
    write(_json(result) if options.format == "json" else result.summary())
    return 0


def explain_command(options: Namespace, lang: str) -> int:
    named = [Node(options.name, Place("NAME"))] if options.name else []
    result = run_scenario(chosen_scenario(options, named), lang, strict=options.strict)
    write(_json(result) if options.format == "json" else result.explain())
    return 0


def chosen_scenario(options: Namespace, first: Sequence[Node] = ()) -> Scenario:
    """The scenario as `scenario_options` change it. The names in `first` are wanted too."""
    scenario = with_overlays(read_scenario(options.scenario), options.rules)
    for name, node in _settings(options.set).items():
        scenario = scenario.with_input(name, node)
    if options.date is not None:
        scenario = replace(scenario, date=Node(options.date, Place("--date")))
    want = [*first, *(Node(names, Place("--want")) for names in options.want)]
    return replace(scenario, want=names_in(want) or scenario.want)


def _settings(settings: list[str]) -> dict[str, Node]:
    changes: dict[str, Node] = {}
    for setting in settings:
        name, equals, value = (part.strip() for part in setting.partition("="))
        place = Place(f'--set "{setting}"')
        if not (name and equals):
            raise refusal("bad_setting", place)
        if name in changes:
            raise refusal("duplicate_key", place, key=name, first=changes[name].place)
        changes[name] = Node(value, place)
    return changes


def _json(result: Result) -> str:
    import json

    return json.dumps(result.to_dict(), ensure_ascii=False, indent=2, allow_nan=False)
