"""Evaluates a scenario's calculations in turn, each with the results that it takes from those before."""

from dataclasses import replace
from functools import partial

from normativ.errors import NormativError, refusal
from normativ.evaluate.evaluation import Evaluation, Request, evaluate
from normativ.evaluate.preview import Preview, bare_values
from normativ.program.method import Method
from normativ.reading.nodes import Node
from normativ.rulebook import open_rulebook
from normativ.scenario.links import targets_in
from normativ.scenario.request import hinted, read_request
from normativ.scenario.scenario import ONLY, Calculation, Scenario, split_path
from normativ.wording.text import Text


def evaluate_scenario(scenario: Scenario) -> dict[str, Evaluation]:
    rulebook = open_rulebook(scenario.overlays)
    evaluations: dict[str, Evaluation] = {}
    for name, (calculation, taken) in _needed(scenario).items():
        method = rulebook.method(calculation.method.text(), calculation.method.place)
        evaluations |= _evaluated(name, method, *read_request(calculation, method, taken, evaluations))
    return evaluations


def preview_scenario(scenario: Scenario) -> Preview | dict[str, Evaluation]:
    """Puts off the evaluation, if the wanted values can be had without it."""
    if ONLY not in scenario.calculations:
        return evaluate_scenario(scenario)
    rulebook, (calculation, _) = open_rulebook(scenario.overlays), _needed(scenario)[ONLY]
    method = rulebook.method(calculation.method.text(), calculation.method.place)
    request, warnings = read_request(calculation, method, (), {})
    in_full, values = partial(_evaluated, ONLY, method, request, warnings), bare_values(method, request)
    return Preview(values, in_full) if values else in_full()


def _evaluated(name: str, method: Method, request: Request, warnings: list[Text]) -> dict[str, Evaluation]:
    try:
        evaluation = evaluate(method, request)
    except RecursionError:
        raise refusal("chain_too_long", method.place, name=method.name) from None
    except NormativError as error:
        raise hinted(error, request.hints) from None
    evaluation.warnings[:0] = warnings
    return {name: evaluation}


def _needed(scenario: Scenario) -> dict[str, tuple[Calculation, list[Node]]]:
    """The calculations that the wanted results rest on, each with what later ones take from it."""
    names = list(scenario.calculations)
    asked: dict[str, list[Node]] = {}
    for node in scenario.want:
        name, rest = split_path(node.text(), node.place, names)
        # A calculation's name alone stands for all that it gives.
        asked.setdefault(name, []).extend(
            [Node(rest, node.place)] if rest else scenario.calculations[name].want
        )
    taken: dict[str, list[Node]] = {name: [] for name in names}
    needed = {}
    for index, (name, calculation) in reversed(list(enumerate(scenario.calculations.items()))):
        want = asked.get(name, taken[name]) if asked else calculation.want
        if asked and name not in asked and not taken[name]:
            continue
        needed[name] = (
            replace(calculation, date=calculation.date or scenario.date, want=tuple(want)),
            taken[name],
        )
        for target in targets_in(calculation):
            source, rest = split_path(target.text(), target.place, names)
            if source == ONLY or names.index(source) >= index:
                raise refusal("link_forward", target.place, path=target.text())
            taken[source].append(Node(rest, target.place))
    return dict(reversed(needed.items()))
