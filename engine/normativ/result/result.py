"""What `normativ.run` returns."""

from collections.abc import Iterator
from datetime import date
from typing import Any

import numpy as np

from normativ.derivation.steps import derive
from normativ.derivation.terminal import derivation_lines
from normativ.errors import NormativError, Place, fault
from normativ.evaluate.evaluation import Evaluation
from normativ.evaluate.failures import MissingError
from normativ.evaluate.frame import ROW_NAME
from normativ.evaluate.record import Outcome
from normativ.evaluate.selection import frames_along
from normativ.program.declaration import NUMBER
from normativ.result.json_form import json_form
from normativ.result.summary import heading_lines, notice_lines, result_lines
from normativ.result.tree import Branch, answer_tree
from normativ.units.registry import as_quantity
from normativ.wording.text import Text, say


class NotInResultError(NormativError, KeyError):
    """A KeyError too, as any subscript's failure is."""


class Result:
    def __init__(self, evaluation: Evaluation, title: Text, overlays: list[str], lang: str) -> None:
        self._evaluation, self._title, self._overlays, self._lang = evaluation, title, overlays, lang

    @property
    def method(self) -> str:
        return self._evaluation.method.name

    @property
    def date(self) -> date:
        return self._evaluation.root.run.date

    @property
    def warnings(self) -> list[str]:
        return [warning(self._lang) for warning in self._evaluation.warnings]

    def __getitem__(self, name: str) -> Any:
        """A pint Quantity, a bool or a text; for `points.C` one per row, and for `points` the rows."""
        name = str(name)
        rows = answer_tree(self._evaluation).lists
        if name in rows:
            return [_row(row) for row in rows[name]]
        outcomes = self._outcomes(name)
        declared = outcomes[0].quantity.declared
        if len(outcomes) == 1 and all(
            choice for _, choice in self._evaluation.method.path(name, _ASKED).lists
        ):
            return _value(outcomes[0])
        values = [outcome.value for outcome in outcomes]
        return as_quantity(np.array(values), declared.unit) if declared.kind == NUMBER else values

    def __iter__(self) -> Iterator[str]:
        """The names of the results that were asked for."""
        tree = answer_tree(self._evaluation)
        return iter([*tree.values, *tree.lists])

    def keys(self) -> list[str]:
        return list(self)

    def __contains__(self, name: str) -> bool:
        try:
            self[name]
        except KeyError:
            return False
        return True

    def explain(self, name: str | None = None, *, lang: str | None = None) -> str:
        """The derivation of one quantity, or of the whole result."""
        lang = lang or self._lang
        derivation = derive(self._outcomes(name) if name else self._evaluation.outcomes)
        steps = "\n".join(derivation_lines(derivation, lang)).rstrip()
        fingerprint = say("fingerprint", hash=self._evaluation.method.fingerprint)(lang)
        return "\n".join(
            [*self._heading(lang), "", steps, *notice_lines(self._evaluation, lang), "", fingerprint]
        )

    def summary(self, *, lang: str | None = None) -> str:
        """The short table that `normativ run` prints."""
        lang = lang or self._lang
        return "\n".join(
            [
                *self._heading(lang),
                *result_lines(self._evaluation, lang),
                *notice_lines(self._evaluation, lang),
            ]
        )

    def to_dict(self, *, lang: str | None = None) -> dict[str, Any]:
        return json_form(self._evaluation, self._overlays, lang or self._lang)

    def __str__(self) -> str:
        return self.summary()

    def _heading(self, lang: str) -> list[str]:
        return heading_lines(self._evaluation, self._title, self._overlays, lang)

    def _outcomes(self, name: str) -> list[Outcome]:
        """Only what the derivation holds: anything else would come without its warnings."""
        evaluation = self._evaluation
        try:
            path = evaluation.method.path(name, _ASKED)
            frames = frames_along(evaluation.root, path)
        except MissingError:
            frames = []
        except NormativError as error:
            raise NotInResultError(*error.faults) from None
        known = set(evaluation.outcomes)
        found = [frame.known(path.name or "") for frame in frames]
        outcomes = [outcome for outcome in found if outcome and (outcome in known or outcome.given)]
        if not outcomes or len(outcomes) < len(found):
            raise NotInResultError(fault("not_calculated", _ASKED, name=name))
        return outcomes


_ASKED = Place("result")


def _value(outcome: Outcome) -> Any:
    declared = outcome.quantity.declared
    return as_quantity(outcome.value, declared.unit) if declared.kind == NUMBER else outcome.value


def _row(branch: Branch) -> dict[str, Any]:
    values = {name: _value(outcome) for name, outcome in branch.values.items()}
    named = {ROW_NAME: branch.frame.row_name} if branch.frame.row_name is not None else {}
    return values | named | {key: [_row(row) for row in rows] for key, rows in branch.lists.items()}
