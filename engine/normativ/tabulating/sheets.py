"""Calculates a spreadsheet of cases."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product
from typing import Any

import numpy as np

from normativ.batching.batch import Batch
from normativ.errors import Fault, NormativError, Place, refusal
from normativ.evaluate.evaluation import Evaluation
from normativ.program.declaration import NUMBER, Declaration
from normativ.progress import advance
from normativ.rulebook import open_rulebook
from normativ.scenario.inputs import Inputs
from normativ.scenario.request import read_request
from normativ.scenario.scenario import ONLY, Scenario
from normativ.scenario.sweeps import Sweep, points_in
from normativ.spreadsheets.delimited import MOST_LINES
from normativ.spreadsheets.sheet import Sheet
from normativ.tabulating.cases import Cases, Chunk, table_of_cases
from normativ.tabulating.earlier import without_results
from normativ.wording.text import Text, say

_CHUNK_ROWS, _CHUNK_CELLS = 20_000, 500_000


@dataclass
class Calculated:
    """A chunk's cases with their results. Faults and warnings go by a case's index here."""

    lines: Sequence[int]
    typed: Sequence[Sequence[str]]
    swept: list[list[float]]
    values: dict[str, Any]
    faults: dict[int, Sequence[Fault]]
    warnings: dict[int, Sequence[Text]]


class SheetBatch:
    """Each row of the table at each point of the sweeps is a case. The scenario gives what all share."""

    def __init__(self, scenario: Scenario, sweeps: list[Sweep], sheets: Sequence[Sheet], source: str) -> None:
        shared = replace(scenario.calculations[ONLY], date=scenario.date, want=scenario.want)
        self.scenario, self.sweeps = scenario, sweeps
        self.method = open_rulebook(scenario.overlays).method(shared.method.text(), shared.method.place)
        self.request, self._doubts = read_request(shared, self.method, (), {})
        self._swept = dict(map(self._points, sweeps))
        settled = {*self.request.givens, *self._swept}
        self.table = table_of_cases(
            self.method, [without_results(sheet, self.method) for sheet in sheets], source, settled
        )
        if self.table.sheet not in sheets:
            self._doubts.append(say("results_replaced", place=self.table.sheet.source))
        self.cases = Cases(self.method, self.table, settled)
        self.declarations: dict[str, Declaration] = {}

    def warnings(self) -> list[Text]:
        """Those that concern no one case."""
        return [*self._doubts, *self.cases.warnings()]

    def calculated(self) -> Iterator[Calculated]:
        batch, sheet, label = self._batch(), self.table.sheet, say("progress_calculating")
        self.declarations |= batch.results
        advance(label, 0, sheet.length + 1)
        for chunk in self._chunks():
            yield self._calculate(batch, chunk)
            advance(label, chunk.lines[-1], max(sheet.length, chunk.lines[-1]) + 1)
        advance(label, 1, 1)

    def evaluation(self, number: int, place: Place) -> tuple[Place, Evaluation | NormativError]:
        """The case with this number, counted from 1 as in the output, and where its row stands."""
        batch, before = self._batch(), 0
        for chunk in self._chunks():
            if (index := number - 1 - before) < len(chunk.lines):
                row = self.table.sheet.place(chunk.lines[index])
                if index in chunk.faults:
                    return row, NormativError(*chunk.faults[index])
                try:
                    evaluation = batch.evaluation(chunk.inputs, index, lambda _: row)  # noqa: B023
                except NormativError as error:
                    return row, error
                evaluation.warnings[:0] = chunk.doubts.get(index, ())
                return row, evaluation
            before += len(chunk.lines)
        raise refusal("no_such_case", place, count=before)

    def _batch(self) -> Batch:
        request = replace(self.request, inputs_place=self.table.sheet.place(self.table.header.line))
        return Batch(self.method, request, [*self.cases.names, *self._swept])

    def _points(self, sweep: Sweep) -> tuple[str, list[float]]:
        """The input that the sweep names, and its values in the method's unit."""
        inputs = Inputs(self.method, {})
        givens = [inputs.read({sweep.name: sweep.node(number)}, {}) for number in sweep.numbers]
        (name,) = givens[0]
        if self.method.declarations[name].kind != NUMBER:
            raise refusal("sweep_not_number", sweep.place, name=name)
        self._doubts += inputs.warnings
        return name, [given[name].value for given in givens]

    def _chunks(self) -> Iterator[Chunk]:
        points = points_in(self.sweeps)
        if self.table.sheet.length * points > MOST_LINES + points * self.table.header.line:
            raise refusal("table_too_long", Place(self.table.sheet.source), limit=MOST_LINES)
        for chunk in self.cases.chunks(max(1, min(_CHUNK_ROWS, _CHUNK_CELLS // self.table.width) // points)):
            yield _at_each_point(chunk, self._swept, points) if self.sweeps else chunk

    def _calculate(self, batch: Batch, chunk: Chunk) -> Calculated:
        count, sheet = len(chunk.lines), self.table.sheet
        read = np.delete(np.arange(count), list(chunk.faults))
        points = list(product(*(sweep.numbers for sweep in self.sweeps)))
        swept = [list(numbers) * (count // len(points)) for numbers in zip(*points, strict=True)]
        done = Calculated(chunk.lines, chunk.typed, swept, {}, {**chunk.faults}, {**chunk.doubts})
        if not len(read):
            return done
        inputs = {name: cells[read] for name, cells in chunk.inputs.items()}
        part = batch.calculate(inputs, len(read), lambda index: sheet.place(chunk.lines[read[index]]))
        self.declarations |= part.declarations
        for name, values in part.values.items():
            done.values[name] = np.full(count, np.nan if part.declarations[name].kind == NUMBER else None)
            done.values[name][read] = values
        indices = read.tolist()
        for at in np.flatnonzero(part.failed).tolist():
            done.faults[indices[at]] = part.error(at).faults
        for at in np.flatnonzero(part.warned).tolist():
            done.warnings[indices[at]] = [*chunk.doubts.get(indices[at], ()), *part.warnings(at)]
        return done


def _at_each_point(chunk: Chunk, swept: Mapping[str, list[float]], points: int) -> Chunk:
    """Each row once for each point, with the last sweep running fastest."""
    rows = np.repeat(np.arange(len(chunk.lines)), points)
    order, grid = rows.tolist(), np.meshgrid(*swept.values(), indexing="ij")
    inputs = {name: cells[rows] for name, cells in chunk.inputs.items()}
    inputs |= {name: np.tile(axis.ravel(), len(chunk.lines)) for name, axis in zip(swept, grid, strict=True)}
    return Chunk(
        [chunk.lines[row] for row in order],
        [[cells[row] for row in order] for cells in chunk.typed],
        inputs,
        {index: chunk.faults[row] for index, row in enumerate(order) if row in chunk.faults},
        {index: chunk.doubts[row] for index, row in enumerate(order) if row in chunk.doubts},
    )
