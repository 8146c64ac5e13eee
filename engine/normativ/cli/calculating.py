"""`normativ run` and `normativ explain`."""

import json
from argparse import Namespace
from dataclasses import replace

from normativ.cli.console import write
from normativ.errors import Place, refusal
from normativ.reading.nodes import Node
from normativ.result.result import Result
from normativ.running import run_scenario, with_overlays
from normativ.scenario.scenario import names_in, read_scenario


def run_command(options: Namespace, lang: str) -> int:
    result = _result(options, lang, [Node(names, Place("--want")) for names in options.want])
    write(_json(result) if options.format == "json" else result.summary())
    return 0


def explain_command(options: Namespace, lang: str) -> int:
    want = [Node(names, Place("--want")) for names in options.want]
    result = _result(options, lang, [Node(options.name, Place("NAME")), *want] if options.name else want)
    write(_json(result) if options.format == "json" else result.explain())
    return 0


def _result(options: Namespace, lang: str, want: list[Node]) -> Result:
    scenario = with_overlays(read_scenario(options.scenario), options.rules)
    for name, node in _settings(options.set).items():
        scenario = scenario.with_input(name, node)
    if options.date is not None:
        scenario = replace(scenario, date=Node(options.date, Place("--date")))
    return run_scenario(replace(scenario, want=names_in(want) or scenario.want), lang, strict=options.strict)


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
    return json.dumps(result.to_dict(), ensure_ascii=False, indent=2, allow_nan=False)
