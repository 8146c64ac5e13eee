"""Maps a function over a range: its steps, its turning points and where a condition on it changes.

A plain root finder trusts one bracket and a smooth function; regulations offer neither. So the range is
sampled, every change of branch between two samples is pinned down from both sides, and every dip towards the
condition's edge is followed to its bottom.
"""

import math
from collections.abc import Callable
from itertools import pairwise

from normativ.frozen import frozen

STEP_PRECISION = 1e-7
MOST_TRIALS = 50_000
GOLDEN = (math.sqrt(5) - 1) / 2
# Turns smaller than this are float noise on a plateau.
NOISE = 1e-9


@frozen
class Sample:
    at: float
    holds: bool
    # The condition's margin, or the value to maximise.
    score: float | None
    # Equal for two samples that took the same way through the rules.
    branch: object

    def distance(self, sign: int) -> float:
        return math.inf if self.score is None else sign * self.score


class TooRuggedError(Exception):
    pass


def grid_over(low: float, high: float, samples: int) -> list[float]:
    """Both ends and the points between, spaced logarithmically if the range starts above zero."""
    first, last = (math.log10(low), math.log10(high)) if low > 0 else (low, high)
    step = (last - first) / (samples - 1)
    between = [index * step + first for index in range(1, samples - 1)]
    if low > 0:
        between = [10.0**power for power in between]
    return sorted({low, high, *(at for at in between if low <= at <= high)})


class Survey:
    def __init__(self, probe: Callable[[float], Sample], low: float, high: float, samples: int) -> None:
        self._probe = probe
        self.samples: dict[float, Sample] = {}
        self.grid = grid_over(low, high, samples)
        # Near zero a relative precision is never reached.
        self._smallest = low if low > 0 else (high - low) * 1e-6

    def sample(self, at: float) -> Sample:
        found = self.samples.get(at)
        if found is None:
            if len(self.samples) >= MOST_TRIALS:
                raise TooRuggedError
            found = self.samples[at] = self._probe(at)
        return found

    def explored(self) -> list[Sample]:
        """Fills in the stretch sampled so far, and gives all its samples in order."""
        ordered = self._ordered()
        if len(ordered) > 1:
            # A turn next to an end shows only against a sample just inside that end.
            for end, neighbour in ((ordered[0], ordered[1]), (ordered[-1], ordered[-2])):
                self.sample(end.at + (neighbour.at - end.at) / 1000)
        self._split_steps()
        self._follow_turns()
        self._split_steps()
        return self._ordered()

    def edge(self, failing: Sample, holding: Sample, precision: float) -> tuple[Sample, Sample]:
        while not self._close(failing.at, holding.at, precision):
            middle = self.sample((failing.at + holding.at) / 2)
            failing, holding = (failing, middle) if middle.holds else (middle, holding)
        return failing, holding

    def _ordered(self) -> list[Sample]:
        return list(map(self.samples.__getitem__, sorted(self.samples)))

    def _close(self, one: float, other: float, precision: float) -> bool:
        return math.isclose(one, other, rel_tol=precision, abs_tol=precision * self._smallest)

    def _split_steps(self) -> None:
        pairs = pairwise(self._ordered())
        pending = [
            (one, other) for one, other in pairs if one.branch != other.branch or one.holds != other.holds
        ]
        while pending:
            left, right = pending.pop()
            if not self._close(left.at, right.at, STEP_PRECISION):
                middle = self.sample((left.at + right.at) / 2)
                if left.branch != middle.branch or left.holds != middle.holds:
                    pending.append((left, middle))
                if middle.branch != right.branch or middle.holds != right.holds:
                    pending.append((middle, right))

    def _follow_turns(self) -> None:
        ordered = self._ordered()
        scores = [sample.score for sample in ordered]
        for index, (before, score, after) in enumerate(zip(scores, scores[1:], scores[2:], strict=False)):
            if score is None or (before and after and (before < score < after or before > score > after)):
                continue
            left, middle, right = ordered[index : index + 3]
            if left.branch == middle.branch == right.branch:
                sign = 1 if middle.holds else -1
                rises = [side.distance(sign) - sign * score for side in (left, right)]
                if min(rises) >= 0 and max(rises) > NOISE * abs(score):
                    self._descend(left.at, right.at, sign)

    def _descend(self, low: float, high: float, sign: int) -> None:
        """Golden-section search."""
        left, right = high - GOLDEN * (high - low), low + GOLDEN * (high - low)
        while not self._close(low, high, 100 * STEP_PRECISION):
            if self.sample(left).distance(sign) < self.sample(right).distance(sign):
                high, right = right, left
                left = high - GOLDEN * (high - low)
            else:
                low, left = left, right
                right = low + GOLDEN * (high - low)
