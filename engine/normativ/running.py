"""Runs a scenario: the rules, the request, the evaluation, the result."""

from collections.abc import Iterable
from dataclasses import replace
from os import PathLike
from pathlib import Path

from normativ.errors import Fault, NormativError, Place, refusal
from normativ.evaluate.evaluation import Evaluation, evaluate
from normativ.reading.nodes import Node, from_python
from normativ.result.result import Result
from normativ.rulebook import open_rulebook
from normativ.scenario.expectations import Comparison, compare
from normativ.scenario.request import read_request
from normativ.scenario.scenario import Scenario, ScenarioSource, read_scenario
from normativ.wording.text import LANGUAGES, locale_language, say

Folder = str | PathLike[str]


def run(
    scenario: ScenarioSource,
    rules: Folder | Iterable[Folder] | None = None,
    *,
    lang: str | None = None,
    strict: bool = False,
) -> Result:
    """Calculates a scenario: a file, the name of a shipped example, or a mapping.

    `rules` are overlay folders, laid in order. With `strict`, a warning is an error.
    Bad input and bad rules raise `NormativError`.
    """
    lang = Node(lang or locale_language(), Place("lang")).one_of(LANGUAGES)
    try:
        listed = list(rules) if isinstance(rules, Iterable) and not isinstance(rules, str) else rules
        folders = [node.text() for node in from_python(listed, "rules").items()]
        return run_scenario(with_overlays(read_scenario(scenario), folders), lang, strict=strict)
    except NormativError as error:
        error.lang = lang
        raise


def with_overlays(scenario: Scenario, folders: Iterable[Folder]) -> Scenario:
    return replace(scenario, overlays=(*scenario.overlays, *map(Path, folders)))


def run_scenario(scenario: Scenario, lang: str, *, strict: bool = False) -> Result:
    evaluation = _evaluated(scenario)
    if strict and evaluation.warnings:
        raise NormativError(
            *(Fault(scenario.inputs.place, text, say("strict")) for text in evaluation.warnings)
        )
    return Result(evaluation, scenario.title, [str(folder) for folder in scenario.overlays], lang)


def against_expectations(scenario: Scenario) -> list[Comparison]:
    expected = tuple(Node(name, node.place) for name, node in scenario.expect.items())
    # The scenario must also run as it stands.
    evaluation = _evaluated(scenario)
    return list(
        compare(scenario.expect, _evaluated(replace(scenario, want=expected)) if expected else evaluation)
    )


def _evaluated(scenario: Scenario) -> Evaluation:
    method = open_rulebook(scenario.overlays).method(scenario.method.text(), scenario.method.place)
    request, warnings = read_request(scenario, method)
    try:
        evaluation = evaluate(method, request)
    except RecursionError:
        raise refusal("chain_too_long", method.place, name=method.name) from None
    evaluation.warnings[:0] = warnings
    return evaluation
