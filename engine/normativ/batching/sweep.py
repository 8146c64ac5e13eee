"""A threshold for many rows, compiled together with its probe, whose generated text is put after this one.

It samples the evaluator's grid from the far end and pins down each step, as the evaluator does. A row whose
margin rises anywhere on the way may have a turning point, so it is left NaN for the full survey.
"""

import math
from typing import Any

import numpy as np

from normativ.evaluate.solving import PRECISION
from normativ.evaluate.survey import NOISE, STEP_PRECISION
from normativ.kernel.primitives import inlined, kernel, select

# How many brackets close side by side. Each field of theirs is a stretch of this length in one array.
LANES = 264
_ROWS, _STRIDE, _MOST_PASSES = 48, 16, 12
# A bracket runs from its outer sample to its inner one, within a cell that goes on to `end`.
_OUTER, _INNER, _END = (3 * LANES * sample for sample in range(3))
_AT, _STATE, _SCORE = (LANES * part for part in range(3))
_ROW, _PRECISION, _SMALLEST, _RISES, _FIELDS = (LANES * field for field in range(9, 14))


def probe(at: float, parameters: Any, lane: int) -> tuple[float, float]:
    """The state and the score, as in `surveys.Samples`."""
    raise NotImplementedError


@kernel
def sweep(columns: Any, samples: int, answers: Any) -> None:
    """`columns` holds each parameter, then the far end of the range and the near one."""
    # Room for a last stride that runs past the end.
    size = samples + 2 + _STRIDE
    grid, states, scores = np.empty(size), np.empty(size), np.empty(size)
    brackets, parameters = np.zeros(_FIELDS), np.zeros(len(columns) * LANES)
    far = near = math.nan
    for start in range(0, len(answers), _ROWS):
        # As a literal, it would have the functions below compiled twice.
        count = np.int64(0)
        for row in range(start, min(start + _ROWS, len(answers))):
            if columns[-2, row] != far or columns[-1, row] != near:
                far, near = columns[-2, row], columns[-1, row]
                _lay(grid, far, near, samples)
            for number in range(len(columns) - 2):
                parameters[number * LANES] = columns[number, row]
            found = _scan(grid, samples + 2, parameters, states, scores, brackets, count)
            answers[row] = near if found >= 0 else math.nan
            low, high = min(far, near), max(far, near)
            for lane in range(count, found):
                brackets[_ROW + lane], brackets[_PRECISION + lane] = row, STEP_PRECISION
                brackets[_SMALLEST + lane] = low if low > 0 else (high - low) * 1e-6
            count = max(count, found)
        for _ in range(_MOST_PASSES):
            for number in range(len(columns) - 2):
                for lane in range(count):
                    parameters[number * LANES + lane] = columns[number, int(brackets[_ROW + lane])]
            _bisect(brackets, parameters, count)
            count = _settle(brackets, count, columns[-2], answers)
        for lane in range(count):
            answers[int(brackets[_ROW + lane])] = math.nan


@inlined
def _lay(grid: Any, far: float, near: float, samples: int) -> None:
    is_logarithmic = min(far, near) > 0
    ratio = (near / far) ** (1 / (samples - 1)) if is_logarithmic else 1.0
    step = 0.0 if is_logarithmic else (near - far) / (samples - 1)
    grid[:] = near
    at = grid[0] = far
    for index in range(2, samples):
        at = grid[index] = at * ratio + step
    # A turn next to an end shows only against a sample just inside that end.
    grid[1] = far + (grid[2] - far) / 1000
    grid[samples] = near + (grid[samples - 1] - near) / 1000


@inlined
def _rises(outer: float, inner: float) -> bool:
    return inner - outer > NOISE * abs(outer)


@kernel
def _scan(grid: Any, size: int, parameters: Any, states: Any, scores: Any, brackets: Any, count: int) -> int:
    """Adds a bracket for each change of state up to the first failure. Gives the new count, or −1."""
    for start in range(0, size, _STRIDE):
        for offset in range(_STRIDE):
            here = np.uint64(start + offset)
            states[here], scores[here] = probe(grid[here], parameters, np.int64(0))
        if states[0] <= 0:
            return -1
        for index in range(max(start, 1), min(start + _STRIDE, size)):
            here, before = np.uint64(index), np.uint64(index - 1)
            if states[here] == states[before]:
                if _rises(scores[before], scores[here]):
                    return -1
                continue
            if states[here] == 0 or count == LANES:
                return -1
            for side, sample in ((_OUTER, before), (_INNER, here), (_END, here)):
                brackets[side + _AT + count] = grid[sample]
                brackets[side + _STATE + count] = states[sample]
                brackets[side + _SCORE + count] = scores[sample]
            count += 1
            if states[here] < 0:
                return count
    return count


@kernel
def _bisect(b: Any, parameters: Any, count: int) -> None:
    """Closes each bracket on the first change of state after its outer sample."""
    excess = 1.0
    for lane in range(count):
        outer, inner = b[_OUTER + _AT + lane], b[_INNER + _AT + lane]
        scale = max(min(abs(outer), abs(inner)) if outer * inner > 0 else 0.0, b[_SMALLEST + lane])
        excess = max(excess, abs(outer - inner) / (scale * b[_PRECISION + lane]))
        b[_RISES + lane] = 0
    for _ in range(math.ceil(math.log2(excess))):
        # Whole vectors: the lanes beyond the count hold what is left of earlier brackets, and are not read.
        for lane in range((count + 7) // 8 * 8):
            at = (b[_OUTER + _AT + lane] + b[_INNER + _AT + lane]) / 2
            state, score = probe(at, parameters, lane)
            is_outer = state == b[_OUTER + _STATE + lane]
            is_inner = (state == b[_INNER + _STATE + lane]) & (state > 0)
            rises = is_outer & _rises(b[_OUTER + _SCORE + lane], score)
            rises |= is_inner & _rises(score, b[_INNER + _SCORE + lane])
            b[_RISES + lane] += rises | (state == 0)
            _put(b, _OUTER + lane, is_outer, at, state, score)
            _put(b, _INNER + lane, not is_outer, at, state, score)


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
        if b[_RISES + lane]:
            answers[row] = math.nan
            continue
        if state < 0 and b[_PRECISION + lane] == PRECISION:
            if abs(b[_OUTER + _AT + lane] - far[row]) < abs(answers[row] - far[row]):
                answers[row] = b[_OUTER + _AT + lane]
            continue
        if state > 0 and state == b[_END + _STATE + lane]:
            continue
        for field in range(0, _FIELDS, LANES):
            b[field + kept] = b[field + lane]
        b[_PRECISION + kept] = PRECISION if state < 0 else STEP_PRECISION
        if state > 0:
            # A second step lies in the same cell.
            for part in (_AT, _STATE, _SCORE):
                b[_OUTER + part + kept], b[_INNER + part + kept] = (
                    b[_INNER + part + kept],
                    b[_END + part + kept],
                )
        kept += 1
    return kept
