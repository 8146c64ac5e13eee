"""Calculates a table of cases, a chunk of rows at a time."""

from collections.abc import Callable, Collection, Mapping

import numpy as np

from normativ.batching.columns import Array, Cells, Columns
from normativ.errors import NormativError, Place
from normativ.evaluate.evaluation import Evaluation, Request
from normativ.program.declaration import BOOLEAN, NUMBER, Declaration
from normativ.program.method import Method
from normativ.wording.text import Text


class Part:
    def __init__(self, results: Mapping[str, Declaration], columns: Columns, count: int) -> None:
        self.declarations = dict(results)
        self.failed, self.warned = np.zeros(count, bool), np.zeros(count, bool)
        self._errors: dict[int, NormativError] = {}
        self._warnings: dict[int, list[Text]] = {}
        found = {name: [None] * count for name in results}
        for row in range(count):
            try:
                evaluation = columns.evaluation(row)
            except NormativError as error:
                self.failed[row], self._errors[row] = True, error
                continue
            self.warned[row], self._warnings[row] = bool(evaluation.warnings), evaluation.warnings
            for answer in evaluation.answers:
                self.declarations[answer.path] = answer.outcome.quantity.declared
                found.setdefault(answer.path, [None] * count)[row] = answer.outcome.value
        self.values: dict[str, Array] = {}
        for name, cells in found.items():
            kind = self.declarations[name].kind
            is_plain = kind == BOOLEAN and None not in cells
            self.values[name] = np.array(cells, float if kind == NUMBER else bool if is_plain else object)

    def error(self, row: int) -> NormativError:
        return self._errors[row]

    def warnings(self, row: int) -> list[Text]:
        return self._warnings.get(row, [])


class Batch:
    def __init__(self, method: Method, request: Request, names: Collection[str]) -> None:
        self.method, self.request = method, request
        paths = request.wanted or [method.path(result, request.inputs_place) for result in method.results]
        self.results = {p.name: method.declarations[p.name] for p in paths if p.name and not p.lists}

    def calculate(self, columns: Mapping[str, Cells], count: int, place: Callable[[int], Place]) -> Part:
        return Part(self.results, Columns(self.method, self.request, columns, place), count)

    def evaluation(self, columns: Mapping[str, Cells], row: int, place: Callable[[int], Place]) -> Evaluation:
        return Columns(self.method, self.request, columns, place).evaluation(row)
