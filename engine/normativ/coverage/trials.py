"""Tries a scenario, or one variant of it, against what it expects."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from normativ.chaining import evaluate_scenario
from normativ.errors import NormativError, refusal
from normativ.evaluate.advice import disagreements_on, remarks_about, warnings_about
from normativ.evaluate.evaluation import Evaluation
from normativ.evaluate.record import Outcome
from normativ.evaluate.selection import frames_along
from normativ.program.method import Method
from normativ.reading.nodes import Node
from normativ.reading.scalars import read_boolean
from normativ.scenario.expectations import compare
from normativ.scenario.scenario import Scenario, split_path
from normativ.scenario.variants import Variant, read_variant
from normativ.wording.text import LANGUAGES, Text, in_both, join, say

_NOTICES: dict[str, Callable[[Outcome], list[Text]]] = {
    "warns": lambda outcome: [*warnings_about([outcome]), *disagreements_on(outcome.frame, outcome.name)],
    "remarks": lambda outcome: list(remarks_about([outcome])),
}
_ABOUT_NOTICE = re.compile(rf"({'|'.join(_NOTICES)})\((.+)\)")


@dataclass(frozen=True)
class Trial:
    """How one run met its expectations."""

    compared: int
    failures: tuple[Text, ...]
    # The results whose values were compared.
    results: tuple[Outcome, ...] = ()
    methods: tuple[Method, ...] = ()


def trials_of(scenario: Scenario) -> Iterator[Trial]:
    """The scenario's own trial, then one for each variant. A scenario that cannot be run is an error."""
    variants = [read_variant(node, scenario) for node in scenario.variants]
    yield try_scenario(scenario)
    yield from map(try_variant, variants)


def try_scenario(scenario: Scenario) -> Trial:
    # It must also run as it stands.
    evaluations = evaluate_scenario(scenario)
    return _compared(scenario) if scenario.expect else Trial(0, (), (), _methods(evaluations))


def try_variant(variant: Variant) -> Trial:
    try:
        if not variant.refused:
            return _compared(variant.scenario)
        evaluations = evaluate_scenario(variant.scenario)
    except NormativError as error:
        return _refused(variant, error)
    return Trial(1, (say("variant_not_refused", place=variant.place),), (), _methods(evaluations))


def _refused(variant: Variant, error: NormativError) -> Trial:
    message = in_both(lambda lang: error.message(lang).replace("\n", "\n    "))
    if not variant.refused:
        return Trial(1, (say("variant_refused", place=variant.place, message=message),))
    causes = "\n".join(fault.cause(lang) for fault in error.faults for lang in LANGUAGES)
    failures = (
        say("variant_refused_otherwise", place=node.place, words=node.text(), message=message)
        for node in variant.refused
        if not re.search(rf"(?<!\w){re.escape(node.text())}(?!\w)", causes)
    )
    return Trial(len(variant.refused), tuple(failures))


def _compared(scenario: Scenario) -> Trial:
    notices = {key: found for key in scenario.expect if (found := _ABOUT_NOTICE.fullmatch(key))}
    values = {key: node for key, node in scenario.expect.items() if key not in notices}
    paths = {
        key: Node(notices[key][2].strip() if key in notices else key, node.place)
        for key, node in scenario.expect.items()
    }
    evaluations = evaluate_scenario(replace(scenario, want=tuple(paths.values())))
    failures = [
        Text()
        if item.agrees
        else say("test_differs", place=item.place, name=item.name, expected=item.expected, found=item.found)
        for item in compare(values, evaluations)
    ]
    for key, found in notices.items():
        failures += _compared_notices(key, found[1], scenario.expect[key], _outcomes(paths[key], evaluations))
    results = (outcome for key in values for outcome in _outcomes(paths[key], evaluations))
    return Trial(len(failures), tuple(filter(None, failures)), tuple(results), _methods(evaluations))


def _compared_notices(key: str, kind: str, node: Node, outcomes: list[Outcome]) -> Iterator[Text]:
    """For each row in turn, what is wrong, or no text if nothing is."""
    if not outcomes or len(node.items()) != len(outcomes):
        raise refusal("expect_count", node.place, name=key, found=len(node.items()), wanted=len(outcomes))
    for outcome, expected in zip(outcomes, node.items(), strict=True):
        said = join(" ", _NOTICES[kind](outcome))
        if bool(said) == read_boolean(expected, key):
            yield Text()
        else:
            name = f"{kind}({outcome.frame.path(outcome.name)})"
            yield say(
                "notice_unexpected" if said else "notice_missing", place=expected.place, name=name, said=said
            )


def _outcomes(written: Node, evaluations: dict[str, Evaluation]) -> list[Outcome]:
    calculation, rest = split_path(written.text(), written.place, evaluations)
    path = evaluations[calculation].method.path(rest, written.place)
    frames = frames_along(evaluations[calculation].root, path)
    return [frame.outcome(path.name) for frame in frames] if path.name else []


def _methods(evaluations: dict[str, Evaluation]) -> tuple[Method, ...]:
    return tuple(evaluation.method for evaluation in evaluations.values())
