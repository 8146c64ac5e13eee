"""`normativ map`."""

import sys
from argparse import Namespace
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path

from normativ.cli.arguments import Parser
from normativ.cli.changes import chosen_scenario, scenario_options
from normativ.cli.console import write
from normativ.errors import Place, refusal
from normativ.maps.chart import chart_of
from normativ.maps.exports import WRITERS
from normativ.running import run_scenario
from normativ.scenario.files import input_files
from normativ.wording.text import say
from normativ.writing import replaced


def map_options(parser: Parser) -> None:
    scenario_options(parser)
    parser.option("-o", "--output", key="map_output", action="append", required=True, metavar="FILE")
    parser.option("--of", metavar="NAME")


def map_command(options: Namespace, lang: str) -> int:
    paths = [Path(output) for output in options.output]
    for path in paths:
        if path.suffix.lower() not in WRITERS:
            raise refusal("map_format", Place(str(path)), formats=", ".join(WRITERS))
    scenario = chosen_scenario(options)
    with ExitStack() as stack:
        # Opened first, so that a folder that is not there does not cost the whole calculation.
        drafts = [stack.enter_context(replaced(path, input_files(scenario))) for path in paths]
        # What the file itself wants may leave out the grid.
        result = run_scenario(
            scenario if options.want else replace(scenario, want=()), lang, strict=options.strict
        )
        charts = [(chart, part) for part in result.evaluations.values() if (chart := chart_of(part))]
        if not charts:
            raise refusal("nothing_to_map", Place(options.scenario))
        chart, evaluation = charts[-1]
        if options.of is not None:
            known = [d.vocabulary for d in evaluation.method.declarations.values() if d.vocabulary]
            chart = chart.named(options.of, known, Place("--of"))
        for draft in drafts:
            WRITERS[draft.suffix.lower()](chart, draft, lang)
    for warning in result.warnings:
        write(say("warning", text=warning)(lang), sys.stderr)
    write(say("map_written", files=", ".join(options.output))(lang))
    return 0
