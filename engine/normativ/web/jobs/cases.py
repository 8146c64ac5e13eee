"""From a request to a calculation, which the worker remembers for the questions that follow."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path

from normativ.chaining import evaluate_scenario
from normativ.evaluate.evaluation import Evaluation
from normativ.reading.nodes import from_python
from normativ.reading.rule_files import HeldOverlay, gather
from normativ.scenario.scenario import Scenario, scenario_from
from normativ.web.requests import Case, Overlay
from normativ.web.settings import Desk

Evaluations = dict[str, Evaluation]
# A what-if needs three: as it stands, on the other date, and with the change.
_MOST_REMEMBERED = 3
_remembered: dict[object, Evaluations] = {}


def overlays_of(desk: Desk, overlays: Sequence[Overlay]) -> tuple[Path | HeldOverlay, ...]:
    held = (
        HeldOverlay(each.name, tuple((name, text.encode()) for name, text in sorted(each.files.items())))
        for each in overlays
    )
    return (*desk.rules, *held)


def scenario_of(desk: Desk, case: Case) -> Scenario:
    scenario = scenario_from(from_python(case.scenario.plain(), "scenario"))
    return replace(scenario, overlays=overlays_of(desk, case.overlays))


def evaluated(desk: Desk, case: Case) -> Evaluations:
    # The files are in the key, so that an edit of the server's own overlay counts at once.
    key = (case.subject, date.today(), gather(desk.rules))
    _remembered[key] = _remembered.pop(key, {}) or evaluate_scenario(scenario_of(desk, case))
    for old in list(_remembered)[:-_MOST_REMEMBERED]:
        del _remembered[old]
    return _remembered[key]


def within(calculation: str, name: str) -> str:
    """In a chain, a name begins with that of its calculation."""
    return f"{calculation}.{name}" if calculation else name
