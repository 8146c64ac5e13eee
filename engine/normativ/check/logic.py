"""Finds values that satisfy inequalities and choices joined by `and` and `or`, or shows that none do."""

from collections.abc import Hashable
from fractions import Fraction
from typing import NamedTuple, TypeAlias

from normativ.check.inequalities import Inequality, UnprovableError, solution


class Among(NamedTuple):
    """The unknown is one of these values."""

    unknown: int
    values: tuple[Hashable, ...]


class AllOf(NamedTuple):
    parts: "tuple[Proposition, ...]"


class AnyOf(NamedTuple):
    parts: "tuple[Proposition, ...]"


Proposition: TypeAlias = Inequality | Among | AllOf | AnyOf


class Model(NamedTuple):
    numbers: dict[int, Fraction]
    # The values that each chosen unknown may still take. The first is the one that counts.
    choices: dict[int, tuple[Hashable, ...]]

    def satisfies(self, proposition: Proposition) -> bool:
        if isinstance(proposition, Inequality):
            return proposition.holds(self.numbers)
        if isinstance(proposition, Among):
            chosen = self.choices.get(proposition.unknown)
            return chosen is not None and chosen[0] in proposition.values
        return (all if isinstance(proposition, AllOf) else any)(map(self.satisfies, proposition.parts))


class Effort:
    """How much searching is left, so that no rule file can make the check run for long."""

    def __init__(self, steps: int) -> None:
        self.steps = steps

    def spend(self, steps: int) -> None:
        self.steps -= steps
        if self.steps < 0:
            raise UnprovableError


class _Branch(NamedTuple):
    inequalities: tuple[Inequality, ...]
    choices: dict[int, tuple[Hashable, ...]]
    undecided: tuple[AnyOf, ...]

    def given(self, proposition: Proposition) -> "_Branch":
        inequalities, choices, undecided = list(self.inequalities), dict(self.choices), list(self.undecided)
        pending = [proposition]
        while pending:
            match pending.pop():
                case Inequality() as inequality:
                    inequalities.append(inequality)
                case Among(unknown, values):
                    choices[unknown] = tuple(v for v in choices.get(unknown, values) if v in values)
                case AllOf(parts) | AnyOf((_,) as parts):
                    pending += reversed(parts)
                case AnyOf() as alternatives:
                    undecided.append(alternatives)
        return _Branch(tuple(inequalities), choices, tuple(undecided))


def satisfied(proposition: Proposition, effort: Effort) -> Model | None:
    """Solves what is certain, and branches only on an `or` that the solution fails."""
    pending = [(_Branch((), {}, ()), proposition)]
    while pending:
        before, added = pending.pop()
        branch = before.given(added)
        effort.spend(1 + len(branch.inequalities) + len(branch.undecided))
        numbers = solution(branch.inequalities) if all(branch.choices.values()) else None
        if numbers is None:
            continue
        model = Model(numbers, branch.choices)
        failed = [alternatives for alternatives in branch.undecided if not model.satisfies(alternatives)]
        if not failed:
            return model
        fewest = min(failed, key=lambda alternatives: len(alternatives.parts))
        rest = branch._replace(undecided=tuple(other for other in branch.undecided if other is not fewest))
        pending += ((rest, part) for part in reversed(fewest.parts))
    return None
