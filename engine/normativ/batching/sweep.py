"""A threshold for many rows. This text is compiled with a generated `probe` and `proved` put after it.

From the far end, it skips what can be proved to hold. From there it samples the evaluator's grid and pins
down each step, as the evaluator does. A row whose margin rises on the way may have a turning point, so it is
left NaN for the full survey. Each loop over lanes is meant to vectorise.
"""

import math
from typing import Any

import numpy as np

from normativ.evaluate.solving import PRECISION
from normativ.evaluate.survey import NOISE, STEP_PRECISION
from normativ.kernel.primitives import inlined, kernel, select

# How many rows or brackets are worked side by side. Each of their fields is this long, within one array.
LANES = 328
_ROWS, _STRIDE = 64, 16
_LEAPS, _ROUNDS, _MOST_PASSES = 10, 6, 40
# A leap starts at a value and an index of the grid, and goes so many cells: times a factor, plus a shift.
_FROM, _INDEX, _CELLS, _FACTOR, _SHIFT, _LEAP_FIELDS = (LANES * field for field in range(6))
# A bracket runs from its outer sample to its inner one, within a cell that goes on to its end.
_OUTER, _INNER, _END = (3 * LANES * sample for sample in range(3))
_AT, _STATE, _SCORE = (LANES * part for part in range(3))
_ROW, _SMALLEST, _RISES, _FIELDS = (LANES * field for field in range(9, 13))


def probe(at: float, parameters: Any, lane: int) -> tuple[float, float]:
    """The state and the score, as in `surveys.Samples`."""
    raise NotImplementedError


def proved(low: float, high: float, parameters: Any, lane: int) -> bool:
    """Whether the condition is sure to hold all the way between."""
    raise NotImplementedError


@kernel
def sweep(columns: Any, samples: int, answers: Any) -> None:
    """`columns` holds each parameter, then the far end of the range and the near one."""
    # Room for a last stride that runs past the end.
    size = samples + 2 + _STRIDE
    grid, states, scores = np.empty(size), np.empty(size), np.empty(size)
    leaps, brackets, parameters = np.zeros(_LEAP_FIELDS), np.zeros(_FIELDS), np.zeros(len(columns) * LANES)
    far = near = math.nan
    for start in range(0, len(answers), _ROWS):
        rows = min(_ROWS, len(answers) - start)
        for number in range(len(columns)):
            for lane in range(rows):
                parameters[np.uint64(number * LANES + lane)] = columns[number, np.uint64(start + lane)]
        _skip(leaps, parameters, rows, samples)
        # As a literal, it would have the functions below compiled twice.
        count: Any = np.int64(0)
        for lane in range(rows):
            row = start + lane
            if columns[-2, row] != far or columns[-1, row] != near:
                far, near = columns[-2, row], columns[-1, row]
                _lay(grid, far, near, samples)
            first = int(leaps[_INDEX + lane]) + (leaps[_INDEX + lane] >= 1)
            found = _scan(grid, first, parameters, lane, states, scores, brackets, count)
            answers[row] = near if found >= 0 else math.nan
            smallest = min(far, near) if min(far, near) > 0 else abs(far - near) * 1e-6
            for bracket in range(count, found):
                brackets[_ROW + bracket], brackets[_SMALLEST + bracket] = row, smallest
            count = max(count, found)
        for passed in range(_MOST_PASSES):
            for lane in range(count):
                for number in range(len(columns) - 2):
                    parameters[np.uint64(number * LANES + lane)] = columns[
                        number, np.uint64(brackets[_ROW + lane])
                    ]
            _narrow(brackets, parameters, count, passed == 0)
            count = _settle(brackets, count, columns[-2], answers)
        for lane in range(count):
            answers[int(brackets[_ROW + lane])] = math.nan


@inlined
def _spacing(far: float, near: float, parts: float) -> tuple[float, float]:
    """The factor and the shift that go one part of the way."""
    return ((near / far) ** (1 / parts), 0.0) if min(far, near) > 0 else (1.0, (near - far) / parts)


@inlined
def _lay(grid: Any, far: float, near: float, samples: int) -> None:
    factor, shift = _spacing(far, near, samples - 1)
    for index in range(samples, len(grid)):
        grid[index] = near
    at = grid[0] = far
    for index in range(2, samples):
        at = grid[index] = at * factor + shift
    # A turn next to an end shows only against a sample just inside that end.
    grid[1] = far + (grid[2] - far) / 1000
    grid[samples] = near + (grid[samples - 1] - near) / 1000


