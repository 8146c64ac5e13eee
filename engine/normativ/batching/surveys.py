"""`evaluate.survey` for many rows at once: the same samples in the same order, kept in columns."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from normativ.batching.columns import Array
from normativ.evaluate.survey import GOLDEN, NOISE, STEP_PRECISION

# Takes rows and a value for each. Gives their states and scores.
Probe = Callable[[Array | slice, Array], tuple[Array, Array]]
# Beyond its grid. A row that needs more is left to the evaluator, which bounds the memory here.
_MOST_TRIALS = 3000


class Samples(NamedTuple):
    row: Array
    at: Array
    # Above 0 where the condition holds, below where not, and equal for one way through the rules.
    # 0 where there is no value.
    state: Array
    score: Array

    def only(self, which: Array | slice) -> "Samples":
        return Samples(*(column[which] for column in self))

    def where(self, condition: Array, other: "Samples") -> "Samples":
        return Samples(*(np.where(condition, *pair) for pair in zip(self, other, strict=True)))


def joined(*samples: Samples) -> Samples:
    return Samples(*map(np.concatenate, zip(*samples, strict=True)))


class Surveys:
    def __init__(self, probe: Probe, low: Array, high: Array, samples: int) -> None:
        self._probe = probe
        is_logarithmic = (low > 0)[:, None]
        first, last = (np.where(is_logarithmic, np.log10(end[:, None]), end[:, None]) for end in (low, high))
        grid = np.arange(samples) * ((last - first) / (samples - 1)) + first
        self.grid = np.where(is_logarithmic, 10.0**grid, grid).clip(low[:, None], high[:, None])
        self.grid[:, 0], self.grid[:, -1] = low, high
        # The rows that met a sample with no value, or needed too many.
        self.doubtful = np.zeros(len(low), bool)
        self._trials = np.full(len(low), -samples)
        self._smallest = np.where(low > 0, low, (high - low) * 1e-6)
        self._samples: list[Samples] = []

    def sample(self, rows: Array, at: Array) -> Samples:
        return self._kept(Samples(rows, at, *self._probe(rows, at)))

    def sample_grid(self, inwards: int = 0) -> None:
        """All of it, or from the end that this direction leaves as far as the first sample that fails."""
        rows, at = np.indices(self.grid.shape)[0].ravel(), self.grid.ravel()
        found = Samples(rows, at, *self._probe(rows, at))
        if inwards:
            fails = (found.state <= 0).reshape(self.grid.shape)[:, ::inwards]
            found = found.only((fails.cumsum(axis=1) == fails)[:, ::inwards].ravel())
        self._kept(found)

    def explored(self) -> Samples:
        """Fills in the stretch sampled so far, and gives all its samples by row and in order."""
        ordered = self._ordered()
        starts = np.flatnonzero(np.diff(ordered.row, prepend=-1))
        ends = np.flatnonzero(np.diff(ordered.row, append=-1))
        for end, step in ((starts[starts < ends], 1), (ends[starts < ends], -1)):
            self.sample(ordered.row[end], ordered.at[end] + (ordered.at[end + step] - ordered.at[end]) / 1000)
        self._split_steps()
        self._follow_turns()
        self._split_steps()
        return self._ordered()

    def edge(self, failing: Samples, holding: Samples, precision: float) -> tuple[Samples, Samples]:
        while (wide := ~self._close(failing.row, failing.at, holding.at, precision)).any():
            middle = self.sample(failing.row[wide], (failing.at[wide] + holding.at[wide]) / 2)
            for side, taken in ((holding, middle.state > 0), (failing, middle.state <= 0)):
                for column, values in zip(side, middle, strict=True):
                    column[np.flatnonzero(wide)[taken]] = values[taken]
        return failing, holding

    def _kept(self, samples: Samples) -> Samples:
        self._samples.append(samples)
        self._trials += np.bincount(samples.row, minlength=len(self._trials))
        self.doubtful[samples.row[samples.state == 0]] = True
        self.doubtful |= self._trials > _MOST_TRIALS
        return samples

    def _ordered(self) -> Samples:
        found = joined(*self._samples)
        # Complex numbers sort by their real part first, and a stable sort is quick where most are in order.
        found = found.only(np.argsort(found.row + 1j * found.at, kind="stable"))
        is_new = (np.diff(found.row, prepend=-1) != 0) | (np.diff(found.at, prepend=0) != 0)
        self._samples = [found.only(is_new & ~self.doubtful[found.row])]
        return self._samples[0]

    def _close(self, rows: Array, one: Array, other: Array, precision: float) -> Array:
        """Also true for a doubtful row, which needs no more work."""
        scale = np.maximum(np.maximum(abs(one), abs(other)), self._smallest[rows])
        close: Array = (abs(one - other) <= precision * scale) | self.doubtful[rows]
        return close

    def _split_steps(self) -> None:
        ordered = self._ordered()
        steps = np.flatnonzero((np.diff(ordered.row) == 0) & (np.diff(ordered.state) != 0))
        left, right = ordered.only(steps), ordered.only(steps + 1)
        while (
            wide := (left.state != right.state) & ~self._close(left.row, left.at, right.at, STEP_PRECISION)
        ).any():
            left, right = left.only(wide), right.only(wide)
            middle = self.sample(left.row, (left.at + right.at) / 2)
            left, right = joined(left, middle), joined(middle, right)

    def _follow_turns(self) -> None:
        ordered = self._ordered()
        left, middle, right = (ordered.only(part) for part in (slice(-2), slice(1, -1), slice(2, None)))
        sign = np.sign(middle.state)
        one, other = sign * (left.score - middle.score), sign * (right.score - middle.score)
        turns = (left.row == right.row) & (left.state == middle.state) & (middle.state == right.state)
        turns &= (np.minimum(one, other) >= 0) & (np.maximum(one, other) > NOISE * abs(middle.score))
        if turns.any():
            self._descend(middle.row[turns], left.at[turns], right.at[turns], sign[turns])

    def _descend(self, rows: Array, low: Array, high: Array, sign: Array) -> None:
        """Golden-section search."""
        left, right = high - GOLDEN * (high - low), low + GOLDEN * (high - low)
        at_left = at_right = np.full(len(rows), np.nan)
        while (wide := ~self._close(rows, low, high, 100 * STEP_PRECISION)).any():
            state = (rows, low, high, sign, left, right, at_left, at_right)
            rows, low, high, sign, left, right, at_left, at_right = (column[wide] for column in state)
            new_left, new_right = np.isnan(at_left), np.isnan(at_right)
            wanted = np.concatenate([left[new_left], right[new_right]])
            scores = self.sample(np.concatenate([rows[new_left], rows[new_right]]), wanted).score
            at_left[new_left], at_right[new_right] = np.split(scores, [new_left.sum()])
            lower = sign * at_left < sign * at_right
            low, high = np.where(lower, low, left), np.where(lower, right, high)
            left, right = np.where(
                lower, [high - GOLDEN * (high - low), left], [right, low + GOLDEN * (high - low)]
            )
            at_left, at_right = np.where(lower, np.nan, at_right), np.where(lower, at_left, np.nan)
