"""What `normativ.run` returns."""

from collections.abc import Iterator
from datetime import date
from functools import cached_property
from typing import Any

from normativ.errors import NormativError, Place, fault
from normativ.evaluate.evaluation import Evaluation
from normativ.evaluate.failures import MissingError
from normativ.evaluate.preview import Preview
from normativ.evaluate.record import Outcome, in_dependency_order
from normativ.evaluate.selection import frames_along
from normativ.program.declaration import NUMBER, Declaration
from normativ.program.method import ROW_NAME
from normativ.program.paths import Path
from normativ.program.terms import Value
from normativ.result.json_form import fingerprint_of, json_form
from normativ.result.summary import calculation_heading, notice_lines, result_lines, scenario_heading
from normativ.result.tree import Branch, answer_tree
from normativ.scenario.scenario import Scenario, split_path
from normativ.units.registry import as_quantity
from normativ.wording.text import join, say

_ASKED = Place("result")


class NotInResultError(NormativError, KeyError):
    """A KeyError too, as any subscript's failure is."""


class Result:
    """In a chain of calculations, every name begins with that of its calculation: `stack.Cm`."""

    def __init__(self, scenario: Scenario, found: dict[str, Evaluation] | Preview, lang: str) -> None:
        self._scenario, self._found, self._lang = scenario, found, lang

    @property
    def scenario(self) -> Scenario:
        return self._scenario

    @cached_property
    def evaluations(self) -> dict[str, Evaluation]:
        return self._found.in_full() if isinstance(self._found, Preview) else self._found

    @property
    def lang(self) -> str:
        return self._lang

    @property
    def fingerprint(self) -> str:
        return fingerprint_of(self.evaluations)

    @property
    def method(self) -> str | None:
        """None for a chain of different methods."""
        names = {evaluation.method.name for evaluation in self.evaluations.values()}
        return names.pop() if len(names) == 1 else None

    @property
    def date(self) -> date | None:
        """None for a chain over different dates."""
        dates = {evaluation.root.run.date for evaluation in self.evaluations.values()}
        return dates.pop() if len(dates) == 1 else None

    @property
    def warnings(self) -> list[str]:
        parts = self.evaluations.items()
        return [join(": ", (name, warning))(self._lang) for name, part in parts for warning in part.warnings]

    def __getitem__(self, name: str) -> Any:
        """A pint Quantity, a bool or a text; for `points.C` one per row, and for `points` the rows."""
        if isinstance(self._found, Preview) and str(name) in self._found.values:
            return _with_unit(*self._found.values[str(name)])
        evaluation, name = self._split(str(name))
        if name in evaluation.method.members("") and evaluation.method.quantities[name].listing:
            rows = answer_tree(evaluation).lists.get(name)
            if rows is not None:
                return [_row(row) for row in rows]
        path, outcomes = _outcomes(evaluation, name)
        if len(outcomes) == 1 and all(choice for _, choice in path.lists):
            return _value(outcomes[0])
        # Pint makes an array of a list.
        return _with_unit(outcomes[0].quantity.declared, [outcome.value for outcome in outcomes])

    def __iter__(self) -> Iterator[str]:
        """The names of the results that were asked for."""
        for calculation, evaluation in self.evaluations.items():
            tree = answer_tree(evaluation)
            yield from (f"{calculation}.{name}".lstrip(".") for name in (*tree.values, *tree.lists))

    def keys(self) -> list[str]:
        return list(self)

    def __contains__(self, name: str) -> bool:
        try:
            self[name]
        except KeyError:
            return False
        return True

    def explain(self, name: str | None = None, *, lang: str | None = None) -> str:
        """The derivation of one quantity, back through every calculation that it rests on, or of them all."""
        from normativ.derivation.steps import derive
        from normativ.derivation.terminal import derivation_lines

        lang = lang or self._lang
        answers = [answer.outcome for part in self.evaluations.values() for answer in part.answers]
        outcomes = _through_links(_outcomes(*self._split(name))[1] if name else answers)
        lines = scenario_heading(self._scenario, lang)
        for calculation, evaluation in self.evaluations.items():
            if own := [outcome for outcome in outcomes if outcome.frame.run is evaluation.root.run]:
                steps = "\n".join(derivation_lines(derive(own), lang)).rstrip()
                fingerprint = say("fingerprint", hash=evaluation.method.fingerprint)(lang)
                lines += [*self._heading(calculation, lang), "", steps, *notice_lines(evaluation, lang)]
                lines += ["", fingerprint]
        return "\n".join(lines)

    def summary(self, *, lang: str | None = None) -> str:
        """The short table that `normativ run` prints."""
        lang = lang or self._lang
        lines = scenario_heading(self._scenario, lang)
        for name, evaluation in self.evaluations.items():
            lines += [
                *self._heading(name, lang),
                *result_lines(evaluation, lang),
                *notice_lines(evaluation, lang),
            ]
        return "\n".join(lines)

    def to_dict(self, *, lang: str | None = None) -> dict[str, Any]:
        return json_form(self.evaluations, list(map(str, self._scenario.overlays)), lang or self._lang)

    def __str__(self) -> str:
        return self.summary()

    def _heading(self, name: str, lang: str) -> list[str]:
        return calculation_heading(
            name, self._scenario.calculations[name].title, self.evaluations[name], lang
        )

    def _split(self, path: str) -> tuple[Evaluation, str]:
        try:
            calculation, rest = split_path(path, _ASKED, self.evaluations)
        except NormativError as error:
            raise NotInResultError(*error.faults) from None
        return self.evaluations[calculation], rest


def _outcomes(evaluation: Evaluation, name: str) -> tuple[Path, list[Outcome]]:
    """Only what the derivation holds: anything else would come without its warnings."""
    try:
        path = evaluation.method.path(name, _ASKED)
        frames = frames_along(evaluation.root, path)
    except MissingError:
        frames = []
    except NormativError as error:
        raise NotInResultError(*error.faults) from None
    found = [frame.known(path.name or "") for frame in frames]
    outcomes = [outcome for outcome in found if outcome and (outcome in evaluation.used or outcome.given)]
    if not outcomes or len(outcomes) < len(found):
        raise NotInResultError(fault("not_in_every_row" if outcomes else "not_calculated", _ASKED, name=name))
    return path, outcomes


def _through_links(outcomes: list[Outcome]) -> list[Outcome]:
    """The outcomes, and the results of earlier calculations that they rest on."""
    links = [
        read.given.link.outcome for read in in_dependency_order(outcomes) if read.given and read.given.link
    ]
    return [*outcomes, *_through_links(links)] if links else outcomes


def _value(outcome: Outcome) -> Any:
    return _with_unit(outcome.quantity.declared, outcome.value)


def _with_unit(declared: Declaration, value: Value) -> Any:
    return as_quantity(value, declared.unit) if declared.kind == NUMBER else value


def _row(branch: Branch) -> dict[str, Any]:
    values = {name: _value(outcome) for name, outcome in branch.values.items()}
    named = {ROW_NAME: branch.frame.row_name} if branch.frame.row_name is not None else {}
    return values | named | {key: [_row(row) for row in rows] for key, rows in branch.lists.items()}
