"""`normativ run` with a range in `--set`."""

import sys
from argparse import Namespace
from pathlib import Path

from normativ.cli.changes import changed
from normativ.cli.console import FAILED, as_json, write
from normativ.errors import Place, refusal
from normativ.reading.nodes import Node
from normativ.scenario.files import input_files
from normativ.scenario.scenario import Scenario
from normativ.scenario.sweeps import parted
from normativ.spreadsheets.saving import require_savable
from normativ.tabulating.sweeping import SweepTable
from normativ.writing import replaced


def sweep_command(scenario: Scenario, settings: dict[str, Node], options: Namespace, lang: str) -> int:
    settings, sweeps = parted(settings)
    if not sweeps:
        raise refusal("output_without_sweep", Place("-o"))
    if options.output is not None:
        require_savable(Path(options.output))
    scenario = changed(scenario, options, settings)
    table = SweepTable(scenario, sweeps, lang, strict=options.strict)
    if options.output is not None:
        with replaced(Path(options.output), input_files(scenario)) as draft:
            table.save(draft)
    write(as_json(table.to_dict()) if options.format == "json" else table.text())
    for error in table.errors():
        write(error, sys.stderr)
    return FAILED if table.has_failed else 0
