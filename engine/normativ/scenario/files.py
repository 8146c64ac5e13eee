"""The files that a scenario reads."""

import re
from pathlib import Path

from normativ.reading.nodes import Node
from normativ.reading.rule_files import SPREADSHEET_SUFFIXES
from normativ.reading.shipped import RULE_FOLDERS, files_below
from normativ.scenario.links import nodes_in
from normativ.scenario.rows import TABLE_PATH, names_a_table
from normativ.scenario.scenario import Scenario, path_from


def input_files(scenario: Scenario) -> list[Path]:
    """What no output may replace: the scenario, the tables of its lists and those of its overlays."""
    files = [scenario.file] if scenario.file else []
    for calculation in scenario.calculations.values():
        for node in filter(names_a_table, nodes_in(calculation) if calculation.folder else ()):
            files.append(path_from(calculation.folder, Node(split_sheet(node.text())[0], node.place)))
    for overlay in scenario.overlays:
        if isinstance(overlay, Path):
            files += (
                p for folder in RULE_FOLDERS for p in files_below(overlay / folder, SPREADSHEET_SUFFIXES)
            )
    return files


def split_sheet(path: str) -> tuple[str, str]:
    found = re.fullmatch(TABLE_PATH, path)
    return (found["file"], found["sheet"] or "") if found else (path, "")
