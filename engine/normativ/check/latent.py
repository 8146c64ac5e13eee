"""Faults of a user's own method or quantity that fail `check`, but stop a run only when it meets them.

Version 0.1 did not look for them, and on any other date or value such rules give a sound number. So the
files that were written for it must go on opening.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from normativ.check.attempts import LATENT_KINDS
from normativ.check.cases import CaseProof
from normativ.errors import Fault
from normativ.model.methods import WrittenMethod
from normativ.program.method import Quantity
from normativ.program.terms import (
    Comparison,
    Converted,
    Junction,
    Operation,
    Question,
    Reference,
    Term,
    Value,
    Values,
    is_constant,
    unconverted,
)

_MOST_COMBINATIONS = 20_000


def are_latent(found: Sequence[Fault], written: WrittenMethod, proofs: Sequence[CaseProof]) -> bool:
    in_cases = {one for proof in proofs if proof.faults and not _is_plain(proof) for one in proof.faults}
    # Of a method's overlapping editions the later is named. An entry's would leave two rules to choose from.
    in_periods = ("editions_overlap", written.name)
    own = {name.rpartition(".")[2] for name, entry in written.entries.items() if entry.is_own}
    return all(
        (one.key in LATENT_KINDS or one in in_cases or (one.key, one.subject) == in_periods)
        and (written.is_own or one.subject in own)
        for one in found
    )


def _is_plain(proof: CaseProof) -> bool:
    """Whether the cases and the limits of their names only compare a few names and constants."""
    names = {name for condition in proof.conditions for name in condition.term.names()}
    limits = [proof.edition.applies, *(proof.quantities[name].valid for name in names)]
    conditions = [one for one in (*proof.conditions, *limits) if one and names & set(one.term.names())]
    bounds: dict[Term, set[Value]] = {}
    for condition in conditions:
        for name, bound in _tests(condition.term):
            if name is None:
                return False
            bounds.setdefault(name, set()).add(bound)
    counts = [_distinct_values(name, found, proof.quantities) for name, found in bounds.items()]
    return 0 < math.prod(counts) <= _MOST_COMBINATIONS


def _tests(term: Term) -> Iterator[tuple[Term | None, Value]]:
    """Each name with what it is compared to. None stands for any test that is not so plain."""
    if is_constant(term):
        return
    if isinstance(term, Junction) or (isinstance(term, Operation) and term.name == "not"):
        for part in term.parts:
            yield from _tests(part)
    elif isinstance(term, Comparison):
        for pair in pairwise(term.operands):
            sides = (pair, pair[::-1])
            yield from (_side(one, other, term.is_numeric) for one, other in sides if not is_constant(one))
    else:
        yield term if isinstance(term, Reference | Question) else None, None


def _side(side: Term, other: Term, is_numeric: bool) -> tuple[Term | None, Value]:
    name = side.operand if isinstance(side, Converted) else side
    if isinstance(name, Reference) and is_constant(other):
        return name, other.value(Values())
    is_pair = is_numeric and isinstance(side, Reference) and unconverted(other) is other
    return side if is_pair else None, other


def _distinct_values(name: Term, bounds: set[Value], quantities: Mapping[str, Quantity]) -> int:
    """How many of its values the tests can tell apart; 0 for a text with no fixed choices."""
    if bounds == {None} or not isinstance(name, Reference):
        return 2
    if any(isinstance(bound, str | bool) for bound in bounds):
        return len(quantities[name.name].declared.choices)
    return 2 * len(bounds) + 1
