"""`normativ diff`."""

from argparse import Namespace
from dataclasses import replace
from os.path import isdir
from pathlib import Path

from normativ.cli.arguments import Parser
from normativ.cli.console import as_json, write
from normativ.errors import NormativError, Place, refusal
from normativ.reading.nodes import Node
from normativ.reading.scalars import read_date
from normativ.scenario.scenario import Scenario, examples, names_in, read_scenario, scenario_files
from normativ.workbench.comparison import STILL_REFUSED, compare_rules
from normativ.workbench.comparison_text import comparison_lines
from normativ.workbench.side import DIFF, Side


def diff_options(parser: Parser) -> None:
    parser.option("scenarios", key="diff_scenarios", nargs="*", metavar="SCENARIO")
    parser.option("--date", key="diff_date", action="append", default=[], metavar="DATE")
    parser.option("--against", key="diff_against", action="append", default=[], metavar="DIR")
    parser.option("--want", action="append", default=[], metavar="A,B")
    parser.option("--format", choices=("text", "json"), default="text")


def diff_command(options: Namespace, lang: str) -> int:
    before, after = _sides(options)
    # Two distant dates differ in most of the library, and the reader has said which part matters.
    only_theirs = before.on != after.on and bool(options.scenarios)
    comparison = compare_rules(before, after, _scenarios(options), only_theirs=only_theirs)
    if options.format == "json":
        write(as_json(comparison.to_dict(lang)))
    else:
        write("\n".join(comparison_lines(comparison, lang)))
    # A scenario that the user named and that neither side can run is bad input.
    refusals = [e.refusal for e in comparison.effects if e.refusal and e.status == STILL_REFUSED]
    if options.scenarios and refusals:
        raise NormativError(*(fault for error in refusals for fault in error.faults))
    return 0


def _sides(options: Namespace) -> tuple[Side, Side]:
    dates = [read_date(Node(text, Place("--date"))) for text in options.date]
    old, new = (tuple(map(Path, folders)) for folders in (options.against, options.rules))
    if len(dates) > 2 or (len(dates) == 2 and (old or dates[0] == dates[1])):
        raise refusal("diff_two_dates", Place("--date"))
    if len(dates) == 2:
        return Side(new, dates[0]), Side(new, dates[1])
    if not (old or new):
        raise refusal("diff_nothing_to_compare", DIFF)
    return Side(old, *dates), Side(new, *dates)


def _scenarios(options: Namespace) -> dict[str, Scenario]:
    sources: list[str] = []
    for source in options.scenarios:
        found = list(map(str, scenario_files(Path(source)))) if isdir(source) else [source]
        if not found:
            raise refusal("diff_no_scenarios", Place(source))
        sources += found
    want = names_in([Node(names, Place("--want")) for names in options.want])
    if want and not sources:
        raise refusal("diff_want_of_all", Place("--want"))
    read = {source: read_scenario(source) for source in sources}
    read = read or {name: read_scenario(path) for name, path in examples().items()}
    return {name: replace(scenario, want=want or scenario.want) for name, scenario in read.items()}
