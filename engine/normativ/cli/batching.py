"""`normativ batch`."""

import sys
from argparse import Namespace
from pathlib import Path

from normativ.cli.arguments import Parser
from normativ.cli.changes import changed, changing_options, settings_of
from normativ.cli.console import FAILED, write
from normativ.errors import NormativError, Place, refusal
from normativ.reading.nodes import Node
from normativ.reading.scalars import read_count
from normativ.result.result import Result
from normativ.scenario.files import input_files, split_sheet
from normativ.scenario.scenario import ONLY, scenario_from
from normativ.scenario.sweeps import parted
from normativ.spreadsheets.delimited import MOST_LINES
from normativ.spreadsheets.opening import named_sheet, sheets_at
from normativ.spreadsheets.saving import require_savable
from normativ.tabulating.saving import save_batch
from normativ.tabulating.sheets import SheetBatch
from normativ.wording.text import join, say
from normativ.writing import replaced


def batch_options(parser: Parser) -> None:
    parser.option("method", metavar="METHOD")
    parser.option("table", key="batch_table", metavar="TABLE")
    parser.option("-o", "--output", key="batch_output", metavar="FILE")
    parser.option("--explain-row", key="explain_row", metavar="N")
    changing_options(parser)


def batch_command(options: Namespace, lang: str) -> int:
    if options.output is not None:
        require_savable(Path(options.output))
    elif options.explain_row is None:
        raise refusal("usage_required", Place("normativ batch"), command="normativ batch", what="-o")
    place = Place("METHOD")
    settings, sweeps = parted(settings_of(options))
    scenario = changed(
        scenario_from(Node({"method": Node(options.method, place)}, place), Path()), options, settings
    )
    file, sheet = split_sheet(options.table)
    with sheets_at(Path(file)) as sheets:
        batch = SheetBatch(
            scenario, sweeps, [named_sheet(sheets, sheet, Place(file))] if sheet else sheets, file
        )
        try:
            status = 0 if options.explain_row is None else _explain(batch, options.explain_row, lang)
            if options.output is not None:
                status |= _save(batch, options, [Path(file), *input_files(scenario)], lang)
        finally:
            # A column that was not recognised is the usual reason why an input is missing.
            for warning in batch.warnings():
                write(say("warning", text=warning)(lang), sys.stderr)
    return status


def _explain(batch: SheetBatch, number: str, lang: str) -> int:
    node = Node(number, Place("--explain-row"))
    place, evaluation = batch.evaluation(read_count(node, "N", 1, MOST_LINES), node.place)
    if isinstance(evaluation, NormativError):
        write(evaluation.message(lang), sys.stderr)
        return FAILED
    write(say("explained_case", number=number, place=place)(lang))
    write(Result(batch.scenario, {ONLY: evaluation}, lang).explain())
    return 0


def _save(batch: SheetBatch, options: Namespace, inputs: list[Path], lang: str) -> int:
    with replaced(Path(options.output), inputs) as draft:
        tally = save_batch(batch, draft, lang, strict=options.strict)
    for warning, place in tally.warnings.items():
        write(say("warning", text=join(": ", (str(place), warning)))(lang), sys.stderr)
    for fault in tally.faults:
        write(fault.message(lang), sys.stderr)
    write(
        say("batch_done", file=options.output, cases=tally.cases, failed=tally.failed, warned=tally.warned)(
            lang
        )
    )
    return FAILED if tally.failed else 0
