"""`solve`: searches a range for the value that meets a goal, then puts the answer back in."""

import math
from bisect import bisect_left
from collections.abc import Callable
from dataclasses import replace
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Context
from itertools import pairwise

from normativ.errors import fault
from normativ.evaluate.failures import NO_VALUE, RefusedError
from normativ.evaluate.frame import Frame
from normativ.evaluate.notices import no_value, stated
from normativ.evaluate.record import Outcome, Search
from normativ.evaluate.shortcut import shortcut
from normativ.evaluate.source import NoShortcutError
from normativ.evaluate.survey import Sample, Survey, TooRuggedError
from normativ.program.calculations import EQUATION, GREATEST, MAXIMUM, Solve
from normativ.program.margin import margin
from normativ.program.terms import Comparison
from normativ.wording.names import listed

ANSWER_DIGITS = 10
PRECISION = 1e-11
_APPROXIMATIONS_KEPT = 6
# A change of sign counts as a root, not a step, if the jump is this small against the function nearby.
CONTINUOUS = 1e-6


def solve(solver: Solve, frame: Frame, outcome: Outcome) -> float:
    try:
        return _Solving(solver, frame, outcome).answer()
    except TooRuggedError:
        raise RefusedError(fault("solve_rugged", solver.target.place, name=outcome.name)) from None


class _Solving:
    def __init__(self, solver: Solve, frame: Frame, outcome: Outcome) -> None:
        self.solver, self.frame, self.outcome = solver, frame, outcome
        self.varied = frame.run.method.declarations[solver.vary]
        self.target = solver.target.term
        if solver.goal == EQUATION and isinstance(self.target, Comparison):
            self.target = replace(self.target, signs=("<=",))
        self.low, self.high = solver.low.value(frame), solver.high.value(frame)
        if not (self.low <= self.high and math.isfinite(self.high - self.low)):
            raise self._refusal("solve_range", self.low)

    def answer(self) -> float:
        goal = self.solver.goal
        try:
            at = self._found_by(shortcut(self.solver, self.target, self._trial(self.low)))
        except NoShortcutError:
            at = self._found_by(self._probe)
        checked = self._trial(at)
        value = self.target.value(checked)
        if goal not in (MAXIMUM, EQUATION) and not value:
            raise self._refusal("solve_unmet", at)
        approximations = (*map(self._trial, self._closing_in(at)), checked)
        self.outcome.detail = Search(self.low, self.high, len(self.survey.samples), approximations)
        return float(value) if goal == MAXIMUM else at * self.solver.factor

    def _found_by(self, probe: Callable[[float], Sample]) -> float:
        goal = self.solver.goal
        self.survey = Survey(probe, self.low, self.high, self.solver.samples)
        return self._highest() if goal == MAXIMUM else self._root() if goal == EQUATION else self._threshold()

    def _trial(self, at: float) -> Frame:
        trial = self.frame.holding({self.solver.vary: at}, self.outcome)
        trial.trail = []
        return trial

    def _probe(self, at: float) -> Sample:
        trial = self._trial(at)
        with trial.run.reading() as reads:
            try:
                value = self.target.value(trial)
            except NO_VALUE:
                raise no_value(self.outcome, reads) from None
            branch = tuple(trial.trail)
            if self.solver.goal == MAXIMUM:
                return Sample(at, False, value, branch)
            spare = margin(self.target, trial)
            return Sample(at, value, spare.value if spare else None, branch)

    def _threshold(self) -> float:
        """The edge of the stretch that holds all the way to the far end of the range."""
        inwards = 1 if self.solver.goal == GREATEST else -1
        grid = self.survey.grid[::inwards]
        if not self.survey.sample(grid[0]).holds:
            raise self._refusal("solve_unmet", grid[0])
        for at in grid:
            if not self.survey.sample(at).holds:
                break
        for holding, failing in pairwise(self.survey.explored()[::inwards]):
            if not failing.holds:
                edge = self.survey.edge(failing, holding, PRECISION)[1]
                return self._tidied(edge.at, ROUND_FLOOR if inwards > 0 else ROUND_CEILING)
        return grid[-1]

    def _tidied(self, at: float, safe_rounding: str) -> float:
        """Drops the digits that the search cannot vouch for, so that a step at 90 gives 90."""
        for rounding in (ROUND_HALF_EVEN, safe_rounding):
            tidy = float(Context(ANSWER_DIGITS, rounding).create_decimal(at))
            if self.low <= tidy <= self.high and self.survey.sample(tidy).holds:
                return tidy
        return at

    def _everywhere(self) -> list[Sample]:
        for at in self.survey.grid:
            self.survey.sample(at)
        return self.survey.explored()

    def _highest(self) -> float:
        return max(self._everywhere(), key=lambda sample: sample.score or 0.0).at

    def _root(self) -> float:
        samples = self._everywhere()
        found = [sample.at for sample in samples if sample.score == 0]
        for one, other in pairwise(samples):
            if one.holds != other.holds:
                failing, holding = (other, one) if one.holds else (one, other)
                sides = self.survey.edge(failing, holding, PRECISION)
                nearby = max(abs(self.survey.sample(at).score or 0.0) for at in self._cell(one.at))
                if max(abs(side.score or 0.0) for side in sides) <= CONTINUOUS * nearby:
                    found.append(sides[1].at)
        roots: list[float] = []
        for at in found:
            if not any(
                math.isclose(at, root, rel_tol=1e-6, abs_tol=1e-12 * (self.high - self.low)) for root in roots
            ):
                roots.append(at)
        if len(roots) != 1:
            key = "solve_many_roots" if roots else "solve_no_root"
            raise self._refusal(key, self.high, roots=listed(map(self.varied.show, sorted(roots))))
        return float(Context(ANSWER_DIGITS).create_decimal(roots[0]))

    def _cell(self, at: float) -> list[float]:
        """The two grid points around a value."""
        index = max(1, bisect_left(self.survey.grid, at))
        return self.survey.grid[index - 1 : index + 1]

    def _closing_in(self, answer: float) -> list[float]:
        if answer in (self.low, self.high):
            return []
        low, high = self._cell(answer)
        trials = [at for at in self.survey.samples if low <= at <= high and at != answer]
        closer = trials[:2]
        nearest = min((abs(at - answer) for at in closer), default=math.inf)
        for at in trials[2:]:
            if abs(at - answer) < nearest / 2 and len(closer) < _APPROXIMATIONS_KEPT:
                closer.append(at)
                nearest = abs(at - answer)
        return closer

    def _refusal(self, key: str, at: float, **values: object) -> RefusedError:
        trial = self._trial(at)
        with trial.run.reading() as reads:
            self.target.value(trial)
        return RefusedError(
            fault(
                key,
                self.frame.blame(reads[::-1]),
                name=self.outcome.name,
                vary=self.varied.short_name,
                goal=self.solver.target.written,
                low=self.varied.show(self.low),
                high=self.varied.show(self.high),
                at=self.varied.show(at),
                values=stated(reads),
                rule=self.solver.target.place,
                **values,
            )
        )
