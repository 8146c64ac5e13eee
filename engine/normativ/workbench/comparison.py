"""Two states of the rules compared: which entries differ, and what that does to each scenario."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from itertools import product
from os.path import realpath
from typing import Any

from normativ.chaining import evaluate_scenario
from normativ.errors import NormativError, Place
from normativ.evaluate.evaluation import Evaluation
from normativ.model.rows_files import unread_spreadsheets
from normativ.program.provenance import Period
from normativ.progress import advance
from normativ.reading.nodes import Node
from normativ.scenario.scenario import Scenario
from normativ.wording.names import listed
from normativ.wording.numerals import day
from normativ.wording.text import Text, join, say
from normativ.workbench.changes import Change
from normativ.workbench.moves import Move, compare_results
from normativ.workbench.reach import changes_and_reach
from normativ.workbench.side import Side

MOVED, UNMOVED, UNREACHED = "moved", "unmoved", "unreached"
NOW_REFUSED, NOW_RUNS, STILL_REFUSED = "now_refused", "now_runs", "still_refused"


@dataclass(frozen=True)
class Effect:
    """What the change does to one scenario."""

    name: str
    title: Text
    status: str
    moves: list[Move] = field(default_factory=list)
    # That of the new rules if they refuse it, else that of the old.
    refusal: NormativError | None = None
    warnings_gained: list[Text] = field(default_factory=list)
    warnings_lost: list[Text] = field(default_factory=list)
    # Each method that ran under the new rules, with its date.
    runs: list[tuple[str, date]] = field(default_factory=list)

    def to_dict(self, lang: str) -> dict[str, Any]:
        return {
            "name": self.name,
            "title": self.title(lang),
            "status": self.status,
            "results": [move.to_dict(lang) for move in self.moves],
            "refusal": self.refusal and self.refusal.message(lang),
            "warnings_gained": [warning(lang) for warning in self.warnings_gained],
            "warnings_lost": [warning(lang) for warning in self.warnings_lost],
        }


@dataclass(frozen=True)
class Comparison:
    before: Side
    after: Side
    changes: list[Change]
    effects: list[Effect]
    remarks: list[Text]

    @property
    def flips(self) -> list[tuple[Effect, Move]]:
        return [(effect, move) for effect in self.effects for move in effect.moves if move.is_flipped]

    def to_dict(self, lang: str) -> dict[str, Any]:
        return {
            "before": self.before.to_dict(),
            "after": self.after.to_dict(),
            "flipped": [{"scenario": effect.name, **move.to_dict(lang)} for effect, move in self.flips],
            "changes": [change.to_dict(lang) for change in self.changes],
            "scenarios": [effect.to_dict(lang) for effect in self.effects],
            "remarks": [remark(lang) for remark in self.remarks],
        }


def compare_rules(
    before: Side, after: Side, scenarios: Mapping[str, Scenario], *, only_theirs: bool = False
) -> Comparison:
    """With `only_theirs`, changes to the methods that the scenarios do not use are left out."""
    used = {method for scenario in scenarios.values() for method in _methods(scenario)}
    changes, reached = changes_and_reach(before, after, used if only_theirs else None)
    untouched = set(after.methods) - reached
    effects = []
    for name, scenario in scenarios.items():
        # A scenario's own overlay may tie its method to any other rule.
        if scenario.overlays or not untouched.issuperset(_methods(scenario)):
            effects.append(_effect(name, scenario, before, after))
        else:
            effects.append(Effect(name, scenario.title, UNREACHED))
        advance(say("diff_running"), len(effects), len(scenarios))
    unread = (f"{found.place}: " + found.cause for found in unread_spreadsheets(after.rulebook.library))
    remarks = [*unread, *_missed_dates(changes, effects), *_own_dates(scenarios, effects, after)]
    return Comparison(before, after, changes, effects, remarks)


def _methods(scenario: Scenario) -> list[str]:
    return [calculation.method.text() for calculation in scenario.calculations.values()]


def _effect(name: str, scenario: Scenario, before: Side, after: Side) -> Effect:
    # A scenario that names the very overlay being compared would otherwise have it on both sides.
    compared = {realpath(folder) for folder in (*before.overlays, *after.overlays)}
    own = tuple(folder for folder in scenario.overlays if realpath(str(folder)) not in compared)
    old, new = (_evaluated(replace(scenario, overlays=own), side) for side in (before, after))
    if isinstance(new, NormativError):
        return Effect(
            name, scenario.title, STILL_REFUSED if isinstance(old, NormativError) else NOW_REFUSED, [], new
        )
    runs = [(evaluation.method.name, evaluation.root.run.date) for evaluation in new.values()]
    if isinstance(old, NormativError):
        return Effect(
            name, scenario.title, NOW_RUNS, compare_results({}, new), old, _only_in(new, {}), runs=runs
        )
    moves, gained, lost = compare_results(old, new), _only_in(new, old), _only_in(old, new)
    status = MOVED if gained or lost or any(move.has_moved for move in moves) else UNMOVED
    return Effect(name, scenario.title, status, moves, None, gained, lost, runs)


def _evaluated(scenario: Scenario, side: Side) -> dict[str, Evaluation] | NormativError:
    when = Node(side.on.isoformat(), Place("--date")) if side.on else scenario.date
    try:
        return evaluate_scenario(replace(scenario, overlays=(*scenario.overlays, *side.overlays), date=when))
    except NormativError as error:
        return error


def _only_in(one: Mapping[str, Evaluation], other: Mapping[str, Evaluation]) -> list[Text]:
    """The warnings of one side alone. A warning whose numbers have changed is still the same warning."""

    def warnings(side: Mapping[str, Evaluation]) -> dict[str, Text]:
        texts = (join(": ", (name, text)) for name, part in side.items() for text in part.warnings)
        return {re.sub(r"(?<![\w.])−?\d[\d.·⁻⁰¹²³⁴⁵⁶⁷⁸⁹]*", "", text.en): text for text in texts}

    known = warnings(other)
    return [text for sense, text in warnings(one).items() if sense not in known]


def _missed_dates(changes: Iterable[Change], effects: list[Effect]) -> Iterator[Text]:
    """A change for next year moves nothing in a scenario of this year, which could pass for no effect."""
    missed: dict[Period, dict[str, None]] = {}
    for change in changes:
        by_cell: dict[object, list[Period]] = {}
        for cell in change.cells:
            by_cell.setdefault((*cell.row.values(), cell.column), []).append(cell.period)
        for periods, effect in product(by_cell.values() or [[change.period]], effects):
            dates = [when for method, when in effect.runs if method in change.dependents]
            if dates and not any(when in period for when in dates for period in periods):
                missed.setdefault(periods[-1], {})[effect.name] = None
    for period, names in missed.items():
        within = period.first if period.first > date.min else period.last
        yield say("diff_dates_missed", period=period.shown, names=listed(names), date=day(within))


def _own_dates(scenarios: Mapping[str, Scenario], effects: list[Effect], after: Side) -> Iterator[Text]:
    ran = [effect.name for effect in effects if effect.status != UNREACHED]
    fixed = [name for name in ran if any(part.date for part in scenarios[name].calculations.values())]
    if after.on and fixed:
        yield say("diff_dates_fixed", names=listed(fixed))
