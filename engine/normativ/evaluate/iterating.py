"""`iterate`: the successive approximations that a regulation prescribes."""

import math

from normativ.errors import fault
from normativ.evaluate.failures import RefusedError
from normativ.evaluate.frame import Frame
from normativ.evaluate.record import Iteration, Outcome
from normativ.program.calculations import Iterate
from normativ.wording.text import join


def iterate(solver: Iterate, frame: Frame, outcome: Outcome) -> float:
    current: float = solver.start.value(frame)
    within = solver.within.value(frame)
    previous = {name: term.value(frame) for name, term in solver.initially.items()}
    frames: list[Frame] = []
    while len(frames) < solver.at_most and math.isfinite(current):
        approximation = frame.holding({solver.vary: current}, outcome)
        approximation.previous = previous
        frames.append(approximation)
        with frame.run.reading() as reads:
            following: float = solver.next.value(approximation)
            previous = {name: approximation.value(name) for name in solver.initially}
        if abs(following - current) <= within:
            # Only the last approximation is worked through in full.
            frame.run.reads += reads
            outcome.detail = Iteration(tuple(frames), within)
            return following * solver.factor
        current = following
    varied = frame.run.method.declarations[solver.vary]
    last = join(", ", (varied.show(tried.givens[solver.vary].value) for tried in frames[-3:]))
    rule = outcome.quantity.declared.place
    place = frame.blame(frame.run.reads)
    raise RefusedError(
        fault("no_convergence", place, name=outcome.name, count=len(frames), last=last, rule=rule)
    )
