"""Calculates a table of cases, a chunk of rows at a time.

The kernel takes every row that it is sure of. The evaluator settles the rest, and words every error.
"""

from collections.abc import Callable, Collection, Iterator, Mapping
from functools import partial

import numpy as np

from normativ.batching.columns import ALL, Array, Cells, Columns
from normativ.batching.execution import Operand, Program, of_rows
from normativ.batching.groups import Group, groups
from normativ.batching.part import Failures, Part
from normativ.batching.plan import Plan, planned
from normativ.errors import NormativError, Place
from normativ.evaluate.answers import answer_all
from normativ.evaluate.evaluation import Evaluation, Request, edition_in_force, root_frame
from normativ.evaluate.record import Given
from normativ.kernel.cells import KIND_STEP, Stop
from normativ.program.declaration import NUMBER, TEXT, Declaration
from normativ.program.method import Method
from normativ.program.terms import Value
from normativ.progress import advance
from normativ.wording.text import say

# Fewer rows than this are calculated one by one in less time than it takes to plan for them.
PLAN_FROM = 24


class Batch:
    """`request` holds what all the rows share, and `names` are the inputs that have a column."""

    def __init__(self, method: Method, request: Request, names: Collection[str]) -> None:
        self.method, self.request = method, request
        self._failures = Failures()
        edition_in_force(method, request)
        self.results: dict[str, Declaration] = {
            name: method.declarations[name] for name in self._results(names)
        }

    def calculate(self, cells: Mapping[str, Cells], count: int, place: Callable[[int], Place]) -> Part:
        columns = Columns(self.method, self.request, cells, place)
        part = Part(self.results, columns, count, self._failures)
        doubtful: list[int] = []
        for group, unknown in groups(columns, count) if count else ():
            for name, rows in unknown.items():
                part.fail(rows, name)
            doubtful += self._calculate(group, part).tolist()
        label = say("rows_one_by_one")
        for done, row in enumerate(sorted(doubtful), 1):
            part.settle(row)
            advance(label, done, len(doubtful))
        return part

    def evaluation(self, cells: Mapping[str, Cells], row: int, place: Callable[[int], Place]) -> Evaluation:
        return Columns(self.method, self.request, cells, place).evaluation(row)

    def _calculate(self, group: Group, part: Part) -> Array:
        """Gives the rows that are left to the evaluator."""
        if group.count < PLAN_FROM or not (pattern := group.pattern):
            return group.numbers()
        plan = planned(self.method, self.request.date, self.request.wanted, pattern)
        operands = [group.operand(name, plan.codebook) for name in pattern.variables]
        stops, *found = plan.program.run(operands, group.count)
        for name, values in zip(plan.results, found, strict=False):
            part.put(name, group.rows, values, plan.codebook)
        for notice, is_due in zip(plan.notices, found[len(plan.results) :], strict=True):
            if np.any(is_due):
                program = plan.blanks.get(notice)
                blanks = partial(_run_on, program, operands, group, is_due) if program else None
                part.warn(notice, group.rows, is_due, blanks)
        if not np.any(stops):
            return np.empty(0, int)
        rows, (codes,) = _run_on(plan.diagnosis, operands, group, stops)
        codes = np.broadcast_to(codes, len(rows))
        is_sure = (codes > 0) & (codes < Stop.DOUBTFUL * KIND_STEP)
        for code in np.unique(codes[is_sure]):
            part.fail(rows[codes == code], (pattern, code))
        return rows[~is_sure]

    def _results(self, names: Collection[str]) -> list[str]:
        """Those outside lists that some row may have. If no row can have any, that is an error now."""
        method, request = self.method, self.request
        paths = request.wanted or [method.path(result, method.place) for result in method.results]
        results = list(dict.fromkeys(path.name for path in paths if path.name and not path.lists))
        plans = list(self._fullest_plans(names))
        is_free = any(d.kind == TEXT and not d.choices for d in map(method.declarations.__getitem__, names))
        if is_free or not plans or any(plan.has_gaps for plan in plans):
            return results
        if all(plan.is_hopeless for plan in plans):
            self._require_inputs(names)
            return results
        return [name for name in results if any(name in plan.results for plan in plans)]

    def _fullest_plans(self, names: Collection[str]) -> Iterator[Plan]:
        """For rows that fill all their cells, and for those that leave out any half of a route."""
        given = {*names, *self.request.givens}
        editions = (edition for quantity in self.method.quantities.values() for edition in quantity.editions)
        routes = (set(route.given) for edition in editions for route in edition.routes)
        halves = set().union(*(route for route in routes if not route <= given))
        columns = Columns(self.method, self.request, {}, lambda row: self.request.inputs_place)
        for filled in (tuple(names), tuple(set(names) - halves)):
            if pattern := Group(columns, ALL, 0, filled, {}).pattern:
                yield planned(self.method, self.request.date, self.request.wanted, pattern)

    def _require_inputs(self, names: Collection[str]) -> None:
        """Has the evaluator say what is missing from a made-up row. Its other faults are no news."""
        method, place = self.method, self.request.inputs_place
        examples = {name: Given(_example(method.declarations[name]), place) for name in names}
        root = root_frame(method, self.request, {**self.request.givens, **examples}, place)
        try:
            answer_all(
                root, self.request.wanted or [method.path(name, place) for name in method.essential[:1]]
            )
        except NormativError as error:
            if missing := [fault for fault in error.faults if fault.key == "missing_input"]:
                raise NormativError(*missing) from None


def _example(declared: Declaration) -> Value:
    return declared.choices[0] if declared.choices else 1.0 if declared.kind == NUMBER else False


def _run_on(
    program: Program, operands: list[Operand], group: Group, where: Operand
) -> tuple[Array, list[Operand]]:
    """For some rows of a group: their places among all rows, and the program's outputs."""
    rows = np.flatnonzero(np.broadcast_to(where, group.count))
    return group.numbers(rows), program.run([of_rows(operand, rows) for operand in operands], len(rows))
