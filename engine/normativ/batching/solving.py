"""`solve` and `iterate` for many rows at once.

An answer is NaN where only the evaluator can say what becomes of the row, and infinity where it refuses.
"""

import sys
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from normativ.batching.columns import Array
from normativ.batching.execution import Operand, Program, in_threads, of_rows
from normativ.batching.surveys import Probe, Samples, Surveys
from normativ.evaluate.solving import ANSWER_DIGITS, CONTINUOUS, PRECISION
from normativ.kernel.bounds import holds_throughout
from normativ.kernel.graph import Node, variable
from normativ.kernel.source import Writer, indented
from normativ.program.calculations import EQUATION, GREATEST, MAXIMUM, Solve
from normativ.progress import advance
from normativ.wording.text import say

# In samples of the grid, over all calls.
SWEEP_FROM, SWEEP_FROM_ONCE_LOADED = 4_000_000, 1_000_000
_SAMPLES_AT_ONCE = 100_000
_ROWS_FOR_A_THREAD = 5000


class Solving:
    """Its operands are whether a row needs it, the ends of the range, and the probe's parameters."""

    def __init__(self, name: str, solver: Solve, probe: Program, is_met: Node) -> None:
        self.name, self.solver, self.probe, self.is_met = name, solver, probe, is_met
        self._inwards = 1 if solver.goal == GREATEST else -1
        self._work = 0

    def run(self, operands: Sequence[Operand], count: int) -> list[Array]:
        answers = np.full(count, np.nan)
        rows = np.flatnonzero(np.broadcast_to(operands[0], count))
        if len(rows):
            low, high, *parameters = (o if len(rows) == count else of_rows(o, rows) for o in operands[1:])
            low, high = (np.broadcast_to(end, len(rows)) for end in (low, high))
            answers[rows] = self._answers(low, high, parameters)
        return [answers]

    def _answers(self, low: Array, high: Array, parameters: Sequence[Operand]) -> Array:
        goal, answers = self.solver.goal, np.full(len(low), np.nan)
        self._work += len(low) * self.solver.samples
        is_long = self._work >= (SWEEP_FROM_ONCE_LOADED if "numba" in sys.modules else SWEEP_FROM)
        if is_long and goal not in (MAXIMUM, EQUATION) and not self.probe.has_solvers:
            self._sweep(low, high, parameters, answers)
        rest = np.flatnonzero(np.isnan(answers))
        size = max(1, _SAMPLES_AT_ONCE // self.solver.samples)
        for start in range(0, len(rest), size):
            rows = rest[start : start + size]
            probe = self._probe([of_rows(parameter, rows) for parameter in parameters])
            surveys = Surveys(probe, low[rows], high[rows], self.solver.samples)
            found = {MAXIMUM: _highest, EQUATION: _root}.get(goal, self._threshold)(surveys)
            answers[rows] = np.where(surveys.doubtful, np.nan, found)
            if len(rest) > size:
                advance(say("solving_rows", name=self.name), start + len(rows), len(rest))
        if goal in (MAXIMUM, EQUATION):
            return answers
        return self._tidied(answers, low, high, self._probe(parameters))

    def _probe(self, parameters: Sequence[Operand]) -> Probe:
        def probe(rows: Array | slice, at: Array) -> tuple[Array, Array]:
            found = self.probe.run([at, *(of_rows(parameter, rows) for parameter in parameters)], len(at))
            return np.broadcast_to(found[0], len(at)), np.broadcast_to(found[1], len(at))

        return probe

    def _threshold(self, surveys: Surveys) -> Array:
        """The edge of the stretch that holds all the way to the far end of the range."""
        surveys.sample_grid(self._inwards)
        samples = surveys.explored().only(slice(None, None, self._inwards))
        failing = np.flatnonzero(samples.state < 0)
        failing = failing[np.diff(samples.row[failing], prepend=-1) != 0]
        is_first = (np.diff(samples.row, prepend=-1) != 0)[failing]
        surveys.doubtful[samples.row[failing[is_first]]] = True
        failing = failing[~is_first]
        edge = surveys.edge(samples.only(failing), samples.only(failing - 1), PRECISION)[1]
        answers: Array = surveys.grid[:, :: self._inwards][:, -1].copy()
        answers[edge.row] = edge.at
        return answers

    def _tidied(self, answers: Array, low: Array, high: Array, probe: Probe) -> Array:
        """Drops the digits that the search cannot vouch for, so that a step at 90 gives 90."""
        is_untidy = np.isfinite(answers) & (answers != (high if self._inwards > 0 else low))
        for tidy in _rounded(answers, np.rint, np.floor if self._inwards > 0 else np.ceil):
            holds = is_untidy & (low <= tidy) & (tidy <= high) & (probe(slice(None), tidy)[0] > 0)
            answers, is_untidy = np.where(holds, tidy, answers), is_untidy & ~holds
        return answers

    def _sweep(self, low: Array, high: Array, parameters: Sequence[Operand], answers: Array) -> None:
        far, near = (low, high) if self._inwards > 0 else (high, low)
        sweep, samples = self._sweep_kernel, self.solver.samples

        def work(rows: slice) -> None:
            columns = np.empty((len(parameters) + 2, len(answers[rows])))
            for column, operand in zip(columns, (*parameters, far, near), strict=True):
                column[:] = of_rows(operand, rows)
            sweep(columns, samples, answers[rows])

        in_threads(work, len(answers), _ROWS_FOR_A_THREAD)

    @cached_property
    def _sweep_kernel(self) -> Any:
        from normativ.kernel.compiling import compiled

        at, *parameters = self.probe.inputs
        inputs = {node: _parameter(number, node) for number, node in enumerate(parameters)}
        writer = Writer("probe")
        low, high = variable("low"), variable("high")
        proof = holds_throughout(self.is_met, at, low, high)
        lines = []
        for head, own, outputs in (
            ("probe(at, p, i)", {at: "at"}, self.probe.outputs),
            ("proved(low, high, p, i)", {low: "low", high: "high"}, [proof]),
        ):
            body, results = writer.body(own | inputs, outputs)
            lines += ["@inlined", f"def {head}:", *indented([*body, f"return {', '.join(results)}"])]
        loops = Path(__file__).with_name("sweep.py").read_text(encoding="utf-8")
        return compiled("\n".join([loops, *writer.tables, *lines, ""])).sweep


def _parameter(number: int, node: Node) -> str:
    return f"p[np.uint64({number} * LANES + i)]{' != 0' * node.is_boolean}"


def _rounded(values: Array, *roundings: np.ufunc) -> list[Array]:
    places = ANSWER_DIGITS - 1 - np.floor(np.log10(np.where(values == 0, 1, abs(values))))
    # Powers of ten are exact floats, and their inverses are not.
    up, down = 10.0 ** np.maximum(places, 0), 10.0 ** np.maximum(-places, 0)
    return [rounding(values * up / down) * down / up for rounding in roundings]


def _highest(surveys: Surveys) -> Array:
    surveys.sample_grid()
    samples = surveys.explored()
    highest, answers = np.full(len(surveys.grid), -np.inf), np.full(len(surveys.grid), np.nan)
    np.maximum.at(highest, samples.row, samples.score)
    _first_of_each(samples.only(samples.score == highest[samples.row]), answers)
    return answers


def _root(surveys: Surveys) -> Array:
    surveys.sample_grid()
    samples, grid = surveys.explored(), surveys.grid
    crossings = np.flatnonzero((np.diff(samples.row) == 0) & np.diff(samples.state > 0))
    one, other = samples.only(crossings), samples.only(crossings + 1)
    failing, holding = surveys.edge(
        other.where(one.state > 0, one), one.where(one.state > 0, other), PRECISION
    )
    cell = np.maximum(1, (grid[one.row] < one.at[:, None]).sum(axis=1))
    nearby = np.maximum(*(abs(surveys.sample(one.row, grid[one.row, end]).score) for end in (cell - 1, cell)))
    is_root = np.maximum(abs(failing.score), abs(holding.score)) <= CONTINUOUS * nearby
    found = holding.only(is_root), samples.only(samples.score == 0)
    answers = np.full(len(grid), np.inf)
    for roots in found:
        _first_of_each(roots, answers)
    several = np.zeros(len(grid), bool)
    for roots in found:
        first, width = answers[roots.row], (grid[:, -1] - grid[:, 0])[roots.row]
        apart = abs(roots.at - first) > np.maximum(
            1e-6 * np.maximum(abs(roots.at), abs(first)), 1e-12 * width
        )
        several[roots.row[apart]] = True
    return np.where(several | np.isinf(answers), np.inf, _rounded(answers, np.rint)[0])


def _first_of_each(samples: Samples, answers: Array) -> None:
    first = samples.only(np.diff(samples.row, prepend=-1) != 0)
    answers[first.row] = first.at


class Iterating:
    """Its operands are whether a row needs it, the tolerance, and what the step takes.

    The step takes an approximation, the `previous` values and parameters. It gives whether it stops, and the
    next of the first two. The result is the count of steps, and what the last one took.
    """

    def __init__(self, step: Program, at_most: int) -> None:
        self.step, self.at_most = step, at_most

    def run(self, operands: Sequence[Operand], count: int) -> list[Array]:
        carried = len(self.step.outputs) - 1
        needed, within, *inputs = operands
        state = [np.broadcast_to(value, count).copy() for value in inputs[:carried]]
        steps, rows = np.full(count, np.inf), np.flatnonzero(np.broadcast_to(needed, count))
        for number in range(self.at_most):
            if not len(rows):
                break
            found = self.step.run([of_rows(o, rows) for o in (*state, *inputs[carried:])], len(rows))
            stops, *following = (np.broadcast_to(value, len(rows)) for value in found)
            has_converged = abs(following[0] - state[0][rows]) <= of_rows(within, rows)
            steps[rows[has_converged]] = number
            steps[rows[stops]] = np.nan
            going = ~(stops | has_converged)
            rows = rows[going]
            for column, values in zip(state, following, strict=True):
                column[rows] = values[going]
        return [steps, *state]
