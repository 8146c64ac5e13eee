"""The options that choose a scenario and change it, which several commands share."""

from argparse import Namespace
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from normativ.cli.arguments import Parser
from normativ.errors import Place, refusal
from normativ.program.declaration import TEXT
from normativ.reading.nodes import Node
from normativ.reading.scalars import is_range
from normativ.rulebook import open_rulebook
from normativ.running import with_overlays
from normativ.scenario.rows import names_a_table
from normativ.scenario.scenario import Scenario, names_in, read_scenario, split_path
from normativ.wording.names import in_latin


def scenario_options(parser: Parser) -> None:
    """What every command that calculates one scenario takes."""
    parser.option("scenario", metavar="SCENARIO")
    changing_options(parser)


def changing_options(parser: Parser) -> None:
    parser.option("--want", action="append", default=[], metavar="A,B")
    parser.option("--set", action="append", default=[], metavar='"H=40 m"')
    parser.option("--date", metavar="DATE")
    parser.option("--strict", action="store_true")


def chosen_scenario(options: Namespace, first: Sequence[Node] = ()) -> Scenario:
    """The scenario as `scenario_options` change it. The names in `first` are wanted too."""
    scenario, settings = opened(options)
    for node in filter(is_range, settings.values()):
        raise refusal("sweep_out_of_place", node.place)
    return changed(scenario, options, settings, first)


def opened(options: Namespace) -> tuple[Scenario, dict[str, Node]]:
    """The scenario with its texts set as typed, however like a range or a path, and the other settings."""
    settings, scenario = settings_of(options), read_scenario(options.scenario)
    for name, node in _as_typed(options).items():
        if (is_range(node) or names_a_table(node)) and _takes_text(scenario, options, name, node.place):
            scenario = scenario.with_input(name, node)
            del settings[name]
    return scenario, settings


def _takes_text(scenario: Scenario, options: Namespace, path: str, place: Place) -> bool:
    owner, name = split_path(path, place, scenario.calculations)
    named = scenario.calculations[owner].method
    method = open_rulebook(with_overlays(scenario, options.rules).overlays).method(named.text(), named.place)
    declared = method.declarations.get(name) or method.declarations.get(in_latin(name))
    return declared is not None and declared.kind == TEXT


def changed(
    scenario: Scenario, options: Namespace, settings: Mapping[str, Node], first: Sequence[Node] = ()
) -> Scenario:
    scenario = with_overlays(scenario, options.rules)
    for name, node in settings.items():
        scenario = scenario.with_input(name, node)
    if options.date is not None:
        scenario = replace(scenario, date=Node(options.date, Place("--date")))
    want = [*first, *(Node(names, Place("--want")) for names in options.want)]
    return replace(scenario, want=names_in(want) or scenario.want)


def settings_of(options: Namespace) -> dict[str, Node]:
    # A path on the command line starts here, and not at the scenario.
    return {
        name: replace(node, value=str(Path(node.text()).absolute())) if names_a_table(node) else node
        for name, node in _as_typed(options).items()
    }


def _as_typed(options: Namespace) -> dict[str, Node]:
    changes: dict[str, Node] = {}
    for setting in options.set:
        name, equals, value = (part.strip() for part in setting.partition("="))
        place = Place(f'--set "{setting}"')
        if not (name and equals):
            raise refusal("bad_setting", place)
        if name in changes:
            raise refusal("duplicate_key", place, key=name, first=changes[name].place)
        changes[name] = Node(value, place)
    return changes
