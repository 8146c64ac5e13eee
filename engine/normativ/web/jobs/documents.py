"""Files that go out and come in: reports, saved scenarios and the shipped examples."""

import posixpath
from collections.abc import Iterator, Mapping
from typing import Any

from pydantic import ValidationError

from normativ.errors import Place, refusal
from normativ.reading.files import decode, read_bytes
from normativ.reading.nodes import Node, optional_items
from normativ.reading.shipped import RULE_FOLDERS, YAML_SUFFIXES
from normativ.reading.yaml_file import parse_yaml
from normativ.reporting.report import report_bytes
from normativ.result.result import Result
from normativ.rulebook import open_rulebook
from normativ.scenario.rows import names_a_table
from normativ.scenario.scenario import EXAMPLES, ONLY, Calculation, scenario_from, shipped_scenarios
from normativ.web.jobs.archives import packed, unpacked
from normativ.web.jobs.cases import evaluated, overlays_of, scenario_of
from normativ.web.jobs.yaml_text import as_yaml
from normativ.web.replies import Opened
from normativ.web.requests import Case, Overlay, ScenarioData, Upload
from normativ.web.settings import Desk
from normativ.wording.names import suggestion

# Contents by path. Whatever a scenario names is looked for here, and never on the disk.
Files = Mapping[str, bytes]


def report(desk: Desk, case: Case, form: str) -> bytes:
    return report_bytes(Result(scenario_of(desk, case), evaluated(desk, case), desk.lang), form, desk.lang)


def saved(desk: Desk, case: Case) -> bytes:
    """Unfinished or faulty work is saved too."""
    scenario = {key: value for key, value in case.scenario.plain().items() if value not in ({}, [])}
    if not case.overlays:
        return as_yaml(scenario).encode()
    text = as_yaml(scenario | {"rules": [overlay.name for overlay in case.overlays]})
    return packed(case.overlays, {"scenario.yaml": text})


def example(desk: Desk, name: str) -> Case:
    shipped = shipped_scenarios()
    if name not in shipped:
        raise refusal("unknown_scenario", Place(name), hint=suggestion(name, shipped))
    paths = (path for path in EXAMPLES.rglob("*") if path.is_file())
    files = {path.relative_to(EXAMPLES).as_posix(): read_bytes(path) for path in paths}
    return _opened(desk, shipped[name].relative_to(EXAMPLES).as_posix(), files).case


def opened(desk: Desk, upload: Upload) -> Opened:
    if not upload.content.startswith(b"PK\x03\x04"):
        return _opened(desk, upload.name, {upload.name: upload.content})
    files = unpacked(upload)
    names = [name for name in files if name.lower().endswith(YAML_SUFFIXES)]
    names = [name for name in names if not set(name.split("/")) & set(RULE_FOLDERS)]
    if len(names) != 1:
        raise refusal("web_zip_scenarios", Place(upload.name), count=len(names))
    return _opened(desk, names[0], files)


def _opened(desk: Desk, name: str, files: Files) -> Opened:
    root, folder = parse_yaml(files[name], name), posixpath.dirname(name)
    own = Node({key: node for key, node in root.mapping().items() if key != "rules"}, root.place)
    overlays = list(_overlays(optional_items(root.mapping(), "rules"), folder, files))
    rulebook = open_rulebook(overlays_of(desk, overlays))
    data: Any = own.content()
    warnings = []
    for key, calculation in scenario_from(own).calculations.items():
        method = rulebook.method(calculation.method.text(), calculation.method.place)
        for list_name, path in _tables(calculation, folder):
            if path in files and list_name in method.quantities and method.quantities[list_name].listing:
                from normativ.scenario.tables import rows_from_bytes

                rows, said = rows_from_bytes(method, list_name, files[path], path)
                (data if key == ONLY else data["calculations"][key])["inputs"][list_name] = rows.content()
                warnings += [each(desk.lang) for each in said]
    try:
        return Opened(case=Case(scenario=ScenarioData(**data), overlays=overlays), warnings=warnings)
    except ValidationError as error:
        raise refusal("web_malformed", root.place, why=error.errors()[0]["msg"]) from None


def _tables(calculation: Calculation, folder: str) -> Iterator[tuple[str, str]]:
    for name, node in calculation.inputs.mapping().items():
        if names_a_table(node):
            yield name, _path(folder, node)


def _overlays(folders: tuple[Node, ...], folder: str, files: Files) -> Iterator[Overlay]:
    names: list[str] = []
    for node in folders:
        start = "" if (path := _path(folder, node)) == "." else f"{path}/"
        inside = {name.removeprefix(start): name for name in files if name.startswith(start)}
        rules = {short: name for short, name in inside.items() if short.split("/")[0] in RULE_FOLDERS}
        if not rules:
            raise refusal("web_rules_absent", node.place, path=node.text())
        label = "".join(sign if sign.isalnum() else "-" for sign in posixpath.basename(path)).strip("-")
        names.append(label[:70] if label and label[:70] not in names else f"rules-{len(names) + 1}")
        if others := [name for name in rules.values() if name.lower().endswith((".xlsx", ".xls", ".ods"))]:
            raise refusal("web_rules_not_text", Place(others[0]))
        texts = {
            short: decode(files[name], name)
            for short, name in rules.items()
            if name.lower().endswith((*YAML_SUFFIXES, ".csv", ".tsv"))
        }
        try:
            yield Overlay(name=names[-1], files=texts)
        except ValidationError:
            raise refusal("web_rules_not_text", node.place) from None


def _path(folder: str, node: Node) -> str:
    return posixpath.normpath(posixpath.join(folder, node.text().replace("\\", "/")))
