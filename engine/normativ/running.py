"""Runs a scenario: the rules, the request, the evaluation, the result."""

from collections.abc import Iterable
from dataclasses import replace
from os import PathLike
from pathlib import Path

from normativ.chaining import evaluate_scenario, preview_scenario
from normativ.cluster import on_cluster
from normativ.errors import Fault, NormativError, Place
from normativ.reading.nodes import Node, from_python
from normativ.result.result import Result
from normativ.scenario.scenario import Scenario, ScenarioSource, read_scenario
from normativ.wording.text import LANGUAGES, locale_language, say

Folder = str | PathLike[str]


def run(
    scenario: ScenarioSource,
    rules: Folder | Iterable[Folder] | None = None,
    *,
    lang: str | None = None,
    strict: bool = False,
    scheduler: str | None = None,
) -> Result:
    """Calculates a scenario: a file, the name of a shipped example, or a mapping.

    `rules` are overlay folders, laid in order. With `strict`, a warning is an error.
    `scheduler` is the address of a Dask cluster that is to calculate any grid.
    Bad input and bad rules raise `NormativError`.
    """
    lang = Node(lang or locale_language(), Place("lang")).one_of(LANGUAGES)
    try:
        listed = list(rules) if isinstance(rules, Iterable) and not isinstance(rules, str) else rules
        folders = [node.text() for node in from_python(listed, "rules").items()]
        read = with_overlays(read_scenario(scenario), folders)
        with on_cluster(scheduler):
            if strict:
                return run_scenario(read, lang, strict=True)
            return Result(read, preview_scenario(read), lang)
    except NormativError as error:
        error.lang = lang
        raise


def with_overlays(scenario: Scenario, folders: Iterable[Folder]) -> Scenario:
    added = tuple(map(Path, folders))
    return replace(scenario, overlays=(*scenario.overlays, *added)) if added else scenario


def run_scenario(scenario: Scenario, lang: str, *, strict: bool = False) -> Result:
    evaluations = evaluate_scenario(scenario)
    doubts = [(each.root.place, warning) for each in evaluations.values() for warning in each.warnings]
    if strict and doubts:
        raise NormativError(*(Fault(place, warning, say("strict")) for place, warning in doubts))
    return Result(scenario, evaluations, lang)
