"""`normativ report`."""

import sys
from argparse import Namespace
from pathlib import Path

from normativ.cli.arguments import Parser
from normativ.cli.changes import chosen_scenario, scenario_options
from normativ.cli.console import write
from normativ.reporting.report import form_of, report
from normativ.running import run_scenario
from normativ.wording.text import say


def report_options(parser: Parser) -> None:
    scenario_options(parser)
    parser.option("-o", "--output", key="report_output", required=True, type=Path, metavar="FILE")
    parser.option("--template", type=Path, metavar="FILE")
    parser.option("--all-rows", action="store_true")


def report_command(options: Namespace, lang: str) -> int:
    # A mistyped name is refused before a long calculation, not after it.
    form_of(options.output, options.template)
    result = run_scenario(chosen_scenario(options), lang, strict=options.strict)
    report(result, options.output, template=options.template, all_rows=options.all_rows)
    for warning in result.warnings:
        write(say("warning", text=warning)(lang), sys.stderr)
    write(say("report_written", path=options.output)(lang))
    return 0