@kernel
def _skip(leaps: Any, parameters: Any, rows: int, samples: int) -> None:
    """Finds an index of the grid up to which the condition holds. A leap that is not proved is halved."""
    for lane in range(rows):
        far, near = parameters[lane - 2 * LANES], parameters[lane - LANES]
        leaps[_FROM + lane], leaps[_INDEX + lane], leaps[_CELLS + lane] = far, 0, (samples - 1) / 4
        leaps[_FACTOR + lane], leaps[_SHIFT + lane] = _spacing(far, near, 4)
    for _ in range(_LEAPS):
        for lane in range(_ROWS):
            start, cells = leaps[_FROM + lane], leaps[_CELLS + lane]
            factor, shift = leaps[_FACTOR + lane], leaps[_SHIFT + lane]
            end, index = start * factor + shift, leaps[_INDEX + lane] + cells
            low, high = select(start < end, start, end), select(start < end, end, start)
            holds = proved(low, high, parameters, lane) & (index <= samples - 1)
            leaps[_FROM + lane] = select(holds, end, start)
            leaps[_INDEX + lane] = select(holds, index, leaps[_INDEX + lane])
            leaps[_CELLS + lane] = select(holds, cells, cells / 2)
            leaps[_FACTOR + lane] = select(holds, factor, math.sqrt(factor))
            leaps[_SHIFT + lane] = select(holds, shift, shift / 2)


@inlined
def _rises(outer: float, inner: float) -> bool:
    return inner - outer > NOISE * abs(outer)


@kernel
def _scan(
    grid: Any, first: int, parameters: Any, lane: int, states: Any, scores: Any, b: Any, count: int
) -> int:
    """Adds a bracket for each change of state up to the first failure. Gives the new count, or −1."""
    size = len(grid) - _STRIDE
    for start in range(first, size, _STRIDE):
        for offset in range(_STRIDE):
            here = np.uint64(start + offset)
            states[here], scores[here] = probe(grid[here], parameters, lane)
        if states[first] <= 0:
            return -1
        for index in range(max(start, first + 1), min(start + _STRIDE, size)):
            here, before = np.uint64(index), np.uint64(index - 1)
            if states[here] == states[before]:
                if _rises(scores[before], scores[here]):
                    return -1
                continue
            if states[here] == 0 or count == LANES:
                return -1
            for side, sample in ((_OUTER, before), (_INNER, here), (_END, here)):
                _put(b, side + count, True, grid[sample], states[sample], scores[sample])
            count += 1
            if states[here] < 0:
                return count
    return count


@kernel
def _narrow(b: Any, parameters: Any, count: int, by_secant: bool) -> None:
    """Closes each bracket towards the first change of state after its outer sample."""
    for lane in range(count):
        b[_RISES + lane] = 0
    for _ in range(_ROUNDS):
        # Whole vectors: the lanes beyond the count hold what is left of earlier brackets, and are not read.
        for lane in range((count + 7) // 8 * 8):
            outer, width = b[_OUTER + _AT + lane], b[_INNER + _AT + lane] - b[_OUTER + _AT + lane]
            share = _secant(b[_OUTER + _SCORE + lane], b[_INNER + _SCORE + lane], abs(width / outer))
            at = outer + width * select(by_secant & (share > 0) & (share < 1), share, 1 / 2)
            state, score = probe(at, parameters, lane)
            is_outer = state == b[_OUTER + _STATE + lane]
            is_inner = (state == b[_INNER + _STATE + lane]) & (state > 0)
            rises = is_outer & _rises(b[_OUTER + _SCORE + lane], score)
            rises |= is_inner & _rises(score, b[_INNER + _SCORE + lane])
            b[_RISES + lane] += rises | (state == 0)
            _put(b, _OUTER + lane, is_outer, at, state, score)
            _put(b, _INNER + lane, not is_outer, at, state, score)


@inlined
def _secant(outer: float, inner: float, width: float) -> Any:
    """Where the margin comes to zero, pushed past that towards the middle so that both sides close in."""
    share = outer / (outer - inner)
    push = 2 * width * share * (1 - share) + PRECISION / 4 / width
    return select(push < abs(1 / 2 - share), share + math.copysign(push, 1 / 2 - share), 1 / 2)


@inlined
def _put(b: Any, place: int, condition: bool, at: float, state: float, score: float) -> None:
    b[place + _AT] = select(condition, at, b[place + _AT])
    b[place + _STATE] = select(condition, state, b[place + _STATE])
    b[place + _SCORE] = select(condition, score, b[place + _SCORE])


@kernel
def _settle(b: Any, count: int, far: Any, answers: Any) -> int:
    """Takes the edges that are found, and keeps the brackets that need another pass."""
    kept = 0
    for lane in range(count):
        row, state = int(b[_ROW + lane]), b[_INNER + _STATE + lane]
        outer, inner = b[_OUTER + _AT + lane], b[_INNER + _AT + lane]
        scale = max(abs(outer), abs(inner), b[_SMALLEST + lane])
        is_closed = abs(outer - inner) <= scale * (PRECISION if state < 0 else STEP_PRECISION)
        if b[_RISES + lane]:
            answers[row] = math.nan
        elif is_closed and state < 0:
            if abs(outer - far[row]) < abs(answers[row] - far[row]):
                answers[row] = outer
        elif not (is_closed and state == b[_END + _STATE + lane]):
            for field in range(0, _FIELDS, LANES):
                b[field + kept] = b[field + lane]
            # A second step lies in the same cell.
            for part in range(0, 3 * LANES * is_closed, LANES):
                b[_OUTER + part + kept] = b[_INNER + part + kept]
                b[_INNER + part + kept] = b[_END + part + kept]
            kept += 1
    return kept
