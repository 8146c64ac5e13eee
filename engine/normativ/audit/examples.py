"""Looks for a gap or an overlap among the cases that could not be proved, by trying values."""

import random
from collections.abc import Iterator
from contextlib import suppress

from normativ.audit.boundaries import boundary, links_of
from normativ.audit.dependencies import Dependencies
from normativ.audit.trials import NO_VALUE, Point, Trial
from normativ.check.attempts import NEVER
from normativ.check.cases import CaseProof, premises
from normativ.check.inequalities import UnprovableError
from normativ.check.prover import variables
from normativ.errors import Fault
from normativ.program.provenance import Period
from normativ.program.terms import Reference

_TRIALS = 200


def counter_example(proof: CaseProof, rules: Dependencies, span: Period) -> Fault | None:
    """Only inputs are drawn, so a scenario could meet the very values that it names."""
    if NEVER in proof.conditions:
        return None
    with suppress(UnprovableError):
        for point in _points(proof, rules, span):
            with suppress(*NO_VALUE):
                point.require(premises(proof.quantity, proof.edition))
                if len(holding := point.holding(proof.route)) != 1 and not point.guessed:
                    terms = (term for condition in proof.conditions for term in variables(condition.term))
                    read = [t for t in terms if not isinstance(t, Reference) or t.name in point.values]
                    if read:
                        example = {term: term.value(point) for term in read}
                        return proof.fault([case.when for case in holding if case.when], example)
    return None


def _points(proof: CaseProof, rules: Dependencies, span: Period) -> Iterator[Point]:
    """Round values first, and then the boundaries, where a `<` may stand for a `<=`."""
    chance, links = random.Random(0), links_of(proof.route)
    trials = [Trial(rules, span.first, frozenset(), chance) for _ in range(_TRIALS)]
    yield from (Point(trial, {}) for trial in trials)
    for trial in trials if links else ():
        if at := boundary(trial, chance.choice(links)):
            yield from map(at.point, (0.0, 1 / 1000, -1 / 1000))
